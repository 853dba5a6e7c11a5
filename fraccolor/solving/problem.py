"""What a solve is asked, as one frozen value."""

import hashlib
from dataclasses import dataclass
from functools import cached_property
from typing import Any

import networkx as nx

from fraccolor.combinatorics.bitsets import Adjacency
from fraccolor.combinatorics.rules import Pair, Pairs, RuledGraph, apply_rules, checked_pairs
from fraccolor.graphs.simple import simplified
from fraccolor.names import isolated


@dataclass(frozen=True, eq=False)
class Problem:
    """Everything that the optimum depends on. Its graph is never changed in place."""

    graph: nx.Graph
    same: Pairs = ()
    apart: Pairs = ()

    @staticmethod
    def of(graph: nx.Graph, same: Any = (), apart: Any = ()) -> "Problem":
        """From a caller's own values: any kind of graph, and rules in any kind of collection."""
        graph = simplified(graph)
        return Problem(graph, checked_pairs(graph, same), checked_pairs(graph, apart))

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
    def notices(self) -> list[str]:
        """What was dropped on the way to this graph."""
        return list(self.graph.graph.get("notices", ()))

    @property
    def title(self) -> str:
        return self.graph.name or "Untitled graph"

    @property
    def rules(self) -> list[tuple[Pair, str]]:
        """Each pair with its rule in words, such as "Ann = Bo"."""
        signed = [(pair, "=") for pair in self.same] + [(pair, "≠") for pair in self.apart]
        return [(pair, f" {sign} ".join(map(isolated, pair))) for pair, sign in signed]

    @cached_property
    def fingerprint(self) -> str:
        digest = hashlib.sha256(repr((self.names, self.same, self.apart)).encode())
        for row in self.adjacency:
            digest.update(row.to_bytes(len(self.names) // 8 + 1))
        return digest.hexdigest()[:32]

    def is_same_as(self, other: "Problem") -> bool:
        return self is other or self.fingerprint == other.fingerprint
