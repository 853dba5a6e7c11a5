"""Star inequalities, which generalize the pair model's triangle rows.

For a center v and a set S of its non-neighbors,

    sum_{u in S} x_uv - sum_{u < w in S} x_uw <= 1,

because if v's class holds k members of S, the left side is k - k(k-1)/2 at most. With two members
this is a triangle row. Grötschel and Wakabayashi call them 2-partition inequalities.
"""

from collections.abc import Iterator, Sequence
from itertools import combinations

from fraccolor.combinatorics.bitsets import Adjacency, complement, members

_ZERO = 1e-6
_VIOLATED = 1.01
_CUTS_A_CENTER = 3

Row = dict[int, int]  # column to coefficient; the right side is 1


class StarCuts:
    def __init__(self, adjacency: Adjacency, pairs: Sequence[tuple[int, int]]) -> None:
        self._adjacency, self._pairs = adjacency, pairs
        self._others = complement(adjacency)
        self.column: list[dict[int, int]] = [{} for _ in adjacency]
        for j, (u, v) in enumerate(pairs):
            self.column[u][v] = self.column[v][u] = j

    def violated(self, solution: Sequence[float]) -> list[Row]:
        """Rows that cut this x off. There is one whenever x breaks a triangle row."""
        x: list[dict[int, float]] = [{} for _ in self._adjacency]
        for (u, v), value in zip(self._pairs, solution, strict=False):
            if value > _ZERO:
                x[u][v] = x[v][u] = value
        rows = []
        for v in range(len(x)):
            stars = sorted(set(_greedy_stars(x, v)), reverse=True)[:_CUTS_A_CENTER]
            rows += [self._row(v, star) for _, star in stars]
        return rows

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


def _greedy_stars(x: list[dict[int, float]], v: int) -> Iterator[tuple[float, tuple[int, ...]]]:
    """Grow S from each vertex in turn, always by the vertex that adds most to the left side."""
    for u in x[v]:
        gains, star, total = dict(x[v]), [], 0.0
        while gains:
            total += gains.pop(u)
            star.append(u)
            gains = {
                w: rest for w, gain in gains.items() if (rest := gain - x[u].get(w, 0)) > _ZERO
            }
            u = max(gains, key=gains.__getitem__, default=u)
        if total > _VIOLATED:
            yield round(total, 6), tuple(sorted(star))
