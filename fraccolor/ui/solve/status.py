"""The top of the Solve page: the status sentence and its figures."""

import streamlit as st
from streamlit.delta_generator import DeltaGenerator

from fraccolor.solving.bounds import shown_bound
from fraccolor.solving.result import Result, gap
from fraccolor.solving.sentences import duration, plain_source, status_sentence
from fraccolor.ui.shell import PAGES
from fraccolor.ui.sidebar.sources import describe
from fraccolor.ui.solve.state import SolveState
from fraccolor.ui.state.session import Session
from fraccolor.ui.text import figures, say
from fraccolor.wording import counted


def sentence(session: Session, result: Result | None, step: int | None) -> str:
    state = session.of(SolveState)
    attempt = session.attempt
    if not session.work.problem.graph and state.editing:
        return "Click the canvas to add a vertex."
    if attempt is None:
        if session.last_attempt:
            is_the_same = session.last_attempt.problem.graph is session.work.problem.graph
            what = "A rule or a limit" if is_the_same else "The graph"
            return f"{what} has changed, so the last result is outdated. Press Solve."
        if session.recalled_colors:
            named = range(len(session.work.problem.limits.color_names))  # they count, used or not
            colors = {*session.recalled_colors.values(), *named}
            return f"The reload kept this {len(colors)}-coloring, but not its bound. Press Solve."
        return "How few colors will do? Press Solve."
    if result is None:
        why = "is too large" if attempt.is_too_large else "takes no capacity"
        return f"Not solved: the model {why}."
    if attempt.running:
        return attempt.running_sentence
    if session.is_outdated:
        return "Outdated: the settings have changed. Press Solve."
    if step is not None:
        event = result.history[step]
        news = (
            f"{counted(event.incumbent, 'color')}"
            if event.kind == "incumbent"
            else f"a bound of {shown_bound(event.bound)}"
        )
        return (
            f"Step {step + 1} of {len(result.history)}: {news}, from {plain_source(event.source)}."
        )
    return status_sentence(result)


def key_figures(session: Session, result: Result | None, step: int | None) -> DeltaGenerator:
    """Show the figures, and give the place for the mark "Certified" beside them."""
    attempt, aside = session.attempt, describe(session)
    values = dict.fromkeys(("Colors", "Lower bound", "Gap", "Time"), "–")
    if attempt and result:
        event = result.history[-1 if step is None else step]
        values = {
            "Colors": str(event.incumbent),
            "Lower bound": str(event.lower_bound),
            "Gap": f"{gap(event.incumbent, event.lower_bound):.0%}",
            "Time": duration(result.seconds if step is None else event.seconds),
        }
        if not attempt.options.facts.proves:
            values |= dict.fromkeys(("Lower bound", "Gap"), "–")
        if attempt.now and attempt.running:
            nodes = result.statistics.nodes
            aside = attempt.now.progress.activity + (f", {counted(nodes, 'node')}" if nodes else "")
    with st.container(horizontal=True, vertical_alignment="center", key="figures"):
        with st.container(width="content"):
            figures(values)
        with st.container(width="content"):
            mark = st.empty()
        say(aside)
        with st.container(width="content"):
            _tree_link(session)
    return mark


def _tree_link(session: Session) -> None:
    attempt = session.attempt
    if not (attempt and attempt.result and attempt.options.facts.keeps_tree):
        return
    if not (session.of(SolveState).editing or attempt.problem.limits.capacity):
        st.page_link(PAGES["Tree"], label="See its tree", query_params={"watch": "run"})
