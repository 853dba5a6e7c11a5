"""Which picture a graph gets, as the JSON that the board component takes."""

import json
from collections.abc import Sequence
from dataclasses import asdict, dataclass, replace
from typing import Any

from fraccolor.figures import scene
from fraccolor.figures.backdrops import TITLES
from fraccolor.figures.charts import Figure
from fraccolor.figures.layout import MOST_DRAWN_VERTICES
from fraccolor.figures.matrix import matrix_chart
from fraccolor.figures.pane_data import pane_data
from fraccolor.figures.scene import Colors, Scene
from fraccolor.solving.problem import Problem
from fraccolor.ui.state.work import Work

PLAIN_GRAPH = "Graph"


@dataclass(frozen=True)
class Switch:
    """The buttons in a pane's head. A click comes back with the switch's name and the choice."""

    name: str
    choices: Sequence[str]
    chosen: str | None  # None leaves it to the browser, which knows how much room there is
    with_title: bool = False


def scene_pane(title: str, picture: Scene, view: str, complement: bool = False) -> str:
    """The view is fitted anew whenever ``view`` changes, and otherwise holds still."""
    return _pane(title, picture=pane_data(picture), view=view, complement=complement)


def message_pane(title: str, message: str) -> str:
    return _pane(title, message=message)


def matrix_pane(problem: Problem, colors: Colors) -> str:
    title = "The graph as a matrix" + (", sorted by class" if colors else "")
    return chart_pane(title, matrix_chart(problem.names, problem.adjacency, colors, ticks=12))


def chart_pane(title: str, figure: Figure) -> str:
    return _pane(title, figure=json.dumps(figure))


def graph_picture(work: Work, colors: Colors, always: bool = False) -> Scene | None:
    """The graph with its rules, or None where that would be a hairball."""
    problem = work.problem
    if not (always or scene.can_draw(problem.graph, problem.edge_count)):
        return None
    picture = scene.graph_scene(problem.graph, work.positions, colors)
    return picture.marking(problem.same, scene.SAME).marking(problem.apart, scene.APART)


def backdrop_picture(work: Work, colors: Colors) -> Scene:
    problem = work.problem
    picture = scene.backdrop_scene(problem.graph, work.art(colors), colors)
    return picture.marking(problem.same, scene.SAME).marking(problem.apart, scene.APART)


def with_backdrop_switch(pane: str, work: Work, shows_backdrop: bool) -> str:
    """Let a graph that was made from a map or the like be shown as that, or as a graph."""
    if not work.backdrop:
        return pane
    title = TITLES[work.backdrop["kind"]]
    chosen = title if shows_backdrop else PLAIN_GRAPH
    return with_switch(pane, Switch("backdrop", (title, PLAIN_GRAPH), chosen))


def with_switch(pane: str, switch: Switch) -> str:
    """Put a switch in the head of a pane."""
    return f'{pane[:-1]},"switch":{json.dumps(asdict(switch))}}}'


def faint_graph(work: Work) -> Scene:
    """The graph, faint, for something to be marked on. A hairball's edges are left out."""
    graph = work.problem.graph
    if scene.can_draw(graph, work.problem.edge_count):
        return scene.graph_scene(graph, work.positions, {}).faded()
    return Scene(work.positions, [], scene.Stroke())


def partition_picture(problem: Problem, colors: Colors) -> Scene | None:
    """Arrange the classes for a file, if there are any and a picture can hold them."""
    if not _can_draw_classes(problem, colors):
        return None
    return scene.partition_scene(problem.graph, colors, problem.captions(colors))


def partition_pane(
    problem: Problem, colors: Colors, ringed: Sequence[str] = (), focus: Sequence[str] = ()
) -> str:
    """Give the classes, which the browser arranges as cliques or as lists.

    The lines of the cliques grow with the square of a class, so only the missing ones are sent.
    """
    graph = problem.graph
    title = "Its complement: each class is a clique"
    if not _can_draw_classes(problem, colors):
        return message_pane(title, f"Pictures stop at {MOST_DRAWN_VERTICES:,} vertices.")
    classes = scene.classes_scene(graph, colors, problem.captions(colors))
    place = {name: i for i, name in enumerate(classes.positions)}
    picture = pane_data(replace(classes, ringed=ringed, focus=focus))
    picture["clashes"] = [(place[u], place[v]) for u, v in scene.clashes(graph, colors)]
    picture["has_every_edge"] = scene.joins_frames(graph)
    view = f"{len(graph)} vertices in {len(classes.boxes)} classes"
    return _pane(title, picture=picture, view=view, complement=True)


def complement_pane(work: Work, colors: Colors, view: str, always: bool = False) -> str:
    graph, title = work.problem.graph, "Its complement: the pairs that may share a color"
    if always or scene.can_draw_complement(graph):
        return scene_pane(title, scene.complement_scene(graph, work.positions, colors), view, True)
    count = scene.open_pair_count(graph)
    return message_pane(
        title, f"With {len(graph):,} vertices and {count:,} edges, it is too large to draw."
    )


def _can_draw_classes(problem: Problem, colors: Colors) -> bool:
    return 0 < len(colors) == len(problem.graph) <= MOST_DRAWN_VERTICES


def _pane(title: str, **content: Any) -> str:
    return json.dumps({"title": title, **content}, separators=(",", ":"))
