"""Branch and cut on the pair model, over CBC's simplex method.

With every triangle row present, one LP of a 125-vertex graph takes a third of a second to solve
again. So the tree starts with none, adds the star inequalities that a node's solution breaks, and
drops them when they go idle. A node's LP is always a relaxation, so its value is a bound.
"""

import itertools
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from fraccolor.combinatorics.bitsets import members
from fraccolor.combinatorics.independent_sets import largest_pair_set_sizes
from fraccolor.errors import SolverError
from fraccolor.formulations import lean_pairs, pairs
from fraccolor.formulations.cuts.star import StarCuts
from fraccolor.formulations.instance import Instance
from fraccolor.solving.bounds import round_up
from fraccolor.solving.cbc import ChangingLp
from fraccolor.solving.searches.scoreboard import Scoreboard
from fraccolor.solving.searches.warm_start import Improver

_SOURCE = "branch and cut on the pair model"
_ROUNDS_AT_ROOT = 30
_ROUNDS_AT_NODE = 1
_WHOLE = 1e-4


@dataclass(frozen=True)
class _Node:
    """The branchings from the root, as a chain."""

    parent: "_Node | None"
    column: int
    value: int


def branch_and_cut(
    board: Scoreboard, instance: Instance, improver: Improver, most_nodes: int | None = None
) -> int:
    """Search until the board is settled or the nodes run out. Gives the number of nodes."""
    if board.settled:
        return 0
    board.doing("Branching")
    return _Tree(board, instance, improver).search(most_nodes)


class _Tree:
    def __init__(self, board: Scoreboard, instance: Instance, improver: Improver) -> None:
        self._board, self._improver = board, improver
        self._pairs = pairs.open_pairs(board.adjacency)
        self._cuts = StarCuts(board.adjacency, self._pairs)
        largest_with = largest_pair_set_sizes(board.adjacency) if instance.largest_set else None
        self._program = lean_pairs.build(instance, largest_with)
        self._lp = ChangingLp(self._program)
        self._nodes = 0
        # Fractions of the largest classes cause most of the gap, so their pairs are decided first.
        largest_set = np.array(instance.largest_set or [1] * len(board.adjacency))
        size = largest_set[np.array(self._pairs)].min(axis=1)
        self._urgency = 100.0 ** np.maximum(size - size.max(), -8)

    def search(self, most_nodes: int | None) -> int:
        """Depth first, joining pairs before parting them: the next LP is then close to the last."""
        board = self._board
        stack: list[tuple[float, _Node | None]] = [(board.bound, None)]
        while stack and not board.settled:
            board.proved(min(bound for bound, _ in stack), _SOURCE)
            if self._nodes == most_nodes:
                return self._nodes
            bound, node = stack.pop()
            if round_up(bound) < board.colors and (solved := self._solve(node)):
                bound, x = solved
                doubt = np.minimum(x, 1 - x)
                column = int(np.argmax(doubt * (doubt >= _WHOLE) * self._urgency))
                stack += [(bound, _Node(node, column, value)) for value in (0, 1)]
        if not board.settled:
            board.proved(board.colors, _SOURCE)
        return self._nodes

    def _solve(self, node: _Node | None) -> tuple[float, NDArray[np.float64]] | None:
        """The node's bound and fractional x, or None if the node is closed."""
        board = self._board
        self._nodes += 1
        board.measured(nodes=self._nodes)
        if self._nodes % 32 == 0:
            self._improver.run(patience=1)
        self._lp.fix(self._fixings(node))
        rounds = _ROUNDS_AT_NODE if node else _ROUNDS_AT_ROOT
        while not board.settled and (relaxation := self._lp.solve()):
            bound = relaxation.value
            if node is None:
                board.proved(bound, "star cuts on the pair model")
            if round_up(bound) >= board.colors:
                break
            x = relaxation.solution[: len(self._pairs)]
            whole = bool(np.all(np.minimum(x, 1 - x) < _WHOLE))
            rows = self._cuts.violated(x) if whole or rounds > 0 else []
            if whole and not rows:
                board.found(self._program.read_coloring(), "CBC")
                if board.colors > round(bound):
                    raise SolverError("An integer solution of the pair model failed its check.")
                break
            if not rows:
                self._lp.drop_idle_rows()
                return bound, x
            self._lp.add_rows(rows)
            rounds -= 1
        return None

    def _fixings(self, node: _Node | None) -> dict[int, int]:
        """The branchings, and x = 0 between a joined pair and the neighbors of either end."""
        adjacency, column = self._board.adjacency, self._cuts.column
        implied: dict[int, int] = {}
        branched: dict[int, int] = {}
        while node:
            branched[node.column] = node.value
            if node.value == 1:
                for u, v in itertools.permutations(self._pairs[node.column]):
                    barred = adjacency[u] & ~adjacency[v]
                    implied.update((column[v][w], 0) for w in members(barred))
            node = node.parent
        return implied | branched
