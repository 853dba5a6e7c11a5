"""Regions as shapely's shapes, and what is asked of whole shapes."""

from collections.abc import Sequence
from typing import Any

import numpy as np
import shapely

from fraccolor.errors import InputError, TooLargeError
from fraccolor.graphs.backdrops.features import Region
from fraccolor.graphs.backdrops.rings import unwrapped

# A merged layer is often simplified on its own, so it fits only up to this share of a region.
_MERGE_SLACK = 0.05
_MAX_NESTINGS = 20_000_000
_TRIED_CORNERS = 9


def shapes_of(regions: Sequence[Region], is_geographic: bool) -> np.ndarray:
    """Make one valid shape of each region."""
    try:
        return np.array([_shape(region, is_geographic) for region in regions], dtype=object)
    except shapely.errors.GEOSException as error:
        raise InputError("A region of the map is damaged: its rings make no shape.") from error


def anchors_of(shapes: np.ndarray, regions: Sequence[Region]) -> list[list[float]]:
    """Find for each region a point well inside its largest part."""
    parts, owners = shapely.get_parts(shapes, return_index=True)
    areas = shapely.area(parts)
    order = np.lexsort((-areas, owners))
    order = order[areas[order] > 0]
    placed, first = np.unique(owners[order], return_index=True)
    largest = parts[order[first]]
    points = shapely.centroid(largest)
    is_outside = ~shapely.contains_xy(largest, shapely.get_coordinates(points))
    points[is_outside] = shapely.point_on_surface(largest[is_outside])
    anchors = np.array([region[0][0][0] for region in regions])
    anchors[placed] = shapely.get_coordinates(points)
    return anchors.tolist()


def only_merges(coarse: np.ndarray, fine: np.ndarray, anchors: list[list[float]]) -> bool:
    """Say whether the coarse shapes are unions of the fine ones, as states are of counties."""
    whole, member = shapely.STRtree(shapely.points(anchors)).query(coarse, "intersects")
    areas = shapely.area(coarse)
    filled = np.bincount(whole, shapely.area(fine[member]), len(coarse))
    if (abs(filled - areas) > _MERGE_SLACK * areas).any():
        return False
    # An anchor shows only where a region's middle is, so its far ends are tried too.
    outer = shapely.bounds(coarse)[whole]
    inner = shapely.bounds(fine[member])
    beyond = np.maximum(outer[:, :2] - inner[:, :2], inner[:, 2:] - outer[:, 2:])
    sticks_out = (beyond > _MERGE_SLACK * (outer[:, 2:] - outer[:, :2])).any(axis=1)
    return bool(sticks_out.sum() <= len(member) // 100)


def nested(rings: list[np.ndarray]) -> Region:
    """Sort loose rings into outlines and their holes, by which lies in which.

    A shapefile should tell them apart by their direction, but many writers get that wrong.
    """
    if len(rings) < 2:
        return [[ring] for ring in rings]
    filled = np.array([shapely.Polygon(ring if len(ring) > 3 else None) for ring in rings])
    shapely.prepare(filled)
    tree = shapely.STRtree(filled)
    areas = shapely.area(filled)
    polygons: dict[int, list[np.ndarray]] = {}
    tried = 0
    for i in np.argsort(-areas, kind="stable").tolist():
        around = tree.query(shapely.Point(rings[i][0]))
        tried += len(around)
        if tried > _MAX_NESTINGS:
            raise TooLargeError("Too many rings of one region lie inside each other.")
        around = around[areas[around] > areas[i]]
        corners = rings[i][:: len(rings[i]) // _TRIED_CORNERS + 1]
        smallest_first = around[np.argsort(areas[around])].tolist()
        parent = next((j for j in smallest_first if _holds(filled[j], corners)), None)
        if parent in polygons:
            polygons[parent].append(rings[i])
        else:
            polygons[i] = [rings[i]]
    return [polygons[i] for i in sorted(polygons)]


def _holds(shape: Any, corners: np.ndarray) -> bool:
    """Say whether most corners that are not on the shape's outline are inside it."""
    inside = shapely.contains_xy(shape, corners).sum()
    outside = (~shapely.intersects_xy(shape, corners)).sum()
    return bool(inside > outside)


def _shape(region: Region, is_geographic: bool) -> Any:
    parts = []
    for rings in region:
        rings = [unwrapped(ring) if is_geographic else ring for ring in rings]
        if len(rings[0]) > 3:
            part = shapely.Polygon(rings[0], [ring for ring in rings[1:] if len(ring) > 3])
            parts += [part] if part.is_valid else list(shapely.get_parts(part.buffer(0)))
    if len(parts) == 1:
        return parts[0]
    whole = shapely.MultiPolygon(parts)
    return whole if whole.is_valid else shapely.union_all(parts)
