"""The toggle solves again, the page compares only what is comparable, and hints bide their time."""

import re
from dataclasses import fields, replace
from types import SimpleNamespace

import networkx as nx
import pytest

from fraccolor.graphs.samples import samples
from fraccolor.solving.options import Options
from fraccolor.solving.problem import Problem
from fraccolor.solving.result import Event
from fraccolor.ui.sidebar import lp_bounds
from fraccolor.ui.solve import chart, cuts_toggle, remarks, stalls, status
from fraccolor.ui.solve.state import SolveState
from fraccolor.ui.state.session import Session
from fraccolor.ui.state.work import Settings, Work
from tests.waiting import until

SENTENCE = "With the cuts the LP proves it. Without them it took 9 nodes."


def session_on(graph, **limits):
    problem = Problem.of(graph, **limits)
    return Session(Work(problem, dict.fromkeys(problem.graph, (0, 0))), Settings())


def finish(session, seconds=0.1):
    """Wait for the last solve, and have it say that it took so long, whatever the machine."""
    attempt = session.attempt
    attempt.wait(60)
    attempt.now = replace(attempt.now, answer=replace(attempt.result, seconds=seconds))


def solve(session, seconds=0.1, resume=False):
    session.of(SolveState).solve(resume=resume)
    finish(session, seconds)


def toggle(session):
    session.set_options(cuts=not session.settings.options.cuts)
    cuts_toggle.switched(session)


def said(session):
    return [remark.text for remark in remarks.remarks(session)]


@pytest.fixture
def session():
    return session_on(samples()["finals"].graph())


def test_after_a_quick_solve_the_toggle_solves_again_and_says_only_what_changed(session):
    solve(session)
    for name in ("With the cuts", "Without the cuts"):
        toggle(session)
        finish(session)
        assert not session.is_outdated
        assert said(session) == [SENTENCE]
        assert chart.run_before(session).name == name


def test_with_no_result_the_toggle_starts_nothing(session):
    toggle(session)
    assert session.attempts == []


def test_after_a_slow_solve_it_says_what_to_press_and_then_compares(session):
    solve(session, seconds=7)
    toggle(session)
    assert len(session.attempts) == 1
    assert status.sentence(session, session.attempt.result, None).endswith("Press Solve.")
    solve(session)
    assert said(session) == [SENTENCE]


@pytest.mark.parametrize("name", [field.name for field in fields(Options)])
def test_an_outdated_result_names_the_setting_that_changed(session, name):
    solve(session)
    other = Options("auto", False, False, 5, 1, ())
    session.set_options(**{name: getattr(other, name)})
    assert re.fullmatch(r"Changed since this run: the [a-z -]+\.", remarks.tip(session).text)


def test_it_goes_back_by_itself_from_a_slow_solve_to_a_quick_one(session):
    solve(session)
    toggle(session)
    finish(session, seconds=7)
    toggle(session)
    assert [attempt.options.cuts for attempt in session.attempts] == [True, False, True]


@pytest.mark.parametrize("change", [{"seed": 1}, {"warm_start": False}, {"extra_cuts": ()}])
def test_runs_that_differ_in_another_setting_too_are_not_compared(session, change):
    solve(session)
    session.set_options(**change)
    toggle(session)
    finish(session)
    assert session.attempt.options == Options(cuts=False, **change)
    assert said(session) == []
    assert chart.run_before(session).name == "The run before"


def test_a_run_that_went_on_from_another_is_not_compared_with_one_from_scratch(session):
    solve(session)
    session.set_options(cuts=False)
    solve(session, resume=True)
    assert said(session) == []
    toggle(session)
    finish(session)
    assert session.attempt.first_coloring == session.attempts[1].first_coloring
    assert said(session)[0].startswith("With the cuts the LP proves it.")


def test_nodes_that_went_into_the_coloring_are_not_put_down_to_the_cuts(session):
    session.set_options(warm_start=False)
    solve(session)
    nodes = session.attempt.result.statistics.nodes
    toggle(session)
    finish(session)
    assert f"but the coloring took {nodes} nodes. Without them" in said(session)[0]


@pytest.mark.parametrize(("rows", "is_said"), [(0, False), (4, True)])
def test_the_pair_size_cuts_are_named_where_they_were_used(session, rows, is_said):
    solve(session)
    first = session.attempt
    statistics = replace(first.result.statistics, extra_cuts={"star": 3, "pair-size": rows})
    first.now = replace(first.now, answer=replace(first.result, statistics=statistics))
    toggle(session)
    finish(session)
    assert ("pair-size cuts" in remarks.remarks(session)[0].aside) == is_said


def test_a_run_that_was_stopped_is_not_compared(session):
    solve(session)
    toggle(session)
    finish(session)
    first = session.attempts[0]
    first.now = replace(first.now, answer=replace(first.result, status="stopped"))
    assert said(session) == []


@pytest.mark.parametrize(
    ("last_rise", "now", "has_stalled"),
    [(0.1, 5, False), (0.1, 9, True), (11.5, 12, False), (3, 12, False), (3, 16, True)],
)
def test_a_bound_that_rises_by_a_fraction_is_no_stall(last_rise, now, has_stalled):
    history = [Event(0, 44, 42.1, "", "bound", {}), Event(last_rise, 44, 42.2, "", "bound", {})]
    assert stalls.has_stalled(SimpleNamespace(history=history, seconds=now)) == has_stalled


@pytest.mark.parametrize(
    ("graph", "limits", "words"),
    [
        (nx.cycle_graph(5), {}, "LP bound 2.50 without, 2.50 with"),
        (nx.les_miserables_graph(), {}, "LP bounds left out: too large"),
        (nx.complete_graph(201), {}, "LP bounds left out: too large"),
        (nx.cycle_graph(5), {"capacity": 2}, "No LP bounds under a capacity"),
    ],
)
def test_the_sidebar_gives_the_two_bounds_or_says_why_not(graph, limits, words):
    session = session_on(graph, **limits)
    assert until(lambda: lp_bounds.words(session)) == words
