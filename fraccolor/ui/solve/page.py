"""The main area of the Solve page, top to bottom."""

import streamlit as st

from fraccolor.figures.progress import is_short, progress_chart
from fraccolor.solving.result import Result
from fraccolor.ui import components
from fraccolor.ui.controls import bound
from fraccolor.ui.presenting import Presenting
from fraccolor.ui.shell import PAGES
from fraccolor.ui.sidebar.upload_state import UploadState
from fraccolor.ui.solve import certificate, painting, proof_walk, status, what_if
from fraccolor.ui.solve.canvas import canvas
from fraccolor.ui.solve.details import details
from fraccolor.ui.solve.editor import Editor
from fraccolor.ui.solve.keyboard import rule_list
from fraccolor.ui.solve.reach import reach_slider
from fraccolor.ui.solve.replay import Replay
from fraccolor.ui.solve.state import SolveState
from fraccolor.ui.state.session import Session
from fraccolor.ui.text import say

_AXES = {True: "By step", False: "By time"}


def main_area(session: Session) -> None:
    state = session.of(SolveState)
    if st.session_state.pop("sidebar_is_stale", False):
        st.rerun()
    state.solve_if_edited()
    attempt, painted = session.attempt, state.painted
    running = bool(attempt and attempt.running)
    result = attempt.result if attempt and painted is None else None
    replay = state.replay_of(attempt if result else None)
    step, is_due = replay.step, painted is None and certificate.is_due(attempt)

    with st.container():
        if painted is None:
            _headline(session, status.sentence(session, result, step), running)
            mark = status.key_figures(session, result, step)
            if not is_due:
                with mark.container():
                    certificate.mark(session)
            status.remarks(session, result)
            status.remarks_on_the_problem(session, result)
            _last_edit(session)
            painting.own_coloring(session)
            shows_proof = state.question == "proof"
            highlight = (proof_walk.step_row if shows_proof else what_if.answer)(session)
        else:
            highlight = painting.clashes(session.work.problem, painted)
            _headline(session, painting.hand_verdict(session, painted), running)
            painting.hand_figures(session.work.problem, painted)

    colors = attempt.colors(-1 if step is None else step) if attempt else session.recalled_colors
    colors = session.work.problem.color_names.shown(colors) if painted is None else painted
    canvas(session, colors, highlight)
    with st.container():
        reach_slider(session)
        rule_list(session)
    _chart(state, result, running)
    components.keys(session.of(Presenting).on, lambda by: state.replay.move(by))
    details(session, result, colors)
    if attempt and is_due:  # only now, when the answer is on its way to the browser
        attempt.certify(in_background=True)
        with mark.container():
            certificate.mark(session)


def _headline(session: Session, sentence: str, running: bool) -> None:
    state = session.of(SolveState)

    def solve() -> None:
        st.session_state.sidebar_is_stale = state.is_painting
        state.question = None if state.question == "proof" else state.question
        state.is_painting, session.of(Editor).change = False, None
        state.solve()

    with st.container(horizontal=True, vertical_alignment="center"):
        waits = session.of(UploadState).is_asking
        st.button("Solve", type="primary", width=90, on_click=solve, disabled=waits)
        st.button(
            "Stop",
            width=80,
            disabled=not (running or (session.attempt and session.attempt.is_certifying)),
            on_click=session.attempt.stop if session.attempt else None,
        )
        with st.container(key="sentence"):
            say(sentence, "status")
        attempt = session.attempt
        if (
            attempt
            and attempt.result
            and attempt.options.facts.keeps_tree
            and not (state.editing or attempt.problem.limits.capacity)
        ):
            with st.container(width="content"):
                st.page_link(PAGES["Tree"], label="See its tree", query_params={"watch": "run"})


def _last_edit(session: Session) -> None:
    """While drawing, the line is always there, so that the canvas never moves under the pointer."""
    change = status.change_sentence(session)
    if session.message:
        say(session.message, "error")
    elif session.of(SolveState).solves_edits:
        say(f"{change} {status.editing_sentence(session)}".strip(), "insight")
    elif change:
        say(change, "insight")


def _chart(state: SolveState, result: Result | None, running: bool) -> None:
    history, seconds = (result.history, result.seconds) if result else ((), 0)
    by_step = not running and is_short(seconds) if state.by_step is None else state.by_step
    shown = None if state.replay.step is None else state.replay.step + 1
    components.chart(
        progress_chart(history, seconds, shown, by_step and bool(history)), "progress", 185
    )
    with st.container(horizontal=True, vertical_alignment="center", key="replay"):
        if state.replay.length > 1:
            _replay_controls(state.replay)
        if history:
            bound(
                st.segmented_control,
                "The chart's axis",
                by_step,
                lambda chosen: setattr(state, "by_step", chosen),
                options=list(_AXES),
                format_func=_AXES.get,
                required=True,
                label_visibility="collapsed",
            )


def _replay_controls(replay: Replay) -> None:
    """The slider counts steps from 1."""
    if replay.playing:
        st.button("Pause", width=80, on_click=replay.move, args=(0,))
    else:
        st.button("Replay" if replay.step is None else "Play", width=80, on_click=replay.play)
    st.button("Back", disabled=replay.position == 0, on_click=replay.move, args=(-1,))
    st.button("Next", disabled=replay.step is None, on_click=replay.move, args=(1,))
    bound(
        st.slider,
        f"Step of run {replay.serial}",
        replay.position + 1,
        lambda step: replay.go(step - 1),
        min_value=1,
        max_value=replay.length,
        label_visibility="collapsed",
    )
