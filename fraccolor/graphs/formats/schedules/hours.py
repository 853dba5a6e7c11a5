"""From times as they are written to seconds since midnight: AM or PM, and ends past midnight."""

from collections.abc import Callable
from dataclasses import replace

from fraccolor.errors import InputError
from fraccolor.graphs.draft import quoted
from fraccolor.graphs.formats.schedules.doubts import Doubts
from fraccolor.graphs.formats.schedules.entries import Entry
from fraccolor.graphs.formats.schedules.plan import Plan
from fraccolor.graphs.formats.tables.columns import TIME
from fraccolor.graphs.times.clocks import DAY, HOUR, Clock, Number
from fraccolor.graphs.times.dates import date_of_a_number
from fraccolor.graphs.times.phrases import Phrase, Time

_NOON = 12 * HOUR
_EARLIEST_MORNING = 7 * HOUR  # on a twelve-hour clock, an earlier time is taken for the afternoon
_EVENING = 18 * HOUR
_MAX_ACROSS_NOON = 10 * HOUR
_USUAL_NIGHT = 14 * HOUR
_MAX_NIGHT = 20 * HOUR
_TWELVE_HOURS = "has no AM or PM. Starts before 7:00 were taken for the afternoon"
_AFTERNOON = "has no AM or PM, and was taken for the afternoon"


def with_numbers_read(entries: list[Entry], plan: Plan) -> list[Entry]:
    """Turn numbers that are clock times or dates into those, and drop what only pads a cell."""
    phrases = [phrase for entry in entries for phrase in entry.phrases]
    times = [time for phrase in phrases for time in phrase.times]
    numbers = [time for time in times if isinstance(time, Number)]
    has_days = bool(plan.calendar) or any(phrase.days or phrase.dates for phrase in phrases)
    is_headed = any(column.is_headed(TIME) for column in plan.times)
    if not numbers:
        are_dates = all(time.seconds == 0 for time in times if isinstance(time, Clock))
        is_padded = are_dates and all(len(phrase.dates) == 2 for phrase in phrases)
        return _changed(entries, _without_times if is_padded else _without_a_dummy_date)
    if len(numbers) < len(times):  # as in "9-10:30" or "1-2pm"
        return _changed(entries, _with_clocks) if plan.ranges else entries
    if not has_days and plan.is_stated and all(date_of_a_number(n.value) for n in numbers):
        has_times = any(number.value % 1 for number in numbers)
        return _changed(entries, lambda phrase: _with_excels_dates(phrase, has_times))
    if all(number.as_a_clock() for number in numbers) and _show_a_clock(phrases, numbers):
        has_zeros = any(len(number.text) == 4 and number.text[0] == "0" for number in numbers)
        if has_days or is_headed or has_zeros:
            return _changed(entries, _with_clocks)
    are_fractions = all(0 <= number.value < 2 for number in numbers)
    if has_days and are_fractions and any(number.value % 1 for number in numbers):
        return _changed(entries, _with_excels_times)
    return entries


class Hours:
    """Settles the start and the end of each range of clock times in one table."""

    def __init__(self, entries: list[Entry], doubts: Doubts) -> None:
        self._doubts = doubts
        phrases = [phrase for entry in entries for phrase in entry.phrases]
        clocks = [time for p in phrases for time in p.times if isinstance(time, Clock)]
        shows_24_hours = any(not c.has_a_half and not c.could_be_either_half for c in clocks)
        self._has_evenings = any(clock.seconds >= _EVENING for clock in clocks)
        has_halves = any(clock.has_a_half for clock in clocks)
        self._is_of_12_hours = not shows_24_hours and (
            has_halves or any(map(_crosses_noon, phrases))
        )

    def settled(self, entry: Entry, start: Clock, end: Clock | None) -> tuple[float, float | None]:
        """Give both times in seconds since midnight, with the half of the day that is meant."""
        if end is None:
            return start.seconds + self._afternoon(entry, start), None
        if start.could_be_either_half and end.has_a_half:  # 1:00-2:00 PM
            first = end.seconds - (end.seconds - start.seconds) % _NOON
            # 11:00-12:00 AM is often meant for noon.
            if first < 0 and end.seconds < HOUR and not self._has_evenings:
                self._doubts.add(entry.line, entry.texts[1], "was taken to end at night")
            return first % DAY, end.seconds
        if start.has_a_half and end.could_be_either_half:  # 11:00 AM-1:00
            return start.seconds, start.seconds + (end.seconds - start.seconds) % _NOON
        if not (start.could_be_either_half and end.could_be_either_half):
            return start.seconds, end.seconds
        first = start.seconds + self._afternoon(entry, start)
        length = (end.seconds - start.seconds) % _NOON
        if end.seconds < start.seconds:
            if length > _MAX_ACROSS_NOON:
                raise ends_before_its_start(entry)
            if not self._is_of_12_hours:
                self._doubts.add(entry.line, entry.texts[1], _AFTERNOON)
        return first, first + length

    def overnight(self, entry: Entry, start: float, end: float) -> float:
        """Give an end that is before its start as a time of the next day."""
        length = end + DAY - start
        if not 0 < length <= _MAX_NIGHT:
            raise ends_before_its_start(entry)
        if length > _USUAL_NIGHT:
            self._doubts.add(entry.line, entry.texts[1], "was taken for a time of the next day")
        return end + DAY

    def _afternoon(self, entry: Entry, start: Clock) -> float:
        """Give the twelve hours that a bare 1:00 lacks, in a table with a twelve-hour clock."""
        if not (self._is_of_12_hours and start.could_be_either_half):
            return 0
        self._doubts.add(entry.line, entry.texts[0], _TWELVE_HOURS)
        return _NOON if start.seconds < _EARLIEST_MORNING else 0


def ends_before_its_start(entry: Entry) -> InputError:
    """Word the refusal of a row that runs backward."""
    start, end = map(quoted, entry.texts)
    if start == end:
        return InputError(f"Line {entry.line}: in {start}, the end is before the start.")
    return InputError(f"Line {entry.line}: the end {end} is before the start {start}.")


def _crosses_noon(phrase: Phrase) -> bool:
    clocks = [t for t in phrase.times if isinstance(t, Clock) and t.could_be_either_half]
    is_on_one_day = len(set(phrase.dates)) < 2 and phrase.end_days <= phrase.days
    return len(clocks) == 2 and is_on_one_day and clocks[1].seconds < clocks[0].seconds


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
