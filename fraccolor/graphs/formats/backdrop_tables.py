"""When a table is a timeline, masts or a Sudoku, and when it is only offered as one."""

import contextlib
from collections.abc import Callable, Iterator
from dataclasses import replace
from typing import TypeVar

from fraccolor.errors import InputError
from fraccolor.graphs.choice import Choice, Offer
from fraccolor.graphs.draft import Draft
from fraccolor.graphs.formats import intervals, points, sudoku
from fraccolor.graphs.formats.table_file import Table
from fraccolor.graphs.formats.tables.grid import Grid
from fraccolor.graphs.formats.tables.values import is_a_measure
from fraccolor.graphs.source import Source

TITLES = {
    "intervals": "A timeline: rows that overlap clash",
    "points": "Masts: points within a distance clash",
}
P = TypeVar("P", intervals.Plan, points.Plan)


def read(table: Table, choice: Choice) -> Draft:
    if choice.format == "intervals":
        return intervals.read(_plan(intervals.plan_of, table, choice))
    if choice.within is None:
        raise InputError(
            "Masts need a distance to be within, in meters for latitude and longitude."
        )
    return points.read(_plan(points.plan_of, table, choice), choice.within)


def is_a_timeline(table: Table, choice: Choice) -> tuple[bool, bool]:
    """Whether it has clock times or dates and no better reading, and whether that is certain."""
    trial = None if table.verdict.complaint else table.verdict.trial
    try:
        plan = _plan(intervals.plan_of, table, choice)
        if plan.sort in ("a number", "") or (plan.sort == "a weekday" and not plan.is_stated):
            return False, False
        if plan.records.headed("source") and plan.records.headed("target"):
            return False, False
        if trial and not any(map(is_a_measure, trial.vertices)):
            is_borne_out = trial.reading in trial.named_by_header or trial.shared >= 0.5
            if is_borne_out and not {*trial.reading.key, *trial.reading.columns} & {*plan.times}:
                return False, False
        is_certain = plan.is_stated or (plan.sort == "a clock time" and len(plan.times) == 1)
        if not is_certain and (plan.records.header or plan.sort != "a clock time"):
            intervals.read(plan)  # if that fails, they were no start and end
            return True, False
        return True, True
    except InputError:
        return False, False


def offers(table: Table, source: Source, choice: Choice) -> Iterator[tuple[Offer, bool]]:
    """Each with whether it should come before the table's own readings."""
    drafts: list[tuple[Choice, Draft, bool]] = []
    with contextlib.suppress(InputError):
        spans = _plan(intervals.plan_of, table, choice)
        is_likely = spans.is_stated or table.grids[0].separator == "-" or len(spans.times) == 1
        drafts.append((replace(choice, format="intervals"), intervals.read(spans), is_likely))
    with contextlib.suppress(InputError):
        plan = _plan(points.plan_of, table, choice)
        if plan.is_stated or any(
            is_a_measure(cells[i]) for cells in plan.records.sample for i in plan.axes[:1]
        ):
            draft = points.read(plan, None)
            within = draft.facts["backdrop"]["within"]
            drafts.append((replace(choice, format="points", within=within), draft, plan.is_stated))
    if not table.sheets and sudoku.could_be(source):
        drafts.append((Choice("sudoku"), sudoku.read(source), True))
    for settings, draft, is_likely in drafts:
        yield Offer(settings, settings, len(draft.index), draft.edge_count), is_likely


def usual_distance(table: Table, choice: Choice) -> float:
    return points.read(_plan(points.plan_of, table, choice), None).facts["backdrop"]["within"]


def _plan(plan_of: Callable[[Grid, Choice], P], table: Table, choice: Choice) -> P:
    """By the first separator that gives one. A colon is more likely part of a time."""
    first, *others = sorted(table.grids, key=lambda grid: grid.separator == ":")
    try:
        return plan_of(first, choice)
    except InputError:
        for grid in others:
            with contextlib.suppress(InputError):
                return plan_of(grid, choice)
        raise
