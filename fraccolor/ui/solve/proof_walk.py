"""The walk through a certificate's proof: one step's words, and its pictures."""

from itertools import combinations

import streamlit as st

from fraccolor.ui.solve import certificate
from fraccolor.ui.solve.answers import Highlight
from fraccolor.ui.solve.state import SolveState
from fraccolor.ui.state.session import Session
from fraccolor.ui.text import say

_MOST_MARKED = 120


def is_open(session: Session) -> bool:
    """Tell whether a proof is being walked through."""
    return session.of(SolveState).question == "proof" and certificate.own(session) is not None


def pictures(session: Session) -> list[str]:
    """Give the panes that take the place of the answer's. With none, the answer's stay."""
    return []


def step_row(session: Session) -> Highlight:
    """The claim, and then one step at a time."""
    state, checked = session.of(SolveState), certificate.own(session)
    if checked is None:
        return Highlight()
    steps, names = checked.outline.steps, session.work.problem.names
    place = min(state.proof_step, len(steps))
    words = f"{checked.verdict.reason} The proof has {certificate.size(checked)}."
    if place:
        words = f"{place} of {checked.outline.counts.total():,}. {steps[place - 1].words}"
    with st.container(horizontal=True, vertical_alignment="center", gap="xsmall", wrap=False):
        for label, to in (("Back", place - 1), ("Next step", place + 1)):
            is_off = not 0 <= to <= len(steps)
            go = state, "proof_step", to
            st.button(label, key=f"proof-{label}", disabled=is_off, on_click=setattr, args=go)
        say(words, "insight")
        with st.popover("Download"):
            certificate.downloads(session, "beside")
    if not place or len((step := steps[place - 1]).vertices) > _MOST_MARKED:
        return Highlight()
    marked = tuple(dict.fromkeys(names[v] for v in step.vertices if v < len(names)))
    if step.kind in ("branch", "clique"):
        return Highlight(marked, tuple(combinations(marked, 2)))
    return Highlight(marked, tuple(session.work.problem.graph.subgraph(marked).edges))
