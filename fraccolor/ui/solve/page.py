"""The main area of the Solve page, top to bottom."""

import streamlit as st

from fraccolor.figures.charts import progress_chart
from fraccolor.solving.result import Result
from fraccolor.ui import components
from fraccolor.ui.solve import status, what_if
from fraccolor.ui.solve.canvas import canvas
from fraccolor.ui.solve.details import details
from fraccolor.ui.solve.keyboard import rule_list
from fraccolor.ui.state.session import Session
from fraccolor.ui.text import say


def main_area(session: Session) -> None:
    if st.session_state.pop("sidebar_is_stale", False):
        st.rerun()
    session.solve_if_edited()
    attempt, painted = session.attempt, session.painted
    running = bool(attempt and attempt.running)
    result = attempt.result() if attempt and painted is None else None
    step = None if running else _replay_step(session, result)

    with st.container():
        if painted is None:
            _headline(session, status.sentence(session, result, step), running)
            status.key_figures(session, result, step)
            status.remarks(session, result)
            _last_edit(session)
            highlight = what_if.answer(session)
        else:
            highlight = what_if.clashes(session.work.problem, painted)
            _headline(
                session, what_if.hand_verdict(session, painted, len(highlight.edges)), running
            )
            what_if.hand_figures(session.work.problem, painted, len(highlight.edges))

    shown = -1 if step is None else step
    colors = painted if painted is not None else attempt.colors(shown) if attempt and result else {}
    canvas(session, colors, highlight)
    with st.container():
        rule_list(session)
    history, seconds = (result.history, result.seconds) if result else ((), 0)
    components.chart(
        progress_chart(history, seconds, None if step is None else step + 1), "progress", 185
    )
    with st.container():
        if result and not running:
            _replay_controls(session, result)
    details(session, result, colors)


def _headline(session: Session, sentence: str, running: bool) -> None:
    def solve() -> None:
        st.session_state.sidebar_is_stale = session.painted is not None
        session.painted = session.change = None
        session.solve()

    with st.container(horizontal=True, vertical_alignment="center"):
        st.button("Solve", type="primary", width=90, on_click=solve)
        st.button("Stop", width=80, disabled=not running, on_click=session.stop)
        with st.container(key="sentence"):
            say(sentence, "status")


def _last_edit(session: Session) -> None:
    """While drawing, the line is always there, so that the canvas never moves under the pointer."""
    change = status.change_sentence(session)
    if session.message:
        say(session.message, "error")
    elif session.solves_edits:
        say(f'{change} Solving as you edit, with "Fastest proof".'.strip(), "insight")
    elif change:
        say(change, "insight")


def _replay_key(session: Session) -> str:
    return f"replay-{session.attempt.serial if session.attempt else 0}"


def _replay_step(session: Session, result: Result | None) -> int | None:
    """The event on show, or None for the final state."""
    steps = len(result.history) if result else 0
    step = st.session_state.get(_replay_key(session), steps)
    return step - 1 if step < steps else None


def _replay_controls(session: Session, result: Result) -> None:
    steps, key = len(result.history), _replay_key(session)
    if steps < 2:
        return

    def go(step: int) -> None:
        st.session_state[key] = step

    step = st.session_state.setdefault(key, steps)
    with st.container(horizontal=True, vertical_alignment="center", key="replay"):
        st.button("Replay", help="Go back to the start of the run.", on_click=go, args=(1,))
        st.button("Back", disabled=step == 1, on_click=go, args=(step - 1,))
        st.button("Next", disabled=step == steps, on_click=go, args=(step + 1,))
        st.slider("Step of the run", 1, steps, key=key, label_visibility="collapsed")
