"""Results as rows, for tables on the page and for CSV files."""

import csv
import io
import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from fractions import Fraction
from typing import Any

from fraccolor.figures.scene import Colors, classes_by_color
from fraccolor.graphs.formats.tables.values import is_number
from fraccolor.graphs.weights import shown
from fraccolor.names import in_a_list
from fraccolor.solving.color_names import ColorNames
from fraccolor.solving.problem import Problem
from fraccolor.solving.result import Result

Rows = Sequence[Mapping[str, object]]
_FORMULA_STARTS = ("=", "+", "-", "@", "\t", "\r", "\n")


@dataclass(frozen=True)
class ColorClass:
    color: int
    members: list[str]
    name: str = ""
    load: Fraction | None = None  # where the problem counts one


def color_classes(colors: Colors, problem: Problem | None = None) -> list[ColorClass]:
    """List the classes by color. A named color is one even when it is empty, and a label is not."""
    if not colors:
        return []
    names = problem.color_names if problem else ColorNames((), ())
    loads = problem.class_loads(colors) if problem and problem.loads else None
    return [
        ColorClass(
            color,
            members,
            names.name_of(color),
            None if loads is None else loads.get(color, Fraction(0)),
        )
        for color, members in classes_by_color(colors, names.counted).items()
    ]


def class_rows(colors: Colors, problem: Problem | None = None) -> Rows:
    """Give the table of classes, as the page and the report show it."""
    capacity = problem.limits.capacity if problem else None
    rows = []
    for each in color_classes(colors, problem):
        row = {column.capitalize(): fact for column, fact in _facts(each, problem).items()}
        if capacity:
            row["Load"] = f"{row['Load']}/{shown(capacity)}"
        row["Vertices"] = in_a_list(each.members)
        row["Size"] = len(each.members)
        row["Sum of f"] = f"{_terms(len(each.members))} = 1" if each.members else None
        rows.append(row)
    return rows


def _facts(each: ColorClass, problem: Problem | None) -> dict[str, object]:
    """Give a class's number, and its name and load where the problem has such."""
    facts: dict[str, object] = {"color": each.color + 1}
    if problem and problem.color_names.in_order:
        facts["name"] = each.name
    if each.load is not None:
        facts["load"] = shown(each.load)
    return facts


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
    rows = []
    for each in color_classes(colors, problem):
        row = _facts(each, problem)
        row["size"] = len(each.members)
        for place, v in enumerate(sorted(each.members, key=alphabetical), start=1):
            row[f"vertex {place}"] = v
        rows.append(row)
    columns = list(max(rows, key=len, default=["color", "size"]))
    return as_csv(columns, [dict.fromkeys(columns, "") | row for row in rows])


def history_csv(result: Result) -> str:
    return as_csv(["seconds", "incumbent", "bound", "source"], result.to_dict()["history"])


def as_csv(columns: Sequence[str], rows: Rows) -> str:
    text = io.StringIO()
    writer = csv.writer(text)
    writer.writerow(columns)
    writer.writerows([_kept_as_text(row[column]) for column in columns] for row in rows)
    return text.getvalue()


def for_excel(text: str) -> bytes:
    """Encode a CSV file. Excel reads one as UTF-8 only if it has a byte-order mark."""
    return text.encode("utf-8" if text.isascii() else "utf-8-sig")


def _kept_as_text(value: object) -> object:
    """A spreadsheet would run "=1+1". An apostrophe before it makes it text."""
    risky = isinstance(value, str) and value.lstrip(" ").startswith(_FORMULA_STARTS)
    return f"'{value}" if risky else value


def alphabetical(name: str) -> str:
    """Course 9 comes before Course 10."""
    return re.sub(r"[0-9]+", lambda digits: digits[0].zfill(20), name.casefold())


def _terms(k: int) -> str:
    return " + ".join([f"1/{k}"] * k) if k <= 6 else f"{k} × 1/{k}"


def timeline_csv(backdrop: Mapping[str, Any], rooms: Sequence[str]) -> str:
    """The table that it was read from, with a column more."""
    header, width = backdrop["header"], len(backdrop["rows"][0])
    added = "room" if "room" not in map(str.lower, header) else "assigned room"
    rows = [[*header, *[""] * (width - len(header)), added]] * bool(header)
    below = [[*cells, room] for cells, room in zip(backdrop["rows"], rooms, strict=True)]
    for place, v, cells in backdrop.get("more_rows", ()):  # those that were left out, or joined
        below.insert(place, [*cells, "" if v is None else rooms[v]])
    rows += below
    csv.writer(text := io.StringIO()).writerows(
        [cell if is_number(cell) else _kept_as_text(cell) for cell in row] for row in rows
    )
    return text.getvalue()
