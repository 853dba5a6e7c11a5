"""Which picture a graph gets, as the JSON that the board component takes."""

import json
from collections.abc import Sequence
from dataclasses import replace
from typing import Any

from fraccolor.figures import scene
from fraccolor.figures.layout import MOST_DRAWN_VERTICES
from fraccolor.figures.matrix import class_order, matrix_chart
from fraccolor.figures.network import pane_data
from fraccolor.figures.scene import Colors, Scene
from fraccolor.ui.state.work import Problem, Work


def scene_pane(title: str, picture: Scene, view: str, complement: bool = False) -> str:
    """The view is fitted anew whenever ``view`` changes, and otherwise holds still."""
    return _pane(title, picture=pane_data(picture), view=view, complement=complement)


def message_pane(title: str, message: str) -> str:
    return _pane(title, message=message)


def matrix_pane(problem: Problem, colors: Colors) -> str:
    title = "The graph as a matrix" + (", sorted by class" if colors else "")
    figure = matrix_chart(problem.names, problem.adjacency, colors, ticks=12)
    rows = [problem.names[v] for v in class_order(problem.names, colors)]
    return _pane(title, figure=json.dumps(figure), rows=rows)


def graph_picture(work: Work, colors: Colors, always: bool = False) -> Scene | None:
    """The graph with its rules, or None where that would be a hairball."""
    problem = work.problem
    if not (always or scene.can_draw(problem.graph, problem.edge_count)):
        return None
    picture = scene.graph_scene(problem.graph, work.positions, colors)
    return picture.marking(problem.same, scene.SAME).marking(problem.apart, scene.APART)


def backdrop(work: Work) -> Scene:
    """The graph, faint, for something to be marked on. A hairball's edges are left out."""
    graph = work.problem.graph
    drawn = scene.graph_scene(graph, work.positions, {}).faded()
    return drawn if scene.can_draw(graph, work.problem.edge_count) else replace(drawn, edges=[])


def partition_picture(problem: Problem, colors: Colors) -> Scene | None:
    fits = 0 < len(colors) == len(problem.graph) <= MOST_DRAWN_VERTICES
    return scene.partition_scene(problem.graph, colors) if fits else None


def partition_pane(problem: Problem, colors: Colors, ringed: Sequence[str] = ()) -> str:
    picture = partition_picture(problem, colors)
    title = "Its complement: each class is a clique"
    if picture is None:
        return message_pane(title, f"Pictures stop at {MOST_DRAWN_VERTICES:,} vertices.")
    if not scene.can_draw_complement(problem.graph):
        title += " (other edges left out)"
    view = f"{picture.boxes[0]}{picture.boxes[-1]}"
    return scene_pane(title, replace(picture, ringed=ringed), view, complement=True)


def complement_pane(work: Work, colors: Colors, view: str, always: bool = False) -> str:
    graph, title = work.problem.graph, "Its complement: the pairs that may share a color"
    if always or scene.can_draw_complement(graph):
        return scene_pane(title, scene.complement_scene(graph, work.positions, colors), view, True)
    count = scene.open_pair_count(graph)
    return message_pane(
        title, f"With {len(graph):,} vertices and {count:,} edges, it is too large to draw."
    )


def _pane(title: str, **content: Any) -> str:
    return json.dumps({"title": title, **content}, separators=(",", ":"))
