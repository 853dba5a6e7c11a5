"""Signs that a schedule means its ends otherwise than they were read."""

from itertools import pairwise

from fraccolor.graphs.formats.schedules.entries import Entry
from fraccolor.graphs.formats.schedules.meetings import Timetable
from fraccolor.graphs.formats.schedules.plan import SchedulePlan


def may_be_included(plan: SchedulePlan, timetable: Timetable) -> list[str]:
    """Doubt that an end's own day or period is free, where the table speaks against that."""
    if timetable.unit == 1:  # periods are mostly counted with their last one, and hours never
        return ["The times are whole numbers. If they count periods, a row's last may be its own."]
    if plan.end and plan.end.is_headed("last"):
        return ["A row's last day was taken to be free, though it may be its own."]
    waits = [after[0].start - before[-1].end for before, after in pairwise(timetable.meetings)]
    on_the_next_day = waits.count(timetable.unit or 0)
    if on_the_next_day >= max(3, len(waits) / 4) and on_the_next_day > 2 * waits.count(0):
        return ["Many rows start on the day after another ends, so an end's day may be its own."]
    return []


def instants(entries: list[Entry], timetable: Timetable) -> list[int]:
    """List the lines of the rows that end at the clock time at which they start."""
    if not timetable.has_clock_times:
        return []
    rows = zip(entries, timetable.meetings, strict=True)
    return [entry.line for entry, own in rows if any(m.start == m.end for m in own)]


def may_last_a_day(plan: SchedulePlan, timetable: Timetable, lines: list[int]) -> bool:
    """Tell whether such rows could be shifts of 24 hours: in a rota, or where they are the rule."""
    is_a_rota = bool(plan.records.headed("shifts?|duty|call"))
    return is_a_rota or 2 * len(lines) >= len(timetable.meetings)
