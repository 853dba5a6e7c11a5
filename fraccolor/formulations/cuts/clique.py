"""Clique inequalities, which carry the pair model over sparse graphs.

For any set S of vertices,

    sum_v f_v + sum_{u < w in S} x_uw >= |S|,

because a class with m members in S counts 1, holds m(m-1)/2 of the pairs, and 1 + m(m-1)/2 >= m.
Where the edges and the branchings keep all of S apart, it says that |S| colors are needed. That
closes a node with no LP, which is how solving/pair_search/clique_search.py uses it.
"""

import numpy as np
from numpy.typing import NDArray

from fraccolor.combinatorics.bitsets import Adjacency, degrees
from fraccolor.formulations.cuts.columns import BROKEN_BY, ZERO, Columns, Cut, Values

_MOST_CUTS = 3


class CliqueCuts:
    def __init__(self, columns: Columns) -> None:
        self._columns = columns

    def row(self, *vertices: int) -> Cut:
        """Both sides are negated, and sum_v f_v is written in the steps."""
        columns = self._columns
        terms = {j: -cost for j, cost in enumerate(columns.costs) if cost}
        terms |= dict.fromkeys(columns.within(vertices), -1)
        return Cut("clique", vertices, terms, at_most=len(columns.x) - len(vertices))

    def violated(self, values: Values) -> list[Cut]:
        needed = greedy_sets(self._columns.x_matrix(values), self._columns.adjacency)
        best = sorted(needed, key=lambda s: (-round(needed[s], 6), len(s)))[:_MOST_CUTS]
        objective = self._columns.objective(values)
        return [self.row(*s) for s in best if needed[s] > objective + BROKEN_BY]


def greedy_sets(x: NDArray[np.float64], adjacency: Adjacency) -> dict[tuple[int, ...], float]:
    """Sets S, each with the bound |S| - sum_{u < w in S} x_uw that it puts on sum_v f_v.

    One grows from each vertex, by the vertex that adds most, and on a tie by one of high degree.
    """
    n = len(x)
    tie_break = np.array(degrees(adjacency)) * (ZERO / n)
    chosen, gains, totals = np.zeros((n, n), dtype=np.bool_), np.ones((n, n)), np.zeros(n)
    growing = newest = np.arange(n)
    while len(growing):
        totals[growing] += gains[growing, newest]
        chosen[growing, newest], gains[growing, newest] = True, 0
        gains[growing] -= x[newest]
        growing = growing[gains[growing].max(axis=1) > BROKEN_BY]
        newest = (gains[growing] + tie_break).argmax(axis=1)
    return {
        tuple(np.flatnonzero(s).tolist()): float(t) for s, t in zip(chosen, totals, strict=True)
    }
