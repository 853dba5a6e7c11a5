"""Which way a table is laid out. Several answers mean that they are equally likely."""

from fraccolor.graphs.draft import quoted
from fraccolor.graphs.formats.tables.matrix import grid_of, value_of
from fraccolor.graphs.formats.tables.table import Table, is_number

Rows = list[list[str]]


def likely_layouts(table: Table) -> list[str]:
    if table.header:
        return [table.header.layout]
    if table.suffix == ".stu":
        return ["stu"]
    if table.has_owners:
        return ["adjacency"]
    rows = [cells for _, cells in table.head]
    return _as_matrix(table) or _as_counted(rows) or _as_list(rows)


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
    values = {value_of(cell) for cells in rows[:200] for cell in set(cells)}
    if grid.row_labels and grid.column_labels:
        corner = table.head[grid.counted][1][0]
        numbers = None not in values and not any(corner in cells for cells in rows)
        return ["matrix"] if not corner or (numbers and n > 1 and values) else []
    if None in values:
        return []
    if not grid.is_square:
        # Zeros and ones in long rows are a damaged matrix, and its reader says where.
        return ["matrix"] if values <= {0, 1} and max(map(len, rows)) > 3 else []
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
        shared = len(set(items)) < len(items) and not set(owners) & set(items)
        return ["adjacency", "membership"] if shared else ["adjacency"]
    if len(rows) > 2 * len(ends | extras) and len(widths - {1}) > 1 and widths != {2, 3}:
        return ["stu"]
    return ["stu", "adjacency", "edges"]


def _is_mutual(rows: Rows) -> bool:
    """Every neighbor lists its vertex back."""
    neighbors = {cells[0]: set(cells[1:]) - {""} for cells in rows}
    return all(v in neighbors.get(u, ()) for v, others in neighbors.items() for u in others)
