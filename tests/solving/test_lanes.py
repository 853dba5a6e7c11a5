"""The searches that share "Fastest proof"'s two threads."""

import networkx as nx

from fraccolor.combinatorics.colorings import dsatur
from fraccolor.graphs.generators import generate
from fraccolor.solving.fastest_proof.clique_lane import CliqueLane
from fraccolor.solving.findings import Found
from fraccolor.solving.searches.warm_start import Improver
from tests.oracle import chromatic_number, small_graph
from tests.solving.boards import assert_proved, fresh_board


def test_the_clique_lane_alone_agrees_with_brute_force():
    for graph in (nx.mycielski_graph(4), *(small_graph(seed, most=12) for seed in range(20))):
        lane = CliqueLane(board := fresh_board(graph))
        for _ in range(5):
            lane.take_turn([0], share=1)
        assert_proved(board, chromatic_number(graph))


def test_a_long_shot_skips_the_colorings_in_between():
    board = fresh_board(generate("planted", {"n": 200, "k": 10, "p": 0.5, "seed": 1}))
    board.found(dsatur(board.adjacency), "DSATUR")
    first = board.colors
    assert Improver(board, seed=0, long_shot=True).run(patience=30)
    counts = [len(set(m.coloring)) for m in board.channel if isinstance(m, Found)]
    assert counts[1] <= 0.75 * first
