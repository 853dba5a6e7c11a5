"""Pair-size inequalities, which carry the independent-set cuts from vertices over to pairs.

Let I_uv be the largest independent set that holds both u and v. For each v and i,

    (i+1) s_vi + sum_{j > i} s_vj <= sum of the x_uv with |I_uv| >= i + 2.

The left side is d if v has more than i classmates, and otherwise 0. And each classmate u in so
large a class lies with v in an independent set of at least that size.
"""

from fraccolor.combinatorics.independent_sets import largest_pair_set_sizes
from fraccolor.formulations.cuts.columns import BROKEN_BY, Columns, Cut, Values


class PairSizeCuts:
    def __init__(self, columns: Columns) -> None:
        self._columns = columns
        self.largest_with = largest_pair_set_sizes(columns.adjacency)
        self.rows = [
            row
            for v, steps in enumerate(columns.steps)
            for i in range(1, len(steps))
            if (row := self.row(v, i))
        ]

    def row(self, v: int, i: int) -> Cut | None:
        """None if every pair at v has room, for then the model implies the row."""
        x, steps = self._columns.x[v], self._columns.steps[v]
        roomy = [u for u in x if self.largest_with[min(u, v), max(u, v)] >= i + 2]
        if len(roomy) == len(x):
            return None
        terms = {steps[i]: i + 1} | dict.fromkeys(steps[i + 1 :], 1) | {x[u]: -1 for u in roomy}
        return Cut("pair-size", (v, *roomy), terms, at_most=0, key=(v, i))

    def violated(self, values: Values) -> list[Cut]:
        return [row for row in self.rows if row.excess(values) > BROKEN_BY]
