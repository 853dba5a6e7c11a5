"""The reading of a schedule, said back in the table's own words."""

from collections.abc import Sequence

from fraccolor.graphs.account import spanned, spoken
from fraccolor.graphs.draft import quoted
from fraccolor.graphs.formats.schedules.meetings import Meeting
from fraccolor.graphs.formats.schedules.plan import SchedulePlan
from fraccolor.graphs.formats.tables.columns import Column
from fraccolor.wording import counted


def how_it_was_read(plan: SchedulePlan, count: int, remarks: Sequence[str]) -> str:
    """Say which columns gave what, as in "4 meetings from Course, from Start to End."."""
    clauses = [counted(count, "meeting") + (f" from {_name(plan.name)}" if plan.name else "")]
    if plan.terms:
        clauses.append(f"each in its {_name(plan.terms)}")
    if plan.days and plan.last_days:
        clauses.append(f"between {_name(plan.days)} and {_name(plan.last_days)}")
    elif plan.days:
        clauses.append(_on(plan.days, "days"))
    if plan.ticks:
        clauses.append(
            f"on the days ticked under {_name(plan.ticks[0])} to {_name(plan.ticks[-1])}"
        )
    if plan.dates[1:]:
        clauses.append(f"between {_name(plan.dates[0])} and {_name(plan.dates[1])}")
    elif plan.dates:
        clauses.append(_on(plan.dates[0], "dates"))
    if plan.start and plan.end:
        clauses.append(f"from {_name(plan.start)} to {_name(plan.end)}")
    elif plan.start and plan.duration:
        clauses.append(f"from {_name(plan.start)} for the {_name(plan.duration)}")
    else:
        clauses.append(f"at the times in {spanned([_name(column) for column in plan.ranges])}")
    return ", ".join([*clauses, *remarks]) + "."


def of_unstated_times(plan: SchedulePlan) -> str:
    """Word the doubt about columns that were taken for the times with no heading to say so."""
    names = spanned([quoted(column.title) for column in plan.times])
    return f"No heading says which columns hold the times, so {names} served."


def example(name: str, meeting: Meeting, other: str | None) -> str:
    """Say one clash, or else when the first row is."""
    when = " to ".join(filter(None, (meeting.start_text, meeting.end_text)))
    if other is None:
        return f"The first is {spoken(name)} ({when}), and no two overlap."
    return f"{spoken(name)} ({when}) overlaps {spoken(other)}."


def _on(column: Column, what: str) -> str:
    return f"on the {_name(column)}" if column.heading else f"on the {what} in {_name(column)}"


def _name(column: Column) -> str:
    return spoken(column.title)
