"""Seeded packings that fit or overflow by a hair, and their optima by brute force."""

import random
from dataclasses import dataclass
from fractions import Fraction
from itertools import pairwise

import networkx as nx

import fraccolor
from fraccolor.graphs.weights import shown
from fraccolor.solving.methods import METHODS

# Every way to solve under a capacity: each method, and the paper's model alone.
WAYS = [
    *({"method": name} for name, method in METHODS.items() if method.takes_a_capacity),
    {"method": "pairs", "extra_cuts": ()},
    {"method": "pairs", "extra_cuts": (), "cuts": False},
]
SETTINGS = [{**way, "warm_start": warm_start} for way in WAYS for warm_start in (True, False)]


@dataclass(frozen=True)
class Packing:
    graph: nx.Graph  # its weights are decimal texts
    capacity: str

    def load(self, vertices):
        return sum(Fraction(self.graph.nodes[v]["weight"]) for v in vertices)

    def holds(self, vertices):
        """Whether these vertices can be one class."""
        has_an_edge = any(self.graph.has_edge(u, v) for u in vertices for v in vertices)
        return not has_an_edge and self.load(vertices) <= Fraction(self.capacity)

    def fewest_colors(self):
        """Put each vertex into each class in turn, with ever more classes."""

        def completes(classes, left, k):
            if not left:
                return True
            choices = [*classes, []] if len(classes) < k else classes
            for i, chosen in enumerate(choices):
                grown = [*chosen, left[0]]
                others = classes[:i] + classes[i + 1 :]
                if self.holds(grown) and completes([*others, grown], left[1:], k):
                    return True
            return False

        vertices = list(self.graph)
        return next(k for k in range(len(vertices) + 1) if completes([], vertices, k))

    def fault(self, optimum, **settings):
        """What is wrong with a solve under these settings, or None."""
        result = fraccolor.solve(self.graph, capacity=self.capacity, weight="weight", **settings)
        if (result.status, result.colors) != ("optimal", optimum):
            return f"{result.status} with {result.colors} colors, not {optimum}: {result.notices}"
        if not all(map(self.holds, result.classes)):
            return "a class is overfull, or holds an edge"
        bounds = [event.bound for event in result.history]
        if max(*bounds, result.statistics.lp_bound or 0) > optimum + 1e-6:
            return "a bound is above the optimum"
        return None


def tight_packing(seed):
    """Cut a few full classes into pieces, and then nudge some pieces by the last digit.

    The capacity lies between 10 and 10^12, and some packings have decimals.
    """
    rng = random.Random(seed)
    places = rng.choice([0, 0, 0, 0, 1, 3, 6][: rng.choice([4, 7, 7, 7])])
    capacity = 10 ** rng.randint(1, 12) * 10**places
    if capacity > 10 ** (places + 1) and rng.random() < 0.5:
        capacity = rng.randint(capacity // 10, capacity)
    weights = []
    while len(weights) < 5:
        weights += _pieces(rng, capacity)
    weights = [min(max(w + rng.choice([-1, 0, 0, 0, 1, 1]), 0), capacity) for w in weights]
    rng.shuffle(weights)
    graph = nx.gnp_random_graph(len(weights), rng.choice([0, 0, 0.1, 0.3]), seed)
    for v, weight in enumerate(weights):
        graph.nodes[v]["weight"] = shown(Fraction(weight, 10**places))
    return Packing(graph, shown(Fraction(capacity, 10**places)))


def _pieces(rng, capacity):
    """Two to five whole numbers that add up to the capacity: random, equal, or mostly tiny."""
    count = rng.randint(2, 5)
    style = rng.choice(["random", "random", "random", "equal", "tiny"])
    if style == "equal":
        cuts = [capacity * i // count for i in range(1, count)]
    else:
        cuts = sorted(rng.sample(range(1, capacity if style == "random" else 10), count - 1))
    return [high - low for low, high in pairwise([0, *cuts, capacity])]
