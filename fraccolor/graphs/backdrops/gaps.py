"""Regions that were drawn apart: borders with a hairline between them, and gaps such as streets.

A *crossing* is a line from one outline straight across to the other, with no third region near its
middle. The *gap* of two regions is their shortest crossing. Regions that meet at a corner have
none there: either their outlines turn away from each other, or other regions meet there too.
"""

from typing import Any

import numpy as np
import shapely

from fraccolor.graphs.backdrops.borders import Borders, Pairs
from fraccolor.graphs.backdrops.coordinates import System
from fraccolor.graphs.backdrops.outlines import Outlines, Pair

# A region's size is the root of its area. These are shares of the smaller region's size.
_HAIRLINE = 0.001
_LEAST_RUN = 0.02
_STEP = 0.01  # between the crossings that are tried
_CORNER = 0.005  # a crossing this near a third region is at a corner, however short it is
_WIDE_HAIRLINE = 0.005
_MAX_STREET = 0.25
# In meters, for regions of any size.
_SURVEY_ERROR = 0.5
_SURVEY_RUN = 100
_MAX_STREET_METERS = 50
# In units of a crossing's length.
_STRAIGHT = 0.97  # the least way back from its far end: the outlines differ by 14 degrees at most
_CLEARANCE = 0.75  # the other two corners of a crossroads are 0.5 from the middle
_STREET_LENGTH = 4

_MAX_PAIRS_PER_REGION = 10
_MAX_FURTHER_PAIRS = 20_000
_MAX_STEPS = 4000  # along one region
_MAX_HALVINGS = 10
_FIRST_TRIED = 8
_RUN_SAMPLES = (np.arange(24) + 0.5) / 24


class Gaps:
    """Of the pairs that `Borders` leaves apart, those that are neighbors or that nearly touch."""

    def __init__(self, borders: Borders, anchors: list[list[float]], system: System) -> None:
        self._outlines = Outlines(borders, borders.free_sides, anchors, system)
        self._is_in_meters = system.is_in_meters
        self._steps: tuple[int, np.ndarray, float] | None = None
        self.hairlines: Pairs = set()
        # The gaps of the pairs that run along each other, so near that they may be neighbors.
        self.narrow: dict[tuple[int, int], float] = {}
        self.usual_size = float(f"{np.median(self._outlines.sizes):.2g}")
        self.reach = self._affordable_reach()
        radii = self._radii(self.reach)
        pairs = self._outlines.pairs(
            radii, _MAX_PAIRS_PER_REGION * len(anchors) + _MAX_FURTHER_PAIRS
        )
        self.is_too_crowded = pairs is None  # to look at every pair
        for pair in pairs or ():
            self._measure(pair, radii[pair.small])
        for ends in self.hairlines:
            self.narrow.pop(ends, None)

    def _affordable_reach(self) -> float:
        """Choose how far to look: the width of a broad street, or less if the map is crowded."""
        sizes = self._outlines.sizes
        reach = max(0.1 * self.usual_size, self._widest_street(self.usual_size))
        for _ in range(_MAX_HALVINGS):
            if self._outlines.pairs(self._radii(reach), 8 * len(sizes) + 1000) is not None:
                break
            reach /= 2
        return float(f"{reach:.1g}")

    def _radii(self, reach: float) -> np.ndarray:
        """Say how far to look around each region, with room for a scale that varies across it."""
        least = _SURVEY_ERROR if self._is_in_meters else 0
        return np.maximum(_HAIRLINE * self._outlines.sizes, max(1.5 * reach, least))

    def _widest_street(self, size: float) -> float:
        if not self._is_in_meters:
            return _MAX_STREET * size
        return max(min(_MAX_STREET * size, _MAX_STREET_METERS), _WIDE_HAIRLINE * size)

    def _measure(self, pair: Pair, radius: float) -> None:
        parts = self._outlines.near_parts(pair, radius)
        if parts is None:
            return
        small, large = parts
        shapely.prepare(large)
        nearest = shapely.get_coordinates(shapely.shortest_line(large, small))[::-1]
        distance = float(np.hypot(*(nearest[1] - nearest[0])))
        if distance > radius:
            return
        size = self._outlines.sizes[pair.small]
        rules = [(_HAIRLINE * size, _LEAST_RUN * size)]
        if self._is_in_meters:
            rules.append((_SURVEY_ERROR, _SURVEY_RUN))
        if any(distance <= width and self._run_together(pair, width, run) for width, run in rules):
            self.hairlines.add(pair.ends)
            return
        # Outlines that all but touch at one point meet at a corner.
        also_tried = nearest[:1] if distance > _HAIRLINE * size else nearest[:0]
        if width := self._narrow_gap(pair, parts, radius, also_tried):
            self.narrow[pair.ends] = min(width, self.narrow.get(pair.ends, width))

    def _run_together(self, pair: Pair, width: float, least_run: float) -> bool:
        """Say whether the outlines run within this width for so long, with no region between."""
        parts = self._outlines.near_parts(pair, width)
        if parts is None:
            return False
        small, large = shapely.simplify(
            shapely.line_merge(parts), width / 50, preserve_topology=False
        )
        shore = shapely.intersection(large, shapely.buffer(small, width, quad_segs=2))
        if shore.length <= least_run:
            return False
        lines = [part for part in shapely.get_parts(shore) if part.length]
        starts = shapely.line_interpolate_point(
            shapely.multilinestrings(lines), _RUN_SAMPLES, normalized=True
        )
        middles = shapely.get_coordinates(shapely.centroid(shapely.shortest_line(small, starts)))
        return shore.length * self._outlines.are_clear(pair, middles, None).mean() > least_run

    def _narrow_gap(
        self, pair: Pair, parts: tuple[Any, Any], radius: float, also_tried: np.ndarray
    ) -> float | None:
        """Find the shortest crossing, if it is of a street or a strait of some length."""
        small, large = parts
        size = self._outlines.sizes[pair.small]
        starts, step = self._steps_along(pair.small)
        box = shapely.bounds(large).reshape(2, 2)
        is_near = ((starts >= box[0] - radius) & (starts <= box[1] + radius)).all(axis=1)
        starts = np.vstack([also_tried, starts[is_near]])
        ends = _nearest_points(large, starts)
        widths = self._outlines.true_lengths(pair, starts, ends)
        tried = np.flatnonzero((widths > 0) & (widths <= self.reach * (1 + 1e-6)))
        shapely.prepare(small)
        way_back = np.hypot(*(_nearest_points(small, ends[tried]) - ends[tried]).T)
        lengths = np.hypot(*(ends - starts).T)
        tried = tried[way_back >= _STRAIGHT * lengths[tried]]
        tried = tried[np.argsort(widths[tried], kind="stable")]
        for some in np.split(tried, [_FIRST_TRIED]):
            if not len(some):
                break
            radii = np.maximum(_CLEARANCE * lengths[some], _CORNER * size)
            clear = some[self._outlines.are_clear(pair, (starts[some] + ends[some]) / 2, radii)]
            if len(clear):
                width = float(f"{widths[clear[0]]:.6g}")
                widest = min(self._widest_street(size), self.reach)
                run = step * (widths[tried] <= widest).sum()
                is_long = run > max(_STREET_LENGTH * width, _LEAST_RUN * size)
                return width if width <= widest and is_long else None
        return None

    def _steps_along(self, v: int) -> tuple[np.ndarray, float]:
        """Give evenly spaced points on a region's free sides, and their spacing."""
        if self._steps is None or self._steps[0] != v:
            sides = self._outlines.sides(v)
            ways = sides[:, 1] - sides[:, 0]
            lengths = np.hypot(*ways.T)
            passed = np.cumsum(lengths)
            step = max(_STEP * self._outlines.sizes[v], passed[-1] / _MAX_STEPS)
            places = np.arange(step / 2, passed[-1], step)
            side = np.minimum(np.searchsorted(passed, places), len(sides) - 1)
            left = (passed[side] - places) / lengths[side]
            self._steps = v, sides[side, 1] - left[:, None] * ways[side], step
        return self._steps[1:]


def _nearest_points(lines: Any, points: np.ndarray) -> np.ndarray:
    """Find on the lines the nearest point to each of these."""
    return shapely.get_coordinates(shapely.shortest_line(lines, shapely.points(points)))[::2]
