"""The "Present" switch: no sidebar, larger text and lines, and steps by the arrow keys."""

from functools import partial

import streamlit as st

from fraccolor.ui.controls import bound
from fraccolor.ui.state.session import PageState, Session


class Presenting(PageState):
    on = with_sidebar = False


def switch(session: Session) -> None:
    """style.css enlarges the page when it finds the key "presenting"."""
    state = session.of(Presenting)
    if state.on:
        with st.container(key=None if state.with_sidebar else "no-sidebar", width="content"):
            bound(st.toggle, "Sidebar", state.with_sidebar, partial(setattr, state, "with_sidebar"))
    with st.container(key="presenting" if state.on else "not-presenting", width="content"):
        help = "Enlarge the page. The arrow keys then step through a replay or the lesson."
        bound(st.toggle, "Present", state.on, partial(setattr, state, "on"), help=help)
