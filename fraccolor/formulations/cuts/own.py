"""A student's own inequality in x, on a few vertices: sum of c_uv x_uv <= right.

Any way to color those vertices extends to a coloring of the graph. So going through them all says
exactly whether the inequality is valid.
"""

import math
from collections.abc import Iterator, Mapping
from itertools import combinations
from typing import NamedTuple

from fraccolor.combinatorics.bitsets import Adjacency, complement, members
from fraccolor.combinatorics.colorings import UNCOLORED, first_fit
from fraccolor.combinatorics.independent_sets import largest_set_sizes
from fraccolor.errors import InputError
from fraccolor.formulations.cuts.columns import Columns, Cut, Values

OWN = "own"
MOST_VERTICES, MOST_COEFFICIENT, MOST_RIGHT = 8, 20, 600
Pair = tuple[int, int]


class Inequality(NamedTuple):
    terms: Mapping[Pair, int]  # each pair with its lower vertex first
    right: int

    @staticmethod
    def of_key(right: int, *rest: int) -> "Inequality":
        triples = list(zip(rest[::3], rest[1::3], rest[2::3], strict=True))
        terms = {(u, v): coefficient for u, v, coefficient in triples}
        if len(terms) < len(triples):
            raise ValueError("a pair stands twice")
        return Inequality(terms, right)

    @property
    def key(self) -> tuple[int, ...]:
        return self.right, *(n for pair, c in sorted(self.terms.items()) for n in (*pair, c))

    @property
    def vertices(self) -> list[int]:
        return sorted({v for pair in self.terms for v in pair})

    def largest(self, adjacency: Adjacency) -> tuple[int, list[int]]:
        """The most that the left side can be, and a coloring of the whole graph where it is."""
        vertices = self.vertices

        def left(colors: dict[int, int]) -> int:
            return sum(c for (u, v), c in self.terms.items() if colors[u] == colors[v])

        best = max(_colorings(adjacency, vertices), key=left)
        partial = [best.get(v, UNCOLORED) for v in range(len(adjacency))]
        others = (v for v in range(len(adjacency)) if v not in best)
        return left(best), first_fit(adjacency, partial, others)

    def family(self, adjacency: Adjacency) -> str | None:
        """The known row that has this left side, up to a factor."""
        unit = math.gcd(*self.terms.values())
        terms = {pair: c // unit for pair, c in self.terms.items()}
        if len(terms) == 1:
            return "a bound on one x"
        others, sizes = complement(adjacency), largest_set_sizes(adjacency)
        for v in self.vertices:
            rest = [u for u in self.vertices if u != v]
            rays = {(min(u, v), max(u, v)): 1 for u in rest}
            between = {(u, w): -1 for u, w in combinations(rest, 2) if others[u] >> w & 1}
            if terms == rays | between:
                return "a triangle row" if len(rest) == 2 else "a star cut"
            if terms == rays and rest == members(others[v]) and sizes[v] <= len(rest):
                return "an independent-set cut"
        return None


def _colorings(adjacency: Adjacency, vertices: list[int]) -> Iterator[dict[int, int]]:
    """Each partition into independent sets, once."""
    if not vertices:
        yield {}
        return
    *earlier, v = vertices
    for colors in _colorings(adjacency, earlier):
        taken = {color for u, color in colors.items() if adjacency[v] >> u & 1}
        for color in set(range(len(set(colors.values())) + 1)) - taken:
            yield colors | {v: color}


class OwnCuts:
    def __init__(self, columns: Columns) -> None:
        self._columns = columns

    def row(self, *key: int) -> Cut:
        """A link can ask for any key, so it is proved here."""
        own, columns = Inequality.of_key(*key), self._columns
        is_small = len(own.vertices) <= MOST_VERTICES and abs(own.right) <= MOST_RIGHT
        is_small &= all(0 < abs(c) <= MOST_COEFFICIENT for c in own.terms.values())
        if not (is_small and own.terms and set(own.terms) <= set(columns.pairs)):
            raise ValueError("not an inequality on a few of this graph's x")
        if own.largest(columns.adjacency)[0] > own.right:
            raise InputError("That cut is not valid: a coloring breaks it.")
        terms = {columns.x[u][v]: c for (u, v), c in own.terms.items()}
        return Cut(OWN, tuple(own.vertices), terms, own.right, key)

    def violated(self, values: Values) -> list[Cut]:
        return []
