"""The exact searches on their own, in this process, with no heuristic to hide behind."""

import networkx as nx
import pytest

from fraccolor.combinatorics.independent_sets import largest_set_sizes
from fraccolor.combinatorics.rules import apply_rules
from fraccolor.formulations.program import Instance
from fraccolor.solving import cbc
from fraccolor.solving.options import Options
from fraccolor.solving.searches import cover, one_model, sat
from fraccolor.solving.searches.branch_and_cut import branch_and_cut
from fraccolor.solving.searches.scoreboard import Scoreboard
from fraccolor.solving.workers.messages import Notice, Proved, round_up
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
    one_model.search(board, Options(warm_start=False))
    assert cbc.has_progress_callback()
    assert any("root cuts" in m.source for m in board.channel if isinstance(m, Proved))


def test_without_the_progress_callback_it_solves_with_a_notice(monkeypatch):
    monkeypatch.setattr(cbc, "has_progress_callback", lambda: False)
    monkeypatch.setattr(cbc, "_FIRST_SLICE_SECONDS", 0.01)
    board = fresh_board(nx.mycielski_graph(4))
    one_model.search(board, Options(warm_start=False))
    assert_proved(board, 4)
    assert any("coarser" in m.text for m in board.channel if isinstance(m, Notice))
