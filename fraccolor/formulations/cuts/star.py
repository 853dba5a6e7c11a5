"""Star inequalities, which generalize the pair model's triangle rows.

For a center v and a set S of its non-neighbors,

    sum_{u in S} x_uv - sum_{u < w in S} x_uw <= 1,

because if v's class holds k members of S, the left side is k - k(k-1)/2 at most. With two members
this is a triangle row. Grötschel and Wakabayashi call them 2-partition inequalities.
"""

from collections.abc import Iterator
from heapq import nlargest

import numpy as np
from numpy.typing import NDArray

from fraccolor.combinatorics.bitsets import members
from fraccolor.formulations.cuts.columns import BROKEN_BY, ZERO, Columns, Cut, Values

_CUTS_A_CENTER = 3


class StarCuts:
    def __init__(self, columns: Columns) -> None:
        self._columns = columns

    def row(self, v: int, *star: int) -> Cut:
        terms = dict.fromkeys(self._columns.within(star), -1)
        terms.update((self._columns.x[v][u], 1) for u in star)
        return Cut("star", (v, *star), terms, at_most=1)

    def violated(self, values: Values) -> list[Cut]:
        """There is one whenever a triangle row is broken."""
        stars: dict[int, dict[tuple[int, ...], float]] = {}
        for v, star, total in _greedy_stars(self._columns.x_matrix(values)):
            stars.setdefault(v, {})[star] = total
        return [
            self.row(v, *self._widened(v, star))
            for v, totals in stars.items()
            for star in nlargest(_CUTS_A_CENTER, totals, key=totals.__getitem__)
        ]

    def _widened(self, v: int, star: tuple[int, ...]) -> tuple[int, ...]:
        """A vertex adjacent to all of S joins it at no cost, and makes the row stronger."""
        adjacency, free = self._columns.adjacency, self._columns.others[v]
        for u in star:
            free &= adjacency[u]
        for u in members(free):
            if free >> u & 1:
                star += (u,)
                free &= adjacency[u]
        return star


def _greedy_stars(x: NDArray[np.float64]) -> Iterator[tuple[int, tuple[int, ...], float]]:
    """The center, S and left side of each broken star found.

    One star starts from each center and each of its partners. All grow at once, each by the
    partner that adds most to its left side.
    """
    counts = (x > ZERO).sum(axis=1)
    centers, newest = np.nonzero(np.arange(counts.max()) < counts[:, None])
    partners = np.argsort(-x, axis=1, kind="stable")[centers, : counts.max()]
    gains = x[centers[:, None], partners]
    chosen, totals = np.zeros(gains.shape, dtype=np.bool_), np.zeros(len(centers))
    growing = np.arange(len(centers))
    while len(growing):
        totals[growing] += gains[growing, newest]
        chosen[growing, newest], gains[growing, newest] = True, 0
        gains[growing] -= x[partners[growing, newest][:, None], partners[growing]]
        growing = growing[gains[growing].max(axis=1) > ZERO]
        newest = gains[growing].argmax(axis=1)
    for i in np.flatnonzero(totals > 1 + BROKEN_BY).tolist():
        yield int(centers[i]), tuple(partners[i][chosen[i]].tolist()), float(totals[i])
