"""Try every reading that a user's choices allow, and say which wins and how clearly."""

import shlex
from collections.abc import Hashable, Iterator, Sequence
from dataclasses import dataclass, field, replace

from fraccolor.errors import InputError, TooLargeError
from fraccolor.graphs.draft import quoted
from fraccolor.graphs.formats.tables import signs, top_rows
from fraccolor.graphs.formats.tables.grid import Grid
from fraccolor.graphs.formats.tables.joining import counts_of, draft_of
from fraccolor.graphs.formats.tables.kinds import KINDS
from fraccolor.graphs.formats.tables.reading import Reading
from fraccolor.graphs.formats.tables.readings import (
    as_the_header_says,
    numbers_its_rows,
    readings,
    tops,
)
from fraccolor.graphs.formats.tables.values import value_of

# A winner needs these points. A rival within the first margin is put to the user, and one within
# the second is named in a notice.
_ENOUGH, _TOO_CLOSE, _CLOSE = -2.0, 1.0, 2.5
_OTHER_SEPARATOR = -2.5
_MOST_RIVALS = 5
_SUFFIXES = {
    (".adjlist", "adjacency"): 4,
    (".adj", "adjacency"): 4,
    (".edgelist", "edges"): 4,
    (".stu", "stu"): 12,
    (".sif", "sif"): 12,
}


@dataclass(frozen=True)
class Choice:
    """What a user has settled. Evidence settles whatever is None."""

    format: str | None = None  # a kind, "edges-header" or "edges-counted"
    columns: tuple[str | int, ...] | None = None  # by heading, or by number from 1
    sheet: str | None = None
    separator: str | None = None
    header_row: int | None = None  # from 1, or 0 for none
    # For a reading on offer: its top rows, its key columns, and if it splits cells.
    exactly: tuple[int, int, bool] | None = None

    @property
    def kind(self) -> str | None:
        return "edges" if self.format in ("edges-header", "edges-counted") else self.format


@dataclass
class Verdict:
    best: Reading | None = None
    rivals: list[Reading] = field(default_factory=list)  # close ones, each with another graph
    is_open: bool = False  # the closest rival is too close
    complaint: str = ""  # why nothing fits


def judge(grids: Sequence[Grid], choice: Choice, suffix: str) -> Verdict:
    """``grids`` hold the same text by different separators, the likeliest first."""
    ranked: list[tuple[float, signs.Trial]] = []
    errors: list[tuple[float, str, str]] = []
    broken = ""  # why the rows do not fit what their header says
    for grid in grids:
        for reading, named, points in _allowed(grid, choice):
            points += _OTHER_SEPARATOR * (grid is not grids[0])
            try:
                trial = signs.Trial(reading, named)
            except TooLargeError:
                continue
            except InputError as error:
                if named[:1] == [reading] and grid is grids[0] and choice == Choice():
                    broken = str(error)
                errors.append((_labels_agree(reading) - reading.top / 9, reading.kind, str(error)))
                continue
            points += sum(sign(trial) for sign in signs.SIGNS)
            points += _SUFFIXES.get((suffix, reading.kind), 0)
            ranked.append((points, trial))
    ranked.sort(key=lambda entry: -entry[0])
    if not ranked:
        return _refusal(None, errors, choice)
    top, trial = ranked[0]
    if choice.format:
        return Verdict(trial.reading)
    if broken and trial.kind not in signs.GRIDS and trial.reading not in trial.named_by_header:
        return Verdict(complaint=broken)
    if top < _ENOUGH or (_is_a_broken_grid(trial) and not trial.named_by_header):
        return _refusal(trial, errors, choice)
    close = [(points, other.reading) for points, other in ranked if points > top - _CLOSE]
    graphs: dict[Hashable, tuple[float, Reading]] = {}
    for points, reading in close if close[1:] else ():
        # Whether there is a header is asked of the winner alone, or the list would double.
        others = list(graphs.values())[1:]
        if len(others) < _MOST_RIVALS and all(_plan(reading) != _plan(o) for _, o in others):
            graphs.setdefault(_graph_of(reading), (points, reading))
    rivals = list(graphs.values())[1:]
    is_open = bool(rivals) and rivals[0][0] > top - _TOO_CLOSE
    return Verdict(trial.reading, [reading for _, reading in rivals], is_open)


def format_of(reading: Reading) -> str:
    if reading.kind == "edges" and counts_of(reading):
        return "edges-counted"
    unknown = reading.has_header and not any(as_the_header_says(reading))
    return "edges-header" if reading.kind == "edges" and unknown else reading.kind


def flags_of(reading: Reading) -> str:
    """The command's flags that ask for this reading."""
    words, used = ["--format", format_of(reading)], (*reading.key, *reading.columns)
    plain = used == tuple(range(reading.grid.left, reading.grid.left + len(used)))
    plain &= reading.kind.startswith("edges") or (reading.runs_on and not reading.has_header)
    if KINDS[reading.kind].columns_are and not plain and len(reading.key) < 2:
        header = reading.header
        named = all(i < len(header) and header.count(header[i]) == 1 and header[i] for i in used)
        words += ["--columns", *(header[i] if named else str(i + 1) for i in used)]
    return shlex.join(words)


def _allowed(grid: Grid, choice: Choice) -> Iterator[tuple[Reading, list[Reading], float]]:
    """Each reading, with those that its header names, and the points for the rows above it."""
    has_a_say = choice.format == "edges-header" or choice.columns or choice.header_row
    for top, has_header in tops(grid):
        above = top_rows.TopRows(grid, top, has_header)
        if choice.exactly and top != choice.exactly[0]:
            continue
        if choice.header_row is not None:
            if above.hide_data and not has_header:
                continue
            if (top if has_header else 0) != choice.header_row:
                continue
        elif above.hide_data:
            continue
        found = _with_columns(readings(grid, top, has_header), choice)
        plain = Reading(grid, "", top, (), (), has_header)
        named = list(as_the_header_says(plain)) if above.end_in_a_known_header else []
        is_numbered = has_header and numbers_its_rows(plain)
        # With the format "edges", a first row that could be an edge is one.
        is_an_edge = choice.format == "edges" and above.last == top_rows.SPELLED_OTHERWISE
        for reading in found if not is_an_edge or choice.header_row else ():
            last = above.last
            if (is_numbered and grid.left not in (*reading.key, *reading.columns)) or (
                has_header and reading.kind in signs.GRIDS
            ):
                last = top_rows.UNLIKE
            elif has_header and reading.kind == "roster-columns" and last != top_rows.RECURS:
                last = max(last, 0)
            elif last < top_rows.UNHEARD_OF and not (has_a_say or counts_of(reading)):
                continue
            if _is_wanted(reading, choice):
                yield reading, named, above.titles + last


def _is_wanted(reading: Reading, choice: Choice) -> bool:
    if choice.format == "edges-header" and not reading.has_header:
        return False
    if choice.format in ("edges", "edges-counted"):
        counted = bool(counts_of(reading))
        if counted != (choice.format == "edges-counted") and choice.header_row is None:
            return False
    return choice.kind in (None, reading.kind)


def _with_columns(found: list[Reading], choice: Choice) -> list[Reading]:
    if choice.columns is None:
        return found
    header = [cell.casefold() for cell in found[0].header]
    places = []
    for column in choice.columns:
        text = str(column).strip().casefold()
        if isinstance(column, str) and text in header:
            places.append(header.index(text))
        elif text.isdecimal() and len(text) < 9 and 0 < int(text) <= found[0].grid.width:
            places.append(int(text) - 1)
        else:
            return []
    chosen = []
    for reading in found:
        kind = KINDS[reading.kind]
        keyed = int(bool(kind.key_is) or reading.kind.startswith("ticks"))
        if choice.exactly:
            _, keyed, splits = choice.exactly
            reading = replace(reading, splits_cells=splits)
        key, columns = tuple(places[:keyed]), tuple(places[keyed:])
        fits = {"edges": len(columns) == 1, "matrix": bool(choice.exactly)}.get(
            reading.kind, bool(columns)
        )
        if fits and (choice.format or reading.kind in ("edges", "adjacency", "membership")):
            chosen.append(replace(reading, key=key, columns=columns))
    return list(dict.fromkeys(chosen))


def _labels_agree(reading: Reading) -> float:
    """Of the ways in which a grid fails, the one to report has the labels where they are."""
    left, rows = reading.grid.left, reading.grid.sample[reading.top :]
    side = {cell for _, cells in rows for cell in cells[left : left + 1]}
    is_labeled = any(value_of(cell) is None for cell in side)
    first_row = reading.grid.sample[max(reading.top - 1, 0)][1]
    is_matrix = not is_labeled or bool(side & set(first_row[left + 1 :]))
    has_labels = all(value_of(cell) is None for cell in first_row[left + 1 :])
    return (
        4 * (bool(reading.key) == is_labeled)
        + 2 * (is_matrix == (reading.kind == "matrix"))
        + (has_labels == reading.has_header)
    )


def _is_a_broken_grid(trial: signs.Trial) -> bool:
    return trial.kind not in signs.GRIDS and signs.looks_like_a_grid(trial)


def _plan(reading: Reading) -> Hashable:
    return reading.kind, reading.key, reading.columns


def _graph_of(reading: Reading) -> Hashable:
    try:
        return draft_of(reading, reading.grid.sample[reading.top :]).shape()
    except InputError:
        return reading


def _refusal(
    trial: signs.Trial | None, errors: list[tuple[float, str, str]], choice: Choice
) -> Verdict:
    causes = [error for error in errors if trial is None or error[1] in signs.GRIDS]
    if causes and (trial is None or _is_a_broken_grid(trial)):
        return Verdict(complaint=max(causes, key=lambda error: error[0])[2])
    if trial is None:
        columns = ", ".join(quoted(str(column)) for column in choice.columns or ())
        return Verdict(
            complaint=f"The columns {columns} are not in the table, or do not suit its kind."
            if columns
            else "The table has too few rows to be of that kind."
        )
    odd = signs.leftovers(trial)
    cause = (
        f"It looks like code or another notation: names would be such as {quoted(odd[0])}."
        if odd
        else "It looks like prose or a list of names, and no reading finds its edges."
    )
    advice = "Save it with one edge a row, such as Algebra,Biology."
    return Verdict(trial.reading, complaint=f"This is no table of a graph. {cause} {advice}")
