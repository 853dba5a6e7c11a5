"""The one brute-force oracle that every method meets, and the checks on any result."""

import itertools
import math
import random
from functools import cache

import networkx as nx


def chromatic_number(graph, same=(), apart=()):
    """By trying every partition, vertex by vertex. None if the rules allow no coloring."""
    order = list(graph)
    different = {frozenset(pair) for pair in (*graph.edges, *apart)}
    equal = {frozenset(pair) for pair in same}

    def extends(colors, k):
        if len(colors) == len(order):
            return True
        pairs = [frozenset((u, order[len(colors)])) for u in order[: len(colors)]]
        return any(
            all(
                pair not in (different if theirs == color else equal)
                for pair, theirs in zip(pairs, colors, strict=True)
            )
            and extends([*colors, color], k)
            for color in range(min(k, max(colors, default=-1) + 2))
        )

    return next((k for k in range(len(order) + 1) if extends([], k)), None)


def small_graph(seed, most=9):
    rng = random.Random(seed)
    return nx.gnp_random_graph(rng.randint(4, most), rng.choice([0.3, 0.5, 0.7, 0.85]), seed=seed)


@cache
def graphs_with_a_gap():
    """With their optima. Each needs more colors than its largest clique, so a search must branch.
    Four also need fewer than DSATUR uses, so a bound that is too high loses a coloring."""
    graphs = [nx.mycielski_graph(4), nx.chvatal_graph(), nx.complement(nx.cycle_graph(9))]
    seeds = 12, 45, 53, 133, 657, 669
    graphs += (nx.gnp_random_graph(13, [0.4, 0.55][s % 2], seed=s) for s in seeds)
    solved = [(graph, chromatic_number(graph)) for graph in graphs]
    assert all(k > max(map(len, nx.find_cliques(graph))) for graph, k in solved)
    return solved


def assert_proper(graph, coloring):
    assert set(coloring) == set(graph)
    assert all(coloring[u] != coloring[v] for u, v in graph.edges if u != v)


def assert_sound(graph, result, optimum):
    """True of every result, also one that was cut short."""
    assert_proper(graph, result.coloring)
    assert set(result.coloring.values()) == set(range(result.colors))
    assert result.lower_bound <= optimum <= result.colors
    assert (result.status == "optimal") == (result.lower_bound == result.colors)
    assert (result.proved_by is not None) == (result.status == "optimal")
    for event in result.history:
        assert event.bound <= optimum <= event.incumbent
        assert_proper(graph, event.coloring)
        assert len(set(event.coloring.values())) == event.incumbent
    for before, after in itertools.pairwise(result.history):
        assert after.incumbent <= before.incumbent
        assert after.bound >= before.bound
        assert after.seconds >= before.seconds
    assert math.ceil(result.history[-1].bound) == result.lower_bound


def assert_optimal(graph, result, optimum):
    assert (result.status, result.colors) == ("optimal", optimum), result.notices
    assert_sound(graph, result, optimum)
