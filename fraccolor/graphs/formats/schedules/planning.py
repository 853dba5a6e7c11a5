"""The plan of a schedule: as the table shows it, as the user chose, or as it might also be."""

import re
from collections.abc import Iterator
from dataclasses import replace

from fraccolor.errors import InputError
from fraccolor.graphs.choice import Choice
from fraccolor.graphs.formats.schedules.day_columns import with_calendar
from fraccolor.graphs.formats.schedules.plan import DATES, RANGES, SchedulePlan
from fraccolor.graphs.formats.schedules.time_columns import holds_durations, with_times
from fraccolor.graphs.formats.tables import headed
from fraccolor.graphs.formats.tables.columns import TERMS, Column, Holds
from fraccolor.graphs.formats.tables.grid import MOST_TOP_ROWS, Grid
from fraccolor.graphs.formats.tables.records import Records
from fraccolor.graphs.times import weekdays
from fraccolor.graphs.times.phrases import read_cell

_HOW_TO_CHOOSE = (
    "Choose a start and an end, a start and a duration, or a column of ranges. A name and the "
    "days may come before them."
)


def plan_of(grid: Grid, choice: Choice) -> SchedulePlan:
    """Find the columns of a schedule, or raise if the table has no start and end."""
    records = Records(grid, choice, _holds_times)
    if not records.header and choice.header_row is None:  # its times may be bare weekdays
        rows = enumerate(grid.sample[: min(MOST_TOP_ROWS, len(grid.sample) - 1)], 1)
        if header_row := next((i for i, (_, cells) in rows if _heads_both_ends(cells)), None):
            records = Records(grid, replace(choice, header_row=header_row), _holds_times)
    if choice.columns:
        return _as_chosen(records, records.chosen(choice.columns))
    plan = _with_unaided_calendar(with_times(records))
    return replace(plan, name=records.likeliest_names(plan.used))


def other_plans(plan: SchedulePlan) -> Iterator[SchedulePlan]:
    """Yield plans that take up what this one passes over, or leave out what it may not need."""
    if plan.ranges[1:] and not plan.is_stated:
        yield replace(plan, ranges=plan.ranges[:1])
    unused = [column for column in plan.records.columns if column not in (*plan.used, plan.name)]
    for column in unused:
        if column.subject == TERMS and column.varies and not plan.terms:
            yield replace(plan, terms=column)
    bare = replace(plan, start=None, end=None, duration=None, ranges=())
    clocks = [column for column in unused if column.holds is Holds.CLOCKS]
    if clocks[1:]:
        yield replace(bare, start=clocks[0], end=clocks[1])
    if ranges := [column for column in unused if column.holds is Holds.RANGES]:
        yield replace(bare, ranges=tuple(ranges[:1]))
        if plan.ranges:
            yield replace(plan, ranges=(*plan.ranges, *ranges))
    for column in could_be_days(plan):
        yield replace(plan, days=column)


def could_be_days(plan: SchedulePlan) -> list[Column]:
    """List the columns whose few words may be the weekdays of a language that is not known here."""
    if plan.calendar or plan.name is None or plan.holds not in (Holds.CLOCKS, Holds.RANGES):
        return []
    most = min(7, len(plan.records.sample) - 1)
    return [
        column
        for column in plan.records.columns
        if column is not plan.name
        and column.holds is Holds.TEXT
        and 1 < len(column.filled) <= most
        and not column.is_headed(headed.NO_DAY)
    ]


def _with_unaided_calendar(plan: SchedulePlan) -> SchedulePlan:
    """Find the days among all columns, but for those such as "Created"."""
    columns = plan.records.columns
    return with_calendar(plan, [c for c in columns if not c.is_headed(headed.BOOKKEEPING)])


def _holds_times(cells: list[str]) -> bool:
    """Tell a row of data from a header, which may have a column for each hour beside "Start"."""
    names_a_time = any(Column(0, cell, []).is_headed(headed.TIME) for cell in cells)
    return not (names_a_time and _heads_both_ends(cells)) and any(map(_is_a_time, cells))


def _heads_both_ends(cells: list[str]) -> bool:
    headings = [Column(0, cell, []) for cell in cells if not re.search(r"\d", cell)]
    starts = [heading for heading in headings if heading.is_headed(headed.START)]
    ends = [heading for heading in headings if heading.is_headed(headed.END)]
    return bool(starts and ends) and starts != ends


def _is_a_time(cell: str) -> bool:
    if not re.search(r"\d", cell):
        return False
    read = read_cell(cell, weekdays.spelling_of([cell]))
    is_evident = not read.unread or bool(re.search(r"\d:\d\d", cell))
    return is_evident and any(phrase.times or phrase.dates for phrase in read.phrases)


def _as_chosen(records: Records, chosen: list[Column]) -> SchedulePlan:
    """Days and dates are found unaided, unless some are among the chosen columns."""
    plan = _with_chosen_times(records, chosen)
    others = [column for column in chosen if column not in plan.times]
    found = with_calendar(plan, others)
    names = [column for column in others if column not in found.calendar]
    if others[1:] and (terms := [column for column in names if column.subject == TERMS]):
        plan = replace(plan, terms=terms[-1])
        found = replace(found, terms=terms[-1])
        names.remove(terms[-1])
        others.remove(terms[-1])
    if len(others) < 2:
        found = _with_unaided_calendar(plan)
        names = others
    elif len(names) == 2 and not found.days:
        found = replace(found, days=names.pop())  # days that only the user knows for such
    if names[1:]:
        raise InputError(_HOW_TO_CHOOSE)
    return replace(found, name=names[0] if names else records.likeliest_names(found.used))


def _with_chosen_times(records: Records, chosen: list[Column]) -> SchedulePlan:
    """The times are the last columns, unless days or dates were chosen after clock times."""
    clocks = [column for column in chosen if column.holds in (Holds.CLOCKS, Holds.RANGES)]
    candidates = list(chosen)
    while candidates[2:] or (clocks and candidates[1:]):
        last = candidates[-1]
        if not (last.holds is Holds.DAYS or last.holds in DATES) or not (clocks or chosen[3:]):
            break
        candidates.pop()
    if candidates[-1].holds in RANGES:
        ranges = [column for column in candidates if column.holds is candidates[-1].holds]
        return SchedulePlan(records, ranges=tuple(ranges))
    if len(candidates) < 2:
        raise InputError(_HOW_TO_CHOOSE)
    start, last = candidates[-2:]
    follows_a_clock = start.holds is Holds.CLOCKS and last.holds is Holds.NUMBERS
    if (holds_durations(last) or follows_a_clock) and not last.is_headed(headed.END):
        return SchedulePlan(records, start, duration=last)
    return SchedulePlan(records, start, last)
