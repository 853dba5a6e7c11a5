"""A Sudoku of 4, 9 or 16 digits, as a grid or on one line. Its digits are named colors."""

import math
import re
from itertools import combinations

from fraccolor.errors import InputError
from fraccolor.graphs.draft import Draft, quoted
from fraccolor.graphs.source import Source

_SIZES = (4, 9, 16)
_BLANKS = {"", ".", "0", "_", "*", "?", "x", "X", "-"}
_MOST_CHARACTERS = 5000


def recognizes(source: Source) -> bool:
    """A grid of bare numbers could be a matrix or lists, so it is only offered."""
    if not could_be(source):
        return False
    cells, text = _cells(source), "\n".join(line for _, line in source.lines(("#",)))
    size = math.isqrt(len(cells))
    is_mirrored = all(
        cells[i * size + j] == cells[j * size + i] for i in range(size) for j in range(i)
    )
    is_unspaced = size > 4 and not re.search(r"[\s,;]", text.replace("\n", ""))
    has_marks = bool(set(cells) & _BLANKS - {"0"}) or "|" in text
    is_one_line = "\n" not in text and size > 4
    return is_one_line or (not is_mirrored and (is_unspaced or has_marks))


def could_be(source: Source) -> bool:
    try:
        givens = read(source).facts["fixed"] if len(source.data) <= 4 * _MOST_CHARACTERS else None
    except InputError:
        return False
    return givens is not None and (
        bool(set(givens.values()) - {"1"}) or "\n" not in source.text.strip()
    )


def read(source: Source) -> Draft:
    cells, draft = _cells(source), Draft()
    size, box = math.isqrt(len(cells)), math.isqrt(math.isqrt(len(cells)))
    digits, places = _digits(size, set(cells)), [divmod(i, size) for i in range(len(cells))]
    names = [f"r{row + 1}c{column + 1}" for row, column in places]
    for name, cell in zip(names, cells, strict=True):
        draft.vertex(name)
        if cell.upper() not in digits and cell not in _BLANKS:
            raise InputError(
                f"The cell {name} holds {quoted(cell)}, which is no digit of this Sudoku."
            )
    draft.simple_edges(
        (u, v)
        for (u, (a, b)), (v, (c, d)) in combinations(enumerate(places), 2)
        if a == c or b == d or (a // box, b // box) == (c // box, d // box)
    )
    givens = {
        v: cell.upper() for v, cell in zip(names, cells, strict=True) if cell.upper() in digits
    }
    draft.facts |= {
        "color_names": digits,
        "fixed": givens,
        "backdrop": {"kind": "sudoku", "size": size},
    }
    return draft


def _cells(source: Source) -> list[str]:
    """By its delimiter, by spaces, or one to a character. The lines of the boxes are left out."""
    text = [line for line in source.text[:_MOST_CHARACTERS].split("\n") if not line.startswith("#")]
    lines = [
        line
        for line in text
        if line.strip(" ") and not re.fullmatch(r"[-+=| ]*(---|\+)[-+=| ]*", line)
    ]
    ways = [[[cell.strip(' "') for cell in line.split(mark)] for line in lines] for mark in ",;\t"]
    bare = [re.sub(r"[|\[\],]", " ", line).split() for line in lines]
    for rows in (*ways, bare, [list("".join(words)) for words in bare]):
        rows = list(filter(None, rows))
        cells = [cell for row in rows for cell in row]
        for size in _SIZES:
            if len(cells) == size * size and set(map(len, rows)) in ({size}, {size * size}):
                return cells
    raise InputError("A Sudoku has 4, 9 or 16 rows of as many cells, or all its cells on one line.")


def _digits(size: int, cells: set[str]) -> list[str]:
    used = {cell.upper() for cell in cells - _BLANKS}
    if size < 16 or not any(map(str.isalpha, used)):
        return [str(digit + 1) for digit in range(size)]
    if not any(map(str.isdigit, used)):
        return list("ABCDEFGHIJKLMNOP")
    is_hexadecimal = "G" not in used and "0" in cells and len(cells & _BLANKS) > 1
    return list("0123456789ABCDEF" if is_hexadecimal else "123456789ABCDEFG")
