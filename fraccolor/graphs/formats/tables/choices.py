"""The readings of a table that a user's choice leaves."""

from collections.abc import Iterator
from dataclasses import replace

from fraccolor.graphs.choice import Choice
from fraccolor.graphs.formats.tables import signs, top_rows
from fraccolor.graphs.formats.tables.grid import Grid
from fraccolor.graphs.formats.tables.joining import counts_of
from fraccolor.graphs.formats.tables.kinds import KINDS
from fraccolor.graphs.formats.tables.reading import Reading
from fraccolor.graphs.formats.tables.readings import (
    as_the_header_says,
    numbers_its_rows,
    readings,
    tops,
)


def format_of(reading: Reading) -> str:
    if reading.kind == "edges" and counts_of(reading):
        return "edges-counted"
    unknown = reading.has_header and not any(as_the_header_says(reading))
    return "edges-header" if reading.kind == "edges" and unknown else reading.kind


def in_full(reading: Reading, sheet: str | None) -> Choice:
    """One that gives this reading and no other."""
    return Choice(
        reading.kind,
        tuple(i + 1 for i in (*reading.key, *reading.columns)),
        sheet,
        reading.grid.separator or None,
        reading.top * reading.has_header,
        exactly=(reading.top, len(reading.key), reading.splits_cells),
    )


def allowed(grid: Grid, choice: Choice) -> Iterator[tuple[Reading, list[Reading], float]]:
    """Each reading, with those that its header names, and the points for the rows above it."""
    has_a_say = choice.format == "edges-header" or choice.columns or choice.header_row
    for top, has_header in tops(grid):
        above = top_rows.TopRows(grid, top, has_header)
        if choice.exactly and top != choice.exactly[0]:
            continue
        if choice.header_row is not None:
            if above.hide_data and not has_header:
                continue
            if (top if has_header else 0) != choice.header_row:
                continue
        elif above.hide_data:
            continue
        found = _with_columns(readings(grid, top, has_header), choice)
        plain = Reading(grid, "", top, (), (), has_header)
        named = list(as_the_header_says(plain)) if above.end_in_a_known_header else []
        is_numbered = has_header and numbers_its_rows(plain)
        # With the format "edges", a first row that could be an edge is one.
        is_an_edge = choice.format == "edges" and above.last == top_rows.SPELLED_OTHERWISE
        is_an_edge &= not any(str(column).strip().casefold() in map(str.casefold, plain.header)
                              for column in choice.columns or ())  # fmt: skip
        for reading in found if not is_an_edge or choice.header_row else ():
            last = above.last
            if (is_numbered and grid.left not in (*reading.key, *reading.columns)) or (
                has_header and reading.kind in signs.GRIDS
            ):
                last = top_rows.UNLIKE
            elif has_header and reading.kind == "roster-columns" and last != top_rows.RECURS:
                last = max(last, 0)
            elif last < top_rows.UNHEARD_OF and not (has_a_say or counts_of(reading)):
                continue
            if _is_wanted(reading, choice):
                yield reading, named, above.titles + last


def _is_wanted(reading: Reading, choice: Choice) -> bool:
    if choice.format == "edges-header" and not reading.has_header:
        return False
    if choice.format in ("edges", "edges-counted"):
        counted = bool(counts_of(reading))
        if counted != (choice.format == "edges-counted") and choice.header_row is None:
            return False
    return choice.kind in (None, reading.kind)


def _with_columns(found: list[Reading], choice: Choice) -> list[Reading]:
    if choice.columns is None:
        return found
    header = [cell.casefold() for cell in found[0].header]
    places = []
    for column in choice.columns:
        text = str(column).strip().casefold()
        if isinstance(column, str) and text in header:
            places.append(header.index(text))
        elif text.isdecimal() and len(text) < 9 and 0 < int(text) <= found[0].grid.width:
            places.append(int(text) - 1)
        else:
            return []
    chosen = []
    for reading in found:
        kind = KINDS[reading.kind]
        keyed = int(bool(kind.key_is) or reading.kind.startswith("ticks"))
        if choice.exactly:
            _, keyed, splits = choice.exactly
            reading = replace(reading, splits_cells=splits)
        key, columns = tuple(places[:keyed]), tuple(places[keyed:])
        fits = {"edges": len(columns) == 1, "matrix": bool(choice.exactly)}.get(
            reading.kind, bool(columns)
        )
        if fits and (choice.format or reading.kind in ("edges", "adjacency", "membership")):
            chosen.append(replace(reading, key=key, columns=columns))
    return list(dict.fromkeys(chosen))
