"""A picture of a graph as plain data. The screen, SVG and TikZ all draw from it."""

import itertools
import math
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field, replace

import networkx as nx

from fraccolor.figures import palette
from fraccolor.figures.art import Art
from fraccolor.figures.frames import Box, grouped, shortened
from fraccolor.figures.layout import MOST_DRAWN_VERTICES, Positions
from fraccolor.figures.names import short_names

Colors = Mapping[str, int]

# Past this, a picture is a hairball and slow to draw.
MOST_DRAWN_EDGES = 3000
_MOST_FAINT_EDGES = 4000
_MOST_EDGES_BETWEEN_FRAMES = 1000
_MAX_EDGES_BEHIND_CLIQUES = 300  # in a pane, where more are a haze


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
    edges: Sequence[tuple[str, str]]  # drawn with the plain stroke
    stroke: Stroke
    colors: Colors = field(default_factory=dict)
    marked: Sequence[tuple[str, str, Stroke]] = ()  # drawn above the plain edges
    ringed: Sequence[str] = ()
    focus: Sequence[str] = ()  # named before all others, and zoomed in on if that takes room
    boxes: Sequence[Box] = ()
    numbered: bool = True  # whether the colors are classes, which carry numbers
    art: Art | None = None  # a backdrop's shapes, drawn in place of the vertices and plain edges

    @property
    def labels(self) -> dict[str, str]:
        return dict(self.art.texts) if self.art and self.art.texts else short_names(self.positions)

    @property
    def lines(self) -> list[tuple[Stroke, Sequence[tuple[str, str]]]]:
        """The plain edges, then the marked ones, by stroke."""
        runs = itertools.groupby(self.marked, key=lambda edge: edge[2])
        marked = ((stroke, [(u, v) for u, v, _ in run]) for stroke, run in runs)
        return [(self.stroke, self.edges), *marked]

    def marking(self, pairs: Iterable[Sequence[str]], stroke: Stroke) -> "Scene":
        return replace(self, marked=[*self.marked, *((u, v, stroke) for u, v in pairs)])

    def faded(self) -> "Scene":
        return replace(self, stroke=replace(self.stroke, opacity=self.stroke.opacity / 3))


HIGHLIGHT = Stroke(palette.ALERT, width=3.5, opacity=1)
SAME = Stroke(palette.AGREE, width=2.5, opacity=1, dashed=True, label="=")
APART = Stroke(palette.ALERT, width=2.5, opacity=1, dashed=True, label="≠")


def thinned(stroke: Stroke, count: int) -> Stroke:
    """So that many lines do not run together into a smear."""
    share = min(math.sqrt(12 / max(count, 1)), 1)
    return replace(
        stroke, width=max(share, 0.3) * stroke.width, opacity=share**0.45 * stroke.opacity
    )


def classes_by_color(colors: Colors, also: Iterable[int] = ()) -> dict[int, list[str]]:
    """Give the colors that are used, and ``also`` these, in order and each with its vertices."""
    classes: dict[int, list[str]] = {color: [] for color in sorted({*colors.values(), *also})}
    for name, color in colors.items():
        classes[color].append(name)
    return classes


def open_pair_count(graph: nx.Graph) -> int:
    return math.comb(len(graph), 2) - graph.number_of_edges()


def can_draw(graph: nx.Graph, edge_count: int, most_edges: int = MOST_DRAWN_EDGES) -> bool:
    return len(graph) <= MOST_DRAWN_VERTICES and edge_count <= most_edges


def can_draw_complement(graph: nx.Graph) -> bool:
    return can_draw(graph, open_pair_count(graph), _MOST_FAINT_EDGES)


def joins_frames(graph: nx.Graph) -> bool:
    """Say whether a pane draws the complement's edges between the classes."""
    return open_pair_count(graph) <= _MAX_EDGES_BEHIND_CLIQUES


def graph_scene(graph: nx.Graph, positions: Positions, colors: Colors) -> Scene:
    edges = list(graph.edges)
    return Scene(positions, edges, _plain_stroke(len(edges)), colors)


def backdrop_scene(graph: nx.Graph, art: Art, colors: Colors) -> Scene:
    stroke = _plain_stroke(graph.number_of_edges()) if art.kind == "masts" else Stroke(opacity=0)
    edges = list(graph.edges)[: 4 * MOST_DRAWN_EDGES]
    if art.texts:  # a color past the digits is none
        colors = {v: color for v, color in colors.items() if art.texts[v]}
    return Scene(art.anchors, edges, stroke, colors, art=art)


def complement_scene(graph: nx.Graph, positions: Positions, colors: Colors) -> Scene:
    """The complement with every vertex where it is in the graph's own picture."""
    edges = _open_pairs(graph)
    scene = Scene(positions, edges, _plain_stroke(len(edges)), colors)
    return _with_cliques(scene, graph)


def classes_scene(
    graph: nx.Graph, colors: Colors, captions: Mapping[int, str] | None = None
) -> Scene:
    """Give the complement with a frame for each class, and nothing in its place yet.

    The edges are faint, or left out if they are many. A pane arranges this for its own size.
    """
    captions = captions or {}
    classes = classes_by_color(colors, captions)
    positions = {v: (0, 0) for members in classes.values() for v in members}
    # A Sudoku's colors are named by their own numbers, which every frame shows already.
    telling = {color: text for color, text in captions.items() if text != str(color + 1)}
    boxes = [Box(color, 0, 0, 0, 0, shortened(telling.get(color, ""))) for color in classes]
    edges = _open_pairs(graph) if joins_frames(graph) else []
    return Scene(positions, edges, _plain_stroke(len(edges)), colors, boxes=boxes).faded()


def partition_scene(
    graph: nx.Graph, colors: Colors, captions: Mapping[int, str] | None = None
) -> Scene:
    """Arrange the classes for a file: each is a group, with room for all its names."""
    captions = captions or {}
    classes = classes_by_color(colors, captions)
    in_order = [captions.get(color, "") for color in classes]
    positions, boxes = grouped(list(classes.values()), short_names(graph), in_order)
    boxes = [replace(box, color=color) for box, color in zip(boxes, classes, strict=True)]
    edges = _open_pairs(graph) if open_pair_count(graph) <= _MOST_EDGES_BETWEEN_FRAMES else []
    scene = Scene(positions, edges, _plain_stroke(len(edges)), colors, boxes=boxes)
    return _with_cliques(scene.faded(), graph)


def clashes(graph: nx.Graph, colors: Colors) -> list[tuple[str, str]]:
    """List the edges inside classes. Every other pair of classmates is joined in the complement."""
    neighbors = dict(graph.adjacency())
    found = []
    for members in classes_by_color(colors).values():
        earlier: set[str] = set()
        for v in members:
            found += [(u, v) for u in sorted(neighbors[v].keys() & earlier)]
            earlier.add(v)
    return found


def _with_cliques(scene: Scene, graph: nx.Graph) -> Scene:
    classes = classes_by_color(scene.colors)
    if sum(math.comb(len(members), 2) for members in classes.values()) > _MOST_FAINT_EDGES:
        return scene
    marked = []
    for color, members in classes.items():
        bold = len(members) < 7 and (scene.boxes or len(graph) <= 40)
        stroke = Stroke(palette.fill(color), width=3.5 if bold else 1.5, opacity=1)
        stroke = thinned(stroke, math.comb(len(members), 2) // 2)
        pairs = itertools.combinations(members, 2)
        marked += [(u, v, stroke) for u, v in pairs if v not in graph[u]]
    return replace(scene, marked=marked)


def _open_pairs(graph: nx.Graph) -> list[tuple[str, str]]:
    neighbors = dict(graph.adjacency())
    return [(u, v) for u, v in itertools.combinations(graph, 2) if v not in neighbors[u]]


def _plain_stroke(edge_count: int) -> Stroke:
    if edge_count <= 60:
        return Stroke()
    return Stroke(width=1, opacity=round(min(25 / edge_count**0.7, 200 / edge_count, 0.6), 3))
