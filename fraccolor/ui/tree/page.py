"""The Tree page: which of its two modes is on, and its part of the address."""

import streamlit as st

from fraccolor.solving.pair_search.position import MOST_VERTICES
from fraccolor.ui.controls import bound
from fraccolor.ui.state.session import Session
from fraccolor.ui.text import say
from fraccolor.ui.tree import moves_link
from fraccolor.ui.tree.by_hand import by_hand
from fraccolor.ui.tree.state import TreeState
from fraccolor.ui.tree.watching import watching

_MODES = {False: "By hand", True: "Watch a run"}


def mode_control(session: Session) -> None:
    state = session.of(TreeState)
    if st.query_params.pop("watch", None):
        state.watching = True
    linked = st.query_params.get("moves")
    if linked and not state.has_read_the_address and state.fits:
        state.open_link(linked)
    state.has_read_the_address = True
    bound(
        st.segmented_control,
        "Mode",
        state.watching or not state.fits,
        lambda on: setattr(state, "watching", on),
        options=list(_MODES),
        format_func=_MODES.get,
        required=True,
        disabled=not state.fits,
        label_visibility="collapsed",
        width="stretch",
    )
    if not state.fits and session.work.problem.graph:
        say(
            f"This graph is too large to work by hand: that stops at {MOST_VERTICES} vertices.",
            "notice",
        )


def main_area(session: Session) -> None:
    state = session.of(TreeState)
    if state.watching or not state.fits:
        watching(state)
    else:
        state.begin_if_needed()
        if state.position:
            by_hand(state, state.position)
        else:
            say(state.trouble or "Solving the root's LP…", "status")
    session.address["moves"] = state.moves_text or ""
    if len(session.address["moves"]) > moves_link.MOST_CHARACTERS:
        session.address["moves"] = ""
        say("These are too many moves for a link, so the address holds only the graph.", "notice")
