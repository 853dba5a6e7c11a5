"""Bare numbers in a schedule, which only the whole column explains: 930, 46023.5, or 90."""

import re
from collections.abc import Callable
from dataclasses import replace

from fraccolor.errors import InputError
from fraccolor.graphs.draft import quoted
from fraccolor.graphs.formats.schedules.doubts import Doubts
from fraccolor.graphs.formats.schedules.entries import Entry
from fraccolor.graphs.formats.schedules.plan import SchedulePlan
from fraccolor.graphs.formats.tables import headed
from fraccolor.graphs.formats.tables.columns import Column
from fraccolor.graphs.formats.tables.values import is_number, value_of
from fraccolor.graphs.times import durations
from fraccolor.graphs.times.clocks import DAY, HOUR, Clock, Number
from fraccolor.graphs.times.dates import date_of_a_number
from fraccolor.graphs.times.phrases import Phrase, Time

_UNIT_NAMES = {60: "minutes", HOUR: "hours", DAY: "days"}


def with_numbers_read(entries: list[Entry], plan: SchedulePlan, doubts: Doubts) -> list[Entry]:
    """Turn numbers into the clock times, dates and durations that they stand for."""
    entries = _with_moments_read(entries, plan)
    return _with_durations_read(entries, plan.duration, doubts) if plan.duration else entries


def _with_moments_read(entries: list[Entry], plan: SchedulePlan) -> list[Entry]:
    """Read numbers that are clock times or dates, and drop what only pads a cell."""
    phrases = [phrase for entry in entries for phrase in entry.phrases]
    times = [time for phrase in phrases for time in phrase.times]
    numbers = [time for time in times if isinstance(time, Number)]
    has_days = bool(plan.calendar) or any(phrase.days or phrase.dates for phrase in phrases)
    if not numbers:
        are_dates = all(time.seconds == 0 for time in times if isinstance(time, Clock))
        is_padded = are_dates and all(len(phrase.dates) == 2 for phrase in phrases)
        return _changed(entries, _without_times if is_padded else _without_a_dummy_date)
    if len(numbers) < len(times):  # as in "9-10:30" or "1-2pm"
        return _changed(entries, _with_clocks) if plan.ranges else entries
    if not has_days and plan.is_stated and all(date_of_a_number(n.value) for n in numbers):
        has_times = any(number.value % 1 for number in numbers)
        return _changed(entries, lambda phrase: _with_excels_dates(phrase, has_times))
    if any(len(number.text) > 2 and number.text.isdecimal() for number in numbers):
        # Beside 930, a 30 has lost its zeros. Without days, it shows that these are plain numbers.
        is_announced = all(len(n.text) > 2 for n in numbers) and _is_announced(plan, numbers)
        are_clocks = all(Number(number.text.zfill(4)).as_a_clock() for number in numbers)
        if are_clocks and (has_days or is_announced):
            return _changed(_changed(entries, _with_zeros), _with_clocks)
        return entries
    are_clocks = all(number.as_a_clock() for number in numbers) and _show_a_clock(phrases, numbers)
    if are_clocks and (has_days or _is_announced(plan, numbers)):
        return _changed(entries, _with_clocks)
    are_fractions = all(0 <= number.value < 2 for number in numbers)
    if has_days and are_fractions and any(number.value % 1 for number in numbers):
        return _changed(entries, _with_excels_times)
    return entries


def _with_durations_read(entries: list[Entry], column: Column, doubts: Doubts) -> list[Entry]:
    start = entries[0].phrases[0]
    has_a_clock = any(isinstance(time, Clock) for time in start.times)
    is_a_number = bool(start.times) and not has_a_clock
    unit, is_sure = (1, True) if is_a_number else _unit_of(column, has_a_clock)
    read = []
    for entry in entries:
        text = entry.cells[column.place]
        length = durations.seconds_of(text)
        if is_number(text) and not text.startswith("-"):
            length = unit * (value_of(text) or 0)
            if not is_sure:
                doubts.add(entry.line, text, f"was taken for {_UNIT_NAMES[unit]}")
        elif length is None or is_a_number:
            wanted = "a number, as the start is" if is_a_number else "a duration such as 1:30"
            raise InputError(f"Line {entry.line}: {quoted(text)} is not {wanted}.")
        elif text.count(":") == 1 and length > 12 * HOUR:
            doubts.add(entry.line, text, "was taken for hours and minutes")
        read.append(replace(entry, phrases=[replace(p, duration=length) for p in entry.phrases]))
    if is_a_number and any(map(durations.unit_named, column.words)):
        doubts.add(entries[0].line, entries[0].texts[0], "was taken to be in the duration's unit")
    return read


def _unit_of(column: Column, starts_are_clock_times: bool) -> tuple[int, bool]:
    """Give the seconds in one unit of a bare duration, and whether that is sure."""
    for word in column.words:
        if unit := durations.unit_named(word):
            return unit, True
    values = [value_of(cell) or 0 for cell in column.filled]
    # Any other word of the heading may be a unit that is not known here, such as "months".
    is_plain = all(re.fullmatch(f"{headed.DURATION}|{headed.TIME}", w) for w in column.words)
    if not starts_are_clock_times:
        return DAY, is_plain
    if max(values) < 1:
        return DAY, False  # Excel's times are fractions of a day
    if max(values) < 10:
        return HOUR, False
    return 60, is_plain and 12 < max(values) <= 600 and all(value % 5 == 0 for value in values)


def _is_announced(plan: SchedulePlan, numbers: list[Number]) -> bool:
    """Tell whether a heading, a leading zero or a duration's unit speaks for clock times."""
    is_headed = any(column.is_headed(headed.TIME) for column in plan.times)
    has_zeros = any(len(number.text) == 4 and number.text[0] == "0" for number in numbers)
    has_units = plan.duration is not None and any(map(durations.seconds_of, plan.duration.filled))
    return is_headed or has_zeros or has_units


def _with_zeros(phrase: Phrase) -> Phrase:
    numbers = [time for time in phrase.times if isinstance(time, Number)]
    return replace(phrase, times=tuple(Number(number.text.zfill(4)) for number in numbers))


def _show_a_clock(phrases: list[Phrase], numbers: list[Number]) -> bool:
    """Small whole numbers may as well be periods, unless they run from 11 to 1."""
    if any(len(number.text) > 2 for number in numbers):
        return True
    ends = [[time.value for time in p.times if isinstance(time, Number)] for p in phrases]
    return any(values != sorted(values) for values in ends)


def _changed(entries: list[Entry], change: Callable[[Phrase], Phrase]) -> list[Entry]:
    return [replace(entry, phrases=list(map(change, entry.phrases))) for entry in entries]


def _without_times(phrase: Phrase) -> Phrase:
    return replace(phrase, times=())


def _without_a_dummy_date(phrase: Phrase) -> Phrase:
    """Spreadsheets and databases put a bare time on the first day of their calendar."""
    if phrase.times and any(date.year in (1899, 1900) for date in phrase.dates):
        is_dummy = all(
            (date.month, date.day) in ((12, 30), (12, 31), (1, 1), (1, 2)) for date in phrase.dates
        )
        return replace(phrase, dates=()) if is_dummy else phrase
    return phrase


def _with_clocks(phrase: Phrase) -> Phrase:
    def clock(time: Time) -> Time:
        return (time.as_a_clock() or time) if isinstance(time, Number) else time

    return replace(phrase, times=tuple(map(clock, phrase.times)))


def _with_excels_times(phrase: Phrase) -> Phrase:
    """Excel counts in days. Such a time is exact, so it has its half of the day."""
    values = [time.value for time in phrase.times if isinstance(time, Number)]
    return replace(phrase, times=tuple(Clock(round(v * DAY / 60) * 60, True) for v in values))


def _with_excels_dates(phrase: Phrase, has_times: bool) -> Phrase:
    values = [time.value for time in phrase.times if isinstance(time, Number)]
    dates = tuple(filter(None, map(date_of_a_number, values)))
    times = tuple(Clock(round(value % 1 * DAY / 60) * 60, True) for value in values)
    return replace(phrase, dates=dates, times=times if has_times else ())
