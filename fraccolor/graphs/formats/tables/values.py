"""Cells that hold a number, a tick or a placeholder, not a name."""

import re

_NUMBER = re.compile(r"[-+]?(\d++([.,]\d*+)?|\.\d++)([eE][-+]?\d++)?")
ERROR = re.compile(r"#(?:(?:REF|VALUE|DIV/0|NULL|NUM|SPILL|CALC)!|NAME\?|N/A)")
_MONTH = r"(?:jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)[a-z]*\.?"
_MEASURE = re.compile(
    rf"((mon|tue|wed|thu|fri|sat|sun)[a-z]*,? |{_MONTH} )?[-+$€£¥]?\.?\d"
    rf"(?:[-+\d.,:/ T%$€£°]|{_MONTH}|[ap]m|[hz]$)*+",
    re.I,
)
_MARKS = {"": 0, "-": 0, ".": 0, "false": 0, "no": 0, "x": 1, "true": 1, "yes": 1, "✓": 1}
_PLACEHOLDERS = {"-", "--", "---", "–", "—", "none", "(none)", "n/a", "#n/a", "null", "nil", "∅"}


def is_number(cell: str) -> bool:
    return bool(_NUMBER.fullmatch(cell))


def value_of(cell: str) -> float | None:
    return float(cell.replace(",", ".")) if is_number(cell) else _MARKS.get(cell.lower())


def is_placeholder(cell: str) -> bool:
    """ "NA" is not one: it is Namibia, and a course code."""
    return cell.lower() in _PLACEHOLDERS or cell == "NaN"


def is_an_error(cell: str) -> bool:
    """What a spreadsheet shows for a formula that failed."""
    return cell.startswith("#") and bool(ERROR.fullmatch(cell))


def is_a_measure(cell: str) -> bool:
    """A date, a time, a price or a decimal: what two columns can share without being vertices."""
    return bool(_MEASURE.fullmatch(cell)) and not cell.isdecimal()
