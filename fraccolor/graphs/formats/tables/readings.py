"""Every way in which a grid could be read. `signs.py` says which are likely."""

from collections.abc import Iterator
from dataclasses import replace
from itertools import permutations

from fraccolor.graphs.formats.tables import headers
from fraccolor.graphs.formats.tables.grid import MOST_TOP_ROWS, Grid
from fraccolor.graphs.formats.tables.reading import Reading

_MOST_PAIRED_COLUMNS = 8
_LIST_KINDS = ("adjacency", "membership", "rosters")


def tops(grid: Grid) -> list[tuple[int, bool]]:
    """Each number of rows above the data, and whether the last of them is a header."""
    most = 0 if grid.is_parsed else min(MOST_TOP_ROWS, len(grid.sample) - 1)
    return [(top, has) for top in range(most + 1) for has in (False, True)[: 1 + bool(top)]]


def readings(grid: Grid, top: int, has_header: bool) -> list[Reading]:
    plain = Reading(grid, "", top, (), (), has_header)
    found = [*as_the_header_says(plain), *_by_place(plain, grid.left)]
    if numbers_its_rows(plain):
        found += _by_place(plain, grid.left + 1)
    if has_header:
        found += _by_pairs(plain)
    text = "".join(cell for _, cells in grid.sample[top:] for cell in cells)
    if not grid.is_parsed and any(mark in text for mark in ",;| \n"):
        found += [replace(r, splits_cells=True) for r in found if r.kind in (*_LIST_KINDS, "stu")]
    return list(dict.fromkeys(found))


def numbers_its_rows(reading: Reading) -> bool:
    """As pandas and R do: 0, 1, 2 or 1, 2, 3, below an empty heading."""
    grid, header = reading.grid, reading.header
    side = [cells[grid.left] for _, cells in grid.sample[reading.top :] if cells[grid.left :]]
    return (
        len(header) > grid.left + 2
        and not header[grid.left]
        and bool(side)
        and all(cell == str(i) for i, cell in enumerate(side, side[0] == "1"))
    )


def as_the_header_says(plain: Reading) -> Iterator[Reading]:
    left, width = plain.grid.left, plain.grid.width
    header = headers.understand(plain.header[left:])
    if header is None:
        return
    columns = tuple(left + i for i in header.columns)
    if header.layout == "edges":
        yield replace(plain, kind="edges", key=columns[:1], columns=columns[1:])
        if values := range(max(columns) + 1, len(plain.header))[:1]:
            yield replace(
                plain, kind="edges-nonzero", key=columns[:1], columns=(columns[1], *values)
            )
        return
    keys = [tuple(left + i for i in key) for key in header.keys]
    if header.layout == "adjacency":
        keys, columns = [columns[:1]], columns[1:]
    if header.runs_on or (header.layout == "adjacency" and not header.lists_in_cells):
        columns = tuple(range(columns[0], width))
    named = replace(plain, kind=header.layout, columns=columns, splits_cells=header.lists_in_cells)
    # With one item a row, a column that never repeats only numbers the rows.
    rows = [cells for _, cells in plain.grid.rows(plain.top)] if len(keys) > 1 else []
    one_each = len(columns) == 1 and not header.lists_in_cells
    repeating = (k for k in keys if len(set(map(replace(named, key=k).owner, rows))) < len(rows))
    yield replace(named, key=next(repeating, keys[0]) if one_each else keys[0])


def _by_place(plain: Reading, left: int) -> Iterator[Reading]:
    def from_column(kind: str, key: tuple[int, ...], first: int) -> Reading:
        columns = tuple(range(first, max(plain.grid.width, first + 1)))
        return replace(plain, kind=kind, key=key, columns=columns)

    key = (left,)
    yield replace(plain, kind="edges", key=key, columns=(left + 1,))
    yield replace(plain, kind="edges-nonzero", key=key, columns=(left + 1, left + 2))
    yield from (from_column(kind, key, left + 1) for kind in (*_LIST_KINDS, "matrix"))
    yield from_column("sif", key, left + 2)
    yield from (from_column(kind, (), left) for kind in ("matrix", "stu"))
    # Each list may follow its length, or a vertex's coordinates.
    yield from (from_column("adjacency-numbered", (), left + skipped) for skipped in range(4))
    if plain.has_header:
        yield from (from_column(kind, key, left + 1) for kind in ("ticks", "ticks-rows"))
        yield from_column("roster-columns", (), left)


def _by_pairs(plain: Reading) -> Iterator[Reading]:
    """Below a header, any two columns could be the ones that matter."""
    named = [i for i, cell in enumerate(plain.header) if cell]
    for i, j in permutations(named if len(named) <= _MOST_PAIRED_COLUMNS else [], 2):
        yield replace(plain, kind="membership", key=(i,), columns=(j,))
        if i < j:
            yield replace(plain, kind="edges", key=(i,), columns=(j,))
