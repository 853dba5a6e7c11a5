"""A scene as a pyvis network."""

from dataclasses import asdict
from typing import Any

from pyvis.network import Network

from fraccolor.figures import palette
from fraccolor.figures.layout import HEIGHT, WIDTH, shortened
from fraccolor.figures.scene import Scene, Stroke

# vis-network keeps ids as object keys, where a name such as "constructor" would be unsafe.
# ui/static/pane.js knows this prefix too.
_ID = "v:"


def network(scene: Scene) -> Network:
    """Nodes and edges are assigned whole: pyvis's `add_edge` takes quadratic time."""
    net = Network(cdn_resources="in_line")
    net.nodes = [
        {
            "id": _ID + name,
            "label": shortened(name) if scene.size.font else "",
            "x": x,
            "y": y,
            "color": _node_color(scene.colors.get(name)),
            "group_number": scene.colors.get(name) if scene.numbered else None,
        }
        for name, (x, y) in scene.positions.items()
    ]
    net.edges = [{"from": _ID + u, "to": _ID + v} for u, v in scene.edges]
    net.edges += [
        {"from": _ID + u, "to": _ID + v, "mark": i, **_edge_style(stroke)}
        for i, (u, v, stroke) in enumerate(scene.marked)
    ]
    net.options = {
        "physics": False,
        "layout": {"improvedLayout": False},
        "nodes": _node_style(scene),
        "edges": {"smooth": False, "chosen": False, **_edge_style(scene.stroke)},
    }
    return net


def pane_data(scene: Scene) -> dict[str, Any]:
    """The network, and what the page draws around it: frames, class numbers and rings."""
    net = network(scene)
    return {
        "nodes": net.nodes,
        "edges": net.edges,
        "options": net.options,
        "boxes": [{**asdict(box), "fill": palette.fill(box.color)} for box in scene.boxes],
        "ringed": list(scene.ringed),
        "size": asdict(scene.size),
        "room": None if scene.boxes else [WIDTH, HEIGHT],
    }


def _node_color(color: int | None) -> dict[str, str]:
    return {"background": palette.fill(color), "border": "#5b6778"}


def _node_style(scene: Scene) -> dict[str, Any]:
    size = scene.size
    style = {
        "color": _node_color(None),
        "borderWidth": 1,
        "chosen": False,
        "font": {"size": size.font or 1, "color": palette.INK, "face": "Source Sans, sans-serif"},
        "scaling": {"label": {"drawThreshold": 4}},
    }
    if not size.font:
        return {**style, "shape": "dot", "size": size.radius, "widthConstraint": False}
    if size.half_width == size.radius:
        constraint = {"minimum": 2 * size.radius - 2}
        return {**style, "shape": "circle", "margin": 1, "widthConstraint": constraint}
    margin = round(size.radius - size.font / 2)
    rounded = {"borderRadius": size.radius}
    return {
        **style,
        "shape": "box",
        "margin": margin,
        "widthConstraint": False,
        "shapeProperties": rounded,
    }


def _edge_style(stroke: Stroke) -> dict[str, Any]:
    style = {
        "color": {"color": stroke.color, "opacity": stroke.opacity, "inherit": False},
        "width": stroke.width,
        "dashes": stroke.dashed,
    }
    if stroke.label:
        font = {"size": 17, "color": palette.INK, "strokeWidth": 6, "strokeColor": "#ffffff"}
        style |= {"label": stroke.label, "font": font}
    return style
