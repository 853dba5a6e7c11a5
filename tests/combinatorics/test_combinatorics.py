import networkx as nx
import pytest

from fraccolor.combinatorics import bitsets, independent_sets, reductions
from fraccolor.combinatorics.cliques import largest_clique
from fraccolor.combinatorics.colorings import color_count, dsatur, is_proper, repaired
from fraccolor.combinatorics.heavy_sets import best_joined_clique
from fraccolor.combinatorics.matchings import fractional_matching_size
from fraccolor.combinatorics.rules import apply_rules
from tests.oracle import assert_proper, chromatic_number, small_graph

GRAPHS = [nx.gnp_random_graph(8 + 2 * i, [0.3, 0.5, 0.8][i % 3], seed=i) for i in range(15)]


def rows(graph):
    return apply_rules(graph).adjacency


@pytest.mark.parametrize("steps", [1, 30, 200, 10**7])
def test_a_clique_search_brackets_the_truth_however_short(steps):
    for graph in GRAPHS:
        found, truth = largest_clique(rows(graph), steps), max(map(len, nx.find_cliques(graph)))
        assert len(found.vertices) <= truth <= found.at_most
        assert nx.density(graph.subgraph(found.vertices)) == 1 or len(found.vertices) == 1
        assert found.is_largest or steps < 10**7


@pytest.mark.parametrize("steps", [50, 10**7])
def test_largest_set_sizes_are_never_too_small(steps, monkeypatch):
    monkeypatch.setattr(independent_sets, "_STEPS", steps)
    for graph in GRAPHS:
        truth = nx.node_clique_number(nx.complement(graph))
        for v, size in enumerate(independent_sets.largest_set_sizes(rows(graph))):
            assert size == truth[v] or (size > truth[v] and steps == 50)


@pytest.mark.parametrize("steps", [0, 10**8])
def test_largest_pair_set_sizes_are_never_too_small(steps, monkeypatch):
    monkeypatch.setattr(independent_sets, "_STEPS", steps)
    for graph in GRAPHS:
        sizes = independent_sets.largest_pair_set_sizes(rows(graph))
        sets = [set(found) for found in nx.find_cliques(nx.complement(graph))]
        assert len(sizes) == len(list(nx.non_edges(graph)))
        for (u, v), size in sizes.items():
            truth = max(len(found) for found in sets if {u, v} <= found)
            assert size == truth or (size > truth and steps == 0)


def test_a_fractional_matching_is_half_a_matching_of_the_double_cover():
    for seed in range(60):
        graph = nx.gnp_random_graph(24, 0.04 * (1 + seed % 5), seed=seed)
        part = graph.subgraph(range(4, 24))
        double = nx.tensor_product(part, nx.complete_graph(2))
        size = fractional_matching_size(rows(graph), bitsets.mask_of(list(part)))
        assert 2 * size == len(nx.max_weight_matching(double))


def test_maximal_sets_are_the_complements_maximal_cliques():
    for graph in GRAPHS:
        ours = sorted(map(bitsets.members, independent_sets.maximal_sets(rows(graph))))
        assert ours == sorted(map(sorted, nx.find_cliques(nx.complement(graph))))


def test_a_core_keeps_the_optimum_and_maps_colorings_back():
    shrunk = 0
    for seed in range(80):
        graph = small_graph(seed, most=12)
        bound = max(map(len, nx.find_cliques(graph)))
        core = reductions.core(rows(graph), bound)
        shrunk += bool(core.removed and core.vertices)
        assert max(chromatic_number(graph.subgraph(core.vertices)), bound) == chromatic_number(
            graph
        )
        inner = dsatur(core.adjacency)
        whole = core.extend(inner)
        assert_proper(graph, dict(enumerate(whole)))
        assert color_count(whole) <= max(color_count(inner), bound)
    assert shrunk


def test_components_and_join_parts():
    graph = nx.complete_multipartite_graph(2, 1, 3)
    parts = [[0, 1], [2], [3, 4, 5]]
    assert reductions.join_parts(rows(graph)) == parts
    assert reductions.components(bitsets.complement(rows(graph))) == parts


def test_the_check_rejects_clashes_gaps_and_wrong_lengths():
    path = rows(nx.path_graph(3))
    assert is_proper(path, [0, 1, 0])
    assert not any(is_proper(path, bad) for bad in ([0, 0, 1], [0, -1, 0], [0, 1]))


def test_repair_moves_only_what_clashes():
    assert repaired(rows(nx.path_graph(4)), [2, 2, 1, -1]) == [2, 0, 1, 0]


def test_the_best_joined_clique_is_the_largest_with_the_most_neighbors():
    for graph in GRAPHS:

        def merit(clique, graph=graph):
            return len(clique), sum(degree for _, degree in graph.degree(clique))

        found = best_joined_clique(rows(graph), largest_clique(rows(graph), 10**7).vertices)
        assert set(found) in map(set, nx.find_cliques(graph))
        assert merit(found) == max(map(merit, nx.find_cliques(graph)))
