"""Branching on x_uv in which clique cuts alone close the nodes, with no LP.

Fixing x_uv = 1 merges u and v, and x_uv = 0 adds the edge uv. The search keeps a clique K of the
graph so changed, and takes the vertex v that has the fewest partners left in K for its degree.

- If v has a partner u, branch on x_uv.
- If it has none, v joins K. Once K has more members than the cutoff, its cut closes the node.
- If no vertex is left, the node is a coloring.

This visits the nodes of Brélaz's exact DSATUR. Vertices that closed nodes before are taken
earlier, so the search finds the hard part of a graph and stays there.
"""

from collections.abc import Sequence

import numpy as np

from fraccolor.combinatorics.bitsets import Adjacency, matrix, neighbor_lists
from fraccolor.solving.pair_search import tree
from fraccolor.solving.pair_search.clique_state import (
    CLIQUES,
    CLOSED,
    COLORED,
    DEPTH,
    ENTERING,
    FOLDED,
    RECORDED,
    State,
)

BY_CLIQUE_CUTS = "branching with clique cuts on the pair model"
# One turn is sized by the work in a step, so that it takes some 10 ms on any graph.
_WORK_A_TURN = 3_000_000


class CliqueSearch:
    """The tree below one node, whose graph this is and whose bound is known."""

    def __init__(self, adjacency: Adjacency, clique: Sequence[int], bound: float) -> None:
        self.closed = False
        n, size = len(adjacency), len(clique)
        first, neighbors = neighbor_lists(adjacency)
        self._steps_a_turn = _WORK_A_TURN // (n + 2 * len(neighbors) // n + 20)
        member, place = np.zeros(n, dtype=np.int32), np.full(n, -1, dtype=np.int32)
        member[:size], place[list(clique)] = clique, range(size)
        seen = np.zeros((np.diff(first).max() + 2 + size, n), dtype=np.int32)
        seen[:size] = matrix([adjacency[v] for v in clique], n)
        barred = seen[:size].sum(axis=0, dtype=np.int32)
        rows = np.zeros(tree.MOST_NODES, dtype=tree.ROW)
        rows[0]["bound"] = max(bound, size)
        counts = np.zeros(5, dtype=np.int64)
        counts[[ENTERING, RECORDED, FOLDED]] = 1, 1, -1
        self._state = State(
            first, neighbors, member, place, seen, barred,
            outside=np.diff(first) - barred,
            failures=np.zeros(n, dtype=np.int64),
            vertex=np.zeros(n + 1, dtype=np.int32),
            size=np.full(n + 1, size, dtype=np.int32),
            node=np.zeros(n + 1, dtype=np.int64),
            rows=rows,
            counts=counts,
        )  # fmt: skip

    @property
    def rows(self) -> tree.Rows:
        return self._state.rows[: self._state.counts[RECORDED]]

    @property
    def cliques(self) -> int:
        """The nodes closed so far, each by one clique cut."""
        return int(self._state.counts[CLIQUES])

    @property
    def depth(self) -> int:
        return int(self._state.counts[DEPTH])

    def take_turn(self, colors: int, share: float = 1) -> list[int] | None:
        """Search a little further for at most so many colors. That number must never rise."""
        from fraccolor.solving.pair_search.clique_kernel import advance  # numba is slow to import

        # No vertex needs a place past its degree, and there is no room for one.
        colors = min(colors, len(self._state.seen))
        ending = advance(self._state, colors, max(int(share * self._steps_a_turn), 1))
        self.closed = ending == CLOSED
        return self._state.place.tolist() if ending == COLORED else None
