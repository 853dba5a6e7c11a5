"""Cells that hold a number, a tick or a placeholder, not a name."""

import re

_NUMBER = re.compile(r"[-+]?(\d++([.,]\d*+)?|\.\d++)([eE][-+]?\d++)?")
_MARKS = {"": 0, "-": 0, ".": 0, "false": 0, "no": 0, "x": 1, "true": 1, "yes": 1, "✓": 1}
_PLACEHOLDERS = {"-", "--", "---", "–", "—", "none", "(none)", "n/a", "#n/a", "null", "nil", "∅"}


def is_number(cell: str) -> bool:
    return bool(_NUMBER.fullmatch(cell))


def value_of(cell: str) -> float | None:
    return float(cell.replace(",", ".")) if is_number(cell) else _MARKS.get(cell.lower())


def is_placeholder(cell: str) -> bool:
    """ "NA" is not one: it is Namibia, and a course code."""
    return cell.lower() in _PLACEHOLDERS or cell == "NaN"
