"""Which way a table is laid out. Several answers mean that they are equally likely."""

from fraccolor.errors import InputError
from fraccolor.graphs.draft import quoted
from fraccolor.graphs.formats.tables.headers import tick_layouts
from fraccolor.graphs.formats.tables.matrix import grid_of
from fraccolor.graphs.formats.tables.table import Table
from fraccolor.graphs.formats.tables.values import is_number, value_of

Rows = list[list[str]]
_SUFFIXES = {".adjlist": "adjacency", ".adj": "adjacency", ".edgelist": "edges"}


def likely_layouts(table: Table) -> list[str]:
    if table.header:
        return [table.header.layout]
    if table.suffix in (".stu", ".sif"):
        return [table.suffix[1:]]
    if table.is_labeled_matrix:
        return ["matrix"]
    if table.is_tick_grid:
        return tick_layouts(table.head[0][1][0])
    if [cell.lower() for cell in table.first_row[:2]] == ["id", "label"]:
        raise InputError(
            "This table lists vertices (Id, Label) and no edges. Export the table of edges instead."
        )
    if table.has_owners:
        return ["adjacency"]
    rows = [cells for _, cells in table.head]
    layouts = _as_matrix(table) or _as_counted(rows) or _as_damaged(rows) or _as_list(rows)
    hint = _SUFFIXES.get(table.suffix)
    return [hint] if hint in layouts else layouts


def doubts(table: Table, layout: str) -> list[str]:
    """Notices for an edge list that was the likeliest reading, but not the only one."""
    rows = [cells for _, cells in table.head if len(cells) > 1]
    if layout != "edges" or table.header or len(rows) < 4:
        return []
    left, right = ({cells[i] for cells in rows[1:]} for i in (0, 1))
    notices = []
    if not set(rows[0][:2]) & (left | right) and not is_number(rows[0][0]):
        notices.append(
            f"The first row, {quoted(', '.join(rows[0]))}, was read as an edge. "
            'If it is a header, use the format "edges-header".'
        )
    if not left & right and max(len(left), len(right)) < len(rows) - 1:
        notices.append(
            "The two columns share no name. If they are members and items, such as students and "
            'courses, use the format "membership".'
        )
    return notices


def _as_matrix(table: Table) -> list[str]:
    grid = grid_of(table)
    n, rows = len(grid.rows), [cells for _, cells in grid.rows]
    most = n if grid.row_labels and grid.column_labels else None  # a column of notes may follow
    values = {value_of(cell) for cells in rows[:200] for cell in set(cells[:most])}
    if grid.row_labels and grid.column_labels:
        corner = table.head[grid.counted][1][0]
        numbers = None not in values and not any(corner in cells for cells in rows)
        return ["matrix"] if not corner or (numbers and n > 1 and values) else []
    if None in values or not grid.is_square:
        return []
    if n > 1 and values <= {0, 1}:
        return ["matrix"]
    if n < 3 and not grid.counted:
        return []
    zero_diagonal = all(not value_of(cells[v]) for v, cells in enumerate(rows))
    symmetric = all(rows[u][v] == rows[v][u] for u in range(min(n, 50)) for v in range(u))
    if grid.counted or grid.column_labels or grid.row_labels or (zero_diagonal and symmetric):
        return ["matrix"]
    if n == 3:
        return ["matrix", "edges"] if zero_diagonal else []
    repeats = any(len(set(cells)) < n for cells in rows)
    return (
        ["matrix"]
        if repeats and (zero_diagonal or symmetric or n > 4)
        else ["matrix", *_as_list(rows)]
    )


def _as_damaged(rows: Rows) -> list[str]:
    """Long rows of zeros and ones are no list. The matrix reader then says what is wrong."""
    long_rows = [cells[1:5] for cells in rows[:200] if len(cells) > 3]
    binary = sum(all(value_of(cell) in (0, 1) for cell in cells) for cells in long_rows)
    return ["matrix"] if binary > max(len(rows[:200]) / 2 - 1, 1) else []


def _as_counted(rows: Rows) -> list[str]:
    """A first row "n m" or "n" above numbered edges."""
    top, edges = rows[0], rows[1:]
    ends = {cell for cells in edges for cell in cells[:2]}
    numbers = [int(cell) for cell in (*top, *ends) if cell.isdecimal() and len(cell) < 12]
    if (
        len(top) > 2
        or len(numbers) < len(top) + len(ends)
        or {len(e) for e in edges} not in ({2}, {3})
    ):
        return []
    n, highest = numbers[0], max(numbers[len(top) :])
    if highest > n or (len(top) == 2 and numbers[1] != len(edges)):
        return []
    if len(top) == 1:
        return ["edges-counted"] if len(ends) == n else ["edges-counted", "edges"]
    return ["edges-counted"] if numbers[1] > n or len(edges[0]) == 3 else ["edges-counted", "edges"]


def _as_list(rows: Rows) -> list[str]:
    widths = {len(cells) for cells in rows}
    if max(widths) <= 2:
        return ["edges"]
    owners = [cells[0] for cells in rows]
    one_row_each = len(set(owners)) == len(owners)
    if one_row_each and _is_mutual(rows):
        return ["adjacency"]
    if len(rows) > 2 and widths - {1} == {3} and _has_one_middle(rows):
        return ["sif", "edges", "adjacency"]
    ends = {cell for cells in rows for cell in cells[:2]}
    extras = {cell for cells in rows for cell in cells[2:] if cell}
    numeric = all(map(is_number, extras))
    if numeric and not all(map(is_number, ends)):
        return ["edges"]
    if len(widths - {1}) == 1 and max(widths) <= 4:
        chained = any(cells[1] in owners for cells in rows[:100] if len(cells) > 1)
        if numeric and (any(len(set(cells)) < len(cells) for cells in rows) or not extras <= ends):
            return ["edges"]
        if not one_row_each and (numeric or not extras & ends):
            return ["edges"]
        if numeric or (len(widths) == 1 and len(rows) > 2 and chained and not extras & ends):
            return ["edges", "adjacency"]
    if numeric and not all(cell.isdecimal() for cell in extras):
        return ["edges"]
    if one_row_each:
        items = [cell for cells in rows for cell in cells[1:] if cell]
        may_be_members = len(set(items)) < len(items) or len(rows) > 2
        if may_be_members and not set(owners) & set(items):
            return ["adjacency", "membership", "rosters"]
        return ["adjacency"]
    if len(rows) > 2 * len(ends | extras) and len(widths - {1}) > 1 and widths != {2, 3}:
        return ["stu"]
    return ["stu", "adjacency", "edges"]


def _has_one_middle(rows: Rows) -> bool:
    """ "a knows b", "b knows c": the middle column says the same throughout."""
    middles = {cells[1] for cells in rows if len(cells) > 1}
    ends = {cell for cells in rows for cell in cells[::2]}
    linked = {cells[0] for cells in rows} & {cells[2] for cells in rows if len(cells) > 2}
    return len(middles) == 1 and not middles & ends and not all(map(is_number, linked))


def _is_mutual(rows: Rows) -> bool:
    """Every neighbor lists its vertex back."""
    neighbors = {cells[0]: set(cells[1:]) - {""} for cells in rows}
    return all(v in neighbors.get(u, ()) for v, others in neighbors.items() for u in others)
