"""The paper's model as toggled, and how much of it a solve can afford."""

import time
from collections.abc import Callable
from functools import cached_property, partial

from fraccolor.combinatorics.bitsets import Adjacency, degrees
from fraccolor.combinatorics.independent_sets import exact_set_sizes, largest_set_sizes
from fraccolor.formulations.instance import Instance
from fraccolor.formulations.sizes import ModelSize, pair_counts, pair_size
from fraccolor.solving.options import Options
from fraccolor.solving.pair_search.paper_lp import PairLp
from fraccolor.solving.searches.branching import bound_at_the_root
from fraccolor.solving.searches.scoreboard import Scoreboard

# Up to these sizes, each step takes about half a second at most.
_QUICK_SHORTCUT_TRIANGLES = 100_000
_QUICK_SET_STEPS = 12_000  # for each vertex
_QUICK_LP_ROWS = 5000
# Up to these, a few seconds.
_MOST_PAIRS_TO_BOUND = 50_000
_MOST_ROWS_FOR_CBCS_CUTS = 8000


class PaperModel:
    def __init__(self, board: Scoreboard, options: Options, is_whole: bool = True) -> None:
        """A result's statistics are those of the whole graph's model."""
        self._board, self._cuts, self._seed = board, options.cuts, options.seed
        self._measured = board.measured if is_whole else lambda **_: None
        self._counts = pair_counts(degrees(board.adjacency))
        self._set_sizes: list[int] | None = None
        self._set_seconds = 0.0
        self._relaxed = False
        self._measured(variables=self._counts.pair_variables + len(board.adjacency), nodes=0)
        if not self._cuts:
            self._measured(rows=self.size.rows)

    @cached_property
    def instance(self) -> Instance:
        board = self._board
        if self._cuts and self._set_sizes is None:
            self._find_set_sizes(largest_set_sizes)
        return Instance(board.adjacency, board.colors, self._set_sizes)

    @cached_property
    def size(self) -> ModelSize:
        return pair_size(self._board.adjacency, self.instance.largest_set)

    @cached_property
    def lp(self) -> PairLp:
        self._measured(rows=self.size.rows)
        return PairLp(self.instance, self._board.doing)

    def relax_if_quick(self) -> None:
        if self._counts.triangle_rows <= _QUICK_SHORTCUT_TRIANGLES:
            if self._cuts:
                self._find_set_sizes(partial(exact_set_sizes, steps_each=_QUICK_SET_STEPS))
            if self._set_sizes or not self._cuts:
                self.relax(worth_waiting=False)

    def relax(self, worth_waiting: bool) -> None:
        """Report the LP's value. Where it is slow, a weaker bound comes first, or instead."""
        if self._relaxed:
            return
        self._relaxed, quick = True, self.size.rows <= _QUICK_LP_ROWS
        relaxation = self.lp.shortcut()
        if relaxation is None and not quick:
            self.bound_without_an_lp()
        if relaxation is None and (quick or worth_waiting):
            relaxation = self.lp.in_full()
        if relaxation:
            self._board.relaxed(relaxation.value, "pair")

    def bound_without_an_lp(self) -> None:
        if self._counts.pair_variables <= _MOST_PAIRS_TO_BOUND and not self._board.settled:
            self._board.proved(self.lp.from_below, "a vertex-by-vertex bound on the pair model")

    def try_cbcs_own_cuts(self) -> None:
        """They know of odd cycles in the complement, where each one would double our tree."""
        if self.size.rows <= _MOST_ROWS_FOR_CBCS_CUTS:
            bound_at_the_root(self._board, self.lp.whole_model, self._seed)
            self._board.doing("Branching")

    def _find_set_sizes(self, find: Callable[[Adjacency], list[int] | None]) -> None:
        self._board.doing("Finding the largest independent set through each vertex")
        started = time.perf_counter()
        self._set_sizes = find(self._board.adjacency)
        self._set_seconds += time.perf_counter() - started
        self._measured(set_seconds=self._set_seconds)
