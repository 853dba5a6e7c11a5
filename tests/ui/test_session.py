import json
from unittest import mock

import networkx as nx

from fraccolor.graphs.samples import samples
from fraccolor.solving.options import Options
from fraccolor.solving.pair_search.position import Branch
from fraccolor.ui.solve.editor import Change, Editor
from fraccolor.ui.solve.remarks import editing_sentence
from fraccolor.ui.solve.state import SolveState
from fraccolor.ui.state.attempt import matched
from fraccolor.ui.state.session import Session
from fraccolor.ui.state.work import Settings, Work
from fraccolor.ui.tree.state import TreeState
from tests.waiting import until


def session_on(sample, **settings):
    return Session(Work.of(samples()[sample].graph()), Settings(**settings))


def test_each_edit_undoes_and_redoes():
    session = session_on("five-cycle")
    states = [session.work]
    for edit in (
        {"kind": "add", "name": "F", "x": 1, "y": 2, "joined": True},
        {"kind": "edge", "u": "A", "v": "F", "present": False},
        {"kind": "rule", "u": "A", "v": "F", "rule": "same"},
        {"kind": "rename", "name": "F", "to": "Hub"},
        {"kind": "move", "name": "Hub", "x": 30, "y": 40},
    ):
        session.of(Editor).edit(**edit)
        states.append(session.work)
    assert session.work.problem.same == (("A", "Hub"),)
    assert (session.work.problem.edge_count, session.work.positions["Hub"]) == (9, (30, 40))
    for state in states[-2::-1]:
        session.of(Editor).edit("undo")
        assert session.work is state
    for state in states[1:]:
        session.of(Editor).edit("redo")
        assert session.work is state
    session.of(Editor).edit("delete", name="Hub")
    assert session.work.problem.is_same_as(states[0].problem)


def test_a_refused_edit_changes_nothing_and_says_why():
    session = session_on("five-cycle")
    session.of(Editor).edit("rule", u="A", v="C", rule="same")
    before = session.work
    for edit, cause in (
        ({"kind": "rule", "u": "C", "v": "E", "rule": "same"}, "A = C = E"),
        ({"kind": "edge", "u": "A", "v": "C", "present": True}, "joined by an edge"),
        ({"kind": "rename", "name": "A", "to": "B"}, "already"),
        ({"kind": "table", "rows": [("A", "A")]}, "twice"),
    ):
        session.of(Editor).edit(**edit)
        assert session.work is before
        assert cause in session.message


def test_the_edge_table_adds_and_removes_and_keeps_positions():
    session = session_on("five-cycle")
    before = session.work.positions
    session.of(Editor).edit("table", rows=[("A", "B"), (" B ", "new"), ("lone", ""), ("", "")])
    graph = session.work.problem.graph
    assert list(graph) == [*"ABCDE", "new", "lone"]
    assert list(graph.edges) == [("A", "B"), ("B", "new")]
    assert before.items() < session.work.positions.items()


def test_a_replaced_drawing_can_come_back():
    session = session_on("five-cycle")
    session.of(Editor).edit("delete", name="A")
    drawing = session.work
    for _ in range(3):
        session.open(Work.of(nx.path_graph("xy")))
    assert session.shelf == [drawing]


def test_a_changed_graph_stops_its_solve_and_never_gets_its_result():
    session = session_on("sparse", options=Options(extra_cuts=()))
    session.of(SolveState).solve()
    session.of(SolveState).solve()
    (attempt,) = session.attempts
    session.of(Editor).edit("move", name="1", x=0, y=0)
    assert attempt.running
    assert session.attempt is attempt
    session.of(Editor).edit("delete", name="1")
    assert not attempt.running
    assert session.attempt is None


def test_solving_as_one_edits_starts_from_the_last_coloring():
    session = session_on("five-cycle", drawing=True)
    session.of(SolveState).solve_if_edited()
    assert until(lambda: session.refresh() or session.optimum) == 3
    session.of(Editor).edit("edge", u="A", v="B", present=False)
    session.of(SolveState).solve_if_edited()
    assert until(lambda: session.refresh() or session.optimum) == 2
    assert session.of(Editor).change == Change("Removing A-B", 3)
    assert session.attempt.result.history[1].source == "the last coloring"


def test_solving_as_one_edits_uses_the_sidebar_and_hands_over_when_slow():
    session = session_on("sparse", drawing=True, options=Options(cuts=False, extra_cuts=()))
    session.of(SolveState).solve_if_edited()
    assert session.attempt.options == session.settings.options
    assert (
        until(
            lambda: session.refresh() or session.of(SolveState).solve_if_edited() or session.optimum
        )
        == 5
    )
    assert session.attempt.options.method == "auto"
    assert '"Fastest proof" took over' in editing_sentence(session)


def test_classes_keep_their_colors_where_they_can():
    before = {"a": 2, "b": 2, "c": 0, "d": 1, "e": 3}
    assert matched({"a": 0, "b": 0, "c": 1, "d": 1, "e": 2}, before) == {
        "a": 2,
        "b": 2,
        "c": 0,
        "d": 0,
        "e": 1,
    }


def test_a_coloring_by_hand_outlasts_a_solve_and_another_graph():
    session = session_on("five-cycle")
    state, first = session.of(SolveState), session.work
    session.keep("painted", {"A": 1})
    state.solve()
    session.open(session_on("wheel").work)
    state.is_painting = True
    assert state.painted == {}
    session.open(first)
    state.is_painting = True
    assert state.painted == {"A": 1}


def test_a_refused_solve_leaves_the_run_that_there_is():
    session = Session(Work.of(nx.relabel_nodes(nx.mycielski_graph(7), str)), Settings())
    running = session.solve(Options())
    with mock.patch("fraccolor.formulations.sizes.MOST_ROWS", 1):
        assert session.solve(Options("assignment")) is running
    assert running.running
    assert "too large" in session.message
    session.close()


def test_a_new_session_recalls_the_last_coloring_if_it_is_proper():
    before = session_on("five-cycle")
    before.solve(Options())
    until(lambda: before.refresh() or before.optimum)
    (after := session_on("five-cycle")).recall(json.dumps(before.keepsakes))
    assert after.recalled_colors == before.attempt.colors()
    after.keep("result", {"colors": dict.fromkeys("ABCDE", 0)})
    assert after.recalled_colors == {}


def test_a_proof_by_hand_outlasts_warm_start_another_graph_and_a_reload():
    def moves(session):
        state = session.of(TreeState)
        state.begin_if_needed()
        until(lambda: state.refresh() or not state.running)
        return state.position.moves

    session = session_on("dinner")
    moves(session)
    session.of(TreeState).move(Branch(0, 0, 3))
    assert moves(session) == [Branch(0, 0, 3)]
    session.set_options(warm_start=False)
    assert moves(session) == []
    session.set_options(warm_start=True)
    assert moves(session) == [Branch(0, 0, 3)]
    for sample, expected in (("wheel", []), ("dinner", [Branch(0, 0, 3)])):
        session.open(session_on(sample).work)
        assert moves(session) == expected
    reloaded = session_on("dinner")
    assert moves(reloaded) == []
    reloaded.recall(json.dumps(session.keepsakes))
    assert moves(reloaded) == [Branch(0, 0, 3)]
    reloaded.of(TreeState).start_over()
    assert moves(reloaded) == moves(reloaded) == []
