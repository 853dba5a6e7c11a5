"""Try every reading that a user's choices allow, and say which wins and how clearly."""

from collections.abc import Hashable, Sequence
from dataclasses import dataclass, field, replace
from functools import cache

from fraccolor.errors import InputError, TooLargeError
from fraccolor.graphs.choice import Choice
from fraccolor.graphs.draft import quoted
from fraccolor.graphs.formats.tables import signs
from fraccolor.graphs.formats.tables.choices import allowed
from fraccolor.graphs.formats.tables.enrolments import Enrolment, enrolments
from fraccolor.graphs.formats.tables.grid import MOST_TOP_ROWS, Grid
from fraccolor.graphs.formats.tables.joining import draft_of
from fraccolor.graphs.formats.tables.reading import Reading
from fraccolor.graphs.formats.tables.values import value_of

# A winner needs these points. With a rival within the first margin nothing is opened, and one
# within the second makes the winner a guess.
_ENOUGH, _TOO_CLOSE, _CLOSE = -2.0, 1.0, 2.5
_OTHER_SEPARATOR = -2.5
_ENROLMENT = 5  # for the columns that the cells show to be students and courses
_MOST_RIVALS = 5
SUFFIXES = {
    (".adjlist", "adjacency"): 4,
    (".adj", "adjacency"): 4,
    (".edgelist", "edges"): 4,
    (".stu", "stu"): 12,
    (".sif", "sif"): 12,
}


@dataclass
class Verdict:
    trial: signs.Trial | None = None  # the winner's
    ranked: list[tuple[float, signs.Trial]] = field(default_factory=list)
    rivals: list[Reading] = field(default_factory=list)  # close ones, each with another graph
    is_open: bool = False  # the closest rival is too close
    complaint: str = ""  # why nothing fits

    @property
    def best(self) -> Reading | None:
        return self.trial.reading if self.trial else None


def judge(grids: Sequence[Grid], choice: Choice, suffix: str) -> Verdict:
    """``grids`` hold the same text by different separators, the likeliest first."""
    if grids[0].is_exact and not choice.format:
        choice = replace(choice, format=grids[0].hint)
    ranked: list[tuple[float, signs.Trial]] = []
    errors: list[tuple[float, str, str]] = []
    broken = ""  # why the rows do not fit what their header says
    likeliest = cache(lambda grid, top: enrolments(grid, top)[:1])
    for grid in grids:
        for reading, named, points in allowed(grid, choice):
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
            if reading.kind == "membership" and reading.has_header and not named:
                points += (
                    _ENROLMENT if _is_the_enrolment(reading, likeliest(grid, reading.top)) else 0
                )
            points += SUFFIXES.get((suffix, reading.kind), 0)
            ranked.append((points, trial))
    ranked.sort(key=lambda entry: -entry[0])
    if not ranked:
        return _refusal(None, errors, choice)
    top, trial = ranked[0]
    if choice.format:
        return Verdict(trial, ranked)
    if broken and trial.kind not in signs.GRIDS and trial.reading not in trial.named_by_header:
        return Verdict(complaint=broken)
    if top < _ENOUGH or (_is_a_broken_grid(trial) and not trial.named_by_header):
        return replace(_refusal(trial, errors, choice), ranked=ranked)
    close = [(points, other.reading) for points, other in ranked if points > top - _CLOSE]
    graphs: dict[Hashable, tuple[float, Reading]] = {}
    for points, reading in close if close[1:] else ():
        # Whether there is a header is asked of the winner alone, or the list would double.
        others = list(graphs.values())[1:]
        if len(others) < _MOST_RIVALS and all(_plan(reading) != _plan(o) for _, o in others):
            graphs.setdefault(graph_of(reading), (points, reading))
    rivals = list(graphs.values())[1:]
    is_open = bool(rivals) and rivals[0][0] > top - _TOO_CLOSE
    return Verdict(trial, ranked, [reading for _, reading in rivals], is_open)


def _is_the_enrolment(reading: Reading, likeliest: list[Enrolment]) -> bool:
    own = (reading.key, reading.columns)
    return any(found.has_names and own == ((found.key,), (found.item,)) for found in likeliest)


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


def graph_of(reading: Reading) -> Hashable:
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
            else f"Row {choice.header_row} cannot be the header: rows above it hold data, or "
            f"it is not among the first {MOST_TOP_ROWS} with data below."
            if choice.header_row
            else "The table has too few rows to be of that kind."
        )
    odd = signs.leftovers(trial)
    cause = (
        f"It looks like code or another notation: names would be such as {quoted(odd[0])}."
        if odd
        else "It looks like prose or a list of names, and no reading finds its edges."
    )
    advice = "Save it with one edge a row, such as Algebra,Biology."
    return Verdict(trial, complaint=f"This is no table of a graph. {cause} {advice}")
