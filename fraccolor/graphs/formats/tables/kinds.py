"""The kinds of table. Each turns rows into a key and its names, and says what joins two vertices.

A kind that finds the rows unfit raises, and notes what it drops in the draft.
"""

import re
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass
from enum import Enum

from fraccolor.errors import InputError
from fraccolor.graphs.draft import Draft, some_of
from fraccolor.graphs.formats.tables import matrix
from fraccolor.graphs.formats.tables.grid import Row
from fraccolor.graphs.formats.tables.reading import Reading
from fraccolor.graphs.formats.tables.values import is_number, is_placeholder, value_of

Listing = Iterator[tuple[str, list[str]]]


class Join(Enum):
    KEY_TO_NAMES = "a key is adjacent to each of its names"
    NAMES_OF_A_KEY = "the keys are members, and a member's names are all adjacent"
    KEYS_OF_A_NAME = "the names are members, and a member's keys are all adjacent"


@dataclass(frozen=True)
class Kind:
    title: str
    listing: Callable[[Reading, Iterable[Row], Draft], Listing]
    join: Join
    points: float  # how usual it is
    key_is: str = ""  # what its key column and its other columns are, in a user's words
    columns_are: str = ""


def split_list(cell: str) -> list[str]:
    """The names in a cell such as "Algebra; Biology"."""
    parts = re.split("[;|\n]" if ";" in cell else "[,|\n]", cell)
    return [name for part in parts if (name := part.strip())]


def _edges(reading: Reading, rows: Iterable[Row], draft: Draft) -> Listing:
    """Two names a row. A row with one name is an isolated vertex."""
    first, second, left = reading.key[0], reading.columns[0], reading.grid.left
    lone: dict[str, None] = {}
    further = False
    for number, cells in rows:
        if len(cells) > left + 2 and not draft.weighted:
            rest = [c for i, c in enumerate(cells) if c and i not in (first, second)]
            further |= bool(rest)
            draft.weighted = any(map(is_number, rest))
        ends = [cells[i] for i in (first, second) if i < len(cells) and cells[i]]
        if not ends:
            raise InputError(f"Line {number}: the row names no vertex in its edge columns.")
        if ends[-1] in ("-", "–", "—", "none") and not reading.grid.is_parsed:
            del ends[1:]
        if len(ends) == 1:
            lone[ends[0]] = None
        yield ends[0], ends[1:]
    if lone:
        draft.notices.append(f"A row with one name is a vertex, not an edge: {some_of([*lone])}.")
    draft.dropped_cells = further
    if further and not draft.weighted:
        draft.notices.append("Columns beside the two ends of each edge were dropped.")


def _nonzero_edges(reading: Reading, rows: Iterable[Row], draft: Draft) -> Listing:
    """A pair and a value a row, as in a matrix that was melted."""
    if len(reading.columns) != 2:
        raise InputError("Choose three columns: the two vertices, and then the value.")
    for number, cells in rows:
        u, (v, cell) = reading.owner(cells), [*reading.listed(cells), "", ""][:2]
        if not u or (value := value_of(cell or "1")) is None:
            raise InputError(f"Line {number}: expected two vertices and a number.")
        draft.weighted |= value not in (0, 1)
        for name in filter(None, (u, v)):
            draft.vertex(name)
        yield u, [v] if v and value else []


def _lists(reading: Reading, rows: Iterable[Row], draft: Draft) -> Listing:
    """A key, then its names. An empty key is the one above it, as in merged cells."""
    keys = {reading.owner(cells) for _, cells in reading.grid.sample[reading.top :]}
    by_spaces = reading.splits_cells and _spaces_part_names(reading, keys)
    key, repeated, dropped = "", False, dict[str, None]()
    for number, cells in rows:
        names = reading.listed(cells)
        if reading.key:
            owner = reading.owner(cells)
            key, repeated = owner or key, repeated or not owner
            if not key:
                raise InputError(f"Line {number}: the row has a list, but nothing that it is of.")
        else:
            key = str(number)
        if reading.splits_cells:
            names = [n for cell in names for n in ([cell] if cell in keys else split_list(cell))]
            names = names[0].split() if by_spaces and len(names) == 1 else names
        blanks = [name for name in set(names) - keys if is_placeholder(name)]
        blanks *= not reading.grid.is_parsed
        dropped |= dict.fromkeys(blanks)
        yield key, [name for name in names if name and name not in blanks]
    if repeated:
        draft.notices.append("Where a row's first cell was empty, the one above it was used.")
    if dropped:
        draft.notices.append(f"Taken as an empty entry, not a name: {some_of(sorted(dropped))}.")


def _spaces_part_names(reading: Reading, keys: set[str]) -> bool:
    """They do if no vertex has one, or if the words are codes or also stand alone."""
    if reading.kind == "adjacency":
        return not any(" " in key for key in keys)
    cells = {c for _, row in reading.grid.sample[reading.top :] for c in reading.listed(row)}
    words = {word for cell in cells if " " in cell for word in cell.split()}
    are_codes = all(re.fullmatch(r"[A-Za-z]+\d+", word) for word in words)
    is_one_row_each = len(keys) == len(reading.grid.sample) - reading.top
    unparted = is_one_row_each and all(len(split_list(cell)) < 2 for cell in cells)
    return unparted and (are_codes or bool(words & cells))


def _interactions(reading: Reading, rows: Iterable[Row], draft: Draft) -> Listing:
    """Cytoscape's SIF."""
    for number, cells in rows:
        if len(cells) == reading.key[0] + 2 or not reading.owner(cells):
            raise InputError(f"Line {number}: expected a vertex, a kind of link, and a neighbor.")
        yield reading.owner(cells), [name for name in reading.listed(cells) if name]
    draft.notices.append("The second column, the kind of each link, was dropped.")


def _numbered_lists(reading: Reading, rows: Iterable[Row], draft: Draft) -> Listing:
    """As in METIS. An empty line is a vertex only where the count line needs it to be."""
    grid, top = reading.grid, reading.top
    lists = []
    for number, cells in rows:
        lists.append((number, names := [name for name in reading.listed(cells) if name]))
        before = cells[grid.left : reading.columns[0]]
        if not (all(map(str.isdecimal, names)) and all(map(is_number, before))):
            raise InputError(f"Line {number}: expected the numbers of this vertex's neighbors.")
    first = 0 if any("0" in names for _, names in lists) else 1
    line, above = grid.sample[top - 1] if top else (0, [""])
    by_line = grid.is_parsed or (above[0].isdecimal() and above[0] != str(grid.height - top))
    for i, (number, names) in enumerate(lists):
        yield str(first + (number - line - 1 if by_line else i)), names


def _roster_columns(reading: Reading, rows: Iterable[Row], draft: Draft) -> Listing:
    """An item above each column, and its members below."""
    items = reading.listed(reading.header)
    members: list[list[str]] = [[] for _ in items]
    for number, cells in rows:
        listed = reading.listed(cells)
        if len(listed) > len(items) or not all(items):
            raise InputError(f"Line {number}: a column has no name above it.")
        for column, member in zip(members, listed, strict=False):
            column += [member] * bool(member and not is_placeholder(member))
    yield from zip(items, members, strict=True)


_LINK, _GROUP, _SHARE = Join
_STUDENT, _COURSE = "Students", "Courses"
KINDS = {
    "edges": Kind("Each row is an edge", _edges, _LINK, 3, "One end", "The other end"),
    "edges-nonzero": Kind(
        "Each row is a pair, and an edge unless its value is 0",
        _nonzero_edges, _LINK, 1.5, "One end", "The other end, and the value",
    ),
    "adjacency": Kind("A vertex, then its neighbors", _lists, _LINK, 2, "Vertex", "Neighbors"),
    "adjacency-numbered": Kind(
        "Row 1 lists the neighbors of the first vertex, and so on",
        _numbered_lists, _LINK, -1, "", "Neighbors",
    ),
    "sif": Kind(
        "A vertex, a kind of link, then its neighbors",
        _interactions, _LINK, 1, "Vertex", "Neighbors",
    ),
    "matrix": Kind("An adjacency matrix", matrix.adjacency, _LINK, 0),
    "membership": Kind(
        "Courses that share a student clash: a student, then their courses",
        _lists, _GROUP, 2, _STUDENT, _COURSE,
    ),
    "rosters": Kind(
        "Courses that share a student clash: a course, then its students",
        _lists, _SHARE, 2, _COURSE, _STUDENT,
    ),
    "stu": Kind("Courses in the same row clash", _lists, _GROUP, 0, "", _COURSE),
    "roster-columns": Kind(
        "Courses that share a student clash: a course heads each column",
        _roster_columns, _SHARE, 0, "", _COURSE,
    ),
    "ticks": Kind("A grid of ticks, with a course in each column", matrix.ticks, _GROUP, 0),
    "ticks-rows": Kind("A grid of ticks, with a course in each row", matrix.ticks, _SHARE, 0),
}  # fmt: skip
