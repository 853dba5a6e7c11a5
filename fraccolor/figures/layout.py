"""Where vertices go. Coordinates are about a pixel each, run downward, and center on the origin."""

import math
from collections.abc import Iterable, Iterator, Mapping

import networkx as nx
import numpy as np
import rustworkx as rx

from fraccolor.figures.names import half_sizes, short_names
from fraccolor.figures.spacing import Points, fitted, ring, spread, sunflower

Point = tuple[float, float]
Positions = Mapping[str, Point]

WIDTH, HEIGHT = 430, 260
MOST_DRAWN_VERTICES = 1200
_MOST_STRESS_VERTICES = 160
_MOST_SPRINGS = 12_000


def initial_positions(graph: nx.Graph) -> dict[str, Point]:
    """The positions stored in the graph, if it has them all, and otherwise a fresh layout."""
    stored = [position for _, position in graph.nodes(data="pos") if position]
    if 0 < len(stored) == len(graph) <= MOST_DRAWN_VERTICES and len(set(stored)) > len(graph) / 2:
        return named(graph, fitted(np.array(stored, dtype=float), _room(len(graph)), stretch=1))
    return tidy_positions(graph)


def tidy_positions(graph: nx.Graph) -> dict[str, Point]:
    """Each component in a share of the room. A dense graph is laid out by its complement."""
    n, room = len(graph), _room(len(graph))
    if not 0 < n <= MOST_DRAWN_VERTICES:
        return {}
    density = nx.density(graph)
    if density > 0.55 and n <= 40:
        return named(graph, fitted(ring(n), room, stretch=1.3))
    if min(density, 1 - density) * math.comb(n, 2) > _MOST_SPRINGS:
        return named(graph, fitted(sunflower(n), room, stretch=2))
    joined = nx.to_numpy_array(graph, weight=None)
    springs = rx.PyGraph.from_adjacency_matrix(1 - joined - np.eye(n) if density > 0.55 else joined)
    parts = sorted(map(sorted, rx.connected_components(springs)), key=lambda part: -len(part))
    gap = min(math.sqrt(room.prod() / n), 60)
    points = np.zeros((n, 2))
    for part, middle, share in _shares(parts, np.zeros(2), room + gap):
        shape = _shape(springs.subgraph(part))
        shape = shape if share[0] >= share[1] else shape[:, ::-1]
        points[part] = middle + fitted(shape, np.maximum(share - gap, 0.4 * share), stretch=1.7)
    halves = half_sizes(list(short_names(graph).values()))
    return named(graph, spread(fitted(points, room, stretch=1.3), halves, room))


def named(names: Iterable[str], points: Points) -> dict[str, Point]:
    return {name: (round(x), round(y)) for name, (x, y) in zip(names, points.tolist(), strict=True)}


def _shape(component: rx.PyGraph) -> Points:
    """With its long side across."""
    n = len(component)
    if n <= 2:
        return np.array([[0, 0], [1, 0.5]])[:n]
    placed = rx.spring_layout(component, seed=1, num_iter=min(max(30_000 // n, 30), 200))
    if n <= _MOST_STRESS_VERTICES:
        placed = rx.kamada_kawai_layout(component, pos=dict(placed))
    points = np.array([placed[v] for v in component.node_indices()])
    if n > _MOST_STRESS_VERTICES:
        # Springs leave a crowded middle. In a disc filled evenly, a radius is the root of its rank.
        radii = np.maximum(np.hypot(*points.T), 1e-9)
        points *= (np.sqrt((radii.argsort().argsort() + 1) / n) / radii)[:, None] ** 0.8
    return points @ np.linalg.eigh(np.cov(points.T)).eigenvectors[:, ::-1]


def _shares(
    parts: list[list[int]], middle: Points, room: Points
) -> Iterator[tuple[list[int], Points, Points]]:
    """Cut the room in two again and again, into areas that match the sizes of the parts."""
    if len(parts) == 1:
        yield parts[0], middle, room
        return
    ends = np.cumsum([len(part) + 1 for part in parts])
    count = int(abs(ends[:-1] - ends[-1] / 2).argmin()) + 1
    side = np.eye(2)[room.argmax()]
    # Beside a large part, a small one must not be pressed into a line.
    least = min(math.sqrt(room.prod() * len(parts[count]) / ends[-1]) / room.max(), 0.5)
    first = min(ends[count - 1] / ends[-1], 1 - least)
    for some, share, way in ((parts[:count], first, -1), (parts[count:], 1 - first, 1)):
        lost = (1 - share) * room * side
        yield from _shares(some, middle + way * lost / 2, room - lost)


def _room(n: int) -> Points:
    """A crowded graph gets more room, and the view zooms out to hold it."""
    return np.array([WIDTH, HEIGHT]) * min(max(math.sqrt(n / 40), 1), 4)
