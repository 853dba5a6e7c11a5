"""The main area of the Solve page, top to bottom."""

import time

import streamlit as st

from fraccolor.ui import components
from fraccolor.ui.presenting import Presenting
from fraccolor.ui.sidebar.upload_state import UploadState
from fraccolor.ui.solve import certificate, painting, proof_walk, remarks, status, what_if
from fraccolor.ui.solve.answers import Highlight
from fraccolor.ui.solve.canvas import canvas
from fraccolor.ui.solve.chart import chart
from fraccolor.ui.solve.details import details
from fraccolor.ui.solve.editor import Editor
from fraccolor.ui.solve.keyboard import rule_list
from fraccolor.ui.solve.reach import reach_slider
from fraccolor.ui.solve.remarks import Remark
from fraccolor.ui.solve.state import SolveState
from fraccolor.ui.state.session import Session
from fraccolor.ui.text import headline, say

# The browser shows nothing of what reaches it in one burst until it has built all of it. So a new
# verdict gets this head start on the pictures and the chart.
_SECONDS_FOR_THE_VERDICT = 0.04


def main_area(session: Session) -> None:
    """Draw the page. solve.css gives all that is above the pictures a fixed height."""
    state = session.of(SolveState)
    if st.session_state.pop("sidebar_is_stale", False):
        st.rerun()
    state.solve_if_edited()
    if state.painted is None:
        _solver_view(session)
    else:
        _view_by_hand(session, state.painted)


def _solver_view(session: Session) -> None:
    attempt = session.attempt
    result = attempt.result if attempt else None
    state = session.of(SolveState)
    step = state.replay_of(attempt).step
    if step is not None:
        state.close_the_proof()  # a replay needs the pictures
    is_due = certificate.is_due(attempt)

    with st.container(key="head"):
        is_outdated = bool(attempt and result and not attempt.running and session.is_outdated)
        _first_row(session, status.sentence(session, result, step), is_outdated)
        mark = status.key_figures(session, result, step)
        if not is_due:
            with mark.container():
                certificate.mark(session)
        with st.container(key="remark"):
            highlight, other_remarks = _above_the_pictures(session)
    if is_due:  # the optimum is shown for the first time
        time.sleep(_SECONDS_FOR_THE_VERDICT)

    colors = attempt.colors(-1 if step is None else step) if attempt else session.recalled_colors
    colors = session.work.problem.color_names.shown(colors)
    canvas(session, colors, highlight)
    chart(session, attempt, rows_above=_below_the_pictures(session, other_remarks))
    _arrow_keys(session)
    details(session, result, colors)
    if attempt and is_due:  # only now, when the answer is on its way to the browser
        attempt.certify(in_background=True)
        with mark.container():
            certificate.mark(session)


def _view_by_hand(session: Session, painted: dict[str, int]) -> None:
    """Show a person's own coloring, and nothing of the solver's."""
    problem = session.work.problem
    session.of(SolveState).replay_of(None)
    with st.container(key="head"):
        _first_row(session, painting.hand_verdict(session, painted))
        with st.container(horizontal=True, vertical_alignment="center", key="figures"):
            painting.hand_figures(problem, painted)
        with st.container(key="remark"):
            say("")  # the colors to paint with stand here
    canvas(session, painted, painting.clashes(problem, painted))
    chart(session, None, rows_above=_below_the_pictures(session, []))
    _arrow_keys(session)
    details(session, None, painted)


def _first_row(session: Session, sentence: str, is_outdated: bool = False) -> None:
    state = session.of(SolveState)
    attempt = session.attempt

    def solve() -> None:
        st.session_state.sidebar_is_stale = state.is_painting
        state.stop_painting()
        state.close_the_proof()
        session.of(Editor).change = None
        state.solve()

    with st.container(horizontal=True, vertical_alignment="center", key="first-row"):
        waits = session.of(UploadState).is_asking
        st.button("Solve", type="primary", width=90, on_click=solve, disabled=waits)
        st.button(
            "Stop",
            width=80,
            disabled=not (attempt and (attempt.running or attempt.is_certifying)),
            on_click=attempt.stop if attempt else None,
        )
        with st.container(key="sentence"):
            headline(sentence, is_outdated)


def _above_the_pictures(session: Session) -> tuple[Highlight, list[Remark]]:
    """Show the open question, or else the first remark. Give what to mark, and the others."""
    found = remarks.remarks(session)
    if proof_walk.is_open(session):
        proof_walk.step_row(session)
        return Highlight(), found
    if session.of(SolveState).question not in (None, "proof"):
        return what_if.answer(session), found
    fits = bool(found) and len(found[0].text) <= remarks.MAX_LETTERS_ABOVE
    first = found.pop(0) if fits else remarks.tip(session)
    first.show()
    return Highlight(), found


def _below_the_pictures(session: Session, other_remarks: list[Remark]) -> int:
    """Show the slider, the remarks and the rules that there are, and count their rows."""
    with st.container(key="below"):
        rows = int(reach_slider(session))
        for remark in other_remarks:
            remark.show()
        rows += len(other_remarks)
        rows += int(rule_list(session))
    return rows


def _arrow_keys(session: Session) -> None:
    """Let the arrow keys step through the open proof, or else through the replay."""

    def move(by: int) -> None:
        if proof_walk.is_open(session):
            proof_walk.move(session, by)
        else:
            session.of(SolveState).replay.move(by)

    components.keys(session.of(Presenting).on or proof_walk.is_open(session), move)
