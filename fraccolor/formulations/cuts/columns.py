"""The columns that cuts are written in. Nothing here needs a solver.

First come the paper's x_uv. Then the chords, as columns: the step s_vi is 1 when v has more than i
classmates, which takes 1/(i+1) - 1/(i+2) off its f_v.
"""

from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass
from itertools import combinations
from typing import Protocol

import numpy as np
from numpy.typing import NDArray

from fraccolor.combinatorics.bitsets import complement, edges
from fraccolor.formulations.instance import Instance

Values = NDArray[np.float64]  # one for each column
ZERO = 1e-6
# A row that is broken by less than this moves the bound too little to be worth its place.
BROKEN_BY = 0.01


@dataclass(frozen=True, eq=False)
class Cut:
    """The row sum_j terms[j] * column j <= at_most."""

    family: str
    vertices: tuple[int, ...]  # those that it is about, with its center first if it has one
    terms: Mapping[int, float]
    at_most: float
    key: tuple[int, ...] = ()  # what its family's `row` makes it from, if not from its vertices

    def excess(self, values: Values) -> float:
        return float(sum(c * values[j] for j, c in self.terms.items()) - self.at_most)


class Separator(Protocol):
    @property
    def row(self) -> Callable[..., Cut | None]:
        """Makes a cut again from its key."""

    def violated(self, values: Values) -> list[Cut]:
        """Rows that hold for every coloring, and that these values break."""


class Columns:
    def __init__(self, instance: Instance) -> None:
        self.adjacency = instance.adjacency
        self.others = complement(self.adjacency)
        self.pairs = list(edges(self.others))
        self._ends = np.array(self.pairs, dtype=np.intp).reshape(-1, 2).T
        self.x: list[dict[int, int]] = [{} for _ in self.adjacency]
        for j, (u, v) in enumerate(self.pairs):
            self.x[u][v] = self.x[v][u] = j
        self.steps: list[range] = []
        self.costs = [0.0] * len(self.pairs)  # the objective is n plus these times the columns
        for v, x in enumerate(self.x):
            most = instance.largest_set[v] - 1 if instance.largest_set else len(x)
            self.steps.append(range(len(self.costs), len(self.costs) + most))
            self.costs += [1 / (i + 2) - 1 / (i + 1) for i in range(most)]

    def within(self, vertices: Iterable[int]) -> list[int]:
        """The x_uw among these vertices."""
        return [self.x[u][w] for u, w in combinations(vertices, 2) if w in self.x[u]]

    def x_matrix(self, values: Values) -> NDArray[np.float64]:
        """x as a symmetric matrix, without the LP's noise around zero."""
        x, given = np.zeros((len(self.x), len(self.x))), values[: len(self.pairs)]
        x[*self._ends] = x[*self._ends[::-1]] = np.where(given > ZERO, given, 0)
        return x

    def objective(self, values: Values) -> float:
        """sum_v f_v."""
        return len(self.x) + float(np.dot(self.costs, values))
