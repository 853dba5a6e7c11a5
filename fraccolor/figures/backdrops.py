"""What a graph was made from, laid out for drawing."""

import math
from collections.abc import Mapping, Sequence
from typing import Any

import networkx as nx
import numpy as np

from fraccolor.figures import timelines
from fraccolor.figures.art import Art, rectangle
from fraccolor.figures.layout import HEIGHT, WIDTH
from fraccolor.figures.map_layout import laid_out
from fraccolor.figures.projections import middle_of, projected
from fraccolor.figures.spacing import Points, ring
from fraccolor.graphs.backdrops.masts import EARTH_METERS

TITLES = {"map": "Map", "timeline": "Timeline", "masts": "Masts", "sudoku": "Grid"}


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
        return timelines.art_of(backdrop, vertices, colors, names)
    digits = dict(enumerate(names[: backdrop["size"]]))
    return _sudoku(
        backdrop["size"], {v: digits.get(colors.get(v, -1), "") for v in vertices}, givens
    )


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


def _sudoku(size: int, digits: dict[str, str], givens: Sequence[str]) -> Art:
    side, half = 1.2 * HEIGHT / size, 0.6 * HEIGHT
    at = [round(side * (i + 0.5) - half, 1) for i in range(size)]
    anchors = dict(zip(digits, ((x, y) for y in at for x in at), strict=True))
    lines = [side * i - half for i in range(0, size + 1, math.isqrt(size))]
    guides = [g for t in lines for g in ((t, -half, t, half, 2.5), (-half, t, half, t, 2.5))]
    return Art(
        "sudoku", anchors, {v: [rectangle(side, side)] for v in digits}, digits, givens, guides
    )
