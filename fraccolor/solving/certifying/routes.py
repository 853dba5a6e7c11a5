"""The cheapest route to a bound: a clique, a reduction, or else several searches in turn."""

import contextlib
from collections.abc import Sequence

from fraccolor.combinatorics import mycielski, reductions
from fraccolor.combinatorics.bitsets import Adjacency, density, induced
from fraccolor.combinatorics.cliques import LONG, QUICK, largest_clique
from fraccolor.combinatorics.colorings import Coloring, color_count
from fraccolor.combinatorics.loads import Loads
from fraccolor.solving.certifying.attempts import (
    Attempt,
    Proof,
    TooFewNeeded,
    after,
    first_of,
    from_one,
    line,
)
from fraccolor.solving.certifying.refutations import by_refutation
from fraccolor.solving.certifying.weights import by_weights

_DEEPEST = 100
_MOST_CHAIN_VERTICES = 3000
_MOST_WEIGHTED_VERTICES = 1200
_SPARSE = 0.2  # below this, the checker would be slow to find the heaviest class
_SMALL = 60
_MOMENT = 0.03


def prove(adjacency: Adjacency, need: int, coloring: Coloring, depth: int = 0) -> Attempt:
    """That the graph needs so many colors. The coloring only shows where to look."""
    if color_count(coloring) < need:
        raise TooFewNeeded
    clique = largest_clique(adjacency, QUICK, enough=need)
    if len(clique.vertices) >= need:
        return [line("clique", *sorted(from_one(clique.vertices)))]
    yield
    if depth < _DEEPEST and (reduced := _reduced(adjacency, need, coloring, depth + 1)):
        return (yield from reduced)
    n, searches = len(adjacency), []
    if n <= _MOST_CHAIN_VERTICES:
        searches.append(_by_a_chain(adjacency, need))
    if clique.at_most >= need:
        searches.append(_by_a_larger_clique(adjacency, need))
    searches.append(by_refutation(adjacency, need, clique.vertices))
    if n <= _SMALL:  # weights are the easier to read
        searches.insert(0, by_weights(adjacency, need, coloring))
        return (yield from first_of(*searches, head_start=_MOMENT))
    if n <= _MOST_WEIGHTED_VERTICES and density(adjacency) >= _SPARSE:
        searches.append(by_weights(adjacency, need, coloring))
    return (yield from first_of(*searches))


def prove_under(loads: Loads, adjacency: Adjacency, need: int, coloring: Coloring) -> Attempt:
    """The adjacency has the too-heavy pairs as edges, which the checker adds by itself."""

    def without_the_capacity() -> Attempt:
        with contextlib.suppress(TooFewNeeded):
            return (yield from prove(adjacency, need, coloring))
        return None

    if loads.least_colors >= need:
        return ["total"]
    routes = [without_the_capacity()]
    if len(adjacency) <= _MOST_WEIGHTED_VERTICES:
        routes.append(by_weights(adjacency, need, coloring, loads))
    return (yield from first_of(*routes, head_start=_MOMENT))


def _reduced(adjacency: Adjacency, need: int, coloring: Coloring, depth: int) -> Attempt | None:
    def within(part: Sequence[int], need: int) -> Attempt:
        return prove(induced(adjacency, part), need, [coloring[v] for v in part], depth)

    def by_part(part: Sequence[int]) -> Attempt:
        return after(line("part", *from_one(part)), within(part, need))

    def by_a_component(parts: list[list[int]]) -> Attempt:
        easy = []

        def unless_it_is_easy(part: list[int]) -> Attempt:
            try:
                return (yield from by_part(part))
            except TooFewNeeded:
                easy.append(part)
                if len(easy) == len(parts):
                    raise
                return None

        return first_of(*map(unless_it_is_easy, parts))

    def by_a_join(parts: list[list[int]]) -> Attempt:
        """The smaller side gives all that it can, and the larger one the rest."""
        parts.sort(key=len)
        first = [v for part in parts[: len(parts) // 2] for v in part]
        second = [v for part in parts[len(parts) // 2 :] for v in part]
        share = min(color_count([coloring[v] for v in first]), need)
        while True:
            try:
                one = yield from within(first, share)
                break
            except TooFewNeeded:
                share -= 1
        other = one and (yield from within(second, need - share))
        step = line("join", share, *from_one(first), 0, *from_one(second))
        return other and [step, *(one or []), *other]

    if (core := reductions.core(adjacency, need - 1)).removed:
        return by_part(core.vertices)
    if len(parts := reductions.components(adjacency)) > 1:
        return by_a_component(parts)
    if len(parts := reductions.join_parts(adjacency)) > 1:
        return by_a_join(parts)
    if base := mycielski.base(adjacency):
        return after(
            _step(base.apex, [base.vertices, base.copies]), within(base.vertices, need - 1)
        )
    return None


def _by_a_chain(adjacency: Adjacency, need: int) -> Attempt:
    steps, clique = mycielski.chain(adjacency)
    yield
    if len(steps) + len(clique) < need:
        return None
    proof: Proof = [_step(apex, copies) for apex, copies in steps]
    return [*proof, line("clique", *from_one(clique))]


def _step(apex: int, copies: list[list[int]]) -> str:
    return line("mycielski", len(copies), apex + 1, *(v + 1 for copy in copies for v in copy))


def _by_a_larger_clique(adjacency: Adjacency, need: int) -> Attempt:
    steps = 4 * QUICK
    while steps < 8 * LONG:
        clique = largest_clique(adjacency, steps, enough=need)
        if len(clique.vertices) >= need:
            return [line("clique", *sorted(from_one(clique.vertices)))]
        if clique.at_most < need:
            break
        steps *= 4
        yield
    return None
