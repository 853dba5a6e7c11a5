"""One way to read a grid."""

from dataclasses import dataclass
from functools import cached_property

from fraccolor.graphs.formats.tables.grid import Grid


@dataclass(frozen=True)
class Reading:
    grid: Grid
    kind: str
    top: int  # the rows above the data: titles, a count line, a header
    key: tuple[int, ...]  # the columns that say whose row it is
    columns: tuple[int, ...]  # those that hold its names or values
    has_header: bool = False  # the last of the top rows names the columns
    splits_cells: bool = False  # one cell can hold a list, such as "Algebra; Biology"

    @property
    def header(self) -> list[str]:
        return self.grid.sample[self.top - 1][1] if self.has_header else []

    @cached_property
    def runs_on(self) -> bool:
        """Its columns are all those from the first one on."""
        return self.columns == tuple(range(self.columns[0], self.grid.width))

    def owner(self, cells: list[str]) -> str:
        if len(self.key) == 1:
            return cells[self.key[0]] if self.key[0] < len(cells) else ""
        return "\t".join(cells[i] for i in self.key if i < len(cells)).strip()

    def listed(self, cells: list[str]) -> list[str]:
        if self.runs_on:
            return cells[self.columns[0] :]
        return [cells[i] if i < len(cells) else "" for i in self.columns]
