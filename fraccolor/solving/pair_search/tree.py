"""The record of a branch and cut: each node's branching, bound and outcome, in bounded memory.

The worker keeps one and sends its changes, and the parent keeps a copy. Node 0 is the root. Once
the record is full, an open node that branches keeps only a count of the nodes below it.
"""

from collections.abc import Sequence
from dataclasses import dataclass
from enum import IntEnum
from typing import Any

import numpy as np
from numpy.typing import NDArray

from fraccolor.combinatorics.node_graph import Rule
from fraccolor.solving.bounds import round_up

MOST_NODES = 100_001
ROW = np.dtype(
    [
        ("bound", np.float64),
        ("left_out", np.int64),
        ("parent", np.int32),
        ("u", np.int32),
        ("v", np.int32),
        ("same", np.int16),
        ("outcome", np.int16),
    ]
)
Rows = NDArray[Any]


class Outcome(IntEnum):
    OPEN = 0
    BRANCHED = 1
    BOUND = 2  # its bound rounds up to the incumbent
    CLIQUE = 3  # the same, by a clique cut alone
    INFEASIBLE = 4
    COLORING = 5


@dataclass(frozen=True)
class TreeChanges:
    """The rows that changed since the last such message."""

    size: int
    nodes: NDArray[np.intp]
    rows: Rows


class CbcBranches:
    """The message that CBC's own branching has taken over."""

    why = "With no cuts beyond the paper, CBC's own branching ran, and its tree cannot be seen."


class Tree:
    def __init__(self, bound: float = 0.0) -> None:
        self._room: Rows = np.array([(bound, 0, -1, -1, -1, 0, Outcome.OPEN)], dtype=ROW)
        self._size = 1
        self._folded: int | None = None
        self._sent: Rows = self._room[:0].copy()

    @property
    def rows(self) -> Rows:
        return self._room[: self._size]

    @property
    def node_count(self) -> int:
        return self._size + int(self.rows["left_out"].sum())

    @property
    def open_nodes(self) -> list[int]:
        return np.flatnonzero(self.rows["outcome"] == Outcome.OPEN).tolist()

    def rules(self, node: int) -> list[Rule]:
        """The branchings from the root down to this node."""
        rules = []
        while node > 0:
            _, _, node, u, v, same, _ = self.rows[node].item()
            rules.append(Rule(u, v, bool(same)))
        return rules[::-1]

    def children(self, node: int) -> list[int]:
        """The one with x_uv = 1 first. None of those that were only counted."""
        return np.flatnonzero(self.rows["parent"] == node).tolist()

    def take_up(self, node: int | None) -> None:
        """A node whose subtree is only counted stays open until the search has left it."""
        if self._folded is not None and (node is None or node >= 0):
            self.note(self._folded, 0, Outcome.BRANCHED)
            self._folded = None

    def note(self, node: int, bound: float, outcome: Outcome = Outcome.OPEN) -> None:
        if node >= 0:
            row = self.rows[node]
            row["bound"], row["outcome"] = max(row["bound"], bound), outcome

    def branch(self, node: int, u: int, v: int) -> tuple[int, int]:
        """The children with x_uv = 1 and 0. One that there is no room for is ~ancestor."""
        if node < 0 or self._size + 2 > MOST_NODES:
            self._folded = max(node, ~node)
            self.rows[self._folded]["left_out"] += 2
            return ~self._folded, ~self._folded
        bound = self.rows[node]["bound"]
        self.note(node, bound, Outcome.BRANCHED)
        self._resize(self._size + 2)
        self.rows[-2:] = [(bound, 0, node, u, v, same, Outcome.OPEN) for same in (1, 0)]
        return self._size - 2, self._size - 1

    def graft(self, node: int, subtree: Rows, vertices: Sequence[int] = ()) -> None:
        """Put a tree's root in this leaf's place. If the rest does not fit, it is only counted.
        A tree on a node's own graph comes with the ``vertices`` that those stand for."""
        top, below = subtree[0], subtree[1:].copy()
        if vertices:
            below["u"], below["v"] = np.take(vertices, below["u"]), np.take(vertices, below["v"])
        self.note(node, top["bound"], top["outcome"])
        if node < 0 or self._size + len(below) > MOST_NODES:
            self.rows[max(node, ~node)]["left_out"] += len(below) + subtree["left_out"].sum()
            return
        self.rows[node]["left_out"] = top["left_out"]
        below["parent"] = np.where(below["parent"] > 0, below["parent"] + self._size - 1, node)
        self._resize(self._size + len(below))
        self.rows[self._size - len(below) :] = below

    def cut_back(self) -> None:
        """Keep only the root, and open it again."""
        self._size, self.rows[0]["left_out"] = 1, 0
        self.note(0, 0)

    def changes(self) -> TreeChanges:
        rows, kept = self.rows, min(self._size, len(self._sent))
        changed = np.ones(self._size, dtype=np.bool_)
        now, before = (some[:kept].view(np.int64).reshape(-1, 4) for some in (rows, self._sent))
        changed[:kept] = (now != before).any(axis=1)
        self._sent = rows.copy()
        return TreeChanges(self._size, np.flatnonzero(changed), rows[changed])

    def apply(self, changes: TreeChanges) -> None:
        self._resize(changes.size)
        self.rows[changes.nodes] = changes.rows

    def under(self, bound: float, incumbent: int) -> "Tree":
        """A copy in which open nodes share the bound of the whole search, and may close by it."""
        copy = Tree()
        copy._room, copy._size = self.rows.copy(), self._size
        rows = copy.rows
        waiting = rows["outcome"] == Outcome.OPEN
        rows["bound"][waiting] = np.maximum(rows["bound"][waiting], bound)
        if round_up(bound) >= incumbent:
            rows["outcome"][waiting] = Outcome.BOUND
        return copy

    def _resize(self, size: int) -> None:
        if size > len(self._room):
            rows, self._room = self.rows, np.zeros(min(2 * size, MOST_NODES), dtype=ROW)
            self._room[: len(rows)] = rows
        self._size = size
