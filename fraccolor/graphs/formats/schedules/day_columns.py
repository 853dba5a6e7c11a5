"""Which columns of a table say on which days its times hold."""

import re
from collections.abc import Sequence
from dataclasses import replace

from fraccolor.graphs.formats.schedules.plan import DATES, RANGES, SchedulePlan
from fraccolor.graphs.formats.schedules.weekday_columns import is_ticked, weekdays_of
from fraccolor.graphs.formats.tables import headed
from fraccolor.graphs.formats.tables.columns import Column, Holds
from fraccolor.graphs.times.names import folded


def with_calendar(plan: SchedulePlan, candidates: Sequence[Column]) -> SchedulePlan:
    """Add the columns that say on which days the times hold."""
    if plan.holds in (*DATES, Holds.DAYS):
        return plan
    others = [column for column in candidates if column not in plan.times]
    dates = [column for column in others if _holds_dates(column)]
    firsts = [column for column in dates if column.is_headed(f"{headed.START}|{headed.ARRIVAL}")]
    lasts = [column for column in dates if column.is_headed(f"{headed.END}|{headed.DEPARTURE}")]
    if firsts and lasts and firsts[0] is not lasts[0]:
        chosen_dates = [firsts[0], lasts[0]]
    else:
        chosen_dates = sorted(dates, key=lambda c: not c.is_headed(f"{headed.DATE}|{headed.DAY}"))[
            :1
        ]

    days = [column for column in others if column.holds is Holds.DAYS]
    ticks = _ticks(others, days)
    days = sorted(set(days) - set(ticks), key=lambda c: (not c.is_headed(headed.DAY), c.place))
    last_days = next((column for column in days[1:] if column.is_headed(headed.END)), None)
    if not (days or ticks or chosen_dates):
        days = [column for column in others if _holds_labels_of_days(column)]
    return replace(
        plan,
        days=next(iter(days), None),
        last_days=last_days,
        ticks=ticks,
        dates=tuple(chosen_dates),
    )


def _ticks(columns: list[Column], days: list[Column]) -> tuple[Column, ...]:
    """Find the columns that each mark one weekday, unless another column lists the days."""
    ticks = tuple(weekdays_of([column for column in columns if column.holds not in RANGES]))
    are_named = len(ticks) >= 4 or all(len(column.heading) > 2 for column in ticks)
    # A room may serve as the mark. A grid of lessons has as many words, but few empty cells.
    unknown = {cell for c in ticks for cell in c.filled if is_ticked(cell, c) is None}
    are_marks = len(unknown) <= 2 or 2 * sum(column.share_filled for column in ticks) < len(ticks)
    return ticks if are_named and are_marks and set(days) <= set(ticks) else ()


def _holds_dates(column: Column) -> bool:
    """Excel's 46023 is a date only under a heading that says so."""
    if column.holds is Holds.NUMBERS and column.is_headed(f"{headed.DATE}|{headed.DAY}"):
        return all(re.fullmatch(r"[345]\d{4}(\.0+)?|(19|20)\d{6}", c) for c in column.filled)
    return column.holds in DATES or (column.holds is Holds.CLOCKS and _is_at_midnight(column))


def _is_at_midnight(column: Column) -> bool:
    """A database writes a date as 2026-03-01 00:00:00."""
    return all(re.search(r"\d[ t]00:00(:00(\.0+)?)?z?$", folded(cell)) for cell in column.filled)


def _holds_labels_of_days(column: Column) -> bool:
    is_headed = column.is_headed(f"{headed.PLAINLY_DAY}|dates?") and not column.is_headed(
        "all|per|number"
    )
    are_labels = column.holds in (Holds.TEXT, Holds.NUMBERS) and bool(column.filled)
    return column.has_numbered_days or (is_headed and are_labels)
