"""A picture of a graph as plain data. The screen, SVG and TikZ all draw from it."""

import itertools
import math
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field, replace

import networkx as nx

from fraccolor.figures import palette
from fraccolor.figures.layout import MOST_DRAWN_VERTICES, Box, Positions, VertexSize, grouped

Colors = Mapping[str, int]

# Past this, a picture is a hairball and slow to draw.
MOST_DRAWN_EDGES = 3000
_MOST_FAINT_EDGES = 4000


@dataclass(frozen=True)
class Stroke:
    color: str = palette.EDGE
    width: float = 1.3
    opacity: float = 0.8
    dashed: bool = False
    label: str = ""


@dataclass(frozen=True)
class Scene:
    positions: Positions
    size: VertexSize
    edges: Sequence[tuple[str, str]]  # drawn with the plain stroke
    stroke: Stroke
    colors: Colors = field(default_factory=dict)
    marked: Sequence[tuple[str, str, Stroke]] = ()  # drawn above the plain edges
    ringed: Sequence[str] = ()
    boxes: Sequence[Box] = ()
    numbered: bool = True  # whether the colors are classes, which carry numbers

    def marking(self, pairs: Iterable[Sequence[str]], stroke: Stroke) -> "Scene":
        return replace(self, marked=[*self.marked, *((u, v, stroke) for u, v in pairs)])

    def faded(self) -> "Scene":
        return replace(self, stroke=replace(self.stroke, opacity=self.stroke.opacity / 3))


HIGHLIGHT = Stroke(palette.ALERT, width=3.5, opacity=1)
SAME = Stroke(palette.AGREE, width=2.5, opacity=1, dashed=True, label="=")
APART = Stroke(palette.ALERT, width=2.5, opacity=1, dashed=True, label="≠")


def classes_of(colors: Colors) -> list[list[str]]:
    classes: list[list[str]] = [[] for _ in range(max(colors.values(), default=-1) + 1)]
    for name, color in colors.items():
        classes[color].append(name)
    return classes


def open_pair_count(graph: nx.Graph) -> int:
    return math.comb(len(graph), 2) - graph.number_of_edges()


def can_draw(graph: nx.Graph, edge_count: int, most_edges: int = MOST_DRAWN_EDGES) -> bool:
    return len(graph) <= MOST_DRAWN_VERTICES and edge_count <= most_edges


def can_draw_complement(graph: nx.Graph) -> bool:
    return can_draw(graph, open_pair_count(graph), _MOST_FAINT_EDGES)


def graph_scene(graph: nx.Graph, positions: Positions, colors: Colors) -> Scene:
    edges = list(graph.edges)
    return Scene(positions, VertexSize.of(graph), edges, _plain_stroke(len(edges)), colors)


def complement_scene(graph: nx.Graph, positions: Positions, colors: Colors) -> Scene:
    """The complement with every vertex where it is in the graph's own picture."""
    edges = _open_pairs(graph)
    scene = Scene(positions, VertexSize.of(graph), edges, _plain_stroke(len(edges)), colors)
    return _with_cliques(scene, graph)


def partition_scene(graph: nx.Graph, colors: Colors) -> Scene:
    """The complement with each class drawn as a group, and the other edges faint or left out."""
    size = VertexSize.of(graph)
    positions, boxes = grouped(classes_of(colors), size)
    edges = _open_pairs(graph) if can_draw_complement(graph) else []
    scene = Scene(positions, size, edges, _plain_stroke(len(edges)), colors, boxes=boxes)
    return _with_cliques(scene.faded(), graph)


def _with_cliques(scene: Scene, graph: nx.Graph) -> Scene:
    classes = classes_of(scene.colors)
    if sum(math.comb(len(members), 2) for members in classes) > _MOST_FAINT_EDGES:
        return scene
    marked = []
    for color, members in enumerate(classes):
        bold = len(members) < 7 and (scene.boxes or len(graph) <= 40)
        stroke = Stroke(palette.fill(color), width=3.5 if bold else 1.5, opacity=1)
        pairs = itertools.combinations(members, 2)
        marked += [(u, v, stroke) for u, v in pairs if v not in graph[u]]
    return replace(scene, marked=marked)


def _open_pairs(graph: nx.Graph) -> list[tuple[str, str]]:
    neighbors = dict(graph.adjacency())
    return [(u, v) for u, v in itertools.combinations(graph, 2) if v not in neighbors[u]]


def _plain_stroke(edge_count: int) -> Stroke:
    if edge_count <= 60:
        return Stroke()
    return Stroke(
        width=1, opacity=0.55 if edge_count <= 400 else 0.3 if edge_count <= 1500 else 0.15
    )
