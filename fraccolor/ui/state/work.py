"""What a user has in hand: a graph with its rules, where its vertices are, and the settings."""

from dataclasses import dataclass, field

import networkx as nx

from fraccolor.figures.layout import Positions, initial_positions
from fraccolor.solving.limits import Limits
from fraccolor.solving.options import Options
from fraccolor.solving.problem import Problem

MOST_EDITED_VERTICES = 160


@dataclass(frozen=True, eq=False)
class Work:
    problem: Problem
    positions: Positions
    drawn: bool = False  # edited by hand, so it exists nowhere else

    @staticmethod
    def of(graph: nx.Graph) -> "Work":
        capacity = graph.graph.get("capacity")  # a sample's
        limits = Limits.of(graph, capacity, "weight" if capacity else None)
        return Work(Problem(graph, limits=limits).checked(), initial_positions(graph))

    @property
    def editable(self) -> bool:
        return len(self.problem.graph) <= MOST_EDITED_VERTICES


@dataclass(frozen=True)
class Settings:
    options: Options = field(default_factory=Options)
    drawing: bool = False
    solve_as_i_edit: bool = True
