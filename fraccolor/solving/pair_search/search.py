"""Solve with the pair model alone: warm start, |I_v|, the LP as toggled, then branching."""

import time

from fraccolor.combinatorics.independent_sets import largest_set_sizes
from fraccolor.formulations.instance import Instance
from fraccolor.formulations.sizes import pair_size
from fraccolor.solving.options import Options
from fraccolor.solving.pair_search.branch_and_cut import branch_and_cut
from fraccolor.solving.pair_search.paper_lp import PairLp
from fraccolor.solving.searches.branching import branch_until_settled
from fraccolor.solving.searches.scoreboard import Scoreboard
from fraccolor.solving.searches.warm_start import Improver

# On a larger model CBC's nodes crawl. A smaller one goes to CBC if it is already built, or if it
# outlasts a few nodes of branch and cut: CBC's general cuts then often close it at the root.
_FEW_ROWS = 8000
_FEW_NODES = 100
# Past this size the whole LP takes seconds, so a weaker bound is worth showing first.
_SLOW_LP_ROWS = 20_000


def search(board: Scoreboard, options: Options) -> None:
    improver = Improver(board, options.seed)
    if options.warm_start:
        improver.before_the_lp()

    instance = Instance(board.adjacency, board.colors, _set_sizes(board) if options.cuts else None)
    size = pair_size(board.adjacency, instance.largest_set)
    board.measured(variables=size.variables, rows=size.rows, nodes=0)

    lp = PairLp(instance, board.doing)
    shortcut = lp.shortcut()
    if shortcut is None and size.rows > _SLOW_LP_ROWS:
        board.proved(lp.from_below, "a vertex-by-vertex bound on the pair model")
    board.relaxed((shortcut or lp.in_full()).value, "pair")

    nodes = 0
    if options.warm_start:
        improver.before_branching(size.rows)
        if size.rows > _FEW_ROWS:
            branch_and_cut(board, instance, improver)
        elif shortcut:
            nodes = branch_and_cut(board, instance, improver, _FEW_NODES)
    branch_until_settled(
        board, lambda _: lp.whole_model, not options.warm_start, options.seed, nodes
    )


def _set_sizes(board: Scoreboard) -> list[int]:
    board.doing("Finding the largest independent set through each vertex")
    started = time.perf_counter()
    sizes = largest_set_sizes(board.adjacency)
    board.measured(set_seconds=time.perf_counter() - started)
    return sizes
