"""TopoJSON: layers of regions, whose rings are made of shared arcs."""

import re
from typing import Any

import numpy as np

from fraccolor.errors import InputError
from fraccolor.graphs.backdrops import maps
from fraccolor.graphs.choice import Choice
from fraccolor.graphs.draft import Draft, quoted, some_of
from fraccolor.graphs.limits import check_point_count
from fraccolor.graphs.source import Source, parse_json


def recognizes(source: Source) -> bool:
    is_json = source.head.startswith("{") and '"arcs"' in source.text
    return is_json and bool(re.search(r'"type"\s*:\s*"Topology"', source.text))


def read(source: Source, choice: Choice) -> Draft:
    """By default, the layer with the most regions."""
    check_point_count(source.text.count("["))
    data = parse_json(source.text, parse_constant=lambda _: None)
    try:
        layers = {name: layer.get("geometries", [layer]) for name, layer in data["objects"].items()}
        sizes = {
            k: sum("Polygon" in str(g.get("type")) for g in layer) for k, layer in layers.items()
        }
        name = max(layers, key=sizes.__getitem__) if choice.sheet is None else choice.sheet
        if name not in layers:
            raise InputError(
                f"The map has no layer {quoted(name)}. It has {some_of(list(layers))}."
            )
        features = _features(data, layers[name])
    except InputError:
        raise
    except (AttributeError, LookupError, TypeError, ValueError, OverflowError) as error:
        raise InputError(
            'The TopoJSON is damaged: it needs "objects" whose rings name its "arcs", and arcs '
            "of points that are pairs of numbers."
        ) from error
    draft = maps.draft_of(features, choice.column)
    draft.sheets, draft.sheet = list(layers), name
    if len(layers) > 1:
        draft.notices.insert(0, f"Of {len(layers)} layers, only {quoted(name)} was read.")
    return draft


def _features(data: dict[str, Any], geometries: list[Any]) -> list[maps.Feature]:
    arcs = [np.array([point[:2] for point in arc], dtype=float) for arc in data["arcs"]]
    if transform := data.get("transform"):
        arcs = [
            (a.cumsum(axis=0) * transform["scale"] + transform["translate"]).round(10) for a in arcs
        ]
    points = 0

    def ring(numbers: list[int]) -> np.ndarray:
        nonlocal points
        parts = [arcs[i] if i >= 0 else arcs[~i][::-1] for i in numbers]
        check_point_count(points := points + sum(map(len, parts)))  # an arc can be used many times
        return maps.ring_of(np.vstack([parts[0], *(part[1:] for part in parts[1:])]))

    return [
        maps.Feature(
            g.get("id"), dict(g.get("properties") or {}), maps.polygons_of(g, "arcs", ring)
        )
        for g in geometries
    ]
