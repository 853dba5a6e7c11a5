"""Solve the cover model without ever giving CBC all of its columns.

Its sets are listed (sifting.py) or, where they are too many, generated (column_generation.py).
"""

from collections.abc import Iterator

from fraccolor.combinatorics.colorings import class_masks
from fraccolor.errors import TooLargeError
from fraccolor.formulations.sizes import MOST_GENERATION_VERTICES
from fraccolor.solving.bounds import round_up
from fraccolor.solving.findings import Notice
from fraccolor.solving.options import Options
from fraccolor.solving.searches.branch_and_price import CoverLp, branch_on_pairs, rounded
from fraccolor.solving.searches.branching import branch_until_settled
from fraccolor.solving.searches.column_generation import GeneratedSets
from fraccolor.solving.searches.listed_sets import close_by_listing
from fraccolor.solving.searches.scoreboard import Scoreboard
from fraccolor.solving.searches.sifting import PricedSets
from fraccolor.solving.searches.warm_start import Improver

_GENERATED = "The maximal independent sets are too many to list, so they are generated as needed."


def all_sets(board: Scoreboard) -> PricedSets:
    """Raises if they are too many."""
    board.doing("Listing the maximal independent sets")
    return PricedSets(board.adjacency, class_masks(board.coloring))


def raise_the_bound(
    board: Scoreboard, lp: PricedSets | CoverLp, shown: bool = False
) -> Iterator[None]:
    """Solve the cover LP, with pauses. If it is to be ``shown``, it is solved to the end where that
    is quick, even though a part of it would settle the board."""
    board.doing(lp.activity)
    for _ in lp.steps():
        if shown:
            board.measured(variables=len(lp.sets), rows=len(board.adjacency), nodes=0)
        if shown and lp.bound >= board.colors:  # the LP lies between the two
            board.measured(lp_bound=lp.bound)
        if round_up(lp.bound) > round_up(board.bound) and (lp.is_slow or not shown):
            board.proved(lp.bound, lp.source)
        if board.settled:
            return
        yield
    if shown:
        board.measured(lp_bound=lp.bound)
    board.proved(lp.bound, lp.source, always_shown=shown)


def search(board: Scoreboard, options: Options) -> None:
    improver, seed = Improver(board, options.seed), options.seed
    if options.warm_start:
        improver.before_the_lp()
    try:
        lp: PricedSets | GeneratedSets = all_sets(board)
    except TooLargeError:
        if len(board.adjacency) > MOST_GENERATION_VERTICES:
            raise
        board.channel.send(Notice(_GENERATED))
        lp = GeneratedSets(board.adjacency, class_masks(board.coloring), seed)
    list(raise_the_bound(board, lp, shown=True))
    if board.settled:
        return

    if isinstance(lp, PricedSets):
        lp.try_a_partition(board)
        if options.warm_start:
            improver.before_branching(sum(s.bit_count() for s in lp.sets))
        branch_until_settled(board, lp.program_for, not options.warm_start, seed)
        return
    board.found(rounded(lp, board.adjacency), "rounding the LP")
    if options.warm_start:
        improver.before_branching(len(board.adjacency) * len(lp.sets))
    if not any(board.settled for _ in close_by_listing(board, lp, seed)):
        list(branch_on_pairs(board, lp.sets, seed))
