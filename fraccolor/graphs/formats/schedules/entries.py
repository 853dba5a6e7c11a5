"""What each row of a schedule says, put together from its columns."""

import re
from collections import Counter
from dataclasses import dataclass, field, replace
from typing import NoReturn

from fraccolor.errors import InputError
from fraccolor.graphs.draft import quoted
from fraccolor.graphs.formats.schedules.doubts import Doubts
from fraccolor.graphs.formats.schedules.plan import Plan, weekdays_of
from fraccolor.graphs.formats.tables.columns import Column, Holds, names_a_term, says_no_time
from fraccolor.graphs.formats.tables.values import is_number, value_of
from fraccolor.graphs.times.clocks import DAY, Clock, Number
from fraccolor.graphs.times.dates import WrittenDate, date_of_a_number
from fraccolor.graphs.times.phrases import Cell, Phrase
from fraccolor.graphs.times.weekdays import Days

_DITTO = ('"', "''", "〃", "”", "ditto")
_ALL_DAY = re.compile(r"(all|whole|full)[ -]?day( event)?", re.I)
_DIGITS_OF_WEEKDAYS = re.compile(r"1?[, ]*2?[, ]*3?[, ]*4?[, ]*5?[, ]*6?[, ]*7?")


@dataclass(frozen=True)
class Entry:
    """A row that has a time. Each phrase has a start and an end, or a start and a duration."""

    line: int
    cells: list[str]
    phrases: list[Phrase]
    texts: tuple[str, str]  # of the start and the end, for messages
    day_number: float = 0  # from a column of labels, such as "Day 2"
    term: int | None = None  # from a column of labels, such as "Fall"


@dataclass
class Entries:
    """A schedule's rows."""

    timed: list[Entry] = field(default_factory=list)
    left_out: list[tuple[int, list[str]]] = field(default_factory=list)


class _NoTimeError(Exception):
    """The row does not say when it is, and is left out."""


def entries_of(plan: Plan, doubts: Doubts) -> Entries:
    """Read every row. A cell that is neither a time nor such as TBA is refused with its line."""
    reader = _RowReader(plan, doubts)
    entries = Entries()
    for line, cells in plan.records.rows:
        try:
            entries.timed.append(reader.entry(line, cells))
        except _NoTimeError:
            entries.left_out.append((line, cells))
    _leave_out_those_with_no_day(entries, doubts)
    if not entries.timed:
        raise InputError("No row of the table has both a start and an end.")
    if not plan.is_stated and len(entries.left_out) > len(entries.timed):
        raise InputError("Most rows of the table lack a start or an end.")
    reader.doubt_what_was_not_read()
    return entries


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


class _RowReader:
    def __init__(self, plan: Plan, doubts: Doubts) -> None:
        self._plan = plan
        self._doubts = doubts
        self._days_of_a_column = weekdays_of(plan.ticks or plan.ranges)
        self._uses = Counter(c[i.place] for _, c in plan.records.rows for i in plan.used)
        self._read: dict[tuple[Column, str], Cell] = {}
        # For each column, what was left over in its cells, with the first line and cell of each.
        self._unread: dict[Column, dict[tuple[str, ...], tuple[int, str]]] = {}
        self._above: dict[Column, str] = {}
        self._labels: dict[str, int] = {}
        self._terms: dict[str, int] = {}
        self._merged = [column for column in plan.calendar if _has_merged_cells(plan, column)]
        self._line = 0
        self._day_above: tuple[str, Phrase] | None = None  # from a row that holds nothing else
        for _, cells in plan.records.grid.sample[: plan.records.top]:
            if sum(map(bool, cells)) == 1 and _has_rows_of_days(plan):
                self._note_a_heading(cells)

    def entry(self, line: int, cells: list[str]) -> Entry:
        """Read a row, or raise `_NoTimeError`."""
        plan = self._plan
        self._line = line
        self._above |= {c: cells[c.place] for c in plan.calendar if not self._is_as_above(c, cells)}
        if cells[: len(plan.records.header)] == plan.records.header != []:
            raise _NoTimeError  # the header again
        if sum(map(bool, cells)) == 1 and not self._is_a_lone_range(cells):
            self._note_a_heading(cells)
            raise _NoTimeError
        phrases = self._times(cells)
        if self._day_above and not plan.calendar:
            phrases = self._on_the_day_above(phrases)
        for column in plan.dates[:1]:
            phrases = self._completed(phrases, self._dates(cells), column, cells)
        day_number = 0.0
        if plan.days and self._has_labels(plan.days):
            day_number = self._day_number(plan.days, cells)
        elif plan.calendar:
            phrases = self._with_days(phrases, cells)
        texts = [text for column in plan.times if (text := cells[column.place])]
        if plan.name and not cells[plan.name.place]:
            self._doubts.add(line, texts[0], "has no name, and may belong to the row above")
        term = None
        if plan.terms and (label := cells[plan.terms.place].casefold()):
            term = self._terms.setdefault(label, len(self._terms))
        return Entry(line, cells, phrases, (texts[0], texts[-1]), day_number, term)

    def doubt_what_was_not_read(self) -> None:
        """What is left over in every cell alike, such as "EST", cannot set two rows apart."""
        for column, leftovers in self._unread.items():
            if len(leftovers) > 1:
                line, text = next(place for words, place in leftovers.items() if words)
                self._doubts.add(line, text, f"under {quoted(column.title)} was only partly read")

    def _with_days(self, phrases: list[Phrase], cells: list[str]) -> list[Phrase]:
        plan = self._plan
        if plan.days:
            phrases = self._completed(phrases, self._days(plan.days, cells), plan.days, cells)
        if plan.last_days and (last := self._days(plan.last_days, cells)):
            phrases = [replace(phrase, end_days=last[0].days) for phrase in phrases]
        if plan.ticks:
            phrases = self._completed(phrases, self._ticked_days(cells), plan.ticks[0], cells)
        for phrase in phrases:
            # Where rows have weekdays, one date can stand in for them, but a whole term cannot.
            has_a_date = len(set(phrase.dates)) == 1 if plan.days or plan.ticks else phrase.dates
            if not (phrase.days or has_a_date):
                self._leave_out_for_want_of_a_day(cells)
        return phrases

    def _is_a_lone_range(self, cells: list[str]) -> bool:
        texts = [cells[column.place] for column in self._plan.ranges]
        is_of_dates = self._plan.holds is Holds.DATE_RANGES
        return any(re.search(r"\d", text) and (is_of_dates or not _day_of(text)) for text in texts)

    def _note_a_heading(self, cells: list[str]) -> None:
        """A row of one cell heads the rows below it, and may name their day."""
        text = next(filter(None, cells))
        if day := _day_of(text):
            self._day_above = text, day
        elif Column(0, "", [text]).has_numbered_days and not self._plan.calendar:
            self._doubts.add(self._line, text, "may be the day of the rows below, and was not used")
        elif names_a_term(text) and self._line > self._plan.records.rows[0][0]:
            self._doubts.add(
                self._line, text, "may be the term of the rows below, and was not used"
            )

    def _on_the_day_above(self, phrases: list[Phrase]) -> list[Phrase]:
        assert self._day_above
        text, day = self._day_above
        if any(phrase.days or phrase.dates for phrase in phrases):
            return phrases
        self._doubts.add(self._line, text, "was taken from a row above, as this row's day")
        return [replace(phrase, days=day.days, dates=day.dates) for phrase in phrases]

    def _is_as_above(self, column: Column, cells: list[str]) -> bool:
        text = cells[column.place]
        return text.lower() in _DITTO or (not text and column in self._merged)

    def _text(self, column: Column, cells: list[str]) -> str:
        """Give a cell, or the one above it for a ditto mark or a merged cell."""
        if column not in self._above or not self._is_as_above(column, cells):
            return cells[column.place]
        self._doubts.add(self._line, self._above[column], "was taken from the row above")
        return self._above[column]

    def _cell(self, column: Column, cells: list[str]) -> list[Phrase]:
        """Read a cell. One that is empty, or such as TBA, has no phrases."""
        text = self._text(column, cells)
        if (column, text) not in self._read:
            self._read[column, text] = column.read(text)
        cell = self._read[column, text]
        if not cell.phrases:
            self._check_that_it_is_a_placeholder(column, text)
            return []
        self._unread.setdefault(column, {}).setdefault(tuple(cell.unread), (self._line, text))
        if cell.assumption:
            self._doubts.add(self._line, text, cell.assumption)
        return cell.phrases

    def _check_that_it_is_a_placeholder(self, column: Column, text: str) -> None:
        """An unknown word that recurs, or stands in a rota, means "no time". Others are slips."""
        if says_no_time(text):
            return
        is_alone = self._uses[text] < 2 and column not in self._days_of_a_column
        if is_alone or re.search(r"\d", text):
            raise self._unreadable(text)
        self._doubts.add(self._line, text, "was not understood")

    def _unreadable(self, text: str) -> InputError:
        return InputError(
            f"Line {self._line}: {quoted(text)} is not a clock time, a day, a date or a number."
        )

    def _times(self, cells: list[str]) -> list[Phrase]:
        plan = self._plan
        if _ALL_DAY.fullmatch(cells[plan.times[0].place]):
            return [Phrase(times=(Clock(0), Clock(DAY)))]
        if plan.start is None:
            phrases = [phrase for column in plan.ranges for phrase in self._ranges(column, cells)]
            if not phrases:
                raise _NoTimeError
            return phrases
        starts = self._moments(plan.start, cells)
        if not starts and cells[plan.start.place]:  # after TBA, the end may hold anything
            raise _NoTimeError
        if plan.duration and starts and not says_no_time(cells[plan.duration.place]):
            return starts  # whose duration is read once it is known what sort they are of
        ends = self._moments(plan.end, cells) if plan.end else []
        if bool(starts) != bool(ends):
            given = cells[plan.times[0 if starts else 1].place]
            self._doubts.add(self._line, given, f"has no {'end' if starts else 'start'}")
        if not (starts and ends):
            raise _NoTimeError
        if len(starts) != len(ends):
            raise self._unreadable(cells[plan.times[len(starts) < len(ends)].place])
        phrases = [_from_to(start, end) for start, end in zip(starts, ends, strict=True)]
        if all(_is_a_blank(phrase) for phrase in phrases):
            self._doubts.add(
                self._line, cells[plan.start.place], "at both ends was taken for no time"
            )
            raise _NoTimeError
        return phrases

    def _moments(self, column: Column, cells: list[str]) -> list[Phrase]:
        phrases = self._cell(column, cells)
        for phrase in phrases:
            is_a_piece = phrases[1:] and any(isinstance(time, Number) for time in phrase.times)
            if phrase.times[1:] or phrase.dates[1:] or is_a_piece:
                raise self._unreadable(cells[column.place])
        return phrases

    def _ranges(self, column: Column, cells: list[str]) -> list[Phrase]:
        text = cells[column.place]
        if says_no_time(text) and not re.search(r"\d", text):  # such as "MW TBA"
            return []
        phrases = self._cell(column, cells)
        for phrase in phrases:
            has_both_ends = len(phrase.times) == 2 or phrase.duration is not None
            if not (has_both_ends or (phrase.dates and not phrase.times)):
                raise InputError(
                    f"Line {self._line}: {quoted(text)} is no range such as 8:00-10:00."
                )
        if column not in self._days_of_a_column:
            return phrases
        days = self._days_of_a_column[column]
        if any(not phrase.days <= days for phrase in phrases):
            remark = f"under {quoted(column.title)} was only partly read"
            self._doubts.add(self._line, text, remark)
        return [replace(phrase, days=days) for phrase in phrases]

    def _dates(self, cells: list[str]) -> list[Phrase]:
        first, *last = ([*self._dates_in(column, cells)] for column in self._plan.dates)
        if not (last and last[0] and first):
            return first
        if len(first) != len(last[0]):
            raise self._unreadable(cells[self._plan.dates[1].place])
        return [_from_to(start, end) for start, end in zip(first, last[0], strict=True)]

    def _dates_in(self, column: Column, cells: list[str]) -> list[Phrase]:
        phrases = []
        for phrase in self._cell(column, cells):
            dates: tuple[WrittenDate | None, ...] = phrase.dates
            times = [time for time in phrase.times if time not in (Clock(0), Clock(0, offset=0))]
            if not dates and len(times) == 1 and isinstance(times[0], Number):
                dates = (date_of_a_number(times[0].value),)
                times = []
            if not all(dates) or not (dates or phrase.days):
                raise self._unreadable(cells[column.place])
            if times and times != [Clock(0, has_a_half=True)]:
                remark = f"under {quoted(column.title)} was only partly read"
                self._doubts.add(self._line, cells[column.place], remark)
            phrases.append(replace(phrase, dates=tuple(filter(None, dates)), times=()))
        return phrases

    def _days(self, column: Column, cells: list[str]) -> list[Phrase]:
        text = cells[column.place]
        if column.holds is not Holds.DAYS:
            self._doubts.add(self._line, text, "was read as weekdays, from 1 for Monday")
            return [Phrase(frozenset(int(digit) - 1 for digit in re.findall("[1-7]", text)))]
        phrases = self._cell(column, cells)
        if any(phrase.times or not (phrase.days or phrase.dates) for phrase in phrases):
            raise self._unreadable(text)
        return phrases

    def _ticked_days(self, cells: list[str]) -> list[Phrase]:
        ticked: Days = frozenset()
        for column, day in self._days_of_a_column.items():
            text = cells[column.place]
            if not (says_no_time(text) or value_of(text) == 0 or text.lower() == "n"):
                ticked |= day
        return [Phrase(ticked)]

    def _has_labels(self, column: Column) -> bool:
        """Tell a column of "Day 2" or of 2 from one of weekdays, which may be such as 135."""
        if column.holds is Holds.DAYS:
            return False
        are_digits = all(map(_DIGITS_OF_WEEKDAYS.fullmatch, column.filled))
        return not (are_digits and any(len(cell) > 2 for cell in column.filled))

    def _day_number(self, column: Column, cells: list[str]) -> float:
        text = self._text(column, cells)
        if says_no_time(text):
            self._leave_out_for_want_of_a_day(cells)
        if column.holds is Holds.NUMBERS and not is_number(text):
            raise self._unreadable(text)
        if numbered := re.fullmatch(r"(?:[^\W\d_]+ ?)?(\d{1,9})", text):
            return int(numbered[1])
        self._doubts.add(self._line, text, "was taken for the name of one day")
        # Such days have no known order, so none follows another, or falls on a numbered one.
        return -3 * self._labels.setdefault(text.casefold(), len(self._labels) + 1)

    def _leave_out_for_want_of_a_day(self, cells: list[str]) -> NoReturn:
        """Leave a row out. If it does not say TBA, its day may just have been forgotten."""
        if not re.search(r"[^\W\d]", cells[self._plan.calendar[0].place]):
            time = next(filter(None, (cells[column.place] for column in self._plan.times)))
            self._doubts.add(self._line, time, "has no day")
        raise _NoTimeError

    def _completed(
        self, phrases: list[Phrase], others: list[Phrase], column: Column, cells: list[str]
    ) -> list[Phrase]:
        """Give the times the days or dates of another column: in turn, if there are as many."""
        others = [other for other in others if other.days or other.dates]
        if not others:
            return phrases
        if len(phrases) == len(others):
            pairs = list(zip(phrases, others, strict=True))
        else:
            pairs = [(phrase, other) for phrase in phrases for other in others]
        text = cells[column.place]
        if len(pairs) > len(phrases) > 1 or _lends_a_list(pairs, text):
            self._doubts.add(self._line, text, "was taken to hold for each of the row's times")
        if not all(_agree(phrase, other) for phrase, other in pairs):
            remark = f"under {quoted(column.title)} differs from the row's other cells"
            self._doubts.add(self._line, text, f"{remark}, and was not used")
        return [
            replace(phrase, days=phrase.days or other.days, dates=phrase.dates or other.dates)
            for phrase, other in pairs
        ]


def _lends_a_list(pairs: list[tuple[Phrase, Phrase]], text: str) -> bool:
    """ "MW, F" beside two times may give each time its own days."""
    borrowers = [phrase for phrase, other in pairs if other.days and not phrase.days]
    return len(borrowers) > 1 and len({other for _, other in pairs}) == 1 and not text.isalpha()


def _agree(phrase: Phrase, other: Phrase) -> bool:
    same_days = not (phrase.days and other.days) or phrase.days <= other.days
    days = [(date.month, date.day) for date in (*phrase.dates[:1], *other.dates[:1])]
    return same_days and len({frozenset(day) for day in days}) < 2


def _day_of(text: str) -> Phrase | None:
    """Read a heading such as "Monday, 4 May: workshops" for its day."""
    phrases = Column(0, "", [text]).read(text).phrases
    is_a_day = len(phrases) == 1 and not phrases[0].times and len(text) > 2
    return phrases[0] if is_a_day and (phrases[0].days or len(phrases[0].dates) == 1) else None


def _has_rows_of_days(plan: Plan) -> bool:
    """A title above the header is a day only if other days head later rows."""
    lone = (cells for _, cells in plan.records.rows if sum(map(bool, cells)) == 1)
    return any(_day_of(next(filter(None, cells))) for cells in lone)


def _is_a_blank(phrase: Phrase) -> bool:
    """Databases write 0:00 to 0:00 where there is no time."""
    is_dated = any(date.year != 1900 for date in phrase.dates)
    return phrase.times == (Clock(0), Clock(0)) and not (is_dated or phrase.end_days)


def _from_to(start: Phrase, end: Phrase) -> Phrase:
    """Put two moments together. Beside a date with a time, a bare date is its midnight."""
    times = (*start.times, *end.times)
    if start.dates and end.dates and len(times) == 1:
        times = (*(start.times or [Clock(0)]), *(end.times or [Clock(0)]))
    return Phrase(start.days, end.days, (*start.dates, *end.dates), times)


def _has_merged_cells(plan: Plan, column: Column) -> bool:
    """A day that is written once, beside the first of its rows, holds for the rows below."""
    rows = [cells for _, cells in plan.records.rows]
    filled = [cells[column.place] for cells in rows if cells[column.place]]
    timed = [cells for cells in rows if not says_no_time(cells[plan.times[0].place])]
    blanks = sum(not cells[column.place] for cells in timed)
    is_written_once = len(set(filled)) == len(filled) and bool(rows[0][column.place])
    return column not in plan.ticks and is_written_once and 3 * blanks >= len(timed) > 0
