"""The columns beside a schedule that were passed over, or were used on slight evidence."""

from collections.abc import Iterator

from fraccolor.graphs.draft import quoted, some_of
from fraccolor.graphs.formats.schedules.entries import Entries
from fraccolor.graphs.formats.schedules.plan import SchedulePlan
from fraccolor.graphs.formats.schedules.planning import could_be_days
from fraccolor.graphs.formats.schedules.weekday_columns import weekdays_of
from fraccolor.graphs.formats.tables import headed, headers
from fraccolor.graphs.formats.tables.columns import TERMS, Column, Holds
from fraccolor.graphs.formats.tables.unused import passed_over
from fraccolor.graphs.formats.tables.values import value_of
from fraccolor.graphs.times.clocks import Clock
from fraccolor.graphs.times.weekdays import ENGLISH


def doubts_about(plan: SchedulePlan, entries: Entries) -> list[str]:
    """Name each column that could give the schedule another graph."""
    columns = plan.records.whole_columns(left_out={line for line, _ in entries.left_out})
    used = {column.place for column in plan.used}
    used |= {column.place for column in plan.records.columns if _adds_nothing(plan, column)}
    used |= {column.place for column in columns if _follows_the_dates(column, entries)}
    return [
        *passed_over(columns, used),
        *_slight_evidence(plan),
        *_unknown_days(plan, entries),
        *_as_a_grid(plan),
        *_with_empty_times(plan, entries),
        *_daily(plan, entries),
    ]


def _follows_the_dates(column: Column, entries: Entries) -> bool:
    """Tell whether a column of terms says nothing that the rows' full dates do not."""
    if column.subject != TERMS or column.is_headed(headed.RECURRING):
        return False
    terms = {(p.dates, entry.cells[column.place]) for entry in entries.timed for p in entry.phrases}
    are_full = all(dates and dates[0].year for dates, _ in terms)
    return are_full and len(terms) == len({dates for dates, _ in terms})


def _unknown_days(plan: SchedulePlan, entries: Entries) -> Iterator[str]:
    """Doubt a column of a few unknown words that stands where the days would, before the times."""
    if any(phrase.days or phrase.dates for phrase in entries.timed[0].phrases):
        return
    for column in could_be_days(plan):
        is_in_place = column.place == plan.times[0].place - 1 and not column.subject
        if is_in_place and column.heading and not any(map(str.isdigit, "".join(column.filled))):
            yield f"The column {quoted(column.heading)} may hold days, and was not used."


def _slight_evidence(plan: SchedulePlan) -> Iterator[str]:
    """Doubt days and dates that no heading announces, where the cells could be something else."""
    of_days = f"{headed.DATE}|{headed.DAY}|{headed.TIME}|on|pattern"
    known = f"{of_days}|{headed.START}|{headed.END}|{headed.ARRIVAL}|{headed.DEPARTURE}"
    for column in plan.dates:
        if column.heading and not column.is_headed(known):
            yield f"The column {quoted(column.heading)} was taken for the rows' dates."
    if plan.days and not plan.days.is_headed(known) and plan.days.spelling is not ENGLISH:
        cells = plan.days.filled
        if len(cells) < 3 and all(len(cell) < 4 and cell.isascii() for cell in cells):
            yield f"The column {quoted(plan.days.title)} was taken for the rows' days."


def _as_a_grid(plan: SchedulePlan) -> Iterator[str]:
    """Doubt one meeting a row, where a column for each day or track may each hold one."""
    others = [column for column in plan.records.columns if column not in plan.used]
    alike = list(weekdays_of(others))
    if plan.name and not alike and (stem := headers.stem(plan.name.heading)):
        alike = [column for column in others if headers.stem(column.heading) == stem]
    if alike[1:]:
        names = some_of([column.heading for column in alike])
        yield f"Each row was read as one meeting, though {names} may each hold one."


def _with_empty_times(plan: SchedulePlan, entries: Entries) -> Iterator[str]:
    """Doubt that rows with empty times have none: they may last all day, or be merged cells."""
    empty = [
        (line, cells)
        for line, cells in entries.left_out
        if sum(map(bool, cells)) > 1 and not any(cells[column.place] for column in plan.times)
    ]
    for column in plan.records.headed(headed.ALL_DAY):
        if line := next((line for line, cells in empty if value_of(cells[column.place])), None):
            yield f"Line {line}: {quoted(column.heading)} is set, and the row was left out."
    on_a_day = [line for line, cells in empty if all(cells[c.place] for c in plan.calendar[:1])]
    if len(on_a_day) >= max(2, len(entries.timed) / 3) and not plan.ranges[1:]:
        yield f"Many rows have no time, such as line {on_a_day[0]}. They may share the one above."


def _daily(plan: SchedulePlan, entries: Entries) -> Iterator[str]:
    """Doubt that a first and a last date beside two times make one unbroken stretch."""
    if not plan.dates:
        return
    for entry in entries.timed:
        for phrase in entry.phrases:
            clocks = [time.seconds for time in phrase.times if isinstance(time, Clock)]
            is_by_day = len(clocks) == 2 and clocks[0] < clocks[1]
            if is_by_day and len(set(phrase.dates)) == 2 and not phrase.days:
                yield f"Line {entry.line} was read as one stretch of days, and not as daily."
                return


def _adds_nothing(plan: SchedulePlan, column: Column) -> bool:
    """Tell whether a column of times has no say, beside those that are headed Start and End."""
    if not (plan.start and plan.end) or column in plan.used:
        return False
    if column.is_headed(headed.DURATION):
        return True
    if column.is_headed(headed.ALL_DAY):
        timed = (cells for cells in plan.records.sample if cells[plan.start.place])
        return not any(value_of(cells[column.place]) for cells in timed)
    are_headed = plan.start.is_headed(headed.START) and plan.end.is_headed(headed.END)
    if not are_headed or column.holds is not Holds.CLOCKS or plan.holds is not Holds.CLOCKS:
        return False
    # Such as "Doors open". One that is headed as a start or an end is of a second meeting.
    if column.is_headed(f"{headed.START}|{headed.END}") or _has_dates(column) != _has_dates(
        plan.start
    ):
        return False
    return column.place < plan.start.place or _is_never_later(plan, column, plan.start)


def _has_dates(column: Column) -> bool:
    return any(phrase.dates for cell in column.cells_read for phrase in cell.phrases)


def _is_never_later(plan: SchedulePlan, column: Column, start: Column) -> bool:
    for cells in plan.records.sample:
        phrases = [p for c in (column, start) for p in c.read(cells[c.place]).phrases]
        seconds = [t.seconds for phrase in phrases for t in phrase.times if isinstance(t, Clock)]
        if seconds != sorted(seconds):
            return False
    return True
