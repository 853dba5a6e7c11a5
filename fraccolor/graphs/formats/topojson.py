"""TopoJSON: layers of regions, whose rings are made of shared arcs."""

import contextlib
import re
from collections.abc import Iterator
from functools import partial
from typing import Any

import numpy as np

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


def recognizes(source: Source) -> bool:
    """Say whether the file is JSON with a topology."""
    is_json = source.head.startswith("{") and '"arcs"' in source.text
    return is_json and bool(re.search(r'"type"\s*:\s*"Topology"', source.text))


def read(source: Source, choice: Choice) -> Draft:
    """Read one of the topology's objects as a layer."""
    check_point_count(source.text.count("["))
    data = parse_json(source.text, parse_constant=lambda _: None)
    found = []
    with _as_damage():
        arcs = [np.array([point[:2] for point in arc], dtype=float) for arc in data["arcs"]]
        if data.get("transform"):
            arcs = [_placed(data, arc.cumsum(axis=0)) for arc in arcs]
        for name, layer in data["objects"].items():
            geometries = layer.get("geometries", [layer])
            kinds = [str(geometry.get("type")) for geometry in geometries]
            regions = sum("Polygon" in kind for kind in kinds)
            points = sum("Point" in kind for kind in kinds)
            found.append(Layer(name, regions, points, partial(_contents, data, arcs, geometries)))
    return layers.draft_of(found, choice, "topojson")


def _contents(data: dict[str, Any], arcs: list[np.ndarray], geometries: list[Any]) -> Contents:
    count = 0

    def ring(numbers: list[int]) -> np.ndarray:
        nonlocal count
        parts = [arcs[i] if i >= 0 else arcs[~i][::-1] for i in numbers]
        count += sum(map(len, parts))
        check_point_count(count)  # An arc can be used many times.
        return ring_of(np.concatenate([parts[0], *(part[1:] for part in parts[1:])]))

    features = []
    with _as_damage():
        for geometry in geometries:
            points = points_in(geometry)
            if points and data.get("transform"):
                points = _placed(data, np.array(points)).tolist()
            properties = dict(geometry.get("properties") or {})
            polygons = polygons_in(geometry, "arcs", ring)
            features.append(Feature(geometry.get("id"), properties, polygons, points))
    return Contents(features, coordinates.of_member(data.get("crs")))


def _placed(data: dict[str, Any], points: np.ndarray) -> np.ndarray:
    """Turn the whole numbers of a quantized topology into coordinates."""
    transform = data["transform"]
    return (points * transform["scale"] + transform["translate"]).round(10)


@contextlib.contextmanager
def _as_damage() -> Iterator[None]:
    try:
        yield
    except InputError:
        raise
    except (AttributeError, LookupError, TypeError, ValueError, OverflowError) as error:
        raise InputError(
            'The TopoJSON is damaged: it needs "objects" whose rings name its "arcs", and arcs '
            "of points that are pairs of numbers."
        ) from error
