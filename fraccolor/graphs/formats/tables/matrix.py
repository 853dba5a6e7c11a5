"""An adjacency matrix, with labels on either side, both or neither."""

from dataclasses import dataclass

from fraccolor.errors import InputError
from fraccolor.graphs.draft import Draft, quoted
from fraccolor.graphs.formats.tables.cells import Row
from fraccolor.graphs.formats.tables.table import Table
from fraccolor.graphs.formats.tables.values import is_number, value_of
from fraccolor.graphs.limits import check_edge_count, check_vertex_count


@dataclass(frozen=True)
class Grid:
    rows: list[Row]  # the values alone
    row_labels: list[str] | None
    column_labels: list[str] | None
    counted: bool

    @property
    def is_square(self) -> bool:
        """Rows may be short where both sides are labelled: empty cells at the end are cut off."""
        n, widths = len(self.rows), {len(cells) for _, cells in self.rows}
        if self.row_labels and self.column_labels:
            return sorted(self.row_labels) == sorted(self.column_labels) and max(widths) <= n
        return widths == {n} and len(self.column_labels or self.rows) == n


def grid_of(table: Table) -> Grid:
    rows = table.head
    counted = len(rows) > 1 and rows[0][1] == [str(len(rows) - 1)]
    rows = rows[counted:]
    top, below = rows[0][1], rows[1:]
    side = [cells[0] for _, cells in below]
    distinct = len(set(side)) == len(side) > 0
    words_aside = any(value_of(cell) is None for cell in side)
    # With the corner left out, numbers for labels cannot be told from a first row of values.
    for labels in (top[1:], top) if words_aside else (top[1:],):
        matches = sorted(labels) == sorted(side) or (not top[0] and words_aside)
        if distinct and matches and (words_aside or not is_number(top[0])):
            return Grid(_without_labels(below), side, labels, counted)
    # A stray or mistyped label does not make it another kind of table.
    if distinct and words_aside and 2 * len(set(top) & set(side)) > len(side) > 2:
        return Grid(_without_labels(below), side, top[1:], counted)
    words_on_top = all(value_of(cell) is None for cell in top[:2])
    if below and not words_aside and (words_on_top or table.is_labeled_matrix):
        return Grid(below, None, top, counted)
    if words_aside:
        return Grid(_without_labels(rows), [top[0], *side], None, counted)
    return Grid(rows, None, None, counted)


def _without_labels(rows: list[Row]) -> list[Row]:
    return [(number, cells[1:]) for number, cells in rows]


def read(table: Table) -> Draft:
    check_vertex_count(len(table.head) - 1)
    grid, draft = grid_of(table), Draft()
    n = len(grid.rows)
    _refuse_unless_square(grid)
    check_edge_count(
        sum(len(c) - c.count("0") - c.count("") - 1 for _, c in grid.rows) // 2 * _plain(grid)
    )
    names = grid.row_labels or grid.column_labels or [str(v + 1) for v in range(n)]
    for name in names:
        draft.vertex(name)
    if len(draft.index) < n:
        raise InputError(
            f"Line {grid.rows[0][0]}: two rows or columns of the matrix share a label."
        )
    columns = [draft.index[name] for name in grid.column_labels or names]
    entries = 0
    for u, (number, cells) in enumerate(grid.rows):
        values = {cell: value_of(cell) for cell in set(cells)}
        for cell, value in values.items():
            if value is None:
                raise InputError(f"Line {number}: {quoted(cell)} in the matrix is not a number.")
        ends = [v for v, cell in zip(columns, cells, strict=False) if values[cell]]
        draft.weighted |= not set(values.values()) <= {0, 1}
        if u in ends:
            draft.edge(u, u)
        draft.simple_edges((min(u, v), max(u, v)) for v in ends if v != u)
        entries += len(ends) - (u in ends)
    draft.directed = entries != 2 * draft.edge_count
    return draft


def _plain(grid: Grid) -> bool:
    """Zeros are spelled "0", so that edges can be counted before any cell is parsed."""
    return all(value_of(cell) or cell in ("0", "") for cell in set(grid.rows[0][1]))


def _refuse_unless_square(grid: Grid) -> None:
    if grid.is_square:
        return
    n = len(grid.rows)
    if grid.row_labels and grid.column_labels and set(grid.row_labels) != set(grid.column_labels):
        odd = sorted(set(grid.row_labels) ^ set(grid.column_labels))[0]
        raise InputError(f"The matrix has {quoted(odd)} as a row or as a column, but not as both.")
    number, cells = next((row for row in grid.rows if len(row[1]) != n), grid.rows[0])
    raise InputError(
        f"Line {number}: the matrix is not square. It has {n} rows, and {len(cells)} values here."
    )
