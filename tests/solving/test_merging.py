"""Dominated vertices are merged before the pair model's LPs."""

import random

import networkx as nx
import pytest

import fraccolor
from fraccolor.solving.findings import Measured, Notice, Proved
from fraccolor.solving.options import Options
from fraccolor.solving.pair_search import branch_and_cut, merging
from fraccolor.solving.pair_search.search import search
from tests.oracle import assert_optimal, chromatic_number
from tests.solving.boards import assert_is_a_proof, assert_proved, fresh_board
from tests.solving.test_pair_search import tree_of


def with_dominated(graph, count, seed, kept=0.9):
    """Each new vertex has some of an old one's neighbors. They come first, so numbers shift."""
    rng, whole = random.Random(seed), nx.empty_graph(range(-count, 0))
    whole.update(graph)
    for v in range(-count, 0):
        whole.add_edges_from(
            (v, u) for u in list(whole[rng.choice(list(graph))]) if rng.random() < kept
        )
    return nx.convert_node_labels_to_integers(whole)


def was_merged(board):
    return any(isinstance(message, Notice) for message in board.channel)


@pytest.fixture
def merges_any(monkeypatch):
    monkeypatch.setattr(merging, "_LEAST_MERGED", 1)
    monkeypatch.setattr(branch_and_cut, "_DENSE", 0)


@pytest.mark.parametrize("warm_start", [True, False])
def test_the_tree_is_a_proof_in_the_whole_graphs_vertices(merges_any, warm_start):
    merges, branchings = 0, 0
    for seed in range(8):
        base = nx.gnp_random_graph(8, 0.5, seed) if seed else nx.cycle_graph(9)
        graph = with_dominated(base, 3, seed)
        board, optimum = fresh_board(graph), chromatic_number(graph)
        search(board, Options(warm_start=warm_start, extra_cuts=("star", "pair-size")))
        assert_proved(board, optimum)
        assert_is_a_proof(graph, tree := tree_of(board), optimum)
        assert not any(graph.has_edge(row["u"], row["v"]) for row in tree.rows[1:])
        sizes = {m.values.get("variables") for m in board.channel if isinstance(m, Measured)}
        assert sizes == {None, nx.complement(graph).number_of_edges() + len(graph)}
        merges += was_merged(board)
        branchings += was_merged(board) and tree.node_count > 1
    assert merges >= 3
    assert branchings or warm_start


def test_two_that_dominate_one_vertex_may_be_adjacent(merges_any):
    graph = nx.disjoint_union(nx.mycielski_graph(4), nx.empty_graph(2))
    search(board := fresh_board(graph), Options(cuts=False, extra_cuts=("star",)))
    assert_proved(board, 4)
    assert merging.MERGING in [m for m in board.channel if isinstance(m, Proved)][-1].reasons


def test_the_papers_model_alone_merges_nothing(merges_any):
    board = fresh_board(with_dominated(nx.cycle_graph(5), 3, seed=1))
    search(board, Options(extra_cuts=()))
    assert_proved(board, 3)
    assert not was_merged(board)


@pytest.mark.parametrize("limits", [{}, {"balance": True}, {"capacity": 40}], ids=str)
def test_the_result_names_the_step_unless_there_are_weights(limits):
    graph = with_dominated(nx.complement(nx.disjoint_union_all([nx.cycle_graph(5)] * 4)), 15, 1, 1)
    family = "clique" if "capacity" in limits else "star"
    result = fraccolor.solve(graph, extra_cuts=family, **limits)
    assert_optimal(graph, result, 12)
    assert (merging.MERGING in result.proved_by) == (not limits)
    assert any("15 dominated vertices" in notice for notice in result.notices) == (not limits)
