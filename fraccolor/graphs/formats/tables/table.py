"""A table with its title and header told apart from its data."""

import re
from collections import Counter
from collections.abc import Iterable, Iterator
from itertools import chain, islice

from fraccolor.errors import InputError
from fraccolor.graphs.draft import Draft, quoted
from fraccolor.graphs.formats.tables import grids, headers, workbook
from fraccolor.graphs.formats.tables.cells import Row, TextCells
from fraccolor.graphs.formats.tables.values import is_number
from fraccolor.graphs.limits import MOST_VERTICES
from fraccolor.graphs.source import Source

_MOST_TITLE_ROWS = 6


class Table:
    """The layout is judged from `head`, which is long enough to hold any matrix whole."""

    def __init__(self, source: Source) -> None:
        self.suffix = source.suffix
        self._all: Iterable[Row]
        self._all = (
            workbook.read_rows(source) if workbook.is_workbook(source) else TextCells(source)
        )
        self.has_owners = isinstance(self._all, TextCells) and self._all.has_owners
        first = list(islice(self._all, MOST_VERTICES + 2 * _MOST_TITLE_ROWS))
        if not first:
            raise InputError("The file is empty: it holds no vertex and no edge.")
        self._is_whole = len(first) < MOST_VERTICES + 2 * _MOST_TITLE_ROWS
        self._margin = min(next(i for i, cell in enumerate(cells) if cell) for _, cells in first)
        self.head = [(number, cells[self._margin :]) for number, cells in first]
        self.header: headers.Header | None = None
        self._skipped: list[Row] = []
        self._notices: list[str] = []
        self.first_row = self.head[0][1]
        self.is_labeled_matrix = self.is_tick_grid = False
        self._drop_totals()
        if not (self._find_grid() or self._find_header() or self._drop_row_numbers()):
            self._skip(self._title_rows())
        if not self.head:
            raise InputError("The table has a header but no rows.")

    def rows(self) -> Iterator[Row]:
        if self._is_whole:
            return iter(self.head)
        rest = islice(self._all, len(self._skipped), None)
        if not self._margin:
            return rest
        return ((number, cells[self._margin :] or [""]) for number, cells in rest)

    def skip_first_row(self) -> None:
        self._skip(1)

    def note_skipped(self, draft: Draft) -> None:
        titles = self._skipped[:-1] if self.header else self._skipped
        for number, cells in titles:
            draft.notices.append(
                f"Line {number}, {quoted(' '.join(cells))}, was taken for a heading, not data."
            )
        draft.notices += self._notices
        if isinstance(self._all, TextCells) and self._all.had_attributes:
            draft.weighted = True
        if isinstance(self._all, TextCells) and self._all.comments:
            draft.notices.append(f"Comment lines were skipped ({self._all.comments:,}).")

    def _skip(self, count: int) -> None:
        self._skipped += self.head[:count]
        del self.head[:count]

    def _below_titles(self) -> tuple[int, list[str], list[list[str]]]:
        """The place of the first row with several cells, that row, and the rows below it."""
        rows = [cells for _, cells in self.head]
        i = next((i for i, cells in enumerate(rows[:_MOST_TITLE_ROWS]) if len(cells) > 1), 0)
        return i, rows[i], rows[i + 1 :]

    def _drop_totals(self) -> None:
        i, top, below = self._below_titles()
        if self._is_whole and grids.has_total_row(below):
            self._notices.append(f"The row {quoted(below.pop()[0])} holds sums, and was dropped.")
            self.head.pop()
        if self._is_whole and grids.has_total_column(top, below):
            self._notices.append(f"The column {quoted(top[-1])} holds sums, and was dropped.")
            self.head[i:] = [(number, cells[:-1]) for number, cells in self.head[i:]]

    def _find_grid(self) -> bool:
        """A grid's labels can look like a header or a title, and must stay."""
        i, top, below = self._below_titles()
        if (header := headers.understand(top)) and header.names_the_ends:
            return False
        telling = len(headers.tick_layouts(top[0])) == 1
        is_matrix = grids.labels_a_matrix(top, below)
        self.is_tick_grid = (telling or not is_matrix) and grids.is_tick_grid(top, below, telling)
        self.is_labeled_matrix = is_matrix and not self.is_tick_grid
        if found := self.is_labeled_matrix or self.is_tick_grid:
            self._skip(i)
        return found

    def _drop_row_numbers(self) -> bool:
        """The row with the empty corner is a heading, or else the labels of a matrix."""
        i, top, below = self._below_titles()
        if not grids.has_row_numbers(top, below):
            return False
        self._skip(i)
        self._margin += 1
        self.head = [(number, cells[1:] or [""]) for number, cells in self.head]
        _, top, below = self._below_titles()
        self.is_labeled_matrix = grids.labels_a_matrix(top, below)
        self._skip(0 if self.is_labeled_matrix else 1)
        self._notices.append("The first column numbers the rows, and was dropped.")
        return True

    def _find_header(self) -> bool:
        for i, (_, cells) in enumerate(self.head[:_MOST_TITLE_ROWS]):
            header = headers.understand(cells)
            if header and not self._looks_like_data(i, header):
                self.header = header
                self._skip(i + 1)
                return True
        return False

    def _looks_like_data(self, i: int, header: headers.Header) -> bool:
        """ "node1,node2" is an edge when the other rows are about nodes too."""
        row = self.head[i][1]
        names = {row[column] for column in (*header.columns, *chain(*header.keys))}
        stems = {headers.stem(name) for name in names} - {None}
        others = [cells for j, (_, cells) in enumerate(self.head[:1000]) if j != i and cells != row]
        if names & {"source", "from", "Source", "From"} and not any(
            len(cells) >= len(row) for cells in others[:i]
        ):
            return False
        # Data above a header would be lost as a title.
        above = sum(len(cells) == len(row) for cells in others[:i]) > 1
        cells = (cell for cells in others for cell in cells)
        return above or any(cell in names or headers.stem(cell) in stems for cell in cells)

    def _title_rows(self) -> int:
        """How many rows at the top are unlike the rest, and name nothing that the rest names."""
        rows = [cells for _, cells in self.head[:1000]]
        uses = Counter(cell for cells in rows for cell in set(cells) if not is_number(cell))
        count = 0
        while count < min(_MOST_TITLE_ROWS, len(rows) - 1):
            cells, rest = rows[count], rows[count + 1 :]
            words = [cell for cell in cells if cell and not is_number(cell)]
            if not words or any(uses[word] > 1 for word in words) or not _stands_out(cells, rest):
                break
            count += 1
        return count


def _stands_out(cells: list[str], rest: list[list[str]]) -> bool:
    tail = rest[min(2, len(rest) - 1) :]  # a title can have more lines, or a header, below it
    widths = {len(row) for row in tail}
    if all(is_number(cell) for row in tail for cell in row[:20] if cell):
        is_an_edge = (
            len(cells) > 1 and is_number(cells[0]) != is_number(cells[1]) and len(cells) < 3
        )
        words_below = any(not is_number(cell) for cell in rest[0] if cell)
        is_heading = len(cells) != len(rest[0]) or not words_below
        return not (is_an_edge or grids.labels_a_matrix(cells, rest)) and is_heading
    if ",".join(cells[:2]).lower() in ("u,v", "i,j", "v1,v2", "n1,n2"):
        return not any(re.fullmatch(r"\w\d*", cell) for row in rest for cell in row[:2])
    if len(cells) == 1:
        names_have_spaces = any(" " in cell for row in tail for cell in row)
        spaces = cells[0].count(" ")
        return max(map(len, rest)) > 1 and (
            spaces > (2 if names_have_spaces else 0) or cells[0][-1] == ":"
        )
    if widths == {len(cells)}:  # "x,y,weight" above weighted edges
        return (
            not is_number(cells[-1]) and all(is_number(row[-1]) for row in rest) and len(cells) > 2
        )
    return len(widths) == 1 and len(rest) > 2 and len(cells) > max(widths) > 1
