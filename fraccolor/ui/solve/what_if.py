"""The buttons that ask about the optimum, and the place where their answers show."""

from typing import Any

import streamlit as st

from fraccolor.ui.controls import bound
from fraccolor.ui.solve.answers import Highlight, reply_to
from fraccolor.ui.solve.state import SolveState
from fraccolor.ui.state.session import Session
from fraccolor.ui.text import say

_QUESTIONS = {
    "why": ("Why not fewer colors?", "Mark a part of the graph that needs as many colors."),
    "edges": ("Which edges matter?", "Mark the edges whose removal saves a color."),
    "seats": ("How many seats would save a color?", "Find the smallest capacity that does."),
}


def question_button(session: Session, question: str) -> None:
    state, (label, help) = session.of(SolveState), _QUESTIONS[question]

    def ask() -> None:
        state.question = None if state.question == question else question
        state.is_painting = False

    kind: Any = "primary" if state.question == question else "secondary"
    st.button(label, help=help, type=kind, width="stretch", on_click=ask)


def question_controls(session: Session) -> None:
    state = session.of(SolveState)

    def try_it(on: bool) -> None:
        state.question, state.is_painting = None, on

    question_button(session, "why")
    question_button(session, "edges")
    bound(
        st.toggle,
        "Try it yourself",
        state.is_painting,
        try_it,
        help="Color the vertices by hand, and compare with the optimum.",
        disabled=not session.work.editable,
    )


def answer(session: Session) -> Highlight:
    """Write the answer to the open question, and give what to mark."""
    state = session.of(SolveState)
    if state.question is None:
        return Highlight()
    reply = reply_to(session, state.question)
    with st.container(horizontal=True, vertical_alignment="center", wrap=False):
        if reply.task and reply.task.running:
            progress = reply.task.now.progress
            st.progress(progress.share or 0.0, progress.activity)
        elif reply.task and reply.task.now.error:
            say(reply.task.trouble, "error")
        if reply.words:
            say(reply.words, "insight")
    return reply.highlight
