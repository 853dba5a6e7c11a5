"""Results as rows, for tables on the page and for CSV files."""

import csv
import io
import re
from collections.abc import Mapping, Sequence
from itertools import zip_longest
from typing import Any

from fraccolor.figures.scene import Colors, classes_of
from fraccolor.graphs.formats.tables.values import is_number
from fraccolor.graphs.weights import shown
from fraccolor.names import isolated
from fraccolor.solving.problem import Problem
from fraccolor.solving.result import Result

Rows = Sequence[Mapping[str, object]]
_FORMULA_STARTS = ("=", "+", "-", "@", "\t", "\r", "\n")


def class_rows(colors: Colors, problem: Problem | None = None) -> Rows:
    return [
        {
            "Color": color + 1,
            **{column.capitalize(): value for column, value in facts.items()},
            "Vertices": ", ".join(map(isolated, members)),
            "Size": len(members),
            "Sum of f": f"{_terms(len(members))} = 1" if members else None,
        }
        for color, (members, facts) in enumerate(_classes(colors, problem, "/"))
    ]


def _classes(
    colors: Colors, problem: Problem | None, over: str = ""
) -> list[tuple[list[str], dict[str, str]]]:
    """Each with its name and its load, if any has one. ``over`` goes before the capacity."""
    names = problem.limits.color_names if problem and colors else []
    classes = [(members, dict[str, str]()) for members in classes_of(colors, len(names))]
    for color, (_, facts) in enumerate(classes if names else ()):
        facts["name"] = names[color] if color < len(names) else ""
    if problem and problem.loads:
        loads, capacity = problem.class_loads(colors), problem.limits.capacity
        most = f"{over}{shown(capacity)}" if over and capacity else ""
        for color, (_, facts) in enumerate(classes):
            facts["load"] = shown(loads.get(color, 0)) + most
    return classes


def history_rows(result: Result) -> Rows:
    return [
        {
            "Seconds": f"{event.seconds:.3f}",
            "Colors": event.incumbent,
            "Bound": f"{event.bound:.4f}",
            "Source": event.source,
        }
        for event in result.history
    ]


def coloring_csv(colors: Colors, names: Sequence[str] = ()) -> str:
    """Colors count from 1, as on the screen."""
    named = dict(enumerate(names))
    rows = [{"vertex": v, "color": c + 1, "name": named.get(c, "")} for v, c in colors.items()]
    return as_csv(["vertex", "color", *["name"] * bool(names)], rows)


def classes_csv(colors: Colors, problem: Problem | None = None) -> str:
    """One class a row and one name a cell, in alphabetical order, as a timetable is posted."""
    classes = _classes(colors, problem)
    most = max((len(members) for members, _ in classes), default=0)
    further = classes[0][1] if classes else ()
    columns = ["color", *further, "size", *(f"vertex {i + 1}" for i in range(most))]
    cells = (
        [color, *facts.values(), len(members), *sorted(members, key=_alphabetical)]
        for color, (members, facts) in enumerate(classes, 1)
    )
    return as_csv(columns, [dict(zip_longest(columns, row, fillvalue="")) for row in cells])


def history_csv(result: Result) -> str:
    return as_csv(["seconds", "incumbent", "bound", "source"], result.to_dict()["history"])


def as_csv(columns: Sequence[str], rows: Rows) -> str:
    text = io.StringIO()
    writer = csv.writer(text)
    writer.writerow(columns)
    writer.writerows([_kept_as_text(row[column]) for column in columns] for row in rows)
    return text.getvalue()


def _kept_as_text(value: object) -> object:
    """A spreadsheet would run "=1+1". An apostrophe before it makes it text."""
    risky = isinstance(value, str) and value.lstrip(" ").startswith(_FORMULA_STARTS)
    return f"'{value}" if risky else value


def _alphabetical(name: str) -> str:
    """Course 9 comes before Course 10."""
    return re.sub(r"[0-9]+", lambda digits: digits[0].zfill(20), name.casefold())


def _terms(k: int) -> str:
    return " + ".join([f"1/{k}"] * k) if k <= 6 else f"{k} × 1/{k}"


def timeline_csv(backdrop: Mapping[str, Any], rooms: Sequence[str]) -> str:
    """The table that it was read from, with a column more."""
    header, width = backdrop["header"], len(backdrop["rows"][0])
    added = "room" if "room" not in map(str.lower, header) else "assigned room"
    rows = [[*header, *[""] * (width - len(header)), added]] * bool(header)
    rows += [[*cells, room] for cells, room in zip(backdrop["rows"], rooms, strict=True)]
    csv.writer(text := io.StringIO()).writerows(
        [cell if is_number(cell) else _kept_as_text(cell) for cell in row] for row in rows
    )
    return text.getvalue()
