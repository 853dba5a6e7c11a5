"""Star inequalities, which generalize the pair model's triangle rows.

For a center v and a set S of its non-neighbors,

    sum_{u in S} x_uv - sum_{u < w in S} x_uw <= 1,

because if v's class holds k members of S, the left side is k - k(k-1)/2 at most. With two members
this is a triangle row. Grötschel and Wakabayashi call them 2-partition inequalities.
"""

from collections.abc import Iterator, Sequence
from heapq import nlargest
from itertools import combinations

import numpy as np
from numpy.typing import NDArray

from fraccolor.combinatorics.bitsets import Adjacency, complement, members

_ZERO = 1e-6
_VIOLATED = 1.01
_CUTS_A_CENTER = 3

Row = dict[int, int]  # column to coefficient; the right side is 1


class StarCuts:
    def __init__(self, adjacency: Adjacency, pairs: Sequence[tuple[int, int]]) -> None:
        self._adjacency, self._ends = adjacency, np.array(pairs).T
        self._others = complement(adjacency)
        self.column: list[dict[int, int]] = [{} for _ in adjacency]
        for j, (u, v) in enumerate(pairs):
            self.column[u][v] = self.column[v][u] = j

    def violated(self, values: NDArray[np.float64]) -> list[Row]:
        """Rows that cut off these values of x. There is one if they break a triangle row."""
        n = len(self._adjacency)
        x = np.zeros((n, n))
        x[*self._ends] = x[*self._ends[::-1]] = np.where(values > _ZERO, values, 0)
        stars: dict[int, dict[tuple[int, ...], float]] = {}
        for v, star, total in _greedy_stars(x):
            stars.setdefault(v, {})[star] = total
        return [
            self._row(v, star)
            for v, totals in stars.items()
            for star in nlargest(_CUTS_A_CENTER, totals, key=totals.__getitem__)
        ]

    def _row(self, v: int, star: tuple[int, ...]) -> Row:
        column = self.column
        row = {column[u][w]: -1 for u, w in combinations(star, 2) if w in column[u]}
        row.update((column[v][u], 1) for u in star)
        # A vertex adjacent to all of S joins it at no cost, and makes the row stronger.
        free = self._others[v]
        for u in star:
            free &= self._adjacency[u]
        for u in members(free):
            if free >> u & 1:
                row[column[v][u]] = 1
                free &= self._adjacency[u]
        return row


def _greedy_stars(x: NDArray[np.float64]) -> Iterator[tuple[int, tuple[int, ...], float]]:
    """The center, S and left side of each broken star found.

    One star starts from each center and each of its partners. All grow at once, each by the
    partner that adds most to its left side.
    """
    counts = (x > _ZERO).sum(axis=1)
    centers, newest = np.nonzero(np.arange(counts.max()) < counts[:, None])
    partners = np.argsort(-x, axis=1, kind="stable")[centers, : counts.max()]
    gains = x[centers[:, None], partners]
    chosen, totals = np.zeros(gains.shape, dtype=np.bool_), np.zeros(len(centers))
    growing = np.arange(len(centers))
    while len(growing):
        totals[growing] += gains[growing, newest]
        chosen[growing, newest], gains[growing, newest] = True, 0
        gains[growing] -= x[partners[growing, newest][:, None], partners[growing]]
        growing = growing[gains[growing].max(axis=1) > _ZERO]
        newest = gains[growing].argmax(axis=1)
    for i in np.flatnonzero(totals > _VIOLATED).tolist():
        yield int(centers[i]), tuple(partners[i][chosen[i]].tolist()), float(totals[i])
