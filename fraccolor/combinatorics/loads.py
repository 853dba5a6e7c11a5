"""Whole weights on the vertices, and the most that a class may carry."""

from bisect import bisect_right
from collections import Counter
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from fractions import Fraction
from functools import cached_property
from itertools import accumulate
from operator import or_

from fraccolor.combinatorics.bitsets import Adjacency, mask_of, members
from fraccolor.combinatorics.colorings import UNCOLORED, Coloring, color_count, dsatur


@dataclass(frozen=True)
class Cover:
    """Vertices of which no class can hold more than so many, as in a knapsack's cover cut."""

    vertices: list[int]
    most: int


@dataclass(frozen=True)
class Loads:
    weights: Sequence[int]
    capacity: int
    spare: Fraction = Fraction(0)  # the capacity as stated has this much more, which nothing fits

    def total_exceeds(self, classes: int) -> bool:
        """Tell whether the total weight is more than so many times the capacity as stated."""
        return sum(self.weights) > classes * (self.capacity + self.spare)

    @property
    def least_colors(self) -> int:
        """The colors that the total weight takes, at the capacity that whole weights can use."""
        return -(-sum(self.weights) // max(self.capacity, 1))

    def largest(self, coloring: Coloring) -> int:
        return max(self.by_color(coloring).values(), default=0)

    def by_color(self, coloring: Coloring) -> Counter[int]:
        loads = Counter[int]()
        for color, weight in zip(coloring, self.weights, strict=True):
            loads[color] += weight
        return loads

    def fits(self, coloring: Coloring) -> bool:
        return self.largest(coloring) <= self.capacity

    def of(self, vertices: int) -> int:
        return sum((vertices & plane).bit_count() << bit for bit, plane in self._planes)

    def within(self, room: int) -> int:
        """The vertices that weigh no more."""
        weights, masks = self._rising
        return masks[bisect_right(weights, room)]

    def joined(self, adjacency: Adjacency) -> list[int]:
        """A pair that is too heavy for one class is an edge."""
        everyone = (1 << len(adjacency)) - 1
        return [
            (row | everyone ^ self.within(self.capacity - weight)) & ~(1 << v)
            for v, (row, weight) in enumerate(zip(adjacency, self.weights, strict=True))
        ]

    def merged(self, number: Sequence[int]) -> "Loads":
        sums = self.by_color(number)
        return Loads([sums[v] for v in range(len(sums))], self.capacity, self.spare)

    def coarsened(self, scale: int) -> "Loads":
        """Give loads whose capacity is at most ``scale``, under which all that fits here fits too.

        Each weight is scaled as the capacity is, and rounded down.
        """
        if self.capacity <= scale:
            return self
        return Loads([weight * scale // self.capacity for weight in self.weights], scale)

    def covers(self, coloring: Coloring) -> list[Cover]:
        """Give a cover for each overfull class, which that class breaks."""
        overfull = [c for c, load in self.by_color(coloring).items() if load > self.capacity]
        return [self._cover([v for v, own in enumerate(coloring) if own == c]) for c in overfull]

    def _cover(self, overfull: list[int]) -> Cover:
        """Take the fewest of these vertices that overflow, and then as many others as can join."""
        weight_of = self.weights.__getitem__
        heavy_first = sorted(overfull, key=weight_of, reverse=True)
        most = bisect_right(list(accumulate(map(weight_of, heavy_first))), self.capacity)
        vertices = heavy_first[: most + 1]
        others = set(range(len(self.weights))).difference(vertices)
        for v in sorted(others, key=weight_of, reverse=True):
            lightest = sorted(map(weight_of, [*vertices, v]))[: most + 1]
            if sum(lightest) <= self.capacity:
                break
            vertices.append(v)
        return Cover(vertices, most)

    def most_with(self, v: int, others: int) -> int:
        """The size of the largest class that v and some of the others could fit into."""
        totals = accumulate(sorted(self.weights[u] for u in members(others)))
        return 1 + bisect_right(list(totals), self.capacity - self.weights[v])

    @cached_property
    def _planes(self) -> list[tuple[int, int]]:
        bits = range(max(self.weights, default=0).bit_length())
        return [(b, mask_of([v for v, w in enumerate(self.weights) if w >> b & 1])) for b in bits]

    @cached_property
    def _rising(self) -> tuple[list[int], list[int]]:
        by_weight: dict[int, list[int]] = {}
        for v, weight in enumerate(self.weights):
            by_weight.setdefault(weight, []).append(v)
        weights = sorted(by_weight)
        return weights, list(accumulate((mask_of(by_weight[w]) for w in weights), or_, initial=0))


def packed(adjacency: Adjacency, loads: Loads, start: Coloring | None = None) -> list[int]:
    """A coloring that fits: as much of ``start`` as does, or else the best of three quick ones."""
    n = len(adjacency)
    heavy_first = sorted(range(n), key=lambda v: (-loads.weights[v], -adjacency[v].bit_count()))
    if start is not None:
        return _first_fit(adjacency, loads, start, heavy_first)
    by_degree = sorted(heavy_first, key=lambda v: -adjacency[v].bit_count())
    tries = [_first_fit(adjacency, loads, [UNCOLORED] * n, o) for o in (heavy_first, by_degree)]
    return min([packed(adjacency, loads, dsatur(adjacency)), *tries], key=color_count)


def _first_fit(
    adjacency: Adjacency, loads: Loads, start: Coloring, order: Iterable[int]
) -> list[int]:
    coloring, lightest = [UNCOLORED] * len(adjacency), min(loads.weights, default=0)
    count = max(start, default=UNCOLORED) + 1
    masks, rooms = [0] * count, [loads.capacity] * count
    with_room = dict.fromkeys(range(count))

    def put(v: int, colors: Iterable[int]) -> bool:
        weight, row = loads.weights[v], adjacency[v]
        color = next((c for c in colors if rooms[c] >= weight and not masks[c] & row), None)
        if color is not None:
            coloring[v], masks[color], rooms[color] = (
                color,
                masks[color] | 1 << v,
                rooms[color] - weight,
            )
            if rooms[color] < lightest:
                del with_room[color]
        return color is not None

    for v in [v for v in order if start[v] == UNCOLORED or not put(v, [start[v]])]:
        if not put(v, with_room):
            with_room[len(masks)] = None
            masks.append(0)
            rooms.append(loads.capacity)
            put(v, [len(masks) - 1])
    return coloring
