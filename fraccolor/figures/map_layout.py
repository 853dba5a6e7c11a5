"""A map's regions on the page. Far territories go to insets below it, as in an atlas."""

from collections.abc import Mapping
from typing import Any

import networkx as nx
import numpy as np

from fraccolor.figures.projections import middle_of, projected
from fraccolor.figures.spacing import Points
from fraccolor.graphs.backdrops.rings import unwrapped

Region = list[Points]  # its anchor, and then its rings
_MOST_INSETS = 8
_MAX_SIDE_DEGREES = 30


def laid_out(backdrop: Mapping[str, Any], graph: nx.Graph) -> list[Region]:
    """With y upward."""
    regions = [
        [
            np.array([anchor], dtype=float),
            *(np.array(ring, dtype=float) for part in parts for ring in part),
        ]
        for anchor, parts in zip(backdrop["anchors"], backdrop["regions"], strict=True)
    ]
    if not backdrop["is_geographic"]:
        return regions
    whole = _projected(
        [[_in_short_sides(unwrapped(ring)) for ring in region] for region in regions]
    )
    number = {name: v for v, name in enumerate(graph)}
    parts = sorted(([number[v] for v in p] for p in nx.connected_components(graph)), key=len)
    main, *far = _clusters(parts[::-1], np.vstack([region[0] for region in whole]))
    low, high = _bounds([whole[v] for v in main])
    is_lost = (high - low).prod() < 0.4 * np.ptp(_bounds(whole), axis=0).prod()
    if not (is_lost and len(main) >= 0.75 * len(regions) and 0 < len(far) <= _MOST_INSETS):
        return whole
    placed = dict(zip(main, _projected([regions[v] for v in main]), strict=True))
    low, high = _bounds(list(placed.values()))
    left, (width, height) = low[0], high - low
    for part in far:
        own = _projected([regions[v] for v in part])
        start, end = _bounds(own)
        size = np.maximum(end - start, 1e-9)
        room = np.array([0.8 * width / max(len(far), 3), 0.24 * height])
        scale = min(max(1, (0.25 * room / size).min()), (room / size).min())
        corner = np.array([left, low[1] - scale * size[1]])
        placed |= {
            v: [corner + scale * (ring - start) for ring in r]
            for v, r in zip(part, own, strict=True)
        }
        left += scale * size[0] + 0.03 * width
    return [placed[v] for v in range(len(regions))]


def _in_short_sides(ring: Points) -> Points:
    """Divide long sides, so that one along a whole parallel is projected as more than its ends."""
    steps = np.ceil(abs(np.diff(ring[:, 0])) / _MAX_SIDE_DEGREES)
    steps[(abs(ring[1:, 1]) >= 90) & (abs(ring[:-1, 1]) >= 90)] = 1
    if not (steps > 1).any():
        return ring
    places = np.append(0, np.clip(steps, 1, 360 // _MAX_SIDE_DEGREES).cumsum())
    return np.column_stack([np.interp(np.arange(places[-1] + 1), places, axis) for axis in ring.T])


def _projected(regions: list[Region]) -> list[Region]:
    middle = middle_of(np.vstack([ring for region in regions for ring in region]))
    return [[projected(ring, middle) for ring in region] for region in regions]


def _bounds(regions: list[Region]) -> Points:
    points = np.vstack([ring for region in regions for ring in region])
    return np.array([points.min(axis=0), points.max(axis=0)])


def _clusters(parts: list[list[int]], anchors: Points) -> list[list[int]]:
    """Each part joins the first cluster that it is near, by the size of the largest part."""
    near, clusters = 0.15 * np.ptp(anchors[parts[0]], axis=0).max(), list[list[int]]()
    for part in parts:
        for cluster in clusters[: _MOST_INSETS + 2]:
            if np.hypot(*(anchors[cluster] - anchors[part[0]]).T).min() < near:
                cluster += part
                break
        else:
            clusters.append(part)
    return clusters
