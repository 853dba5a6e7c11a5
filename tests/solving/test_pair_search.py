"""The pair model's branch and cut, and the record of its tree."""

import itertools

import networkx as nx
import pytest

import fraccolor
from fraccolor.combinatorics.independent_sets import largest_set_sizes
from fraccolor.combinatorics.rules import apply_rules
from fraccolor.formulations.cuts.families import FAMILIES
from fraccolor.formulations.instance import Instance
from fraccolor.graphs.samples import samples
from fraccolor.solving import cbc
from fraccolor.solving.findings import Measured, Proved
from fraccolor.solving.options import Options
from fraccolor.solving.pair_search import branch_and_cut, clique_search, lp_branching, tree
from fraccolor.solving.pair_search.paper_lp import PairLp
from fraccolor.solving.pair_search.search import search
from fraccolor.solving.pair_search.tree import Outcome, Tree, TreeChanges
from fraccolor.solving.problem import Problem
from fraccolor.solving.run import Run
from tests.oracle import assert_optimal, assert_sound, chromatic_number, small_graph
from tests.outside import data_file, table
from tests.solving.boards import assert_is_a_proof, assert_proved, fresh_board

SUBSETS = [s for size in range(4) for s in itertools.combinations(FAMILIES, size)]
GRAPHS = [
    nx.mycielski_graph(4),
    nx.complement(nx.disjoint_union_all([nx.cycle_graph(5)] * 2)),
    *(small_graph(seed, most=12) for seed in range(14)),
]
OPTIMA = [chromatic_number(graph) for graph in GRAPHS]


def tree_of(board):
    """As the parent process puts it together."""
    copy = Tree()
    for message in board.channel:
        if isinstance(message, TreeChanges):
            copy.apply(message)
    return copy.under(board.bound, board.colors)


@pytest.mark.parametrize("warm_start", [True, False])
@pytest.mark.parametrize("cuts", [True, False])
@pytest.mark.parametrize("families", SUBSETS, ids=str)
def test_every_setting_agrees_with_brute_force(families, cuts, warm_start):
    """From the trivial coloring. Without warm start, the tree must find the optimum itself."""
    for graph, optimum in zip(GRAPHS, OPTIMA, strict=True):
        board = fresh_board(graph)
        search(board, Options(cuts=cuts, warm_start=warm_start, extra_cuts=families))
        assert_proved(board, optimum)


@pytest.mark.parametrize("families", [("star",), ("pair-size",), ("clique",), tuple(FAMILIES)])
def test_the_recorded_tree_is_a_proof(families):
    sizes = []
    for graph, optimum in zip(GRAPHS, OPTIMA, strict=True):
        board = fresh_board(graph)
        search(board, Options(warm_start=False, extra_cuts=families))
        assert_is_a_proof(graph, tree_of(board), optimum)
        sizes.append(tree_of(board).node_count)
    assert max(sizes) > 10


@pytest.mark.parametrize("room", [tree.MOST_NODES, 7])
def test_lp_nodes_and_clique_nodes_mix_in_one_tree(room, monkeypatch):
    monkeypatch.setattr(tree, "MOST_NODES", room)
    monkeypatch.setattr(branch_and_cut, "_DENSE", 0)
    monkeypatch.setattr(clique_search, "_WORK_A_TURN", 600)
    monkeypatch.setattr(branch_and_cut._CliqueBranching, "_branch", lambda *_: None)
    outcomes, left_out = set(), 0
    for graph, optimum in zip(GRAPHS, OPTIMA, strict=True):
        board = fresh_board(graph)
        search(board, Options(cuts=False, warm_start=False, extra_cuts=["clique"]))
        assert_proved(board, optimum)
        proof = tree_of(board)
        assert len(proof.rows) <= room
        assert_is_a_proof(graph, proof, optimum)
        outcomes |= set(proof.rows["outcome"].tolist())
        left_out += proof.node_count - len(proof.rows)
    assert room == 7 or {Outcome.CLIQUE, Outcome.BOUND} <= outcomes
    assert (left_out > 0) == (room == 7)


def test_a_full_record_still_counts_every_node(monkeypatch):
    def proof():
        board = fresh_board(nx.mycielski_graph(5))
        search(board, Options(extra_cuts=["clique"]))
        return tree_of(board)

    whole = proof()
    monkeypatch.setattr(tree, "MOST_NODES", 41)
    capped = proof()
    assert (len(capped.rows), capped.node_count) == (41, len(whole.rows))
    assert Outcome.OPEN not in capped.rows["outcome"]


def test_a_run_has_its_whole_tree_when_it_ends_and_none_from_cbc():
    runs = [Run(Problem(GRAPHS[0]), Options(extra_cuts=cuts)).start() for cuts in (FAMILIES, ())]
    assert all(run.wait(60) for run in runs)
    assert_is_a_proof(GRAPHS[0], runs[0].tree(), 4)
    assert runs[0].tree().node_count == runs[0].result().statistics.nodes > 1
    assert runs[1].tree() is None


@pytest.mark.parametrize("cuts", [True, False])
def test_in_the_papers_model_warm_start_changes_only_the_cutoff(cuts, monkeypatch):
    calls, branch = set(), cbc.branch

    def spy(program, at_most, heuristics, seed, watch):
        calls.add((program.model.num_rows, program.model.num_cols, heuristics))
        return branch(program, at_most, heuristics, seed, watch)

    monkeypatch.setattr(cbc, "branch", spy)
    for warm_start in (True, False):
        board = fresh_board(GRAPHS[0])
        search(board, Options(cuts=cuts, warm_start=warm_start, extra_cuts=()))
        sources = " ".join(m.source for m in board.channel if isinstance(m, Proved))
        assert not any(name in sources for name in FAMILIES)
    assert len(calls) == 1


def test_with_the_cuts_off_no_independent_set_is_sought():
    board = fresh_board(nx.gnp_random_graph(60, 0.9, seed=1))
    search(board, Options(cuts=False, extra_cuts=["star", "pair-size"]))
    measured = [m.values for m in board.channel if isinstance(m, Measured)]
    assert not any("set_seconds" in values for values in measured)
    assert list(measured[-1]["extra_cuts"]) == ["star"]


def test_the_result_counts_the_rows_of_each_family_that_was_on():
    dense = nx.gnp_random_graph(100, 0.9, seed=2)
    result = fraccolor.solve(dense, extra_cuts=["pair-size", "star"])
    used = result.to_dict()["statistics"]["extra_cuts"]
    assert list(used) == ["star", "pair-size"]
    assert min(used.values()) > 0
    assert "star cuts on the pair model" in [event.source for event in result.history]
    assert fraccolor.solve(GRAPHS[0], extra_cuts=()).statistics.extra_cuts == {}
    assert fraccolor.solve(GRAPHS[0], "auto").statistics.extra_cuts == {}
    off = fraccolor.solve(GRAPHS[0], cuts=False)
    assert list(off.statistics.extra_cuts) == ["star", "clique"]
    assert "pair-size cuts need the independent-set cuts" in off.notices[0]


@pytest.mark.parametrize("cuts", [True, False])
def test_the_papers_lp_comes_first_on_every_sample(cuts):
    # The 81 cells of the Sudoku are past the size at which that LP is quick.
    for sample in (sample for name, sample in samples().items() if name != "sudoku"):
        run = Run(Problem(sample.graph()), Options(cuts=cuts)).start()
        first = next(event for event in run.follow() if event and event.kind == "bound")
        run.stop()
        assert first.source == "the LP relaxation of the pair model", sample.title


def test_a_slow_lp_does_not_hold_up_the_proof():
    result = fraccolor.solve(nx.karate_club_graph())
    assert (result.colors, result.proved_by) == (5, "a clique cut on the pair model")
    assert result.statistics.lp_bound is None


def test_the_everyday_graphs_are_proved():
    for row in table("everyday/index.tsv"):
        graph = fraccolor.read_graph(data_file(f"everyday/{row['file']}"))
        assert_optimal(graph, fraccolor.solve(graph), int(row["colors"]))


def test_a_hard_part_far_from_the_largest_clique_is_found():
    graph = nx.disjoint_union(nx.random_regular_graph(6, 1976, seed=1), nx.mycielski_graph(5))
    graph.add_edges_from([(0, 1980), *itertools.combinations(range(4), 2)])
    assert_optimal(graph, fraccolor.solve(graph), 5)


def test_an_open_search_still_lifts_its_bound_past_the_clique():
    graph = nx.mycielski_graph(8)
    run = Run(Problem(graph), Options()).start()
    next(event for event in run.follow() if event and event.lower_bound >= 5)
    run.stop()
    assert_sound(graph, run.result(), 8)


def test_cbcs_own_cuts_close_what_would_double_the_tree(monkeypatch):
    monkeypatch.setattr(lp_branching, "_LPS_BEFORE_CBCS_CUTS", 3)
    board = fresh_board(nx.complement(nx.disjoint_union_all([nx.cycle_graph(5)] * 8)))
    search(board, Options(extra_cuts=["star"]))
    assert_proved(board, 24)
    assert tree_of(board).node_count < 10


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


def test_clique_cuts_take_the_tree_back_from_a_weak_lp(monkeypatch):
    monkeypatch.setattr(branch_and_cut, "_DENSE", 0)
    monkeypatch.setattr(branch_and_cut, "_NEAR", 0)
    monkeypatch.setattr(branch_and_cut, "_TURNS_BEFORE_AN_LP", 0)
    search(board := fresh_board(nx.mycielski_graph(5)), Options())
    assert_proved(board, 5)
    assert board.reasons == (clique_search.BY_CLIQUE_CUTS,)
    assert [m for m in board.channel if isinstance(m, Measured)][-1].values["extra_cuts"]["star"]
    assert Outcome.BOUND not in tree_of(board).rows["outcome"]


def test_a_run_repeats_with_the_local_search_on_the_second_core(monkeypatch):
    monkeypatch.setattr(lp_branching, "_PAIRS_FOR_A_TURN", 400)
    runs = []
    for _ in range(3):
        search(board := fresh_board(nx.gnp_random_graph(100, 0.9, seed=1)), Options())
        runs.append((board.coloring, tree_of(board).rows.tolist()))
    assert runs[0] == runs[1] == runs[2]
