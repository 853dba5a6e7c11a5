"""The days on which each row's times hold, from columns of weekdays, dates, ticks or labels."""

import re
from dataclasses import replace
from typing import NoReturn

from fraccolor.graphs.draft import quoted
from fraccolor.graphs.formats.schedules.cells import Cells, NoTimeError
from fraccolor.graphs.formats.schedules.plan import SchedulePlan
from fraccolor.graphs.formats.schedules.row_times import from_to
from fraccolor.graphs.formats.schedules.weekday_columns import is_ticked, weekdays_of
from fraccolor.graphs.formats.tables.columns import Column, Holds, says_no_time
from fraccolor.graphs.formats.tables.values import is_number
from fraccolor.graphs.times.clocks import Clock, Number
from fraccolor.graphs.times.dates import date_of_a_number
from fraccolor.graphs.times.phrases import Phrase
from fraccolor.graphs.times.weekdays import Days

_EVERY_DAY = frozenset(range(7))
_BETWEEN_LABELS = 3  # days, so that no night reaches from one to the next


class RowDays:
    """Reads the columns of days in the row at which the cursor stands."""

    def __init__(self, plan: SchedulePlan, cells: Cells) -> None:
        self._plan = plan
        self._cells = cells
        self._ticks = weekdays_of(plan.ticks)
        self._labels = plan.days if plan.days and _holds_labels(plan.days) else None
        self._named_days: dict[str, int] = {}

    def added_to(self, phrases: list[Phrase]) -> list[Phrase]:
        """Give the row's times their dates and weekdays, or raise `NoTimeError`."""
        plan = self._plan
        if plan.dates:
            phrases = self._completed(phrases, self._dates(), plan.dates[0])
        if self._labels or not plan.calendar:
            return phrases
        if plan.days:
            phrases = self._completed(phrases, self._weekdays(plan.days), plan.days)
        if plan.last_days and (last := self._weekdays(plan.last_days)):
            phrases = [replace(phrase, end_days=last[0].days) for phrase in phrases]
        if plan.ticks:
            phrases = self._completed(phrases, [Phrase(self._ticked_days())], plan.ticks[0])
        for phrase in phrases:
            # Where rows have weekdays, one date can stand in for them, but a whole term cannot.
            has_a_date = len(set(phrase.dates)) == 1 if plan.days or plan.ticks else phrase.dates
            if not (phrase.days or has_a_date):
                self._leave_the_row_out()
        if len(plan.calendar) == len(plan.dates) == 1:
            return list(map(_daily, phrases))
        return phrases

    def number(self) -> int:
        """Give the row's day, if days have labels such as "Day 2", or else 0."""
        if self._labels is None:
            return 0
        text = self._cells.text(self._labels)
        if says_no_time(text):
            self._leave_the_row_out()
        if self._labels.holds is Holds.NUMBERS and not is_number(text):
            raise self._cells.unreadable(text)
        if numbered := re.fullmatch(r"(?:[^\W\d_]+ ?)?(\d{1,9})", text):
            return int(numbered[1])
        self._cells.doubt(text, "was taken for the name of one day")
        place = self._named_days.setdefault(text.casefold(), len(self._named_days) + 1)
        return -_BETWEEN_LABELS * place  # before all numbered days

    def _dates(self) -> list[Phrase]:
        firsts = self._dates_in(self._plan.dates[0])
        lasts = [phrase for column in self._plan.dates[1:] for phrase in self._dates_in(column)]
        if not (firsts and lasts):
            return firsts
        for column, phrases in zip(self._plan.dates, (firsts, lasts), strict=True):
            if len(firsts) != len(lasts) or any(phrase.dates[1:] for phrase in phrases):
                raise self._cells.unreadable(self._cells.text(column))
        return list(map(from_to, firsts, lasts))

    def _dates_in(self, column: Column) -> list[Phrase]:
        phrases = []
        for phrase in self._cells.phrases(column):
            dates = phrase.dates
            times = phrase.times
            if not dates and len(times) == 1 and isinstance(times[0], Number):
                dates = tuple(filter(None, [date_of_a_number(times[0].value)]))
            elif any(not isinstance(time, Clock) or time.seconds for time in times):
                self._cells.doubt_the_rest_of(column)
            if not (dates or phrase.days):
                raise self._cells.unreadable(self._cells.text(column))
            phrases.append(replace(phrase, dates=dates, times=()))
        return phrases

    def _weekdays(self, column: Column) -> list[Phrase]:
        text = self._cells.text(column)
        if column.holds is not Holds.DAYS:
            self._cells.doubt(text, "was read as weekdays, from 1 for Monday")
            return [Phrase(frozenset(int(digit) - 1 for digit in re.findall("[1-7]", text)))]
        phrases = self._cells.phrases(column)
        if any(phrase.times for phrase in phrases):
            raise self._cells.unreadable(text)
        return phrases

    def _ticked_days(self) -> Days:
        ticked: Days = frozenset()
        for column, day in self._ticks.items():
            text = self._cells.text(column)
            answer = is_ticked(text, column)
            if answer is None:
                self._cells.doubt(text, "was taken for a tick")
            if answer is not False:
                ticked |= day
        return ticked

    def _leave_the_row_out(self) -> NoReturn:
        """If the row does not say TBA, its day may just have been forgotten."""
        if not re.search(r"[^\W\d]", self._cells.text(self._plan.calendar[0])):
            time = next(filter(None, map(self._cells.text, self._plan.times)))
            self._cells.doubt(time, "has no day")
        raise NoTimeError

    def _completed(self, phrases: list[Phrase], lent: list[Phrase], column: Column) -> list[Phrase]:
        """Give the times the days or dates of another column: in turn, if there are as many."""
        lent = [other for other in lent if other.days or other.dates]
        if not lent:
            return phrases
        if len(phrases) == len(lent):
            pairs = list(zip(phrases, lent, strict=True))
        else:
            pairs = [(phrase, other) for phrase in phrases for other in lent]
        text = self._cells.text(column)
        # "MW, F" beside two times may give each time its own days.
        is_a_list = bool(lent[0].days) and not (phrases[0].days or text.isalpha())
        if len(phrases) not in (1, len(lent)) and (is_a_list or lent[1:]):
            self._cells.doubt(text, "was taken to hold for each of the row's times")
        if not all(_agree(phrase, other) for phrase, other in pairs):
            remark = f"under {quoted(column.title)} differs from the row's other cells"
            self._cells.doubt(text, f"{remark}, and was not used")
        return [
            replace(phrase, days=phrase.days or other.days, dates=phrase.dates or other.dates)
            for phrase, other in pairs
        ]


def _holds_labels(column: Column) -> bool:
    """Tell a column of "Day 2" or of 2 from one of weekdays, which may be such as 135."""
    if column.holds is Holds.DAYS:
        return False
    digits = [re.sub("[, ]", "", cell) for cell in column.filled]
    if not all(re.fullmatch("1?2?3?4?5?6?7?", each) for each in digits):
        return True
    longest_label = 1 if column.is_headed("days|weekdays?|dow") else 2
    return all(len(cell) <= longest_label for cell in column.filled)


def _daily(phrase: Phrase) -> Phrase:
    """Hours beside a range of dates in one cell hold on each of those days."""
    is_a_range = len(set(phrase.dates)) == 2 and not (phrase.days or phrase.end_days)
    return replace(phrase, days=_EVERY_DAY) if is_a_range and phrase.dates[0].year else phrase


def _agree(phrase: Phrase, other: Phrase) -> bool:
    same_days = not (phrase.days and other.days) or phrase.days <= other.days
    # Day and month may still be either way round.
    dates = {frozenset((date.month, date.day)) for date in (*phrase.dates[:1], *other.dates[:1])}
    return same_days and len(dates) < 2
