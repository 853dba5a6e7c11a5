"""The table of file formats, and the way from a file to a graph."""

import os
from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path, PurePath

import networkx as nx

from fraccolor.errors import AmbiguousError, InputError
from fraccolor.graphs.draft import Draft
from fraccolor.graphs.formats import (
    dimacs,
    dot,
    gexf,
    gml,
    graph6,
    graphml,
    matrix_market,
    node_link,
    pajek,
    tgf,
)
from fraccolor.graphs.formats.tables import layouts, lists, matrix, membership, workbook
from fraccolor.graphs.formats.tables.table import Table
from fraccolor.graphs.limits import MOST_BYTES
from fraccolor.graphs.source import Source


@dataclass(frozen=True)
class Format:
    title: str
    read: Callable[[Source], Draft]
    recognizes: Callable[[Source], bool]
    suffixes: tuple[str, ...] = ()


@dataclass(frozen=True)
class Layout:
    title: str
    read: Callable[[Table], Draft]


# In the order in which they are tried. What none of them recognizes is a table.
FORMATS = {
    "dimacs-binary": Format("Binary DIMACS", dimacs.read_binary, dimacs.recognizes_binary, (".b",)),
    "graphml": Format("GraphML", graphml.read, graphml.recognizes, (".graphml",)),
    "gexf": Format("GEXF", gexf.read, gexf.recognizes, (".gexf",)),
    "json": Format("Node-link JSON", node_link.read, node_link.recognizes, (".json",)),
    "dot": Format("DOT", dot.read, dot.recognizes, (".dot", ".gv")),
    "gml": Format("GML", gml.read, gml.recognizes, (".gml",)),
    "dimacs": Format("DIMACS", dimacs.read, dimacs.recognizes, (".col", ".clq", ".dimacs")),
    "pajek": Format("Pajek", pajek.read, pajek.recognizes, (".net", ".paj")),
    "mtx": Format("Matrix Market", matrix_market.read, matrix_market.recognizes, (".mtx",)),
    "graph6": Format("graph6 or sparse6", graph6.read, graph6.recognizes, (".g6", ".s6")),
    "tgf": Format("Trivial Graph Format", tgf.read, tgf.recognizes, (".tgf",)),
}
LAYOUTS = {
    "edges": Layout("Edge list", lists.read_edges),
    "edges-header": Layout("Edge list below a header row", lists.read_edges_below_header),
    "edges-counted": Layout("Edge list below a row of counts", lists.read_counted_edges),
    "adjacency": Layout("Adjacency list", lists.read_adjacency),
    "sif": Layout("Vertex, kind of link, neighbors", lists.read_interactions),
    "matrix": Layout("Adjacency matrix", matrix.read),
    "membership": Layout("Membership table, member first", membership.read_named),
    "stu": Layout("Membership table, one unnamed member a line", membership.read_lines),
    "rosters": Layout("Membership table, item first", membership.read_rosters),
    "ticks": Layout("Grid of ticks, a vertex for each column", membership.read_ticks),
    "ticks-rows": Layout("Grid of ticks, a vertex for each row", membership.read_tick_rows),
}
TITLES = {name: entry.title for table in (LAYOUTS, FORMATS) for name, entry in table.items()}
_ANY_TABLE = ("table", "csv", "tsv", "txt", "xlsx")
_ALIASES = {
    "col": "dimacs", "edgelist": "edges", "adjlist": "adjacency", "sparse6": "graph6",
    "g6": "graph6", "s6": "graph6", "net": "pajek",
}  # fmt: skip


def read_graph(path: str | os.PathLike[str], format: str | None = None) -> nx.Graph:
    """Read a graph file. Vertex names are text, as typed.

    ``graph.graph["notices"]`` names whatever was dropped or merged, and ``graph.graph["format"]``
    says how the file was read. Raises `FraccolorError` for a file that cannot be read safely.
    """
    try:
        with Path(path).open("rb") as file:
            data = file.read(MOST_BYTES + 1)
    except OSError as error:
        raise InputError(f"Cannot open {os.fspath(path)}: {error.strerror}.") from error
    return parse_graph(data, Path(path).name, format)


def parse_graph(data: bytes, name: str = "", format: str | None = None) -> nx.Graph:
    source = Source(data, name)
    format = _ALIASES.get(format.lower(), format.lower()) if format else _detected(source)
    if format in FORMATS:
        draft = FORMATS[format].read(source)
    elif format in LAYOUTS or format in _ANY_TABLE:
        format, draft = _read_table(Table(source), format)
    else:
        raise InputError(f'There is no format "{format}". Use one of {", ".join(TITLES)}.')
    draft.notices[:0] = source.notices
    graph = draft.finish()
    graph.graph.update(name=PurePath(name).name, format=format)
    return graph


def _detected(source: Source) -> str:
    if workbook.is_workbook(source):
        return "table"
    if source.data.startswith(b"\xd0\xcf\x11\xe0"):
        raise InputError("This is an old .xls or a locked workbook. Save it as xlsx or CSV.")
    for name, format in FORMATS.items():
        if format.recognizes(source):
            return name
    # The named format's reader can then say what is wrong with the file, and where.
    for name, format in FORMATS.items():
        if source.suffix in format.suffixes and source.head:
            return name
    if (
        source.head[:9]
        .lower()
        .startswith(("<?xml", "<!doctype", "<html", "<svg", "%pdf", "{\\rtf"))
    ):
        raise InputError("Line 1: this is a document, or XML that is neither GraphML nor GEXF.")
    return "table"


def _read_table(table: Table, layout: str) -> tuple[str, Draft]:
    doubts = []
    if layout in _ANY_TABLE:
        layout, *rivals = layouts.likely_layouts(table)
        if rivals:
            choices = (layout, *rivals)
            ways = " or ".join(f"{TITLES[name].lower()} (format {name})" for name in choices)
            raise AmbiguousError(f"The table is ambiguous. Choose how to read it: {ways}.", choices)
        doubts = layouts.doubts(table, layout)
    draft = LAYOUTS[layout].read(table)
    table.note_skipped(draft)
    draft.notices += doubts
    return layout, draft
