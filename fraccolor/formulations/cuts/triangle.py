"""The paper's own triangle rows, for an LP that starts without them.

x_uv + x_vw - x_uw <= 1
"""

import numpy as np

from fraccolor.formulations.cuts.columns import ZERO, Columns, Cut, Values

_ROWS_A_CENTER = 12


class TriangleRows:
    def __init__(self, columns: Columns, rows_a_center: int | None = None) -> None:
        self._columns, self._most = columns, rows_a_center or _ROWS_A_CENTER

    def row(self, v: int, u: int, w: int) -> Cut:
        x = self._columns.x
        terms = {x[v][u]: 1, x[v][w]: 1} | dict.fromkeys(self._columns.within((u, w)), -1)
        return Cut("star", (v, u, w), terms, at_most=1)  # the smallest of that family

    def violated(self, values: Values) -> list[Cut]:
        """The most broken at each center. There is none only if every row holds."""
        x, rows = self._columns.x_matrix(values), []
        for v, center in enumerate(x):
            ends = np.flatnonzero(center)
            left = np.triu(center[ends, None] + center[ends] - x[np.ix_(ends, ends)], 1)
            broken = np.argwhere(left > 1 + ZERO)
            worst = np.argsort(-left[*broken.T], kind="stable")[: self._most]
            rows += [self.row(v, u, w) for u, w in ends[broken[worst]].tolist()]
        return rows
