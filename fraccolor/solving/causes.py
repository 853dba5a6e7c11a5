"""A problem taken apart into what can force a color, so that each part can be tried alone."""

from collections.abc import Collection, Sequence
from dataclasses import dataclass, replace
from typing import TYPE_CHECKING

from fraccolor.combinatorics.bitsets import Adjacency
from fraccolor.combinatorics.loads import Loads
from fraccolor.combinatorics.node_graph import Rule, node_graph
from fraccolor.proofs.check import with_named_colors
from fraccolor.solving.findings import Cause

if TYPE_CHECKING:  # a worker has no need of networkx
    from fraccolor.solving.problem import Problem


@dataclass(frozen=True)
class Causes:
    """The vertices are the graph's own, and after them comes one for each named color."""

    adjacency: Adjacency
    pair_rules: Sequence[Rule]
    named_colors: int
    color_rules: Sequence[Rule]
    loads: Loads  # of the graph's own vertices

    @staticmethod
    def of(problem: "Problem") -> "Causes | None":
        """Take a problem apart. Without a capacity, give None."""
        if problem.capacity_loads is None:
            return None
        graph, same, apart = problem.with_named_colors
        place = {name: v for v, name in enumerate(graph)}
        rules = [Rule(place[u], place[v], same=True) for u, v in same]
        rules += [Rule(place[u], place[v], same=False) for u, v in apart]
        weights = [weight // problem.unit for weight in problem.weights.values()]
        return Causes(
            problem.adjacency,
            pair_rules=[rule for rule in rules if rule.v < len(problem.graph)],
            named_colors=len(problem.limits.color_names),
            color_rules=[rule for rule in rules if rule.v >= len(problem.graph)],
            loads=replace(problem.capacity_loads, weights=weights),
        )

    @property
    def present(self) -> list[Cause]:
        """The causes that this problem has."""
        has = {
            Cause.CLASHES: any(self.adjacency),
            Cause.RULES: bool(self.pair_rules),
            Cause.NAMED_COLORS: self.named_colors > 0,
            Cause.CAPACITY: True,
        }
        return [cause for cause in has if has[cause]]

    def only(self, causes: Collection[Cause]) -> tuple[Adjacency, Loads | None]:
        """Give the graph and the loads that are left when all other causes are dropped."""
        adjacency = self.adjacency if Cause.CLASHES in causes else [0] * len(self.adjacency)
        rules = list(self.pair_rules) if Cause.RULES in causes else []
        loads = self.loads
        if Cause.NAMED_COLORS in causes:
            adjacency = with_named_colors(adjacency, self.named_colors)
            rules += self.color_rules
            loads = Loads([*loads.weights, *[0] * self.named_colors], loads.capacity)
        if rules:
            graph = node_graph(adjacency, rules)
            assert graph, "some of the rules conflict only if all of them do"
            adjacency = graph.adjacency
            loads = loads.merged(graph.number)
        return adjacency, loads if Cause.CAPACITY in causes else None
