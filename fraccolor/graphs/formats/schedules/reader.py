"""From the plan of a schedule to its graph, with an account of what was used."""

import contextlib
from collections.abc import Iterator
from dataclasses import dataclass, replace
from typing import Any

from fraccolor.errors import InputError, TooLargeError
from fraccolor.graphs.choice import Choice, Offer
from fraccolor.graphs.draft import Draft, quoted, some_of
from fraccolor.graphs.formats.schedules import ends, sentence, unused
from fraccolor.graphs.formats.schedules.clashes import Pairs, clashes, first_overlap
from fraccolor.graphs.formats.schedules.date_order import (
    DateOrderError,
    doubt_short_years,
    possible_orders,
    with_years,
)
from fraccolor.graphs.formats.schedules.doubts import Doubts
from fraccolor.graphs.formats.schedules.entries import Entries, Entry, entries_of
from fraccolor.graphs.formats.schedules.meetings import Axis, Meeting, Timetable, timetable_of
from fraccolor.graphs.formats.schedules.numbers import with_numbers_read
from fraccolor.graphs.formats.schedules.plan import SchedulePlan
from fraccolor.graphs.formats.tables import headers
from fraccolor.graphs.formats.tables.columns import Column
from fraccolor.graphs.times.clocks import DAY

BY_ROW = "intervals"
BY_NAME = "intervals-by-name"
INCLUSIVE = "intervals-inclusive"
_MAX_ROWS_OF_A_NAME = 30  # on average, for the joining of rows to be offered


@dataclass(frozen=True)
class _Reading:
    """The schedule in one order of day and month."""

    order: str | None
    timetable: Timetable
    pairs: Pairs  # of the entries
    doubts: list[str]


def read(plan: SchedulePlan, choice: Choice) -> Draft:
    """Read a schedule. Raises `DateOrderError` if the user must say the order of its dates."""
    doubts = Doubts()
    entries = entries_of(plan, doubts)
    entries.timed = with_years(with_numbers_read(entries.timed, plan, doubts), doubts)
    doubt_short_years(entries.timed, doubts)
    reading = _in_the_right_order(entries.timed, choice)
    if choice.format == BY_NAME and not choice.columns:
        plan = replace(plan, name=_repeated_names(plan, entries.timed) or plan.name)
    groups = _groups(plan.name if choice.format == BY_NAME else None, entries.timed)
    meetings = [
        sorted((m for i in group for m in reading.timetable.meetings[i]), key=lambda m: m.start)
        for group in groups
    ]

    draft = plan.records.draft(_as_columns(plan))
    places = {line: place for place, (line, _) in enumerate(plan.records.rows, 1)}
    for group in groups:
        entry = entries.timed[group[0]]
        name = entry.cells[plan.name.place] if plan.name else "–".join(dict.fromkeys(entry.texts))
        draft.label(draft.vertex(str(places[entry.line])), name)
    draft.simple_edges(_between_groups(reading.pairs, groups))
    draft.facts["backdrop"] = _backdrop(plan, entries, groups, meetings, reading.timetable)
    if entries.left_out:
        draft.notices.append(_left_out(plan, entries))

    how = sentence.how_it_was_read(plan, len(groups), _remarks(reading, choice))
    draft.account.reading = f"{how} {_example(draft, meetings, reading.timetable.period)}"
    _account_for_the_rest(draft, plan, choice, entries, reading, doubts)
    return draft


def _account_for_the_rest(
    draft: Draft,
    plan: SchedulePlan,
    choice: Choice,
    entries: Entries,
    reading: _Reading,
    doubts: Doubts,
) -> None:
    """Note what was passed over or assumed, and which other readings there are."""
    account = draft.account
    account.is_stated = plan.is_stated
    own = replace(choice, format=choice.format or BY_ROW, columns=as_a_choice(plan))
    account.confirmed_by = own
    if own.format == BY_ROW:
        account.offers = list(_others(plan, entries.timed, reading, own))

    found = [*unused.doubts_about(plan, entries), *doubts.listed(), *reading.doubts]
    if not (plan.is_evident or choice.format):
        found.insert(0, sentence.of_unstated_times(plan))
    if any(offer.format == INCLUSIVE for offer in account.offers):
        found += ends.may_be_included(plan, reading.timetable)
    if lines := ends.instants(entries.timed, reading.timetable):
        said = f"Line {lines[0]} ends as it starts. For 24 hours, give the day of its end."
        if ends.may_last_a_day(plan, reading.timetable, lines):
            found.append(said)
        else:
            draft.notices.append(said)
    account.doubt(found, is_settled=bool(choice.columns))


def _in_the_right_order(entries: list[Entry], choice: Choice) -> _Reading:
    orders = [choice.date_order] if choice.date_order else possible_orders(entries)
    readings = []
    errors = []
    for order in orders:
        try:
            readings.append(_read_in(order, entries, choice.format == INCLUSIVE))
        except TooLargeError:
            raise
        except InputError as error:
            errors.append(error)
    if not readings:
        raise errors[0]
    if readings[0].pairs != readings[-1].pairs:
        raise DateOrderError(entries)
    if readings[1:]:
        return replace(min(readings, key=lambda reading: len(reading.doubts)), order=None)
    if errors:
        first = "day" if readings[0].order == "dmy" else "month"
        readings[0].doubts.append(
            f"Dates were read with the {first} first, since the other way round a row ends "
            "before it starts."
        )
    return readings[0]


def _read_in(order: str | None, entries: list[Entry], includes_the_ends: bool) -> _Reading:
    doubts = Doubts()
    timetable = timetable_of(entries, order, includes_the_ends, doubts)
    pairs = clashes(timetable.meetings, timetable.period)
    found = doubts.listed()
    spans = (meeting for own in timetable.meetings for meeting in own)
    wraps = timetable.axis is Axis.DAY and any(m.start < 0 or m.end > DAY for m in spans)
    if wraps and pairs != clashes(timetable.meetings, None):
        found.append("The rows have no days, so one that runs past midnight meets the early ones.")
    return _Reading(order, timetable, pairs, found)


def _groups(names: Column | None, entries: list[Entry]) -> list[list[int]]:
    """List the entries of each vertex: those that share a name, or else each alone.

    A row with no name goes on with the one above it.
    """
    groups: dict[str | int, list[int]] = {}
    name = ""
    for i, entry in enumerate(entries):
        name = (entry.cells[names.place] or name) if names else ""
        groups.setdefault(name or i, []).append(i)
    return list(groups.values())


def _between_groups(pairs: Pairs, groups: list[list[int]]) -> Pairs:
    vertex = {i: v for v, group in enumerate(groups) for i in group}
    if len(vertex) == len(groups):
        return pairs
    joined = {(vertex[i], vertex[j]) for i, j in pairs if vertex[i] != vertex[j]}
    return sorted({(min(pair), max(pair)) for pair in joined})


def _repeated_names(plan: SchedulePlan, entries: list[Entry]) -> Column | None:
    """Find the column in which the rows of one course would share their name."""
    items = [column for column in plan.records.columns if headers.is_an_item(column.heading)]
    candidates = [column for column in (plan.name, *items) if column and column not in plan.used]
    fewest = max(len(entries) / _MAX_ROWS_OF_A_NAME, 2)
    return next((c for c in candidates if fewest <= len(_groups(c, entries)) < len(entries)), None)


def _others(
    plan: SchedulePlan, entries: list[Entry], reading: _Reading, own: Choice
) -> Iterator[Offer]:
    """Offer to join the rows that share a name, and to count the day or period of each end."""
    if names := _repeated_names(plan, entries):
        groups = _groups(names, entries)
        choice = replace(own, format=BY_NAME, columns=as_a_choice(replace(plan, name=names)))
        edges = len(_between_groups(reading.pairs, groups))
        yield Offer(choice, choice, len(groups), edges, headings=(names.heading,))
    is_a_stay = plan.start is not None and plan.start.is_headed(r"in|checkin|arriv\w*")
    has_days = reading.timetable.axis in (Axis.WEEK, Axis.CALENDAR)
    if reading.timetable.unit and has_days and not is_a_stay:
        choice = replace(own, format=INCLUSIVE)
        with contextlib.suppress(InputError):
            pairs = _in_the_right_order(entries, choice).pairs
            if pairs != reading.pairs:
                yield Offer(choice, choice, len(entries), len(pairs))


def _as_columns(plan: SchedulePlan) -> list[Column]:
    """List the columns as a user would choose them. One before the times would be the name."""
    if plan.name is None and len(plan.used) == len(plan.times) + 1:
        return list(plan.times)
    return [*filter(None, [plan.name]), *plan.used]


def as_a_choice(plan: SchedulePlan) -> tuple[str | int, ...]:
    """Name the columns that a user would choose to get this plan."""
    return plan.records.as_a_choice(_as_columns(plan))


def _remarks(reading: _Reading, choice: Choice) -> list[str]:
    remarks = []
    if reading.order:
        remarks.append(f"with the {'day' if reading.order == 'dmy' else 'month'} first")
    if choice.format == BY_NAME:
        remarks.append("each of all the rows with its name")
    if choice.format == INCLUSIVE and reading.timetable.unit:
        remarks.append("the end included")
    return remarks


def _example(draft: Draft, meetings: list[list[Meeting]], period: int | None) -> str:
    if draft.first_edge is None:
        return sentence.example(draft.name(0), meetings[0][0], None)
    u, v = draft.first_edge
    meeting = first_overlap(meetings[u], meetings[v], period)
    return sentence.example(draft.name(u), meeting, draft.name(v))


def _left_out(plan: SchedulePlan, entries: Entries) -> str:
    def name(cells: list[str]) -> str:
        own = cells[plan.name.place] if plan.name else ""
        return own or " ".join(filter(None, cells))

    names = [name(cells) for _, cells in entries.left_out]
    if names[1:]:
        return f"{len(names):,} rows have no time, and were left out: {some_of(names)}."
    return f"{quoted(names[0])} in line {entries.left_out[0][0]} has no time, and was left out."


def _backdrop(
    plan: SchedulePlan,
    entries: Entries,
    groups: list[list[int]],
    meetings: list[list[Meeting]],
    timetable: Timetable,
) -> dict[str, Any]:
    firsts = [entries.timed[group[0]] for group in groups]
    backdrop: dict[str, Any] = {
        "kind": "timeline",
        "spans": [[own[0].start, own[0].end] for own in meetings],
        "texts": [own[0].start_text for own in meetings],
        "header": plan.records.header,
        "rows": [entry.cells for entry in firsts],
    }
    if any(own[1:] for own in meetings):
        spans = [sorted({(meeting.start, meeting.end) for meeting in own}) for own in meetings]
        backdrop["meetings"] = [list(map(list, own)) for own in spans]
    if timetable.axis is Axis.WEEK and timetable.has_clock_times:
        backdrop["is_a_week"] = True
    vertices = {entries.timed[i].line: v for v, group in enumerate(groups) for i in group}
    first_lines = {entry.line for entry in firsts}
    more_rows = [
        [place, vertices.get(line), cells]
        for place, (line, cells) in enumerate(plan.records.rows)
        if line not in first_lines
    ]
    if more_rows:
        backdrop["more_rows"] = more_rows
    return backdrop
