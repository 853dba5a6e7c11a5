"""The start and end of a range of clock times: AM or PM, and ends past midnight."""

from fraccolor.errors import InputError
from fraccolor.graphs.draft import quoted
from fraccolor.graphs.formats.schedules.doubts import Doubts
from fraccolor.graphs.formats.schedules.entries import Entry
from fraccolor.graphs.times.clocks import DAY, HOUR, Clock
from fraccolor.graphs.times.phrases import Phrase

_NOON = 12 * HOUR
_EARLIEST_MORNING = 7 * HOUR  # on a twelve-hour clock, an earlier time is taken for the afternoon
_EVENING = 18 * HOUR
_MAX_ACROSS_NOON = 10 * HOUR
_USUAL_NIGHT = 14 * HOUR
_MAX_NIGHT = 20 * HOUR
_TWELVE_HOURS = "has no AM or PM. Starts before 7:00 were taken for the afternoon"
_AFTERNOON = "has no AM or PM, and was taken for the afternoon"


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
