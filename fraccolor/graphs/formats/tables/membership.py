"""Membership tables: items, such as courses, are vertices, and a shared member is an edge."""

from collections.abc import Iterable

import numpy as np

from fraccolor.errors import InputError
from fraccolor.graphs.draft import Draft
from fraccolor.graphs.formats.tables.lists import split_list
from fraccolor.graphs.formats.tables.table import Table
from fraccolor.graphs.limits import check_edge_count


def read_named(table: Table) -> Draft:
    """A member, then one or more items. A member may have many rows."""
    header, draft = table.header, Draft()
    items_of: dict[str, list[int]] = {}
    for number, cells in table.rows():
        picked = cells
        if header and not (header.lists_in_cells and header.columns == (0, 1)):
            picked = [cells[i] if i < len(cells) else "" for i in header.columns]
        member, *items = picked
        if not member:
            raise InputError(f"Line {number}: the row has no member, such as a student.")
        if header and header.lists_in_cells:
            items = [item for cell in items for item in split_list(cell)]
        items_of.setdefault(member, []).extend(draft.vertex(item) for item in items if item)
    return _conflicts(items_of.values(), draft)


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
