"""What sets the ordered, supernodal and penalty models apart."""

import itertools

import mip
import networkx as nx
import pytest

import fraccolor
from fraccolor.combinatorics.rules import apply_rules
from fraccolor.formulations import ordered, sizes
from fraccolor.formulations.instance import Instance
from fraccolor.solving.findings import GaveUp, Proved
from fraccolor.solving.options import Options
from fraccolor.solving.problem import Problem
from fraccolor.solving.run import Run
from fraccolor.solving.searches import penalty
from fraccolor.solving.sentences import status_sentence
from tests.oracle import assert_optimal, assert_sound, chromatic_number, small_graph
from tests.solving.boards import fresh_board
from tests.waiting import until


def test_the_ordered_model_holds_each_coloring_once():
    graph = nx.path_graph(5)
    program, seen = ordered.build(Instance(apply_rules(graph).adjacency, 3)), []
    while program.model.optimize() == mip.OptimizationStatus.OPTIMAL:
        seen.append(program.read_coloring())
        chosen = [x for x in program.model.vars if x.x > 0.5 and x.name[0] == "x"]
        program.model.add_constr(mip.xsum(chosen) <= 4)
    # A path has 3 * 2^4 colorings with three named colors, and each partition is named in 6 ways.
    assert (
        len(seen)
        == len(
            {frozenset(map(frozenset, nx.utils.groups(dict(enumerate(c))).values())) for c in seen}
        )
        == 8
    )


def test_the_ordered_model_is_sized_before_it_is_built(monkeypatch):
    adjacency = apply_rules(nx.petersen_graph()).adjacency
    model = ordered.build(Instance(adjacency, 4)).model
    monkeypatch.setattr(sizes, "MOST_ROWS", 1)
    with pytest.raises(
        fraccolor.FraccolorError, match=f"{model.num_cols} variables, {model.num_rows} rows"
    ):
        sizes.check_ordered(adjacency, 4)


def test_groups_take_as_many_colors_as_they_have_members():
    for seed in range(12):
        graph = nx.lexicographic_product(small_graph(seed, most=5), nx.complete_graph(2))
        graph.remove_node((0, 0))
        result = fraccolor.solve(graph, "supernodal", warm_start=seed % 2 == 0)
        assert_optimal(graph, result, chromatic_number(graph))
    result = fraccolor.solve(
        nx.lexicographic_product(nx.cycle_graph(5), nx.complete_graph(3)), "supernodal"
    )
    assert (result.colors, result.notices) == (8, ("The 15 vertices form 5 groups.",))


def test_the_penalty_search_reaches_the_optimum_and_proves_nothing(monkeypatch):
    # A clock that ticks once a turn, so the search is the same on any machine.
    monkeypatch.setattr(
        penalty, "time", type("Clock", (), {"monotonic": itertools.count().__next__})
    )
    for graph in [nx.empty_graph(4), *map(small_graph, range(20))]:
        board = fresh_board(graph)
        penalty.search(board, Options("qubo", time_limit=1))
        assert board.colors == chromatic_number(graph)
        assert board.channel[-1] == GaveUp()
        assert not any(isinstance(message, Proved) for message in board.channel)


@pytest.mark.parametrize("n", [6, 7])
def test_a_penalty_run_keeps_its_rules_and_says_that_it_has_no_proof(n):
    graph = nx.cycle_graph(n)
    run = Run(Problem(graph, ((0, 2),)), Options("qubo", warm_start=False, time_limit=900)).start()
    if n % 2:  # it would look for two colors in vain; with two found, it ends by itself
        until(lambda: run.result().colors == 3)
        run.stop()
    until(lambda: not run.running)
    result = run.result()
    assert_sound(graph, result, 2 + n % 2)
    assert (result.status, result.colors, result.lower_bound) == ("stopped", 2 + n % 2, 1)
    assert result.coloring[0] == result.coloring[2]
    assert "proves no bound" in result.notices[0]
    assert status_sentence(result).startswith("Best found")


def test_a_penalty_run_that_is_out_of_time_claims_no_range():
    result = fraccolor.solve(nx.cycle_graph(7), "qubo", time_limit=0.5)
    assert (result.status, result.colors, result.lower_bound) == ("time_limit", 3, 1)
    assert status_sentence(result).startswith("Best found")
