"""A timeline: each row has a start and an end, and rows that overlap are joined."""

from bisect import bisect_left
from typing import NamedTuple

from fraccolor.errors import InputError
from fraccolor.graphs.backdrops.moments import is_day_first, moment_of, range_of, sort_of
from fraccolor.graphs.choice import Choice
from fraccolor.graphs.draft import Draft, quoted
from fraccolor.graphs.formats.tables.grid import Grid
from fraccolor.graphs.formats.tables.records import Records
from fraccolor.graphs.limits import check_edge_count

_STARTS = r"start\w*|begin\w*|from|in|checkin|arriv\w*|open\w*|von|debut|inicio"
_ENDS = (
    r"end(s|ed|e|time|date)?|finish\w*|stop|to|until|out|checkout|depart(s|ure)?|clos\w*|bis|fin"
)
_DAYS = ("a date", "a weekday")


class Plan(NamedTuple):
    records: Records
    times: list[int]  # the start and the end, or one column of ranges
    days: list[int]  # for each of those, the column of its day, if they are clock times
    name: int | None
    sort: str
    is_stated: bool  # by the header or the user


def plan_of(grid: Grid, choice: Choice) -> Plan:
    records = Records(grid, choice, lambda cell: sort_of(cell) or range_of(cell))
    moments, ranges = records.mostly(sort_of), records.mostly(range_of)
    sorts = {i: max((sort_of(c[i]) for c in records.sample[:9]), key=bool) for i in moments}
    sorts |= {
        i: sort_of(next(filter(None, (range_of(c[i]) for c in records.sample)))[0]) for i in ranges
    }
    dates = [i for i in moments if sorts[i] in _DAYS]
    by_merit = sorted(moments, key=lambda i: (sorts[i] == "a number", i in dates))
    starts, ends = ([i for i in by_merit if i in records.headed(w)] for w in (_STARTS, _ENDS))
    alike = [i for i in by_merit if sorts[i] == sorts[by_merit[0]]]
    name, is_stated = None, True
    if choice.columns:
        times = records.places(choice.columns)
        count = 1 if times[-1] in ranges else 2
        if not count <= len(times) <= count + 1:
            raise InputError(
                "Choose a start and an end, or a column of ranges, perhaps after a name."
            )
        name, times = times[0] if len(times) > count else None, times[-count:]
    elif starts and ends and starts[0] != ends[0]:
        times = [starts[0], ends[0]]
    elif ranges:
        times, is_stated = ranges[:1], bool(records.headed(r"times?|period|hours|when|slot"))
    elif alike[1:]:
        times, is_stated = alike[-2:] if sorts[alike[0]] == "a number" else alike[:2], False
    else:
        raise InputError("A timeline needs a start and an end: numbers, clock times or dates.")
    sort = sorts.get(times[0], "")
    days = records.headed("day|date|weekday") if sort in ("a clock time", "a number") else []
    days = [i for i in days if sort == "a clock time" or i in moments]
    days = [i for i in (dates if sort == "a clock time" and dates else days) if i not in times]
    if len(days) > 1 and not (days[0] in starts and days[1] in ends):
        days = sorted(days, key=lambda i: sorts.get(i) != "a date")[:1]
    return Plan(records, times, (days * 2)[:2], name, sort, is_stated)


def read(plan: Plan) -> Draft:
    rows = plan.records.rows()
    texts = [_ends(plan, line, cells) for line, cells in rows]
    spans = _spans(plan, rows, texts)
    draft = plan.records.draft([*plan.times, *plan.days], plan.name, ["–".join(t) for t in texts])
    draft.columns = draft.columns[: len(draft.columns) - (len(plan.times) == 1 and bool(plan.days))]
    order = sorted(range(len(spans)), key=spans.__getitem__)
    starts = [spans[v][0] for v in order]
    lasts = [bisect_left(starts, spans[v][1]) for v in order]
    check_edge_count(sum(max(last - i - 1, 0) for i, last in enumerate(lasts)))
    later = ((u, v) for i, u in enumerate(order) for v in order[i + 1 : lasts[i]])
    draft.simple_edges(sorted((min(pair), max(pair)) for pair in later))
    draft.facts["backdrop"] = {
        "kind": "timeline",
        "spans": spans,
        "texts": [
            f"{cells[plan.days[0]]} {t[0]}" if plan.days else t[0]
            for (_, cells), t in zip(rows, texts, strict=True)
        ],
        "header": plan.records.header,
        "rows": [cells for _, cells in rows],
    }
    return draft


def _ends(plan: Plan, line: int, cells: list[str]) -> tuple[str, str]:
    if plan.times[1:]:
        return cells[plan.times[0]], cells[plan.times[1]]
    if not (ends := range_of(cells[plan.times[0]])):
        raise InputError(
            f"Line {line}: {quoted(cells[plan.times[0]])} is no range such as 8:00-10:00."
        )
    return ends


def _spans(
    plan: Plan, rows: list[tuple[int, list[str]]], texts: list[tuple[str, str]]
) -> list[list[float]]:
    day_first = is_day_first(
        (line, cells[i]) for line, cells in rows for i in (*plan.times, *plan.days)
    )
    sorts: dict[bool, str] = {}

    def value(text: str, line: int, is_a_day: bool = False) -> float:
        if not (moment := moment_of(text, day_first)):
            what = (
                "a date, a weekday or a number" if is_a_day else "a number, a clock time or a date"
            )
            raise InputError(f"Line {line}: {quoted(text)} is not {what}.")
        if sorts.setdefault(is_a_day, moment.sort) != moment.sort:
            raise InputError(
                f"Line {line}: {quoted(text)} is {moment.sort}, below {sorts[is_a_day]}."
            )
        return moment.value * (86_400 if is_a_day and moment.sort == "a number" else 1)

    spans = []
    for (line, cells), ends in zip(rows, texts, strict=True):
        days = [value(cells[i], line, True) for i in plan.days] or [0, 0]
        spans.append([day + value(text, line) for day, text in zip(days, ends, strict=True)])
        if spans[-1][1] < spans[-1][0]:
            raise InputError(
                f"Line {line}: the end {quoted(ends[1])} is before the start {quoted(ends[0])}."
            )
    return spans
