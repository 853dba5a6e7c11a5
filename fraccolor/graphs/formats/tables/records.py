"""A table with one thing in each row, such as a booking or a mast."""

import re
from collections.abc import Callable, Sequence

from fraccolor.errors import InputError
from fraccolor.graphs.choice import Choice
from fraccolor.graphs.draft import Draft, quoted
from fraccolor.graphs.formats.tables.grid import MOST_TOP_ROWS, Grid
from fraccolor.graphs.formats.tables.values import is_number
from fraccolor.graphs.limits import check_vertex_count


class Records:
    def __init__(self, grid: Grid, choice: Choice, is_value: Callable[[str], object]) -> None:
        """The data starts at the first row with such a value, or at the second if that is as wide:
        a damaged first row must not pass for a title."""
        first = [cells for _, cells in grid.sample[: MOST_TOP_ROWS + 1]]
        top = next((i for i, cells in enumerate(first) if any(map(is_value, cells))), 0)
        top = next((i + 1 for i in range(top) if len(first[i]) >= len(first[top])), top)
        self.top = top = top if choice.header_row is None else choice.header_row
        self.grid, self.header = grid, first[top - 1] if 0 < top <= len(first) else []
        self.words = [
            re.findall(r"[a-z]+", re.sub("(?<=[a-z])(?=[A-Z])", " ", h).lower())
            for h in self.header
        ]
        self.sample = [self._padded(cells) for _, cells in grid.sample[top:]]
        if not self.sample:
            raise InputError("The table has no rows below its header.")

    def rows(self) -> list[tuple[int, list[str]]]:
        check_vertex_count(self.grid.height - self.top)
        return [(line, self._padded(cells)) for line, cells in self.grid.rows(self.top)]

    def mostly(self, holds: Callable[[str], object]) -> list[int]:
        """The columns in which most cells do."""
        rows, columns = self.sample[:40], range(min(self.grid.width, 60))
        return [i for i in columns if 2 * sum(bool(holds(cells[i])) for cells in rows) > len(rows)]

    def headed(self, pattern: str) -> list[int]:
        return [
            i for i, words in enumerate(self.words) if any(re.fullmatch(pattern, w) for w in words)
        ]

    def places(self, columns: Sequence[str | int]) -> list[int]:
        header, places = [cell.casefold() for cell in self.header], []
        for column in columns:
            text = str(column).strip().casefold()
            if isinstance(column, str) and text in header:
                places.append(header.index(text))
            elif text.isdecimal() and len(text) < 9 and 0 < int(text) <= self.grid.width:
                places.append(int(text) - 1)
            else:
                raise InputError(f"The column {quoted(str(column))} is not in the table.")
        return places

    def draft(self, used: Sequence[int], name: int | None, unnamed: Sequence[str]) -> Draft:
        """With a vertex for each row, named by that column, or else by the likeliest other."""

        def merit(i: int) -> tuple[bool, ...]:
            cells = [cells[i] for cells in self.sample]
            is_named = i in self.headed("name|title|label")
            return len(set(cells)) > len(cells) / 2, is_named, not all(map(is_number, cells))

        others = [i for i in self.mostly(bool) if i not in used]
        name = max(others, key=merit, default=None) if name is None else name
        draft = Draft()
        for i, (_, cells) in enumerate(self.rows()):
            draft.label(draft.vertex(str(i + 1)), unnamed[i] if name is None else cells[name])
        draft.columns = tuple(i + 1 for i in (name, *used[:2]) if i is not None)
        draft.headings, draft.header_row = self._padded(self.header), self.top
        return draft

    def _padded(self, cells: list[str]) -> list[str]:
        return [*cells, *[""] * (self.grid.width - len(cells))]
