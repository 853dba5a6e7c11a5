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
from fraccolor.graphs.account import spoken
from fraccolor.graphs.choice import DATE_ORDERS, MOST_OFFERS, Choice, Offer, flags_of
from fraccolor.graphs.detection import FORMATS, detected
from fraccolor.graphs.draft import Draft, quoted
from fraccolor.graphs.formats import (
    backdrop_tables,
    node_link,
)
from fraccolor.graphs.formats.schedules.date_order import DateOrderError
from fraccolor.graphs.formats.table_file import Table
from fraccolor.graphs.formats.tables.choices import format_of
from fraccolor.graphs.formats.tables.kinds import KINDS
from fraccolor.graphs.formats.tables.verdict import Verdict
from fraccolor.graphs.limits import MOST_BYTES
from fraccolor.graphs.source import Source
from fraccolor.graphs.weights import exact
from fraccolor.wording import counted

TITLES = {
    **{name: kind.title for name, kind in KINDS.items()},
    "edges-header": "Each row is an edge, below a header",
    "edges-counted": "Each row is an edge, below a row of counts",
    **backdrop_tables.TITLES,
    **{name: format.title for name, format in FORMATS.items()},
}
GUESS = "The reading is a guess"
ALTERNATIVES = "It could also be:"
LISTS = (GUESS, ALTERNATIVES)  # how the notices start that have a line for each offer
_MAX_HEADINGS = 6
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
    date_order: str | None = None,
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
        within: The distance within which masts or regions are joined: in meters on the earth, or
            else in the file's own units.
        date_order: "dmy" or "mdy", for a schedule with dates such as 03/04/2026.

    ``graph.graph["reading"]`` says in a sentence how the file was read, ``graph.graph["format"]``
    names its format, and ``graph.graph["certain"]`` is False if that was a guess.
    ``graph.graph["notices"]`` names whatever was dropped or merged. Raises `FraccolorError` for a
    file that cannot be read safely.
    """
    data, name = read_bytes(path)
    return parse_graph(data, name, format, columns, sheet, separator, header, within, date_order)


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
    date_order: str | None = None,
) -> nx.Graph:
    """A guess opens with a notice, unless another reading is as good."""
    if header is not None and (type(header) is not int or header < 0):
        raise InputError(f"The header is a row's number, or 0 for none, and not {header!r:.40}.")
    sheet = None if sheet is None else str(sheet)
    choice = Choice(format, _checked(columns), sheet, _separator(separator), header)
    within = None if within is None else float(exact(within, "The distance"))
    if date_order not in (None, *DATE_ORDERS):
        raise InputError(f'The order of a date is "dmy" or "mdy", and not {date_order!r:.40}.')
    file = GraphFile(data, name, replace(choice, within=within, date_order=date_order))
    if verdict := file.verdict:
        if verdict.complaint:
            flags = [f" To read it anyway: {flags_of(offer.choice)}" for offer in file.offers()]
            raise InputError(verdict.complaint + "".join(flags[:1]))
        if verdict.is_open:
            raise _question("The file is ambiguous.", file.offers())
    try:
        graph = file.graph()
    except DateOrderError as error:
        raise _question(str(error), file.offers()) from None
    if not graph.graph["certain"]:
        graph.graph["notices"].append(_guess(graph, file.offers()))
    elif others := [offer for offer in file.own_offers() if not offer.is_the_winner]:
        graph.graph["notices"].append(ALTERNATIVES + _lines(others))
    return graph


class GraphFile:
    """A file whose format is known. A table has a `verdict`, unless it is read as a backdrop."""

    def __init__(self, data: bytes, name: str, choice: Choice) -> None:
        self._source = Source(data, name)
        self._name = PurePath(name).name
        self.format = self._format_of(choice)
        is_named = _unaliased(choice.format) == self.format and self.format not in _ANY_TABLE
        self._choice = replace(choice, format=self.format if is_named else None)
        self.table: Table | None = None
        self.verdict: Verdict | None = None
        self._refuse_what_has_no_bearing()
        if self.format in backdrop_tables.TITLES:
            self.table = Table(self._source, Choice(None, None, choice.sheet, choice.separator))
        elif self.format not in FORMATS:
            self.table = Table(self._source, self._choice)
            backdrop = None if is_named else backdrop_tables.detected(self.table, self._choice)
            self.format = backdrop or self.format
            self.verdict = None if backdrop else self.table.verdict

    @cached_property
    def draft(self) -> Draft:
        """The file as it is read."""
        if self.table is None:
            format = FORMATS[self.format]
            choice = replace(self._choice, format=self.format)
            if format.takes:
                return format.read(self._source, choice)
            draft = format.read(self._source)
            if self._choice.format:  # which is all that there is to choose
                draft.account.settle()
            return draft
        if self.verdict is None:
            return backdrop_tables.read(self.table, self.format, self._choice)
        if self.verdict.best is None:
            raise InputError(self.verdict.complaint)
        return self.table.draft(self.verdict.best)

    def graph(self) -> nx.Graph:
        """Finish the graph. It is certain only if its reader's account leaves no doubt."""
        draft = self.draft
        account = draft.account
        format = self.format
        certain = not account.doubts
        if self.table and self.verdict and self.verdict.best:
            format = format_of(self.verdict.best)
            certain = certain and bool(self.table.certain_by(draft))
        graph = draft.finish()
        graph.graph["notices"][:0] = [*account.doubts, *account.settled, *self._source.notices]
        reading = account.reading or _as_listed(draft, format)
        graph.graph.update(name=self._name, format=format, certain=certain, reading=reading)
        return graph

    def own_offers(self) -> list[Offer]:
        """List the winner, and the other readings that its own reader knows of."""
        if self.verdict:
            return []
        if self.table:
            winner, *others = backdrop_tables.offers_in(self.draft)
        else:
            own = replace(self.draft.account.confirmed_by or self._choice, format=self.format)
            winner = Offer(own, own, len(self.draft.index), self.draft.edge_count)
            others = self.draft.account.offers
        return [replace(winner, is_the_winner=True), *others][:MOST_OFFERS]

    def offers(self) -> list[Offer]:
        """List up to four readings, with the winner among them if there is one."""
        if self.table is None:
            return self.own_offers()
        unnamed = replace(self._choice, format=None)
        if self.verdict is None:
            try:
                own = self.own_offers()
            except DateOrderError:
                return backdrop_tables.offers_of(self.table, self.format, self._choice)
            rivals = backdrop_tables.rivals_of(self.table, self.format, self._choice, self.draft)
            return [*own, *rivals][:MOST_OFFERS]
        backdrops = list(backdrop_tables.offers(self.table, self._source, unnamed))
        likely = [offer for offer, is_likely in backdrops if is_likely]
        unlikely = [offer for offer, is_likely in backdrops if not is_likely]
        found = [*likely[:2], *self.table.offers(), *unlikely]
        kept = sorted(found, key=lambda offer: not offer.is_the_winner)[:MOST_OFFERS]
        return [offer for offer in found if offer in kept]

    def _format_of(self, choice: Choice) -> str:
        given = _unaliased(choice.format)
        format = given or detected(self._source)
        if format == "json" and not node_link.recognizes(self._source):
            format = detected(self._source)
            self._source.suffix = ".json"
        if format not in (*TITLES, *_ANY_TABLE):
            raise InputError(f'There is no format "{given}". Use one of {", ".join(TITLES)}.')
        return "points" if format in _ANY_TABLE and choice.within is not None else format

    def _refuse_what_has_no_bearing(self) -> None:
        choice = self._choice
        takes = FORMATS[self.format].takes if self.format in FORMATS else ()
        takes_a_distance = self.format in backdrop_tables.MASTS or "within" in takes
        if choice.within is not None and not takes_a_distance:
            raise InputError(
                f"Only masts and maps take a distance, and this is {title_of(self.format)}."
            )
        if self.format not in FORMATS:
            return
        allowed: dict[str, Any] = dict.fromkeys(("format", *takes))
        if (unfit := replace(choice, **allowed)) != Choice():
            what = "columns" if unfit.columns else "sheets, a separator, a header or dates"
            raise InputError(f"Only a table has {what}, and this is {TITLES[self.format]}.")


def _unaliased(format: str | None) -> str | None:
    return format and _ALIASES.get(format.lower(), format.lower())


def _as_listed(draft: Draft, format: str) -> str:
    """Say back a file whose format leaves nothing to be worked out."""
    vertices = counted(len(draft.index), "vertex", "vertices")
    edges = counted(draft.edge_count, "edge")
    return f"{vertices} and {edges}, read as {TITLES[format]}. {draft.example()}"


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


def _question(finding: str, offers: list[Offer]) -> AmbiguousError:
    formats = tuple(offer.format for offer in offers)
    return AmbiguousError(f"{finding} Choose how to read it:{_lines(offers)}", formats)


def _guess(graph: nx.Graph, offers: list[Offer]) -> str:
    edges = [f"{quoted(u)} – {quoted(v)}" for u, v in islice(graph.edges, 3)]
    held = f"edges such as {', '.join(edges)}" if edges else "no edges"
    notice = f'{GUESS}: "{title_of(graph.graph["format"])}", with {held}.'
    for offer in offers:
        if offer.is_the_winner:
            notice += f" To confirm it: {flags_of(offer.choice)}"
    if others := [offer for offer in offers if not offer.is_the_winner]:
        notice += f"\n{ALTERNATIVES}{_lines(others)}"
    return notice


def _lines(offers: list[Offer]) -> str:
    lines = []
    for offer in offers:
        title = title_of(offer.format)
        if headings := [spoken(heading) for heading in offer.headings if heading]:
            title += f" [{', '.join(headings[:_MAX_HEADINGS])}]"
        counts = f"{offer.vertices:,} vertices, {offer.edges:,} edges"
        lines.append(f"\n  {title}: {counts} ({flags_of(offer.choice)})")
    return ";".join(lines) + "." if lines else ""


def title_of(format: str) -> str:
    """Give a format's title as it stands inside a sentence. A name keeps its capital."""
    return TITLES[format] if format in FORMATS else TITLES[format][0].lower() + TITLES[format][1:]
