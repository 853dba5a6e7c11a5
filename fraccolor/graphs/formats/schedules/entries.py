"""What each row of a schedule says, put together from its columns."""

import re
from dataclasses import dataclass, field, replace

from fraccolor.errors import InputError
from fraccolor.graphs.formats.schedules.cells import Cells, NoTimeError
from fraccolor.graphs.formats.schedules.doubts import Doubts
from fraccolor.graphs.formats.schedules.plan import SchedulePlan
from fraccolor.graphs.formats.schedules.row_days import RowDays
from fraccolor.graphs.formats.schedules.row_times import RowTimes
from fraccolor.graphs.formats.tables.columns import Column, Holds, names_a_term
from fraccolor.graphs.formats.tables.grid import Row
from fraccolor.graphs.times.phrases import Phrase


@dataclass(frozen=True)
class Entry:
    """A row that has a time. Each phrase has a start and an end, or a start and a duration."""

    line: int
    cells: list[str]
    phrases: list[Phrase]
    texts: tuple[str, str]  # of the start and the end, for messages
    day_number: int = 0  # from a column of labels, such as "Day 2"
    term: int | None = None  # from a column of labels, such as "Fall"


@dataclass
class Entries:
    """A schedule's rows."""

    timed: list[Entry] = field(default_factory=list)
    left_out: list[Row] = field(default_factory=list)


def entries_of(plan: SchedulePlan, doubts: Doubts) -> Entries:
    """Read every row. A cell that is neither a time nor such as TBA is refused with its line."""
    cells = Cells(plan, doubts)
    reader = _RowReader(plan, cells)
    entries = Entries()
    for line, row in plan.records.rows:
        cells.move_to(line, row)
        try:
            entries.timed.append(reader.entry(line, row))
        except NoTimeError:
            entries.left_out.append((line, row))
    cells.doubt_what_stood_beside_times()
    _leave_out_those_with_no_day(entries, doubts)
    if not entries.timed:
        raise InputError("No row of the table has both a start and an end.")
    if not plan.is_stated and len(entries.left_out) > len(entries.timed):
        raise InputError("Most rows of the table lack a start or an end.")
    return entries


class _RowReader:
    def __init__(self, plan: SchedulePlan, cells: Cells) -> None:
        self._plan = plan
        self._cells = cells
        self._times = RowTimes(plan, cells)
        self._days = RowDays(plan, cells)
        self._terms: dict[str, int] = {}
        # The last subheading that names a day. A title does only if other days head later rows.
        self._day_above = ""
        self._number_above = 0  # from a subheading such as "Day 2"
        if any(_day_of(self._subheading(row)) for _, row in plan.records.rows):
            titles = (_only_cell(row) for _, row in plan.records.grid.sample[: plan.records.top])
            self._day_above = ["", *filter(_day_of, titles)][-1]

    def entry(self, line: int, row: list[str]) -> Entry:
        """Read a row, or raise `NoTimeError`."""
        plan = self._plan
        header = plan.records.header
        if header and row[: len(header)] == header:
            raise NoTimeError
        if subheading := self._subheading(row):
            self._note(subheading)
            raise NoTimeError
        phrases = self._days.added_to(self._times.read())
        if self._day_above and not any(phrase.days or phrase.dates for phrase in phrases):
            phrases = self._on_the_day_above(phrases)
        day_number = self._days.number() or self._number_above
        texts = [row[column.place] for column in plan.times if row[column.place]]
        if plan.name and not row[plan.name.place]:
            self._cells.doubt(texts[0], "has no name, and may belong to the row above")
        term = None
        if plan.terms and (label := row[plan.terms.place].casefold()):
            term = self._terms.setdefault(label, len(self._terms))
        return Entry(line, row, phrases, (texts[0], texts[-1]), day_number, term)

    def _subheading(self, row: list[str]) -> str:
        """Give the text of a row that has one cell, and no range in it. Other rows give ""."""
        text = _only_cell(row)
        if re.search(r"\d", text) and any(row[column.place] for column in self._plan.ranges):
            return text if self._plan.holds is not Holds.DATE_RANGES and _day_of(text) else ""
        return text

    def _note(self, subheading: str) -> None:
        is_the_first_row = self._cells.line == self._plan.records.rows[0][0]
        if self._plan.calendar and not names_a_term(subheading):
            return
        if _day_of(subheading) and not self._plan.calendar:
            self._day_above = subheading
        elif Column(0, "", [subheading]).has_numbered_days:
            self._number_above = int(re.sub(r"\D", "", subheading) or 0)
            self._cells.doubt(subheading, "was taken for the day of the rows below")
        elif names_a_term(subheading) and not is_the_first_row:
            self._cells.doubt(subheading, "may be the term of the rows below, and was not used")

    def _on_the_day_above(self, phrases: list[Phrase]) -> list[Phrase]:
        day = _day_of(self._day_above)
        if day is None or self._plan.calendar:
            return phrases
        self._cells.doubt(self._day_above, "was taken from a row above, as this row's day")
        return [replace(phrase, days=day.days, dates=day.dates) for phrase in phrases]


def _only_cell(row: list[str]) -> str:
    filled = list(filter(None, row))
    return filled[0] if len(filled) == 1 else ""


def _day_of(text: str) -> Phrase | None:
    """Read a subheading such as "Monday, 4 May: workshops" for its day."""
    if not text:
        return None
    column = Column(0, "", [text])
    phrases = column.read(text).phrases
    if len(phrases) != 1 or phrases[0].times:
        return None
    # A lone letter, as in "Hall M", is no day here.
    words = Column(0, text, []).words
    has_a_name = any(w in column.spelling.forms and (w[2:] or not w.isascii()) for w in words)
    return phrases[0] if has_a_name or len(phrases[0].dates) == 1 else None


def _leave_out_those_with_no_day(entries: Entries, doubts: Doubts) -> None:
    """Where the days stand beside the times, a few rows may have none."""
    lacking = {e.line for e in entries.timed if not all(p.days or p.dates for p in e.phrases)}
    if 2 * len(lacking) >= len(entries.timed):
        return
    for entry in entries.timed:
        if entry.line in lacking:
            doubts.add(entry.line, entry.texts[0], "has no day")
            entries.left_out.append((entry.line, entry.cells))
    entries.left_out.sort()
    entries.timed = [entry for entry in entries.timed if entry.line not in lacking]
