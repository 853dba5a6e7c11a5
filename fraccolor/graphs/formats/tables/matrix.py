"""Grids of values: an adjacency matrix, and ticks between members and items."""

from collections.abc import Iterable, Iterator

from fraccolor.errors import InputError
from fraccolor.graphs.draft import Draft, quoted
from fraccolor.graphs.formats.tables.grid import Row
from fraccolor.graphs.formats.tables.reading import Reading
from fraccolor.graphs.formats.tables.values import value_of
from fraccolor.graphs.limits import check_vertex_count


def labels_of(reading: Reading) -> tuple[list[str], list[str]]:
    """Of a matrix's rows and of its columns. A side that has none takes the other's, or numbers."""
    grid, n = reading.grid, reading.grid.least_height - reading.top
    side = [reading.owner(cells) for _, cells in grid.rows(reading.top)] if reading.key else []
    top = reading.listed(reading.header)
    if len(top) == n - 1 and set(reading.header[grid.left :][:1]) & set(side):  # it has no corner
        top = reading.header[grid.left :]
    numbers = [str(v + 1) for v in range(n)]
    return side or top or numbers, top or side or numbers


def adjacency(
    reading: Reading, rows: Iterable[Row], draft: Draft
) -> Iterator[tuple[str, list[str]]]:
    """Rows may be short where both sides are labeled: empty cells at the end are cut off."""
    n, both = reading.grid.least_height - reading.top, bool(reading.key and reading.has_header)
    check_vertex_count(min(n, reading.grid.width - 1))
    side, top = labels_of(reading) if n <= 2 * reading.grid.width else ([""] * n, [])
    if both and top and (odd := sorted(set(side) ^ set(top))):
        raise InputError(
            f"The matrix has {quoted(odd[0])} as a row or as a column, but not as both."
        )
    if reading.has_header and len(reading.header) < 2:
        raise InputError("The matrix has no labels in its header row.")
    for name in side if len(top) == n else ():
        draft.vertex(name)
    for name, (number, row) in zip(side, rows, strict=False):
        cells = reading.listed(row)
        if len(top) != n or len(cells) > n or (len(cells) < n and not both):
            raise InputError(
                f"Line {number}: the matrix is not square. "
                f"It has {n} rows, and {len(cells)} values here."
            )
        if len(draft.index) < n:
            raise InputError(f"Line {number}: two rows or columns of the matrix share a label.")
        values = _values(cells, number, "in the matrix is not a number")
        draft.weighted |= not set(values.values()) <= {0, 1}
        yield name, [other for other, cell in zip(top, cells, strict=False) if values[cell]]


def ticks(reading: Reading, rows: Iterable[Row], draft: Draft) -> Iterator[tuple[str, list[str]]]:
    labels = reading.listed(reading.header)
    if len(set(labels) - {""}) < max(len(labels), 2):
        raise InputError("A grid of ticks needs a different name above each column.")
    for label in labels if reading.kind == "ticks" else ():
        draft.vertex(label)
    for number, row in rows:
        name, cells = reading.owner(row), reading.listed(row)
        values = _values(cells, number, "is not a tick")
        if not name or len(cells) > len(labels) or not set(values.values()) <= {0, 1}:
            raise InputError(f"Line {number}: expected a name, then a tick or none in each column.")
        yield name, [labels[i] for i, cell in enumerate(cells) if values[cell]]


def _values(cells: list[str], number: int, complaint: str) -> dict[str, float | None]:
    values = {cell: value_of(cell) for cell in dict.fromkeys(cells)}
    for cell, value in values.items():
        if value is None:
            raise InputError(f"Line {number}: {quoted(cell)} {complaint}.")
    return values
