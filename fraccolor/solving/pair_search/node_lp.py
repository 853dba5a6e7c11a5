"""The LP of a node, on CBC's simplex method.

With every triangle row present, one LP of a 125-vertex graph takes a third of a second to solve
again. So it starts with none, takes the rows that a solution breaks, and drops them when they go
idle. It is always a relaxation, so its value is a bound.
"""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

import numpy as np

from fraccolor.combinatorics.bitsets import members
from fraccolor.formulations import lean_pairs
from fraccolor.formulations.cuts.columns import Columns, Cut, Separator, Values
from fraccolor.formulations.cuts.families import FAMILIES
from fraccolor.formulations.cuts.triangle import TriangleRows
from fraccolor.formulations.instance import Instance
from fraccolor.solving.bounds import TOLERANCE
from fraccolor.solving.cbc import ChangingLp
from fraccolor.solving.pair_search.tree import Rule

TRIANGLE = "triangle"
_WHOLE = 1e-4


@dataclass(frozen=True)
class Point:
    """An optimal solution of a node's LP."""

    bound: float
    values: Values
    doubt: Values  # how far each x is from 0 or 1
    reduced_costs: Values  # of each x

    @property
    def is_whole(self) -> bool:
        return not self.doubt.any()

    def fixings(self, at_most: int) -> dict[int, int]:
        """The x that cannot leave their values without lifting the bound past so many colors."""
        costly = np.abs(self.reduced_costs) > at_most - self.bound + 10 * TOLERANCE
        return {j: round(self.values[j]) for j in np.flatnonzero(costly).tolist()}


class NodeLp:
    def __init__(self, instance: Instance, families: Sequence[str]) -> None:
        self.columns = columns = Columns(instance)
        self._program = lean_pairs.build(instance, columns)
        self._lp = ChangingLp(self._program)
        # Star cuts include the triangle rows.
        self.triangle_family = "star" if "star" in families else TRIANGLE
        self.separators: dict[str, Separator] = {
            **({} if "star" in families else {TRIANGLE: TriangleRows(columns)}),
            **{name: FAMILIES[name].separator(columns) for name in families},
        }

    def enter(self, rules: Sequence[Rule], cuts: Sequence[Cut], fixed: Mapping[int, int]) -> None:
        """Fix the branchings, and x = 0 between a joined pair and the neighbors of either end."""
        self._lp.hold_rows(cuts)
        adjacency, x = self.columns.adjacency, self.columns.x
        implied: dict[int, int] = {}
        for u, v, same in rules:
            for a, b in ((u, v), (v, u)) if same else ():
                implied.update((x[b][w], 0) for w in members(adjacency[a] & ~adjacency[b]))
        self._lp.fix({**fixed, **implied, **{x[u][v]: int(same) for u, v, same in rules}})

    def solve(self) -> Point | None:
        """None if the branchings leave no solution."""
        relaxation = self._lp.solve()
        if relaxation is None:
            return None
        values = relaxation.solution[: len(self.columns.costs)]
        x = values[: len(self.columns.pairs)]
        doubt = np.minimum(x, 1 - x)
        return Point(
            relaxation.value, values, doubt * (doubt >= _WHOLE), relaxation.reduced_costs[: len(x)]
        )

    def cut(self, point: Point, family: str) -> int:
        """Add this family's rows that the point breaks, and count them."""
        cuts = self.separators[family].violated(point.values)
        self._lp.add_rows(cuts)
        return len(cuts)

    def binding_cuts(self) -> list[Cut]:
        """The added rows that hold the last point in place. The others are dropped."""
        return self._lp.drop_idle_rows()

    def coloring(self) -> list[int]:
        """Of the last point, if it is whole and breaks no triangle row."""
        return self._program.read_coloring()


def pair_to_branch_on(
    pairs: Sequence[tuple[int, int]], doubt: Values, largest_set: Sequence[int] | None
) -> tuple[int, int]:
    """Fractions of the largest classes cause most of the gap, so their pairs are decided first."""
    size = np.array(largest_set)[np.array(pairs)].min(axis=1) if largest_set else np.zeros(1)
    return pairs[int(np.argmax(doubt * 100.0 ** np.maximum(size - size.max(), -8)))]
