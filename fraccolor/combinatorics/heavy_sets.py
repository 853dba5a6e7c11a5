"""Independent sets of great weight: guessed by a tabu search, or all listed by branch and bound."""

import random
from collections.abc import Sequence

import numpy as np
from numpy.typing import NDArray

from fraccolor.combinatorics.bitsets import (
    Adjacency,
    complement,
    degrees,
    masks_of,
    matrix,
    members,
    words_of,
)

Flags = NDArray[np.bool_]  # one row a set
Weights = NDArray[np.int64]
MOST_TOTAL_WEIGHT = 1 << 30
_MOST_CLIQUE_VERTICES = 3000


class Guesses:
    def __init__(self, adjacency: Adjacency, seed: int) -> None:
        self.joined = matrix(adjacency, len(adjacency))
        self._adjacency, self._rng = adjacency, random.Random(seed)

    def near(self, starts: Flags, weights: Weights, moves: int) -> list[int]:
        """For each independent set, a maximal one that is at least as heavy."""
        from fraccolor.combinatorics import set_kernels  # numba takes a second to import

        sets, state = starts.copy(), self._rng.randrange(1, 2**31 - 1)
        set_kernels.swap_moves(self.joined, weights.astype(np.int32), sets, moves, state)
        return [self.maximal(chosen) for chosen in masks_of(sets)]

    def maximal(self, chosen: int) -> int:
        free, rest = (1 << len(self._adjacency)) - 1 ^ chosen, chosen
        while rest or free:
            v = (rest or free).bit_length() - 1
            chosen, rest = chosen | 1 << v, rest & ~(1 << v)
            free &= ~(self._adjacency[v] | 1 << v)
        return chosen


def best_joined_clique(adjacency: Adjacency, clique: Sequence[int]) -> list[int]:
    """One at least as large, with as many neighbors as turn up. A tree that starts from it is often
    several times smaller."""
    n, degree = len(adjacency), np.array(degrees(adjacency))
    if n > _MOST_CLIQUE_VERTICES:
        return list(clique)
    hubs = np.argsort(-degree, kind="stable")[:30].tolist()
    starts = matrix([sum(1 << v for v in clique), *(1 << v for v in hubs)], n)
    found = Guesses(complement(adjacency), seed=0).near(starts, 4 * n + degree, moves=500)
    return max(list(clique), *map(members, found), key=lambda c: (len(c), degree[c].sum()))


def in_search_order(joined: Flags, weights: Weights, vertices: Sequence[int]) -> NDArray[np.intp]:
    """A search branches on the last vertices, which add the least weight for the most neighbors."""
    merit = weights[vertices] / (1 + joined[np.ix_(vertices, vertices)].sum(axis=1))
    return np.array(vertices)[np.argsort(-merit, kind="stable")]


class Listing:
    """The maximal independent sets above a weight, a slice of work at a time. The weight may rise
    from one slice to the next."""

    def __init__(self, joined: Flags, weights: Weights, vertices: Sequence[int]) -> None:
        """It looks among ``vertices``, and the sets are maximal there."""
        self._order = in_search_order(joined, weights, vertices)
        n, self._all = len(vertices), len(joined)
        self._rows = words_of(joined[np.ix_(self._order, self._order)])
        self._weights = weights[self._order]
        self._candidates = words_of(np.ones((n + 1, n), dtype=np.bool_))
        self._branches = np.zeros_like(self._candidates)
        self._path, self._depth = np.full(n + 1, -1, dtype=np.int64), 0
        self.work = 0

    @property
    def is_complete(self) -> bool:
        return self._depth < 0

    def more(self, floor: int, most: int, work: int) -> list[int]:
        from fraccolor.combinatorics import set_kernels

        found = np.zeros((most, len(self._order)), dtype=np.bool_)
        stack = self._candidates, self._branches, self._path, self._depth
        self._depth, count, left = set_kernels.list_heavier(
            self._rows, self._weights, floor, *stack, found, work
        )
        self.work += work - left
        sets = np.zeros((count, self._all), dtype=np.bool_)
        sets[:, self._order] = found[:count]
        return masks_of(sets)
