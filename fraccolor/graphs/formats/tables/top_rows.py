"""The signs that the rows above a reading's data are not data themselves."""

import re

from fraccolor.graphs.formats.tables import headers
from fraccolor.graphs.formats.tables.grid import Grid
from fraccolor.graphs.formats.tables.values import is_number

Rows = list[list[str]]
# Points for leaving a row out.
UNLIKE = 3.0  # it is unlike the rows below it
SPELLED_OTHERWISE = 1.5  # only its spelling is
UNHEARD_OF = -2.0  # only its words occur nowhere else
PLAIN = -3.0
RECURS = -7.0  # its words are names in the data


class TopRows:
    """The first ``top`` rows: titles, and then perhaps a header."""

    def __init__(self, grid: Grid, top: int, has_header: bool) -> None:
        rows = [cells[grid.left :] for _, cells in grid.sample]
        titles = [_points(rows, i, len(rows[i]) > 1) for i in range(top - 1)]
        self.titles = sum(titles)
        self.last = _points(rows, top - 1, has_header) if top else 0.0
        self.end_in_a_known_header = has_header and is_known_header(rows, top - 1)
        doubtful = [i for i, points in enumerate(titles) if points < 0 and len(rows[i]) > 1]
        self.hide_data = len(doubtful) > self.end_in_a_known_header or RECURS in titles[1:]
        if self.end_in_a_known_header:
            self.titles = max(self.titles, 0)


def _points(rows: Rows, i: int, as_header: bool) -> float:
    row, rest = rows[i], rows[i + 1 :]
    words = {cell for cell in row if cell and not is_number(cell)}
    if as_header and is_known_header(rows, i):
        return UNLIKE
    if any(cell in words for cells in rest if cells != row for cell in cells):
        return RECURS
    if as_header == (len(row) < 2) or not words:
        return PLAIN if not words or not as_header else RECURS
    if _is_unlike(row, rest):
        return UNLIKE
    if len(rest) > 3 and _is_spelled_otherwise(row, rest):
        return SPELLED_OTHERWISE
    return UNHEARD_OF if len(rest) > 2 and len(words) == len(row) > 1 else PLAIN


def is_known_header(rows: Rows, i: int) -> bool:
    """ "node1,node2" is an edge when the other rows are about nodes too."""
    row, header = rows[i], headers.understand(rows[i])
    if header is None:
        return False
    names = {row[column] for key in (header.columns, *header.keys) for column in key}
    if names & {"source", "from", "Source", "From"} and all(len(r) < len(row) for r in rows[:i]):
        return True
    stems = {headers.stem(name) for name in names} - {None}
    others = {cell for cells in rows if cells != row for cell in cells}
    return not (names & others or stems & set(map(headers.stem, others)))


def _is_unlike(row: list[str], rest: Rows) -> bool:
    tail = rest[min(2, len(rest) - 1) :]  # a title can have more lines, or a header, below it
    widths = {len(cells) for cells in tail}
    if all(is_number(cell) for cells in tail for cell in cells[:20] if cell):
        is_an_edge = len(row) == 2 and is_number(row[0]) != is_number(row[1])
        words_below = any(not is_number(cell) for cell in rest[0] if cell)
        return not is_an_edge and (len(row) != len(rest[0]) or not words_below)
    if ",".join(row[:2]).lower() in ("u,v", "i,j", "v1,v2", "n1,n2"):
        return not any(re.fullmatch(r"\w\d*", cell) for cells in rest for cell in cells[:2])
    if len(row) == 1:
        names_have_spaces = any(" " in cell for cells in tail for cell in cells)
        is_prose = row[0].count(" ") > 2 * names_have_spaces or row[0].endswith(":")
        return is_prose and max(map(len, rest)) > 1
    if widths == {len(row)}:  # "x,y,weight" above weighted edges
        return len(row) > 2 and not is_number(row[-1]) and all(is_number(r[-1]) for r in rest)
    return len(widths) == 1 and len(rest) > 2 and len(row) > max(widths) > 1


def _is_spelled_otherwise(row: list[str], rest: Rows) -> bool:
    """Such as "State" above "AL", or "Kid" above "s1", in most columns."""
    columns = ({_spelling(r[j]) for r in rest if r[j : j + 1] > [""]} for j in range(len(row)))
    odd = [
        _spelling(cell) not in below and len(below) == 1
        for cell, below in zip(row, columns, strict=True)
    ]
    return 2 * sum(odd) > len(row) and all(re.search(r"[^\W\d]{3}", cell) for cell in row)


def _spelling(cell: str) -> str:
    if re.search(r"\d", cell):
        return "a code"
    return "short" if len(cell) < 3 else "upper" if cell.isupper() else "lower" * cell.islower()
