"""A coloring as an Excel workbook to hand out, with a sheet by class and a sheet by vertex."""

import io
import re
from collections.abc import Sequence
from dataclasses import replace
from fractions import Fraction
from typing import Any

from fraccolor.errors import InputError
from fraccolor.figures.scene import Colors
from fraccolor.figures.sheets import ColorClass, alphabetical, color_classes
from fraccolor.graphs.draft import quoted
from fraccolor.graphs.nouns import plural
from fraccolor.graphs.weights import has_weights, plain, shown
from fraccolor.solving.problem import Problem

Row = Sequence[str | int | Fraction | None]

_MAX_CELL_CHARACTERS = 32_767
_MAX_DIGITS = 15  # Excel rounds a longer number
_MAX_COLUMN_WIDTH = 40
# What XML cannot hold, and text that Excel would take for its own way to write such a character.
_NEEDS_ESCAPING = re.compile(r"[\x00-\x08\x0b-\x1f\ud800-\udfff\ufffe\uffff]|_(?=x[0-9A-Fa-f]{4}_)")


def workbook(colors: Colors, problem: Problem, verdict: str) -> bytes:
    """Write the workbook. The verdict goes into its properties, beside the graph's title."""
    import openpyxl  # it is slow to import

    book = openpyxl.Workbook()
    book.remove(book.active)
    book.properties.creator = "fraccolor"
    book.properties.title = _escaped(problem.title)
    book.properties.description = verdict
    weighed = _with_its_weights(problem)
    classes = color_classes(colors, weighed)
    nouns = problem.nouns
    _fill(book.create_sheet(f"By {nouns.color_class}"), _by_class(classes, problem, weighed))
    _fill(book.create_sheet(f"By {nouns.vertex}"), _by_vertex(classes, weighed))
    file = io.BytesIO()
    book.save(file)
    return file.getvalue()


def _with_its_weights(problem: Problem) -> Problem:
    """A timetable shows its students also where no capacity counts them."""
    if problem.limits.weight is not None or not has_weights(problem.graph):
        return problem
    try:
        limits = replace(problem.limits, capacity=None, weight="weight")
        return replace(problem, limits=limits).checked()
    except InputError:  # they are no numbers, and nothing was asked of them
        return problem


def _by_class(classes: list[ColorClass], problem: Problem, weighed: Problem) -> list[Row]:
    """Give one row a class, which ends with its vertices, one a cell."""
    nouns = problem.nouns
    capacity = problem.limits.capacity
    columns: dict[str, Row] = {nouns.color_class.capitalize(): [c.color + 1 for c in classes]}
    if any(each.name for each in classes):
        columns["Name"] = [each.name for each in classes]
    columns[plural(nouns.vertex).capitalize()] = [len(each.members) for each in classes]
    if weighed.limits.weight is not None:
        columns[nouns.weights.capitalize()] = [each.load for each in classes]
    if capacity is not None:
        columns[f"Capacity in {plural(problem.load_noun)}"] = [capacity] * len(classes)
    longest = max((len(each.members) for each in classes), default=0)
    rows: list[Row] = [
        [*columns, *(f"{nouns.vertex.capitalize()} {i + 1}" for i in range(longest))]
    ]
    for each, *facts in zip(classes, *columns.values(), strict=True):
        rows.append([*facts, *sorted(each.members, key=alphabetical)])
    return rows


def _by_vertex(classes: list[ColorClass], problem: Problem) -> list[Row]:
    """Give one row a vertex, in alphabetical order, with its class and that class's load."""
    nouns = problem.nouns
    class_of = {v: each for each in classes for v in each.members}
    vertices = sorted(class_of, key=alphabetical)
    columns: dict[str, Row] = {
        nouns.vertex.capitalize(): vertices,
        nouns.color_class.capitalize(): [class_of[v].color + 1 for v in vertices],
    }
    if any(each.name for each in classes):
        columns["Name"] = [class_of[v].name for v in vertices]
    if problem.limits.weight is None:
        heading = plural(nouns.vertex).capitalize()
        loads: Row = [len(class_of[v].members) for v in vertices]
    else:
        heading = nouns.weights.capitalize()
        columns[heading] = [problem.weights[v] for v in vertices]
        loads = [class_of[v].load for v in vertices]
    columns[f"{heading} in its {nouns.color_class}"] = loads
    return [list(columns), *zip(*columns.values(), strict=True)]


def _fill(sheet: Any, rows: list[Row]) -> None:
    from openpyxl.styles import Alignment, Font

    left = Alignment(horizontal="left")
    widths: dict[str, int] = {}
    for row_number, row in enumerate(rows, start=1):
        for column_number, value in enumerate(row, start=1):
            cell = sheet.cell(row_number, column_number)
            _put(cell, value)
            cell.alignment = left
            letter = cell.column_letter
            widths[letter] = max(widths.get(letter, 0), len(str(cell.value or "")))
    for cell in sheet[1]:
        cell.font = Font(name=cell.font.name, size=cell.font.size, bold=True)
    for letter, width in widths.items():
        sheet.column_dimensions[letter].width = min(width + 3, _MAX_COLUMN_WIDTH)
    sheet.freeze_panes = "B2"
    sheet.print_title_rows = "1:1"
    if len(widths) > 6:
        sheet.page_setup.orientation = "landscape"


def _put(cell: Any, value: str | int | Fraction | None) -> None:
    """Write a number as a number, and a name as text that Excel never reads as anything else."""
    if isinstance(value, Fraction):
        is_exact_in_excel = len(shown(value).replace(".", "").strip("0")) <= _MAX_DIGITS
        cell.value = plain(value) if is_exact_in_excel else shown(value)
    elif isinstance(value, str) and value:
        text = _escaped(value)
        if len(text) > _MAX_CELL_CHARACTERS:
            raise InputError(f"The name {quoted(value)} is too long for a workbook's cell.")
        cell.value = text
        cell.data_type = "s"  # openpyxl takes "=1+1" for a formula, and "#N/A" for an error
        cell.number_format = "@"  # so it is still text after someone edits the cell
    elif isinstance(value, int):
        cell.value = value


def _escaped(text: str) -> str:
    return _NEEDS_ESCAPING.sub(lambda match: f"_x{ord(match[0]):04X}_", text)
