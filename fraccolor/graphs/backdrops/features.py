"""What every format of map is read into: layers of features."""

import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass, field
from typing import Any, NamedTuple

import numpy as np

from fraccolor.graphs.backdrops.coordinates import System

Region = list[list[np.ndarray]]  # polygons, each an outline and its holes


class Feature(NamedTuple):
    """A region, a place, or with neither polygons nor points, something that is dropped."""

    id: Any
    properties: dict[str, Any]
    polygons: Region
    points: Sequence[Sequence[float]] = ()


@dataclass
class Contents:
    """What a layer holds."""

    features: list[Feature]
    system: System | None = None  # if the file states one
    notices: list[str] = field(default_factory=list)


@dataclass(frozen=True)
class Layer:
    """A layer whose features are counted, and are read only when they are needed."""

    name: str
    regions: int
    points: int
    read: Callable[[], Contents]


def points_of(listed: Any) -> np.ndarray:
    """Make an array of points without their heights. Raises ValueError if they are no points."""
    if not isinstance(listed, np.ndarray):
        listed = np.array([point[:2] for point in listed], dtype=float)
    if listed.shape[1:] != (2,) or not (abs(listed) < 1e15).all():
        raise ValueError("not points")
    return listed


def ring_of(points: Any) -> np.ndarray:
    """Make a closed ring without heights."""
    ring = points_of(points)
    return ring if len(ring) > 1 and (ring[0] == ring[-1]).all() else np.vstack([ring, ring[:1]])


def polygons_in(geometry: Any, key: str, ring: Callable[[Any], np.ndarray]) -> Region:
    """List a JSON geometry's polygons. ``ring`` makes a ring of each list under ``key``."""
    kind = geometry and geometry.get("type")
    if kind == "GeometryCollection":
        return [p for part in geometry["geometries"] for p in polygons_in(part, key, ring)]
    if kind not in ("Polygon", "MultiPolygon"):
        return []
    listed = [geometry[key]] if kind == "Polygon" else geometry[key]
    return [rings for polygon in listed if (rings := [ring(r) for r in polygon if r])]


def points_in(geometry: Any) -> list[list[float]]:
    """List a JSON geometry's single points.

    A damaged one is given as NaN, so that a stray label among regions does not cost the map.
    """
    kind = geometry and geometry.get("type")
    if kind == "GeometryCollection":
        return [point for part in geometry["geometries"] for point in points_in(part)]
    if kind not in ("Point", "MultiPoint") or not geometry.get("coordinates"):
        return []
    listed = [geometry["coordinates"]] if kind == "Point" else geometry["coordinates"]
    try:
        return points_of(listed).tolist()
    except (TypeError, ValueError, OverflowError):
        return [[math.nan, math.nan]]
