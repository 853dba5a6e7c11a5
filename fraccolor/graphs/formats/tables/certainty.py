"""The rules by which a table's reading is certain. A reading that meets none is a guess."""

import re
from collections.abc import Callable
from dataclasses import dataclass

from fraccolor.graphs.choice import Choice
from fraccolor.graphs.draft import Draft
from fraccolor.graphs.formats.tables import headers
from fraccolor.graphs.formats.tables.joining import counts_of
from fraccolor.graphs.formats.tables.kinds import Join
from fraccolor.graphs.formats.tables.readings import numbers_its_rows
from fraccolor.graphs.formats.tables.signs import Trial, leftovers
from fraccolor.graphs.formats.tables.values import is_a_measure, is_number, value_of
from fraccolor.graphs.formats.tables.verdict import SUFFIXES

# These head the two ends of an edge, but as often the two ends of something else.
_VAGUE = re.compile(r"start|end|first|second|left|right", re.I)


@dataclass(frozen=True)
class Evidence:
    trial: Trial
    draft: Draft  # of all the rows
    choice: Choice
    suffix: str
    has_rivals: bool


def the_user_chose(e: Evidence) -> bool:
    return bool(e.choice.format or (e.choice.columns and not e.has_rivals))


def the_suffix_names_it(e: Evidence) -> bool:
    return (e.suffix, e.trial.kind) in SUFFIXES and not e.has_rivals


def the_notation_states_it(e: Evidence) -> bool:
    """By its structure, or by a name such as "edges"."""
    grid, t = e.trial.grid, e.trial
    is_named = t.kind in grid.stated and (t.kind != "adjacency" or t.shared > 0)
    return (grid.is_exact or is_named) and not e.has_rivals and _has_plausible_vertices(e)


def the_header_names_it(e: Evidence) -> bool:
    t, r = e.trial, e.trial.reading
    if t.kind.startswith("ticks") and not e.has_rivals:  # its corner says what the rows are
        return headers.tick_layouts(r.owner(r.header)) == [t.kind] and e.draft.edge_count > 0
    named = [(n.kind, n.key, n.columns) for n in t.named_by_header]
    if (r.kind, r.key, r.columns) not in named or e.has_rivals or _holds_measures(t):
        return False
    if t.grid.width > len(r.header) and not (r.runs_on and r.kind != "edges"):
        return False
    if t.join is not Join.KEY_TO_NAMES:
        return e.draft.edge_count > 0 and not e.draft.dropped_cells
    ends = [r.header[i] for i in (*r.key, *r.columns[:1])]
    header = headers.understand(r.header[t.grid.left :])
    if any(map(_VAGUE.match, ends)):
        return t.shared > 0 and not _holds_numbers(t)
    stem = headers.stem(ends[0])
    is_plain = bool(header and header.names_the_ends) or stem in (None, "node", "vertex")
    return is_plain or (t.shared > 0 and (headers.is_a_thing(stem) or not _holds_numbers(t)))


def lists_name_each_other_back(e: Evidence) -> bool:
    """Words need only all have lists of their own."""
    t = e.trial
    if not (t.kind.startswith("adjacency") and t.one_row_each and _accounts_for_every_cell(e)):
        return False
    return t.is_mutual or (
        t.names.keys() <= t.keys.keys() and not _holds_numbers(t) and t.shared > 0
    )


def the_matrix_is_symmetric(e: Evidence) -> bool:
    """Or it has the same labels on both sides. A table of distances has no pair to spare."""
    t, r, n = e.trial, e.trial.reading, len(e.draft.index)
    if t.kind != "matrix" or not _accounts_for_every_cell(e):
        return False
    if e.draft.weighted and 2 * e.draft.edge_count == n * (n - 1):
        return False
    values = [[value_of(cell) or 0 for cell in r.listed(cells)] for cells in t.rows]
    pairs = ((u, v) for u, row in enumerate(values) for v in range(min(len(row), len(values))))
    is_mirrored = (
        all(values[u][v] == [*values[v], *[0] * n][u] for u, v in pairs) if n < 200 else True
    )
    return (not e.draft.directed and is_mirrored) or bool(r.key and r.has_header)


def the_count_matches(e: Evidence) -> bool:
    t = e.trial
    counts = counts_of(t.reading) or [c for c in (t.grid.count, t.grid.edge_count) if c is not None]
    if not counts or t.join is not Join.KEY_TO_NAMES or not _accounts_for_every_cell(e):
        return False
    edges = (e.draft.edge_count, e.draft.listed)
    if counts[1:]:
        return counts[0] == len(e.draft.index) and counts[-1] in edges
    is_either = counts[0] in edges and e.draft.unmentioned
    return t.shared > 0 and not is_either and counts[0] in (len(e.draft.index), *edges)


def two_columns_share_their_names(e: Evidence) -> bool:
    """Numbers are shared by chance, so they must share more, have no header and repeat no row."""
    t = e.trial
    if t.kind != "edges" or counts_of(t.reading) or not _accounts_for_every_cell(e):
        return False
    if _holds_numbers(t):
        loops = sum(u == v for u, v in t.pairs)
        is_simple = 10 * loops <= len(t.pairs) and len(t.pairs) >= 0.9 * t.names.total()
        return not t.reading.has_header and t.shared >= 0.5 and is_simple
    # A first row that has nothing to do with the others may be their header.
    first = (t.lists[0][0], *t.lists[0][1])
    recurs = t.reading.has_header or any(t.keys[name] + t.names[name] > 1 for name in first)
    return t.shared >= 0.25 and recurs


RULES: tuple[Callable[[Evidence], bool], ...] = (
    the_user_chose,
    the_suffix_names_it,
    the_notation_states_it,
    the_header_names_it,
    lists_name_each_other_back,
    the_matrix_is_symmetric,
    the_count_matches,
    two_columns_share_their_names,
)


def rule_that_holds(evidence: Evidence) -> str | None:
    return next((rule.__name__ for rule in RULES if rule(evidence)), None)


def _accounts_for_every_cell(e: Evidence) -> bool:
    t, r = e.trial, e.trial.reading
    above = r.top - r.has_header - bool(counts_of(r))
    is_a_title = all(len(cells) == t.grid.left + 1 for _, cells in t.grid.sample[:above])
    skips = min((*r.key, *r.columns)) > t.grid.left + (
        t.kind == "adjacency-numbered" or numbers_its_rows(r)
    )
    return (
        not (e.has_rivals or e.draft.dropped_cells or skips or leftovers(t))
        and (is_a_title or e.choice.header_row is not None)
        and (t.kind == "matrix" or not _holds_measures(t))
        and _has_plausible_vertices(e)
    )


def _has_plausible_vertices(e: Evidence) -> bool:
    """A count may bring in as many vertices as the edges name, or three."""
    return e.draft.unmentioned <= max(len(e.draft.index) / 2, 3)


def _holds_numbers(t: Trial) -> bool:
    return 2 * sum(map(is_number, t.vertices)) > len(t.vertices)


def _holds_measures(t: Trial) -> bool:
    return 2 * sum(map(is_a_measure, t.vertices)) > len(t.vertices)
