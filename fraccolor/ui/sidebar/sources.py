"""The sidebar's choice of graph: a sample, a generator, a file, or the canvas."""

from collections.abc import Callable
from dataclasses import replace
from functools import partial

import networkx as nx
import streamlit as st

from fraccolor.graphs.samples import samples
from fraccolor.ui import address
from fraccolor.ui.controls import bound
from fraccolor.ui.sidebar.generate import generator_controls
from fraccolor.ui.sidebar.opening import open_graph
from fraccolor.ui.sidebar.upload import upload_controls
from fraccolor.ui.state import storage
from fraccolor.ui.state.session import Session
from fraccolor.ui.state.work import MOST_EDITED_VERTICES, Work
from fraccolor.ui.text import say
from fraccolor.wording import counted


def graph_source(session: Session, on_choice: Callable[[], None] | None = None) -> None:
    """Choosing a kind of source changes nothing. Only choosing a graph from it does.

    A page that can draw gives ``on_choice``, which is called at each choice.
    """
    can_draw = on_choice is not None
    sources = {"Sample": _sample, "Generate": generator_controls, "Upload": upload_controls}
    if can_draw:
        sources["Draw"] = _draw
    drawing = can_draw and session.settings.drawing
    chosen = "Draw" if drawing else st.session_state.get("source", "Sample")

    def choose(source: str) -> None:
        if can_draw:
            session.settings = replace(session.settings, drawing=source == "Draw")
        if on_choice:
            on_choice()
        if source != "Draw":
            st.session_state.source = source

    bound(
        st.segmented_control,
        "Graph source",
        chosen,
        choose,
        options=list(sources),
        required=True,
        label_visibility="collapsed",
        width="stretch",
    )
    sources[chosen](session)
    if notices := session.work.problem.graph.graph.get("notices"):
        say(" ".join(notices), "notices")
    _way_back(session)


def describe(session: Session) -> str:
    problem = session.work.problem
    vertices = counted(len(problem.graph), "vertex", "vertices")
    return f"{problem.title}: {vertices}, {counted(problem.edge_count, 'edge')}"


def sample_on_show(work: Work) -> str | None:
    """Name the sample that this work is, or was edited from.

    An old link can hold a title that has since passed to another graph, so the size counts too.
    """
    for name, sample in samples().items():
        if sample.title == work.problem.title:
            is_that_graph = work.drawn or sample.vertex_count == len(work.problem.graph)
            return name if is_that_graph else None
    return None


def _sample(session: Session) -> None:
    problem = session.work.problem
    bound(
        st.selectbox,
        "Sample graph",
        sample_on_show(session.work),
        lambda name: open_graph(session, samples()[name].graph) if name else None,
        options=list(samples()),
        format_func=lambda name: samples()[name].title,
        placeholder="Choose a sample",
        label_visibility="collapsed",
    )
    if lesson := problem.graph.graph.get("lesson"):
        if problem.rules:
            lesson = f"Without your rules: {lesson}"
        elif session.work.drawn:  # a changed limit may have made it untrue
            lesson = f"As the sample comes: {lesson}"
        say(lesson)


def _draw(session: Session) -> None:
    if not session.work.editable:
        say(f"The canvas edits graphs of up to {MOST_EDITED_VERTICES} vertices.", "notice")
    st.button("New drawing", on_click=open_graph, args=(session, partial(nx.Graph, name="Drawing")))

    def change(on: bool) -> None:
        session.settings = replace(session.settings, solve_as_i_edit=on)

    bound(
        st.toggle,
        "Solve as I edit",
        session.settings.solve_as_i_edit,
        change,
        help="Each change starts a new solve from the last coloring, with the settings below. "
        'After a second, "Fastest proof" takes over.',
    )


def _way_back(session: Session) -> None:
    if session.shelf:
        st.button(
            "Back to your drawing",
            icon=":material/undo:",
            help="Bring back the last graph that you edited.",
            on_click=lambda: session.open(session.shelf[-1]),
        )
    if address.lacks_the_backdrop(session):
        say('The link holds the graph, but not its shapes. "Save work" holds both.')
    if not address.is_kept(session):
        say("This graph is too large to keep, so a reload would lose it.", "notice")
        save_button(session, "sidebar-save")


def save_button(session: Session, key: str) -> None:
    st.download_button(
        "Save work",
        lambda: storage.to_file(session.work, session.settings),
        "fraccolor-work.json",
        "application/json",
        key=key,
        help="Graph, positions, rules and settings in one file. Open it again under Upload.",
        on_click="ignore",
    )
