"""The columns beside a schedule that were passed over, or were used on slight evidence."""

from fraccolor.graphs.draft import quoted
from fraccolor.graphs.formats.schedules.entries import Entries
from fraccolor.graphs.formats.schedules.plan import DURATION, Plan
from fraccolor.graphs.formats.tables.columns import DATE, DAY, END, START, Column, Holds
from fraccolor.graphs.formats.tables.unused import not_used, passed_over
from fraccolor.graphs.times.clocks import Clock

_TERM = r"terms?|semesters?|trimester|quarter|weeks?|month|woche|semaine|semana|frequency|recur\w*"


def doubts_about(plan: Plan, entries: Entries) -> list[str]:
    """Name each column that could give the schedule another graph."""
    columns = plan.records.whole_columns(left_out={line for line, _ in entries.left_out})
    used = {column.place for column in plan.used}
    used |= {column.place for column in plan.records.columns if _adds_nothing(plan, column)}
    doubts = passed_over(columns, used)
    phrases = [phrase for entry in entries.timed for phrase in entry.phrases]
    if not all(phrase.dates for phrase in phrases):
        terms = [c for c in columns if c.is_headed(_TERM) and c.filled[1:] and not c.subject]
        if terms := [column for column in terms if column.place not in used]:
            doubts.append(not_used(terms, "terms or weeks"))
    for column in plan.dates:
        if column.heading and not column.is_headed(f"{DATE}|{DAY}|{START}|{END}|when|on"):
            doubts.append(f"The column {quoted(column.heading)} was taken for the rows' dates.")
    return doubts


def _adds_nothing(plan: Plan, column: Column) -> bool:
    """Tell whether a column of times has no say, beside those that are headed Start and End."""
    if not (plan.start and plan.end) or column in plan.used:
        return False
    if column.is_headed(DURATION):
        return True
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
