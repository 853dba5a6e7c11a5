"""A colored map as GeoJSON, with each region's own corners and properties."""

import json
import math
from collections.abc import Mapping, Sequence
from typing import Any

import numpy as np

from fraccolor.graphs.backdrops.features import Region
from fraccolor.graphs.backdrops.rings import jumps_of, signed_area, unwrapped


def write(backdrop: Mapping[str, Any], added: Sequence[Mapping[str, Any]]) -> str:
    """Write the map with these properties added to each region's own, and none of those lost.

    In degrees it follows RFC 7946. Otherwise it is the older GeoJSON, which may have a `crs`.
    """
    taken = {key for properties in backdrop["properties"] for key in properties}
    features = []
    for id, own, region, more in zip(
        backdrop["ids"], backdrop["properties"], backdrop["regions"], added, strict=True
    ):
        feature: dict[str, Any] = {"type": "Feature"}
        if id is not None:
            feature["id"] = id if type(id) in (str, int) or _is_finite(id) else json.dumps(id)
        renamed = {f"fraccolor_{key}" if key in taken else key: more[key] for key in more}
        feature["properties"] = _finite(own | renamed)
        polygons = _polygons(region, backdrop["is_geographic"])
        feature["geometry"] = {"type": "MultiPolygon", "coordinates": polygons}
        features.append(feature)
    collection: dict[str, Any] = {"type": "FeatureCollection"}
    if backdrop["crs"] and not backdrop["is_geographic"]:
        collection["crs"] = backdrop["crs"]
    return json.dumps(collection | {"features": features})


def _polygons(region: list[Any], is_geographic: bool) -> list[Any]:
    if not is_geographic:
        return region
    polygons: Region = []
    for listed in region:
        rings = [np.array(ring, dtype=float) for ring in listed]
        polygons += _cut(rings) if jumps_of(rings[0]).any() else [rings]
    return [[_wound(ring, is_hole=i > 0) for i, ring in enumerate(rings)] for rings in polygons]


def _wound(ring: np.ndarray, is_hole: bool) -> list[list[float]]:
    """Make an outline run counterclockwise and a hole clockwise, with four positions at least."""
    area = signed_area(ring)
    is_backward = area > 0 if is_hole else area < 0
    corners = (ring[::-1] if is_backward else ring).tolist()
    return corners + corners[-1:] * (4 - len(corners))


def _cut(rings: list[np.ndarray]) -> Region:
    """Cut a polygon in two at the 180th meridian, since a strict reader knows no jump there."""
    import shapely  # It is slow to import.

    originals: dict[tuple[float, float], float] = {}
    filled = []
    for ring in rings:
        if len(ring) > 3:
            originals |= {(round(x, 9), y): x for x, y in ring.tolist()}
            whole = shapely.make_valid(shapely.Polygon(unwrapped(ring)))
            pieces = []
            for shift in (-360, 0, 360):
                piece = shapely.intersection(whole, shapely.box(shift - 180, -90, shift + 180, 90))
                for part in shapely.get_parts(shapely.get_parts(piece)):
                    if part.area:
                        pieces.append(shapely.transform(part, lambda p, by=shift: p - (by, 0)))
            filled.append(shapely.union_all(shapely.make_valid(pieces)))
    if not filled:
        return [rings]
    shape = (
        shapely.difference(filled[0], shapely.union_all(filled[1:])) if filled[1:] else filled[0]
    )

    def restored(ring: Any) -> np.ndarray:
        """Undo the rounding that the way past the meridian and back has caused."""
        return np.array([(originals.get((round(x, 9), y), x), y) for x, y in ring.coords])

    parts = [part for part in shapely.get_parts(shape) if part.area]
    return [[restored(ring) for ring in shapely.get_rings(part)] for part in parts] or [rings]


def _is_finite(value: Any) -> bool:
    return isinstance(value, float) and math.isfinite(value)


def _finite(value: Any) -> Any:
    """Replace the numbers that JSON cannot hold by null."""
    if isinstance(value, dict):
        return {key: _finite(each) for key, each in value.items()}
    if isinstance(value, list):
        return [_finite(each) for each in value]
    return None if isinstance(value, float) and not math.isfinite(value) else value
