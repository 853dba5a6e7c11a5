"""A change under Generate makes the graph, unless that is slow or would lose work."""

from dataclasses import replace

import networkx as nx
import pytest
import streamlit as st

from fraccolor.graphs.generators import complement
from fraccolor.graphs.samples import samples
from fraccolor.solving.options import Options
from fraccolor.ui.compare.state import Comparison
from fraccolor.ui.sidebar import generate_state
from fraccolor.ui.sidebar.generate_state import GenerateState
from fraccolor.ui.state.session import Session
from fraccolor.ui.state.work import Settings, Work
from tests.waiting import until


@pytest.fixture
def widgets(monkeypatch):
    monkeypatch.setattr(st, "session_state", values := {})
    return values


@pytest.fixture
def session(widgets):
    opened = Session(Work.of(samples()["exams"].graph()), Settings())
    opened.of(GenerateState)
    yield opened
    opened.close()


@pytest.fixture
def change(session, widgets):
    """Change some widgets, and give the number of vertices on show and whether that is stale."""

    def apply(values):
        widgets.update(values)
        state = session.of(GenerateState)
        state.follow_the_controls()
        return len(session.work.problem.graph), state.is_behind

    return apply


def test_only_a_change_makes_a_graph(change):
    assert change({}) == (11, False)
    assert change({"gnp-n": 12}) == (12, False)
    assert change({"generator": "queens"}) == (25, False)
    assert change({"queens-rows": 6}) == (30, False)


def test_a_large_graph_waits_for_the_button(session, change):
    assert change({"generator": "cycle", "cycle-n": 200}) == (200, False)
    assert change({"cycle-n": 201}) == (200, True)
    session.of(GenerateState).make()
    assert change({}) == (201, False)


def test_changing_a_number_back_keeps_the_work(session, change):
    change({"gnp-n": 12})
    work = session.work
    assert change({"gnp-n": 500}) == (12, True)
    assert change({"gnp-n": 12}) == (12, False)
    assert session.work is work


def test_a_refused_graph_leaves_the_old_one_and_says_why(session, change):
    change({"generator": "kneser"})
    assert change({"kneser-k": 6}) == (10, True)
    assert "no subset of 6" in session.message


def draw(session):
    session.work = replace(session.work, drawn=True)


def add_a_rule(session):
    problem = replace(session.work.problem, apart=(("Algebra", "Music"),))
    session.work = replace(session.work, problem=problem)


def upload(session):
    graph = nx.path_graph("ABCDEFGHIJK")
    graph.name = "courses.csv"
    session.open(Work.of(graph))


def paint(session):
    session.keep("painted", {"Algebra": 0})


def branch(session):
    session.keep("moves-True", "1.AAAA")


@pytest.mark.parametrize("do_work", [draw, add_a_rule, upload, paint, branch])
def test_a_persons_work_waits_for_the_button(session, change, do_work):
    do_work(session)
    assert change({"gnp-n": 12}) == (11, True)
    session.of(GenerateState).make()
    assert change({"gnp-n": 13}) == (13, False)


def test_a_complement_and_a_quick_result_are_no_loss(session, change):
    session.open(Work.of(complement(session.work.problem.graph)))
    session.solve(Options()).stop()
    session.refresh()
    assert change({"gnp-n": 12}) == (12, False)


@pytest.mark.parametrize("page", ["Solve", "Compare"])
def test_a_result_that_took_long_waits_for_the_button(session, change, monkeypatch, page):
    monkeypatch.setattr(generate_state, "MAX_SECONDS_DROPPED", 0)
    if page == "Solve":
        session.solve(Options())
    else:
        session.of(Comparison).queue.append(Options())
    until(lambda: session.refresh() or not session.busy)
    assert change({"gnp-n": 12}) == (11, True)


def test_solve_answers_for_the_new_graph_even_if_its_callback_runs_first(session, widgets, change):
    widgets["gnp-n"] = 12
    attempt = session.solve(Options())
    assert change({}) == (12, False)
    assert session.attempt is attempt


def test_widgets_that_left_the_page_replace_nothing(session, widgets, change):
    change({"generator": "cycle", "cycle-n": 9})
    session.open(Work.of(samples()["exams"].graph()))
    widgets.clear()
    assert len(session.solve(Options()).problem.graph) == 11
