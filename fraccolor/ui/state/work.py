"""What a user has in hand: a graph with its rules, where its vertices are, and the settings."""

from dataclasses import dataclass, field
from functools import cached_property

import networkx as nx

from fraccolor.combinatorics.bitsets import Adjacency
from fraccolor.combinatorics.rules import RuledGraph, apply_rules
from fraccolor.figures.layout import Positions, initial_positions
from fraccolor.solving.options import Options

Pairs = tuple[tuple[str, str], ...]
MOST_EDITED_VERTICES = 160


@dataclass(frozen=True, eq=False)
class Problem:
    """Everything that the optimum depends on. Its graph is never changed in place."""

    graph: nx.Graph
    same: Pairs = ()
    apart: Pairs = ()

    @cached_property
    def ruled(self) -> RuledGraph:
        """Raises if the rules conflict."""
        return apply_rules(self.graph, self.same, self.apart)

    @cached_property
    def adjacency(self) -> Adjacency:
        """Of the graph alone, without its rules."""
        return (apply_rules(self.graph) if self.same or self.apart else self.ruled).adjacency

    @cached_property
    def names(self) -> list[str]:
        return list(self.graph)

    @cached_property
    def edge_count(self) -> int:
        return self.graph.number_of_edges()

    @property
    def title(self) -> str:
        return self.graph.name or "Untitled graph"

    def is_same_as(self, other: "Problem") -> bool:
        return self is other or (
            (self.names, self.same, self.apart) == (other.names, other.same, other.apart)
            and self.adjacency == other.adjacency
        )


@dataclass(frozen=True, eq=False)
class Work:
    problem: Problem
    positions: Positions
    drawn: bool = False  # edited by hand, so it exists nowhere else

    @staticmethod
    def of(graph: nx.Graph) -> "Work":
        return Work(Problem(graph), initial_positions(graph))

    @property
    def editable(self) -> bool:
        return len(self.problem.graph) <= MOST_EDITED_VERTICES


@dataclass(frozen=True)
class Settings:
    options: Options = field(default_factory=Options)
    drawing: bool = False
    solve_as_i_edit: bool = True
