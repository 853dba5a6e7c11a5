"""From the features of a map to a graph with that map as its backdrop."""

import json
import re
from collections.abc import Mapping, Sequence
from typing import Any, NamedTuple

import numpy as np

from fraccolor.errors import InputError
from fraccolor.graphs.draft import Draft, quoted, some_of
from fraccolor.graphs.limits import check_vertex_count

_NAMES = re.compile(r"name|^nom|^naam|^navn|^namn|^gen$|admin$|label|title|_nm$|nm$", re.I)


class Feature(NamedTuple):
    id: Any
    properties: dict[str, Any]
    polygons: list[list[np.ndarray]]  # none for a point or a line


def ring_of(points: Any) -> np.ndarray:
    """Closed, and without heights."""
    ring = (
        points if isinstance(points, np.ndarray) else np.array([p[:2] for p in points], dtype=float)
    )
    if ring.shape[1:] != (2,) or not (abs(ring) < 1e15).all():
        raise ValueError("not a ring")
    return ring if len(ring) > 1 and (ring[0] == ring[-1]).all() else np.vstack([ring, ring[:1]])


def polygons_of(geometry: Any, key: str, ring: Any) -> list[list[np.ndarray]]:
    """``ring`` makes one from each list under ``key``."""
    kind = geometry and geometry.get("type")
    if kind == "GeometryCollection":
        return [p for part in geometry["geometries"] for p in polygons_of(part, key, ring)]
    listed = (
        [geometry[key]] if kind == "Polygon" else geometry[key] if kind == "MultiPolygon" else []
    )
    return [rings for polygon in listed if (rings := [ring(r) for r in polygon if r])]


def draft_of(features: Sequence[Feature], column: str | int | None, crs: Any = None) -> Draft:
    from fraccolor.graphs.backdrops.borders import Borders  # shapely is slow to import

    draft, kept = Draft(), [feature for feature in features if feature.polygons]
    check_vertex_count(len(kept))
    if not kept:
        raise InputError(
            "The map has no regions: it holds no polygon, only points, lines or nothing."
        )
    if dropped := len(features) - len(kept):
        draft.notices.append(
            f"Features that are points, lines or empty were dropped ({dropped:,})."
        )
    _name(kept, column, draft)
    regions = [feature.polygons for feature in kept]
    points = np.vstack([rings[0] for region in regions for rings in region])
    is_geographic = bool((abs(points) <= (360, 90.001)).all() and (points % 1).any())
    is_geographic |= bool((abs(points) <= (180, 90)).all() and abs(points[:, 0]).max() > 150)
    borders = Borders(regions, is_geographic)
    draft.simple_edges(sorted(borders.pairs | borders.overlaps))
    if borders.overlaps:
        draft.notices.append(f"Regions that overlap were joined ({len(borders.overlaps):,} pairs).")
    draft.facts["backdrop"] = {
        "kind": "map",
        "regions": [[[ring.tolist() for ring in rings] for rings in region] for region in regions],
        "anchors": borders.anchors(regions),
        "ids": [feature.id for feature in kept],
        "properties": [feature.properties for feature in kept],
        "is_geographic": is_geographic,
        "crs": crs,
    }
    return draft


def _name(features: Sequence[Feature], column: str | int | None, draft: Draft) -> None:
    """A region's key is its id where those differ, and tells repeated names apart."""
    keys = list(dict.fromkeys(key for feature in features for key in feature.properties))
    values = {key: [_text(feature.properties.get(key)) for feature in features] for key in keys}
    ids = [_text(feature.id) or str(i) for i, feature in enumerate(features, 1)]
    ids = ids if len(set(ids)) == len(ids) else [str(i + 1) for i in range(len(ids))]
    values.setdefault("id", ids)

    def merit(key: str) -> tuple[float, ...]:
        words = [value for value in values[key] if re.search(r"[^\W\d]", value)]
        is_fit = len(set(words)) > 0.4 * len(features)
        is_a_name = (key.lower() == "name") + bool(_NAMES.search(key))
        return is_fit, is_fit * is_a_name, len(set(values[key]) - {""}), -list(values).index(key)

    draft.headings = list(values)
    matches = [key for key in values if key.casefold() == str(column).casefold()]
    if column is not None and not matches:
        raise InputError(
            f"The regions have no property {quoted(str(column))}. They have {some_of(keys)}."
        )
    chosen = (
        max(values, key=merit) if column is None else column if column in values else matches[0]
    )
    draft.columns = (chosen,)
    for key, name in zip(ids, values[str(chosen)], strict=True):
        draft.label(draft.vertex(key), name)


def _text(value: Any) -> str:
    return "" if value is None or isinstance(value, dict | list) else str(value).strip()


def colored(backdrop: Mapping[str, Any], added: Sequence[Mapping[str, Any]]) -> str:
    """GeoJSON with these properties added to each region's own, and none of those lost."""
    taken = {key for properties in backdrop["properties"] for key in properties}
    features = []
    for id, own, region, more in zip(
        *(backdrop[key] for key in ("ids", "properties", "regions")), added, strict=True
    ):
        features.append({
            "type": "Feature",
            **({} if id is None else {"id": id}),
            "properties": own | {"fraccolor_" * (k in taken) + k: v for k, v in more.items()},
            "geometry": {"type": "MultiPolygon", "coordinates": region},
        })  # fmt: skip
    crs = {"crs": backdrop["crs"]} if backdrop["crs"] else {}
    return json.dumps({"type": "FeatureCollection", **crs, "features": features})
