"""Run a search in this process, and keep what it says."""

from fraccolor.combinatorics.rules import apply_rules
from fraccolor.solving.bounds import round_up
from fraccolor.solving.findings import Proved
from fraccolor.solving.searches.scoreboard import Scoreboard


class Recorder(list):
    cancelled = False
    send = list.append


def fresh_board(graph):
    return Scoreboard(apply_rules(graph).adjacency, range(len(graph)), Recorder())


def assert_proved(board, optimum):
    assert board.colors == round_up(board.bound) == optimum
    assert all(m.bound <= optimum + 1e-6 for m in board.channel if isinstance(m, Proved))
