"""What a proof's steps are drawn on: the uncolored graph or its backdrop, and the named colors."""

from collections.abc import Sequence
from dataclasses import replace

import networkx as nx
import numpy as np

from fraccolor.figures import scene
from fraccolor.figures.art import Art, rectangle
from fraccolor.figures.layout import Point, Positions, tidy_positions
from fraccolor.figures.names import short_names
from fraccolor.figures.scene import Scene, Stroke
from fraccolor.solving.certifying.checking import Claim
from fraccolor.solving.problem import Problem

_MAX_IN_AN_EXCERPT = 200
_FEWEST_ROWS = 9  # of the column of named colors, so that a few do not fill its height


class Ground:
    """A problem's picture before any step is marked on it. A named color is one more vertex."""

    def __init__(self, problem: Problem, positions: Positions, art: Art | None = None) -> None:
        self._graph = problem.graph
        self._positions = art.anchors if art else positions
        self._art = art
        self.question = Claim.of(problem).question
        self.names: list[str] = list(problem.names)  # of the question's vertices, in a scene
        self.color_numbers: dict[int, int] = {}  # each named color's vertex, with its fill
        self.color_labels: dict[str, str] = {}
        colors = sorted(problem.limits.color_names)
        for color, label in short_names(colors).items():
            name = f"the color {color}"
            while name in problem.graph or name in self.color_labels:
                name += "'"
            self.color_numbers[len(self.names)] = problem.color_names.numbers[color]
            self.color_labels[name] = label if art and art.texts else f"color {label}"
            self.names.append(name)
        self.is_an_excerpt = not self._positions
        can_draw = scene.can_draw(problem.graph, problem.edge_count)
        self.lacks_edges = not (art or self.is_an_excerpt or can_draw)

    def scene(self, involved: Sequence[int]) -> Scene | None:
        """Draw the whole graph, or where that is too large, only these vertices if they are few."""
        if self._art:
            plain = scene.backdrop_scene(self._graph, self._art, {})
        elif self.lacks_edges:
            plain = Scene(self._positions, [], Stroke())
        elif not self.is_an_excerpt:
            plain = scene.graph_scene(self._graph, self._positions, {})
        else:
            names = [self.names[v] for v in sorted(set(involved)) if v not in self.color_numbers]
            if not 0 < len(names) <= _MAX_IN_AN_EXCERPT:
                return None
            excerpt = nx.empty_graph(names)
            excerpt.add_edges_from(self._graph.subgraph(names).edges)
            plain = scene.graph_scene(excerpt, tidy_positions(excerpt), {})
        return self._with_named_colors(plain) if self.color_labels else plain

    def _with_named_colors(self, plain: Scene) -> Scene:
        """Add the named colors in a column to the right."""
        art = plain.art
        points = np.array(list(plain.positions.values()))
        left, top, right, bottom = art.extent if art else [*points.min(0), *points.max(0)]
        span = max(bottom - top, (right - left) / 2, 100)
        pitch = span / max(len(self.color_labels), _FEWEST_ROWS)
        width = pitch if art and art.texts else span / 3
        x = right + (width / 2 + pitch if art else span / 2.5)
        if not art:
            pitch *= 1.3
        in_order = sorted(self.color_numbers, key=self.color_numbers.__getitem__)
        first_y = (top + bottom - pitch * (len(in_order) - 1)) / 2
        places: dict[str, Point] = {
            self.names[v]: (round(float(x), 1), round(float(first_y + row * pitch), 1))
            for row, v in enumerate(in_order)
        }
        if art:
            shape = [rectangle(0.85 * width, 0.85 * pitch)]
            art = replace(
                art,
                anchors=art.anchors | places,
                shapes=art.shapes | dict.fromkeys(places, shape),
                texts={**art.texts, **self.color_labels} if art.texts else None,
            )
        return replace(plain, positions={**plain.positions, **places}, art=art)
