"""Each row of a schedule as stretches of one axis: a day, a week, the calendar or a line."""

import datetime
from dataclasses import dataclass, replace
from enum import Enum, auto

from fraccolor.errors import InputError, TooLargeError
from fraccolor.graphs.draft import quoted
from fraccolor.graphs.formats.schedules.doubts import Doubts
from fraccolor.graphs.formats.schedules.entries import Entry
from fraccolor.graphs.formats.schedules.hours import Hours, ends_before_its_start
from fraccolor.graphs.times.clocks import DAY, WEEK, Clock, Number, shown
from fraccolor.graphs.times.phrases import Phrase
from fraccolor.graphs.times.weekdays import SHORT_NAMES

MAX_MEETINGS = 200_000
ALWAYS = range(10**7)
_NAMED_TERM = 10  # weeks


class Axis(Enum):
    """What a schedule's seconds count from."""

    LINE = auto()  # nothing: plain numbers, or numbered days
    DAY = auto()  # midnight, of every day alike
    WEEK = auto()  # the start of Monday, of every week alike
    CALENDAR = auto()  # the start of the year 1


@dataclass(frozen=True)
class Meeting:
    """One stretch of time. It may start as another ends."""

    start: float
    end: float
    start_text: str
    end_text: str
    # On the axis of a week, the weeks of its term, counted from the year 1. With no year given,
    # weekdays are unknown, and these are the term's days.
    weeks: range = ALWAYS


@dataclass(frozen=True)
class Timetable:
    """The meetings of each entry."""

    axis: Axis
    meetings: list[list[Meeting]]
    has_clock_times: bool
    # Where starts and ends are whole days or periods, the length of one. An end may include it.
    unit: float | None

    @property
    def period(self) -> int | None:
        """After how long the axis repeats."""
        return {Axis.DAY: DAY, Axis.WEEK: WEEK}.get(self.axis)


def timetable_of(
    entries: list[Entry], date_order: str | None, includes_the_ends: bool, doubts: Doubts
) -> Timetable:
    """Put every entry on one axis. One that does not fit the others is refused with its line."""
    _check_that_they_are_of_one_sort(entries)
    placer = _Placer(entries, date_order, includes_the_ends, doubts)
    meetings = []
    count = 0
    for entry in entries:
        meetings.append(placer.meetings_of(entry))
        count += len(meetings[-1])
        if count > MAX_MEETINGS:
            raise TooLargeError(
                f"The schedule is too large: the limit is {MAX_MEETINGS:,} meetings."
            )
    return Timetable(placer.axis, meetings, placer.has_clock_times, placer.unit)


def _sort_of(phrase: Phrase) -> str:
    """Only times of one sort can be compared."""
    sorts = set()
    for time in phrase.times:
        if isinstance(time, Number):
            sorts.add("a number")
        else:
            sorts.add("a clock time" if time.offset is None else "a time with a zone")
    if len(phrase.times) == 1 and phrase.duration is None:
        sorts.add("a date" if phrase.dates else "a weekday")
    return " and ".join(sorted(sorts)) or ("a date" if phrase.dates else "a weekday")


def _check_that_they_are_of_one_sort(entries: list[Entry]) -> None:
    first = _sort_of(entries[0].phrases[0])
    # Among the events of a calendar, one with dates alone takes those days.
    may_mix = {"a date", "a clock time"} if _are_dated(entries) else set()
    for entry in entries:
        for sort in map(_sort_of, entry.phrases):
            if " and " in sort:
                raise InputError(f"Line {entry.line}: in {_texts(entry)}, there are {sort}.")
            if sort != first and {sort, first} != may_mix:
                raise InputError(f"Line {entry.line}: {_texts(entry)} is {sort}, below {first}.")


def _texts(entry: Entry) -> str:
    return " and ".join(map(quoted, dict.fromkeys(entry.texts)))


def _are_dated(entries: list[Entry]) -> bool:
    return all(phrase.dates for entry in entries for phrase in entry.phrases)


class _Placer:
    def __init__(
        self, entries: list[Entry], date_order: str | None, includes_the_ends: bool, doubts: Doubts
    ) -> None:
        self._date_order = date_order
        self._includes_the_ends = includes_the_ends
        self._doubts = doubts
        self._hours = Hours(entries, doubts)
        phrases = [phrase for entry in entries for phrase in entry.phrases]
        times = [time for phrase in phrases for time in phrase.times]
        self.has_clock_times = any(isinstance(time, Clock) for time in times)
        self.unit: float | None = None
        if not times:
            self.unit = DAY
        elif all(isinstance(time, Number) and time.value % 1 == 0 for time in times):
            self.unit = 1
        self.axis = self._axis_of(entries)

    def meetings_of(self, entry: Entry) -> list[Meeting]:
        """List a row's meetings, in the order of time."""
        meetings = []
        for phrase in entry.phrases:
            dates = self._dates(entry, phrase)
            if self.axis is Axis.WEEK:
                meetings += self._weekly(entry, phrase, dates)
            elif self.axis is Axis.CALENDAR:
                meetings.append(self._dated(entry, phrase, dates))
            elif phrase.days or dates:
                raise InputError(f"Line {entry.line}: the row has a day, and others have none.")
            else:
                label = f"day {entry.day_number:g}" if entry.day_number > 0 else ""
                meetings.append(self._placed(entry, phrase, entry.day_number, None, label, ""))
        if entry.term is not None:  # Named terms stand one after another, far apart.
            term = range(_NAMED_TERM * entry.term, _NAMED_TERM * entry.term + _NAMED_TERM // 2)
            meetings = [replace(m, weeks=term) if m.weeks == ALWAYS else m for m in meetings]
        return sorted(
            set(meetings), key=lambda meeting: (meeting.start, meeting.end, meeting.weeks.start)
        )

    def _dates(self, entry: Entry, phrase: Phrase) -> list[datetime.date]:
        dates = []
        for written in phrase.dates:
            date = written.read(self._date_order)
            if date is None:
                first = "month" if (self._date_order or "dmy") == "mdy" else "day"
                raise InputError(
                    f"Line {entry.line}: {quoted(str(written))} is no date with the {first} first."
                )
            dates.append(date)
        if dates != sorted(dates):
            start, end = (quoted(str(date)) for date in phrase.dates)
            raise InputError(f"Line {entry.line}: the end {end} is before the start {start}.")
        return dates

    def _axis_of(self, entries: list[Entry]) -> Axis:
        rows = [(entry, phrase) for entry in entries for phrase in entry.phrases]
        if not any(phrase.days or phrase.dates for _, phrase in rows):
            clocks = [time for _, p in rows for time in p.times if isinstance(time, Clock)]
            is_one_day = not any(entry.day_number for entry in entries)
            counts_on = any(clock.seconds > DAY for clock in clocks)  # as 25:30 does
            return Axis.DAY if clocks and is_one_day and not counts_on else Axis.LINE
        if not _are_dated(entries):
            return Axis.WEEK
        if any(self._recurs(entry, phrase) for entry, phrase in rows):
            return Axis.WEEK
        odd = [(e, p) for e, p in rows if p.days and not self._is_on_its_weekday(e, p)]
        if not odd:
            return Axis.CALENDAR
        entry, phrase = odd[0]
        is_one_date = len({date for _, p in rows for date in p.dates}) == 1
        if is_one_date or any(len(p.days) > 1 for _, p in odd):
            return Axis.WEEK
        remark = "is not on the weekday beside it. The dates were used"
        self._doubts.add(entry.line, str(phrase.dates[0]), remark)
        return Axis.CALENDAR

    def _recurs(self, entry: Entry, phrase: Phrase) -> bool:
        """Tell weekdays within a term from the weekday on which a longer event starts."""
        if not (phrase.days and phrase.times) or phrase.end_days:
            return False
        dates = self._dates(entry, phrase)
        length = (dates[-1] - dates[0]).days
        return length >= (7 if self._is_on_its_weekday(entry, phrase) else 1)

    def _is_on_its_weekday(self, entry: Entry, phrase: Phrase) -> bool:
        if phrase.dates[0].year is None:
            return len(phrase.days) == 1
        return phrase.days == {self._dates(entry, phrase)[0].weekday()}

    def _dated(self, entry: Entry, phrase: Phrase, dates: list[datetime.date]) -> Meeting:
        last = dates[1].toordinal() if dates[1:] else None
        names = [str(date) for date in phrase.dates]
        end_name = names[-1] if dates[0] != dates[-1] else ""
        if phrase.duration and not phrase.times:
            end_name = f"{phrase.duration / DAY:g} days later"
        return self._placed(entry, phrase, dates[0].toordinal(), last, names[0], end_name)

    def _weekly(self, entry: Entry, phrase: Phrase, dates: list[datetime.date]) -> list[Meeting]:
        days = phrase.days
        if not days and len(set(dates)) == 1 and phrase.dates[0].year:
            days = frozenset([dates[0].weekday()])
        if not days:
            raise InputError(f"Line {entry.line}: the row has no weekday, and others have one.")
        if len(set(dates)) == 1 and phrase.days and not self._is_on_its_weekday(entry, phrase):
            remark = "is not the only day that the row names. The weekdays were used"
            self._doubts.add(entry.line, str(phrase.dates[0]), remark)
            dates = []
        meetings = []
        for day in sorted(days):
            last = None
            end_name = ""
            if len(days) == len(phrase.end_days) == 1:
                last = day + (min(phrase.end_days) - day) % 7
                end_name = SHORT_NAMES[last % 7] if last > day else ""
            weeks = _weeks_of(dates, day, has_a_year=bool(dates and phrase.dates[0].year))
            meetings.append(
                self._placed(entry, phrase, day, last, SHORT_NAMES[day], end_name, weeks)
            )
        if not any(meeting.weeks for meeting in meetings):
            remark = "starts a term in which the row's weekdays never come"
            self._doubts.add(entry.line, str(phrase.dates[0]), remark)
        return meetings

    def _placed(
        self,
        entry: Entry,
        phrase: Phrase,
        day: float,
        last_day: float | None,
        day_name: str,
        last_day_name: str,
        weeks: range = ALWAYS,
    ) -> Meeting:
        """Put a phrase's times on a day. ``last_day`` is that of the end, if the row names it."""
        days_later = 0 if last_day is None else last_day - day
        start, end, texts = self._times(entry, phrase, days_later)
        if self._includes_the_ends and self.unit and phrase.duration is None:
            end += self.unit
        elif not phrase.times and end == start:
            end += DAY  # it starts and ends on one date, and takes that day
        end_text = f"{last_day_name} {texts[1]}".strip()
        start_text = f"{day_name} {texts[0]}".strip()
        return Meeting(DAY * day + start, DAY * day + end, start_text, end_text, weeks)

    def _times(
        self, entry: Entry, phrase: Phrase, days_later: float
    ) -> tuple[float, float, tuple[str, str]]:
        """Give the start and the end, counted from the start of the first day, and their words."""
        first, *rest = phrase.times or [None]
        last = rest[0] if rest else None
        if isinstance(first, Clock) and not isinstance(last, Number):
            return self._clock_times(entry, first, last, phrase.duration or 0, days_later)
        start = first.value if isinstance(first, Number) else 0
        end = last.value if isinstance(last, Number) else start + (phrase.duration or 0)
        if end + DAY * days_later < start:
            raise ends_before_its_start(entry)
        texts = (f"{start:.15g}", f"{end:.15g}") if first else ("", "")
        return start, end + DAY * days_later, texts

    def _clock_times(
        self, entry: Entry, first: Clock, last: Clock | None, duration: float, days_later: float
    ) -> tuple[float, float, tuple[str, str]]:
        if days_later and last:
            start = first.seconds
            end: float | None = last.seconds + DAY * days_later
        else:
            start, end = self._hours.settled(entry, first, last)
        end = start + duration if end is None else end
        texts = shown(start), shown(end)
        start -= first.offset or 0
        end -= (last or first).offset or 0
        if end < start:
            # An end with a date of its own is on that date, unless it is the midnight that ends it.
            has_a_date = any(len(phrase.dates) == 2 for phrase in entry.phrases)
            is_explicit = has_a_date and self.axis is Axis.CALENDAR and texts[1] != "0:00"
            if days_later or is_explicit:
                raise ends_before_its_start(entry)
            end = self._hours.overnight(entry, start, end)
        if texts[1] == "0:00" and end > start and not days_later:
            texts = texts[0], "24:00"
        return start, end, texts


def _weeks_of(dates: list[datetime.date], weekday: int, has_a_year: bool) -> range:
    """Give the weeks in which this weekday falls within a term. Day 1 was a Monday."""
    if not dates:
        return ALWAYS
    first = dates[0].toordinal()
    last = dates[-1].toordinal()
    if not has_a_year:
        return range(first, last + 1)
    return range((first - 1 - weekday + 6) // 7, (last - 1 - weekday) // 7 + 1)
