"""The start and the end of each row, from two columns or from ranges."""

import re
from dataclasses import replace

from fraccolor.errors import InputError
from fraccolor.graphs.draft import quoted
from fraccolor.graphs.formats.schedules.cells import Cells, NoTimeError
from fraccolor.graphs.formats.schedules.plan import SchedulePlan
from fraccolor.graphs.formats.schedules.weekday_columns import weekdays_of
from fraccolor.graphs.formats.tables.columns import Column, says_no_time
from fraccolor.graphs.times.clocks import DAY, Clock, Number
from fraccolor.graphs.times.phrases import Phrase

_ALL_DAY = re.compile(r"(all|whole|full)[ -]?day( event)?", re.I)


class RowTimes:
    """Reads the columns of times in the row at which the cursor stands."""

    def __init__(self, plan: SchedulePlan, cells: Cells) -> None:
        self._plan = plan
        self._cells = cells
        self._weekdays = weekdays_of(plan.ranges)

    def read(self) -> list[Phrase]:
        """Give a phrase for each meeting, or raise `NoTimeError`."""
        plan = self._plan
        if _ALL_DAY.fullmatch(self._cells.text(plan.times[0])):
            return [Phrase(times=(Clock(0), Clock(DAY)))]
        if plan.start:
            return self._from_two_columns(plan.start)
        phrases = [phrase for column in plan.ranges for phrase in self._ranges(column)]
        if not phrases:
            raise NoTimeError
        return phrases

    def _from_two_columns(self, start: Column) -> list[Phrase]:
        plan = self._plan
        cells = self._cells
        starts = self._moments(start)
        if not starts and cells.text(start):  # after TBA, the end may hold anything
            raise NoTimeError
        if starts and plan.duration and not says_no_time(cells.text(plan.duration)):
            return starts  # whose duration is read once it is known what sort they are of
        ends = self._moments(plan.end) if plan.end else []
        if starts and not ends:
            cells.doubt(cells.text(start), "has no end")
        if ends and not starts:
            cells.doubt(cells.text(plan.times[1]), "has no start")
        if not (starts and ends):
            raise NoTimeError
        if len(starts) != len(ends):
            raise cells.unreadable(cells.text(start if starts[1:] else plan.times[1]))
        phrases = list(map(from_to, starts, ends))
        if all(map(_is_a_blank, phrases)):
            cells.doubt(cells.text(start), "at both ends was taken for no time")
            raise NoTimeError
        return phrases

    def _moments(self, column: Column) -> list[Phrase]:
        phrases = self._cells.phrases(column)
        for phrase in phrases:
            is_a_piece = phrases[1:] and any(isinstance(time, Number) for time in phrase.times)
            if phrase.times[1:] or phrase.dates[1:] or is_a_piece:
                raise self._cells.unreadable(self._cells.text(column))
        return phrases

    def _ranges(self, column: Column) -> list[Phrase]:
        text = self._cells.text(column)
        if says_no_time(text) and not re.search(r"\d", text):  # such as "MW TBA"
            return []
        days = self._weekdays.get(column)
        phrases = self._cells.phrases(column, may_hold_remarks=days is not None)
        for phrase in phrases:
            has_both_ends = len(phrase.times) == 2 or phrase.duration is not None
            if not (has_both_ends or (phrase.dates and not phrase.times)):
                raise InputError(
                    f"Line {self._cells.line}: {quoted(text)} is no range such as 8:00-10:00."
                )
        if days is None:
            return phrases
        if not all(phrase.days <= days for phrase in phrases):
            self._cells.doubt_the_rest_of(column)
        return [replace(phrase, days=days) for phrase in phrases]


def from_to(start: Phrase, end: Phrase) -> Phrase:
    """Put two moments together. Beside a date with a time, a bare date is its midnight."""
    times = (*start.times, *end.times)
    if start.dates and end.dates and len(times) == 1:
        times = (*(start.times or [Clock(0)]), *(end.times or [Clock(0)]))
    return Phrase(start.days, end.days, (*start.dates, *end.dates), times)


def _is_a_blank(phrase: Phrase) -> bool:
    """Databases write 0:00 to 0:00 where there is no time."""
    is_dated = any(date.year != 1900 for date in phrase.dates)
    return phrase.times == (Clock(0), Clock(0)) and not (is_dated or phrase.end_days)
