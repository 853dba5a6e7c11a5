"""Run a search in this process, and keep what it says."""

from fraccolor.combinatorics.rules import apply_rules
from fraccolor.solving.bounds import round_up
from fraccolor.solving.findings import Proved
from fraccolor.solving.pair_search.tree import Outcome
from fraccolor.solving.searches.scoreboard import Scoreboard
from tests.oracle import chromatic_number


class Recorder(list):
    cancelled = False
    send = list.append


def fresh_board(graph):
    return Scoreboard(apply_rules(graph).adjacency, range(len(graph)), Recorder())


def assert_proved(board, optimum):
    assert board.colors == round_up(board.bound) == optimum
    assert all(m.bound <= optimum + 1e-6 for m in board.channel if isinstance(m, Proved))


def assert_is_a_proof(graph, proof, optimum):
    rows = proof.rows
    for node, row in enumerate(rows):
        children = rows[rows["parent"] == node]
        assert row["outcome"] != Outcome.OPEN
        if row["outcome"] == Outcome.BRANCHED and not row["left_out"]:
            assert children["same"].tolist() == [1, 0]
            assert len({(child["u"], child["v"]) for child in children}) == 1
        else:
            assert not len(children)
        rules = proof.rules(node)
        same, apart = ([r[:2] for r in rules if r.same == kind] for kind in (True, False))
        best = chromatic_number(graph, same, apart)
        if best is not None:
            assert row["bound"] <= best + 1e-4
            assert row["outcome"] != Outcome.INFEASIBLE
        if row["outcome"] in (Outcome.BOUND, Outcome.CLIQUE, Outcome.COLORING):
            assert row["bound"] > optimum - 1
