"""When a table is a schedule, masts or a Sudoku, and when it is only offered as one."""

import contextlib
from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace
from itertools import islice
from typing import TypeVar

from fraccolor.errors import InputError
from fraccolor.graphs.choice import DATE_ORDERS, MOST_OFFERS, Choice, Offer
from fraccolor.graphs.draft import Draft, some_of
from fraccolor.graphs.formats import points, sudoku
from fraccolor.graphs.formats.schedules import planning
from fraccolor.graphs.formats.schedules import reader as schedules
from fraccolor.graphs.formats.schedules.date_order import DateOrderError
from fraccolor.graphs.formats.schedules.plan import SchedulePlan
from fraccolor.graphs.formats.table_file import Table
from fraccolor.graphs.formats.tables import headers, workbook
from fraccolor.graphs.formats.tables.columns import Column, Holds, says_no_time
from fraccolor.graphs.formats.tables.grid import Grid
from fraccolor.graphs.formats.tables.kinds import Join
from fraccolor.graphs.formats.tables.values import is_a_measure, is_number, value_of
from fraccolor.graphs.source import Source
from fraccolor.graphs.times.dates import date_of_a_number

SCHEDULES = {
    schedules.BY_ROW: "A timeline: rows that overlap clash",
    schedules.BY_NAME: "A timeline, in which rows with one name are one vertex",
    schedules.INCLUSIVE: "A timeline, in which a row includes the day or period of its end",
}
MASTS = {
    points.AS_HEADED: "Masts: points within a distance clash",
    points.IN_DEGREES: "Masts at a longitude and a latitude, in degrees",
}
TITLES = SCHEDULES | MASTS
P = TypeVar("P", SchedulePlan, points.MastPlan)


def detected(table: Table, choice: Choice) -> str | None:
    """Name the backdrop that a table opens as, if its rows are no better read as edges."""
    if _is_a_schedule(table, choice):
        return schedules.BY_ROW
    if choice.columns:  # two of them, with no distance, are the ends of edges
        return None
    with contextlib.suppress(InputError):
        plan = _plan(points.plan_of, table.grids, choice)
        axes = plan.axes
        is_headed = all(axis.subject == "coordinates" for axis in axes)
        if is_headed and (plan.is_geographic or plan.has_decimals):
            return None if _is_borne_out_beside(table, axes) else points.AS_HEADED
    return None


def read(table: Table, format: str, choice: Choice) -> Draft:
    """Read a table as this backdrop. The choice has a format only if the user named one."""
    if format in MASTS and choice.format and choice.within is None:
        raise InputError(
            "Masts need a distance to be within, in meters for latitude and longitude."
        )
    draft = _read(table.grids, format, choice)
    account = draft.account
    account.doubt(table.comments_among_the_rows(), is_settled=bool(choice.columns))
    rivals = {} if choice.columns else _on_other_sheets(table, format, choice)
    if rivals:
        account.doubts.append(f"Other sheets hold such a table too: {some_of(list(rivals))}.")
        assert account.confirmed_by
        account.confirmed_by = replace(account.confirmed_by, sheet=table.sheet)
        account.offers = [_on_the_sheet(offer, table.sheet) for offer in account.offers]
        account.offers += [_offer_of(other) for other in rivals.values()]
    return draft


def offers(table: Table, source: Source, choice: Choice) -> Iterator[tuple[Offer, bool]]:
    """Yield each backdrop that fits, with whether it comes before the table's own readings."""
    with contextlib.suppress(InputError):
        plan = _plan(planning.plan_of, table.grids, choice)
        is_likely = plan.is_stated or table.grids[0].separator == "-" or bool(plan.ranges)
        for offer in offers_of(table, schedules.BY_ROW, choice):
            yield offer, is_likely
    with contextlib.suppress(InputError):
        masts = _plan(points.plan_of, table.grids, choice)
        if masts.is_stated or masts.has_decimals:
            for offer in offers_of(table, points.AS_HEADED, choice):
                yield offer, masts.is_stated
    for other in _on_other_sheets(table, schedules.BY_ROW, choice).values():
        yield _offer_of(other), True
    if not workbook.is_workbook(source) and sudoku.could_be(source):
        grid = sudoku.read(source)
        yield Offer(Choice("sudoku"), Choice("sudoku"), len(grid.index), grid.edge_count), True


def offers_of(table: Table, format: str, choice: Choice) -> list[Offer]:
    """List a backdrop's reading and those beside it, or one for each order of day and month."""
    try:
        draft = read(table, format, choice)
    except DateOrderError:
        ordered = [replace(choice, date_order=order) for order in DATE_ORDERS]
        return [_offer_of(read(table, format, each)) for each in ordered]
    return offers_in(draft)


def offers_in(draft: Draft) -> list[Offer]:
    """List the reading that gave this draft, and then those that it offers."""
    others = draft.account.offers
    if not (draft.account.doubts or draft.account.settled):
        others = [replace(offer, choice=replace(offer.choice, columns=None)) for offer in others]
    return [_offer_of(draft), *others]


def rivals_of(table: Table, format: str, choice: Choice, draft: Draft) -> list[Offer]:
    """List the other readings that remain plausible beside the backdrop that gave this draft."""
    others = [] if format in MASTS else list(_by_other_columns(table, choice, draft))
    if choice.format or choice.within is not None:
        return others
    offers = [replace(offer, is_the_winner=False) for offer in table.offers()]
    if not draft.account.is_stated:
        return [*others[:2], *offers]
    # Columns that are headed as times or coordinates are no vertices.
    used = set(draft.columns[1:])
    named = [
        offer for offer in offers if offer.format in ("membership", "edges") and any(offer.headings)
    ]
    return [*others, *[offer for offer in named if not used & set(offer.in_full.columns or ())][:1]]


def usual_distance(table: Table, choice: Choice) -> float:
    """Find a distance at which these masts have some neighbors each."""
    return _read(table.grids, points.AS_HEADED, choice).facts["backdrop"]["within"]


def _read(grids: Sequence[Grid], format: str, choice: Choice) -> Draft:
    if format in MASTS:
        return points.read(_plan(points.plan_of, grids, choice), choice)
    return schedules.read(_plan(planning.plan_of, grids, choice), choice)


def _by_other_columns(table: Table, choice: Choice, draft: Draft) -> Iterator[Offer]:
    plan = _plan(planning.plan_of, table.grids, choice)
    for other in islice(planning.other_plans(plan), MOST_OFFERS):
        columns = schedules.as_a_choice(other)
        with contextlib.suppress(InputError):
            rival = _read(table.grids, schedules.BY_ROW, replace(choice, columns=columns))
            if rival.shape() != draft.shape():
                yield replace(_offer_of(rival), choice=rival.account.confirmed_by or choice)


def _offer_of(draft: Draft) -> Offer:
    """The columns need naming only where that settles a doubt."""
    account = draft.account
    in_full = account.confirmed_by
    assert in_full
    fewest = in_full if account.doubts or account.settled else replace(in_full, columns=None)
    headings = tuple(draft.headings[int(number) - 1] for number in draft.columns)
    return Offer(fewest, in_full, len(draft.index), draft.edge_count, headings=headings)


def _on_the_sheet(offer: Offer, sheet: str | None) -> Offer:
    choice = replace(offer.choice, sheet=sheet)
    return replace(offer, choice=choice, in_full=replace(offer.in_full, sheet=sheet))


def _on_other_sheets(table: Table, format: str, choice: Choice) -> dict[str, Draft]:
    """Read the other sheets whose headings or cells show the same backdrop."""
    drafts = {}
    for sheet, grid in table.rival_grids().items():
        there = replace(choice, sheet=sheet)
        with contextlib.suppress(InputError):
            if format in MASTS:
                is_alike = _plan(points.plan_of, [grid], there).is_stated
            else:
                is_alike = _has_days_or_times(_plan(planning.plan_of, [grid], there))
            if is_alike:
                drafts[sheet] = _read([grid], format, there)
    return drafts


def _is_a_schedule(table: Table, choice: Choice) -> bool:
    try:
        plan = _plan(planning.plan_of, table.grids, choice)
    except InputError:
        return False
    if not _has_days_or_times(plan) or _is_borne_out_beside(table, [*plan.times, *plan.calendar]):
        return False
    if plan.records.headed("source") and plan.records.headed("target"):
        return False
    trial = table.verdict.trial
    is_named_otherwise = trial and trial.join is not Join.KEY_TO_NAMES and trial.named_by_header
    if plan.is_evident and not (is_named_otherwise and plan.ranges):
        return True
    try:
        schedules.read(plan, choice)
    except DateOrderError:
        return True
    except InputError:
        return False  # so they were no start and end
    return True


def _has_days_or_times(plan: SchedulePlan) -> bool:
    """Bare numbers could as well be vertices, unless days stand beside them or they are dates."""
    if plan.holds is Holds.TEXT:
        return False
    if plan.holds is Holds.DAYS:
        return plan.is_stated
    if plan.holds not in (Holds.NUMBERS, Holds.NUMBER_RANGES):
        return True
    are_dates = all(date_of_a_number(value_of(cell) or 0) for cell in plan.times[0].filled)
    has_weekdays = plan.days is not None and plan.days.holds is Holds.DAYS
    if not plan.is_stated:
        return has_weekdays
    return bool(has_weekdays or plan.ticks or plan.dates) or (are_dates and plan.name is not None)


def _is_borne_out_beside(table: Table, columns: Sequence[Column]) -> bool:
    """Tell whether other columns are evidently edges, or students and their courses."""
    trial = None if table.verdict.complaint else table.verdict.trial
    if trial is None or any(map(is_a_measure, trial.vertices)):
        return False
    reading = trial.reading
    if {*reading.key, *reading.columns} & {column.place for column in columns}:
        return False
    if reading not in trial.named_by_header:
        shared = trial.keys.keys() & trial.names.keys()
        return trial.shared >= 0.5 and not all(is_number(n) or says_no_time(n) for n in shared)
    if trial.join is Join.KEY_TO_NAMES:
        return True
    if trial.join is Join.NAMES_OF_A_KEY:
        members, items = reading.key[0], reading.columns[0]
    else:
        members, items = reading.columns[0], reading.key[0]
    # A class list repeats a course and its time for each student. A schedule says them once.
    rows = [cells for cells in trial.rows if max(items, columns[0].place) < len(cells)]
    courses = {cells[items] for cells in rows}
    meetings = {(cells[items], cells[columns[0].place]) for cells in rows}
    is_a_class_list = len(meetings) == len(courses) and len(rows) > 1.5 * len(courses)
    return is_a_class_list or headers.is_a_student(reading.header[members])


def _plan(plan_of: Callable[[Grid, Choice], P], grids: Sequence[Grid], choice: Choice) -> P:
    """By the first separator that gives one. A colon is more likely part of a time."""
    first, *others = sorted(grids, key=lambda grid: grid.separator == ":")
    try:
        return plan_of(first, choice)
    except InputError:
        for grid in others:
            with contextlib.suppress(InputError):
                return plan_of(grid, choice)
        raise
