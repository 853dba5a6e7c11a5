"""The Tree page: which of its two modes is on, and its part of the address."""

import streamlit as st

from fraccolor.exercises.making import LEVELS
from fraccolor.graphs.samples import samples
from fraccolor.solving.pair_search.position import MOST_VERTICES
from fraccolor.ui.controls import bound
from fraccolor.ui.sidebar import settings, sources
from fraccolor.ui.state.session import Session
from fraccolor.ui.state.work import Work
from fraccolor.ui.text import say
from fraccolor.ui.tree import moves_link
from fraccolor.ui.tree.by_hand import by_hand
from fraccolor.ui.tree.state import TreeState
from fraccolor.ui.tree.watching import watching

_MODES = {False: "By hand", True: "Watch a run"}


def sidebar(session: Session) -> None:
    state = session.of(TreeState)
    if st.query_params.pop("watch", None):
        state.watching = True
    linked = st.query_params.get("moves")
    if linked and not state.has_read_the_address and state.fits:
        state.open_link(linked)
    state.has_read_the_address = True
    if session.work.is_an_exercise:
        state.watching = False
        say(sources.describe(session), "heading")
        say(
            "Prove that no coloring beats the best one: branch and cut until no node is open. Then "
            "hand in the address of this page. The graph and the settings are fixed."
        )
        st.button(
            "Leave the exercise",
            on_click=session.open,
            args=(Work.of(samples()["dinner"].graph()),),
        )
    else:
        with st.container():
            sources.graph_source(session)
        settings.solver_settings(session, of_the_pair_model=True)
        _mode_control(state)
    with st.popover("New exercise", width="stretch", key=f"exercise-{session.epoch}"):
        for number, level in LEVELS.items():
            label = f"Level {number}: about {level.sizes[0]} vertices"
            st.button(label, width="stretch", on_click=state.new_exercise, args=(number,))


def _mode_control(state: TreeState) -> None:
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
    if not state.fits and state.session.work.problem.graph:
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
