"""A scene as the page's panes take it. ui/static/paint.js paints it in screen pixels, since the
names that fit depend on the zoom."""

from dataclasses import asdict
from functools import lru_cache
from typing import Any

import numpy as np

from fraccolor.figures import palette
from fraccolor.figures.art import Art
from fraccolor.figures.layout import HEIGHT, WIDTH
from fraccolor.figures.scene import Scene

# vis-network keeps ids as object keys, where a name such as "constructor" would be unsafe.
# ui/static/edits.js knows this prefix too.
_ID = "v:"


def pane_data(scene: Scene) -> dict[str, Any]:
    """Each line's ends are places in the list of nodes. The first lines are the plain edges."""
    place, labels = {name: i for i, name in enumerate(scene.positions)}, scene.labels
    return {
        "nodes": [
            {
                "id": _ID + name,
                "label": labels[name],
                "x": x,
                "y": y,
                "fill": palette.fill(scene.colors.get(name)),
                "group_number": scene.colors.get(name) if scene.numbered else None,
                **(_shapes(scene.art)[name] if scene.art else {}),
            }
            for name, (x, y) in scene.positions.items()
        ],
        "lines": [
            {**vars(stroke), "ends": [place[name] for pair in pairs for name in pair]}
            for stroke, pairs in scene.lines
        ],
        "boxes": [{**asdict(box), "fill": palette.fill(box.color)} for box in scene.boxes],
        "ringed": [_ID + name for name in scene.ringed],
        "focus": [_ID + name for name in scene.focus],
        "room": [WIDTH, HEIGHT],
        "art": scene.art and _around(scene.art),
    }


@lru_cache(maxsize=4)
def _shapes(art: Art) -> dict[str, dict[str, Any]]:
    """Each ring is the steps from the vertex to its first point and on, in tenths."""
    return {
        name: {
            "rings": [
                np.diff((10 * ring).round().astype(int), axis=0, prepend=0).ravel().tolist()
                for ring in rings
            ],
            "space": art.room(name),
            "is_bold": name in art.bold,
            **({"echoes": art.echoes[name]} if name in art.echoes else {}),
        }
        for name, rings in art.shapes.items()
    }


def _around(art: Art) -> dict[str, Any]:
    return {"kind": art.kind, "extent": art.extent, "guides": art.guides, "notes": art.notes}
