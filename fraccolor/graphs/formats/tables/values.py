"""Cells that hold a number or a tick, not a name."""

import re

_NUMBER = re.compile(r"[-+]?(\d++([.,]\d*+)?|\.\d++)([eE][-+]?\d++)?")
_MARKS = {"": 0, "-": 0, ".": 0, "false": 0, "no": 0, "x": 1, "true": 1, "yes": 1, "✓": 1}


def is_number(cell: str) -> bool:
    return bool(_NUMBER.fullmatch(cell))


def value_of(cell: str) -> float | None:
    return float(cell.replace(",", ".")) if is_number(cell) else _MARKS.get(cell.lower())
