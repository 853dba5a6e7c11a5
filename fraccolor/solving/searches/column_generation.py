"""The cover LP where its sets are too many to list (Mehrotra and Trick).

The LP is solved over a few sets, and its prices point to sets that would lower it. Any weights give
a bound: no color covers more than the heaviest set does, so it takes the total weight over that
many. The prices are scaled to whole numbers first, so that this bound is safe whatever the LP's
rounding errors (Held, Cook and Sewell).
"""

import math
from collections.abc import Generator, Iterable, Iterator
from typing import Any

import numpy as np
from numpy.typing import NDArray

from fraccolor.combinatorics.bitsets import Adjacency, matrix
from fraccolor.combinatorics.cliques import QUICK, largest_clique
from fraccolor.combinatorics.heavy_sets import MOST_TOTAL_WEIGHT, Guesses, Listing, Weights
from fraccolor.formulations.cover import Master
from fraccolor.solving import cbc
from fraccolor.solving.bounds import round_up

_WORK_A_SLICE = 2_000_000  # some 20 ms
_GAIN = 1e-6
_STARTS, _MOVES = 100, 60
# The LP's prices swing wildly. Sets are sought between them and the best prices so far (Wentges).
_PULLS = (0.8, 0.5, 0.0)
# A loose limit on the heaviest set is far quicker to prove, and gives a bound in the meantime.
_SLACKS = (2.0, 1.6, 1.4, 1.25, 1.12, 1.0)


class GrowingLp:
    """The cover LP over the sets found so far, and the best bound that its prices have proved."""

    source = "column generation on the cover model"
    activity = "Generating columns"
    is_slow = True

    def __init__(self, n: int) -> None:
        self._n, self._master = n, Master(n)
        self.bound, self.value = 0.0, math.inf
        self.shares: dict[int, float] = {}  # the sets in the LP's last solution
        self.proof: tuple[Weights, int] | None = None  # of the bound: no set is heavier than this

    @property
    def sets(self) -> list[int]:
        return list(self._master.y)

    def proves(self, colors: int) -> bool:
        return round_up(self.bound) >= colors


class GeneratedSets(GrowingLp):
    """`steps` raises `bound` and lowers `value` until they meet, or a proof takes too much work."""

    def __init__(
        self, adjacency: Adjacency, sets: Iterable[int], seed: int = 0, most_work: float = math.inf
    ) -> None:
        self.clique = largest_clique(adjacency, QUICK).vertices  # a caller may know a larger one
        super().__init__(len(adjacency))
        self._most_work = most_work
        self._quick_work = min(3 * self._n**3, most_work)  # for a proof that can wait
        self._guesses = Guesses(adjacency, seed)
        self.joined = self._guesses.joined
        self._rng = np.random.default_rng(seed)
        self._master.add(map(self._guesses.maximal, sets))
        self.is_solved = False
        self.expects_equal_prices = False  # to settle it, so that looser limits are a detour

    def steps(self) -> Iterator[None]:
        """It pauses often. Equal prices, on all vertices or on a clique, are the first to try."""
        center, clique = np.ones(self._n), self.clique
        sets, heaviest = self._guess(center)
        self._master.add(sets)
        if len(clique) * heaviest > self._n:
            center, heaviest = np.isin(np.arange(self._n), clique).astype(float), 1
        center, tried = center / heaviest, round_up(center.sum() / heaviest)
        self._master.add((yield from self._prove(center, sets, self._quick_work))[0])
        self.expects_equal_prices = False
        while not self.is_solved:
            prices = self._solve_master()
            yield
            self.is_solved, gains = self.value <= self.bound + _GAIN, list[int]()
            if self.is_solved:
                return
            for pull in _PULLS:
                point = pull * center + (1 - pull) * prices
                sets, heaviest = self._guess(point)
                is_last = not (pull or self._gains(sets, prices))
                if is_last or round_up(point.sum() / heaviest) > tried:
                    work = self._most_work if is_last else self._quick_work
                    more, is_complete = yield from self._prove(point, sets, work)
                    sets += more
                    heaviest = self._worth(sets, point).max()
                    tried = max(tried, round_up(point.sum() / heaviest))
                    if is_last and not self._gains(sets, prices):
                        self.is_solved = is_complete
                        return
                if point.sum() / heaviest > center.sum():
                    center = point / heaviest
                if gains := self._gains(sets, prices):
                    break
            self._master.add(gains)

    def useful(self, at_most: int, most: int, work: int) -> Generator[None, None, list[int] | None]:
        """The maximal sets that a cover by so many can hold, or None if they are too many.

        The other sets of the cover weigh no more than the heaviest, and all must reach the total.
        """
        if self.proof is None:
            return None
        weights, heaviest = self.proof
        least = int(weights.sum()) - (at_most - 1) * heaviest
        listing, sets = Listing(self.joined, weights, range(self._n)), list[int]()
        while not listing.is_complete:
            if len(sets) > most or listing.work > work:
                return None
            sets += listing.more(least - 1, 2000, _WORK_A_SLICE)
            yield
        return sets

    def _solve_master(self) -> NDArray[np.float64]:
        relaxation, sets = cbc.relax(self._master.program), self.sets
        prices, y = np.maximum(relaxation.prices, 0), relaxation.solution[self._n :]
        self.shares = {sets[i]: y[i] for i in np.flatnonzero(y > _GAIN)}
        # Only after a gain, or the same sets could come and go for ever.
        if len(sets) > 5 * self._n + 500 and relaxation.value < self.value - _GAIN:
            idle = np.argsort(-self._worth(sets, prices), kind="stable")[3 * self._n :]
            self._master.drop(sets[i] for i in idle if sets[i] not in self.shares)
        self.value = relaxation.value
        return prices

    def _guess(self, prices: NDArray[np.float64]) -> tuple[list[int], float]:
        """Heavy sets, from the best known and from single vertices, and the greatest worth."""
        known = matrix(self.sets, self._n)
        best = known[np.argsort(-(known @ prices))[: _STARTS // 2]]
        alone = np.eye(self._n, dtype=np.bool_)[self._rng.permutation(self._n)[:_STARTS]]
        moves = _MOVES + int(best.sum(axis=1).max())
        sets = self._guesses.near(np.vstack([best, alone]), _whole(prices), moves)
        return sets, self._worth(sets, prices).max()

    def _prove(
        self, prices: NDArray[np.float64], guessed: list[int], work: float
    ) -> Generator[None, None, tuple[list[int], bool]]:
        """Raise the bound by these prices. Gives any sets heavier than those guessed, and whether
        the heaviest of all is now known."""
        weights, found = _whole(prices), list[int]()
        total, heaviest = (
            int(weights.sum()),
            max(self._worth(guessed, weights).max(), weights.max()),
        )
        for slack in _SLACKS[-1:] if self.expects_equal_prices else _SLACKS:
            floor = int(slack * heaviest)
            if slack > 1 and round_up(total / floor) <= round_up(self.bound):
                continue
            listing = Listing(self.joined, weights, np.flatnonzero(weights).tolist())
            while not listing.is_complete:
                if listing.work > work:
                    return found, False
                if sets := listing.more(floor, 1, _WORK_A_SLICE):
                    found += map(self._guesses.maximal, sets)
                    floor = heaviest = int(self._worth(sets, weights).max())
                yield
            if total / floor > self.bound + _GAIN:
                self.bound, self.proof = total / floor, (weights, floor)
        return found, True

    def _gains(self, sets: list[int], prices: NDArray[np.float64]) -> list[int]:
        worths = zip(sets, self._worth(sets, prices), strict=True)
        return [s for s, worth in worths if worth > 1 + _GAIN and s not in self._master.y]

    def _worth(self, sets: list[int], prices: NDArray[Any]) -> NDArray[Any]:
        return matrix(sets, self._n) @ prices


def _whole(prices: NDArray[np.float64]) -> Weights:
    return np.floor(prices * (MOST_TOTAL_WEIGHT / prices.sum())).astype(np.int64)
