"""The sidebar's folded line: a capacity, weights, even classes, and named colors."""

import csv
import io

import streamlit as st

from fraccolor.graphs.weights import shown
from fraccolor.ui.controls import bound
from fraccolor.ui.solve.editor import Editor
from fraccolor.ui.solve.what_if import question_button
from fraccolor.ui.state.session import Session
from fraccolor.ui.text import say

_BY = {None: "Count", "weight": "Weight"}


def limit_controls(session: Session) -> None:
    problem, edit = session.work.problem, session.of(Editor).edit
    limits, has_weights = (
        problem.limits,
        all("weight" in f for _, f in problem.graph.nodes(data=True)),
    )
    folded = st.expander("Limits", key="limits", on_change="rerun")
    if not folded.open:
        return
    with folded:
        with st.container(horizontal=True, wrap=False, vertical_alignment="bottom", gap="xsmall"):
            bound(
                st.text_input,
                "Capacity",
                shown(limits.capacity) if limits.capacity else "",
                lambda text: edit("limit", words="That capacity", capacity=text.strip() or None),
                placeholder="None",
                help="The most vertices in a class, or the most weight.",
            )
            bound(
                st.segmented_control,
                "A class's load",
                _BY[limits.weight],
                lambda by: edit(
                    "limit",
                    words=f"Going by {by.lower()}",
                    weight=None if by == "Count" else "weight",
                ),
                options=list(_BY.values()),
                required=True,
                disabled=not has_weights,
                label_visibility="collapsed",
            )
        bound(
            st.toggle,
            "Even out the classes",
            limits.balance,
            lambda on: edit("limit", words="", balance=on),
            help="With the fewest colors, make the largest class as small as it can be.",
        )
        with st.container(horizontal=True, gap="xsmall"):
            with st.popover("Weights", disabled=not problem.graph):
                _weights(session)
            with st.popover("Named colors", disabled=not problem.graph):
                _named_colors(session)
        if limits.capacity:
            question_button(session, "seats")


def _weights(session: Session) -> None:
    problem, edit, state = session.work.problem, session.of(Editor).edit, st.session_state
    csv.writer(text := io.StringIO(), lineterminator="\n").writerows(
        problem.graph.nodes(data="weight", default=1)
    )
    typed, table = (f"{what}-{hash(text.getvalue())}" for what in ("weights", "weights-file"))

    def take_the_table() -> None:
        if file := state.get(table):
            edit("weigh", data=file.getvalue(), name=file.name)

    with st.form("weights", border=False):
        st.text_area("A vertex and its weight, one a line", text.getvalue(), 220, key=typed)
        st.form_submit_button(
            "Use these weights",
            on_click=lambda: edit("weigh", data=state[typed].encode(errors="replace"), name=".csv"),
        )
    st.file_uploader("Or a table of names and numbers", key=table, on_change=take_the_table)


def _named_colors(session: Session) -> None:
    problem, state = session.work.problem, st.session_state

    def name(way: str) -> None:
        v, color = state["named-vertex"], state["named-color"]
        session.of(Editor).edit("name_a_color", v=v, color=color, way=way)

    with st.form("named-colors", border=False):
        st.selectbox("Vertex", problem.names, key="named-vertex")
        st.text_input("Color's name", placeholder="Mon", max_chars=60, key="named-color")
        with st.container(horizontal=True, gap="xsmall"):
            st.form_submit_button("Fix it to this color", on_click=name, args=("fixed",))
            st.form_submit_button("Bar it", on_click=name, args=("barred",))
    say("Every name counts as a color, used or not.")
