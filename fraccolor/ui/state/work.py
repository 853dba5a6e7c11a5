"""What a user has in hand: a graph with its rules, where its vertices are, and the settings."""

from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import Any

import networkx as nx

from fraccolor.figures.art import Art
from fraccolor.figures.backdrops import art_of, backdrop_of, follows_the_colors
from fraccolor.figures.layout import MOST_DRAWN_VERTICES, Positions, initial_positions
from fraccolor.solving.limits import Limits
from fraccolor.solving.options import Options
from fraccolor.solving.problem import Problem

MOST_EDITED_VERTICES = 160
_MOST_EDITED_REGIONS = 300


@dataclass(frozen=True, eq=False)
class Work:
    problem: Problem
    positions: Positions
    drawn: bool = False  # edited by hand, so it exists nowhere else

    @staticmethod
    def of(graph: nx.Graph) -> "Work":
        capacity = graph.graph.get("capacity")  # a sample's
        limits = Limits.of(graph, capacity, "weight" if capacity else None)
        # A timeline's bars lie on a diagonal, along which no edge could be seen.
        kind = (backdrop_of(graph) or {}).get("kind", "timeline")
        is_placed = kind != "timeline" and len(graph) <= MOST_DRAWN_VERTICES
        positions = art_of(graph, {}).anchors if is_placed else initial_positions(graph)
        return Work(Problem(graph, limits=limits).checked(), positions)

    @property
    def editable(self) -> bool:
        most = _MOST_EDITED_REGIONS if self.backdrop else MOST_EDITED_VERTICES
        return len(self.problem.graph) <= most

    @property
    def is_an_exercise(self) -> bool:
        return bool(self.problem.graph.graph.get("exercise"))

    @property
    def backdrop(self) -> Mapping[str, Any] | None:
        return backdrop_of(self.problem.graph)

    def art(self, colors: Mapping[str, int]) -> Art:
        if not follows_the_colors(self.problem.graph):
            return self._still_art
        givens, names = self.problem.fixed_colors, self.problem.color_names.in_order
        return art_of(self.problem.graph, {**givens, **colors}, names, list(givens))

    @cached_property
    def _still_art(self) -> Art:
        return art_of(self.problem.graph, {})

    def without_backdrop(self) -> "Work":
        graph = self.problem.graph.copy(as_view=True)
        graph.graph = {key: value for key, value in graph.graph.items() if key != "backdrop"}
        return replace(self, problem=replace(self.problem, graph=graph))


@dataclass(frozen=True)
class Settings:
    options: Options = field(default_factory=Options)
    drawing: bool = False
    solve_as_i_edit: bool = True
