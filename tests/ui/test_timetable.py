"""A registrar's task: seats in the file's words, names for the slots, and a corrected table."""

import io
import json

import networkx as nx
import openpyxl
import pytest

from fraccolor.figures import sheets, svg
from fraccolor.figures.workbook import workbook
from fraccolor.graphs.reading import parse_graph
from fraccolor.graphs.samples import samples
from fraccolor.solving.options import Options
from fraccolor.ui import panes
from fraccolor.ui.sidebar.upload_state import UploadState
from fraccolor.ui.solve import downloads
from fraccolor.ui.solve.editor import Editor
from fraccolor.ui.solve.limits import LimitControls
from fraccolor.ui.solve.state import SolveState
from fraccolor.ui.state import storage
from fraccolor.ui.state.session import Session
from fraccolor.ui.state.work import Settings, Work

SIZES = {"Art": 4, "Biology": 3, "Chemistry": 3, "Drama": 2, "French": 2}


def enrolment(sizes=SIZES, *clashes):
    rows = [f"{exam} fan {i},{exam}" for exam, size in sizes.items() for i in range(size)]
    rows += [f"{u} fan 0,{v}" for u, v in [("Art", "Biology"), *clashes] if u in sizes]
    return "\n".join(["Student,Exam", *rows]).encode()


def upload(session, data, name="enrolment.csv"):
    state = session.of(UploadState)
    state.receive(name, data)
    state.take_new_file()
    if state.is_asking:
        state.accept()
    assert not session.message
    return session.work.problem


@pytest.fixture
def session():
    session = Session(Work.of(samples()["five-cycle"].graph()), Settings())
    upload(session, enrolment())
    return session


def edit(session, kind, **arguments):
    assert session.of(Editor).attempt(kind, **arguments) == ""


def solved(session):
    attempt = session.solve(Options("auto"))
    attempt.wait(60)
    return attempt


def test_a_capacity_counts_students_unless_exams_are_chosen(session):
    controls = session.of(LimitControls)
    controls.set_capacity("6")
    assert session.work.problem.conditions == ["at most 6 students in a slot"]
    assert solved(session).optimum == 3
    controls.count_by(None)
    controls.set_capacity("")
    controls.set_capacity("6")
    assert session.work.problem.conditions == ["at most 6 exams in a slot"]
    assert solved(session).optimum == 2


def test_a_refusal_stays_at_its_control_until_something_changes(session):
    controls = session.of(LimitControls)
    controls.set_capacity("6")
    controls.set_capacity("3")
    assert '"Art" has 4 students, more than the capacity of 3.' in controls.refusal_at("capacity")
    assert (session.message, controls.refusal_at("labels")) == ("", "")
    assert session.work.problem.limits.capacity == 6
    edit(session, "rule", u="Art", v="Drama", rule="apart")
    assert controls.refusal_at("capacity") == ""


def test_labels_change_neither_the_optimum_nor_the_result(session):
    attempt = solved(session)
    edit(session, "label_the_classes", text="Mon, Tue, Wed, Thu, Fri")
    assert session.attempt is attempt
    assert solved(session).optimum == 2
    assert session.work.problem.captions(attempt.colors()) == {0: "Mon", 1: "Tue"}


def test_slots_show_in_the_order_of_their_names(session):
    session.of(LimitControls).set_capacity("6")
    edit(session, "label_the_classes", text="Mon, 9:00; Tue; Wed; Thu; Fri")
    edit(session, "name_a_color", v="Drama", color="Fri", way="fixed")
    attempt, problem = solved(session), session.work.problem
    colors = problem.color_names.shown(attempt.colors())
    slots = [(1, "Mon, 9:00"), (2, "Tue"), (5, "Fri")]
    assert [(row["Color"], row["Name"]) for row in sheets.class_rows(colors, problem)] == slots
    assert colors["Drama"] == problem.fixed_colors["Drama"] == 4
    scene = panes.partition_picture(problem, colors)
    assert [box.color + 1 for box in scene.boxes] == [1, 2, 5]
    assert "Thu" not in svg.picture(scene)
    _, *rows = openpyxl.load_workbook(io.BytesIO(workbook(colors, problem, "")))["By slot"].values
    assert [row[:2] for row in rows] == slots
    saved = json.loads(downloads._as_json(attempt.result, attempt.colors(), problem.color_names))
    for v, color in saved["coloring"].items():
        assert saved["color_names"][color] == problem.color_names.name_of(colors[v])


def test_names_that_repeat_are_refused_and_those_that_look_alike_get_a_notice(session):
    assert "stands twice" in session.of(Editor).attempt("label_the_classes", text="Mon, Tue, Mon")
    edit(session, "label_the_classes", text="Mon, Tue")
    edit(session, "name_a_color", v="Art", color="mon", way="fixed")
    assert (
        '"Mon" and "mon" look alike, but are two names.' in session.work.problem.color_names.notices
    )


def test_a_rule_follows_a_slot_that_is_renamed_and_not_one_that_moves(session):
    edit(session, "label_the_classes", text="Mon, Tue")
    edit(session, "name_a_color", v="Art", color="Mon", way="fixed")
    edit(session, "name_a_color", v="Drama", color="Tue", way="barred")
    edit(session, "label_the_classes", text="Tue, Mon")
    assert session.work.problem.conditions == ["Art on Mon", "Drama not on Tue"]
    edit(session, "label_the_classes", text="Tuesday, Monday")
    assert session.work.problem.conditions == ["Art on Monday", "Drama not on Tuesday"]


def test_a_rule_whose_name_leaves_the_list_gets_a_notice(session):
    edit(session, "name_a_color", v="Art", color="Mon", way="fixed")
    assert session.work.problem.color_names.notices == []
    edit(session, "label_the_classes", text="Mon, Tue, Wed")
    edit(session, "label_the_classes", text="Monday, Tuesday")
    assert 'A rule names "Mon"' in session.work.problem.color_names.notices[0]
    assert not any("Mon" in notice for notice in solved(session).result.notices)


def test_a_coloring_by_hand_outlives_new_labels(session):
    edit(session, "name_a_color", v="Art", color="Tue", way="fixed")
    state = session.of(SolveState)
    state.keep_own_colors({"Art": 0, "Biology": 1, "Drama": 0})
    edit(session, "label_the_classes", text="Mon, Tue")
    assert state.own_colors == {"Art": 1, "Biology": 0, "Drama": 1}
    state.keep_own_colors(shown := {"Art": 1, "Biology": 4, "Drama": 0})
    assert state.own_colors == shown


def test_labels_and_nouns_outlive_edits_links_and_files(session):
    edit(session, "label_the_classes", text="Mon, Tue")
    edit(session, "edge", u="Drama", v="French", present=True)
    work = session.work
    link, file = storage.to_link(work, Settings()), storage.to_file(work, Settings())
    assert link.startswith("4.")
    for back, _ in (storage.from_link(link), storage.from_file(file.encode())):
        assert (back.problem.labels, back.problem.nouns.weight) == (("Mon", "Tue"), "student")
    assert storage.to_link(Work.of(nx.path_graph("ab")), Settings()).startswith("3.")


def set_everything(session):
    session.of(LimitControls).set_capacity("6")
    session.of(LimitControls).set_balance(True)
    edit(session, "label_the_classes", text="Mon, Tue, Wed")
    edit(session, "name_a_color", v="Art", color="Mon", way="fixed")
    edit(session, "name_a_color", v="French", color="Mon", way="barred")
    edit(session, "rule", u="Chemistry", v="Drama", rule="same")
    edit(session, "rule", u="Biology", v="Drama", rule="apart")
    return session.work.problem


def test_a_corrected_table_keeps_everything(session):
    before = set_everything(session)
    after = upload(session, enrolment({**SIZES, "Art": 5, "Music": 1}))
    assert (after.conditions, after.labels) == (before.conditions, before.labels)
    assert after.weights["Art"] == 5
    assert session.notice.startswith("Kept: at most 6 students in a slot, even slots, the names")
    assert "Dropped" not in session.notice


def test_a_timetable_that_still_holds_stays_after_a_correction(session):
    session.of(LimitControls).set_capacity("6")
    before = solved(session).colors()
    reordered = dict(reversed(SIZES.items()))
    upload(session, enrolment({**reordered, "French": 1}))
    after = solved(session)
    assert after.colors() == before
    assert after.result.history[1].source == "the last coloring"


def test_saved_work_gives_the_command_its_weights(session):
    saved = storage.to_file(session.work, Settings()).encode()
    assert dict(parse_graph(saved).nodes(data="weight")) == {**SIZES, "Biology": 4}


def test_what_no_longer_fits_is_dropped_and_named(session):
    set_everything(session)
    sizes = {"Art": 7, "Biology": 3, "Chemistry": 3, "Drama": 2}
    after = upload(session, enrolment(sizes, ("Chemistry", "Drama")))
    assert after.conditions == ["Biology ≠ Drama", "Art on Mon", "even slots"]
    for words in (
        'Dropped: at most 6 students in a slot. "Art" has 7 students',
        "Dropped: Chemistry = Drama. The rules conflict",
        'Dropped: French not on Mon. "French" is not in this file.',
    ):
        assert words in session.notice
    assert "Remove one" not in session.notice
    session.of(Editor).edit("undo")
    assert (session.work.problem.limits.capacity, session.notice) == (6, "")


def test_seats_never_turn_into_a_count_of_vertices(session):
    session.of(LimitControls).set_capacity("6")
    edges = b"source,target\nArt,Biology\nChemistry,Drama\nDrama,French\n"
    assert upload(session, edges).weights["Art"] == 4
    assert "kept from before" in session.notice
    assert upload(session, edges + b"French,Music\n").is_plain
    assert 'Dropped: the weights. There is none for "Music".' in session.notice
    assert "Dropped: at most 6 units of weight in a class. It needs the weights." in session.notice


def test_typed_weights_that_a_file_replaces_are_named(session):
    edit(session, "weigh", data="\n".join(f"{exam},30" for exam in SIZES).encode(), name=".csv")
    session.of(LimitControls).set_capacity("60")
    upload(session, enrolment())
    assert session.notice == (
        "Kept: at most 60 students in a slot. "
        "This file's students replace those from before, for 5 exams."
    )


def test_another_graph_starts_afresh_and_says_so(session):
    session.of(LimitControls).set_capacity("6")
    assert upload(session, b"source,target\nArt,X\nX,Y\n").is_plain
    assert "another graph, so these were dropped: at most 6 students in a slot" in session.notice


def test_one_puzzle_gives_nothing_to_the_next(session):
    upload(session, b"1 . . .\n. . . .\n. . . .\n. . . .\n", "one.sudoku")
    second = upload(session, b". . . .\n. . . .\n. . . .\n. . . 2\n", "two.sudoku")
    assert (len(second.limits.fixed), session.notice) == (1, "")
