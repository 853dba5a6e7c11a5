"""The columns beside a schedule that were passed over, or were used on slight evidence."""

from collections.abc import Iterator

from fraccolor.graphs.draft import quoted, some_of
from fraccolor.graphs.formats.schedules.entries import Entries
from fraccolor.graphs.formats.schedules.plan import ARRIVAL, DEPARTURE, DURATION, Plan, weekdays_of
from fraccolor.graphs.formats.tables import headers
from fraccolor.graphs.formats.tables.columns import DATE, DAY, END, START, TIME, Column, Holds
from fraccolor.graphs.formats.tables.unused import passed_over
from fraccolor.graphs.formats.tables.values import value_of
from fraccolor.graphs.times.clocks import Clock
from fraccolor.graphs.times.weekdays import ENGLISH

_ALL_DAY = r"all|allday|ganztagig\w*"


def doubts_about(plan: Plan, entries: Entries) -> list[str]:
    """Name each column that could give the schedule another graph."""
    columns = plan.records.whole_columns(left_out={line for line, _ in entries.left_out})
    used = {column.place for column in plan.used}
    used |= {column.place for column in plan.records.columns if _adds_nothing(plan, column)}
    if all(phrase.dates for entry in entries.timed for phrase in entry.phrases):
        used |= {column.place for column in columns if column.subject == "terms or weeks"}
    return [
        *passed_over(columns, used),
        *_slight_evidence(plan),
        *_as_a_grid(plan),
        *_with_empty_times(plan, entries),
        *_daily(plan, entries),
    ]


def _slight_evidence(plan: Plan) -> Iterator[str]:
    """Doubt days and dates that no heading announces, where the cells could be something else."""
    known = f"{DATE}|{DAY}|{TIME}|{START}|{END}|{ARRIVAL}|{DEPARTURE}|on"
    for column in plan.dates:
        if column.heading and not column.is_headed(known):
            yield f"The column {quoted(column.heading)} was taken for the rows' dates."
    if plan.days and not plan.days.is_headed(known) and plan.days.spelling is not ENGLISH:
        cells = plan.days.filled
        if len(cells) < 3 and all(len(cell) < 4 and cell.isascii() for cell in cells):
            yield f"The column {quoted(plan.days.title)} was taken for the rows' days."


def _as_a_grid(plan: Plan) -> Iterator[str]:
    """Doubt one meeting a row, where a column for each day or track may each hold one."""
    others = [column for column in plan.records.columns if column not in plan.used]
    alike = list(weekdays_of(others))
    if plan.name and not alike and (stem := headers.stem(plan.name.heading)):
        alike = [column for column in others if headers.stem(column.heading) == stem]
    if alike[1:]:
        names = some_of([column.heading for column in alike])
        yield f"Each row was read as one meeting, though {names} may each hold one."


def _with_empty_times(plan: Plan, entries: Entries) -> Iterator[str]:
    """Doubt that rows with empty times have none: they may last all day, or be merged cells."""
    empty = [
        (line, cells)
        for line, cells in entries.left_out
        if sum(map(bool, cells)) > 1 and not any(cells[column.place] for column in plan.times)
    ]
    for column in plan.records.headed(_ALL_DAY):
        if line := next((line for line, cells in empty if value_of(cells[column.place])), None):
            yield f"Line {line}: {quoted(column.heading)} is set, and the row was left out."
    on_a_day = [line for line, cells in empty if all(cells[c.place] for c in plan.calendar[:1])]
    if len(on_a_day) >= max(2, len(entries.timed) / 3) and not plan.ranges[1:]:
        yield f"Many rows have no time, such as line {on_a_day[0]}. They may share the one above."


def _daily(plan: Plan, entries: Entries) -> Iterator[str]:
    """Doubt that a first and a last date beside two times make one unbroken stretch."""
    phrases = [phrase for entry in entries.timed for phrase in entry.phrases]
    clocks = [[t.seconds for t in p.times if isinstance(t, Clock)] for p in phrases]
    if not plan.dates or any(p.days for p in phrases) or any(c != sorted(c) for c in clocks):
        return
    if 2 * sum(len(set(phrase.dates)) == 2 for phrase in phrases) > len(phrases):
        yield "Each row was read as one stretch from its first day to its last, and not as daily."


def _adds_nothing(plan: Plan, column: Column) -> bool:
    """Tell whether a column of times has no say, beside those that are headed Start and End."""
    if not (plan.start and plan.end) or column in plan.used:
        return False
    if column.is_headed(DURATION):
        return True
    if column.is_headed(_ALL_DAY):
        timed = (cells for cells in plan.records.sample if cells[plan.start.place])
        return not any(value_of(cells[column.place]) for cells in timed)
    are_headed = plan.start.is_headed(START) and plan.end.is_headed(END)
    if not are_headed or column.holds is not Holds.CLOCKS or plan.holds is not Holds.CLOCKS:
        return False
    # Such as "Doors open". One that is headed as a start or an end is of a second meeting.
    if column.is_headed(f"{START}|{END}") or _has_dates(column) != _has_dates(plan.start):
        return False
    return column.place < plan.start.place or _is_never_later(plan, column, plan.start)


def _has_dates(column: Column) -> bool:
    return any(phrase.dates for cell in column.cells_read for phrase in cell.phrases)


def _is_never_later(plan: Plan, column: Column, start: Column) -> bool:
    for cells in plan.records.sample:
        phrases = [p for c in (column, start) for p in c.read(cells[c.place]).phrases]
        seconds = [t.seconds for phrase in phrases for t in phrase.times if isinstance(t, Clock)]
        if seconds != sorted(seconds):
            return False
    return True
