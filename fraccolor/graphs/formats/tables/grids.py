"""Shapes that spreadsheets and data frames give a table: row numbers, totals, and grids of ticks.

Each test takes a heading row and the rows below it.
"""

import math
from collections.abc import Sequence

from fraccolor.graphs.formats.tables.values import is_number, value_of

Rows = Sequence[list[str]]
_SAMPLE = 60
_TOTALS = {"total", "totals", "grand total", "sum", "all", "count", "degree"}


def has_row_numbers(top: list[str], below: Rows) -> bool:
    """As pandas and R write them: 0, 1, 2 or 1, 2, 3, below an empty heading."""
    if top[0] or len(top) < 3 or len(below) < 2:
        return False
    side, first = [cells[0] for cells in below], int(below[0][0] == "1")
    is_matrix = set(top) & set(side) if len(top) > 3 else _is_adjacency(_inside(below))
    return not is_matrix and all(cell == str(i) for i, cell in enumerate(side, first))


def has_total_column(top: list[str], below: Rows) -> bool:
    return (
        len(top) > 3
        and top[-1].lower() in _TOTALS
        and bool(below)
        and all(len(cells) == len(top) and _adds_up(cells[1:]) for cells in below)
    )


def has_total_row(below: Rows) -> bool:
    if len(below) < 3 or below[-1][0].lower() not in _TOTALS or len(below[-1]) < 3:
        return False
    return all(
        _adds_up([cells[i] for cells in below if i < len(cells)]) for i in range(1, len(below[-1]))
    )


def _adds_up(cells: list[str]) -> bool:
    """The last cell is the sum of the others."""
    values = [value for value in map(value_of, cells) if value is not None]
    return len(values) == len(cells) and math.isclose(sum(values[:-1]), values[-1])


def labels_a_matrix(top: list[str], below: Rows) -> bool:
    """The top row names the columns of an adjacency matrix, whose rows may have the same names."""
    if len(below) < 3:
        return False
    is_full = {len(cells) for cells in below} == {len(top)}
    if sorted(top[1:]) == sorted(cells[0] for cells in below):
        values = _values(_inside(below))
        is_ticked = {1} <= values <= {0, 1}
        return value_of(top[0]) is None and None not in values and (is_full or is_ticked)
    if not (is_full and len(set(top)) == len(top) == len(below)) or None in _values(below):
        return False
    has_many_words = len(top) > 3 and not all(map(is_number, top))
    return has_many_words or _values(below) <= {0, 1} or _is_adjacency(below)


def is_tick_grid(top: list[str], below: Rows, corner_is_telling: bool) -> bool:
    """Names of one kind along the top, of another down the side, and ticks between them."""
    if len(top) < 3 or len(below) < 2 or (top[0] and value_of(top[0]) is not None):
        return False
    labels, side = set(top[1:]), {cells[0] for cells in below}
    if len(labels) < len(top) - 1 or labels & side or "" in labels | side:
        return False
    inside = {cell for cells in below for cell in cells[1:]}
    return (
        max(map(len, below)) <= len(top)
        and {1} <= set(map(value_of, inside)) <= {0, 1}
        and (corner_is_telling or sum(value_of(label) not in (0, 1) for label in labels) > 1)
        and not side <= {"0", "1"}
        and not (len(below) == len(labels) > 2 and _is_adjacency(_inside(below)))
    )


def _values(rows: Rows) -> set[float | None]:
    return set(map(value_of, {cell for cells in rows[:_SAMPLE] for cell in cells}))


def _inside(rows: Rows) -> Rows:
    return [cells[1:] for cells in rows[:_SAMPLE]]


def _is_adjacency(rows: Rows) -> bool:
    """Values that are symmetric, with an empty diagonal."""
    entries = {
        (u, v): value
        for u, cells in enumerate(rows[:_SAMPLE])
        for v, value in enumerate(map(value_of, cells[:_SAMPLE]))
        if value != 0
    }
    return all(u != v and x and entries.get((v, u)) == x for (u, v), x in entries.items())
