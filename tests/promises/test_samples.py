"""Each sample shows what its text promises, with the default settings or the control it names.

A test quotes the text that it checks. So a new sample, or a changed text, fails until its test
has been written or read again.
"""

import math
from collections import Counter
from itertools import combinations, product

import networkx as nx
import pytest

from fraccolor.graphs.samples import samples
from fraccolor.solving.methods import METHODS
from fraccolor.ui.solve.editor import Editor
from fraccolor.ui.state.session import Session
from fraccolor.ui.state.work import Settings, Work
from tests.oracle import assert_proper, chromatic_number
from tests.promises.trying import (
    assert_branching_proves,
    assert_stalls_where_the_cuts_finish,
    assert_the_lp_proves,
    assert_two_families_prove_43,
    has_branched_a_second,
    largest_clique,
    solve,
    solve_until,
    two_bounds,
)

CHECKED = {}


def checks(name, text):
    """Record the text that a test checks, and open that sample for it."""
    CHECKED[name] = text
    return pytest.mark.parametrize("session", [name], indirect=True)


@pytest.fixture
def session(request):
    opened = Session(Work.of(samples()[request.param].graph()), Settings())
    yield opened
    opened.close()


@pytest.fixture
def graph(session):
    return session.work.problem.graph


def test_every_text_is_checked_as_it_stands():
    assert {name: sample.lesson for name, sample in samples().items()} == CHECKED


@checks(
    "finals", "Courses that share a student need different slots. Here the cuts decide the proof."
)
def test_the_cuts_decide_finals_week(session):
    assert_the_lp_proves(solve(session), 5)
    assert_branching_proves(solve(session, cuts=False), 5)


@checks("exams", "Courses that share a student cannot share a slot. Each color is one slot.")
def test_the_exams_get_a_timetable(session, graph):
    result = solve(session)
    assert_proper(graph, result.coloring)
    assert (result.status, result.colors) == ("optimal", chromatic_number(graph))


@checks(
    "five-cycle",
    "No three vertices can share a color, so the LP gives 5/2, and rounding up proves 3.",
)
def test_rounding_up_proves_the_five_cycle(session, graph):
    assert largest_clique(nx.complement(graph)) == 2
    result = solve(session)
    assert result.statistics.lp_bound == pytest.approx(5 / 2)
    assert_the_lp_proves(result, 3)


@checks("wheel", "The hub can pair with no vertex, so it has no variable and counts a whole color.")
def test_the_hub_adds_a_color_and_no_variable(session, graph):
    assert list(nx.non_neighbors(graph, "Hub")) == []
    wheel = solve(session)
    assert ["Hub"] in wheel.classes
    session.open(Work.of(graph.subgraph(set(graph) - {"Hub"}).copy()))
    rim = solve(session)
    assert wheel.statistics.lp_bound == pytest.approx(rim.statistics.lp_bound + 1)
    assert wheel.statistics.variables == rim.statistics.variables + 1  # Its f_v, and no x.


@checks("petersen", "Many optimal colorings, and yet one x for each way to group the vertices.")
def test_the_petersen_graphs_colorings_fall_into_few_groupings(session, graph):
    colors = solve(session).colors
    edges = list(nx.convert_node_labels_to_integers(graph).edges)
    pairs = list(combinations(range(len(graph)), 2))
    colorings_of_x = Counter(
        tuple(coloring[u] == coloring[v] for u, v in pairs)
        for coloring in product(range(colors), repeat=len(graph))
        if all(coloring[u] != coloring[v] for u, v in edges)
    )
    assert list(colorings_of_x.values()) == [math.factorial(colors)] * 20


@checks(
    "groetzsch",
    "It has no triangle and needs 4 colors: a clique is not the only reason for more colors.",
)
def test_the_groetzsch_graph_needs_four_colors_without_a_triangle(session, graph):
    assert largest_clique(graph) == 2
    assert_branching_proves(solve(session), 4)


@checks(
    "greedy-trap", "DSATUR, a good greedy rule, uses 4 colors here. Replay the run to see 3 found."
)
def test_dsatur_falls_into_the_greedy_trap(session):
    found = [event for event in solve(session).history[1:] if event.kind == "incumbent"]
    assert [event.incumbent for event in found] == [4, 3]
    assert found[0].source == "DSATUR"


@checks(
    "close-the-gap",
    "With the independent-set cuts, the LP alone proves 6 colors. Turn them off, and it takes "
    "branching.",
)
def test_the_cuts_close_the_gap(session):
    assert_the_lp_proves(solve(session), 6)
    assert_branching_proves(solve(session, cuts=False), 6)


@checks(
    "cuts",
    "With the independent-set cuts, the LP alone proves 14 colors. Without them, a clique of 14 "
    "does.",
)
def test_the_lp_and_a_clique_are_two_quick_proofs(session):
    assert_the_lp_proves(solve(session), 14)
    without = solve(session, cuts=False)
    assert (without.colors, without.proved_by) == (14, "a clique cut on the pair model")


@checks(
    "queens", "Each class is five queens that do not attack each other, and each queen counts 1/5."
)
def test_each_class_is_five_queens(session, graph):
    classes = solve(session).classes
    assert list(map(len, classes)) == [5] * 5
    for queens in classes:
        squares = [graph.nodes[queen]["pos"] for queen in queens]
        for (x, y), (other_x, other_y) in combinations(squares, 2):
            assert x != other_x
            assert y != other_y
            assert abs(x - other_x) != pytest.approx(abs(y - other_y))


@checks(
    "dense",
    "Where the model is at its best. The LP gives 41.17, and star and pair-size cuts then "
    "prove 43.",
)
def test_two_families_finish_the_dense_graph(session):
    result = solve(session)
    assert_two_families_prove_43(result)
    assert result.statistics.nodes == 1


@checks(
    "sparse",
    'Only 23 vertices, yet with "Cuts beyond the paper" off the proof stalls. With them it ends at '
    "once.",
)
def test_the_sparse_graph_needs_the_cuts_beyond_the_paper(session, graph):
    assert len(graph) == 23
    finished = solve(session)
    stalled = solve_until(session, has_branched_a_second, extra_cuts=())
    assert_stalls_where_the_cuts_finish(stalled, finished)


@checks(
    "dinner",
    "Guests who quarrel cannot share a table. The LP proves only 3 tables, and branching proves 4.",
)
def test_the_dinner_takes_branching(session):
    assert [math.ceil(float(bound)) for bound in two_bounds(session)] == [3, 3]
    assert_branching_proves(solve(session), 4)


@checks(
    "lectures",
    "Each course meets several times. As the Method, the supernodal model groups its lectures, and "
    "is far quicker.",
)
def test_grouping_the_lectures_is_far_quicker(session, graph):
    """Work is counted in nodes, since a busy machine would upset a comparison of times."""
    default = solve_until(session, lambda result: (result.statistics.nodes or 0) > 100_000)
    assert default.statistics.nodes > 100_000
    assert METHODS["supernodal"].title == "Supernodal model"
    grouped = solve(session, method="supernodal")
    courses = {lecture.rpartition(" ")[0] for lecture in graph}
    assert grouped.notices == (f"The 41 vertices form {len(courses)} groups.",)
    assert grouped.status == "optimal"
    assert grouped.statistics.nodes < 100


@checks(
    "seats",
    "The clashes alone allow 3 slots. But 1,300 students in all need 5, so here the seats decide.",
)
def test_the_seats_decide(session, graph):
    assert chromatic_number(graph) == 3
    assert sum(students for _, students in graph.nodes(data="weight")) == 1300
    result = solve(session)
    assert (result.status, result.colors, result.proved_by) == ("optimal", 5, "the total weight")


@checks(
    "island",
    "Regions that share a border get different colors. Four always do, and here three do not.",
)
def test_the_island_needs_four_colors(session, graph):
    assert nx.is_planar(graph)
    result = solve(session)
    assert (result.status, result.colors) == ("optimal", 4)


@checks(
    "bookings", "Bookings that overlap need different rooms. The busiest moment sets the number."
)
def test_the_busiest_moment_sets_the_number_of_rooms(session):
    lines = samples()["bookings"].path.read_text(encoding="utf-8").splitlines()
    spans = [line.split(",")[1:] for line in lines[3:]]
    busiest = max(sum(start <= moment < end for start, end in spans) for moment, _ in spans)
    result = solve(session)
    assert (result.status, result.colors) == ("optimal", busiest)


@checks("masts", "Masts whose ranges meet need different frequencies. Move the slider below them.")
def test_the_slider_changes_the_number_of_frequencies(session):
    backdrop = session.work.backdrop
    assert backdrop["kind"] == "masts"
    before = solve(session).colors
    session.of(Editor).edit("reach", within=1.5 * float(backdrop["within"]))
    assert solve(session).colors > before


@checks(
    "sudoku",
    "Each digit is a named color, and the givens are fixed to theirs. Nine colors must do.",
)
def test_nine_colors_fill_the_sudoku_around_its_givens(session, graph):
    result = solve(session)
    assert (result.status, result.color_names) == ("optimal", tuple("123456789"))
    rows = samples()["sudoku"].path.read_text(encoding="utf-8").splitlines()[2:]
    for cell, given in zip(graph, "".join(rows), strict=True):
        assert given in (".", result.color_names[result.coloring[cell]])
