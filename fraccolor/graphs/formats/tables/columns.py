"""What a column holds, by its heading and its cells: days, dates, times, zones or coordinates."""

import re
from collections import Counter
from collections.abc import Sequence
from enum import Enum, auto
from functools import cached_property

from fraccolor.graphs.formats.tables import headed
from fraccolor.graphs.formats.tables.values import is_number, is_placeholder
from fraccolor.graphs.times import weekdays
from fraccolor.graphs.times.clocks import Clock
from fraccolor.graphs.times.dates import WrittenDate
from fraccolor.graphs.times.names import folded
from fraccolor.graphs.times.phrases import Cell, read_cell

TERMS = "terms or weeks"
_NAMES_A_TERM = re.compile(
    r"\b(fall|autumn|spring|summer|winter|semester|term|weeks?|woche|odd|even|half|wise|sose)\b"
    r"|^((ws|ss|fa|sp|su) ?\d\d[\d/]*|[sq][1-4]|\d+w\d|20\d\d([-/ ]?(0?[1-4]|[23]\d|20\d\d))?)$"
)

_NO_TIME = re.compile(
    r"^\W*$|\b(tb[acd]|t\.b\.[acd]|arr|arranged|arrangement|appt|appointment|to be|n/?a|none|null"
    r"|nan|nat|online|web|async\w*|cancell?ed|not scheduled|unscheduled|off)\b"
)
_ZONE = re.compile(
    r"(africa|america|asia|atlantic|australia|europe|pacific|indian|etc|us)/[\w/+-]+"
    r"|(utc|gmt)( ?[-+]\d[\d:]*)?|[-+]\d\d:\d\d|[ecmp][sd]t|[cew]es?t|[ecmp]t|[bijk]st|ae[sd]t"
)
_NUMBERED_DAY = re.compile(rf"({headed.DAY}|thu) ?\d\d?")  # Vietnamese numbers its weekdays
_POSITION = re.compile(r"(point ?)?[(\[]?-?\d+\.\d{3,}[,; ]+-?\d+\.\d{3,}[)\]]?")
_BEHIND_UTC = re.compile(
    r"\d{4}.*?(?P<t>T)?\d\d?:?\d\d(?P<seconds>:\d\d(\.\d+)?)? ?-\d\d(:?\d\d)?$"
)
_HALF_OF_THE_DAY = re.compile(r"[ap]\.?m\.?|morning|afternoon|evening")
_DATE_IN_DIGITS = re.compile(r"20\d\d(0[1-9]|1[0-2])[0-3]\d")
_FIRST_CELLS = 10
_SAMPLED_CELLS = 40
_SPELLED_CELLS = 60
_MAX_UNREAD_WORDS = 12


class Holds(Enum):
    """What most of a column's cells are."""

    RANGES = auto()  # of clock times, or of numbers beside days, as in "MW 900-950"
    CLOCKS = auto()  # one a cell, perhaps with its day or date
    DATES = auto()
    DATE_RANGES = auto()
    DAYS = auto()
    NUMBERS = auto()
    NUMBER_RANGES = auto()
    TEXT = auto()


def says_no_time(cell: str) -> bool:
    """Tell whether a cell is empty, or such as TBA."""
    has_a_time = re.search(r"\d:\d\d|\d{3}", cell)
    return not has_a_time and (is_placeholder(cell) or bool(_NO_TIME.search(folded(cell[:100]))))


def is_a_zone(text: str) -> bool:
    """Tell whether a text is such as "EST" or "Europe/Rome"."""
    return bool(_ZONE.fullmatch(folded(text)))


def names_a_term(cell: str) -> bool:
    """Tell whether a cell is such as "Fall 2026", "Week A" or "S1"."""
    return len(cell) < 30 and bool(_NAMES_A_TERM.search(folded(cell)))


class Column:
    """One column of a table, judged by some of its cells."""

    def __init__(self, place: int, heading: str, cells: Sequence[str]) -> None:
        self.place = place
        self.heading = heading
        spaced = re.sub("(?<=[a-z])(?=[A-Z])", " ", heading[:200])
        self.words = re.findall(r"[^\W\d_]+", folded(spaced))
        self._uses = Counter(cells)
        self.filled = [cell for cell in self._uses if not says_no_time(cell)]  # each of them once
        self._sample = self.filled[:_SAMPLED_CELLS]

    @property
    def title(self) -> str:
        """The heading, or else the column's number."""
        return self.heading or f"column {self.place + 1}"

    @property
    def varies(self) -> bool:
        """Whether it says something of one row that it does not say of another."""
        return bool(self.filled) and len(self._uses) > 1

    @property
    def share_filled(self) -> float:
        """The share of its rows that hold something."""
        return sum(self._uses[cell] for cell in self.filled) / max(self._uses.total(), 1)

    def is_headed(self, pattern: str) -> bool:
        """Tell whether a word of the heading is one of these."""
        return any(re.fullmatch(pattern, word) for word in self.words)

    @cached_property
    def spelling(self) -> weekdays.Spelling:
        """How the column writes its weekdays, if it has any."""
        return weekdays.spelling_of(self.filled[:_SPELLED_CELLS])

    def read(self, cell: str) -> Cell:
        """Read one of the column's cells for its days, dates and times."""
        zoned = _BEHIND_UTC.search(cell[:200])
        is_an_end = self.is_headed(headed.START) != self.is_headed(headed.END)
        # "3 May 2026 09:00-10:00" is a range, unless the column or the form speaks against it.
        is_a_range = self.is_headed(headed.TIME) or not (zoned and zoned["t"])
        is_one_moment = bool(zoned and (is_an_end or zoned["seconds"] or not is_a_range))
        return read_cell(cell, self.spelling, is_one_moment)

    @cached_property
    def holds(self) -> Holds:
        """What more than half of the different cells are, or else of all the filled ones."""
        first_kinds = list(map(self._kind_of, self._sample[:_FIRST_CELLS]))
        if first_kinds == [Holds.TEXT] * _FIRST_CELLS:  # as most columns are, which saves time
            return Holds.TEXT
        kinds = {cell: self._kind_of(cell) for cell in self._sample}
        if Holds.DATE_RANGES in kinds.values():  # and a single date is a range of one day
            kinds |= {
                cell: Holds.DATE_RANGES for cell, kind in kinds.items() if kind is Holds.DATES
            }
        if Holds.CLOCKS in kinds.values() and self.is_headed(f"{headed.START}|{headed.END}"):
            # A spreadsheet shows midnight as a bare date.
            kinds |= {cell: Holds.CLOCKS for cell, kind in kinds.items() if kind is Holds.DATES}
        by_rows = Counter[Holds]()
        for cell, kind in kinds.items():
            by_rows[kind] += self._uses[cell]
        for counts in (Counter(kinds.values()), by_rows):
            for kind, count in counts.items():
                if kind is not Holds.TEXT and 2 * count > counts.total():
                    return Holds.TEXT if kind is Holds.DAYS and not self._shows_days() else kind
        return Holds.TEXT

    def holds_some(self, kind: Holds) -> bool:
        """Tell whether any of the sampled cells is of this kind."""
        return kind in map(self._kind_of, self._sample)

    @cached_property
    def cells_read(self) -> list[Cell]:
        """What the sampled cells say."""
        return [self.read(cell) for cell in self._sample]

    @property
    def tells_when(self) -> bool:
        """Whether its cells are days, dates or times."""
        return self.holds not in (Holds.NUMBERS, Holds.NUMBER_RANGES, Holds.TEXT)

    @property
    def has_numbered_days(self) -> bool:
        """Whether its cells are such as "Day 2", or numbers below a heading such as "Tag"."""
        if self.holds is Holds.NUMBERS and len(self.words) == 1 and self.is_headed(headed.DAY):
            return True
        return self._mostly_match(_NUMBERED_DAY)

    @cached_property
    def subject(self) -> str | None:
        """Say what the column is about, if that is when or where a row is."""
        if not self.filled:
            return None
        is_of_zones = re.search(
            r"time ?zone|zeitzone|\b(tz|tzid|utc|gmt)\b|^zone$", " ".join(self.words)
        )
        if is_of_zones and self.holds is not Holds.CLOCKS:
            return "zones"
        if self._mostly_match(_ZONE):
            return "zones"
        if self._mostly_match(_POSITION) or self._is_a_coordinate():
            return "coordinates"
        if self.holds in (Holds.RANGES, Holds.CLOCKS) or self._mostly_match(_HALF_OF_THE_DAY):
            return "times"
        if self.holds in (Holds.DATES, Holds.DATE_RANGES) or self._mostly_match(_DATE_IN_DIGITS):
            return "dates"
        if self.holds is Holds.DAYS or self.has_numbered_days:
            return "days"
        are_terms = len(self.filled) < 9 and all(map(names_a_term, self.filled))
        if are_terms or self.is_headed(f"{headed.TERM}|{headed.RECURRING}"):
            return TERMS
        headings = {"dates": headed.DATE, "days": headed.PLAINLY_DAY, "times": "times?|timestamp"}
        for subject, pattern in headings.items():
            if self.is_headed(pattern) and not self.is_headed("data|full|part|per"):
                return subject
        return None

    def _is_a_coordinate(self) -> bool:
        if set(self.filled) in ({"N", "S"}, {"E", "W"}):
            return True
        if not all(re.search(r"\d", cell) for cell in self._sample):
            return False
        if self.is_headed(f"{headed.LONGITUDE}|{headed.LATITUDE}|easting|northing|coord(inate)?s?"):
            return True
        return self.is_headed(f"{headed.EAST}|{headed.NORTH}|z") and all(
            map(is_number, self._sample)
        )

    def _mostly_match(self, pattern: re.Pattern[str]) -> bool:
        matches = sum(bool(pattern.fullmatch(folded(cell))) for cell in self._sample)
        return 2 * matches > len(self._sample)

    def _kind_of(self, text: str) -> Holds:
        if len(text) > 400 or (len(text) > 70 and not re.search(r"\d", text)):
            return Holds.TEXT
        cell = self.read(text)
        if not cell.phrases or len(cell.unread) > _MAX_UNREAD_WORDS * len(cell.phrases):
            return Holds.TEXT
        phrase = cell.phrases[0]
        # Only a heading makes a time of the room "10A", or a date of the fraction "1/2".
        is_announced = self.is_headed(
            f"{headed.START}|{headed.END}|{headed.TIME}|{headed.DATE}|{headed.DAY}"
        )
        is_evident = is_announced or bool(re.search(r"\d[:.h]\d\d|\d ?[ap]\.?m", text, re.I))
        has_a_clock = any(isinstance(time, Clock) for time in phrase.times) and is_evident
        if len(phrase.times) == 2 or phrase.duration is not None:
            is_a_code = not is_announced and bool(
                re.fullmatch(r"[^\W\d]+\d\d?-\d\d?", text)
            )  # "S3-1"
            if has_a_clock or (phrase.days and not cell.unread and not is_a_code):
                return Holds.RANGES
            return Holds.TEXT if cell.unread or is_a_code else Holds.NUMBER_RANGES
        if has_a_clock and len(cell.unread) < 4:
            return Holds.CLOCKS
        if cell.unread and not is_announced:
            return Holds.TEXT
        if phrase.dates and (is_announced or _is_evident(phrase.dates[0])):
            return Holds.DATE_RANGES if phrase.dates[1:] else Holds.DATES
        if phrase.times:
            return Holds.NUMBERS if is_number(text) else Holds.TEXT
        return Holds.DAYS if phrase.days else Holds.TEXT

    def _shows_days(self) -> bool:
        """M and F alone are as likely a person's sex."""
        if self.is_headed(
            f"{headed.DAY}|{headed.DATE}|{headed.TIME}|{headed.START}|{headed.END}|pattern"
        ):
            return True
        days = {phrase.days for cell in self.cells_read for phrase in cell.phrases} - {frozenset()}
        are_all_days = all(cell.phrases and not cell.unread for cell in self.cells_read)
        longest = max(map(len, self._sample))
        if longest > 4:
            return are_all_days or len(days) > 2
        are_letters = longest == 1 and self._sample[0].isascii()
        return are_all_days and len(days) > (2 if are_letters else 1)


def _is_evident(date: WrittenDate) -> bool:
    return date.year is not None or not date.text


def columns_of(header: Sequence[str], rows: Sequence[Sequence[str]], width: int) -> list[Column]:
    """Take a table apart into its columns. Rows and the header may be shorter than the table."""
    return [
        Column(
            place,
            header[place] if place < len(header) else "",
            [cells[place] if place < len(cells) else "" for cells in rows],
        )
        for place in range(width)
    ]
