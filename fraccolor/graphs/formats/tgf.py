"""Trivial Graph Format, which yEd exports: vertices with labels, a line "#", then edges."""

import re

from fraccolor.errors import InputError
from fraccolor.graphs.draft import Draft
from fraccolor.graphs.limits import MOST_VERTICES, check_edge_count
from fraccolor.graphs.source import Source

_DIVIDER = re.compile(r"^#[ \t]*$", re.M)


def recognizes(source: Source) -> bool:
    """A table may hold a bare "#" too, but then the lines above it are not 1, 2, 3 and labels."""
    above, *below = _DIVIDER.split(source.head, maxsplit=1)
    rows = [line.split() for line in above.split("\n") if line.strip()]
    if not below or len(rows) < 2:
        return False
    keys = [str(i) for i in range(1, len(rows) + 1)]
    others = {row[1] for row in rows if len(row) > 1 and row[1] != row[0]}
    return [row[0] for row in rows] == keys and not others & set(keys)


def read(source: Source) -> Draft:
    check_edge_count(source.text.count("\n") - MOST_VERTICES - 1)
    draft, in_edges, ends = Draft(), False, []
    for number, line in enumerate(source.text.split("\n"), 1):
        key, *rest = line.strip().split(maxsplit=2 if in_edges else 1) or [""]
        if key == "#" and not rest:
            in_edges = True
        elif key and not in_edges:
            draft.label(draft.vertex(key), rest[0] if rest else None)
        elif rest:
            ends.append((key, rest[0]))
            draft.weighted |= len(rest) > 1
        elif key:
            raise InputError(f"Line {number}: an edge needs two vertices.")
    if not in_edges:
        raise InputError('The line "#", which ends the vertices of a TGF file, is missing.')
    draft.declared_edges(ends)
    return draft
