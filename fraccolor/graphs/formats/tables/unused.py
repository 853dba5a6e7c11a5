"""Columns that a membership table's reading passes over, and that would give another graph."""

from collections.abc import Iterable

from fraccolor.graphs.draft import quoted
from fraccolor.graphs.formats.tables import headers
from fraccolor.graphs.formats.tables.reading import Reading

Pairs = list[tuple[str, str]]


def doubt_about(reading: Reading) -> str:
    """Name a column that tells apart what the reading takes for one member or item, or give ""."""
    if reading.kind != "membership":
        return ""
    rows = [cells for _, cells in reading.grid.rows(reading.top)]
    owners = [reading.owner(cells) for cells in rows]
    items = [next(iter(reading.listed(cells)), "") for cells in rows]
    has_one_item_a_row = len(reading.columns) == 1 and not reading.splits_cells
    for i, heading in enumerate(reading.header):
        if i < reading.grid.left or i in (*reading.key, *reading.columns):
            continue
        values = [cells[i] if i < len(cells) else "" for cells in rows]
        if _is_a_finer_identity(_filled(owners, values)):
            used = reading.owner(reading.header).replace("\t", " + ")
        elif has_one_item_a_row and headers.is_an_item(heading) and _splits(_filled(items, values)):
            used = reading.header[reading.columns[0]]
        else:
            continue
        finding = f"{quoted(heading)} tells apart rows with the same {quoted(used)}"
        return f"Warning: {finding}, and was not used."
    return ""


def _filled(names: Iterable[str], values: Iterable[str]) -> Pairs:
    return [(name, value) for name, value in zip(names, values, strict=True) if name and value]


def _splits(pairs: Pairs) -> bool:
    """Tell whether some name stands beside two values."""
    return len(set(pairs)) > len({name for name, _ in pairs})


def _is_a_finer_identity(pairs: Pairs) -> bool:
    """Tell whether the values are like ids beside surnames. Those that never repeat number rows."""
    values = {value for _, value in pairs}
    each_has_one_name = len(set(pairs)) == len(values)
    return each_has_one_name and len(values) < len(pairs) and _splits(pairs)
