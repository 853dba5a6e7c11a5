"""Sides of regions, measured on the ground, one pair of regions at a time."""

from dataclasses import dataclass
from typing import Any

import numpy as np
import shapely

from fraccolor.graphs.backdrops.borders import Borders, Sides
from fraccolor.graphs.backdrops.coordinates import System

_AT_ONCE = 200
_LEAST_SIDE = 1e-100  # The square of a much shorter one is zero.
_CIRCLE = np.array([(np.cos(turn), np.sin(turn)) for turn in np.linspace(0, 2 * np.pi, 17)[:-1]])


@dataclass(frozen=True)
class Pair:
    """Two regions that may be near each other."""

    small: int
    large: int
    shift: float  # of the larger one's longitudes, which brings it over the 180th meridian

    @property
    def ends(self) -> tuple[int, int]:
        """The two as an edge."""
        return min(self.small, self.large), max(self.small, self.large)


class Outlines:
    """Lengths are in meters, or where the map's unit is unknown, in that unit.

    A pair is measured in the frame of its smaller region: the map's own numbers, times the length
    of a unit at that region's anchor.
    """

    def __init__(
        self, borders: Borders, sides: Sides, anchors: list[list[float]], system: System
    ) -> None:
        self._system = system
        self._joined = borders.pairs | borders.overlaps
        self._shapes = borders.shapes
        self._tree = shapely.STRtree(borders.shapes)
        self._anchors = np.array(anchors)
        self._scales = system.scales(self._anchors[:, 1])
        self.sizes = np.sqrt(shapely.area(borders.shapes) * self._scales.prod(axis=1))
        ends = sides.ends.reshape(-1, 2, 2)
        has_length = np.ptp(ends, axis=1).max(axis=1) > _LEAST_SIDE
        starts = np.searchsorted(sides.owners[has_length], np.arange(1, len(anchors)))
        self._sides = np.split(ends[has_length], starts)
        has_sides = np.array([len(own) > 0 for own in self._sides])
        self._outlined = np.flatnonzero(has_sides & (self.sizes > 0))
        self._boxes = np.zeros((len(anchors), 2, 2))
        for v in self._outlined:
            self._boxes[v] = [self._sides[v].min(axis=(0, 1)), self._sides[v].max(axis=(0, 1))]
        shapely.prepare(self._shapes)

    def pairs(self, radii: np.ndarray, max_count: int) -> list[Pair] | None:
        """List the pairs that are not joined, and whose boxes are within the smaller's radius.

        Give None if there are more than ``max_count``.
        """
        boxes = self._boxes[self._outlined]
        tree = shapely.STRtree(shapely.box(*boxes.reshape(-1, 4).T))
        margins = (radii[:, None] / self._scales)[self._outlined]
        around = np.hstack([boxes[:, 0] - margins, boxes[:, 1] + margins])
        ranks = np.argsort(np.argsort(self.sizes, kind="stable"))
        found = []
        shifts = (0, 360, -360) if self._system.is_geographic else (0,)
        for shift in shifts:
            shifted = shapely.box(*(around - (shift, 0, shift, 0)).T)
            for start in range(0, len(shifted), _AT_ONCE):
                i, j = tree.query(shifted[start : start + _AT_ONCE])
                ends = np.column_stack([self._outlined[i + start], self._outlined[j]])
                for u, v in ends[ranks[ends[:, 0]] < ranks[ends[:, 1]]].tolist():
                    if (min(u, v), max(u, v)) not in self._joined:
                        found.append(Pair(u, v, shift))
                if len(found) > max_count:
                    return None
        return found

    def sides(self, v: int) -> np.ndarray:
        """Give a region's sides in its own frame, each as its two ends."""
        return self._sides[v] * self._scales[v]

    def near_parts(self, pair: Pair, radius: float) -> tuple[Any, Any] | None:
        """Give as lines the sides of each region near the other, or None if there are none."""
        scale = self._scales[pair.small]
        margin = np.array([-radius / scale, radius / scale])
        shift = np.array([pair.shift, 0])
        large = _meeting(self._sides[pair.large], self._boxes[pair.small] + margin - shift) + shift
        if not len(large):
            return None
        box = np.array([large.min(axis=(0, 1)), large.max(axis=(0, 1))])
        small = _meeting(self._sides[pair.small], box + margin)
        if not len(small):
            return None
        return shapely.multilinestrings(small * scale), shapely.multilinestrings(large * scale)

    def true_lengths(self, pair: Pair, starts: np.ndarray, ends: np.ndarray) -> np.ndarray:
        """Measure lines of a pair's frame, each by the map's scale at its own middle."""
        scale = self._scales[pair.small]
        own_scales = self._system.scales((starts + ends)[:, 1] / 2 / scale[1])
        return np.hypot(*((ends - starts) / scale * own_scales).T)

    def are_clear(self, pair: Pair, middles: np.ndarray, radii: np.ndarray | None) -> np.ndarray:
        """Mark the points that no third region holds, or with radii, that none comes so near.

        A region that lies on top of one of the two, as a city does on its wards, is not counted.
        """
        scale = self._scales[pair.small]
        if radii is None:
            places = shapely.points(middles / scale)
        else:
            places = shapely.polygons((middles[:, None] + radii[:, None, None] * _CIRCLE) / scale)
        place, third = self._tree.query(places)
        candidates = np.unique(third)
        is_third = (candidates != pair.small) & (candidates != pair.large)
        for v in (pair.small, pair.large):
            is_third &= ~shapely.contains_xy(self._shapes[candidates], *self._anchors[v])
        is_clear = np.ones(len(middles), dtype=np.bool_)
        for v in candidates[is_third]:
            tried = place[(third == v) & is_clear[place]]
            is_clear[tried] = ~shapely.intersects(self._shapes[v], places[tried])
            if not is_clear.any():
                break
        return is_clear


def _meeting(sides: np.ndarray, box: np.ndarray) -> np.ndarray:
    """Keep the sides whose own boxes meet this one."""
    is_below = (sides[:, 0] < box[0]) & (sides[:, 1] < box[0])
    is_above = (sides[:, 0] > box[1]) & (sides[:, 1] > box[1])
    return sides[~(is_below | is_above).any(axis=1)]
