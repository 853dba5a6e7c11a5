"""Small seeded problems with every kind of limit, and the truth about them by brute force."""

import random
from dataclasses import dataclass, field, replace
from fractions import Fraction
from functools import cached_property

import networkx as nx

from fraccolor.graphs.weights import shown
from fraccolor.solving.problem import Problem

CAUSES = ("the clashes", "the rules on pairs", "the named colors", "the capacity")


@dataclass(frozen=True)
class Case:
    vertices: tuple
    edges: tuple = ()
    same: tuple = ()
    apart: tuple = ()
    fixed: tuple = ()
    barred: tuple = ()
    capacity: Fraction | None = None
    weights: dict = field(default_factory=dict)  # the file's own
    is_weighted: bool = False
    balance: bool = False
    is_a_timetable: bool = False
    digits: tuple = ()  # of a puzzle

    @property
    def problem(self):
        graph = nx.Graph()
        graph.add_nodes_from(self.vertices)
        graph.add_edges_from(self.edges)
        nx.set_node_attributes(graph, {v: shown(w) for v, w in self.weights.items()}, "weight")
        if self.is_a_timetable:
            graph.graph["nouns"] = {"vertex": "exam", "weight": "student"}
        return Problem.of(
            graph,
            self.same,
            self.apart,
            capacity=self.capacity,
            weight="weight" if self.is_weighted else None,
            balance=self.balance,
            fixed=self.fixed,
            barred=self.barred,
            names=self.digits,
        )

    @property
    def names(self):
        return list(dict.fromkeys([*self.digits, *(name for _, name in self.fixed + self.barred)]))

    @property
    def load_nouns(self):
        if self.is_weighted:
            return ("student", "students") if self.is_a_timetable else ("unit", "units")
        return ("exam", "exams") if self.is_a_timetable else ("vertex", "vertices")

    def load(self, members):
        return sum(
            self.weights[v] if self.is_weighted else 1 for v in members if v in self.vertices
        )

    def only(self, causes):
        """The same vertices, with all other causes dropped."""
        dropped = {
            "the clashes": {"edges": ()},
            "the rules on pairs": {"same": (), "apart": ()},
            "the named colors": {"fixed": (), "barred": (), "digits": ()},
            "the capacity": {"capacity": None},
        }
        assert set(causes) <= set(dropped)
        changes = {
            k: v for cause in dropped if cause not in causes for k, v in dropped[cause].items()
        }
        return replace(self, **changes)

    def allows(self, classes):
        """Whether these classes, of vertices and perhaps colors' names, break nothing."""
        color = {v: i for i, members in enumerate(classes) for v in members}

        def shared(pairs):
            return [color[u] == color[v] for u, v in pairs if u in color and v in color]

        names = [(a, b) for a in self.names for b in self.names if a != b]
        fits = self.capacity is None or all(self.load(c) <= self.capacity for c in classes)
        is_apart = not any(shared([*self.edges, *self.apart, *self.barred, *names]))
        return fits and is_apart and all(shared([*self.same, *self.fixed]))

    @cached_property
    def colorings(self):
        """Every partition of the vertices and the colors' names that breaks nothing."""
        found = [[]]
        for v in [*self.names, *self.vertices]:
            grown = (
                [*classes[:i], [*members, v], *classes[i + 1 :]]
                for classes in found
                for i, members in enumerate([*classes, []])
            )
            found = list(filter(self.allows, grown))
        return found

    @cached_property
    def optimum(self):
        return min(map(len, self.colorings), default=None)

    def least_largest(self, colors):
        """The smallest largest load with at most so many colors, or None."""
        largest = (max(map(self.load, c)) for c in self.colorings if len(c) <= colors)
        return min(largest, default=None)


def case(seed):
    """A problem that has a coloring."""
    rng = random.Random(seed)
    while (found := _random_case(rng)).optimum is None:
        pass
    return found


def _random_case(rng):
    n = rng.randint(3, 7)
    vertices = tuple("ABCDEFG"[:n])
    graph = nx.gnp_random_graph(n, rng.choice([0, 0.2, 0.4, 0.6]), rng.getrandbits(30))
    graph = rng.choice([graph] * 8 + [nx.cycle_graph(n), nx.wheel_graph(n)])
    unit = rng.choice([1, 1, 10, Fraction(1, 10)])
    is_weighted = rng.random() < 0.65
    capacity = Fraction(rng.randint(16, 28), 2) * unit if is_weighted else rng.randint(2, 4)

    def pairs(chance, choices):
        count = rng.randint(1, 3) if rng.random() < chance else 0
        return tuple(
            dict.fromkeys((rng.choice(vertices), rng.choice(choices)) for _ in range(count))
        )

    names = rng.choice([["Mon", "Tue"], ["Mon", "Tue", "Fri"]])
    return Case(
        vertices,
        edges=tuple((vertices[u], vertices[v]) for u, v in graph.edges),
        same=pairs(0.2, vertices),
        apart=pairs(0.25, vertices),
        fixed=tuple(dict(pairs(0.2, names)).items()),
        barred=pairs(0.25, names),
        capacity=capacity if rng.random() < 0.7 else None,
        weights={v: rng.randint(0, 8) * Fraction(unit) for v in vertices},
        is_weighted=is_weighted,
        balance=rng.random() < 0.3,
        is_a_timetable=rng.random() < 0.5,
        digits=tuple(names) if rng.random() < 0.08 else (),
    )
