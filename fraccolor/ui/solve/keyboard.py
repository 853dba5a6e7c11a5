"""Every edit of the canvas, by keyboard: the edge table, the vertex form and the list of rules."""

import pandas as pd
import streamlit as st

from fraccolor.solving.sentences import capitalized
from fraccolor.ui.solve.editor import Editor
from fraccolor.ui.state.session import Session
from fraccolor.ui.state.work import MOST_EDITED_VERTICES
from fraccolor.ui.text import say


def rule_list(session: Session) -> bool:
    """Show all that bears on the answer, each with the edit that takes it away.

    Tell whether there is any. A puzzle's givens stand in its picture.
    """
    problem, limits = session.work.problem, session.work.problem.limits
    rules: list[tuple[str, dict[str, object]]] = []
    if limits.capacity:
        edit: dict[str, object] = {
            "kind": "limit",
            "words": "Dropping the capacity",
            "capacity": None,
        }
        rules.append((capitalized(problem.capacity_in_words), edit))
    if limits.balance:
        edit = {"kind": "limit", "words": "", "balance": False}
        rules.append((capitalized(problem.balance_in_words), edit))
    for (u, v), words in problem.rules:
        rules.append((words, {"kind": "rule", "u": u, "v": v, "rule": "none"}))
    for (v, color), words in problem.color_rules[len(limits.fixed) * bool(limits.names) :]:
        rules.append((words, {"kind": "name_a_color", "v": v, "color": color, "way": "none"}))
    if not rules:
        return False
    with st.container(horizontal=True, vertical_alignment="center", gap="xsmall"):
        for i, (words, edit) in enumerate(rules):
            _removable(session, i, words, edit)
    return True


def _removable(session: Session, place: int, words: str, edit: dict[str, object]) -> None:
    """Show a rule with its button, which stays beside it when the line breaks."""
    with st.container(
        horizontal=True, vertical_alignment="center", gap="xsmall", width="content", wrap=False
    ):
        with st.container(width="content"):
            say(words, "insight")
        key, on_click = f"drop-rule-{place}", session.of(Editor).edit
        if st.button("Remove", key=key, type="tertiary", on_click=on_click, kwargs=edit):
            st.rerun()  # the sidebar shows the limits too


def keyboard_edits(session: Session) -> None:
    if not session.work.editable:
        say(f"Graphs of up to {MOST_EDITED_VERTICES} vertices can be edited here.")
        _pair_form(session)
        return
    left, right = st.columns(2, gap="medium")
    with left:
        _edge_table(session)
    with right:
        _pair_form(session)
        _vertex_form(session)


def _edge_table(session: Session) -> None:
    problem = session.work.problem
    rows = [
        *problem.graph.edges,
        *((name, "") for name in problem.graph if not problem.graph[name]),
    ]
    say("One edge a row. A new name makes a new vertex, and a row may hold one name alone.")
    with st.form("edge-table", border=False):
        edited = st.data_editor(
            pd.DataFrame(rows, columns=["From", "To"], dtype="string"),
            num_rows="dynamic",
            hide_index=True,
            height=280,
            key=f"edges-{hash(tuple(rows))}",
        )
        if st.form_submit_button("Apply table"):
            session.of(Editor).edit(
                "table", rows=list(edited.fillna("").itertuples(index=False, name=None))
            )
            st.rerun()


def _pair_form(session: Session) -> None:
    graph, names = session.work.problem.graph, session.work.problem.names
    with st.container(horizontal=True):
        u = st.selectbox("First vertex", names, key="pair-u")
        v = st.selectbox("Second vertex", names, index=1 if len(names) > 1 else 0, key="pair-v")
    joined = graph.has_edge(u, v)
    edits: dict[str, dict[str, object]] = {
        "Remove edge" if joined else "Add edge": {"kind": "edge", "present": not joined},
        "Must share a color": {"kind": "rule", "rule": "same"},
        "Must differ": {"kind": "rule", "rule": "apart"},
    }
    with st.container(horizontal=True, gap="xsmall"):
        for label, edit in edits.items():
            off = u == v or (edit["kind"] == "edge" and not session.work.editable)
            st.button(
                label,
                disabled=off,
                on_click=session.of(Editor).edit,
                kwargs={**edit, "u": u, "v": v},
            )


def _vertex_form(session: Session) -> None:
    editor = session.of(Editor)
    state = st.session_state
    with st.form("vertex", border=False, clear_on_submit=True):
        st.text_input(
            "New name", help="For the first vertex above, or for a new one.", key="new-name"
        )
        with st.container(horizontal=True, gap="xsmall"):
            graph = session.work.problem.graph
            st.form_submit_button(
                "Add vertex", on_click=lambda: editor.edit("append", name=state["new-name"])
            )
            st.form_submit_button(
                "Rename first vertex",
                disabled=not graph,
                on_click=lambda: editor.edit("rename", name=state["pair-u"], to=state["new-name"]),
            )
            st.form_submit_button(
                "Delete first vertex",
                disabled=not graph,
                on_click=lambda: editor.edit("delete", name=state["pair-u"]),
            )
