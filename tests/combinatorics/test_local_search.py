"""The local search's compiled moves, against plain counting."""

import itertools

import networkx as nx
import numpy as np
import pytest

from fraccolor.combinatorics import kernels
from fraccolor.combinatorics.bitsets import neighbor_lists
from fraccolor.combinatorics.colorings import color_count, dsatur, is_proper
from fraccolor.combinatorics.local_search import LocalSearch
from fraccolor.combinatorics.rules import apply_rules
from fraccolor.graphs.generators import generate

CASES = list(itertools.product([5, 18, 60], [0.1, 0.5, 0.95], [2, 3, 9]))


def lists(graph):
    return [part.view(np.uint32) for part in neighbor_lists(apply_rules(graph).adjacency)]


def clashes(graph, coloring):
    return sum(coloring[u] == coloring[v] >= 0 for u, v in graph.edges)


@pytest.mark.parametrize("moves", [1, 30, 3000])
def test_tabu_search_reports_the_clashes_of_the_coloring_that_it_leaves(moves):
    for n, p, k in CASES:
        graph = nx.gnp_random_graph(n, p, seed=k)
        coloring = np.random.default_rng(n).integers(k, size=n).astype(np.int32)
        before = clashes(graph, coloring)
        reported = kernels.tabu_moves(*lists(graph), coloring, k, moves, 7)
        assert reported == clashes(graph, coloring) <= before
        assert set(coloring) <= set(range(k))


def test_eviction_never_leaves_a_clash():
    for n, p, k in CASES:
        graph = nx.gnp_random_graph(n, p, seed=k)
        partial, weights = np.full(n, -1, np.int32), np.ones(n, np.int32)
        for moves in (1, 30, 3000):
            waiting = kernels.eviction_moves(*lists(graph), partial, weights, k, moves, 7)
            assert (waiting, clashes(graph, partial)) == ((partial < 0).sum(), 0)
            assert partial.max() < k


def test_a_child_gets_the_largest_class_of_each_parent():
    mother = np.array([2, 2, 2, 2, 0, 0, 1, 1, 1], np.int32)
    father = np.array([0, 0, 0, 1, 2, 2, 2, 1, 0], np.int32)
    child = kernels.crossed(mother, father, 3, 7).tolist()
    assert child == [0, 0, 0, 0, 1, 1, 1, 2, 2]


@pytest.mark.parametrize(
    ("graph", "colors"),
    [
        (generate("planted", {"n": 120, "k": 8, "p": 0.4, "seed": 1}), 8),
        (nx.gnp_random_graph(100, 0.9, seed=1), 37),
    ],
    ids=["planted", "dense"],
)
def test_it_finds_an_optimum_that_dsatur_misses(graph, colors):
    adjacency = apply_rules(graph).adjacency
    coloring, search = dsatur(adjacency), LocalSearch(adjacency, seed=0)
    assert color_count(coloring) > colors
    for _ in range(300):
        if color_count(coloring) == colors:
            break
        if search.colors != color_count(coloring) - 1:
            search.aim_below(coloring)
        coloring = search.take_turn(10**6) or coloring
    assert color_count(coloring) == colors
    assert is_proper(adjacency, coloring)


def test_where_there_is_no_coloring_it_goes_on_and_finds_none():
    search = LocalSearch(adjacency := apply_rules(nx.mycielski_graph(5)).adjacency, seed=0)
    search.aim_below(dsatur(adjacency), colors=4)
    assert not any(search.take_turn(2000) for _ in range(60))
