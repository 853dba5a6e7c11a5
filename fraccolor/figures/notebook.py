"""A result as Jupyter shows it: HTML with no script, which loads nothing."""

import contextlib

import networkx as nx

from fraccolor.figures import scene, svg
from fraccolor.figures.backdrops import art_of, backdrop_of
from fraccolor.figures.layout import MOST_DRAWN_VERTICES, initial_positions
from fraccolor.solving.problem import Problem
from fraccolor.solving.result import Result
from fraccolor.solving.sentences import full_verdict

_FRAME = "background:#fff;color:#16202e;font-family:sans-serif;padding:.6rem;max-width:60rem"
_PICTURE = "flex:1 1 20rem;min-width:0"


def html(result: Result, problem: Problem) -> str:
    pictures = "".join(
        f'<div style="{_PICTURE}">{svg.picture(s)}</div>' for s in _scenes(result, problem)
    )
    words = svg.escaped(full_verdict(result))
    return (
        f'<div style="{_FRAME}"><p><strong>{words}</strong></p>'
        f'<div style="display:flex;flex-wrap:wrap;gap:1rem;align-items:center">{pictures}</div>'
        f"{svg.progress(result.history, result.seconds)}</div>"
    )


def _scenes(result: Result, problem: Problem) -> list[scene.Scene]:
    """None if the graph is too large to draw, or has lost or gained vertices since."""
    if not 0 < len(result.coloring) <= MOST_DRAWN_VERTICES or set(problem.graph) != set(
        result.coloring
    ):
        return []
    colors = result.to_dict()["coloring"]
    text_of = dict(zip(result.coloring, colors, strict=True))
    graph = nx.relabel_nodes(problem.graph, text_of)
    for _, facts in graph.nodes(data=True):
        at = facts.pop("pos", None)
        if hasattr(at, "__len__") and len(at) == 2:
            facts["pos"] = tuple(map(float, at))
    scenes = [scene.partition_scene(graph, colors, problem.captions(result.coloring))]
    with contextlib.suppress(ValueError, LookupError):  # a part of a graph keeps the whole backdrop
        if backdrop_of(graph):
            art = art_of(
                graph, colors, problem.limits.color_names, [v for v, _ in problem.limits.fixed]
            )
            return [scene.backdrop_scene(graph, art, colors), *scenes]
    if scene.can_draw(graph, graph.number_of_edges()):
        scenes.insert(0, scene.graph_scene(graph, initial_positions(graph), colors))
    return scenes
