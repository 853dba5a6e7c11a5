"""GeoJSON: each feature with a polygon is a region. With no polygons, each point is a mast."""

import json
import re
from typing import Any

from fraccolor.errors import InputError
from fraccolor.graphs.backdrops import coordinates, layers
from fraccolor.graphs.backdrops.features import (
    Contents,
    Feature,
    Layer,
    points_in,
    polygons_in,
    ring_of,
)
from fraccolor.graphs.choice import Choice
from fraccolor.graphs.draft import Draft
from fraccolor.graphs.limits import check_point_count
from fraccolor.graphs.source import Source, parse_json

_TYPE = re.compile(r'"type"\s*:\s*"(Feature(Collection)?|GeometryCollection|(Multi)?Polygon)"')
# A line ends one object and the next line starts another, which no single JSON value can hold.
_NEXT_OBJECT = re.compile(r"\}[ \t]*(?=\n\s*\{)")
_RECORD_SEPARATOR = b"\x1e"  # RFC 8142 puts one before each feature


def recognizes(source: Source) -> bool:
    """Say whether the file is JSON with features or polygons."""
    is_json = source.head.startswith(("{", "[")) and '"type"' in source.text
    has_shapes = is_json and re.search(r'"(coordinates|features)"\s*:\s*\[', source.text)
    return bool(has_shapes and _TYPE.search(source.text))


def is_a_sequence(source: Source) -> bool:
    """Say whether the file has the control characters of RFC 8142, and so is no plain text."""
    return source.data.startswith(_RECORD_SEPARATOR + b"{")


def read(source: Source, choice: Choice) -> Draft:
    """Read a collection, a list of features, or one feature a line."""
    text = _without_separators(source).text
    check_point_count(text.count("["))
    if text.lstrip().startswith("{") and _NEXT_OBJECT.search(text) and _starts_a_sequence(text):
        text = "[" + _NEXT_OBJECT.sub("},", text) + "]"
    data = parse_json(text, parse_constant=lambda _: None)
    features: list[Feature] = []
    members = []
    wholes = data if isinstance(data, list) else [data]
    try:
        for whole in wholes:
            members.append(whole.get("crs"))
            is_a_list = whole is data or "features" in whole
            items = (
                whole.get("features", whole.get("geometries", [whole])) if is_a_list else [whole]
            )
            for item in items:
                features.append(_feature(item))
    except (AttributeError, LookupError, TypeError, ValueError, OverflowError) as error:
        raise InputError(
            f"Feature {len(features) + 1} of the GeoJSON is damaged: it needs a geometry, with "
            "rings of points that are pairs of numbers."
        ) from error
    stated = [member for member in members if member]
    if any(member != stated[0] for member in stated):
        raise InputError("The parts of the GeoJSON state different coordinate systems.")
    contents = Contents(features, coordinates.of_member(stated[0] if stated else None))
    return layers.draft_of([Layer("", 0, 0, lambda: contents)], choice, "geojson")


def _without_separators(source: Source) -> Source:
    if is_a_sequence(source):
        return Source(source.data.replace(_RECORD_SEPARATOR, b""), source.name)
    return source


def _starts_a_sequence(text: str) -> bool:
    """Tell objects in a row from one object with a comma missing."""
    try:
        json.JSONDecoder().raw_decode(text.lstrip())
    except (ValueError, RecursionError):
        return False
    return True


def _feature(item: Any) -> Feature:
    geometry = item["geometry"] if item.get("type") == "Feature" else item.get("geometry", item)
    polygons = polygons_in(geometry, "coordinates", ring_of)
    return Feature(
        item.get("id"), dict(item.get("properties") or {}), polygons, points_in(geometry)
    )
