"""The cover LP over the classes that fit a capacity, by column generation.

Its bound is safe for the reason given in column_generation.py. The parts of a join share no color,
so each part's share of the bound is rounded up by itself.
"""

from collections.abc import Iterable, Iterator

import numpy as np

from fraccolor.combinatorics.bitsets import Adjacency, everyone, members
from fraccolor.combinatorics.loads import Loads
from fraccolor.combinatorics.packing import worthier_classes
from fraccolor.combinatorics.reductions import join_parts
from fraccolor.solving import cbc
from fraccolor.solving.bounds import round_up
from fraccolor.solving.searches.column_generation import GrowingLp

_ONE = 1 << 30
_GAIN = 1 << 8
_MOST_STARTS = 40


class FittingSets(GrowingLp):
    def __init__(self, adjacency: Adjacency, loads: Loads, sets: Iterable[int]) -> None:
        """The adjacency has the pairs that are too heavy as edges."""
        super().__init__(len(adjacency))
        self._adjacency, self.loads = adjacency, loads
        self.parts = join_parts(adjacency)
        heavy_first = sorted(range(self._n), key=lambda v: -loads.weights[v])
        self._master.add(self._grown(s, heavy_first) for s in sets if loads.of(s) <= loads.capacity)

    def steps(self) -> Iterator[None]:
        weights = self.loads.weights
        while True:
            relaxation, sets = cbc.relax(self._master.program), self.sets
            duals, y = np.maximum(relaxation.prices, 0), relaxation.solution[self._n :]
            self.shares = {sets[i]: y[i] for i in np.flatnonzero(y > 1e-6)}
            self.value = self._total([float(duals[part].sum()) for part in self.parts])
            yield
            prices: list[int] = (duals * _ONE).astype(np.int64).tolist()
            by_price = sorted(range(self._n), key=lambda v: -prices[v])
            by_ratio = sorted(by_price, key=lambda v: (weights[v] << 60) // (prices[v] + 1))
            starts = [1 << v for v in by_price[:_MOST_STARTS] if prices[v]]
            found = {self._grown(s, order) for s in starts for order in (by_price, by_ratio)}
            gains = [s for s in found if sum(prices[v] for v in members(s)) > _ONE + _GAIN]
            if not (gains := [s for s in gains if s not in self._master.y]):
                heaviest = _ONE + _GAIN
                for chosen in worthier_classes(self._adjacency, self.loads, prices, heaviest):
                    if chosen:
                        gains.append(self._grown(chosen, by_ratio))
                        heaviest = sum(prices[v] for v in members(chosen))
                    yield
                bound = self._total([sum(prices[v] for v in p) / heaviest for p in self.parts])
                if bound > self.bound:
                    self.bound, self.proof = bound, (np.array(prices), heaviest)
                yield
            if all(chosen in self._master.y for chosen in gains):
                return
            self._master.add(gains)

    def _total(self, shares: list[float]) -> float:
        return sum(map(round_up, shares)) if shares[1:] else shares[0]

    def _grown(self, chosen: int, order: list[int]) -> int:
        loads, free = self.loads, everyone(self._adjacency) ^ chosen
        room = loads.capacity - loads.of(chosen)
        for v in members(chosen):
            free &= ~self._adjacency[v]
        free &= loads.within(room)
        for v in order:
            if not free:
                break
            if free >> v & 1:
                chosen, room = chosen | 1 << v, room - loads.weights[v]
                free &= ~(self._adjacency[v] | 1 << v) & loads.within(room)
        return chosen
