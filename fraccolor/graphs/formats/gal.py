"""GeoDa's and PySAL's neighbor files: a count, then each region and its neighbors."""

import re
from itertools import islice

from fraccolor.errors import InputError
from fraccolor.graphs.draft import Draft, quoted, whole_number
from fraccolor.graphs.limits import check_vertex_count
from fraccolor.graphs.source import Source


def recognizes(source: Source) -> bool:
    """It looks like any table of numbers, so all of it must fit, with every border listed twice."""
    if not re.match(r"(\d+|0 \d+( \S+){0,2}) *\n\S+ \d+ *\n", source.head):
        return False
    try:
        draft = read(source)
    except InputError:
        return False
    return len(draft.index) > 2 and draft.edge_count > 0 and not draft.directed


def read(source: Source) -> Draft:
    lines, draft, ends = source.lines(), Draft(), list[tuple[str, str]]()
    number, line = next(lines, (1, "?"))
    count = whole_number(line.split()[" " in line], f"Line {number}", "the number of regions")
    check_vertex_count(count)
    for number, line in lines:
        name, *rest = line.split()
        size = whole_number(" ".join(rest), f"Line {number}", "the number of neighbors")
        listed = [name for _, line in islice(lines, bool(size)) for name in line.split()]
        if len(listed) != size or name in draft.index:
            raise InputError(
                f"Line {number}: {quoted(name)} needs one list, of {size:,} neighbors."
            )
        draft.vertex(name)
        ends += [(name, other) for other in listed]
    if len(draft.index) != count:
        raise InputError(f"The file declares {count:,} regions but lists {len(draft.index):,}.")
    if unknown := [v for _, v in ends if v not in draft.index]:
        raise InputError(f"The neighbor {quoted(unknown[0])} is no region of the file.")
    pairs = {(draft.index[u], draft.index[v]) for u, v in ends if u != v}
    draft.simple_edges(sorted((min(pair), max(pair)) for pair in pairs))
    draft.directed = len(pairs) != 2 * draft.edge_count
    return draft
