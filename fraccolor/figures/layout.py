"""Where vertices go. Coordinates are about a pixel each, run downward, and center on the origin."""

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass

import networkx as nx
import numpy as np
from numpy.typing import NDArray

Point = tuple[float, float]
Positions = Mapping[str, Point]

WIDTH, HEIGHT = 430, 260
MOST_DRAWN_VERTICES = 1200
_MOST_SPRING_VERTICES = 400
_LONGEST_LABEL = 14
_PADDING = 9


@dataclass(frozen=True)
class VertexSize:
    """One size for all vertices of a graph: a disc, or a pill where names are long."""

    radius: float
    half_width: float
    font: float  # 0 where there is no room for names

    @staticmethod
    def of(graph: nx.Graph) -> "VertexSize":
        n = len(graph)
        if n > 200:
            return VertexSize(6, 6, 0)
        radius, font = (15, 14) if n <= 20 else (12, 12) if n <= 50 else (10.5, 11)
        longest = max((len(shortened(name)) for name in graph), default=1)
        if longest <= 3:
            return VertexSize(radius, radius, font)
        font = font if n <= 50 else 8
        return VertexSize(0.85 * font, 0.27 * font * longest + 5, font)


@dataclass(frozen=True)
class Box:
    """The frame around one color class."""

    color: int
    x: float
    y: float
    width: float
    height: float


def shortened(name: str) -> str:
    name = " ".join(name.split())
    return name if len(name) <= _LONGEST_LABEL else name[: _LONGEST_LABEL - 1] + "…"


def initial_positions(graph: nx.Graph) -> dict[str, Point]:
    """The positions stored in the graph, if it has them all, and otherwise a fresh layout."""
    stored = [position for _, position in graph.nodes(data="pos") if position]
    if 0 < len(stored) == len(graph) <= MOST_DRAWN_VERTICES and len(set(stored)) > len(graph) / 2:
        return _named(graph, _fitted(np.array(stored, dtype=float), len(graph), stretch=1))
    return tidy_positions(graph)


def tidy_positions(graph: nx.Graph) -> dict[str, Point]:
    n, dense = len(graph), nx.density(graph) > 0.55
    if not 0 < n <= MOST_DRAWN_VERTICES:
        return {}
    if dense and n <= 40:
        return _named(graph, _fitted(_ring(n), n, stretch=1.3))
    if n > _MOST_SPRING_VERTICES:
        return _named(graph, _fitted(_sunflower(n), n, stretch=2))
    springs = nx.Graph(nx.complement(graph) if dense else graph)
    # A weak pull to one center keeps loose parts from flying off and squeezing the rest.
    springs.add_weighted_edges_from(((), v, 0.15) for v in graph)
    placed = nx.spring_layout(springs, seed=1, iterations=200 if n <= 60 else 50)
    points = _fitted(np.array([placed[v] for v in graph]), n, stretch=1.6)
    return _named(graph, _spread(points, VertexSize.of(graph), _room(n)))


def grouped(classes: Sequence[Sequence[str]], size: VertexSize) -> tuple[Positions, list[Box]]:
    """Each class in a frame of its own, and the frames in centered rows."""
    half = np.array([size.half_width, size.radius])
    roomy = 2.1 if sum(map(len, classes)) <= 30 else 1.3
    step = np.array([half[0] + (roomy - 1) * half[1], roomy * half[1]])
    shapes = [_cluster(len(members)) * step for members in classes]
    sizes = [np.ptp(shape, axis=0) + 2 * half + _PADDING * 1.4 for shape in shapes]
    rows = min(
        (_rows(sizes, count) for count in range(1, math.isqrt(2 * len(classes)) + 2)),
        key=lambda rows: max(np.array(_extent(sizes, rows)) / (WIDTH, HEIGHT)),
    )
    positions: dict[str, Point] = {}
    boxes = []
    top = -_extent(sizes, rows)[1] / 2
    for row in rows:
        row_width, row_height = _extent(sizes, [row])
        left = -row_width / 2
        for color in row:
            (width, height), shape = sizes[color], shapes[color]
            center = np.array([left + (width + _PADDING) / 2, top + row_height / 2])
            middle = (shape.min(axis=0) + shape.max(axis=0)) / 2
            positions |= _named(classes[color], shape - middle + center)
            boxes.append(Box(color, *(round(float(v), 1) for v in (*center, width, height))))
            left += width + _PADDING
        top += row_height
    return positions, boxes


def _rows(sizes: list[NDArray[np.float64]], count: int) -> list[list[int]]:
    """Deal the frames, in order, into rows of about equal width."""
    ends = np.cumsum([size[0] + _PADDING for size in sizes])
    rows: list[list[int]] = [[] for _ in range(count)]
    for color, (end, size) in enumerate(zip(ends, sizes, strict=True)):
        rows[int((end - size[0] / 2) * count / ends[-1])].append(color)
    return [row for row in rows if row]


def _extent(sizes: list[NDArray[np.float64]], rows: list[list[int]]) -> Point:
    width = max(sum(sizes[color][0] + _PADDING for color in row) for row in rows)
    return width, sum(max(sizes[color][1] for color in row) + _PADDING for row in rows)


def _cluster(k: int) -> NDArray[np.float64]:
    """k points, two units apart."""
    if k == 1:
        return np.zeros((1, 2))
    return _ring(k) / math.sin(math.pi / k) if k <= 12 else 1.2 * _sunflower(k)


def _ring(n: int) -> NDArray[np.float64]:
    angles = 2 * np.pi * np.arange(n) / n
    return np.column_stack([np.sin(angles), -np.cos(angles)])


def _sunflower(n: int) -> NDArray[np.float64]:
    steps = np.arange(n) + 0.5
    return np.sqrt(steps)[:, None] * np.column_stack([np.cos(2.4 * steps), np.sin(2.4 * steps)])


def _room(n: int) -> NDArray[np.float64]:
    """A crowded graph gets more room, and the view zooms out to hold it."""
    return np.array([WIDTH, HEIGHT]) * min(max(math.sqrt(n / 80), 1), 1.6)


def _fitted(points: NDArray[np.float64], n: int, stretch: float) -> NDArray[np.float64]:
    """Scaled to the room. One axis may be stretched by this much more than the other."""
    scale = _room(n) / np.maximum(np.ptp(points, axis=0), 1e-9)
    middle = (points.min(axis=0) + points.max(axis=0)) / 2
    return (points - middle) * np.minimum(scale, stretch * scale.min())


def _spread(
    points: NDArray[np.float64], size: VertexSize, room: NDArray[np.float64]
) -> NDArray[np.float64]:
    """Push overlapping vertices apart."""
    reach = np.array([size.half_width, size.radius]) * 2 + 0.8 * size.radius
    for _ in range(40 if len(points) <= 200 else 8):
        apart = (points[:, None] - points[None]) / reach
        distance = np.maximum(np.hypot(apart[..., 0], apart[..., 1]), 1e-3)
        push = (apart * (np.maximum(1 - distance, 0) / distance)[..., None]).sum(axis=1)
        points = np.clip(points + 0.45 * push * reach, -room / 2, room / 2)
    return points


def _named(names: Sequence[str] | nx.Graph, points: NDArray[np.float64]) -> dict[str, Point]:
    return {name: (round(x), round(y)) for name, (x, y) in zip(names, points.tolist(), strict=True)}
