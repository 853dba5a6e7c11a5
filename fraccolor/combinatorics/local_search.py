"""Take one color away from a coloring, by tabu search and eviction search in turn."""

import random
from collections import Counter

import numpy as np

from fraccolor.combinatorics.bitsets import Adjacency, density, neighbor_lists
from fraccolor.combinatorics.colorings import UNCOLORED, Coloring, color_count, first_fit, repaired

# One turn is sized by the work in a move, so that it takes some 10 ms on any graph.
_WORK_A_TURN = 2_000_000
_DENSE = 0.8
_MOST_DENSE_VERTICES = 300
_DENSE_PATIENCE = 2


class LocalSearch:
    """A seeded search for a coloring with one color fewer than the one that it was aimed below."""

    def __init__(self, adjacency: Adjacency, seed: int) -> None:
        self.adjacency = adjacency
        self.colors = 0
        self.last_used = ""
        self._rng = random.Random(seed)
        self._dense = density(adjacency) >= _DENSE and len(adjacency) <= _MOST_DENSE_VERTICES
        self._first, self._neighbors = neighbor_lists(adjacency)

    def aim_below(self, coloring: Coloring) -> None:
        """Start over from this coloring, of at least three colors, less its smallest class."""
        self._start = coloring
        self.colors = color_count(coloring) - 1
        self._patience = 8
        self._restart()

    def take_turn(self, moves_at_most: int) -> list[int] | None:
        """Search a little further. The coloring, if this turn found one."""
        from fraccolor.combinatorics import kernels  # numba takes a second to import

        n, k = len(self.adjacency), self.colors
        degree = len(self._neighbors) // n
        graph = self._first, self._neighbors
        self.last_used = "eviction search"
        moves = min(_WORK_A_TURN // (2 * degree + k + 20), moves_at_most)
        scratch = np.empty(k, dtype=np.int32), np.empty(n, dtype=np.int32)
        if kernels.eviction_moves(
            *graph, self._partial, self._evictions, *scratch, moves, self._state()
        ):
            return self._partial.tolist()
        self.last_used = "tabu search"
        moves = min(_WORK_A_TURN // (n + degree + 6 * k), moves_at_most)
        if kernels.tabu_moves(
            *graph, self._full, self._seen, self._tabu_until, self._clock, moves, self._state()
        ):
            return self._full.tolist()
        self._clock += moves
        self._turns += 1
        if self._dense and self._turns == _DENSE_PATIENCE:
            # Its classes are tiny, so a search soon circles. Many short ones, each starting where
            # the last one ended, find more.
            self._start = repaired(self.adjacency, self._full.tolist())
            self._restart()
        elif self._turns == self._patience:
            self._patience += min(self._patience // 2, 200)
            self._restart()
        return None

    def _state(self) -> int:
        return self._rng.randrange(1, 2**31 - 1)

    def _restart(self) -> None:
        n, k = len(self.adjacency), self.colors
        # Refitting class by class never adds a color, and it leaves the last class small.
        rank = {color: self._rng.random() for color in Counter(self._start)}
        order = sorted(range(n), key=lambda v: rank[self._start[v]])
        self._start = first_fit(self.adjacency, [UNCOLORED] * n, order)
        by_size = [color for color, _ in Counter(self._start).most_common(k)]
        number = {color: i for i, color in enumerate(by_size)}
        partial = [number.get(color, UNCOLORED) for color in self._start]
        self._partial = np.array(partial, dtype=np.int32)
        self._evictions = np.zeros(n, dtype=np.int32)
        full = [self._rng.randrange(k) if color == UNCOLORED else color for color in partial]
        self._full = np.array(full, dtype=np.int32)
        cells = np.repeat(self._full.astype(np.int64) * n, np.diff(self._first)) + self._neighbors
        self._seen = np.bincount(cells, minlength=k * n).astype(np.int32).reshape(k, n)
        self._tabu_until = np.zeros((n, k), dtype=np.int32)
        self._clock = self._turns = 0
