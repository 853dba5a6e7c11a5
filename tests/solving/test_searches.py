"""The exact searches on their own, in this process, with no heuristic to hide behind."""

import networkx as nx
import pytest

from fraccolor.combinatorics.independent_sets import largest_set_sizes
from fraccolor.combinatorics.rules import apply_rules
from fraccolor.formulations.instance import Instance
from fraccolor.solving import cbc
from fraccolor.solving.bounds import round_up
from fraccolor.solving.fastest_proof import sat
from fraccolor.solving.findings import Notice, Proved
from fraccolor.solving.options import Options
from fraccolor.solving.pair_search import search as pairs
from fraccolor.solving.pair_search.branch_and_cut import branch_and_cut
from fraccolor.solving.pair_search.paper_lp import PairLp
from fraccolor.solving.searches import cover
from fraccolor.solving.searches.scoreboard import Scoreboard
from tests.oracle import assert_proper, chromatic_number, small_graph


class Recorder(list):
    cancelled = False
    send = list.append


class NoImprover:
    def run(self, patience):
        pass


def fresh_board(graph):
    return Scoreboard(apply_rules(graph).adjacency, range(len(graph)), Recorder())


def assert_proved(board, optimum):
    assert board.colors == round_up(board.bound) == optimum
    assert all(m.bound <= optimum + 1e-6 for m in board.channel if isinstance(m, Proved))


@pytest.mark.parametrize("cuts", [True, False])
def test_branch_and_cut_agrees_with_brute_force(cuts):
    for graph in [nx.mycielski_graph(4), *(small_graph(seed, most=13) for seed in range(40))]:
        board = fresh_board(graph)
        if nx.density(graph) < 1:
            sizes = largest_set_sizes(board.adjacency) if cuts else None
            branch_and_cut(board, Instance(board.adjacency, len(graph), sizes), NoImprover())
            assert_proved(board, chromatic_number(graph))


@pytest.mark.parametrize("cuts", [True, False])
def test_the_lp_shortcut_is_an_optimum_of_the_whole_lp(cuts):
    taken = 0
    for seed in range(40):
        graph = nx.gnp_random_graph(14 + seed % 12, 0.5 + 0.1 * (seed % 3), seed=seed)
        adjacency = apply_rules(graph).adjacency
        instance = Instance(adjacency, len(graph), largest_set_sizes(adjacency) if cuts else None)
        lp = PairLp(instance, doing=lambda _: None)
        value = lp.in_full().value
        assert lp.from_below <= value + 1e-6
        if shortcut := lp.shortcut():
            taken += 1
            assert shortcut.value == pytest.approx(value, abs=1e-6)
            point = dict(zip(lp.whole_model.model.vars, shortcut.solution, strict=True))
            for row in lp.whole_model.model.constrs:
                excess = row.expr.const + sum(c * point[x] for x, c in row.expr.expr.items())
                assert (excess if row.expr.sense == "<" else -excess) <= 1e-6
    assert 5 <= taken < 40


def test_branch_and_cut_that_runs_out_of_nodes_leaves_the_proof_to_cbc(monkeypatch):
    monkeypatch.setattr(pairs, "_FEW_NODES", 2)
    board = fresh_board(nx.complement(nx.disjoint_union_all([nx.cycle_graph(5)] * 6)))
    pairs.search(board, Options())
    assert_proved(board, 18)
    last = [m for m in board.channel if isinstance(m, Proved)][-1]
    assert "branch and cut" not in last.source


def test_a_slow_lp_is_preceded_by_a_weaker_bound(monkeypatch):
    monkeypatch.setattr(pairs, "_SLOW_LP_ROWS", 0)
    board = fresh_board(nx.mycielski_graph(4))
    pairs.search(board, Options())
    early, whole = [m for m in board.channel if isinstance(m, Proved)][:2]
    assert 1 < early.bound < whole.bound == pytest.approx(2.7333, abs=1e-3)
    assert_proved(board, 4)


def test_sifting_from_a_few_sets_agrees_with_brute_force(monkeypatch):
    monkeypatch.setattr(cover, "_SETS_AT_ONCE", 1)
    for seed in range(25):
        graph = small_graph(seed, most=13)
        board = fresh_board(graph)
        cover.search(board, Options("cover", warm_start=False))
        assert_proved(board, chromatic_number(graph))


def test_sat_agrees_with_brute_force_on_each_side_of_the_optimum():
    graphs = [nx.mycielskian(small_graph(seed, most=6)) for seed in range(30)]
    for graph in [*graphs, *(small_graph(seed, most=13) for seed in range(40))]:
        optimum, adjacency = chromatic_number(graph), apply_rules(graph).adjacency
        assert sat.decide(adjacency, optimum - 1, 10**6) is False
        question = sat.Question(adjacency, optimum)
        assert question.ask(10**6)
        assert_proper(graph, dict(zip(graph, question.coloring(), strict=True)))
        assert len(set(question.coloring())) == optimum


def test_the_installed_cbc_reports_progress():
    board = fresh_board(nx.mycielski_graph(4))
    pairs.search(board, Options(warm_start=False))
    assert cbc.has_progress_callback()
    assert any("root cuts" in m.source for m in board.channel if isinstance(m, Proved))


def test_without_the_progress_callback_it_solves_with_a_notice(monkeypatch):
    monkeypatch.setattr(cbc, "has_progress_callback", lambda: False)
    monkeypatch.setattr(cbc, "_FIRST_SLICE_SECONDS", 0.01)
    board = fresh_board(nx.mycielski_graph(4))
    pairs.search(board, Options(warm_start=False))
    assert_proved(board, 4)
    assert any("coarser" in m.text for m in board.channel if isinstance(m, Notice))
