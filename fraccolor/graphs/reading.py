"""The table of file formats, and the way from a file to a graph."""

import os
from collections.abc import Callable, Iterable
from dataclasses import dataclass, replace
from pathlib import Path, PurePath
from typing import IO

import networkx as nx

from fraccolor.errors import AmbiguousError, InputError
from fraccolor.graphs.draft import Draft
from fraccolor.graphs.formats import (
    cytoscape,
    dimacs,
    dot,
    foreign,
    gexf,
    gml,
    graph6,
    graphml,
    itc_exam,
    matrix_market,
    node_link,
    pajek,
    tgf,
)
from fraccolor.graphs.formats.table_file import Table
from fraccolor.graphs.formats.tables import workbook
from fraccolor.graphs.formats.tables.choices import Choice, flags_of, format_of
from fraccolor.graphs.formats.tables.kinds import KINDS
from fraccolor.graphs.formats.tables.reading import Reading
from fraccolor.graphs.limits import MOST_BYTES
from fraccolor.graphs.source import Source


@dataclass(frozen=True)
class Format:
    title: str
    read: Callable[[Source], Draft]
    recognizes: Callable[[Source], bool]
    suffixes: tuple[str, ...] = ()


# In the order in which they are tried. What none of them recognizes is a table.
FORMATS = {
    "dimacs-binary": Format("Binary DIMACS", dimacs.read_binary, dimacs.recognizes_binary, (".b",)),
    "graphml": Format("GraphML", graphml.read, graphml.recognizes, (".graphml",)),
    "gexf": Format("GEXF", gexf.read, gexf.recognizes, (".gexf",)),
    "cytoscape": Format("Cytoscape JSON", cytoscape.read, cytoscape.recognizes, (".cyjs",)),
    "json": Format("Node-link JSON", node_link.read, node_link.recognizes),
    "dot": Format("DOT", dot.read, dot.recognizes, (".dot", ".gv")),
    "gml": Format("GML", gml.read, gml.recognizes, (".gml",)),
    "dimacs": Format("DIMACS", dimacs.read, dimacs.recognizes, (".col", ".clq", ".dimacs")),
    "pajek": Format("Pajek", pajek.read, pajek.recognizes, (".net", ".paj")),
    "mtx": Format("Matrix Market", matrix_market.read, matrix_market.recognizes, (".mtx",)),
    "graph6": Format("graph6 or sparse6", graph6.read, graph6.recognizes, (".g6", ".s6")),
    "itc": Format("ITC exam timetable", itc_exam.read, itc_exam.recognizes, (".exam",)),
    "tgf": Format("Trivial Graph Format", tgf.read, tgf.recognizes, (".tgf",)),
}
TITLES = {
    **{name: kind.title for name, kind in KINDS.items()},
    "edges-header": "Each row is an edge, below a header",
    "edges-counted": "Each row is an edge, below a row of counts",
    **{name: format.title for name, format in FORMATS.items()},
}
_ANY_TABLE = ("table", "csv", "tsv", "txt", "xlsx", "yaml")
_ALIASES = {
    "col": "dimacs", "edgelist": "edges", "adjlist": "adjacency", "sparse6": "graph6",
    "g6": "graph6", "s6": "graph6", "net": "pajek",
}  # fmt: skip


def read_graph(
    path: str | os.PathLike[str] | IO[bytes] | IO[str],
    format: str | None = None,
    columns: Iterable[str | int] | None = None,
) -> nx.Graph:
    """Read a graph file. Vertex names are text, as typed.

    Args:
        path: A path, which may start with ``~``, or an open file.
        format: Such as "dimacs", "edges" or "membership". By default it is detected.
        columns: A table's columns, by their headings or by numbers from 1.

    ``graph.graph["notices"]`` names whatever was dropped or merged, and ``graph.graph["format"]``
    says how the file was read. Raises `FraccolorError` for a file that cannot be read safely.
    """
    name = str(getattr(path, "name", ""))
    try:
        if isinstance(path, str | os.PathLike):
            name = os.path.expanduser(path)  # noqa: PTH111 (Path's raises for a file "~draft.csv")
            with Path(name).open("rb") as file:
                data = file.read(MOST_BYTES + 1)
        else:
            given = path.read(MOST_BYTES + 1)
            data = given.encode() if isinstance(given, str) else given
    except (OSError, ValueError) as error:
        cause = getattr(error, "strerror", None) or error
        raise InputError(f"Cannot open {name or 'the file'}: {cause}.") from error
    return parse_graph(data, Path(name).name, format, columns)


def parse_graph(
    data: bytes,
    name: str = "",
    format: str | None = None,
    columns: Iterable[str | int] | None = None,
) -> nx.Graph:
    """A rival reading that is too close is refused, and a less close one is named in a notice."""
    file = GraphFile(data, name, Choice(format, _checked(columns)))
    if file.table is None:
        return file.graph()
    verdict = file.table.verdict
    if verdict.complaint:
        flags = f" To read it as a table anyway: {flags_of(verdict.best)}" if verdict.best else ""
        raise InputError(verdict.complaint + flags)
    assert verdict.best
    if verdict.is_open:
        choices = [verdict.best, *verdict.rivals]
        raise AmbiguousError(
            f"The table is ambiguous. Choose how to read it: {_offered(choices)}",
            tuple(map(format_of, choices)),
        )
    graph = file.graph()
    if verdict.rivals:
        graph.graph["notices"].append(
            f'It was read as "{_title(verdict.best)}". It could also be: {_offered(verdict.rivals)}'
        )
    return graph


class GraphFile:
    """A file whose format is known. If that is a table, `table` has the verdict on its readings."""

    def __init__(self, data: bytes, name: str, choice: Choice) -> None:
        self._source, self._name = Source(data, name), PurePath(name).name
        given = choice.format and _ALIASES.get(choice.format.lower(), choice.format.lower())
        self.format = given or _detected(self._source)
        if self.format == "json" and not node_link.recognizes(self._source):
            self.format = _detected(self._source)
            self._source.suffix = ".json"
        if self.format not in (*TITLES, *_ANY_TABLE):
            raise InputError(f'There is no format "{given}". Use one of {", ".join(TITLES)}.')
        if self.format in FORMATS and choice.columns:
            raise InputError(f"Only a table has columns, and this is {TITLES[self.format]}.")
        self.table: Table | None = None
        if self.format not in FORMATS:
            kind = None if self.format in _ANY_TABLE else self.format
            self.table = Table(self._source, replace(choice, format=kind))

    def graph(self) -> nx.Graph:
        format = self.format
        if self.table is None:
            draft = FORMATS[format].read(self._source)
        elif best := self.table.verdict.best:
            format, draft = format_of(best), self.table.draft(best)
        else:
            raise InputError(self.table.verdict.complaint)
        draft.notices[:0] = self._source.notices
        graph = draft.finish()
        graph.graph.update(name=self._name, format=format)
        return graph


def _checked(columns: Iterable[str | int] | None) -> tuple[str | int, ...] | None:
    if columns is None:
        return None
    given = tuple(columns) if isinstance(columns, Iterable) and not isinstance(columns, str) else ()
    if not given or len(set(map(str, given))) < len(given):
        raise InputError("The columns must be a list of different headings, or of numbers from 1.")
    return given


def _offered(readings: list[Reading]) -> str:
    ways = {flags_of(reading): _title(reading) for reading in readings}
    return "; or ".join(f"{title} ({flags})" for flags, title in ways.items()) + "."


def _title(reading: Reading) -> str:
    title = TITLES[format_of(reading)]
    return title[0].lower() + title[1:]


def _detected(source: Source) -> str:
    if workbook.is_workbook(source):
        return "table"
    if source.data.startswith(b"\xd0\xcf\x11\xe0"):
        raise InputError("This is an old .xls or a locked workbook. Save it as xlsx or CSV.")
    for name, format in FORMATS.items():
        if format.recognizes(source):
            return name
    foreign.refuse_if_known(source)
    # The named format's reader can then say what is wrong with the file, and where.
    for name, format in FORMATS.items():
        if source.suffix in format.suffixes and source.head:
            return name
    return "table"
