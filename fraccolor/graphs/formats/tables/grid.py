"""Rows of cells, tidied of what a spreadsheet or a typist adds around the data."""

import math
from collections.abc import Callable, Iterable, Iterator, Sequence
from functools import cached_property, partial
from itertools import accumulate, islice

from fraccolor.errors import InputError
from fraccolor.graphs.draft import quoted
from fraccolor.graphs.formats.tables.values import is_an_error, value_of
from fraccolor.graphs.limits import MOST_VERTICES

Row = tuple[int, list[str]]  # a line number and its cells, without the empty ones at the end

MOST_TOP_ROWS = 6
_HEAD_ROWS = MOST_VERTICES + 2 * MOST_TOP_ROWS  # enough to hold any matrix whole
_SAMPLE_ROWS, _SAMPLE_CELLS = 400, 12_000
_TOTALS = {"total", "totals", "grand total", "sum", "all", "count", "degree"}


def trimmed(cells: list[str]) -> list[str]:
    cells = [cell.strip() for cell in cells]
    while cells and not cells[-1]:
        cells.pop()
    return cells


class Grid:
    def __init__(
        self,
        rows: Callable[[], Iterable[Row]],
        separator: str = "",
        hint: str = "",
        is_parsed: bool = False,
    ) -> None:
        """``hint`` is the kind of table that the syntax suggests. A grid that `is_parsed` comes
        from a notation, so it has no headings and its names are certain."""
        self.separator, self.hint, self.is_parsed = separator, hint, is_parsed
        self.notices: list[str] = []
        self.vertices: Sequence[str] = ()  # declared outside the table
        self.count: int | None = None  # of the vertices, if it is declared outside the table
        self.edge_count: int | None = None  # likewise
        self.stated: tuple[str, ...] = ()  # the kinds that a notation's own name for it allows
        self.is_exact = self.weighted = False  # the hint is the only kind; weights were dropped
        self.errors: dict[str, None] = {}  # such as #REF!, which count as empty cells
        self._rows = rows = rows if is_parsed else partial(self._without_errors, rows)
        self._head = list(islice(rows(), _HEAD_ROWS))
        if not self._head:
            raise InputError("The file is empty: it holds no vertex and no edge.")
        self._is_short = len(self._head) < _HEAD_ROWS
        self._tidy: Callable[[list[str]], list[str]] | None = None
        if not is_parsed:
            self._drop_punctuation()
            self._drop_totals()
        sizes = accumulate(len(cells) for _, cells in self._head[:_SAMPLE_ROWS])
        self.sample = self._head[: max(sum(size <= _SAMPLE_CELLS for size in sizes), 12)]
        self.is_whole = len(self.sample) == len(self._head)
        self.least_height = len(self._head)
        self.width = max(len(cells) for _, cells in self._head)
        self.left = min(next((i for i, c in enumerate(cells) if c), 0) for _, cells in self._head)

    @cached_property
    def height(self) -> int:
        return len(self._head) if self._is_short else sum(1 for _ in self._rows())

    def rows(self, top: int) -> Iterator[Row]:
        rows = islice(self._head if self._is_short else self._rows(), top, None)
        tidy = None if self._is_short else self._tidy
        return ((number, tidy(cells)) for number, cells in rows) if tidy else rows

    def _without_errors(self, rows: Callable[[], Iterable[Row]]) -> Iterator[Row]:
        for number, cells in rows():
            if "#" in "".join(cells):
                self.errors |= dict.fromkeys(filter(is_an_error, cells))
                cells = trimmed(["" if is_an_error(cell) else cell for cell in cells])
            if cells:
                yield number, cells

    def _drop_punctuation(self) -> None:
        """A mark that ends every line, and single quotes around every name."""
        rows = [cells for _, cells in self._head[:_SAMPLE_ROWS] if len(cells) > 1]
        inner = {cell for cells in rows for cell in cells[:-1]}
        end = rows[len(rows) // 2][-1][-1] if rows else ""
        ended = [cells[-1][:-1] for cells in rows if end in ".;," and cells[-1].endswith(end)]
        is_end = (
            len(ended) >= max(len(rows) - 1, 2)
            and not all(cell.endswith(end) for cell in inner)
            and (end != "." or bool(inner & set(ended)) or not any(ended))
        )
        names = [c.rstrip(end) if is_end else c for cells in rows[1:] for c in cells[1:] if c]
        is_quoted = bool(names) and all(len(n) > 2 and n[0] == n[-1] == "'" for n in names)

        def tidy(cells: list[str]) -> list[str]:
            cells = trimmed([*cells[:-1], cells[-1].removesuffix(end)]) if is_end else cells
            return [c[1:-1] if is_quoted and c[:1] == c[-1:] == "'" else c for c in cells]

        if is_end or is_quoted:
            self._tidy = tidy
            self._head = [(n, row) for n, cells in self._head if (row := tidy(cells))]

    def _drop_totals(self) -> None:
        rows = [cells for _, cells in self._head]
        i = next((i for i, cells in enumerate(rows[:MOST_TOP_ROWS]) if len(cells) > 1), 0)
        top, below = rows[i], rows[i + 1 :]
        if not (self._is_short and below):
            return
        left, last = next(i for i, cell in enumerate([*below[-1], "?"]) if cell), below[-1]
        columns = ([c[j] for c in below if j < len(c)] for j in range(left + 1, len(last)))
        is_named = len(below) > 2 and len(last) > left + 2 and last[left].lower() in _TOTALS
        if is_named and all(map(_adds_up, columns)):
            self.notices.append(f"The row {quoted(below.pop()[left])} holds sums, and was dropped.")
            self._head.pop()
        sums = (len(cells) == len(top) and _adds_up(cells[left + 1 :]) for cells in below)
        if len(top) > left + 3 and top[-1].lower() in _TOTALS and all(sums):
            self.notices.append(f"The column {quoted(top[-1])} holds sums, and was dropped.")
            self._head[i:] = [(n, trimmed(cells[:-1]) or [""]) for n, cells in self._head[i:]]


def _adds_up(cells: list[str]) -> bool:
    """The last cell is the sum of the others."""
    values = [value for value in map(value_of, cells) if value is not None]
    return 0 < len(values) == len(cells) and math.isclose(sum(values[:-1]), values[-1])
