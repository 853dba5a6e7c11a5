"""A scene as a file shows it. A file cannot thin its names out, so its vertices make room."""

from dataclasses import dataclass

import numpy as np

from fraccolor.figures.layout import Point, named
from fraccolor.figures.names import half_sizes
from fraccolor.figures.scene import Scene
from fraccolor.figures.spacing import separated

BADGE_RADIUS = 7
_MOST_NAMED_VERTICES = 250
_DOT = 5


@dataclass(frozen=True)
class Vertex:
    at: Point
    label: str  # empty for a dot
    half_width: float
    half_height: float
    color: int | None
    badge: Point | None  # where its class number goes


def printed(scene: Scene) -> dict[str, Vertex]:
    labels, positions = scene.labels, scene.positions
    if not labels:
        return {}
    halves = half_sizes(list(labels.values()))
    numbered = bool(scene.colors) and not scene.boxes
    if len(labels) > _MOST_NAMED_VERTICES and not scene.boxes:
        labels, halves, numbered = dict.fromkeys(labels, ""), np.full_like(halves, _DOT), False
    elif not scene.boxes:
        points = np.array(list(positions.values()), dtype=float)
        positions = named(labels, separated(points, halves + (4 if numbered else 1)))
    vertices = {}
    for (name, (x, y)), (across, down) in zip(positions.items(), halves.tolist(), strict=True):
        color = scene.colors.get(name)
        badge = (x + across - 1, y - down) if numbered and color is not None else None
        vertices[name] = Vertex((x, y), labels[name], across, down, color, badge)
    return vertices
