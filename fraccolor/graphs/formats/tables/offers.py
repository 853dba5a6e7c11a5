"""The readings to put to a user, each with flags that were tried and give it."""

from collections.abc import Hashable, Iterator, Sequence
from dataclasses import replace
from itertools import combinations, product

from fraccolor.errors import InputError
from fraccolor.graphs.choice import MOST_OFFERS, Choice, Offer, column_name
from fraccolor.graphs.formats.tables.choices import format_of, in_full
from fraccolor.graphs.formats.tables.enrolments import enrolments
from fraccolor.graphs.formats.tables.grid import Grid
from fraccolor.graphs.formats.tables.joining import draft_of
from fraccolor.graphs.formats.tables.kinds import KINDS, Join
from fraccolor.graphs.formats.tables.reading import Reading
from fraccolor.graphs.formats.tables.signs import Trial, leftovers
from fraccolor.graphs.formats.tables.unused import finer_than
from fraccolor.graphs.formats.tables.values import is_a_measure, is_number
from fraccolor.graphs.formats.tables.verdict import Verdict, graph_of, judge

_MARGIN = 6.5  # points below the winner, for a reading that the rows do not bear out
_MOST_TRIED = 12
_MAX_ENROLMENTS = 2
_MOST_ROWS = 50_000  # each offer is read in full for its counts, so past this only rivals are


def offers(grids: Sequence[Grid], choice: Choice, suffix: str, verdict: Verdict) -> list[Offer]:
    """Those whose columns share their names come first. The winner is always among them."""
    if not verdict.best:
        return []
    readings = [verdict.best, *verdict.rivals]
    if grids[0].height <= _MOST_ROWS and verdict.ranked:
        ranked = sorted(_candidates(grids, choice, suffix, verdict), key=lambda entry: -entry[0])
        borne_out = [trial.reading for _, trial in ranked if _is_borne_out(trial)]
        likely = [t.reading for p, t in ranked if p > verdict.ranked[0][0] - _MARGIN and t.pairs]
        better = [t.reading for points, t in ranked if points > verdict.ranked[0][0] and t.pairs]
        enrolled = _enrolments(choice, suffix, verdict.best)
        first = [*borne_out[:2], *enrolled[:1], verdict.best, *enrolled[1:]]
        readings = [*first, *better, *readings, *borne_out, *likely]
    found: list[Offer] = []
    seen: set[Hashable] = set()
    winner = graph_of(verdict.best)
    for reading in list(dict.fromkeys(readings))[:_MOST_TRIED]:
        if len(found) == MOST_OFFERS or (graph := graph_of(reading)) in seen:
            continue
        seen.add(graph)
        reading = verdict.best if graph == winner else reading
        for settings in _settings(reading, choice, grids):
            some = [reading.grid] if settings.separator else grids
            if (given := judge(some, settings, suffix).best) and graph_of(given) == graph:
                try:
                    draft = draft_of(given, given.grid.rows(given.top))
                except InputError:
                    break
                counts = len(draft.index), draft.edge_count
                whole = in_full(given, choice.sheet)
                found.append(Offer(settings, whole, *counts, graph == winner, _headings(given)))
                break
    return found


def _candidates(
    grids: Sequence[Grid], choice: Choice, suffix: str, verdict: Verdict
) -> Iterator[tuple[float, Trial]]:
    """Beyond what was weighed: a first row or column that is no data, and any two columns."""
    yield from verdict.ranked
    grid, probes = grids[0], []
    if choice.header_row is None and not grid.is_parsed:
        first, *rest = (cells for _, cells in grid.sample)
        is_apart = all(len(first) < len(cells) and not {*first} & {*cells} for cells in rest)
        for points, trial in judge(grids, replace(choice, header_row=1), suffix).ranked[:4]:
            yield points + _MARGIN * is_apart, trial
    numbers, rows = range(grid.left + 1, grid.width + 1), [cells for _, cells in grid.sample[1:]]
    if not choice.columns and len(numbers) > 2:
        if len({cells[grid.left] for cells in rows if cells[grid.left :]}) == 1:
            columns = tuple(numbers[1:])
            probes += [Choice("adjacency", columns), Choice("edges", columns[:2])]
        held = {i: {c for cells in rows for c in cells[i - 1 : i] if c} for i in numbers[:12]}
        is_even = len(set(map(len, rows))) < 3 and not grid.hint
        pairs = [(i, j) for i, j in combinations(held, 2) if is_even and held[i] & held[j]]
        pairs.sort(key=lambda pair: -len(held[pair[0]] & held[pair[1]]))
        probes += [Choice("edges", pair) for pair in pairs[:3]]
    for probe in probes:
        yield from judge(grids, probe, suffix).ranked[:3]


def _enrolments(choice: Choice, suffix: str, winner: Reading) -> list[Reading]:
    """Find students and their courses among the columns below a header, whatever it says."""
    if choice.columns or choice.format or winner.grid.is_parsed:
        return []
    header_row = winner.top if winner.has_header else 1
    found = []
    for enrolment in enrolments(winner.grid, header_row)[:_MAX_ENROLMENTS]:
        columns = (enrolment.key + 1, enrolment.item + 1)
        probe = Choice("membership", columns, header_row=header_row)
        found.append(judge([winner.grid], probe, suffix).best)
    return list(filter(None, found))


def _is_borne_out(t: Trial) -> bool:
    if t.join is not Join.KEY_TO_NAMES or leftovers(t) or any(map(is_a_measure, t.vertices)):
        return False
    loops = sum(u == v for u, v in t.pairs)
    if t.kind == "edges":
        are_words = not any(map(is_number, t.vertices))
        is_even = sum(
            width > t.reading.columns[0] - t.grid.left for width in t.widths
        ) == 1 or bool(t.reading.header)
        return (
            t.shared >= 0.5
            and 4 * loops < len(t.pairs)
            and are_words
            and is_even
            and len(t.pairs) > 3
        )
    mutual = sum((v, u) in t.pairs for u, v in t.pairs)
    return t.kind.startswith("adjacency") and not loops and mutual >= 0.9 * len(t.pairs) > 0


def _headings(reading: Reading) -> tuple[str, ...]:
    """Give the headings of the columns in use, for a kind in which a user could choose others."""
    if not KINDS[reading.kind].key_is:
        return ()
    used = (*reading.key, *reading.columns)
    return tuple(reading.header[i] if i < len(reading.header) else "" for i in used)


def _settings(reading: Reading, choice: Choice, grids: Sequence[Grid]) -> Iterator[Choice]:
    """From the shortest flags to the longest."""
    used = (*reading.key, *reading.columns)
    columns = tuple(column_name(reading.header, place) for place in used)
    is_plain = used == tuple(range(reading.grid.left, reading.grid.left + len(used)))
    is_plain = is_plain and not finer_than(reading)  # which only the columns settle
    has_columns = bool(KINDS[reading.kind].columns_are) and len(reading.key) < 2
    with_columns = ([None] * is_plain + [columns]) if has_columns else [None]
    separator = reading.grid.separator if reading.grid is not grids[0] else choice.separator
    row = reading.top * reading.has_header
    for header_row, some in product(dict.fromkeys((choice.header_row, row)), with_columns):
        yield Choice(format_of(reading), some, choice.sheet, separator, header_row)
