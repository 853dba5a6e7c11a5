"""The slider below masts. The answer follows it."""

import streamlit as st

from fraccolor.graphs.backdrops.masts import usual_distance
from fraccolor.ui.controls import bound
from fraccolor.ui.solve.editor import Editor
from fraccolor.ui.solve.state import SolveState
from fraccolor.ui.state.session import Session


def reach_slider(session: Session) -> None:
    backdrop = session.work.backdrop
    if not backdrop or backdrop["kind"] != "masts":
        return

    def change(within: float) -> None:
        session.of(Editor).edit("reach", within=within)
        session.of(SolveState).followed = session.work.problem

    usual = session.memo("reach", (backdrop["points"],), lambda: usual_distance(backdrop))
    label = "Masts clash within" + ", in meters" * backdrop["is_geographic"]
    most, step = max(3 * usual, float(backdrop["within"])), float(f"{usual / 40:.1g}")
    bound(
        st.slider,
        label,
        float(backdrop["within"]),
        change,
        min_value=0.0,
        max_value=most,
        step=step,
        format="%g",
    )
