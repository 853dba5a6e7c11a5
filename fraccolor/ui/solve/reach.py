"""The slider below masts, and below a map with gaps between its regions. The answer follows it."""

import math

import streamlit as st

from fraccolor.graphs.backdrops.masts import usual_distance
from fraccolor.ui.controls import bound
from fraccolor.ui.solve.editor import Editor
from fraccolor.ui.solve.state import SolveState
from fraccolor.ui.state.session import Session


def reach_slider(session: Session) -> bool:
    """Show the slider for the distance if the graph was made with one, and tell whether it was."""
    backdrop = session.work.backdrop or {}
    if backdrop.get("kind") == "masts":
        usual = session.memo("reach", (backdrop["points"],), lambda: usual_distance(backdrop))
        label = "Masts clash within"
        is_in_meters = backdrop["is_geographic"]
        most = max(3 * usual, float(backdrop["within"]))
        step = usual / 40
    elif backdrop.get("kind") == "map" and backdrop.get("gaps"):
        label = "Join regions within"
        is_in_meters = backdrop["is_in_meters"]
        most = float(backdrop["reach"])
        step = 10 ** math.floor(math.log10(most / 100))
    else:
        return False

    def change(within: float) -> None:
        session.of(Editor).edit("reach", within=within)
        session.of(SolveState).followed = session.work.problem
        st.session_state.sidebar_is_stale = True  # It shows the reading and its notices.

    with st.container(key="reach"):
        bound(
            st.slider,
            f"{label}, in meters" if is_in_meters else label,
            float(backdrop["within"]),
            change,
            min_value=0.0,
            max_value=most,
            step=float(f"{step:.1g}"),
            format="%g",
        )
    return True
