"""Matrix Market: a square matrix whose nonzero entries are the edges."""

from collections.abc import Iterator

from fraccolor.errors import InputError
from fraccolor.graphs.draft import Draft, quoted, whole_number
from fraccolor.graphs.limits import check_edge_count
from fraccolor.graphs.source import Source

Lines = Iterator[tuple[int, str]]


def recognizes(source: Source) -> bool:
    return "%matrixmarket" in source.head[:2000].lower()


def read(source: Source) -> Draft:
    banners = (line for line in source.head.lower().split("\n") if "%matrixmarket" in line)
    banner = next(banners, "").split()
    lines = source.lines(comments=("%", "#"))
    number, line = next(lines, (1, ""))
    sizes = [whole_number(field, f"Line {number}", "a size") for field in line.split()]
    if len(sizes) != (2 if "array" in banner else 3):
        raise InputError(f"Line {number}: expected the matrix's sizes, but found {quoted(line)}.")
    if sizes[0] != sizes[1]:
        raise InputError(f"Line {number}: the matrix is {sizes[0]} by {sizes[1]}, not square.")
    draft = Draft()
    draft.numbered_vertices(sizes[0])
    if "array" in banner:
        _read_array(lines, banner, draft)
    else:
        check_edge_count(sizes[2])
        draft.expect_edges(sizes[2], _read_entries(lines, draft))
    draft.directed = "general" in banner and draft.listed < 2 * draft.edge_count
    return draft


def _read_entries(lines: Lines, draft: Draft) -> int:
    count, index = 0, draft.index
    for number, line in lines:
        fields = line.split()
        if len(fields) < 2 or fields[0] not in index or fields[1] not in index:
            raise InputError(
                f"Line {number}: {quoted(line)} is not a row and a column from 1 to {len(index)}."
            )
        _add(index[fields[0]], index[fields[1]], fields[2:], number, draft)
        count += 1
    return count


def _read_array(lines: Lines, banner: list[str], draft: Draft) -> None:
    """Column by column. A symmetric matrix lists only its lower triangle."""
    n, skip = len(draft.index), int("skew-symmetric" in banner)
    cells = ((u, v) for v in range(n) for u in range(0 if "general" in banner else v + skip, n))
    for number, line in lines:
        cell = next(cells, None)
        if cell is None:
            raise InputError(f"Line {number}: the matrix has more values than its size allows.")
        _add(*cell, line.split(), number, draft)
    if next(cells, None):
        raise InputError("The matrix has fewer values than its size needs. It may be cut short.")


def _add(u: int, v: int, fields: list[str], number: int, draft: Draft) -> None:
    try:
        values = [float(field) for field in fields] or [1]
    except ValueError:
        raise InputError(f"Line {number}: {quoted(' '.join(fields))} is not a number.") from None
    if any(values):
        draft.edge(u, v)
        draft.weighted |= values != [1]
    elif fields and not draft.notices:
        draft.notices.append("Entries that are 0 were read as no edge.")
