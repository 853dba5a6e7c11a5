"""The dialog in which a user says how to read a file, and sees what comes of it."""

from collections.abc import Callable
from dataclasses import replace
from functools import partial
from typing import Any

import streamlit as st

from fraccolor.figures import svg
from fraccolor.figures.scene import graph_scene
from fraccolor.graphs.choice import DATE_ORDERS, Choice, column_name
from fraccolor.graphs.detection import FORMATS
from fraccolor.graphs.formats import backdrop_tables
from fraccolor.graphs.formats.tables.cells import SEPARATORS
from fraccolor.graphs.formats.tables.grid import MOST_TOP_ROWS
from fraccolor.graphs.formats.tables.kinds import KINDS
from fraccolor.graphs.reading import TITLES
from fraccolor.ui import panes
from fraccolor.ui.controls import bound
from fraccolor.ui.sidebar.offer_titles import offer_titles
from fraccolor.ui.sidebar.upload_state import UploadState
from fraccolor.ui.state.files import Opened
from fraccolor.ui.text import grid, picture, say
from fraccolor.wording import counted

_MOST_DRAWN = 250
_MOST_LISTED_COLUMNS = 40


def reading_dialog(state: UploadState) -> None:
    @st.dialog("How should this file be read?", width="large", on_dismiss=state.dismiss)
    def dialog() -> None:
        opened = state.opened
        rows, controls = st.columns([5, 6], gap="medium")
        with controls:
            _offers(state, opened)
            _controls(state, opened)
        with rows:
            say(state.name, "heading")
            grid(opened.rows, opened.choice.header_row or 0, opened.choice.columns or ())
            _outcome(opened)
        if controls.button("Open this graph", type="primary", disabled=opened.work is None):
            state.accept()
            st.rerun()

    dialog()


def _offers(state: UploadState, opened: Opened) -> None:
    choices = [offer.in_full for offer in state.offers]
    if choices[1:]:
        bound(
            st.radio,
            "The file does not say, and more than one reading fits",
            next((i for i, c in enumerate(choices) if c in (opened.choice, state.choice)), None),
            lambda i: setattr(state, "choice", choices[i]),
            options=range(len(choices)),
            format_func=offer_titles(state.offers).__getitem__,
            captions=[_counts(offer.vertices, offer.edges) for offer in state.offers],
        )
    elif choices and not opened.is_certain:
        say("The file does not say how to read it, so this is a guess.", "insight")


def _counts(vertices: int, edges: int) -> str:
    return f"{counted(vertices, 'vertex', 'vertices')} and {counted(edges, 'edge')}"


def _controls(state: UploadState, opened: Opened) -> None:
    """A change keeps what was settled before it, and leaves the rest to the evidence."""
    now = opened.choice

    header_row = now.header_row or state.choice.header_row

    def choose(
        label: str, value: Any, options: Any, change: Callable[[Any], Choice], show: Any = str
    ) -> None:
        value = value if value in options else None
        bound(
            st.selectbox, label, value, lambda new: setattr(state, "choice", change(new)),
            options=list(options), format_func=show,
        )  # fmt: skip

    with st.container(horizontal=True):
        if len(opened.sheets) > 1:
            choose(
                "Sheet" if opened.rows else "Layer",
                now.sheet,
                opened.sheets,
                lambda sheet: Choice(sheet=sheet),
            )
        if now.separator in SEPARATORS:
            choose(
                "Separator",
                now.separator,
                SEPARATORS,
                lambda s: Choice(separator=s),
                SEPARATORS.get,
            )
        if opened.rows and not opened.is_parsed:
            rows = range(min(MOST_TOP_ROWS + 1, len(opened.rows)))
            kept = replace(now, exactly=None, columns=state.choice.columns)
            choose(
                "Header row", now.header_row, rows, lambda row: replace(kept, header_row=row),
                lambda row: f"Row {row}" if row else "None",
            )  # fmt: skip
    choose(
        "Kind of table" if opened.rows else "Read as",
        now.format,
        [*KINDS, *backdrop_tables.TITLES, *FORMATS],
        lambda kind: (
            Choice(kind)
            if kind in FORMATS
            else Choice(kind, None, now.sheet, now.separator, header_row, date_order=now.date_order)
        ),
        TITLES.get,
    )
    if now.date_order or opened.needs_a_date_order:
        choose(
            "Dates are written",
            now.date_order,
            DATE_ORDERS,
            lambda order: replace(now, date_order=order),
            DATE_ORDERS.get,
        )
    if opened.rows and now.format in KINDS and KINDS[now.format].columns_are:
        _columns(state, opened)
    elif opened.headings and not opened.rows:
        named_by = (now.columns or [None])[0]
        choose(
            "Take the names from",
            named_by,
            opened.headings,
            lambda key: replace(now, columns=(key,)),
        )
    elif now.format in backdrop_tables.TITLES:
        _backdrop_columns(state, opened)


def _backdrop_columns(state: UploadState, opened: Opened) -> None:
    now = opened.choice
    are_masts = now.format in backdrop_tables.MASTS
    wanted = "the two coordinates" if are_masts else "any days or dates, then start and end"
    numbers = list(range(1, len(opened.headings[:_MOST_LISTED_COLUMNS]) + 1))
    bound(
        st.multiselect,
        f"Columns: perhaps a name, then {wanted}",
        [i for i in now.columns or () if i in numbers],
        lambda new: setattr(state, "choice", replace(now, columns=tuple(new) or None)),
        options=numbers,
        format_func=partial(_column_title, opened.headings),
    )
    if are_masts:
        bound(
            st.number_input,
            "They clash within, in meters for latitude and longitude",
            now.within,
            lambda new: setattr(state, "choice", replace(now, within=new)),
            min_value=0.0,
            format="%g",
        )


def _columns(state: UploadState, opened: Opened) -> None:
    now, kind = opened.choice, KINDS[opened.choice.format or ""]
    used, keys = now.columns or (), now.exactly[1] if now.exactly else bool(kind.key_is)
    key, others = list(used[:keys]), list(used[keys:])
    if len(opened.headings) > _MOST_LISTED_COLUMNS:
        return

    def use(key: list[Any], others: list[Any]) -> None:
        state.choice = replace(now, columns=(*key, *others), exactly=None)

    listed: dict[str, Any] = {
        "options": list(range(1, len(opened.headings) + 1)),
        "format_func": partial(_column_title, opened.headings),
    }
    key, others = ([i for i in some if i in listed["options"]] for some in (key, others))
    with st.container(horizontal=True):
        if kind.key_is:
            first = next(iter(key), None)
            bound(
                st.selectbox,
                kind.key_is,
                first,
                lambda new: use([new], [i for i in others if i != new] or key),
                **listed,
            )
        if now.format == "edges":
            second = next(iter(others), None)
            bound(st.selectbox, kind.columns_are, second, lambda new: use(key[:1], [new]), **listed)
        else:
            bound(st.multiselect, kind.columns_are, others, lambda new: use(key[:1], new), **listed)


def _column_title(headings: list[str], number: int) -> str:
    """Name a column by its heading. One that lacks a heading of its own gets its number."""
    short = [heading[:30] for heading in headings]
    name = column_name(short, number - 1)
    return name if isinstance(name, str) else f"Column {number}: {short[number - 1]}".rstrip(": ")


def _outcome(opened: Opened) -> None:
    if opened.work is None:
        say(opened.trouble, "error")
        return
    problem = opened.work.problem
    say(_counts(len(problem.graph), problem.edge_count), "heading")
    if reading := problem.graph.graph.get("reading"):
        say(reading, "reading")
    if notices := problem.graph.graph.get("notices"):
        say(" ".join(notices), "notices")
    if opened.work.backdrop and len(problem.graph) <= _MOST_DRAWN:
        picture(svg.picture(panes.backdrop_picture(opened.work, {})), "The file as it was read")
    elif 0 < len(problem.graph) <= _MOST_DRAWN and problem.edge_count <= 10 * _MOST_DRAWN:
        scene = graph_scene(problem.graph, opened.work.positions, {})
        picture(svg.picture(scene), "The graph as it was read")
