"""The LP of a node, on CBC's simplex method.

With every triangle row present, one LP of a 125-vertex graph takes a third of a second to solve
again. So it starts with none, takes the rows that a solution breaks, and drops them when they go
idle. It is always a relaxation, so its value is a bound.
"""

from collections import Counter
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from fraccolor.combinatorics.bitsets import members
from fraccolor.combinatorics.colorings import color_count, is_proper
from fraccolor.combinatorics.node_graph import Rule, node_graph
from fraccolor.errors import SolverError
from fraccolor.formulations import lean_pairs
from fraccolor.formulations.cuts.columns import Columns, Cut, Separator, Values
from fraccolor.formulations.cuts.families import FAMILIES
from fraccolor.formulations.cuts.pair_size import PairSizeCuts
from fraccolor.formulations.cuts.triangle import TriangleRows
from fraccolor.formulations.instance import Instance
from fraccolor.solving.bounds import TOLERANCE, round_up
from fraccolor.solving.cbc import ChangingLp
from fraccolor.solving.pair_search.tree import Outcome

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


class Verdict(NamedTuple):
    outcome: Outcome
    bound: float
    point: Point | None = None
    coloring: list[int] | None = None  # it has been checked


class NodeLp:
    def __init__(self, instance: Instance, families: Sequence[str], used: Counter[str]) -> None:
        self._largest_set = instance.largest_set
        self._used = used  # counts each family's rows
        self.columns = columns = Columns(instance)
        self._program = lean_pairs.build(instance, columns)
        self._lp = ChangingLp(self._program)
        # Star cuts include the triangle rows.
        self._triangle_family = "star" if "star" in families else TRIANGLE
        self.separators: dict[str, Separator] = {
            **({} if "star" in families else {TRIANGLE: TriangleRows(columns)}),
            **{name: FAMILIES[name].separator(columns) for name in families},
        }

    def enter(self, rules: Sequence[Rule], cuts: Sequence[Cut], fixed: Mapping[int, int]) -> None:
        """Fix the branchings, and x = 0 between a joined pair and the neighbors of either end."""
        self._rules, self._fixed = rules, fixed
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

    def cut(self, point: Point, family: str, make_room: bool = False) -> int:
        """Add this family's rows that the point breaks, and count them. With ``make_room``, they
        take the place of the rows that are slack."""
        cuts = self.separators[family].violated(point.values)
        if cuts and make_room:
            self._lp.drop_slack_rows()
        self._lp.add_rows(cuts)
        self._used[family] += len(cuts)
        return len(cuts)

    def pair_to_branch_on(self, point: Point) -> tuple[int, int]:
        """With pair-size cuts: a pair of the largest classes whose ends are both in doubt about
        being in so large a class, and have few partners to fall back on."""
        doubt = point.doubt
        if self._pair_sizes is not None:
            size, last_steps = self._pair_sizes
            steps = point.values[last_steps]
            doubt = doubt * _by_size(size) * (0.01 + np.minimum(steps, 1 - steps).min(axis=1))
            partners = np.count_nonzero(self.columns.x_matrix(point.values), axis=1)
            doubt /= 1 + partners[np.array(self.columns.pairs)].sum(axis=1)
        return pair_to_branch_on(self.columns.pairs, doubt, self._largest_set)

    @cached_property
    def _pair_sizes(self) -> tuple[NDArray[np.intp], NDArray[np.intp]] | None:
        """Each pair's |I_uv|, and the step at each end that says its class is so large."""
        cuts, steps = self.separators.get("pair-size"), self.columns.steps
        if not isinstance(cuts, PairSizeCuts):
            return None
        sizes = {pair: cuts.largest_with[pair] for pair in self.columns.pairs}
        last = [[steps[v][: size - 1][-1] for v in pair] for pair, size in sizes.items()]
        return np.array(list(sizes.values())), np.array(last)

    def binding_cuts(self) -> list[Cut]:
        """The added rows that hold the last point in place. The others are dropped."""
        return self._lp.drop_idle_rows()

    def priced_rows(self) -> list[tuple[str, tuple[int, ...], float]]:
        """Each row's family, key and price. The row that lets a vertex take its steps is the
        pair-size row for more than no classmates."""
        own, added = self._lp.prices()
        stepping = (v for v, steps in enumerate(self.columns.steps) if steps)
        rows = [("pair-size", (v, 0), price) for v, price in zip(stepping, own, strict=True)]
        return [*rows, *((cut.family, cut.key or cut.vertices, y) for cut, y in added.items())]

    def judge(self, point: Point | None, incumbent: int) -> Verdict:
        """What becomes of a node, given its last point. The solver and the Tree page both ask."""
        while point and round_up(point.bound) < incumbent:
            if not point.is_whole:
                return Verdict(Outcome.OPEN, point.bound, point)
            # A whole x is a coloring only once it breaks no triangle row.
            if not self.cut(point, self._triangle_family):
                return self._as_a_coloring(point)
            point = self.solve()
        if point is None and node_graph(self.columns.adjacency, self._rules) is None:
            return Verdict(Outcome.INFEASIBLE, 0)
        if point is None and not self._fixed:
            raise SolverError("CBC found no solution at a node that has one.")
        # The fixings hold only below the incumbent, so under them nothing is proved beyond it.
        bound = point.bound if point else incumbent
        return Verdict(Outcome.BOUND, min(bound, incumbent) if self._fixed else bound, point)

    def _as_a_coloring(self, point: Point) -> Verdict:
        coloring, colors = self._program.read_coloring(), round_up(point.bound)
        if not is_proper(self.columns.adjacency, coloring) or color_count(coloring) != colors:
            raise SolverError("An integer solution of the pair model failed its check.")
        return Verdict(Outcome.COLORING, colors, point, coloring)


def pair_to_branch_on(
    pairs: Sequence[tuple[int, int]], doubt: Values, largest_set: Sequence[int] | None
) -> tuple[int, int]:
    """Fractions of the largest classes cause most of the gap, so their pairs are decided first."""
    size = np.array(largest_set)[np.array(pairs)].min(axis=1) if largest_set else np.zeros(1)
    return pairs[int(np.argmax(doubt * _by_size(size)))]


def _by_size(size: NDArray[Any]) -> Values:
    return 100.0 ** np.maximum(size - size.max(), -8)
