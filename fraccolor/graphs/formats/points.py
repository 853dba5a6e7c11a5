"""Masts: each row has x and y, or latitude and longitude. Those within a distance are joined."""

from typing import NamedTuple

from fraccolor.errors import InputError
from fraccolor.graphs.backdrops import masts
from fraccolor.graphs.choice import Choice
from fraccolor.graphs.draft import Draft, quoted
from fraccolor.graphs.formats.tables.grid import Grid
from fraccolor.graphs.formats.tables.records import Records
from fraccolor.graphs.formats.tables.values import is_number, value_of

_LONGITUDE, _LATITUDE = "lon|lng|long|longitude", "lat|latitude"


class Plan(NamedTuple):
    records: Records
    axes: list[int]
    name: int | None
    is_geographic: bool
    is_stated: bool  # by the header or the user


def plan_of(grid: Grid, choice: Choice) -> Plan:
    records = Records(grid, choice, is_number)
    on_earth = [*records.headed(_LONGITUDE)[:1], *records.headed(_LATITUDE)[:1]]
    flat = [*records.headed("x|east|easting")[:1], *records.headed("y|north|northing")[:1]]
    if choice.columns:
        places = records.places(choice.columns)
        if not 2 <= len(places) <= 3:
            raise InputError("Choose the columns of the two coordinates, perhaps after a name.")
        is_geographic = set(places[-2:]) == set(on_earth)
        axes = on_earth if is_geographic else places[-2:]
        return Plan(records, axes, places[0] if places[2:] else None, is_geographic, True)
    for axes in (on_earth, flat):
        if len(set(axes)) == 2:
            return Plan(records, axes, None, axes is on_earth, True)
    if not 2 <= len(numbers := records.mostly(is_number)) <= 3:
        raise InputError("Masts need two columns of numbers, headed x and y, or lat and lon.")
    return Plan(records, numbers[-2:], None, False, False)


def read(plan: Plan, within: float | None) -> Draft:
    """Without a distance it takes a usual one, which only an offer may do."""
    points = []
    for line, cells in plan.records.rows():
        for i, most in zip(
            plan.axes, (360, 90) if plan.is_geographic else (1e15, 1e15), strict=True
        ):
            if not is_number(cells[i]) or abs(value_of(cells[i]) or 0) > most:
                raise InputError(f"Line {line}: {quoted(cells[i])} is not a coordinate.")
        points.append([value_of(cells[i]) for i in plan.axes])
    draft = plan.records.draft(plan.axes, plan.name, [""] * len(points))
    backdrop = {"kind": "masts", "points": points, "is_geographic": plan.is_geographic}
    backdrop["within"] = masts.usual_distance(backdrop) if within is None else within
    draft.simple_edges(masts.pairs_within(backdrop))
    draft.facts["backdrop"] = backdrop
    return draft
