"""A graph from a file or from pasted text, with a look at how it was read."""

from dataclasses import dataclass
from itertools import islice

import streamlit as st

from fraccolor.errors import AmbiguousError, InputError
from fraccolor.graphs.reading import TITLES, parse_graph
from fraccolor.graphs.source import Source
from fraccolor.ui.controls import bound
from fraccolor.ui.state import storage
from fraccolor.ui.state.session import Session
from fraccolor.ui.state.work import Problem, Work
from fraccolor.ui.text import say, table

_PREVIEW_LINES = 8


@dataclass
class Upload:
    name: str
    data: bytes
    format: str | None = None
    choices: tuple[str, ...] = ()  # the likely formats, if the file is ambiguous
    problem: Problem | None = None


def upload_controls(session: Session) -> None:
    st.file_uploader(
        "Graph file or saved work",
        help="DIMACS, CSV, xlsx, GraphML, GEXF, GML, DOT, Pajek, Matrix Market, graph6 or JSON.",
        max_upload_size=53,  # in millions of bytes, just past the readers' own limit
        key="file",
        on_change=_file_changed,
        args=(session,),
    )
    upload: Upload | None = st.session_state.get("upload")
    with st.container(horizontal=True, gap="xsmall"):
        with st.popover("Paste text"), st.form("paste", border=False):
            st.text_area("Graph as text", placeholder="A B\nB C\nC A", key="pasted", height=180)
            st.form_submit_button("Read text", on_click=_text_pasted, args=(session,))
        if upload:
            with st.popover("Preview"):
                _preview(upload)
    if upload:
        _reading(session, upload)


def _file_changed(session: Session) -> None:
    """A file is read once. The browser can repeat it just after the uploader leaves the page."""
    file = st.session_state.get("file")
    if file and file.file_id != st.session_state.get("file-read"):
        st.session_state["file-read"] = file.file_id
        _read(session, Upload(file.name, file.getvalue()))


def _text_pasted(session: Session) -> None:
    _read(session, Upload("Pasted text", st.session_state.pasted.encode(errors="replace")))


def _read(session: Session, upload: Upload) -> None:
    """A refusal leaves the current graph and its result as they were."""
    st.session_state.upload = upload
    try:
        if upload.format is None and storage.is_saved_work(upload.data):
            st.session_state.upload = None
            work, session.settings = storage.from_file(upload.data)
        else:
            graph = parse_graph(upload.data, upload.name, upload.format)
            work, upload.format = Work.of(graph), graph.graph["format"]
    except AmbiguousError as error:
        upload.choices = error.formats
        session.message = (
            f"{upload.name} can be read in more than one way. Choose one in the sidebar."
        )
    except InputError as error:
        session.message = f"{upload.name} was not opened. {error}"
    else:
        upload.problem = work.problem
        session.open(work)


def _reading(session: Session, upload: Upload) -> None:
    def read_as(format: str) -> None:
        _read(session, Upload(upload.name, upload.data, format))

    for format in upload.choices:
        st.button(TITLES[format], on_click=read_as, args=(format,), type="primary", width="stretch")
    bound(
        st.selectbox,
        "Read as",
        upload.format,
        read_as,
        options=list(TITLES),
        format_func=TITLES.__getitem__,
        placeholder="Choose a format",
        help="How the file was understood. Choose another way if the graph looks wrong.",
    )


def _preview(upload: Upload) -> None:
    try:
        lines = Source(upload.data[:4000]).text.split("\n")[:_PREVIEW_LINES]
    except InputError:
        say("The file is not plain text.")
    else:
        say("The file begins:")
        st.code("\n".join(line[:70] for line in lines), language=None)
    if upload.problem:
        say(f"It was read as {len(upload.problem.graph):,} vertices, beginning with these edges:")
        edges = islice(upload.problem.graph.edges, _PREVIEW_LINES)
        table([{"From": u, "To": v} for u, v in edges])
