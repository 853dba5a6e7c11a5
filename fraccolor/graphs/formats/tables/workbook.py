"""An xlsx sheet as rows of cells, each as the spreadsheet shows it."""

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
from fraccolor.graphs.formats.tables.cells import Row, trimmed
from fraccolor.graphs.limits import MOST_BYTES, check_byte_count
from fraccolor.graphs.source import Source

_MOST_ROWS = 1_048_576  # Excel's own limit


def is_workbook(source: Source) -> bool:
    return source.data.startswith(b"PK\x03\x04")


def read_rows(source: Source) -> list[Row]:
    try:
        with zipfile.ZipFile(io.BytesIO(source.data)) as archive:
            check_byte_count(sum(entry.file_size for entry in archive.infolist()))
        with warnings.catch_warnings():
            warnings.simplefilter("ignore")  # about styles and extensions, which are not used
            return _chosen_sheet(source)
    except FraccolorError:
        raise
    except Exception as error:  # openpyxl raises whatever its parsers raise
        raise InputError(
            "The file is a zip archive, but not an xlsx workbook that can be read: it is damaged, "
            "declares XML entities, or is of another kind. Save the sheet as CSV or xlsx."
        ) from error


def _chosen_sheet(source: Source) -> list[Row]:
    import openpyxl  # slow to import, and most files do not need it

    values, formulas = (
        openpyxl.load_workbook(io.BytesIO(source.data), read_only=True, data_only=only)
        for only in (True, False)
    )
    names = [sheet.title for sheet in values.worksheets]
    chosen, rows = "", list[Row]()
    for name in sorted(names, key=lambda name: name.strip().lower() != "edges"):
        sheet = list(_rows(values[name], formulas[name]))
        # A sheet of one column is a cover page or a list of names, and only a last resort.
        is_table = any(sum(map(bool, cells)) > 1 for _, cells in sheet)
        if is_table or not rows:
            chosen, rows = name, sheet
        if is_table:
            break
    if len(names) > 1:
        source.notices.append(f"Of {len(names)} sheets, only {quoted(chosen)} was read.")
    return rows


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
    if isinstance(value, datetime.datetime) and value.time() == datetime.time():
        return value.date().isoformat()
    return str(value)
