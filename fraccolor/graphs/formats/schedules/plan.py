"""Which columns of a table say when each row is."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace

from fraccolor.errors import InputError
from fraccolor.graphs.choice import Choice
from fraccolor.graphs.formats.tables.columns import (
    DATE,
    DAY,
    END,
    PLAINLY_DAY,
    START,
    TIME,
    Column,
    Holds,
)
from fraccolor.graphs.formats.tables.grid import Grid
from fraccolor.graphs.formats.tables.records import Records
from fraccolor.graphs.times import durations, weekdays
from fraccolor.graphs.times.names import folded
from fraccolor.graphs.times.phrases import read_cell

# Such headings are a start and an end only where no column is plainly so.
ARRIVAL = r"first|in|checkin|arriv\w*|open\w*|anreise|entrada|llegada"
DEPARTURE = r"last|out|checkout|depart(s|ure)?|clos\w*|abreise|salida"
DURATION = (
    r"dur|duration|length|runtime|dauer|duree|duracion|durata|duracao"
    r"|mins?|minutes|minuten|hours|hrs|stunden|nights"
)
_BOOKKEEPING = (
    r"created?|updated?|modified|published|booked|added|birth|born|dob|due|deadline|reminder"
)
_RANGES = (Holds.RANGES, Holds.DATE_RANGES, Holds.NUMBER_RANGES)
_DATES = (Holds.DATES, Holds.DATE_RANGES)
_HOW_TO_CHOOSE = (
    "Choose a start and an end, a start and a duration, or a column of ranges. A name and the "
    "days may come before them."
)


@dataclass(frozen=True)
class Plan:
    """The columns that a schedule is read from. It has a start, or else ranges."""

    records: Records
    start: Column | None = None
    end: Column | None = None
    duration: Column | None = None
    ranges: tuple[Column, ...] = ()  # several, if each has days of its own
    days: Column | None = None  # weekdays, or labels such as "Day 2"
    last_days: Column | None = None  # of the ends, beside "Start day"
    terms: Column | None = None  # rows in different ones never clash
    ticks: tuple[Column, ...] = ()  # one for each weekday
    dates: tuple[Column, ...] = ()  # one, or the first and the last
    name: Column | None = None
    is_stated: bool = True  # by the header or the user

    @property
    def times(self) -> tuple[Column, ...]:
        """The columns of the start and the end, in whichever form."""
        return tuple(filter(None, (self.start, self.end, self.duration, *self.ranges)))

    @property
    def calendar(self) -> tuple[Column, ...]:
        """The columns that say on which days those times hold."""
        return tuple(filter(None, (self.days, self.last_days, *self.ticks, *self.dates)))

    @property
    def used(self) -> tuple[Column, ...]:
        """All the columns that bear on the graph."""
        return (*filter(None, [self.terms]), *self.calendar, *self.times)

    @property
    def is_evident(self) -> bool:
        """Whether nothing else could be meant: it is stated, or bare clock times stand alone."""
        return self.is_stated or (self.holds is Holds.CLOCKS and not self.records.header)

    @property
    def holds(self) -> Holds:
        """What the starts are."""
        return self.times[0].holds


def plan_of(grid: Grid, choice: Choice) -> Plan:
    """Find the columns of a schedule, or raise if the table has no start and end."""
    records = Records(grid, choice, _holds_times)
    if choice.columns:
        return _as_chosen(records, records.chosen(choice.columns))
    plan = _with_times(records)
    plan = _with_calendar(plan, [c for c in records.columns if not c.is_headed(_BOOKKEEPING)])
    return replace(plan, name=records.likeliest_names(plan.used))


def other_plans(plan: Plan) -> Iterator[Plan]:
    """Yield plans that take up what this one passes over, or leave out what it may not need."""
    if plan.ranges[1:] and not plan.is_stated:
        yield replace(plan, ranges=plan.ranges[:1])
    unused = [column for column in plan.records.columns if column not in (*plan.used, plan.name)]
    for column in unused:
        if column.subject == "terms or weeks" and column.filled[1:] and not plan.terms:
            yield replace(plan, terms=column)
    bare = replace(plan, start=None, end=None, duration=None, ranges=())
    clocks = [column for column in unused if column.holds is Holds.CLOCKS]
    if clocks[1:]:
        yield replace(bare, start=clocks[0], end=clocks[1])
    if ranges := [column for column in unused if column.holds is Holds.RANGES]:
        yield replace(bare, ranges=tuple(ranges[:1]))
        if plan.ranges:
            yield replace(plan, ranges=(*plan.ranges, *ranges))
    if plan.name and not plan.calendar:
        # A few words that recur may be the weekdays of a language that is not known here.
        rows = len(plan.records.sample)
        for column in unused:
            if column.holds is Holds.TEXT and 1 < len(column.filled) <= min(7, rows - 1):
                yield replace(plan, days=column)


def _days_in_the_heading(column: Column) -> weekdays.Days:
    """Give the weekday that heads a column, such as Monday or lunes. Other headings give none."""
    words = [word for word in column.words if not re.fullmatch(f"{TIME}|{DAY}|ind|feira", word)]
    if words[1:]:  # such as SSRMEET_MON_DAY
        words = [word for word in words if len(word) > 2 and word in weekdays.ENGLISH.forms]
    if len(words) != 1:
        return frozenset()
    days = weekdays.spelling_of(words).days_of(words[0])
    return days if len(days) == 1 else frozenset()


def weekdays_of(columns: Sequence[Column]) -> dict[Column, weekdays.Days]:
    """Read the headings of columns that stand for weekdays. They are all in one spelling."""
    spelling = weekdays.spelling_of(column.heading for column in columns)
    found: dict[Column, weekdays.Days] = {}
    for column in filter(_days_in_the_heading, columns):
        word = next((word for word in column.words if word in spelling.forms), "")
        # The second T of M, T, W, T, F is Thursday.
        free = [day for day in spelling.forms.get(word, ()) if {day} not in found.values()]
        if free:
            found[column] = frozenset(free[:1])
    return found if len(found) > 1 else {}


def _holds_times(cells: list[str]) -> bool:
    """Tell a row of data from a header, which may have a column for each hour beside "Start"."""
    headings = [Column(0, cell, []) for cell in cells if not re.search(r"\d", cell)]
    has_both_ends = all(any(h.is_headed(end) for h in headings) for end in (START, END))
    is_a_header = has_both_ends and any(heading.is_headed(TIME) for heading in headings)
    return not is_a_header and any(map(_is_a_time, cells))


def _is_a_time(cell: str) -> bool:
    if not re.search(r"\d", cell):
        return False
    read = read_cell(cell, weekdays.spelling_of([cell]))
    is_evident = not read.unread or bool(re.search(r"\d:\d\d", cell))
    return is_evident and any(phrase.times or phrase.dates for phrase in read.phrases)


def _with_times(records: Records) -> Plan:
    """Clock times come before dates, and those before numbers. Headings come before places."""
    for kinds in ((Holds.CLOCKS,), (Holds.RANGES,), _DATES, (Holds.DAYS,), (Holds.NUMBERS,)):
        columns = [column for column in records.columns if column.holds in kinds]
        plan = _with_headed_ends(records, columns) or _with_ranges(records, columns)
        if plan and not (kinds != (Holds.NUMBERS,) and _has_better_numbers(plan)):
            return plan
        if plan is None and kinds == (Holds.CLOCKS,) and _could_be_ends(records, columns):
            return Plan(records, columns[0], columns[1], is_stated=False)
    ranges = [column for column in records.columns if column.holds is Holds.NUMBER_RANGES]
    if plan := _with_ranges(records, ranges):
        return plan
    starts = [column for column in records.headed(START) if column.holds is Holds.CLOCKS]
    numbers = [column for column in records.columns if column.holds is Holds.NUMBERS]
    if starts and (lengths := [column for column in numbers if column.place > starts[0].place]):
        return Plan(records, starts[0], duration=lengths[0], is_stated=False)
    for kind in (Holds.DATES, Holds.DAYS, Holds.NUMBERS):
        alike = [column for column in records.columns if column.holds is kind]
        if alike[1:]:
            start, end = alike[-2:] if kind is Holds.NUMBERS else alike[:2]
            return Plan(records, start, end, is_stated=False)
    raise InputError("A timeline needs a start and an end: numbers, clock times or dates.")


def _could_be_ends(records: Records, clocks: list[Column]) -> bool:
    """Two columns of times with no telling heading give way to one of ranges."""
    return len(clocks) > 1 and all(column.holds is not Holds.RANGES for column in records.columns)


def _has_better_numbers(plan: Plan) -> bool:
    """Beside a term's first and last date, 900 and 950 under "Start time" are the times."""
    if plan.holds is Holds.CLOCKS or plan.holds is Holds.RANGES:
        return False
    numbers = [column for column in plan.records.columns if column.holds is Holds.NUMBERS]
    other = _with_headed_ends(plan.records, numbers)
    return other is not None


def _with_headed_ends(records: Records, columns: list[Column]) -> Plan | None:
    def plainest(pattern: str) -> Column | None:
        headed = [c for c in columns if c.is_headed(pattern) and c.holds not in _RANGES]
        return min(headed, key=_other_words, default=None)

    start = plainest(START) or plainest(ARRIVAL)
    end = plainest(END) or plainest(DEPARTURE)
    if start and not end:
        end = _other_end(start, records.headed(END))
    if end and not start:
        start = _other_end(end, records.headed(START))
    if start and end and start is not end:
        is_a_journey = start.is_headed(r"arriv\w*") and end.place < start.place
        return Plan(records, end, start) if is_a_journey else Plan(records, start, end)
    lengths = [column for column in records.columns if _holds_durations(column)]
    others = [column for column in columns if column not in lengths]
    if not start and len(others) == 1 and others[0].holds in (Holds.CLOCKS, Holds.DATES):
        start = others[0]
    if start and lengths and start not in lengths:
        return Plan(records, start, duration=lengths[0])
    return None


def _other_end(one: Column, headed: list[Column]) -> Column | None:
    """Find an end that has many slips, or that is always at midnight and so shows bare dates."""
    has_dates = any(phrase.dates for cell in one.cells_read for phrase in cell.phrases)
    for column in headed:
        if column.holds is Holds.TEXT and one.tells_when and column.holds_some(one.holds):
            return column
        if column.holds is Holds.DATES and one.holds is Holds.CLOCKS and has_dates:
            return column
    return None


def _other_words(column: Column) -> tuple[int, bool]:
    """Rank "Start time" before "Start date", and that before "Lab start"."""
    plain = f"{START}|{END}|{TIME}|{DATE}"
    count = sum(not re.fullmatch(plain, word) for word in column.words)
    return count, column.is_headed(DATE)


def _holds_durations(column: Column) -> bool:
    if not column.is_headed(DURATION) or column.is_headed("credits?|contact|enrl|capacity"):
        return False
    return column.holds is Holds.NUMBERS or any(map(durations.seconds_of, column.filled[:5]))


def _with_ranges(records: Records, columns: list[Column]) -> Plan | None:
    ranges = [column for column in columns if column.holds in _RANGES]
    if not ranges:
        return None
    if len(by_weekday := weekdays_of(ranges)) > 1:
        return Plan(records, ranges=tuple(by_weekday))
    first = next((column for column in ranges if column.is_headed(TIME)), ranges[0])
    # A lecture and its lab may each have a column, with days of their own.
    weekly = [column for column in ranges if _has_days_of_its_own(column)]
    chosen = weekly if first in weekly else [first]
    is_evident = first.holds is Holds.RANGES or first.is_headed(f"{TIME}|{DATE}")
    has_one_heading = len({column.heading for column in chosen}) == 1
    return Plan(records, ranges=tuple(chosen), is_stated=is_evident and has_one_heading)


def _has_days_of_its_own(column: Column) -> bool:
    phrases = [phrase for cell in column.cells_read for phrase in cell.phrases]
    return all(phrase.days and len(phrase.dates) != 1 for phrase in phrases)


def _with_calendar(plan: Plan, candidates: Sequence[Column]) -> Plan:
    """Add the columns that say on which days the times hold."""
    if plan.holds in (*_DATES, Holds.DAYS):
        return plan
    others = [column for column in candidates if column not in plan.times]
    dates = [column for column in others if _holds_dates(column)]
    firsts = [column for column in dates if column.is_headed(f"{START}|{ARRIVAL}")]
    lasts = [column for column in dates if column.is_headed(f"{END}|{DEPARTURE}")]
    if firsts and lasts and firsts[0] is not lasts[0]:
        chosen_dates = [firsts[0], lasts[0]]
    else:
        chosen_dates = sorted(dates, key=lambda c: not c.is_headed(f"{DATE}|{DAY}"))[:1]

    days = [column for column in others if column.holds is Holds.DAYS]
    ticks = tuple(weekdays_of([column for column in others if len(column.filled) <= 2]))
    ticks = ticks if len(ticks) >= 4 and set(days) <= set(ticks) else ()
    days = sorted(set(days) - set(ticks), key=lambda c: (not c.is_headed(DAY), c.place))
    last_days = next((column for column in days[1:] if column.is_headed(END)), None)
    if not (days or ticks or chosen_dates):
        days = [column for column in others if _holds_labels_of_days(column)]
    return replace(
        plan,
        days=next(iter(days), None),
        last_days=last_days,
        ticks=ticks,
        dates=tuple(chosen_dates),
    )


def _holds_dates(column: Column) -> bool:
    """Excel's 46023 is a date only under a heading that says so."""
    if column.holds is Holds.NUMBERS and column.is_headed(f"{DATE}|{DAY}"):
        return all(re.fullmatch(r"[345]\d{4}(\.0+)?|(19|20)\d{6}", c) for c in column.filled)
    return column.holds in _DATES or (column.holds is Holds.CLOCKS and _is_at_midnight(column))


def _is_at_midnight(column: Column) -> bool:
    """A database writes a date as 2026-03-01 00:00:00."""
    return all(re.search(r"\d[ t]00:00(:00(\.0+)?)?z?$", folded(cell)) for cell in column.filled)


def _holds_labels_of_days(column: Column) -> bool:
    is_headed = column.is_headed(f"{PLAINLY_DAY}|dates?") and not column.is_headed("all|per|number")
    are_labels = column.holds in (Holds.TEXT, Holds.NUMBERS) and bool(column.filled)
    return column.has_numbered_days or (is_headed and are_labels)


def _as_chosen(records: Records, chosen: list[Column]) -> Plan:
    """Days and dates are found unaided, unless some are among the chosen columns."""
    plan = _with_chosen_times(records, chosen)
    others = [column for column in chosen if column not in plan.times]
    found = _with_calendar(plan, others)
    names = [column for column in others if column not in found.calendar]
    if others[1:] and (terms := [column for column in names if column.subject == "terms or weeks"]):
        plan = replace(plan, terms=terms[-1])
        found = replace(found, terms=terms[-1])
        names.remove(terms[-1])
        others.remove(terms[-1])
    if len(others) < 2:
        unaided = [column for column in records.columns if not column.is_headed(_BOOKKEEPING)]
        found = _with_calendar(plan, unaided)
        names = others
    elif len(names) == 2 and not found.days:
        found = replace(found, days=names.pop())  # days that only the user knows for such
    if names[1:]:
        raise InputError(_HOW_TO_CHOOSE)
    return replace(found, name=names[0] if names else records.likeliest_names(found.used))


def _with_chosen_times(records: Records, chosen: list[Column]) -> Plan:
    """The times are the last columns, unless days or dates were chosen after clock times."""
    clocks = [column for column in chosen if column.holds in (Holds.CLOCKS, Holds.RANGES)]
    candidates = list(chosen)
    while candidates[2:] or (clocks and candidates[1:]):
        last = candidates[-1]
        if not (last.holds is Holds.DAYS or last.holds in _DATES) or not (clocks or chosen[3:]):
            break
        candidates.pop()
    if candidates[-1].holds in _RANGES:
        ranges = [column for column in candidates if column.holds is candidates[-1].holds]
        return Plan(records, ranges=tuple(ranges))
    if len(candidates) < 2:
        raise InputError(_HOW_TO_CHOOSE)
    start, last = candidates[-2:]
    is_a_length = _holds_durations(last) or (start.holds, last.holds) == (
        Holds.CLOCKS,
        Holds.NUMBERS,
    )
    if is_a_length and not last.is_headed(END):
        return Plan(records, start, duration=last)
    return Plan(records, start, last)
