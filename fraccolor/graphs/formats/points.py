"""Masts: each row has x and y, or latitude and longitude. Those within a distance are joined."""

from dataclasses import dataclass, replace

from fraccolor.errors import InputError
from fraccolor.graphs.account import spoken
from fraccolor.graphs.backdrops import masts
from fraccolor.graphs.choice import Choice, Offer
from fraccolor.graphs.draft import Draft, quoted
from fraccolor.graphs.formats.tables import headed
from fraccolor.graphs.formats.tables.columns import Column, Holds
from fraccolor.graphs.formats.tables.grid import Grid
from fraccolor.graphs.formats.tables.records import Records
from fraccolor.graphs.formats.tables.unused import passed_over
from fraccolor.graphs.formats.tables.values import is_number, value_of

AS_HEADED = "points"
IN_DEGREES = "points-degrees"
_MAX_DEGREES = (360, 90)
_MAX_FLAT = (1e15, 1e15)


@dataclass(frozen=True)
class MastPlan:
    """The columns that masts are read from."""

    records: Records
    axes: tuple[Column, Column]  # x and y, or longitude and latitude
    name: Column | None
    is_geographic: bool
    is_stated: bool  # by the header or the user

    @property
    def has_decimals(self) -> bool:
        """Whether the coordinates are no whole numbers, which could as well be vertices."""
        return any((value_of(cell) or 0) % 1 for axis in self.axes for cell in axis.filled)


def plan_of(grid: Grid, choice: Choice) -> MastPlan:
    """Find the columns of the coordinates, or raise if there are none."""
    records = Records(grid, choice, lambda cells: any(map(is_number, cells)))
    on_earth = _headed(records, headed.LONGITUDE, headed.LATITUDE)
    by_heading = on_earth or _headed(records, headed.EAST, headed.NORTH)
    name = None
    if choice.columns:
        chosen = records.chosen(choice.columns)
        if not 2 <= len(chosen) <= 3:
            raise InputError("Choose the columns of the two coordinates, perhaps after a name.")
        axes = (
            on_earth if on_earth and set(on_earth) == set(chosen[-2:]) else (chosen[-2], chosen[-1])
        )
        name = chosen[0] if chosen[2:] else None
    elif by_heading:
        axes = by_heading
    else:
        numbers = [column for column in records.columns if _holds_numbers(column)]
        if not 2 <= len(numbers) <= 3:
            raise InputError("Masts need two columns of numbers, headed x and y, or lat and lon.")
        axes = (numbers[-2], numbers[-1])
    is_geographic = axes == on_earth or choice.format == IN_DEGREES
    is_stated = bool(choice.columns or by_heading)
    return MastPlan(records, axes, name or records.likeliest_names(axes), is_geographic, is_stated)


def read(plan: MastPlan, choice: Choice) -> Draft:
    """Read the masts. Without a distance it takes a usual one, and is a guess."""
    columns = [*filter(None, [plan.name]), *plan.axes]
    draft = plan.records.draft(columns)
    for place, (_, cells) in enumerate(plan.records.rows, 1):
        draft.label(draft.vertex(str(place)), cells[plan.name.place] if plan.name else "")
    points = _points(plan)
    origin = f"at {spoken(plan.axes[0].title)} and {spoken(plan.axes[1].title)}"
    if plan.name:
        origin = f"from {spoken(plan.name.title)}, {origin}"
    own = replace(
        choice, format=choice.format or AS_HEADED, columns=plan.records.as_a_choice(columns)
    )
    masts.join(draft, points, plan.is_geographic, own, origin)

    used = {column.place for column in plan.axes}
    draft.account.doubt(passed_over(plan.records.whole_columns(), used), bool(choice.columns))
    if not plan.is_geographic and choice.format is None:
        _offer_degrees(draft, plan, choice, points)
    return draft


def _headed(records: Records, across: str, up: str) -> tuple[Column, Column] | None:
    xs = records.headed(across)
    ys = records.headed(up)
    return (xs[0], ys[0]) if xs and ys and xs[0] is not ys[0] else None


def _holds_numbers(column: Column) -> bool:
    return column.holds is Holds.NUMBERS or (
        bool(column.filled) and all(map(is_number, column.filled))
    )


def _points(plan: MastPlan) -> list[list[float]]:
    limits = _MAX_DEGREES if plan.is_geographic else _MAX_FLAT
    points = []
    for line, cells in plan.records.rows:
        texts = [cells[axis.place] for axis in plan.axes]
        for text, limit in zip(texts, limits, strict=True):
            if not is_number(text) or abs(value_of(text) or 0) > limit:
                raise InputError(f"Line {line}: {quoted(text)} is not a coordinate.")
        points.append([value_of(text) or 0.0 for text in texts])
    return points


def _offer_degrees(draft: Draft, plan: MastPlan, choice: Choice, points: list[list[float]]) -> None:
    """Offer to read x and y as longitude and latitude, in whichever order they can be."""
    widest = [max(abs(point[i]) for point in points) for i in (0, 1)]
    if not plan.has_decimals or max(widest) > 180 or min(widest) > 90:
        return
    x, y = plan.axes
    orders = [axes for axes, most in (((x, y), widest[1]), ((y, x), widest[0])) if most <= 90]
    # X is the longitude if it can be. Under other headings, either may be.
    for axes in orders[: 1 if x.is_headed(headed.EAST) else 2]:
        in_degrees = replace(plan, axes=axes, is_geographic=True)
        other = read(in_degrees, replace(choice, format=IN_DEGREES))
        settings = other.account.confirmed_by
        assert settings
        counts = len(other.index), other.edge_count
        headings = (axes[0].heading, axes[1].heading)
        draft.account.offers.append(Offer(settings, settings, *counts, headings=headings))
    doubt = (
        f"{quoted(x.title)} and {quoted(y.title)} were read as flat, but they could be degrees "
        "of longitude and latitude."
    )
    draft.account.doubt([doubt], bool(choice.columns))
