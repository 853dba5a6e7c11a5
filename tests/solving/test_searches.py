"""The exact searches on their own, in this process, with no heuristic to hide behind."""

import networkx as nx

from fraccolor.combinatorics.rules import apply_rules
from fraccolor.solving import cbc
from fraccolor.solving.fastest_proof import sat, sat_lane
from fraccolor.solving.fastest_proof.pieces import Piece
from fraccolor.solving.findings import Notice, Proved
from fraccolor.solving.options import Options
from fraccolor.solving.pair_search import search as pairs
from fraccolor.solving.searches import cover, sifting
from tests.oracle import assert_proper, chromatic_number, small_graph
from tests.solving.boards import assert_proved, fresh_board


def test_sifting_from_a_few_sets_agrees_with_brute_force(monkeypatch):
    monkeypatch.setattr(sifting, "_SETS_AT_ONCE", 1)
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
    pairs.search(board, Options(warm_start=False, extra_cuts=()))
    assert cbc.has_progress_callback()
    assert any("root cuts" in m.source for m in board.channel if isinstance(m, Proved))


def test_without_the_progress_callback_it_solves_with_a_notice(monkeypatch):
    monkeypatch.setattr(cbc, "has_progress_callback", lambda: False)
    monkeypatch.setattr(cbc, "_FIRST_SLICE_SECONDS", 0.01)
    board = fresh_board(nx.mycielski_graph(4))
    pairs.search(board, Options(warm_start=False, extra_cuts=()))
    assert_proved(board, 4)
    assert any("coarser" in m.text for m in board.channel if isinstance(m, Notice))


def test_probes_from_other_cliques_agree_with_brute_force(monkeypatch):
    monkeypatch.setattr(sat_lane, "_FIRST_PROBE", 0)
    monkeypatch.setattr(sat_lane.SatLane, "_ask", lambda *_: None)
    for seed in range(40):
        graph = (
            nx.mycielskian(small_graph(seed, most=6)) if seed % 2 else small_graph(seed, most=12)
        )
        board, clique = fresh_board(graph), max(nx.find_cliques(graph), key=len)
        board.proved(len(clique), "a clique")
        sat_lane.SatLane(Piece(board, clique, True)).run(slices=100)
        if chromatic_number(graph) == len(clique):
            assert_proved(board, len(clique))
        else:
            assert board.bound == len(clique) + 1


def test_a_bound_within_the_cutoffs_slack_does_not_round_up():
    assert [cbc._safe(bound, 5.001) for bound in (4.0005, 4.5, 5.0005, 5.2)] == [4, 4.5, 5, None]
