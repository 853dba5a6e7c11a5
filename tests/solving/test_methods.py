import itertools
import random
from dataclasses import replace

import networkx as nx
import pytest

import fraccolor
from fraccolor.errors import SolverError
from fraccolor.formulations.cuts.star import StarCuts
from fraccolor.solving.findings import Measured
from fraccolor.solving.methods import METHODS
from fraccolor.solving.options import Options
from fraccolor.solving.pair_search.clique_search import CliqueSearch
from fraccolor.solving.pair_search.search import search
from tests.oracle import (
    assert_optimal,
    assert_sound,
    chromatic_number,
    graphs_with_a_gap,
    small_graph,
)
from tests.outside import data_file
from tests.solving.boards import assert_proved, fresh_board

SETTINGS = [
    *({"cuts": c, "warm_start": w} for c, w in itertools.product([True, False], repeat=2)),
    {"extra_cuts": ()},
    *(
        {"method": method, "warm_start": warm}
        for method in ("assignment", "ordered", "supernodal", "representatives", "cover")
        for warm in (True, False)
    ),
    {"method": "auto"},
]
CORNERS = [
    (nx.Graph(), 0),
    (nx.empty_graph(1), 1),
    (nx.empty_graph(5), 1),
    (nx.complete_graph(6), 6),
    (nx.disjoint_union_all([nx.cycle_graph(5), nx.path_graph(2), nx.empty_graph(1)]), 3),
]


@pytest.mark.parametrize("settings", SETTINGS, ids=str)
def test_agrees_with_brute_force(settings):
    for seed in range(25):
        graph = small_graph(seed, most=9 if settings.get("warm_start", True) else 8)
        assert_optimal(graph, fraccolor.solve(graph, **settings), chromatic_number(graph))


@pytest.mark.parametrize("settings", SETTINGS, ids=str)
def test_agrees_with_brute_force_across_a_gap(settings):
    is_slow = settings.get("method") in ("assignment", "supernodal")
    for graph, optimum in graphs_with_a_gap()[: 1 if is_slow else None]:
        assert_optimal(graph, fraccolor.solve(graph, **settings), optimum)


def meet_the_oracle_here(**settings):
    """In this process, where a test can plant a fault. Gives the most nodes of any search."""
    nodes = []
    for graph, optimum in graphs_with_a_gap():
        search(board := fresh_board(graph), Options(warm_start=False, **settings))
        assert_proved(board, optimum)
        nodes += [m.values.get("nodes", 0) for m in board.channel if isinstance(m, Measured)]
    return max(nodes)


def test_the_oracle_catches_an_invalid_star_cut(monkeypatch):
    assert meet_the_oracle_here(extra_cuts=["star"]) > 10
    row = StarCuts.row

    def without_its_second_sum(self, *vertices):
        cut = row(self, *vertices)
        return replace(cut, terms={j: c for j, c in cut.terms.items() if c > 0})

    monkeypatch.setattr(StarCuts, "row", without_its_second_sum)
    with pytest.raises((AssertionError, SolverError)):
        meet_the_oracle_here(extra_cuts=["star"])


def test_the_oracle_catches_a_bound_that_is_off_by_one(monkeypatch):
    assert meet_the_oracle_here() > 10
    take_turn = CliqueSearch.take_turn
    monkeypatch.setattr(CliqueSearch, "take_turn", lambda s, k, **n: take_turn(s, k - 1, **n))
    with pytest.raises((AssertionError, SolverError)):
        meet_the_oracle_here()


@pytest.mark.parametrize("settings", SETTINGS, ids=str)
def test_corner_cases(settings):
    for graph, optimum in CORNERS:
        assert_optimal(graph, fraccolor.solve(graph, **settings), optimum)


@pytest.mark.parametrize("method", [name for name in METHODS if METHODS[name].proves])
def test_rules_agree_with_brute_force(method):
    refused = 0
    for seed in range(30):
        graph, rng = small_graph(seed), random.Random(seed)
        pairs = [*nx.non_edges(graph), *list(graph.edges)[:1]]
        same, apart = rng.choices(pairs, k=2), rng.choices(pairs, k=rng.randint(0, 2))
        optimum = chromatic_number(graph, same, apart)
        if optimum is None:
            refused += 1
            with pytest.raises(fraccolor.FraccolorError, match="rules conflict"):
                fraccolor.solve(graph, method, same=same, apart=apart)
            continue
        result = fraccolor.solve(graph, method, same=same, apart=apart)
        assert_optimal(graph, result, optimum)
        assert all(result.coloring[u] == result.coloring[v] for u, v in same)
        assert all(result.coloring[u] != result.coloring[v] for u, v in apart)
    assert 0 < refused < 25


def test_a_conflict_names_its_chain():
    graph = nx.empty_graph("ABCD")
    graph.add_edge("A", "D")
    with pytest.raises(fraccolor.FraccolorError, match=r"A = B = C = D .* A and D are joined"):
        fraccolor.solve(graph, same=[("A", "B"), ("C", "B"), ("C", "D")])


def test_auto_agrees_with_brute_force_on_joins_and_unions():
    for seed in range(25):
        a, b, c = (small_graph(100 + 3 * seed + i) for i in range(3))
        ka, kb, kc = map(chromatic_number, (a, b, c))
        join = nx.full_join(nx.disjoint_union(a, nx.mycielskian(b)), c, rename=("l", "r"))
        graph = nx.disjoint_union(join, nx.cycle_graph(7))
        assert_optimal(graph, fraccolor.solve(graph, "auto"), max(max(ka, kb + 1) + kc, 3))


def test_exact_methods_agree_where_the_search_is_real():
    for seed in range(6):
        graph = nx.gnp_random_graph(38, [0.35, 0.6, 0.8][seed % 3], seed=seed)
        auto = fraccolor.solve(graph, "auto")
        assert_optimal(graph, auto, auto.colors)
        if seed % 3:
            assert_optimal(graph, fraccolor.solve(graph, "cover", warm_start=False), auto.colors)


def test_auto_takes_a_sparse_graph_of_ten_thousand_vertices():
    graph = nx.gnm_random_graph(10_000, 28_000, seed=1)
    graph.add_edges_from(nx.mycielski_graph(4).edges)
    assert_optimal(graph, fraccolor.solve(graph, "auto"), 4)


@pytest.mark.parametrize(
    ("name", "method", "optimum"),
    [
        ("r125.1c", "pairs", 46),
        ("DSJC125.9", "auto", 44),
        ("DSJR500.1c", "auto", 85),
        ("queen8_8", "auto", 9),
        ("myciel5", "auto", 6),
        ("r250.5", "auto", 65),
        ("myciel6", "auto", 7),
        ("flat300_20_0", "cover", 20),
        ("homer", "cover", 13),
    ],
)
def test_published_optima(name, method, optimum):
    graph = fraccolor.read_graph(data_file(f"dimacs/{name}.col"))
    assert_optimal(graph, fraccolor.solve(graph, method), optimum)


@pytest.mark.parametrize("settings", SETTINGS[:5], ids=str)
def test_a_run_cut_short_is_sound(settings):
    graph = nx.mycielski_graph(7)
    result = fraccolor.solve(graph, time_limit=1, **settings)
    assert result.status == "time_limit"
    assert_sound(graph, result, 7)


@pytest.mark.parametrize("method", [name for name in METHODS if name != "auto"])
def test_a_model_too_large_is_refused_with_its_size(method):
    with pytest.raises(fraccolor.FraccolorError, match=r"too large.*\d,\d{3}.*Fastest proof"):
        fraccolor.solve(nx.gnm_random_graph(3000, 150_000, seed=1), method)
