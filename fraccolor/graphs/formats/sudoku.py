"""A Sudoku of 4, 9 or 16 digits, as a grid or on one line. Its digits are named colors.

Of a collection, with one puzzle a line or one grid after another, the first is read.
"""

import math
import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from functools import cached_property
from itertools import combinations, islice

from fraccolor.errors import InputError
from fraccolor.graphs.draft import Draft, quoted, some_of
from fraccolor.graphs.source import Source
from fraccolor.wording import counted

_SIZES = (4, 9, 16)
_BLANKS = {"", ".", "0", "_", "*", "?", "x", "X", "-"}
# No puzzle with a single solution is known to have fewer givens.
_MIN_GIVENS = {4: 4, 9: 17, 16: 55}
_MAX_LINE = 5000
_MAX_TITLES = 4  # lines in a row
_SAMPLE_LINES = 20

_DELIMITERS = (",", ";", "\t")
_SPACES = " "
_NO_SEPARATOR = ""
_BARS = str.maketrans("│┃║", "|||")
_FRAME = re.compile(r"[-+=|*.:'\s\u2500-\u257f]*")
_STROKE = re.compile(r"---|===|\+|[─━═]")
_ONE_LINE = re.compile(
    r"(?<![^\s,;:|\"])(?:[0-9._*?xX-]{81}|[0-9A-Pa-p._*?xX-]{256})(?![^\s,;:|\"#])"
)
_LIKE_A_PUZZLE = re.compile(r"[0-9.]{30}")


@dataclass
class _Puzzle:
    """The first puzzle of a file, and how it was written."""

    cells: list[str]
    separator: str
    is_one_line: bool
    has_bars: bool = False
    count: int = 1  # of the puzzles in the file
    passed_over: list[str] = field(default_factory=list)  # titles, a rating or a solution

    @property
    def size(self) -> int:
        """The number of rows."""
        return math.isqrt(len(self.cells))

    @cached_property
    def digits(self) -> list[str]:
        """The symbols that fill the grid."""
        return _digits(self.size, set(self.cells))

    @cached_property
    def givens(self) -> dict[tuple[int, int], str]:
        """The digit of each cell that has one, by its row and column."""
        cells = enumerate(map(str.upper, self.cells))
        return {divmod(i, self.size): cell for i, cell in cells if cell in self.digits}

    def sees(self, first: tuple[int, int], second: tuple[int, int]) -> bool:
        """Tell whether two cells share a row, a column or a box."""
        box = math.isqrt(self.size)
        share_a_box = all(a // box == b // box for a, b in zip(first, second, strict=True))
        return first[0] == second[0] or first[1] == second[1] or share_a_box

    def obeys_the_rules(self) -> bool:
        """Tell whether no two equal givens see each other."""
        pairs = combinations(self.givens.items(), 2)
        return not any(a == b and self.sees(p, q) for (p, a), (q, b) in pairs)

    def is_convincing(self) -> bool:
        """Tell whether so many givens obey the rules that it is hardly by chance."""
        is_full_enough = self.size > 4 and len(self.givens) >= _MIN_GIVENS[self.size]
        return is_full_enough and self.obeys_the_rules()


def recognizes(source: Source) -> bool:
    """Tell a Sudoku from a matrix. One that could be either is left to be offered."""
    puzzle = _plausible_puzzle(source)
    if puzzle is None:
        return False
    is_unspaced = puzzle.size > 4 and puzzle.separator == _NO_SEPARATOR
    if is_unspaced and puzzle.is_one_line:
        return True
    givens = puzzle.givens
    is_symmetric = all(givens.get((c, r)) == digit for (r, c), digit in givens.items())
    is_triangular = all(r <= c for r, c in givens) or all(r >= c for r, c in givens)
    if is_symmetric or (is_triangular and puzzle.size > 4):
        return False
    has_marks = bool(set(puzzle.cells) & _BLANKS - {"0"}) or puzzle.has_bars
    is_drawn_as_one = is_unspaced or has_marks
    if any(r == c for r, c in givens):
        return is_drawn_as_one or puzzle.is_convincing()
    # A graph has no loops, so an empty diagonal speaks for a matrix.
    if puzzle.size == 4:
        return is_drawn_as_one and not is_triangular and puzzle.obeys_the_rules()
    return (is_drawn_as_one or puzzle.is_one_line or puzzle.count > 1) and puzzle.is_convincing()


def could_be(source: Source) -> bool:
    """Tell whether a Sudoku is worth offering."""
    return _plausible_puzzle(source) is not None


def read(source: Source) -> Draft:
    """Read the first puzzle, with a vertex for each cell."""
    puzzle = _first_puzzle(source)
    draft = Draft()
    places = [divmod(i, puzzle.size) for i in range(len(puzzle.cells))]
    for place in places:
        draft.vertex(_name(place))
    draft.simple_edges(
        (u, v) for (u, p), (v, q) in combinations(enumerate(places), 2) if puzzle.sees(p, q)
    )
    draft.facts |= {
        "color_names": puzzle.digits,
        "fixed": {_name(place): digit for place, digit in puzzle.givens.items()},
        "backdrop": {"kind": "sudoku", "size": puzzle.size},
    }
    if puzzle.count > 1:
        draft.notices.append(f"The file holds {puzzle.count:,} Sudokus. Only the first was read.")
    if puzzle.passed_over:
        draft.notices.append(f"Text beside the puzzle was not used: {some_of(puzzle.passed_over)}.")
    draft.account.reading = _reading(puzzle)
    return draft


def _name(place: tuple[int, int]) -> str:
    """Name a cell, as in r1c1."""
    return f"r{place[0] + 1}c{place[1] + 1}"


def _reading(puzzle: _Puzzle) -> str:
    """Say what was read. No full stop follows the row, since it would look like a blank."""
    row = [puzzle.givens.get((0, column), ".") for column in range(puzzle.size)]
    between = " " if "10" in puzzle.digits else ""
    return (
        f"A Sudoku of {puzzle.size} by {puzzle.size} with {counted(len(puzzle.givens), 'given')}. "
        f"Its first row is {between.join(row)}"
    )


def _plausible_puzzle(source: Source) -> _Puzzle | None:
    """Give the first puzzle, unless the file has only the size of one."""
    try:
        puzzle = _first_puzzle(source)
    except InputError:
        return None
    is_alone = puzzle.count == 1 and not puzzle.passed_over
    has_only_ones = set(puzzle.givens.values()) <= {"1"}
    has_dots = "." in puzzle.cells and puzzle.size > 4
    if puzzle.is_one_line and puzzle.separator == _NO_SEPARATOR:
        is_plausible = (is_alone and not has_only_ones) or has_dots or puzzle.is_convincing()
        is_plausible |= is_alone and puzzle.obeys_the_rules()
    elif puzzle.is_one_line:
        is_plausible = bool(puzzle.givens) and puzzle.obeys_the_rules()
    else:
        is_plausible = not has_only_ones and (is_alone or has_dots or puzzle.is_convincing())
    return puzzle if is_plausible else None


def _first_puzzle(source: Source) -> _Puzzle:
    """Find the first puzzle, in whichever layout the file has, and check its cells."""
    puzzle = _in_grids(source) or _one_a_line(source)
    if puzzle is None:
        raise InputError(
            "A Sudoku has 4, 9 or 16 rows of as many cells, or all its cells on one line."
        )
    for i, cell in enumerate(puzzle.cells):
        if cell.upper() not in puzzle.digits and cell not in _BLANKS:
            name = _name(divmod(i, puzzle.size))
            raise InputError(
                f"The cell {name} holds {quoted(cell)}, which is no digit of this Sudoku."
            )
    return puzzle


def _lines(source: Source) -> Iterator[str]:
    """Give the lines that are neither empty nor comments. A tab may part two blank cells."""
    for match in re.finditer(r"[^\n]+", source.text):
        line = match[0]
        if line.strip(" ") and not line.lstrip().startswith("#"):
            yield line[:_MAX_LINE].translate(_BARS)


def _one_a_line(source: Source) -> _Puzzle | None:
    """Read a file with a puzzle on each line, perhaps below a header and beside other columns."""
    sample = list(islice(_lines(source), _SAMPLE_LINES))
    holding = [line for line in sample if _ONE_LINE.search(line) and not _is_a_rule(line)]
    if not holding:
        return None
    titles = sample[: sample.index(holding[0])]
    if len(titles) > _MAX_TITLES or 2 * len(holding) < len(sample) - len(titles):
        return None
    if damaged := [title for title in titles if _LIKE_A_PUZZLE.search(title)]:
        raise InputError(f"The first Sudoku, {quoted(damaged[0])}, does not have 81 cells.")
    # A solution, which has no blanks, may stand before its puzzle.
    grids = _ONE_LINE.findall(holding[0])
    cells = next((grid for grid in grids if _BLANKS.intersection(grid)), grids[0])
    beside = [part.strip(' \t,;:|"') for part in holding[0].split(cells, 1)]
    return _Puzzle(
        list(cells),
        _NO_SEPARATOR,
        is_one_line=True,
        count=sum(1 for line in _lines(source) if _ONE_LINE.search(line)),
        passed_over=[*titles, *filter(None, beside)],
    )


def _in_grids(source: Source) -> _Puzzle | None:
    """Try each way of parting the cells, at each size."""
    top = list(islice(_lines(source), 2))
    for separator in (*_DELIMITERS, _SPACES, _NO_SEPARATOR):
        cells = _split(top[0], separator) if len(top) == 1 else []
        for size in _SIZES:
            if len(cells) == size * size and len(top[0]) < _MAX_LINE:
                has_rows = top[0].count("[") > 1
                return _Puzzle(cells, separator, is_one_line=not has_rows)
            # Where blanks are dashes, an empty row looks like a line of the frame.
            for dashes_are_blanks in (False, True):
                if puzzle := _grids_of(source, size, separator, dashes_are_blanks):
                    return puzzle
    return None


def _grids_of(source: Source, size: int, separator: str, dashes_are_blanks: bool) -> _Puzzle | None:
    """Read the file as whole grids of one size, with titles only between them."""
    puzzle = _Puzzle([], separator, is_one_line=False)
    rows = 0
    titles_in_a_row = 0
    for line in _lines(source):
        cells = _split(line, separator)
        is_a_row = len(cells) == size
        is_blank_row = dashes_are_blanks and is_a_row and set(cells) == {"-"}
        if not cells or (_is_a_rule(line) and not is_blank_row):
            continue
        if rows % size == 0 and _is_a_title(line, cells, size):
            titles_in_a_row += 1
            if titles_in_a_row > _MAX_TITLES:
                return None
            if rows == 0 or (rows == size and not puzzle.passed_over):
                puzzle.passed_over.append(line)
        elif is_a_row:
            if rows < size:
                puzzle.cells += cells
                puzzle.has_bars |= "|" in line
            rows += 1
            titles_in_a_row = 0
        elif line.strip(" \t,;"):
            return None
        # A long table of four or nine columns is no collection, and need not be read to its end.
        if rows == size + 1 and not _could_head_a_collection(puzzle):
            return None
    puzzle.count = rows // size
    return puzzle if rows and rows % size == 0 else None


def _could_head_a_collection(puzzle: _Puzzle) -> bool:
    """Tell whether a first grid is enough like a Sudoku for further ones to be looked for."""
    has_several_digits = len(set(puzzle.givens.values())) > 1
    return has_several_digits and ("." in puzzle.cells or puzzle.obeys_the_rules())


def _split(line: str, separator: str) -> list[str]:
    """Part a line into its cells, without the bars between boxes."""
    if separator in _DELIMITERS and "[" in line:
        return [line]  # A list in brackets is parted below, since a comma may end its line.
    if separator in _DELIMITERS:
        # pandas writes 5 as 5.0 in a column that has blanks.
        return [re.sub(r"^(\d+)\.0$", r"\1", cell.strip(' "')) for cell in line.split(separator)]
    words = re.sub(r"[|\[\],]", " ", line).split()
    return words if separator == _SPACES else list("".join(words))


def _is_a_rule(line: str) -> bool:
    """Tell whether a line only draws the frame or the edge of a box."""
    return bool(_FRAME.fullmatch(line) and _STROKE.search(line))


def _is_a_title(line: str, cells: list[str], size: int) -> bool:
    """Tell whether a line has words, such as "Grid 01", and is no row of letters."""
    letters = [c for c in line if c.isalpha() and c not in _BLANKS]
    is_a_row = len(cells) == size and set(cells) <= _BLANKS | _symbols(size)
    return len(letters) > 1 and not is_a_row


def _symbols(size: int) -> set[str]:
    """Give whatever could be a digit at this size."""
    numbers = {str(digit + 1) for digit in range(size)}
    return numbers if size < 16 else numbers | set("ABCDEFGHIJKLMNOPabcdefghijklmnop")


def _digits(size: int, cells: set[str]) -> list[str]:
    """Choose the digits of a puzzle: numbers, or at 16 perhaps letters."""
    used = {cell.upper() for cell in cells - _BLANKS}
    if size < 16 or not any(map(str.isalpha, used)):
        return [str(digit + 1) for digit in range(size)]
    if not any(map(str.isdigit, used)):
        return list("ABCDEFGHIJKLMNOP")
    is_hexadecimal = "G" not in used and "0" in cells and len(cells & _BLANKS) > 1
    return list("0123456789ABCDEF" if is_hexadecimal else "123456789ABCDEFG")
