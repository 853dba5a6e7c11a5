"""The sheets of an xlsx file as rows of cells, each as the spreadsheet shows it."""

import datetime
import io
import re
import warnings
import zipfile
from collections.abc import Iterator
from itertools import islice
from typing import Any

from fraccolor.errors import FraccolorError, InputError
from fraccolor.graphs.draft import quoted
from fraccolor.graphs.formats.tables.grid import Row, trimmed
from fraccolor.graphs.limits import MOST_BYTES, check_byte_count
from fraccolor.graphs.source import Source

_MOST_ROWS = 1_048_576  # Excel's own limit
_EXCELS_DAY_0 = datetime.datetime(1899, 12, 31)
_VERTEX_HEADINGS = ("id", "node", "vertex", "name", "label")


def is_workbook(source: Source) -> bool:
    return source.data.startswith(b"PK\x03\x04")


def read_sheets(source: Source, chosen: str | None) -> dict[str, list[Row]]:
    """Those that hold something, in the workbook's order. A hidden one has to be chosen."""
    try:
        with zipfile.ZipFile(io.BytesIO(source.data)) as archive:
            check_byte_count(sum(entry.file_size for entry in archive.infolist()))
        with warnings.catch_warnings():
            warnings.simplefilter("ignore")  # about styles and extensions, which are not used
            return _sheets(source, chosen)
    except FraccolorError:
        raise
    except Exception as error:  # openpyxl raises whatever its parsers raise
        raise InputError(
            "The file is a zip archive, but not an xlsx workbook that can be read: it is damaged, "
            "declares XML entities, or is of another kind. Save the sheet as CSV or xlsx."
        ) from error


def likeliest_sheet(sheets: dict[str, list[Row]]) -> str:
    """A sheet of one column is a cover page or a list of names, and only a last resort."""

    def rank(name: str) -> tuple[bool, bool, bool]:
        return (
            not _is_table(sheets[name]),
            not _is_named(name),
            bool(vertices_in(name, sheets[name])),
        )

    return min(sheets, key=rank)


def rival_sheets(sheets: dict[str, list[Row]], read: str) -> list[str]:
    """The other sheets that could hold the edges, unless the one read says that it does."""
    tables = (n for n, rows in sheets.items() if _is_table(rows) and not vertices_in(n, rows))
    return [] if _is_named(read) else [name for name in tables if name != read]


def _is_table(rows: list[Row]) -> bool:
    return any(sum(map(bool, cells)) > 1 for _, cells in rows)


def _is_named(name: str) -> bool:
    return name.strip().lower() in ("edges", "links")


def vertices_in(name: str, rows: list[Row]) -> list[str]:
    """The ids, if this is a sheet of vertices."""
    header = [cell.lower() for cell in rows[0][1]]
    if name.strip().lower() not in ("nodes", "vertices") and header[:2] != ["id", "label"]:
        return []
    headings = [header.index(word) for word in _VERTEX_HEADINGS if word in header]
    column = next(iter(headings), 0)
    return [cells[column] for _, cells in rows[bool(headings) :] if any(cells[column : column + 1])]


def _sheets(source: Source, chosen: str | None) -> dict[str, list[Row]]:
    import openpyxl  # slow to import, and most files do not need it

    values, formulas = (
        openpyxl.load_workbook(io.BytesIO(source.data), read_only=True, data_only=only)
        for only in (True, False)
    )
    sheets, cells = {}, 0
    for sheet in values.worksheets:
        if sheet.sheet_state != "visible" and sheet.title != chosen:
            source.notices.append(f"The hidden sheet {quoted(sheet.title)} was passed over.")
        elif rows := list(_rows(sheet, formulas[sheet.title])):
            sheets[sheet.title] = rows
            check_byte_count(4 * (cells := cells + sum(len(row) for _, row in rows)))
    if not sheets:
        raise InputError("The workbook is empty: its visible sheets hold no vertex and no edge.")
    return sheets


def _rows(values: Any, formulas: Any) -> Iterator[Row]:
    values.reset_dimensions()
    formulas.reset_dimensions()
    cells_seen = 0
    both = zip(values.iter_rows(), formulas.iter_rows(values_only=True), strict=True)
    for number, (row, typed) in enumerate(islice(both, _MOST_ROWS), 1):
        cells_seen += len(row)
        if cells_seen > MOST_BYTES // 4:
            check_byte_count(4 * cells_seen)
        cells = trimmed([_shown(cell, formula) for cell, formula in zip(row, typed, strict=True)])
        if cells and not cells[0].startswith(("# ", "% ", "// ")):
            yield number, cells


def _shown(cell: Any, formula: Any) -> str:
    """A formula that was never calculated has no value, so its text stands in."""
    value = formula if cell.value is None else cell.value
    if value is None:
        return ""
    if isinstance(value, bool):
        return str(value).upper()
    if isinstance(value, int | float):
        if digits := re.fullmatch(r"(0+)(?:\.(0+))?", cell.number_format):
            shown = f"{value:0{len(digits[0])}.{len(digits[2] or '')}f}"
            if float(shown) == value:
                return shown
        return str(int(value) if value == int(value) else value)
    if (
        isinstance(value, datetime.datetime)
        and value.year == 1900
        and "y" not in cell.number_format
    ):
        value -= _EXCELS_DAY_0  # a time past midnight, which Excel counts into its first days
    if isinstance(value, datetime.timedelta):
        minutes, seconds = divmod(round(value.total_seconds()), 60)
        return f"{minutes // 60:02}:{minutes % 60:02}:{seconds:02}"
    if isinstance(value, datetime.datetime) and value.time() == datetime.time():
        return value.date().isoformat()
    return str(value)
