"""Look for a coloring with fewer colors, by eviction search and tabu search in turn."""

import itertools
import random
from collections import Counter
from collections.abc import Iterator
from functools import cached_property

import numpy as np
from numpy.typing import NDArray

from fraccolor.combinatorics.bitsets import Adjacency, density, neighbor_lists
from fraccolor.combinatorics.colorings import UNCOLORED, Coloring, color_count, first_fit, repaired

Colors = NDArray[np.int32]
# After each stint: its clashes or uncolored vertices, its moves, and its coloring.
Stints = Iterator[tuple[int, int, Colors]]

EVICTION = "eviction search"
TABU = "tabu search"
# One turn is sized by the work in a move, so that it takes some 10 ms on any graph.
_WORK_A_TURN = 4_000_000
_GENERATIONS_A_CYCLE = 10
_IDLE_STINTS = 4
_TURNS_A_FAIR_ONE = 3
_DENSE, _MOST_DENSE = 0.8, 300
_FIRST_MOVES, _MOST_MOVES, _REFIT_MOVES = 4, 60, 15  # of one tabu search, for each vertex


class LocalSearch:
    """A seeded search for a coloring with fewer colors than the one that it was aimed below."""

    def __init__(self, adjacency: Adjacency, seed: int) -> None:
        self.adjacency = adjacency
        self.colors = 0
        self.last_used = ""
        self._rng = random.Random(seed)
        self._has_tiny_classes = len(adjacency) <= _MOST_DENSE and density(adjacency) >= _DENSE
        # The search that last did what the other could not gets more turns.
        self._favorite = TABU if self._has_tiny_classes else ""

    @cached_property
    def _graph(self) -> list[NDArray[np.uint32]]:
        return [part.view(np.uint32) for part in neighbor_lists(self.adjacency)]

    def aim_below(self, coloring: Coloring, colors: int | None = None) -> None:
        """Start over from this coloring's largest classes: all but one, or so many, at least 2."""
        self.colors = colors or color_count(coloring) - 1
        tabu = self._refit if self._has_tiny_classes else self._breed
        self._searches = {EVICTION: self._evict(coloring), TABU: tabu(coloring)}
        self._turns = 0

    def take_turn(self, moves_at_most: int, share: float = 1) -> list[int] | None:
        """Search a little further. The coloring, if this turn found one."""
        degree = len(self._graph[1]) // len(self.adjacency)
        moves = _WORK_A_TURN // (2 * degree + 2 * self.colors + 100)
        self._moves = int(share * min(moves, moves_at_most))
        self._turns += 1
        names = list(self._searches)
        if self._favorite and self._turns % _TURNS_A_FAIR_ONE != 1:
            names = [self._favorite] * 2
        for name in names:
            self.last_used, moves_left = name, self._moves
            while moves_left > 0:
                faults, moves, coloring = next(self._searches[name])
                if not faults:
                    self._favorite = name if self._turns > 2 else self._favorite
                    return coloring.tolist()
                moves_left -= moves
        return None

    def _evict(self, start: Coloring) -> Stints:
        from fraccolor.combinatorics import kernels  # numba takes a second to import

        partial = self._largest_classes(start)
        weights = np.ones_like(partial)
        while True:
            arguments = partial, weights, self.colors, self._moves, self._state()
            yield kernels.eviction_moves(*self._graph, *arguments), self._moves, partial

    def _refit(self, start: Coloring) -> Stints:
        """Among tiny classes a search soon circles, and breaks up the few large ones. So it runs
        briefly, and each refit of where it ended fills classes again."""
        from fraccolor.combinatorics import kernels

        while True:
            coloring = self._completed(self._largest_classes(start))
            moves = min(_REFIT_MOVES * len(start), self._moves)
            clashes = kernels.tabu_moves(*self._graph, coloring, self.colors, moves, self._state())
            yield clashes, moves, coloring
            start = repaired(self.adjacency, coloring.tolist())

    def _breed(self, start: Coloring) -> Stints:
        """Tabu search alone while it gains. Then Moalic and Gondran's HEAD: two colorings are
        crossed, and a tabu search improves both children. The best of an earlier cycle comes back
        to keep them apart. Once they are alike all the same, it starts anew with longer searches.
        """
        from fraccolor.combinatorics import kernels

        n, k = len(self.adjacency), self.colors
        coloring, fewest, idle = self._completed(self._largest_classes(start)), n * n, 0
        while idle < _IDLE_STINTS:
            clashes = kernels.tabu_moves(*self._graph, coloring, k, self._moves, self._state())
            fewest, idle = min(fewest, clashes), 0 if clashes < fewest else idle + 1
            yield clashes, self._moves, coloring

        moves = _FIRST_MOVES * n
        while True:
            *pair, elder = (self._completed(np.full(n, UNCOLORED, np.int32)) for _ in range(3))
            fewest = n * n
            for generation in itertools.count(1):
                pair = [kernels.crossed(*two, k, self._state()) for two in (pair, pair[::-1])]
                for child in pair:
                    clashes = kernels.tabu_moves(*self._graph, child, k, moves, self._state())
                    if clashes < fewest:
                        fewest, best = clashes, child
                    yield clashes, moves + n, child
                if generation % _GENERATIONS_A_CYCLE == 0:
                    if _are_alike(pair[0], pair[1], k):
                        break
                    pair[0], elder, fewest = elder, best, n * n
            moves = min(moves * 3 // 2, _MOST_MOVES * n)

    def _largest_classes(self, coloring: Coloring) -> Colors:
        n = len(self.adjacency)
        # Refitting class by class never adds a color, and it leaves the last class small.
        rank = {color: self._rng.random() for color in Counter(coloring)}
        order = sorted(range(n), key=lambda v: rank[coloring[v]])
        coloring = first_fit(self.adjacency, [UNCOLORED] * n, order)
        number = {c: i for i, (c, _) in enumerate(Counter(coloring).most_common(self.colors))}
        return np.array([number.get(color, UNCOLORED) for color in coloring], dtype=np.int32)

    def _completed(self, partial: Colors) -> Colors:
        guesses = np.random.default_rng(self._state()).integers(self.colors, size=len(partial))
        return np.where(partial == UNCOLORED, guesses, partial).astype(np.int32)

    def _state(self) -> int:
        return self._rng.randrange(1, 2**31 - 1)


def _are_alike(one: Colors, other: Colors, k: int) -> bool:
    """Each vertex by which they differ splits a class."""
    return len(np.unique(one * k + other)) <= k + len(one) // 100
