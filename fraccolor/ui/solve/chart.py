"""The chart below the Solve page's pictures, and the controls of its replay."""

from functools import partial

import streamlit as st

from fraccolor.figures.progress import RunBefore, is_short, progress_chart
from fraccolor.ui import components
from fraccolor.ui.controls import bound
from fraccolor.ui.solve import cuts_toggle
from fraccolor.ui.solve.idea import the_idea
from fraccolor.ui.solve.replay import Replay
from fraccolor.ui.solve.state import SolveState
from fraccolor.ui.state.attempt import Attempt
from fraccolor.ui.state.session import Session

_AXES = {True: "By step", False: "By time"}
_HEIGHT = 190
_MIN_HEIGHT = 110
_ROW_HEIGHT = 50
_TOOLBAR_HEIGHT = 24  # the part of it that the pictures do not give up


def chart(session: Session, attempt: Attempt | None, rows_above: int) -> None:
    """Draw the run, or say the paper's idea until there is one.

    The chart gives up room for the ``rows_above`` it, so that its controls stay on the screen.
    """
    height = _HEIGHT - _ROW_HEIGHT * rows_above
    if session.of(SolveState).editing:
        height -= _TOOLBAR_HEIGHT
    height = max(height, _MIN_HEIGHT)
    with st.container(key="chart"):
        if attempt and attempt.result:
            _run(session, attempt, height)
        else:
            # It is there unseen, so that the browser has plotly.js ready for the first run.
            components.chart(progress_chart((), 0), "progress", height)
            the_idea()


def _run(session: Session, attempt: Attempt, height: int) -> None:
    state = session.of(SolveState)
    result = attempt.result
    assert result
    by_step = state.by_step
    if by_step is None:
        by_step = not attempt.running and is_short(result.seconds)
    shown = None if state.replay.step is None else state.replay.step + 1
    figure = progress_chart(result.history, result.seconds, shown, by_step, run_before(session))
    # Someone who is editing wants each answer at once, and a long run has been seen live.
    is_worth_playing = attempt.first_coloring is None and is_short(result.seconds)
    if is_worth_playing and by_step and shown is None and not attempt.running:
        figure["playback"] = {"run": f"{session.owner}-{attempt.serial}"}
    components.chart(figure, "progress", height)

    with st.container(horizontal=True, vertical_alignment="center", key="replay"):
        if state.replay.length > 1:
            _replay_controls(state.replay)
        bound(
            st.segmented_control,
            "The chart's axis",
            by_step,
            partial(setattr, state, "by_step"),
            options=list(_AXES),
            format_func=_AXES.get,
            required=True,
            label_visibility="collapsed",
        )


def run_before(session: Session) -> RunBefore | None:
    """Give the last run with other settings, which the chart keeps as a pale line."""
    shown = session.attempt
    if shown is None:
        return None
    for attempt in reversed(session.attempts):
        if attempt.result and attempt.options != shown.options:
            name = "The run before"
            if attempt is cuts_toggle.counterpart(session):
                name = "With the cuts" if attempt.options.cuts else "Without the cuts"
            return RunBefore(name, attempt.result.history, attempt.result.seconds)
    return None


def _replay_controls(replay: Replay) -> None:
    """Show the buttons and the slider, which counts steps from 1."""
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
