"""The cover LP where all its sets can be listed: it is solved over a few, adding those that its
prices favor. The final prices then rule out most sets, and CBC branches on the rest."""

from collections.abc import Iterator, Sequence
from itertools import islice

import numpy as np
from numpy.typing import NDArray

from fraccolor.combinatorics.bitsets import Adjacency, matrix
from fraccolor.formulations import cover
from fraccolor.formulations.instance import Instance
from fraccolor.formulations.program import Program
from fraccolor.solving import cbc
from fraccolor.solving.bounds import TOLERANCE
from fraccolor.solving.searches.listed_sets import partition_if_tight
from fraccolor.solving.searches.scoreboard import Scoreboard

_SETS_AT_ONCE = 1500
_PARTITION_SLICES = 10


class PricedSets:
    """All maximal independent sets of a graph, priced by the dual of the cover LP."""

    source = "the LP relaxation of the cover model"
    activity = "Solving the LP relaxation"
    is_slow = False

    def __init__(self, adjacency: Adjacency, classes: Sequence[int]) -> None:
        self._classes = classes
        self._instance = Instance(adjacency, len(adjacency))
        self.sets = cover.all_sets(adjacency)
        n, step = len(adjacency), 20_000
        # Row by row, the vertices of every set: set i owns _vertices[_first[i]:_first[i + 1]].
        self._vertices = np.concatenate(
            [
                matrix(self.sets[i : i + step], n).nonzero()[1].astype(np.int32)
                for i in range(0, len(self.sets), step)
            ]
        )
        self._first = np.cumsum([0, *(s.bit_count() for s in self.sets[:-1])])
        self.bound = 0.0
        self._reduced_cost = np.zeros(len(self.sets))

    def steps(self) -> Iterator[None]:
        """Raise `bound` to the LP's value, with a pause before each LP."""
        n = len(self._instance.adjacency)
        # Equal prices give the bound n / (largest set), and put the large sets first.
        worth = self._reprice(np.ones(n))
        chosen = np.argsort(-worth, kind="stable")[:_SETS_AT_ONCE].tolist()
        while True:
            yield
            working = [*(self.sets[i] for i in chosen), *self._classes]
            relaxation = cbc.relax(cover.build_over(self._instance, working, for_prices=True))
            worth = self._reprice(np.maximum(relaxation.prices, 0))
            worth[chosen] = 0
            wanted = np.flatnonzero(worth > 1 + 1e-7)
            if not len(wanted) or relaxation.value <= self.bound + 1e-7:
                return
            chosen += wanted[np.argsort(-worth[wanted])][: 2 * n].tolist()

    def _reprice(self, prices: NDArray[np.float64]) -> NDArray[np.float64]:
        """Scaled until no set is worth more than 1, any prices are a dual solution: a bound."""
        worth = np.add.reduceat(prices[self._vertices], self._first)
        # On a tie the earlier prices stay: they are spread more evenly, and rule out more sets.
        if prices.sum() / worth.max() > self.bound + 1e-9:
            self.bound = float(prices.sum() / worth.max())
            self._reduced_cost = 1 - worth / worth.max()
        return worth

    def useful(self, at_most: int) -> list[int]:
        """A cover that uses a set has at least `bound` plus that set's reduced cost colors."""
        keep = np.flatnonzero(self._reduced_cost <= at_most - self.bound + TOLERANCE)
        return [self.sets[i] for i in keep]

    def try_a_partition(self, board: Scoreboard) -> None:
        """Only briefly: where the sets are small, CBC does better."""
        if not board.settled:
            steps = partition_if_tight(board, self.useful(board.goal), board.goal)
            list(islice(steps, _PARTITION_SLICES))

    def program_for(self, at_most: int) -> Program | None:
        return cover.build_if_covered(self._instance, self.useful(at_most))
