"""What a solve is asked, as one frozen value."""

import hashlib
import math
from collections.abc import Hashable, Mapping
from dataclasses import dataclass, field, replace
from fractions import Fraction
from functools import cached_property
from itertools import combinations
from typing import Any

import networkx as nx

from fraccolor.combinatorics.bitsets import Adjacency
from fraccolor.combinatorics.loads import Loads
from fraccolor.combinatorics.rules import (
    NamedColor,
    Pair,
    Pairs,
    RuledGraph,
    apply_rules,
    checked_pairs,
)
from fraccolor.errors import InputError
from fraccolor.graphs.draft import quoted, some_of
from fraccolor.graphs.simple import simplified
from fraccolor.graphs.weights import exact, shown
from fraccolor.names import isolated
from fraccolor.solving.limits import Limits


@dataclass(frozen=True, eq=False)
class Problem:
    """Everything that the optimum depends on. Its graph is never changed in place."""

    graph: nx.Graph
    same: Pairs = ()
    apart: Pairs = ()
    limits: Limits = field(default_factory=Limits)

    @staticmethod
    def of(graph: nx.Graph, same: Any = (), apart: Any = (), **limits: Any) -> "Problem":
        """From a caller's own values: any kind of graph, and rules in any kind of collection."""
        graph = simplified(graph)
        rules = checked_pairs(graph, same), checked_pairs(graph, apart)
        return Problem(graph, *rules, Limits.of(graph, **limits))

    def checked(self) -> "Problem":
        """Raises if the rules conflict, or a weight is unfit."""
        _ = self.ruled, self.loads
        return self

    @property
    def is_plain(self) -> bool:
        return not (self.same or self.apart) and self.limits == Limits()

    @property
    def without_loads(self) -> "Problem":
        limits = replace(self.limits, capacity=None, weight=None, balance=False)
        return self if limits == self.limits else replace(self, limits=limits)

    @cached_property
    def with_named_colors(self) -> tuple[nx.Graph, Pairs, Pairs]:
        """The graph and its two kinds of rule, with a vertex for each color's name."""
        graph, limits = self.graph, self.limits
        if colors := list(map(NamedColor, limits.color_names)):
            graph = nx.Graph(graph)
            graph.add_nodes_from(colors)
            graph.add_edges_from(combinations(colors, 2))
        fixed, barred = ([(v, NamedColor(c)) for v, c in s] for s in (limits.fixed, limits.barred))
        return graph, (*self.same, *fixed), (*self.apart, *barred)

    @cached_property
    def ruled(self) -> RuledGraph:
        return apply_rules(*self.with_named_colors)

    @cached_property
    def adjacency(self) -> Adjacency:
        """Of the graph alone, without its rules."""
        is_alone = not (self.same or self.apart or self.limits.color_names)
        return (self.ruled if is_alone else apply_rules(self.graph)).adjacency

    @cached_property
    def weights(self) -> dict[Any, Fraction]:
        key = self.limits.weight
        if key is None:
            return dict.fromkeys(self.graph, Fraction(1))
        if not isinstance(key, Hashable):
            raise InputError(f"weight is the name of a node attribute, and {key!r:.40} is not.")
        if missing := [str(v) for v, facts in self.graph.nodes(data=True) if key not in facts]:
            raise InputError(f"There is no {quoted(str(key))} for {some_of(missing)}.")
        given = self.graph.nodes(data=key)
        return {v: exact(weight, f"The weight of {quoted(str(v))}") for v, weight in given}

    @cached_property
    def unit(self) -> Fraction:
        """The largest number of which every weight is a whole multiple."""
        scale = math.lcm(*(weight.denominator for weight in self.weights.values()))
        return Fraction(math.gcd(*(int(w * scale) for w in self.weights.values())) or 1, scale)

    @cached_property
    def loads(self) -> Loads | None:
        """Of the ruled graph, in units. With no capacity, that is all the weight there is."""
        capacity = self.limits.capacity
        if capacity is None and not self.limits.balance and self.limits.weight is None:
            return None
        sums = [Fraction(0)] * len(self.ruled.adjacency)
        for name, weight in self.weights.items():
            sums[self.ruled.number[name]] += weight
        if capacity is not None and (heaviest := max(sums, default=0)) > capacity:
            v = sums.index(heaviest)  # type: ignore[arg-type]
            group = [str(name) for name in self.graph if self.ruled.number[name] == v]
            who = f"{some_of(group)} {'must share a color, and weigh' if group[1:] else 'weighs'}"
            raise InputError(
                f"{who} {shown(heaviest)}, more than the capacity of {shown(capacity)}."
            )
        most = sum(sums) if capacity is None else min(capacity, sum(sums))
        return Loads([weight // self.unit for weight in sums], most // self.unit)

    @property
    def capacity_loads(self) -> Loads | None:
        return None if self.limits.capacity is None else self.loads

    def class_loads(self, colors: Mapping[Any, int]) -> dict[int, Fraction]:
        loads: dict[int, Fraction] = {}
        for name, color in colors.items():
            loads[color] = loads.get(color, 0) + self.weights[name]
        return loads

    def captions(self, colors: Mapping[Any, int], count: int) -> list[str]:
        """For each class its name and its load, where it has them, such as "Mon 280/300"."""
        names, capacity = self.limits.color_names, self.limits.capacity
        captions = [*map(isolated, names), *[""] * (count - len(names))]
        if not self.loads:
            return captions
        loads, most = self.class_loads(colors), "" if capacity is None else f"/{shown(capacity)}"
        return [f"{name} {shown(loads.get(c, 0))}{most}".strip() for c, name in enumerate(captions)]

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

    @property
    def color_rules(self) -> list[tuple[Pair, str]]:
        """Each vertex and color with its rule in words, such as "Algebra on Mon"."""
        ways = (self.limits.fixed, " on "), (self.limits.barred, " not on ")
        return [(entry, way.join(map(isolated, entry))) for some, way in ways for entry in some]

    @property
    def conditions(self) -> list[str]:
        """The rules and the limits, in words."""
        limits, words = self.limits, [words for _, words in self.rules + self.color_rules]
        if limits.capacity is not None:
            by = "vertices" if limits.weight is None else "of weight"
            words.append(f"at most {shown(limits.capacity)} {by} a class")
        return words + ["even classes"] * limits.balance

    @cached_property
    def fingerprint(self) -> str:
        digest = hashlib.sha256(repr((self.names, self.same, self.apart)).encode())
        if self.limits != Limits():
            digest.update(repr((self.limits, list(self.weights.values()))).encode())
        for row in self.adjacency:
            digest.update(row.to_bytes(len(self.names) // 8 + 1))
        return digest.hexdigest()[:32]

    def is_same_as(self, other: "Problem") -> bool:
        return self is other or self.fingerprint == other.fingerprint
