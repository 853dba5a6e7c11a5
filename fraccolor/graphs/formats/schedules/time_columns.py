"""Which columns of a table hold the starts and the ends."""

import re

from fraccolor.errors import InputError
from fraccolor.graphs.formats.schedules.plan import DATES, RANGES, SchedulePlan
from fraccolor.graphs.formats.schedules.weekday_columns import weekdays_of
from fraccolor.graphs.formats.tables import headed
from fraccolor.graphs.formats.tables.columns import Column, Holds
from fraccolor.graphs.formats.tables.records import Records
from fraccolor.graphs.times import durations


def with_times(records: Records) -> SchedulePlan:
    """Find the start and the end, or raise.

    Clock times come before dates, and those before numbers. Headings come before places.
    """
    for kinds in ((Holds.CLOCKS,), (Holds.RANGES,), DATES, (Holds.DAYS,), (Holds.NUMBERS,)):
        columns = [column for column in records.columns if column.holds in kinds]
        plan = _with_headed_ends(records, columns) or _with_ranges(records, columns)
        if plan and not (kinds != (Holds.NUMBERS,) and _has_better_numbers(plan)):
            return plan
        if plan is None and kinds == (Holds.CLOCKS,) and _could_be_ends(records, columns):
            return SchedulePlan(records, columns[0], columns[1], is_stated=False)
    ranges = [column for column in records.columns if column.holds is Holds.NUMBER_RANGES]
    if plan := _with_ranges(records, ranges):
        return plan
    starts = [column for column in records.headed(headed.START) if column.holds is Holds.CLOCKS]
    numbers = [column for column in records.columns if column.holds is Holds.NUMBERS]
    if starts and (lengths := [column for column in numbers if column.place > starts[0].place]):
        return SchedulePlan(records, starts[0], duration=lengths[0], is_stated=False)
    for kind in (Holds.DATES, Holds.DAYS, Holds.NUMBERS):
        alike = [column for column in records.columns if column.holds is kind]
        if alike[1:]:
            start, end = alike[-2:] if kind is Holds.NUMBERS else alike[:2]
            return SchedulePlan(records, start, end, is_stated=False)
    raise InputError("A timeline needs a start and an end: numbers, clock times or dates.")


def _could_be_ends(records: Records, clocks: list[Column]) -> bool:
    """Two columns of times with no telling heading give way to one of ranges."""
    return len(clocks) > 1 and all(column.holds is not Holds.RANGES for column in records.columns)


def _has_better_numbers(plan: SchedulePlan) -> bool:
    """Beside a term's first and last date, 900 and 950 under "Start time" are the times."""
    if plan.holds is Holds.CLOCKS or plan.holds is Holds.RANGES:
        return False
    numbers = [column for column in plan.records.columns if column.holds is Holds.NUMBERS]
    other = _with_headed_ends(plan.records, numbers)
    return other is not None


def _with_headed_ends(records: Records, columns: list[Column]) -> SchedulePlan | None:
    def plainest(pattern: str) -> Column | None:
        fitting = [c for c in columns if c.is_headed(pattern) and c.holds not in RANGES]
        return min(fitting, key=_other_words, default=None)

    start = plainest(headed.START) or plainest(headed.ARRIVAL)
    end = plainest(headed.END) or plainest(headed.DEPARTURE)
    if start and not end:
        end = _other_end(start, records.headed(headed.END))
    if end and not start:
        start = _other_end(end, records.headed(headed.START))
    if start and end and start is not end:
        is_a_journey = start.is_headed(r"arriv\w*") and end.place < start.place
        return (
            SchedulePlan(records, end, start) if is_a_journey else SchedulePlan(records, start, end)
        )
    lengths = [column for column in records.columns if holds_durations(column)]
    others = [column for column in columns if column not in lengths]
    if not start and len(others) == 1 and others[0].holds in (Holds.CLOCKS, Holds.DATES):
        start = others[0]
    if start and lengths and start not in lengths:
        return SchedulePlan(records, start, duration=lengths[0])
    return None


def _other_end(one: Column, candidates: list[Column]) -> Column | None:
    """Find an end that has many slips, or that is always at midnight and so shows bare dates."""
    has_dates = any(phrase.dates for cell in one.cells_read for phrase in cell.phrases)
    for column in candidates:
        if column.holds is Holds.TEXT and one.tells_when and column.holds_some(one.holds):
            return column
        if column.holds is Holds.DATES and one.holds is Holds.CLOCKS and has_dates:
            return column
    return None


def _other_words(column: Column) -> tuple[int, bool]:
    """Rank "Start time" before "Start date", and that before "Lab start"."""
    plain = f"{headed.START}|{headed.END}|{headed.TIME}|{headed.DATE}"
    count = sum(not re.fullmatch(plain, word) for word in column.words)
    return count, column.is_headed(headed.DATE)


def holds_durations(column: Column) -> bool:
    """Tell whether a column is headed and filled as the rows' lengths would be."""
    if not column.is_headed(headed.DURATION) or column.is_headed("credits?|contact|enrl|capacity"):
        return False
    return column.holds is Holds.NUMBERS or any(map(durations.seconds_of, column.filled[:5]))


def _with_ranges(records: Records, columns: list[Column]) -> SchedulePlan | None:
    ranges = [column for column in columns if column.holds in RANGES]
    if not ranges:
        return None
    if len(by_weekday := weekdays_of(ranges)) > 1:
        return SchedulePlan(records, ranges=tuple(by_weekday))
    first = next((column for column in ranges if column.is_headed(headed.TIME)), ranges[0])
    # A lecture and its lab may each have a column, with days of their own.
    weekly = [column for column in ranges if _has_days_of_its_own(column)]
    chosen = weekly if first in weekly else [first]
    is_evident = first.holds is Holds.RANGES or first.is_headed(f"{headed.TIME}|{headed.DATE}")
    has_one_heading = len({column.heading for column in chosen}) == 1
    return SchedulePlan(records, ranges=tuple(chosen), is_stated=is_evident and has_one_heading)


def _has_days_of_its_own(column: Column) -> bool:
    phrases = [phrase for cell in column.cells_read for phrase in cell.phrases]
    return all(phrase.days and len(phrase.dates) != 1 for phrase in phrases)
