"""The signs by which every reading of a table is judged. Each gives points, for or against."""

import math
import re
from collections import Counter
from collections.abc import Callable
from dataclasses import replace

from fraccolor.graphs.draft import Draft
from fraccolor.graphs.formats.tables import headers
from fraccolor.graphs.formats.tables.joining import counts_its_rows, counts_of
from fraccolor.graphs.formats.tables.kinds import KINDS, Join, split_list
from fraccolor.graphs.formats.tables.reading import Reading
from fraccolor.graphs.formats.tables.readings import numbers_its_rows
from fraccolor.graphs.formats.tables.values import is_number, value_of

GRIDS = ("matrix", "ticks", "ticks-rows")
_OUT_OF_PLACE = {"edges": 2.5, "membership": 0.5}
_ADJACENCY = ("adjacency", "adjacency-numbered")
_SYNTAX = re.compile(r"""[;|\t]|--|->|:=|[,:]$|^[\[{]['"\d].*[\]}]$|^\w+\(.*\)\.$""")
_PUNCTUATION = re.compile(r"[;,=:|()\[\]{}]+")


class Trial:
    """What a reading makes of the first rows. Raises if they do not fit its kind at all."""

    def __init__(self, reading: Reading, named_by_header: list[Reading]) -> None:
        self.reading, self.kind, self.grid = reading, reading.kind, reading.grid
        self.named_by_header, self.join = named_by_header, KINDS[reading.kind].join
        sample = self.grid.sample[reading.top :]
        self.rows = [cells for _, cells in sample]
        self.lists = list(KINDS[self.kind].listing(reading, sample, Draft()))
        self.keys = Counter(key for key, _ in self.lists)
        self.names = Counter(name for _, names in self.lists for name in names)
        self.pairs = {(key, name) for key, names in self.lists for name in names}
        self.words = set(self.names).union(self.keys if reading.key or reading.header else ())
        self.vertices = {
            Join.KEY_TO_NAMES: self.keys.keys() | self.names.keys(),
            Join.NAMES_OF_A_KEY: set(self.names),
            Join.KEYS_OF_A_NAME: set(self.keys),
        }[self.join]
        self.one_row_each = len(self.keys) == len(self.lists)
        self.widths = {len(cells) - self.grid.left for cells in self.rows}

    @property
    def shared(self) -> float:
        """Of the keys or the names, whichever are fewer, the share that is among the others too."""
        both = self.keys.keys() & self.names.keys()
        return len(both) / max(min(len(self.keys), len(self.names)), 1)

    @property
    def is_mutual(self) -> bool:
        """Every list that was tried names the others back, and none its own vertex."""
        asked = [(u, v) for u, v in self.pairs if self.grid.is_whole or v in self.keys]
        return bool(asked) and all(u != v and (v, u) in self.pairs for u, v in asked)


def the_kind_is_usual(t: Trial) -> float:
    """Edge lists are the commonest, and tables mostly start at their first columns."""
    r, left = t.reading, t.grid.left + numbers_its_rows(t.reading)
    used = sorted((*r.key, *r.columns))
    in_place = used[0] == left and (t.kind == "sif" or used[-1] - left == len(used) - 1)
    in_place |= t.kind in GRIDS and used[0] == t.grid.left
    points = (
        KINDS[t.kind].points - _OUT_OF_PLACE.get(t.kind, 1.5) * (not in_place) - 3 * r.splits_cells
    )
    if t.kind == "edges-nonzero" and all(names for _, names in t.lists):
        return -9  # no value is 0
    if t.kind in GRIDS and t.grid.hint:
        return -9
    return points + 2 * (t.kind == t.grid.hint) + 3 * (t.kind == t.grid.hint == "edges")


def the_header_names_the_columns(t: Trial) -> float:
    """Such as "Source, Target" or "Student, Course"."""
    r = t.reading
    for named in t.named_by_header:
        if replace(r, splits_cells=named.splits_cells) == named:
            return 11 + 6 * (r.splits_cells and named.splits_cells)
        if (r.key, r.columns) == (named.key, named.columns[:1]):
            return 1.5
    return 0


def the_count_line_matches(t: Trial) -> float:
    """As an edge, "3 2" is as likely. It is not if it is wider or larger than the edges are."""
    counts = counts_of(t.reading)
    if not counts:
        return 0
    (n, *m), height, whole = counts, t.grid.height - t.reading.top, t.grid.is_whole
    if counts_its_rows(t.reading) and t.widths == {2} and height > 2:
        return 3.5 + 4 * (n == len(t.vertices) or str(n) not in t.vertices)
    if t.join is not Join.KEY_TO_NAMES or n < len(t.vertices):
        return -5
    if t.kind != "edges":
        edges = len({frozenset(pair) for pair in t.pairs})
        edges_match = not (m and whole) or m[0] in (edges, len(t.pairs))
        is_listed = t.kind == "matrix" or max(t.widths) > 2 or t.kind == "adjacency-numbered"
        fits = n in (height, len(t.vertices)) or (not m and n >= height)
        return 7 if fits and edges_match and is_listed else -5
    numbered = all(len(v) < 12 and v.isdecimal() for v in t.vertices)
    exact = n == len(t.vertices) or not whole
    if (m and m[-1] != height) or not (max(map(int, t.vertices)) <= n if numbered else exact):
        return -5
    is_no_edge = not numbered or (m[-1] > n or len(m) + 1 not in t.widths if m else exact)
    return 3.5 + 4 * is_no_edge if max(t.widths) > 1 else -5


def lists_name_each_other_back(t: Trial) -> float:
    """Also in a symmetric matrix. People forget a few."""
    if t.kind not in (*_ADJACENCY, "matrix") or not t.one_row_each or t.widths == {2}:
        return 0
    asked = [(u, v) for u, v in t.pairs if u != v and (t.grid.is_whole or v in t.keys)]
    mutual = bool(asked) and sum((v, u) in t.pairs for u, v in asked) >= 0.8 * len(asked)
    if t.kind == "matrix":
        return 2 * (mutual and len(t.rows) > 2 and any(u != v for u, v in t.pairs))
    if t.kind == "adjacency-numbered":
        return 7 if asked and all((v, u) in t.pairs for u, v in asked) and t.rows[2:] else -6
    return 5 if mutual else 2 * (t.grid.is_whole and t.names.keys() <= t.keys.keys())


def columns_share_their_names(t: Trial) -> float:
    """The two ends of edges do. Students and courses do not."""
    if t.kind == "stu":
        lists = [tuple(names) for _, names in t.lists if len(names) > 2]
        is_long = t.grid.least_height > 2 * len(t.vertices) and t.widths != {2, 3}
        later = {name for _, names in t.lists for name in names[1:]}
        starts_alike = later & {names[0] for _, names in t.lists if names}
        ragged = len(t.widths - {1}) > 1
        return (
            3 * (is_long and ragged) + 2 * (len(set(lists)) < len(lists)) - 3 * (not starts_alike)
        )
    shared = t.keys.keys() & t.names.keys()
    if t.join is not Join.KEY_TO_NAMES:
        return -4 * bool(shared)
    is_wide = len(t.reading.header) - t.grid.left - numbers_its_rows(t.reading) > 2
    if t.kind.startswith("edges") and is_wide and not shared:
        # A number and a name of the same person, or a student and a course.
        return -3 * (len(t.pairs) < 0.8 * t.names.total())
    return bool(shared) and t.kind != "matrix"


def members_link_items(t: Trial) -> float:
    """A membership table has someone with two items, and an item with two members."""
    if t.join is Join.KEY_TO_NAMES or t.kind in (*GRIDS, "stu"):
        return 0
    names_recur = len(t.pairs) > len(t.names)
    if len(t.pairs) == len({key for key, _ in t.pairs}):
        return -4
    # A column that repeats with the key, such as a student's first name, is no list of theirs.
    if len(t.pairs) <= (0.85 if t.reading.columns[1:] else 0.5) * t.names.total():
        return -3
    if t.kind == "roster-columns":
        # A student is in a column once, but may be in the same row of several.
        odd = len(t.pairs) < t.names.total() or max(t.widths) < 3 or not names_recur
        return -6 if odd else 4 * any(len(set(cells) - {""}) < len(cells) for cells in t.rows)
    if max(len(names) for _, names in t.lists) > 1:
        return 0 if names_recur or len(t.rows) > 2 else -3
    return -0.5 if names_recur and len(t.rows) > 3 else -3


def a_vertex_has_one_list(t: Trial) -> float:
    """And is not in it. Lists of one length are more often an edge and its weight."""
    if t.kind == "sif":
        links = {cells[t.reading.key[0] + 1] for cells in t.rows if len(cells) > t.grid.left + 1}
        return 0 if len(links) == 1 and len(t.rows) > 2 and not is_number(min(links)) else -5
    loops = any(u == v for u, v in t.pairs)
    if t.kind not in _ADJACENCY:
        return -1 * (t.kind == "edges" and loops)
    alike = len(t.widths) == 1 and len(t.rows) > 1 and not (t.grid.hint or t.reading.splits_cells)
    return -3 * (not t.one_row_each) - 2 * loops - 1.5 * alike


def nothing_that_matters_is_dropped(t: Trial) -> float:
    """Beside an edge's ends there may be weights and remarks, but hardly more vertices."""
    r = t.reading
    if t.kind not in ("edges", "edges-nonzero"):
        return 0
    first = t.grid.left + numbers_its_rows(r)
    kept = {*r.key, *r.columns[:1], *range(first)}
    extras = [cell for cells in t.rows for i, cell in enumerate(cells) if cell and i not in kept]
    if not extras:
        return 0
    if t.grid.hint == "adjacency":
        return -6
    words = [cell for cell in extras if not is_number(cell)]
    ragged, many = len(t.widths - {1}) > 1, max(max(t.widths) - first - 4, 0) * (not r.header)
    if t.vertices.intersection(words):
        return -4 - 2 * ragged - many - 2 * (2 * len(t.pairs) <= t.names.total())
    if words:
        like_lists = 2 * t.one_row_each + 2 * (ragged or (t.one_row_each and len(t.widths) > 1))
        repeats = 3 * (ragged and 2 * len(t.pairs) <= t.names.total())
        return -like_lists * len(words) / len(extras) - many - repeats
    if not (all(map(str.isdecimal, extras)) and all(map(is_number, t.names))):
        return 0
    like_lists = t.one_row_each and all(len(set(cells)) == len(cells) for cells in t.rows)
    return -many - (4 if ragged else 2.5 * (like_lists and t.vertices.issuperset(extras)))


def names_are_of_one_sort(t: Trial) -> float:
    """Numbers among words, or decimals among whole numbers, are values."""
    if t.kind in GRIDS or t.grid.is_parsed:
        return 0
    sorts = {(is_number(name), name.isdecimal()) for name in t.words}
    if t.join is not Join.KEY_TO_NAMES:
        sorts = {(is_number(name), name.isdecimal()) for name in t.names}
    return -3 * (len(sorts) > 1 and (t.kind != "edges" or t.reading.columns != (t.grid.left + 1,)))


def looks_like_a_grid(t: Trial) -> bool:
    """Long rows of zeros and ones are no lists, and nor are three columns with nothing else."""
    rows = [cells[t.grid.left :] for cells in t.rows]
    if t.widths == {3}:
        return len(rows) > 2 and all(value_of(cell) in (0, 1) for cells in rows for cell in cells)
    long_rows = [cells[1:6] for cells in rows if len(cells) > 3 and any(cells[1:6])]
    ticked = sum(all(value_of(cell) in (0, 1) for cell in cells) for cells in long_rows)
    return ticked > 1 and 2 * ticked >= len(rows)


def the_cells_are_a_grid(t: Trial) -> float:
    """A grid has labels that are no values, or values that are symmetric or only 0 and 1."""
    r = t.reading
    if t.kind not in GRIDS:
        return -9 * looks_like_a_grid(t)
    rows = [[value_of(cell) for cell in r.listed(cells)] for cells in t.rows]
    entries = {(u, v): x for u, row in enumerate(rows) for v, x in enumerate(row[: len(rows)]) if x}
    no_loops, n = all(u != v for u, v in entries), t.grid.least_height - r.top
    symmetric = no_loops and all(entries.get((v, u)) == x for (u, v), x in entries.items())
    binary = all(x in (0, 1) for row in rows for x in row)
    labels, corner = r.listed(r.header), r.owner(r.header)
    named = [label for label in labels or t.keys if value_of(label) not in (0, 1)]
    if t.kind != "matrix":
        sides = headers.tick_layouts(corner)
        telling = len(sides) == 1 or not corner or len(labels) > 2
        is_matrix = (symmetric and n == len(labels) > 2) or t.keys.keys() & set(labels)
        if is_matrix or n < 2 or not t.pairs or (len(named) < 2 and len(sides) > 1):
            return -9
        return (3 + 4 * telling + 3 * (sides == [t.kind])) * (t.kind in sides)
    if r.key and labels:
        has_corner = value_of(corner or "?") is None
        # Two numbered rows below "0, 1" are as likely a data frame's list of edges.
        if n <= 2 and not (symmetric or binary or named):
            return -9
        return 5 + 4 * (n > 2 or not corner) + no_loops if has_corner and any(rows) else -9
    if labels or r.key:
        are_words = not any(map(is_number, labels or t.keys))
        if not (named and (binary or symmetric or (are_words and n > 3))):
            return -9
    if binary:
        return (5 + no_loops + 3 * (n > 2)) if n > 1 else -9
    repeats = any(len(set(row)) < len(row) for row in rows)
    return 3 * no_loops + 2 * (repeats and n > 3) + (n > 4) if n > 2 else -9


def no_syntax_is_left_in_names(t: Trial) -> float:
    """Such as `edge(1`, `'Chem']`, or `Bio, Chem` where Bio is a name too."""
    odd = leftovers(t)
    if any(_PUNCTUATION.fullmatch(name) for name in odd):
        return -9
    return -12 * math.sqrt(len(odd) / max(len(t.words), 1))


def leftovers(t: Trial) -> list[str]:
    if t.grid.is_parsed:
        return []
    lists = {name: split_list(name) for name in t.words if "," in name and name[0] != "("}
    parts = Counter(part for names in lists.values() for part in names)
    keys_have_commas = any("," in key for key in t.keys)

    def is_odd(name: str) -> bool:
        listed, spaced = lists.get(name, ()), name.split()
        return bool(
            _SYNTAX.search(name.replace("\t", "") if len(t.reading.key) > 1 else name)
            or _PUNCTUATION.fullmatch(name)
            or any(name.count(a) != name.count(b) for a, b in ("()", "[]", "{}"))
            or (len(listed) > 1 and t.words.intersection(listed))
            or (listed and not keys_have_commas and all(parts[part] > 1 for part in listed))
            or (len(spaced) > 1 and all(word in t.keys for word in spaced))
        )

    return sorted(filter(is_odd, t.words))


def there_are_edges(t: Trial) -> float:
    """A list of names is a graph too, but not if they repeat or look like lines of something."""
    if t.kind not in ("edges", *_ADJACENCY):
        return 0 if t.pairs or t.kind in GRIDS else -6
    lone = [key for key, names in t.lists if not names and key not in t.names]
    if len(lone) <= 0.7 * len(t.lists) or t.grid.hint or t.named_by_header or t.grid.is_parsed:
        return 0
    unsplit = sum(bool(re.search(r"[\s,;:=<>()-]", name)) for name in lone)
    return -7 * (2 * unsplit > len(lone) or (not t.pairs and len(set(lone)) < len(lone)))


SIGNS: tuple[Callable[[Trial], float], ...] = (
    the_kind_is_usual,
    the_header_names_the_columns,
    the_count_line_matches,
    lists_name_each_other_back,
    columns_share_their_names,
    members_link_items,
    a_vertex_has_one_list,
    nothing_that_matters_is_dropped,
    names_are_of_one_sort,
    the_cells_are_a_grid,
    no_syntax_is_left_in_names,
    there_are_edges,
)
