"""Matrix Market: a square matrix whose nonzero entries are the edges.

Some files of Network Repository have their size line behind a ``%``, and those from KONECT put the
number of entries first. Such a comment counts only if the entries bear it out.
"""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import islice

from fraccolor.errors import InputError
from fraccolor.graphs.draft import Draft, quoted, whole_number
from fraccolor.graphs.limits import check_edge_count
from fraccolor.graphs.source import Source

Lines = Iterator[tuple[int, str]]

_COMMENTS = ("%", "#")
_THREE_NUMBERS = re.compile(r"[%#\s]*+(\d{1,18})\s+(\d{1,18})\s+(\d{1,18})", re.A)


@dataclass(frozen=True)
class _SizeLine:
    """A line that gives, or could give, the size of the matrix."""

    number: int
    text: str
    rows: int
    columns: int
    entries: int


@dataclass
class _Extent:
    """How many entries some lines hold, and how far those reach."""

    entries: int = 0
    last_row: int = 0
    last_column: int = 0

    def fits(self, size: _SizeLine) -> bool:
        """Tell whether every entry lies within a matrix of that size."""
        return self.last_row <= size.rows and self.last_column <= size.columns


def recognizes(source: Source) -> bool:
    return "%matrixmarket" in source.head[:2000].lower()


def read(source: Source) -> Draft:
    banners = (line for line in source.head.lower().split("\n") if "%matrixmarket" in line)
    banner = next(banners, "").split()
    lines = source.lines(_COMMENTS)
    draft = Draft()
    size = None if "array" in banner else _size_in_a_comment(source, draft)
    size = size or _read_size(lines, banner)
    draft.numbered_vertices(size.rows)
    if "array" in banner:
        _read_array(lines, banner, draft)
    else:
        check_edge_count(size.entries)
        draft.expect_edges(size.entries, _read_entries(lines, draft))
    draft.directed = "general" in banner and draft.listed < 2 * draft.edge_count
    return draft


def _read_size(lines: Lines, banner: list[str]) -> _SizeLine:
    """Read the size from the first line that is no comment, where the standard has it."""
    number, line = next(lines, (1, ""))
    sizes = [whole_number(field, f"Line {number}", "a size") for field in line.split()]
    if len(sizes) != (2 if "array" in banner else 3):
        raise InputError(f"Line {number}: expected the matrix's sizes, but found {quoted(line)}.")
    if sizes[0] != sizes[1]:
        raise InputError(f"Line {number}: the matrix is {sizes[0]} by {sizes[1]}, not square.")
    return _SizeLine(number, line, sizes[0], sizes[1], sizes[-1])


def _size_in_a_comment(source: Source, draft: Draft) -> _SizeLine | None:
    """Find the comment that gives the size, if the first line after the comments is an entry."""
    comments = list(_comments_like_sizes(source))
    top = list(islice(source.lines(_COMMENTS), 2))
    if not comments or not top:
        return None
    stated = _as_a_size(*top[0])
    if stated and len(top[-1][1].split()) != 3:
        return None  # It is not as wide as the entries, so it is none of them.
    whole = _extent(source.lines(_COMMENTS))
    rest = _extent(islice(source.lines(_COMMENTS), 1, None))
    fitting = [size for size in comments if whole.fits(size)]
    counted = [size for size in fitting if size.entries == whole.entries]
    reached = [size for size in fitting if size.rows == max(whole.last_row, whole.last_column)]
    if stated and rest.fits(stated):
        if stated.entries == rest.entries:
            if counted and counted[-1].rows != stated.rows:
                draft.account.doubts.append(
                    f"Line {stated.number}, {quoted(stated.text)}, was taken for the matrix's "
                    f"sizes, and not the comment {quoted(counted[-1].text)}, which fits too."
                )
            return None
        if stated.rows == stated.columns and not counted:
            return None  # The reader warns of the wrong count.
    found = counted or reached
    if not found:
        if stated and stated.rows == stated.columns:
            return None
        raise InputError(
            f"Line {top[0][0]}: expected the sizes of a square matrix, but found "
            f"{quoted(top[0][1])}. The comment {quoted(comments[-1].text)} does not give them: the "
            f"file has {whole.entries:,} entries, up to row {whole.last_row:,} and column "
            f"{whole.last_column:,}."
        )
    size = found[-1]
    if rivals := [other for other in found if other.rows != size.rows]:
        raise InputError(
            f"Lines {rivals[0].number} and {size.number} could both give the matrix's sizes. "
            'Remove the "%" before the right one.'
        )
    draft.notices.append(
        f"The sizes were taken from the comment on line {size.number}, {quoted(size.text)}: "
        f"{size.rows:,} by {size.rows:,}, with {size.entries:,} entries."
    )
    return size


def _comments_like_sizes(source: Source) -> Iterator[_SizeLine]:
    """List the comments at the top that are "n n entries" or "entries n n", and nothing else."""
    for number, line in source.lines():
        if not line.startswith(_COMMENTS):
            return
        size = _as_a_size(number, line)
        if size and size.rows == size.columns:
            yield size
        elif size and size.columns == size.entries:
            yield _SizeLine(number, line, size.columns, size.columns, entries=size.rows)


def _as_a_size(number: int, line: str) -> _SizeLine | None:
    """Read a line of three whole numbers as rows, columns and entries."""
    match = _THREE_NUMBERS.fullmatch(line)
    return _SizeLine(number, line, *map(int, match.groups())) if match else None


def _extent(lines: Lines) -> _Extent:
    """Measure the entries. A damaged one is only counted, since the reader names it later."""
    extent = _Extent()
    for _, line in lines:
        extent.entries += 1
        if place := re.match(r"([0-9]{1,18})\s+([0-9]{1,18})", line):
            extent.last_row = max(extent.last_row, int(place[1]))
            extent.last_column = max(extent.last_column, int(place[2]))
        check_edge_count(extent.entries - 1)
    return extent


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
