"""The "Present" switch: no sidebar, larger text and lines, and steps by the arrow keys."""

from collections.abc import Callable

import streamlit as st

from fraccolor.ui import components
from fraccolor.ui.controls import bound
from fraccolor.ui.state.session import PageState, Session

_KEY = "arrow-keys"


class Presenting(PageState):
    on = False
    acknowledged: tuple[str, int] = ("", 0)  # the last of a browser's presses that was applied


def switch(session: Session) -> None:
    """style.css enlarges the page when it finds the key "presenting"."""
    state = session.of(Presenting)
    with st.container(key="presenting" if state.on else "not-presenting", width="content"):
        bound(
            st.toggle,
            "Present",
            state.on,
            lambda on: setattr(state, "on", on),
            help="Hide the sidebar and enlarge the page. The arrow keys then step through a "
            "replay or the lesson.",
        )


def arrow_keys(session: Session, move: Callable[[int], None]) -> None:
    """While presenting, ``move`` gets 1 for each press forward and -1 for each press back."""
    state = session.of(Presenting)

    def receive() -> None:
        if outbox := st.session_state[_KEY].get("outbox"):
            for press in components.unread(outbox, state.acknowledged):
                state.acknowledged = outbox["client"], press["serial"]
                move(1 if press["by"] > 0 else -1)

    components.keys(_KEY, receive, state.on, state.acknowledged)
