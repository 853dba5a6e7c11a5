"""A backdrop as shapes to draw. A vertex stands where its shape is."""

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property

import numpy as np

from fraccolor.figures.layout import Point
from fraccolor.figures.spacing import Points


@dataclass(frozen=True, eq=False)
class Art:
    kind: str
    anchors: dict[str, Point]
    shapes: dict[str, list[Points]]  # rings around each anchor, filled by the even-odd rule
    texts: Mapping[str, str] | None = None  # in place of the names
    bold: Sequence[str] = ()
    guides: Sequence[tuple[float, ...]] = ()  # lines: x, y, x, y and a width
    notes: Sequence[tuple[float, float, str]] = ()
    # Where a vertex's name is written again, counted from its anchor: on each further meeting.
    echoes: Mapping[str, Sequence[Point]] = field(default_factory=dict)

    @cached_property
    def extent(self) -> list[float]:
        """Left, top, right and bottom."""
        rings = [ring + self.anchors[v] for v, rings in self.shapes.items() for ring in rings]
        points = np.vstack([*rings, *([x, y] for x, y, _ in self.notes)])
        return [*points.min(axis=0).round(1).tolist(), *points.max(axis=0).round(1).tolist()]

    def room(self, name: str) -> Point:
        """About the width and height that a label has in its shape."""
        pick = min if name in self.echoes else max
        x, y = pick(self.shapes[name], key=_area).T
        box, area = (np.ptp(x), np.ptp(y)), _area(np.column_stack([x, y]))
        share = math.sqrt(area / max(box[0] * box[1], 1e-9))
        return round(box[0] * share, 1), round(box[1] * share, 1)


def rectangle(width: float, height: float) -> Points:
    """Make a closed ring around the origin."""
    return np.array([(-1, -1), (1, -1), (1, 1), (-1, 1), (-1, -1)]) * (width / 2, height / 2)


def _area(points: Points) -> float:
    x, y = points.T
    return abs(float(x[:-1] @ y[1:] - y[:-1] @ x[1:])) / 2
