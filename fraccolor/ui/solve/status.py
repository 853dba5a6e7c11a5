"""The top of the Solve page: the status sentence, its figures, and the way out of a stall."""

import networkx as nx
import streamlit as st
from streamlit.delta_generator import DeltaGenerator

from fraccolor.graphs.nouns import plural
from fraccolor.solving.bounds import shown_bound
from fraccolor.solving.methods import FASTEST
from fraccolor.solving.problem import Problem
from fraccolor.solving.result import Result, gap
from fraccolor.solving.sentences import duration, status_sentence
from fraccolor.ui.sidebar.sources import describe
from fraccolor.ui.solve.editor import Editor
from fraccolor.ui.solve.state import SolveState
from fraccolor.ui.state.attempt import Attempt
from fraccolor.ui.state.session import Session
from fraccolor.ui.text import figures, say
from fraccolor.wording import counted

_STALL_SECONDS = 8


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
    if session.options_when_solved != session.settings.options:
        return f"Outdated: the settings have changed since this run ({attempt.options.title})."
    if step is not None:
        event = result.history[step]
        news = (
            f"{counted(event.incumbent, 'color')}"
            if event.kind == "incumbent"
            else f"a bound of {shown_bound(event.bound)}"
        )
        return f"Step {step + 1} of {len(result.history)}: {news}, from {event.source}."
    return status_sentence(result)


def key_figures(session: Session, result: Result | None, step: int | None) -> DeltaGenerator:
    """Gives the place for the mark beside them."""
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
    return mark


def remarks(session: Session, result: Result | None) -> None:
    """What went wrong in the solve, and what to try next."""
    attempt = session.attempt
    if attempt is None:
        return
    for notice in result.notices if result else ():
        if notice not in attempt.problem.notices:
            say(notice, "error" if result and result.status == "failed" else "notice")
    if why := _why_stuck(attempt, result):
        with st.container(horizontal=True, vertical_alignment="center"):
            say(why, "insight")
            st.button(
                "Fastest proof",
                help="Go on from the best coloring so far, with whatever method suits the graph.",
                on_click=_switch_to_auto,
                args=(session,),
            )


def remarks_on_the_problem(session: Session, result: Result | None) -> None:
    """Say what an upload kept, and what is amiss with the classes' names."""
    problem = session.work.problem
    notices = [session.notice, *problem.color_names.notices]
    notices.append(too_few_names(problem, result))
    if any(notices):
        say(" ".join(filter(None, notices)), "notice")


def too_few_names(problem: Problem, result: Result | None) -> str:
    """Say that the optimum has more classes than the person has named, or give ""."""
    named = len(problem.color_names.in_order)
    if not (problem.labels and result and result.status == "optimal" and result.colors > named):
        return ""
    classes = plural(problem.nouns.color_class)
    return f"It takes {result.colors} {classes}, and you have named only {named}."


def change_sentence(session: Session) -> str:
    change, now = session.of(Editor).change, session.optimum
    if change is None or now is None:
        return ""
    if change.optimum_before == now:
        return f"{change.words} left the optimum at {now}."
    return f"{change.words} took the optimum from {change.optimum_before} to {now}."


def editing_sentence(session: Session) -> str:
    if first := session.of(SolveState).handed_over:
        why = "is too large" if first.is_too_large else "takes no capacity"
        why = why if first.refusal else "took over a second"
        return f'The {first.options.facts.title.lower()} {why}, so "Fastest proof" took over.'
    return f"Solving as you edit: {session.settings.options.facts.title}."


def _why_stuck(attempt: Attempt, result: Result | None) -> str:
    if result is None:
        return attempt.refusal
    moved = [e.seconds for before, e in zip(result.history, result.history[1:], strict=False)
             if (e.incumbent, e.lower_bound) != (before.incumbent, before.lower_bound)]  # fmt: skip
    stalled = result.seconds - max(moved, default=0) > _STALL_SECONDS
    method = attempt.options.facts
    if not method.model or result.status == "optimal" or (attempt.running and not stalled):
        return ""
    if result.status == "failed":
        return "Another method may get further."
    if not method.proves:
        return "A proof needs another method."
    if not method.takes_cuts:
        return f"The {method.title.lower()} has not closed the gap."
    if "clique" in attempt.options.families or attempt.problem.limits.capacity:
        return "The pair model has not closed the gap. Another method may get further."
    density = nx.density(attempt.problem.graph)
    if density < 0.6:
        return (
            f"The paper's model is weak on sparse graphs: {1 - density:.0%} of the pairs may share "
            'a color here, so its bound is loose. Clique cuts, under "Cuts beyond the paper", help.'
        )
    return "The pair model has not closed the gap: on this many vertices, each LP is slow."


def _switch_to_auto(session: Session) -> None:
    session.set_options(method=FASTEST)
    session.of(SolveState).solve(resume=True)
    st.session_state.sidebar_is_stale = True
