"""Membership tables: items, such as courses, are vertices, and a shared member is an edge."""

from collections.abc import Iterable
from itertools import islice

import numpy as np

from fraccolor.errors import InputError
from fraccolor.graphs.draft import Draft, quoted
from fraccolor.graphs.formats.tables.headers import Header
from fraccolor.graphs.formats.tables.lists import split_list
from fraccolor.graphs.formats.tables.table import Table
from fraccolor.graphs.formats.tables.values import value_of
from fraccolor.graphs.limits import check_edge_count

Listing = Iterable[tuple[str, list[str]]]  # whose each row is, and what it lists


def read_named(table: Table) -> Draft:
    """A member, then one or more items. A member may have many rows."""
    draft = Draft()
    return _by_member(_keyed_rows(table, "membership", "member, such as a student", draft), draft)


def read_rosters(table: Table) -> Draft:
    """An item, then its members."""
    draft = Draft()
    return _by_item(_keyed_rows(table, "rosters", "item, such as a course", draft), draft)


def read_ticks(table: Table) -> Draft:
    """A grid with a row for each member, and a column for each item."""
    draft, labels = Draft(), _grid_labels(table)
    for label in labels:
        draft.vertex(label)
    return _by_member(_ticked_rows(table, labels), draft)


def read_tick_rows(table: Table) -> Draft:
    """A grid with a row for each item, and a column for each member."""
    return _by_item(_ticked_rows(table, _grid_labels(table)), Draft())


def _by_member(rows: Listing, draft: Draft) -> Draft:
    items_of: dict[str, list[int]] = {}
    for member, items in rows:
        items_of.setdefault(member, []).extend(map(draft.vertex, items))
    return _conflicts(items_of.values(), draft)


def _by_item(rows: Listing, draft: Draft) -> Draft:
    items_of: dict[str, list[int]] = {}
    for item, members in rows:
        v = draft.vertex(item)
        for member in members:
            items_of.setdefault(member, []).append(v)
    return _conflicts(items_of.values(), draft)


def _keyed_rows(table: Table, layout: str, noun: str, draft: Draft) -> Listing:
    header = table.header
    if header and header.layout != layout:
        first, second = header.ends
        header = Header(layout, (second,), keys={(first,): ""}) if header.names_the_ends else None
    key = _key_columns(table, header) if header else (0,)
    if header and len(header.keys) > 1:
        draft.notices.append(f"Members were told apart by {quoted(header.keys[key])}.")
    for number, cells in table.rows():
        owner, listed = "\t".join(_pick(cells, key)), cells[1:]
        if not owner.strip():
            raise InputError(f"Line {number}: the row has no {noun}.")
        if header:
            listed = cells[header.columns[0] :] if header.runs_on else _pick(cells, header.columns)
        if header and header.lists_in_cells:
            listed = [name for cell in listed for name in split_list(cell)]
        yield owner, [name for name in listed if name]


def _key_columns(table: Table, header: Header) -> tuple[int, ...]:
    """With one item a row, a column that never repeats only numbers the rows."""
    keys = list(header.keys)
    if len(header.columns) == 1 and not header.lists_in_cells:
        for key in keys:
            if len({tuple(_pick(cells, key)) for _, cells in table.head}) < len(table.head):
                return key
    return keys[0]


def _pick(cells: list[str], columns: tuple[int, ...]) -> list[str]:
    return [cells[i] if i < len(cells) else "" for i in columns]


def _grid_labels(table: Table) -> list[str]:
    if not table.is_tick_grid:
        raise InputError(
            "This is not a grid of ticks. That has names along the top and down the side, and "
            "only x, 1, 0 or nothing between them."
        )
    return table.head[0][1][1:]


def _ticked_rows(table: Table, labels: list[str]) -> Listing:
    for number, (name, *cells) in islice(table.rows(), 1, None):
        values = {cell: value_of(cell) for cell in set(cells)}
        if not name or len(cells) > len(labels) or not set(values.values()) <= {0, 1}:
            raise InputError(f"Line {number}: expected a name, then a tick or none in each column.")
        yield name, [labels[i] for i, cell in enumerate(cells) if values[cell]]


def read_lines(table: Table) -> Draft:
    """One member a line, unnamed, as in Carter's .stu files."""
    draft = Draft()
    groups = {tuple(draft.vertex(item) for item in cells if item) for _, cells in table.rows()}
    return _conflicts(groups, draft)


def _conflicts(groups: Iterable[Iterable[int]], draft: Draft) -> Draft:
    # Sets as bits: a member with k items costs k steps, where listing its pairs would cost k^2.
    n = len(draft.index)
    rows = [0] * n
    for group in map(set, groups):
        mask = sum(1 << v for v in group)
        for v in group:
            rows[v] |= mask
    check_edge_count((sum(row.bit_count() for row in rows) - n) // 2)
    for v, row in enumerate(rows):
        raw = np.frombuffer(row.to_bytes(n // 8 + 1, "little"), dtype=np.uint8)
        earlier = np.unpackbits(raw, count=v, bitorder="little").nonzero()[0].tolist()
        draft.simple_edges((u, v) for u in earlier)
    draft.notices.append("Read as a membership table: two items that share a member are joined.")
    return draft
