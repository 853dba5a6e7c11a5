"""Points that are joined when they are within a distance."""

from collections.abc import Iterator, Mapping
from typing import Any

import numpy as np

from fraccolor.graphs.limits import check_edge_count

EARTH_METERS = 6_371_008.8  # its mean radius
_NOISE = 1e-9


def pairs_within(backdrop: Mapping[str, Any]) -> list[tuple[int, int]]:
    reach = backdrop["within"] * (1 + _NOISE)
    check_edge_count(sum(int((row <= reach).sum()) for row in _distances(backdrop)))
    rows = enumerate(_distances(backdrop))
    return [(u, v) for v, row in rows for u in np.flatnonzero(row <= reach).tolist()]


def usual_distance(backdrop: Mapping[str, Any]) -> float:
    """A round one, at which a point has some four neighbors."""
    points = backdrop["points"][:1500]
    distances = np.sort(np.concatenate(list(_distances({**backdrop, "points": points}))))
    rank = min(2 * len(points) ** 2 // len(backdrop["points"]), len(distances) // 3)
    return float(f"{distances[rank]:.2g}") or 1.0 if len(distances) else 1.0


def _distances(backdrop: Mapping[str, Any]) -> Iterator[np.ndarray]:
    """From each point to those before it. On the earth, in meters along a great circle."""
    x, y = np.array(backdrop["points"], dtype=float).reshape(-1, 2).T
    if backdrop["is_geographic"]:
        x, y = np.radians(x), np.radians(y)
    for v in range(len(x)):
        dx, dy = x[:v] - x[v], y[:v] - y[v]
        if backdrop["is_geographic"]:
            half = np.sin(dy / 2) ** 2 + np.cos(y[:v]) * np.cos(y[v]) * np.sin(dx / 2) ** 2
            yield 2 * EARTH_METERS * np.arcsin(np.sqrt(np.minimum(half, 1)))
        else:
            yield np.hypot(dx, dy)
