"""GeoJSON: each feature with a polygon is a region."""

import re

from fraccolor.errors import InputError
from fraccolor.graphs.backdrops import maps
from fraccolor.graphs.choice import Choice
from fraccolor.graphs.draft import Draft
from fraccolor.graphs.limits import check_point_count
from fraccolor.graphs.source import Source, parse_json

_TYPE = re.compile(r'"type"\s*:\s*"(Feature(Collection)?|GeometryCollection|(Multi)?Polygon)"')


def recognizes(source: Source) -> bool:
    is_json = source.head.startswith(("{", "[")) and '"type"' in source.text
    has_shapes = is_json and re.search(r'"(coordinates|features)"\s*:\s*\[', source.text)
    return bool(has_shapes and _TYPE.search(source.text))


def read(source: Source, choice: Choice) -> Draft:
    check_point_count(source.text.count("["))
    data, features = parse_json(source.text, parse_constant=lambda _: None), list[maps.Feature]()
    try:
        data = {"features": data} if isinstance(data, list) else data
        for item in data.get("features", data.get("geometries", [data])):
            geometry = (
                item["geometry"] if item.get("type") == "Feature" else item.get("geometry", item)
            )
            polygons = maps.polygons_of(geometry, "coordinates", maps.ring_of)
            features.append(
                maps.Feature(item.get("id"), dict(item.get("properties") or {}), polygons)
            )
    except (AttributeError, LookupError, TypeError, ValueError, OverflowError) as error:
        raise InputError(
            f"Feature {len(features) + 1} of the GeoJSON is damaged: it needs a geometry, with "
            "rings of points that are pairs of numbers."
        ) from error
    return maps.draft_of(features, choice.column, data.get("crs"))
