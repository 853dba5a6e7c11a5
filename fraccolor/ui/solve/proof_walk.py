"""The walk through a certificate's proof: one step's words, and its pictures."""

import streamlit as st

from fraccolor.figures.proof_ground import Ground
from fraccolor.figures.proof_panes import argument_pane, graph_pane
from fraccolor.solving.certifying.checking import Checked
from fraccolor.ui import panes
from fraccolor.ui.solve import certificate
from fraccolor.ui.solve.editor import Editor
from fraccolor.ui.solve.state import SolveState
from fraccolor.ui.state.session import Session
from fraccolor.ui.text import say


def is_open(session: Session) -> bool:
    """Tell whether a proof is being walked through. Painting by hand puts it away."""
    state = session.of(SolveState)
    is_asked_for = state.question == "proof" and not state.is_painting
    return is_asked_for and certificate.own(session) is not None


def move(session: Session, by: int) -> None:
    """Go so many steps on, or back, but no further than the claim or the last step shown."""
    checked = certificate.own(session)
    if checked is not None:
        number = _number(session, checked) + by
        session.of(SolveState).proof_step = min(max(number, 0), len(checked.outline.steps))


def pictures(session: Session) -> list[str]:
    """Give the panes that take the place of the answer's while the walk is open."""
    checked = certificate.own(session)
    assert checked
    work = session.work
    number = _number(session, checked)
    shows_backdrop = bool(work.backdrop) and session.of(SolveState).shows_backdrop
    view = f"proof-{session.epoch}-{session.of(Editor).layouts}-{shows_backdrop}"

    def new_ground() -> Ground:
        return Ground(work.problem, work.positions, work.art({}) if shows_backdrop else None)

    def both_panes() -> list[str]:
        steps = checked.outline.steps
        ground = session.memo("proof ground", (work, shows_backdrop), new_ground)
        left = graph_pane(ground, steps[number - 1] if number else None, view)
        left = panes.with_backdrop_switch(left, work, shows_backdrop)
        return [left, argument_pane(steps, number, ground.names)]

    return session.memo("proof pictures", (work, checked, number, view), both_panes)


def step_row(session: Session) -> None:
    """Show the claim of the open walk, and then one step at a time."""
    checked = certificate.own(session)
    assert checked
    steps = checked.outline.steps
    number = _number(session, checked)
    words = f"{checked.verdict.reason} The proof has {certificate.size(checked)}."
    if number:
        words = f"Step {number} of {checked.outline.counts.total():,}: {steps[number - 1].words}"
    with st.container(horizontal=True, vertical_alignment="center", gap="xsmall", key="proof-row"):
        for label, by in (("Back", -1), ("Next step", 1)):
            is_off = not 0 <= number + by <= len(steps)
            st.button(
                label, key=f"proof-{label}", disabled=is_off, on_click=move, args=(session, by)
            )
        with st.container(key="proof-words"):
            say(words, "reading")
        with st.popover("Download"):
            certificate.downloads(session, "beside", checked)


def _number(session: Session, checked: Checked) -> int:
    """Give the number of the step on show, or 0 for the claim."""
    return min(session.of(SolveState).proof_step, len(checked.outline.steps))
