"""Which regions share a border of some length. A corner is not enough.

Most borders are the very same segments on both sides. The segments left over are compared within
a tolerance, for a corner on a neighbor's side and for slivers. Regions that overlap are joined too.
"""

from collections.abc import Sequence
from itertools import combinations
from typing import NamedTuple

import numpy as np
import shapely

from fraccolor.errors import TooLargeError
from fraccolor.graphs.backdrops.features import Region
from fraccolor.graphs.backdrops.rings import jumps_of
from fraccolor.graphs.backdrops.shapes import shapes_of
from fraccolor.graphs.limits import MOST_EDGES, check_edge_count

Pairs = set[tuple[int, int]]
_SLIVER = 2e-5  # of the smaller region's size
_LEAST_OVERLAP = 1e-4  # of its area
_AT_ONCE = 200


class Sides(NamedTuple):
    """Sides of regions, each as x, y, x, y, and the region of each, in the regions' order."""

    ends: np.ndarray
    owners: np.ndarray


class Borders:
    """The pairs that share a side, those that overlap, and the sides that no two regions share."""

    def __init__(self, regions: Sequence[Region], is_geographic: bool) -> None:
        self._is_geographic = is_geographic
        self.shapes = shapes_of(regions, is_geographic)
        self._tree = shapely.STRtree(self.shapes)
        self._sizes = np.nan_to_num(np.sqrt(shapely.area(shapely.envelope(self.shapes))))
        ends, owners, faces = self._segments(regions)
        self.pairs, is_left = _identical(ends, owners, faces)
        self.sides = Sides(ends, owners)
        self.free_sides = Sides(ends[is_left], owners[is_left])
        self.pairs |= self._alongside(*self.free_sides)
        self.overlaps = self._overlapping()

    def _segments(self, regions: Sequence[Region]) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
        """List the sides as x, y, x, y with the lower end first, and the region of each.

        The third list says whether that region lies to the side's left.
        """
        rings = [(v, ring) for v, region in enumerate(regions) for part in region for ring in part]
        ends = np.vstack([np.hstack([ring[:-1], ring[1:]]) for _, ring in rings]) + 0.0
        owners = np.repeat([v for v, _ in rings], [len(ring) - 1 for _, ring in rings])
        starts = np.cumsum([0, *(len(ring) - 1 for _, ring in rings)])
        trapezoids = (ends[:, 0] - ends[:, 2]) * (ends[:, 1] + ends[:, 3])
        is_counterclockwise = np.add.reduceat(trapezoids, starts[:-1]) > 0
        is_hole = [i > 0 for region in regions for part in region for i in range(len(part))]
        faces = np.repeat(is_counterclockwise != is_hole, np.diff(starts))
        has_length = np.ones(len(ends), dtype=np.bool_)
        if self._is_geographic:
            x = ends[:, ::2]  # a view
            is_jump = np.zeros(len(ends), dtype=np.bool_)
            wide = np.flatnonzero(abs(x[:, 0] - x[:, 1]) > 180)
            for i in np.unique(np.searchsorted(starts, wide, "right") - 1):
                is_jump[starts[i] : starts[i + 1]] = jumps_of(rings[i][1])
            x[(x == -180).all(axis=1)] = 180
            has_length &= (abs(ends[:, 1::2]) < 90).any(axis=1)
            x[is_jump[:, None] & (x < 0)] += 360
        has_length &= (ends[:, :2] != ends[:, 2:]).any(axis=1)
        is_reversed = (ends[:, 0] > ends[:, 2]) | (
            (ends[:, 0] == ends[:, 2]) & (ends[:, 1] > ends[:, 3])
        )
        ends[is_reversed] = ends[is_reversed][:, [2, 3, 0, 1]]
        return ends[has_length], owners[has_length], (faces != is_reversed)[has_length]

    def _alongside(self, ends: np.ndarray, owners: np.ndarray) -> Pairs:
        lines = shapely.linestrings(ends.reshape(-1, 2, 2))
        slack, tree, pairs = _SLIVER * self._sizes[owners], shapely.STRtree(lines), set()
        for start in range(0, len(lines), 50 * _AT_ONCE):
            some = slice(start, start + 50 * _AT_ONCE)
            i, j = tree.query(lines[some], "dwithin", slack[some] + 1e-300)
            i, j = (k[owners[i + start] < owners[j]] for k in (i + start, j))
            near = np.minimum(slack[i], slack[j])
            length, gap, middle = _overlap(ends[i], ends[j])
            is_exact = gap <= 1e-7 * near
            found = np.flatnonzero((gap <= near) & (length > np.where(is_exact, 1e-3, 5) * near))
            # A gap that a thin region fills is no sliver.
            place, filler = self._tree.query(shapely.points(middle[found]), "within")
            is_third = (filler != owners[i[found][place]]) & (filler != owners[j[found][place]])
            found = np.delete(found, place[is_third])
            pairs |= set(zip(owners[i[found]].tolist(), owners[j[found]].tolist(), strict=True))
            check_edge_count(len(pairs))
        return pairs

    def _overlapping(self) -> Pairs:
        pairs, areas, tried = set(), shapely.area(self.shapes), 0
        for start in range(0, len(self.shapes), _AT_ONCE):
            for u, v in self._tree.query(self.shapes[start : start + _AT_ONCE]).T.tolist():
                if (u := u + start) < v and (u, v) not in self.pairs:
                    if (tried := tried + 1) > MOST_EDGES // 4:
                        raise TooLargeError(
                            "Too many regions of this map lie on top of each other."
                        )
                    a, b = self.shapes[u], self.shapes[v]
                    least = _LEAST_OVERLAP * min(areas[u], areas[v])
                    if a.intersects(b) and a.intersection(b).area > least:
                        pairs.add((u, v))
        return pairs


def _identical(ends: np.ndarray, owners: np.ndarray, faces: np.ndarray) -> tuple[Pairs, np.ndarray]:
    """Find the pairs with a side in common, and mark the sides that are not between two regions.

    Regions that lie on top of each other can have a side in common whose other face is free.
    """
    if not len(ends):
        return set(), np.zeros(0, dtype=np.bool_)
    order = np.lexsort((owners, *ends.T))
    ends = ends[order]
    owners = owners[order]
    starts = np.flatnonzero(np.append(True, (ends[1:] != ends[:-1]).any(axis=1)))
    counts = np.diff(starts, append=len(ends))
    is_shared = owners[starts] != owners[starts + counts - 1]
    twos = starts[is_shared & (counts == 2)]
    pairs = set(zip(owners[twos].tolist(), owners[twos + 1].tolist(), strict=True))
    more = is_shared & (counts > 2)
    for group in {
        tuple(owners[s : s + c].tolist()) for s, c in zip(starts[more], counts[more], strict=True)
    }:
        regions = sorted(set(group))
        check_edge_count(len(regions) * (len(regions) - 1) // 2)
        pairs.update(combinations(regions, 2))
    is_left = np.empty(len(ends), dtype=np.bool_)
    is_between = np.add.reduceat(faces[order].astype(int), starts) % counts > 0
    is_left[order] = ~np.repeat(is_shared & is_between, counts)
    return pairs, is_left


def _overlap(a: np.ndarray, b: np.ndarray) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
    """How far each b runs beside its a, the widest gap along that stretch, and its middle."""
    origin, end, first, last = (s[:, i] + 1j * s[:, i + 1] for s in (a, b) for i in (0, 2))
    way = (end - origin) / abs(end - origin)
    p, q = (first - origin) / way, (last - origin) / way  # along a, and across it
    low, high = (np.clip(z.real, 0, abs(end - origin)) for z in (p, q))
    slope = (q - p).imag / np.where(q.real == p.real, 1, (q - p).real)
    one, other = (p.imag + slope * (t - p.real) for t in (low, high))
    middle = origin + way * ((low + high) / 2 + 1j * (one + other) / 4)
    return (
        abs(high - low),
        np.maximum(abs(one), abs(other)),
        np.column_stack([middle.real, middle.imag]),
    )
