"""Points that keep out of each other's way. Each has half a width and half a height."""

import math

import numpy as np
from numpy.typing import NDArray

Points = NDArray[np.float64]


def ring(n: int) -> Points:
    angles = 2 * np.pi * np.arange(n) / n
    return np.column_stack([np.sin(angles), -np.cos(angles)])


def sunflower(n: int) -> Points:
    steps = np.arange(n) + 0.5
    return np.sqrt(steps)[:, None] * np.column_stack([np.cos(2.4 * steps), np.sin(2.4 * steps)])


def fitted(points: Points, room: Points, stretch: float) -> Points:
    """Centered, and scaled to the room. One axis may be stretched this much more than the other."""
    scale = np.maximum(room, 1e-3) / np.maximum(np.ptp(points, axis=0), 1e-9)
    middle = (points.min(axis=0) + points.max(axis=0)) / 2
    return (points - middle) * np.minimum(scale, stretch * scale.min())


def spread(points: Points, halves: Points, room: Points) -> Points:
    """Thin the crowds out, within the room. Where the names cannot all fit, each gets a share."""
    halves = halves + 0.8 * halves[:, 1:]
    halves = halves * min(1, math.sqrt(0.72 * room.prod() / (4 * halves.prod(axis=1).sum())))
    for _ in range(min(int(4e6 / len(points) ** 2), 120)):
        points = np.clip(points + 0.4 * _pushes(points, halves), -room / 2, room / 2)
    return points


def separated(points: Points, halves: Points) -> Points:
    """No two overlap. They are nudged where that is enough, and otherwise the picture grows."""
    if not _overlap(points, halves):
        return points
    points = points + 0.01 * sunflower(len(points))  # two on one spot could not part
    while _overlap(points, halves):
        for _ in range(4):
            points = points + 0.5 * _pushes(points, 1.15 * halves)
        points = 1.015 * points
    return points


def _apart(points: Points, halves: Points) -> tuple[Points, Points]:
    """For each pair and axis: the distance, in units of the distance at which they touch."""
    across, down = (
        (points[:, None, axis] - points[:, axis]) / (halves[:, None, axis] + halves[:, axis])
        for axis in (0, 1)
    )
    return across, down


def _overlap(points: Points, halves: Points) -> bool:
    across, down = _apart(points, halves)
    return int(np.count_nonzero((abs(across) < 1) & (abs(down) < 1))) > len(points)


def _pushes(points: Points, halves: Points) -> Points:
    across, down = _apart(points, halves)
    # The fourth powers make a box with round corners, on which points slide past each other.
    distance = np.maximum(np.sqrt(np.hypot(across * across, down * down)), 1e-6)
    force = np.maximum(1 - distance, 0) / distance
    return 2 * halves * np.column_stack([(across * force).sum(axis=1), (down * force).sum(axis=1)])
