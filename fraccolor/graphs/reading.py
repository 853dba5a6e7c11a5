"""The way from a file to a graph."""

import os
import re
from collections.abc import Iterable
from dataclasses import replace
from functools import cached_property
from itertools import islice
from pathlib import Path, PurePath
from typing import IO, Any

import networkx as nx

from fraccolor.errors import AmbiguousError, InputError
from fraccolor.graphs.choice import MOST_OFFERS, Choice, Offer, flags_of
from fraccolor.graphs.detection import FORMATS, detected
from fraccolor.graphs.draft import Draft, quoted
from fraccolor.graphs.formats import (
    backdrop_tables,
    node_link,
)
from fraccolor.graphs.formats.table_file import Table
from fraccolor.graphs.formats.tables.choices import format_of
from fraccolor.graphs.formats.tables.kinds import KINDS
from fraccolor.graphs.formats.tables.verdict import Verdict
from fraccolor.graphs.limits import MOST_BYTES
from fraccolor.graphs.source import Source
from fraccolor.graphs.weights import exact

TITLES = {
    **{name: kind.title for name, kind in KINDS.items()},
    "edges-header": "Each row is an edge, below a header",
    "edges-counted": "Each row is an edge, below a row of counts",
    **backdrop_tables.TITLES,
    **{name: format.title for name, format in FORMATS.items()},
}
GUESS = "The reading is a guess"  # how its notice starts
_SEPARATORS = {
    "tab": "\t",
    "\\t": "\t",
    "space": " ",
    "arrow": "--",
    "comma": ",",
    "semicolon": ";",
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
    *,
    sheet: str | None = None,
    separator: str | None = None,
    header: int | None = None,
    within: float | None = None,
) -> nx.Graph:
    """Read a graph file. Vertex names are text, as typed.

    Args:
        path: A path, which may start with ``~``, or an open file.
        format: Such as "dimacs", "edges" or "membership". By default it is detected.
        columns: A table's columns, by their headings or by numbers from 1. For a map, the
            property that names its regions.
        sheet: A workbook's sheet, a map's layer, or the key that holds the graph in JSON.
        separator: One character, or "tab", "space" or "arrow".
        header: The row that names the columns, or 0 for none. Rows count from 1, without empty
            ones and comments.
        within: For masts, the distance: in meters for latitude and longitude.

    ``graph.graph["notices"]`` names whatever was dropped or merged, ``graph.graph["format"]`` says
    how the file was read, and ``graph.graph["certain"]`` is False if that was a guess. Raises
    `FraccolorError` for a file that cannot be read safely.
    """
    return parse_graph(*read_bytes(path), format, columns, sheet, separator, header, within)


def read_bytes(path: str | os.PathLike[str] | IO[bytes] | IO[str]) -> tuple[bytes, str]:
    """With the file's name."""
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
    return data, Path(name).name


def parse_graph(
    data: bytes,
    name: str = "",
    format: str | None = None,
    columns: Iterable[str | int] | None = None,
    sheet: str | None = None,
    separator: str | None = None,
    header: int | None = None,
    within: float | None = None,
) -> nx.Graph:
    """A guess opens with a notice, unless another reading is as good."""
    if header is not None and (type(header) is not int or header < 0):
        raise InputError(f"The header is a row's number, or 0 for none, and not {header!r:.40}.")
    sheet = None if sheet is None else str(sheet)
    choice = Choice(format, _checked(columns), sheet, _separator(separator), header)
    within = None if within is None else float(exact(within, "The distance"))
    file = GraphFile(data, name, replace(choice, within=within))
    if verdict := file.verdict:
        if verdict.complaint:
            flags = [f" To read it anyway: {flags_of(offer.choice)}" for offer in file.offers()]
            raise InputError(verdict.complaint + "".join(flags[:1]))
        if verdict.is_open:
            offers = file.offers()
            raise AmbiguousError(
                f"The file is ambiguous. Choose how to read it:{_lines(offers)}",
                tuple(offer.format for offer in offers),
            )
    graph = file.graph()
    if not graph.graph["certain"]:
        graph.graph["notices"].append(_guess(graph, file.offers()))
    return graph


class GraphFile:
    """A file whose format is known. A table has a `verdict`, unless it is read as a backdrop."""

    def __init__(self, data: bytes, name: str, choice: Choice) -> None:
        self._source, self._name = Source(data, name), PurePath(name).name
        given = choice.format and _ALIASES.get(choice.format.lower(), choice.format.lower())
        self.format = given or detected(self._source)
        if self.format == "json" and not node_link.recognizes(self._source):
            self.format = detected(self._source)
            self._source.suffix = ".json"
        if self.format not in (*TITLES, *_ANY_TABLE):
            raise InputError(f'There is no format "{given}". Use one of {", ".join(TITLES)}.')
        if self.format in _ANY_TABLE and choice.within is not None:
            self.format = "points"
        takes = FORMATS[self.format].takes if self.format in FORMATS else ()
        if choice.within is not None and self.format != "points" and "within" not in takes:
            raise InputError(
                f"Only masts and maps take a distance, and this is {_title(self.format)}."
            )
        self.table: Table | None = None
        self.verdict: Verdict | None = None
        self._choice, self._is_certain = choice, True
        if self.format in FORMATS:
            allowed: dict[str, Any] = dict.fromkeys(("format", *FORMATS[self.format].takes))
            if (unfit := replace(choice, **allowed)) != Choice():
                what = "columns" if unfit.columns else "sheets, a separator or a header"
                raise InputError(f"Only a table has {what}, and this is {TITLES[self.format]}.")
        elif self.format in backdrop_tables.TITLES:
            self.table = Table(self._source, Choice(None, None, choice.sheet, choice.separator))
        else:
            kind = None if self.format in _ANY_TABLE else self.format
            self.table = Table(self._source, replace(choice, format=kind))
            is_a_timeline, self._is_certain = backdrop_tables.is_a_timeline(self.table, choice)
            if is_a_timeline and not kind:
                self.format = "intervals"
            else:
                self.verdict = self.table.verdict

    @cached_property
    def draft(self) -> Draft:
        if self.table is None:
            format = FORMATS[self.format]
            return format.read(self._source, *[self._choice] * bool(format.takes))
        if self.verdict is None:
            return backdrop_tables.read(self.table, replace(self._choice, format=self.format))
        if self.verdict.best is None:
            raise InputError(self.verdict.complaint)
        return self.table.draft(self.verdict.best)

    def graph(self) -> nx.Graph:
        format, certain, draft = self.format, self._is_certain, self.draft
        if self.table and self.verdict and self.verdict.best:
            format, certain = format_of(self.verdict.best), bool(self.table.certain_by(draft))
        certain = certain and not draft.account.doubts
        draft.notices[:0] = [*draft.account.doubts, *self._source.notices]
        graph = draft.finish()
        graph.graph.update(
            name=self._name, format=format, certain=certain, reading=draft.account.reading
        )
        return graph

    def offers(self) -> list[Offer]:
        """Up to four, the winner among them."""
        if self.table is None:
            account = self.draft.account
            own = replace(account.confirmed_by or self._choice, format=self.format)
            winner = Offer(own, own, len(self.draft.index), self.draft.edge_count, True)
            return [winner, *account.offers][:MOST_OFFERS]
        others = list(
            backdrop_tables.offers(self.table, self._source, replace(self._choice, format=None))
        )
        found = self.table.offers()
        found = (
            [o for o, is_likely in others if is_likely]
            + found
            + [o for o, is_likely in others if not is_likely]
        )
        if self.verdict is None:
            found = [replace(offer, is_the_winner=offer.format == self.format) for offer in found]
            found.sort(key=lambda offer: not offer.is_the_winner)
        kept = sorted(found, key=lambda offer: not offer.is_the_winner)[:MOST_OFFERS]
        return [offer for offer in found if offer in kept]


def _checked(columns: Iterable[str | int] | None) -> tuple[str | int, ...] | None:
    if columns is None:
        return None
    given = tuple(columns) if isinstance(columns, Iterable) and not isinstance(columns, str) else ()
    if not given or len(set(map(str, given))) < len(given):
        raise InputError("The columns must be a list of different headings, or of numbers from 1.")
    return given


def _separator(given: str | None) -> str | None:
    separator = _SEPARATORS.get(str(given).lower(), given)
    if (
        given is None
        or separator == "--"
        or (isinstance(separator, str) and re.fullmatch(r'[^"\r\n]', separator))
    ):
        return separator
    raise InputError(
        f'A separator is one character, "tab", "space" or "arrow", and not {given!r:.40}.'
    )


def _guess(graph: nx.Graph, offers: list[Offer]) -> str:
    edges = [f"{quoted(u)} – {quoted(v)}" for u, v in islice(graph.edges, 3)]
    held = f"edges such as {', '.join(edges)}" if edges else "no edges"
    own = [f" To confirm it: {flags_of(offer.choice)}" for offer in offers if offer.is_the_winner]
    others = [offer for offer in offers if not offer.is_the_winner]
    return (
        f'{GUESS}: "{_title(graph.graph["format"])}", with {held}.{"".join(own)}'
        + f"\nIt could also be:{_lines(others)}" * bool(others)
    )


def _lines(offers: list[Offer]) -> str:
    return "".join(
        f"\n  {_title(o.format)}: {o.vertices:,} vertices, {o.edges:,} edges ({flags_of(o.choice)})"
        + (";" if o is not offers[-1] else ".")
        for o in offers
    )


def _title(format: str) -> str:
    return TITLES[format][0].lower() + TITLES[format][1:]
