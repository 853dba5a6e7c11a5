import random

import networkx as nx
import pytest

import fraccolor
from fraccolor.combinatorics import mycielski
from fraccolor.combinatorics.bitsets import edges, induced
from fraccolor.combinatorics.colorings import color_count, dsatur, is_proper
from fraccolor.combinatorics.rules import apply_rules
from fraccolor.solving.fastest_proof import sat
from tests.oracle import assert_optimal, chromatic_number, small_graph


def cone(graph, r):
    """M_r(graph), from its definition."""
    made = nx.Graph(((u, 0), (v, 0)) for u, v in graph.edges)
    for i in range(r - 1):
        made.add_edges_from(((u, i), (v, i + 1)) for u, v in graph.to_directed().edges)
    made.add_edges_from(("apex", (v, r - 1)) for v in graph)
    return made


def chain(size, levels):
    graph = nx.complete_graph(size)
    for r in levels:
        graph = cone(graph, r)
    return graph


def shuffled(graph, seed):
    order = random.Random(seed).sample(range(len(graph)), len(graph))
    return induced(apply_rules(graph).adjacency, order)


def damaged(graph, seed):
    rng, graph = random.Random(seed), graph.copy()
    graph.remove_edges_from(rng.sample(list(graph.edges), min(seed % 3, graph.size())))
    graph.add_edges_from(rng.sample(list(graph), 2) for _ in range(seed // 3 % 3))
    return graph


@pytest.mark.parametrize(
    ("size", "levels"),
    [(2, (2,) * 5), (2, (3, 3, 3)), (2, (5, 5)), (2, (4, 2, 3)), (3, (3, 4)), (4, (2, 3))],
)
def test_a_chain_from_a_clique_is_found_under_any_numbering(size, levels):
    for seed in range(5):
        assert mycielski.lower_bound(shuffled(chain(size, levels), seed)) == size + len(levels)


def test_no_bound_passes_brute_force():
    above_the_clique = 0
    for seed in range(270):
        graph = damaged(cone(small_graph(seed, most=5), 2 + seed % 2), seed)
        bound = mycielski.lower_bound(shuffled(graph, seed))
        assert bound <= chromatic_number(graph)
        above_the_clique += bound > max(map(len, nx.find_cliques(graph)))
    assert above_the_clique > 30


def test_no_bound_passes_the_sat_solver_on_larger_chains():
    for seed in range(36):
        graph = chain(*[(2, (3, 3)), (2, (2, 4)), (3, (3, 2)), (2, (2, 2, 2))][seed % 4])
        adjacency = shuffled(damaged(graph, seed), seed)
        assert sat.decide(adjacency, mycielski.lower_bound(adjacency) - 1, 10**6) is False


def test_a_longer_step_on_another_graph_need_not_add_a_color():
    seven = nx.complement(nx.cycle_graph(7))
    adjacency = apply_rules(cone(seven, 3)).adjacency
    assert chromatic_number(seven) == 4 and sat.decide(adjacency, 4, 10**6)
    assert mycielski.lower_bound(adjacency) <= 4


def test_a_base_needs_exactly_one_color_fewer():
    found = 0
    for seed in range(180):
        small = small_graph(seed, most=6)
        graph = damaged(nx.mycielskian(small), seed) if seed % 2 else small
        adjacency = shuffled(graph, seed)
        if base := mycielski.base(adjacency):
            found += 1
            rows = induced(adjacency, base.vertices)
            part = nx.compose(nx.empty_graph(len(rows)), nx.Graph(edges(rows)))
            assert chromatic_number(part) + 1 == chromatic_number(graph)
            extended = base.extend(dsatur(rows))
            assert is_proper(adjacency, extended)
            assert color_count(extended) == color_count(dsatur(rows)) + 1
    assert found > 20


def test_the_fastest_proof_undoes_the_construction_on_any_base():
    start = small_graph(3, most=12)
    for graph, optimum in (
        (nx.mycielskian(start, 5), chromatic_number(start) + 5),
        (chain(2, (3, 3, 3, 3)), 6),
    ):
        result = fraccolor.solve(graph, "auto")
        assert_optimal(graph, result, optimum)
        assert result.proved_by == "Mycielski's construction"
