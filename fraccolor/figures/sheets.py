"""Results as rows, for tables on the page and for CSV files."""

import csv
import io
import re
from collections.abc import Mapping, Sequence
from itertools import zip_longest

from fraccolor.figures.scene import Colors, classes_of
from fraccolor.names import isolated
from fraccolor.solving.result import Result

Rows = Sequence[Mapping[str, object]]
_FORMULA_STARTS = ("=", "+", "-", "@", "\t", "\r", "\n")


def class_rows(colors: Colors) -> Rows:
    return [
        {
            "Color": color + 1,
            "Vertices": ", ".join(map(isolated, members)),
            "Size": len(members),
            "Sum of f": f"{_terms(len(members))} = 1",
        }
        for color, members in enumerate(classes_of(colors))
    ]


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


def coloring_csv(colors: Colors) -> str:
    """Colors count from 1, as on the screen."""
    return as_csv(["vertex", "color"], [{"vertex": v, "color": c + 1} for v, c in colors.items()])


def classes_csv(colors: Colors) -> str:
    """One class a row and one name a cell, in alphabetical order, as a timetable is posted."""
    classes = [sorted(members, key=_alphabetical) for members in classes_of(colors)]
    most = max(map(len, classes), default=0)
    columns = ["color", "size", *(f"vertex {i + 1}" for i in range(most))]
    cells = ([color, len(members), *members] for color, members in enumerate(classes, 1))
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
