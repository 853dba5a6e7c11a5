"""Edge lists and adjacency lists."""

import re

from fraccolor.errors import InputError
from fraccolor.graphs.draft import Draft, some_of, whole_number
from fraccolor.graphs.formats.tables.table import Table
from fraccolor.graphs.formats.tables.values import is_number
from fraccolor.graphs.limits import check_edge_count


def split_list(cell: str) -> list[str]:
    """The names in a cell such as "Algebra; Biology"."""
    return [
        name for part in re.split("[;|]" if ";" in cell else "[,|]", cell) if (name := part.strip())
    ]


def read_edges(table: Table, draft: Draft | None = None) -> Draft:
    """Two names a row. A row with one name is an isolated vertex."""
    draft = draft or Draft()
    first, second = table.header.ends if table.header else (0, 1)
    further = False
    lone: dict[str, None] = {}
    for number, cells in table.rows():
        if len(cells) > 2:
            rest = [cell for i, cell in enumerate(cells) if cell and i not in (first, second)]
            further |= bool(rest)
            draft.weighted = draft.weighted or any(map(is_number, rest))
        ends = [cells[i] for i in (first, second) if i < len(cells) and cells[i]]
        if len(ends) == 2:
            draft.named_edge(*ends)
        elif ends:
            draft.vertex(ends[0])
            lone[ends[0]] = None
        else:
            raise InputError(f"Line {number}: the row names no vertex in its edge columns.")
    if lone:
        draft.notices.append(
            f"A row with one name is a vertex, not an edge: {some_of(list(lone))}."
        )
    if further and not draft.weighted:
        draft.notices.append("Columns beside the two ends of each edge were dropped.")
    return draft


def read_edges_below_header(table: Table) -> Draft:
    if not table.header:
        table.skip_first_row()
    return read_edges(table)


def read_counted_edges(table: Table) -> Draft:
    """The first row gives the number of vertices, and perhaps of edges."""
    number, cells = table.head[0]
    counts = [whole_number(cell, f"Line {number}", "a count") for cell in cells]
    table.skip_first_row()
    draft = Draft()
    draft.numbered_vertices(counts[0], first=0 if any("0" in c[:2] for _, c in table.rows()) else 1)
    read_edges(table, draft)
    if len(draft.index) > counts[0]:
        raise InputError(f"Line {number}: the edges name more than these {counts[0]} vertices.")
    if len(counts) > 1:
        draft.expect_edges(counts[-1], draft.listed)
    return draft


def read_adjacency(table: Table) -> Draft:
    """A vertex, then its neighbors."""
    check_edge_count(sum(len(cells) - cells.count("") - 1 for _, cells in table.head))
    draft = Draft()
    in_cells = table.header is not None and table.header.lists_in_cells
    end = 2 if table.header and in_cells and not table.header.runs_on else None
    if end:
        draft.notices.append("Columns beside the vertex and its neighbors were dropped.")
    owners = {cells[0] for _, cells in table.head}
    for number, cells in table.rows():
        if not cells[0]:
            raise InputError(f"Line {number}: the row has neighbors but no vertex before them.")
        u, names = draft.vertex(cells[0]), cells[1:end]
        if in_cells and len(names) == 1 and names[0] not in owners:
            names = split_list(names[0])
            if len(names) == 1 and not any(" " in owner for owner in owners):
                names = names[0].split()
        for name in filter(None, names):
            draft.edge(u, draft.vertex(name))
    return draft


def read_interactions(table: Table) -> Draft:
    """Cytoscape's SIF: a vertex, the kind of link, then its neighbors."""
    draft = Draft()
    for number, (name, *rest) in table.rows():
        if len(rest) == 1 or not name:
            raise InputError(f"Line {number}: expected a vertex, a kind of link, and a neighbor.")
        u = draft.vertex(name)
        for other in filter(None, rest[1:]):
            draft.edge(u, draft.vertex(other))
    draft.notices.append("The second column, the kind of each link, was dropped.")
    return draft
