"""Search among the few sets that the cover LP's prices leave for a count of colors."""

from collections.abc import Callable, Iterator

import numpy as np

from fraccolor.combinatorics.bitsets import complement, matrix
from fraccolor.combinatorics.colorings import from_classes
from fraccolor.combinatorics.exact_cover import ExactCover
from fraccolor.combinatorics.heavy_sets import Listing
from fraccolor.formulations import cover
from fraccolor.formulations.instance import Instance
from fraccolor.solving.searches.branching import settle_count
from fraccolor.solving.searches.column_generation import GeneratedSets
from fraccolor.solving.searches.scoreboard import Scoreboard

MOST_BRANCHING_SETS = 30_000
_MOST_LISTED_SETS = 100_000
_LISTING_WORK = 300_000_000
_WORK_A_SLICE = 10_000_000
_MOST_CLIQUES = 200


def close_by_listing(
    board: Scoreboard, lp: GeneratedSets, seed: int, before_cbc: Callable[[], None] = lambda: None
) -> Iterator[None]:
    """Settle one count of colors after another, from the bound up. Only CBC does not pause."""
    while not board.settled:
        colors = board.goal
        sets = yield from lp.useful(colors, _MOST_LISTED_SETS, _LISTING_WORK)
        if sets is None:
            return
        yield from partition_if_tight(board, sets, colors)
        if board.goal == colors and not board.settled:
            sets = _meeting_every_clique(board, sets, colors)
            if len(sets) > MOST_BRANCHING_SETS:
                return
            before_cbc()
            program = cover.build_if_covered(Instance(board.adjacency, colors), sets)
            settle_count(board, program, colors, seed)


def partition_if_tight(board: Scoreboard, sets: list[int], colors: int) -> Iterator[None]:
    """Settle this count if it needs the largest of ``sets`` alone, and no vertex twice.

    The LP then has the same value at every node that it does not rule out, which leaves CBC blind.
    """
    n, source = len(board.adjacency), "an exact-cover search on the cover model"
    if colors * max(map(int.bit_count, sets), default=0) != n:
        return
    board.doing("Looking for an exact cover")
    largest = [chosen for chosen in sets if colors * chosen.bit_count() == n]
    search = ExactCover(_meeting_every_clique(board, largest, colors), n)
    while not search.is_exhausted:
        if classes := search.search(_WORK_A_SLICE):
            board.found(from_classes(n, classes), source)
            return
        yield
    board.proved(colors + 1, source)


def _meeting_every_clique(board: Scoreboard, sets: list[int], colors: int) -> list[int]:
    """A clique with as many vertices as there are colors has one in each class."""
    n = len(board.adjacency)
    listing = Listing(matrix(complement(board.adjacency), n), np.ones(n, dtype=np.int64), range(n))
    cliques = listing.more(colors - 1, _MOST_CLIQUES, _WORK_A_SLICE)
    return [chosen for chosen in sets if all(chosen & clique for clique in cliques)]
