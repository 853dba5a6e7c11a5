"""A table with one thing in each row, such as a booking or a mast."""

from collections.abc import Callable, Collection, Sequence
from functools import cached_property

from fraccolor.errors import InputError
from fraccolor.graphs.choice import Choice, column_name
from fraccolor.graphs.draft import Draft, quoted
from fraccolor.graphs.formats.tables.columns import Column, columns_of, says_no_time
from fraccolor.graphs.formats.tables.grid import MOST_TOP_ROWS, Grid, Row
from fraccolor.graphs.formats.tables.unused import MAX_COLUMNS
from fraccolor.graphs.formats.tables.values import is_number
from fraccolor.graphs.limits import check_vertex_count

RowTest = Callable[[list[str]], bool]


class Records:
    """A grid's rows below its header, each as wide as the grid."""

    def __init__(self, grid: Grid, choice: Choice, has_values: RowTest) -> None:
        """``has_values`` tells the rows of the data from titles and the header."""
        self.grid = grid
        self.top = _top(grid, has_values) if choice.header_row is None else choice.header_row
        has_a_header = 0 < self.top <= min(len(grid.sample), MOST_TOP_ROWS + 1)
        self.header = grid.sample[self.top - 1][1] if has_a_header else []
        self.sample = [self._padded(cells) for _, cells in grid.sample[self.top :]]
        if not self.sample:
            raise InputError("The table has no rows below its header.")

    @cached_property
    def rows(self) -> list[Row]:
        """All of them, with their line numbers."""
        check_vertex_count(self.grid.height - self.top)
        return [(line, self._padded(cells)) for line, cells in self.grid.rows(self.top)]

    @cached_property
    def columns(self) -> list[Column]:
        """The columns, as far as the first rows show them."""
        return columns_of(self.header, self.sample, min(self.grid.width, MAX_COLUMNS))

    def whole_columns(self, left_out: Collection[int] = ()) -> list[Column]:
        """Give the columns of all the rows, but for those on the lines that are left out."""
        rows = [cells for line, cells in self.rows if line not in left_out]
        return columns_of(self.header, rows, len(self.columns))

    def headed(self, pattern: str) -> list[Column]:
        """List the columns in whose heading one of these words stands."""
        return [column for column in self.columns if column.is_headed(pattern)]

    def chosen(self, names: Sequence[str | int]) -> list[Column]:
        """Find the columns that a user names by their headings, or by their numbers from 1."""
        headings = [column.heading.casefold() for column in self.columns]
        chosen = []
        for name in names:
            text = str(name).strip().casefold()
            if isinstance(name, str) and text in headings:
                chosen.append(self.columns[headings.index(text)])
            elif text.isdecimal() and len(text) < 9 and 0 < int(text) <= len(self.columns):
                chosen.append(self.columns[int(text) - 1])
            else:
                raise InputError(f"The column {quoted(str(name))} is not in the table.")
        return chosen

    def as_a_choice(self, columns: Sequence[Column]) -> tuple[str | int, ...]:
        """Name columns as a user would: by their headings, where those tell them apart."""
        return tuple(column_name(self.header, column.place) for column in columns)

    def likeliest_names(self, used: Collection[Column]) -> Column | None:
        """Find the column that names the rows, among those that are not used otherwise."""

        def cells_of(column: Column) -> list[str]:
            return [cells[column.place] for cells in self.sample]

        def is_mostly_filled(column: Column) -> bool:
            first_cells = cells_of(column)[:40]
            return 2 * sum(map(bool, first_cells)) > len(first_cells)

        def merit(column: Column) -> tuple[int, ...]:
            cells = cells_of(column)
            mostly_differ = len(set(cells)) > len(cells) / 2
            are_words = not all(map(is_number, cells))
            variety = 0 if mostly_differ else len(set(cells))
            return mostly_differ, column.is_headed("name|title|label"), are_words, variety

        others = [c for c in self.columns if c not in used and is_mostly_filled(c)]
        others = [column for column in others if not column.tells_when]
        return max(others, key=merit, default=None)

    def draft(self, used: Sequence[Column]) -> Draft:
        """Start a draft that tells the dialog of the table's headings, and of those in use."""
        draft = Draft()
        draft.columns = tuple(column.place + 1 for column in used)
        draft.headings = self._padded(self.header)
        draft.header_row = self.top
        return draft

    def _padded(self, cells: list[str]) -> list[str]:
        return [*cells, *[""] * (self.grid.width - len(cells))]


def _top(grid: Grid, has_values: RowTest) -> int:
    """Count the rows above the data.

    The data starts at the first row with a value, or just below an earlier row that is as wide: a
    damaged first row must not pass for a title. A row of one cell is a title, though it be a date.
    """
    rows = [cells for _, cells in grid.sample[:40]]
    are_wide = any(sum(map(bool, cells)) > 1 for cells in rows)

    def is_data(cells: list[str]) -> bool:
        return (sum(map(bool, cells)) > 1 or not are_wide) and has_values(cells)

    first = next((i for i, cells in enumerate(rows) if is_data(cells)), 0)
    above = range(min(first, MOST_TOP_ROWS))
    as_wide = [i for i in above if len(rows[i]) >= len(rows[first])]
    # A row that only groups the headings below it has gaps.
    without_gaps = [i for i in as_wide if not any(map(says_no_time, rows[i][grid.left :]))]
    if as_wide:
        return 1 + (without_gaps or as_wide)[0]
    return first if first <= MOST_TOP_ROWS else 0
