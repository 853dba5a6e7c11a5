"""What a user has settled about a file, and the flags that say so."""

import shlex
from collections.abc import Sequence
from dataclasses import dataclass

from fraccolor.errors import InputError

MOST_OFFERS = 4
DATE_ORDERS = {"dmy": "Day, then month", "mdy": "Month, then day"}


@dataclass(frozen=True)
class Choice:
    """What a user has settled. Evidence settles whatever is None."""

    format: str | None = None  # a kind, "edges-header" or "edges-counted"
    columns: tuple[str | int, ...] | None = None  # by heading, or by number from 1
    sheet: str | None = None  # of a workbook, a map's layer, or a key in a notation
    separator: str | None = None
    header_row: int | None = None  # from 1, or 0 for none
    # For a reading on offer: its top rows, its key columns, and if it splits cells.
    exactly: tuple[int, int, bool] | None = None

    within: float | None = None  # for masts and maps
    date_order: str | None = None  # a key of DATE_ORDERS

    @property
    def column(self) -> str | int | None:
        """The property that names a map's regions."""
        if self.columns and self.columns[1:]:
            raise InputError("Choose one property to name the regions.")
        return self.columns[0] if self.columns else None

    @property
    def kind(self) -> str | None:
        """The kind of table that the format names."""
        return "edges" if self.format in ("edges-header", "edges-counted") else self.format


@dataclass(frozen=True)
class Offer:
    """A reading to put to a user, with the size of the graph that it gives."""

    choice: Choice  # the fewest settings that give it
    in_full: Choice
    vertices: int
    edges: int
    is_the_winner: bool = False
    headings: tuple[str, ...] = ()  # of the columns that it uses, where they have any
    unit: str = ""  # of its distance, such as "m"

    @property
    def format(self) -> str:
        """The format in which it reads the file."""
        return self.choice.format or ""


def column_name(header: Sequence[str], place: int) -> str | int:
    """Name a column as a user would: by its heading if that is its own, or else by its number."""
    heading = header[place] if place < len(header) else ""
    is_fit = heading.isprintable() and any(map(str.isalpha, heading)) and heading[0] != "-"
    is_its_own = [cell.casefold() for cell in header].count(heading.casefold()) == 1
    return heading if is_fit and is_its_own else place + 1


def flags_of(choice: Choice) -> str:
    """Write a choice as the flags of the command, quoted for a shell."""
    separator = {"\t": "tab", " ": "space", "--": "arrow"}.get(choice.separator or "")
    given = {
        "--sheet": [choice.sheet],
        "--format": [choice.format],
        "--columns": choice.columns or [None],
        "--within": [None if choice.within is None else f"{choice.within:.15g}"],
        "--date-order": [choice.date_order],
        "--header": [choice.header_row],
        "--separator": [separator or choice.separator],
    }
    words: list[str] = []
    for flag, values in given.items():
        if values[0] is not None:
            is_like_a_flag = str(values[0]).startswith("-")
            words += [f"{flag}={values[0]}"] if is_like_a_flag else [flag, *map(str, values)]
    return shlex.join(words)
