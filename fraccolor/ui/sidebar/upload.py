"""A graph from a file or from pasted text."""

import streamlit as st

from fraccolor.graphs.limits import MOST_BYTES
from fraccolor.ui.sidebar.reading_dialog import reading_dialog
from fraccolor.ui.sidebar.upload_state import UploadState
from fraccolor.ui.state.session import Session
from fraccolor.ui.text import say


def upload_controls(session: Session) -> None:
    state = session.of(UploadState)
    st.file_uploader(
        "Graph file or saved work",
        help="A table or a schedule (CSV, xlsx), a map (GeoJSON, TopoJSON, zipped shapefile, "
        "GeoPackage), a Sudoku, DIMACS, GraphML, GEXF, GML, DOT, JSON, YAML or model data.",
        max_upload_size=MOST_BYTES >> 20,
        key="file",
        on_change=_file_changed,
        args=(state,),
    )
    with st.container(horizontal=True, gap="xsmall"):
        with st.popover("Paste text", key=f"paste-{state.serial}"), st.form("paste", border=False):
            st.text_area("Graph as text", placeholder="A B\nB C\nC A", key="pasted", height=180)
            st.form_submit_button("Read text", on_click=_text_pasted, args=(state,))
        if state.data is not None:
            st.button("Read as…", on_click=state.reconsider)
    if state.is_new:
        with st.spinner("Reading the file…"):
            state.take_new_file()
    if reading := session.work.problem.graph.graph.get("reading"):
        say(reading, "reading")
    if state.is_asking:
        reading_dialog(state)


def _file_changed(state: UploadState) -> None:
    """A file is read once. The browser can repeat it just after the uploader leaves the page."""
    file = st.session_state.get("file")
    if file and file.file_id != state.file_id:
        state.file_id = file.file_id
        state.receive(file.name, file.getvalue())


def _text_pasted(state: UploadState) -> None:
    state.receive("Pasted text", st.session_state.pasted.encode(errors="replace"))
