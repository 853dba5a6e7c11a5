"""What a graph was made from, as shapes to draw. A vertex stands where its shape is."""

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Any

import networkx as nx
import numpy as np

from fraccolor.figures.layout import HEIGHT, WIDTH, Point
from fraccolor.figures.map_layout import laid_out
from fraccolor.figures.projections import middle_of, projected
from fraccolor.figures.spacing import Points, ring
from fraccolor.graphs.backdrops.masts import EARTH_METERS

TITLES = {"map": "Map", "timeline": "Timeline", "masts": "Masts", "sudoku": "Grid"}
_TICKS = 6


@dataclass(frozen=True, eq=False)
class Art:
    kind: str
    anchors: dict[str, Point]
    shapes: dict[str, list[Points]]  # rings around each anchor, filled by the even-odd rule
    texts: Mapping[str, str] | None = None  # in place of the names
    bold: Sequence[str] = ()
    guides: Sequence[tuple[float, ...]] = ()  # lines: x, y, x, y and a width
    notes: Sequence[tuple[float, float, str]] = ()

    @cached_property
    def extent(self) -> list[float]:
        """Left, top, right and bottom."""
        rings = [ring + self.anchors[v] for v, rings in self.shapes.items() for ring in rings]
        points = np.vstack([*rings, *([x, y] for x, y, _ in self.notes)])
        return [*points.min(axis=0).round(1).tolist(), *points.max(axis=0).round(1).tolist()]

    def room(self, name: str) -> Point:
        """About the width and height that a label has in its shape."""
        x, y = max(self.shapes[name], key=_area).T
        box, area = (np.ptp(x), np.ptp(y)), _area(np.column_stack([x, y]))
        share = math.sqrt(area / max(box[0] * box[1], 1e-9))
        return round(box[0] * share, 1), round(box[1] * share, 1)


def backdrop_of(graph: nx.Graph) -> Mapping[str, Any] | None:
    return graph.graph.get("backdrop")


def follows_the_colors(graph: nx.Graph) -> bool:
    return graph.graph["backdrop"]["kind"] in ("timeline", "sudoku")


def art_of(
    graph: nx.Graph,
    colors: Mapping[str, int],
    names: Sequence[str] = (),
    givens: Sequence[str] = (),
) -> Art:
    """``names`` are the colors' own."""
    backdrop, vertices = graph.graph["backdrop"], list(graph)
    if backdrop["kind"] == "map":
        return _fitted("map", vertices, laid_out(backdrop, graph))
    if backdrop["kind"] == "masts":
        return _masts(backdrop, vertices)
    if backdrop["kind"] == "timeline":
        return _timeline(backdrop, vertices, colors, names)
    digits = dict(enumerate(names[: backdrop["size"]]))
    return _sudoku(
        backdrop["size"], {v: digits.get(colors.get(v, -1), "") for v in vertices}, givens
    )


def _area(points: Points) -> float:
    x, y = points.T
    return abs(float(x[:-1] @ y[1:] - y[:-1] @ x[1:])) / 2


def _fitted(kind: str, vertices: list[str], regions: list[list[Points]]) -> Art:
    if len(regions) != len(vertices):
        raise ValueError("the backdrop is not of this graph")
    points = np.vstack([ring for region in regions for ring in region])
    low, high = points.min(axis=0), points.max(axis=0)
    room = np.array([WIDTH, HEIGHT]) * min(max(math.sqrt(len(vertices) / 40), 1), 4)
    scale = np.array([1, -1]) * (room / np.maximum(high - low, 1e-12)).min()
    anchors, shapes = {}, {}
    for name, (anchor, *rings) in zip(vertices, regions, strict=True):
        at = (scale * (anchor[0] - (low + high) / 2)).round(1)
        anchors[name] = tuple(at.tolist())
        shapes[name] = [
            _thinned((scale * (ring - (low + high) / 2)).round(1) - at) for ring in rings
        ]
    return Art(kind, anchors, shapes)


def _thinned(points: Points) -> Points:
    return points[np.append(True, (points[1:] != points[:-1]).any(axis=1))]


def _masts(backdrop: Mapping[str, Any], vertices: list[str]) -> Art:
    """A range is half the distance, so two masts clash where their ranges meet."""
    points, radius = np.array(backdrop["points"], dtype=float), backdrop["within"] / 2
    if backdrop["is_geographic"]:
        middle = middle_of(points)
        points, radius = (
            np.vstack([projected(p[None], middle) for p in points]),
            radius / EARTH_METERS,
        )
    art = _fitted("masts", vertices, [[point[None]] for point in points])
    anchors = np.array(list(art.anchors.values()))
    scale = np.ptp(anchors, axis=0).max() / max(np.ptp(points, axis=0).max(), 1e-12)
    disc = (min(radius * scale, 10 * WIDTH) or 30) * np.vstack([ring(48), ring(48)[:1]])
    return Art("masts", art.anchors, {name: [disc] for name in vertices})


def _rectangle(width: float, height: float) -> list[Points]:
    return [np.array([(-1, -1), (1, -1), (1, 1), (-1, 1), (-1, -1)]) * (width / 2, height / 2)]


def _timeline(
    backdrop: Mapping[str, Any],
    vertices: list[str],
    colors: Mapping[str, int],
    names: Sequence[str],
) -> Art:
    """One row a color. A bar without one has a row of its own, unless they are many."""
    spans = np.array(backdrop["spans"], dtype=float)
    times = np.unique(spans)
    # A long stretch in which nothing starts, runs or ends is drawn short.
    running = np.searchsorted(np.sort(spans[:, 0]), times, "right") > np.searchsorted(
        np.sort(spans[:, 1]), times, "right"
    )
    steps = np.diff(times)
    steps = np.where(running[:-1], steps, np.minimum(steps, np.median(np.diff(spans)) or 1))
    xs = 1.25 * WIDTH * (np.append(0, steps.cumsum()) / (steps.sum() or 1) - 0.5)
    left, right = np.interp(spans, times, xs).T
    rows, first = dict(colors), max(len(names), max(colors.values(), default=-1) + 1)
    ends: list[float] = []
    for v in np.argsort(left, kind="stable").tolist():
        if vertices[v] not in colors:
            free = (i for i, end in enumerate(ends) if end <= left[v] and len(vertices) > 16)
            row = next(free, len(ends))
            ends[row : row + 1], rows[vertices[v]] = [right[v]], first + row
    count = first + len(ends)
    step = min(HEIGHT / count, 44)
    top, bottom = -step * count / 2, step * count / 2
    ys = [top + step * (row + 0.5) for row in range(count)]
    notes = [
        (xs[0] - 22, ys[row], names[row][:6] if row < len(names) else str(row + 1))
        for row in range(first)
    ]
    guides, last = [], -math.inf
    for v in np.argsort(left, kind="stable").tolist():
        if left[v] - last >= max(WIDTH / _TICKS, 8 * len(backdrop["texts"][v])):
            last = float(left[v])
            notes.append((last, bottom + 12, str(backdrop["texts"][v])[:24]))
            guides.append((last, top, last, bottom + 3, 0.5))
    places = list(zip(vertices, left.tolist(), right.tolist(), strict=True))
    anchors = {v: (round((a + b) / 2, 1), round(ys[rows[v]], 1)) for v, a, b in places}
    shapes = {v: _rectangle(max(b - a - 1, 1), 0.82 * step) for v, a, b in places}
    return Art("timeline", anchors, shapes, guides=guides, notes=notes)


def _sudoku(size: int, digits: dict[str, str], givens: Sequence[str]) -> Art:
    side, half = 1.2 * HEIGHT / size, 0.6 * HEIGHT
    at = [round(side * (i + 0.5) - half, 1) for i in range(size)]
    anchors = dict(zip(digits, ((x, y) for y in at for x in at), strict=True))
    lines = [side * i - half for i in range(0, size + 1, math.isqrt(size))]
    guides = [g for t in lines for g in ((t, -half, t, half, 2.5), (-half, t, half, t, 2.5))]
    return Art(
        "sudoku", anchors, dict.fromkeys(digits, _rectangle(side, side)), digits, givens, guides
    )
