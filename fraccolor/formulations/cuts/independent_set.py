"""The paper's own independent-set cuts, for an LP that takes them one at a time.

sum_u x_uv <= |I_v| - 1
"""

from fraccolor.combinatorics.independent_sets import largest_set_sizes
from fraccolor.formulations.cuts.columns import BROKEN_BY, Columns, Cut, Values


class IndependentSetCuts:
    def __init__(self, columns: Columns) -> None:
        self._columns = columns
        self.sizes = largest_set_sizes(columns.adjacency)

    def row(self, v: int) -> Cut:
        x = self._columns.x[v]
        return Cut(
            "independent-set", (v, *x), dict.fromkeys(x.values(), 1), self.sizes[v] - 1, key=(v,)
        )

    def violated(self, values: Values) -> list[Cut]:
        rows = map(self.row, range(len(self.sizes)))
        return [row for row in rows if row.excess(values) > BROKEN_BY]
