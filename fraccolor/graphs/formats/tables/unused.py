"""The columns that a reading passes over, and that could give another graph.

Every reader of tables says which columns it used, and gets its doubts from here.
"""

from collections.abc import Collection, Iterable, Sequence
from itertools import islice

from fraccolor.graphs.draft import quoted
from fraccolor.graphs.formats.tables import headers
from fraccolor.graphs.formats.tables.columns import Column, columns_of
from fraccolor.graphs.formats.tables.reading import Reading

Pairs = list[tuple[str, str]]
MAX_COLUMNS = 100  # a table that is wider is a grid, in which every column is used


def passed_over(columns: Iterable[Column], used: Collection[int]) -> list[str]:
    """Name each unused column of days, dates, terms, times, zones or coordinates.

    One that says the same of every row cannot set two rows apart, and is not named.
    """
    by_subject: dict[str, list[Column]] = {}
    for column in columns:
        if column.place not in used and column.varies and column.subject:
            by_subject.setdefault(column.subject, []).append(column)
    return [_not_used(some, subject) for subject, some in by_subject.items()]


def _not_used(columns: Sequence[Column], subject: str) -> str:
    """Word the doubt about some columns that hold the same."""
    *names, last = (quoted(c.heading) if c.heading else str(c.place + 1) for c in columns)
    if names:
        return f"The columns {', '.join(names)} and {last} hold {subject}, and were not used."
    return f"The column {last} holds {subject}, and was not used."


def passed_over_by(reading: Reading) -> list[str]:
    """Name the columns beside an edge list or a membership table that tell of when or where."""
    grid = reading.grid
    used = {*reading.key, *reading.columns}
    if grid.is_parsed:
        return []
    sample = [cells for _, cells in grid.sample[reading.top :]]
    columns = columns_of(reading.header, sample, min(grid.width, MAX_COLUMNS))
    for place, column in enumerate(columns):
        # A table may be long, so only a column that its first rows leave open is read on.
        is_open = not column.filled or (not column.varies and column.subject)
        if place >= grid.left and place not in used and is_open and not grid.is_whole:
            cells = (row[place] for _, row in grid.rows(reading.top) if place < len(row))
            others = (cell for cell in cells if cell and cell not in column.filled)
            columns[place] = Column(
                place, column.heading, [*(column.filled or [""]), *islice(others, 40)]
            )
    return passed_over(columns, used)


def finer_than(reading: Reading) -> list[str]:
    """Name a column that tells apart what a membership table's reading takes for one."""
    used = {*reading.key, *reading.columns}
    unused = [i for i in range(reading.grid.left, len(reading.header)) if i not in used]
    if reading.kind != "membership" or not unused:
        return []
    rows = [cells for _, cells in reading.grid.rows(reading.top)]
    owners = [reading.owner(cells) for cells in rows]
    items = [next(iter(reading.listed(cells)), "") for cells in rows]
    has_one_item_a_row = len(reading.columns) == 1 and not reading.splits_cells
    for i in unused:
        heading = reading.header[i]
        values = [cells[i] if i < len(cells) else "" for cells in rows]
        if is_a_finer_identity(filled(owners, values)):
            coarse = reading.owner(reading.header).replace("\t", " + ")
        elif has_one_item_a_row and headers.is_an_item(heading) and splits(filled(items, values)):
            coarse = reading.header[reading.columns[0]]
        else:
            continue
        finding = f"{quoted(heading)} tells apart rows with the same {quoted(coarse)}"
        return [f"Warning: {finding}, and was not used."]
    return []


def filled(names: Sequence[str], values: Sequence[str]) -> Pairs:
    """Pair two columns, in the rows in which both have a cell."""
    return [(name, value) for name, value in zip(names, values, strict=True) if name and value]


def splits(pairs: Pairs) -> bool:
    """Tell whether some name stands beside two values."""
    return len(set(pairs)) > len({name for name, _ in pairs})


def is_a_finer_identity(pairs: Pairs) -> bool:
    """Tell whether the values are like ids beside surnames. Those that never repeat number rows."""
    values = {value for _, value in pairs}
    each_has_one_name = len(set(pairs)) == len(values)
    return each_has_one_name and len(values) < len(pairs) and splits(pairs)
