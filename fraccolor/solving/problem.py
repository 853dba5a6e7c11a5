"""What a solve is asked, as one frozen value."""

import hashlib
import math
from collections.abc import Hashable, Mapping
from dataclasses import astuple, dataclass, field, replace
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
from fraccolor.graphs.nouns import Nouns, nouns_of, plural
from fraccolor.graphs.simple import simplified
from fraccolor.graphs.weights import exact, in_words, shown
from fraccolor.names import isolated
from fraccolor.solving.color_names import ColorNames
from fraccolor.solving.limits import Limits


@dataclass(frozen=True, eq=False)
class Problem:
    """Everything that the optimum depends on. Its graph is never changed in place."""

    graph: nx.Graph
    same: Pairs = ()
    apart: Pairs = ()
    limits: Limits = field(default_factory=Limits)
    labels: tuple[str, ...] = ()  # names for the classes, on which the optimum does not depend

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
    def has_rules(self) -> bool:
        """Whether there are rules on pairs, or named colors."""
        return bool(self.same or self.apart or self.limits.color_names)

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
        return (apply_rules(self.graph) if self.has_rules else self.ruled).adjacency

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
            raise InputError(self._too_heavy(group, Fraction(heaviest), capacity))
        most = self.total_weight if capacity is None else min(capacity, self.total_weight)
        units, spare = divmod(most / self.unit, 1)
        return Loads([weight // self.unit for weight in sums], units, spare)

    def _too_heavy(self, group: list[str], load: Fraction, capacity: Fraction) -> str:
        if self.load_noun in (self.nouns.vertex, Nouns.weight):
            verb, amount = ("weigh" if group[1:] else "weighs"), shown(load)
        else:
            verb, amount = ("have" if group[1:] else "has"), self.amount(load)
        who = f"{some_of(group)} must share a color, and" if group[1:] else some_of(group)
        return f"{who} {verb} {amount}, more than the capacity of {shown(capacity)}."

    @property
    def capacity_loads(self) -> Loads | None:
        return None if self.limits.capacity is None else self.loads

    @cached_property
    def total_weight(self) -> Fraction:
        return sum(self.weights.values(), Fraction(0))

    @cached_property
    def nouns(self) -> Nouns:
        return nouns_of(self.graph)

    @property
    def load_noun(self) -> str:
        """What a load counts. The file's word holds only for the file's own weights."""
        if self.limits.weight is None:
            return self.nouns.vertex
        return self.nouns.weight if self.limits.weight == "weight" else Nouns.weight

    def amount(self, load: Fraction) -> str:
        """Put a load into words that say what it counts, such as "120 students"."""
        return f"{in_words(load)} {self.load_noun if load == 1 else plural(self.load_noun)}"

    @cached_property
    def color_names(self) -> ColorNames:
        return ColorNames(self.labels, tuple(self.limits.color_names))

    @property
    def fixed_colors(self) -> dict[Any, int]:
        """For each vertex that is fixed to a named color, that color as shown."""
        return {v: self.color_names.numbers[name] for v, name in self.limits.fixed}

    def class_loads(self, colors: Mapping[Any, int]) -> dict[int, Fraction]:
        loads: dict[int, Fraction] = {}
        for name, color in colors.items():
            loads[color] = loads.get(color, 0) + self.weights[name]
        return loads

    def captions(self, colors: Mapping[Any, int]) -> dict[int, str]:
        """Give each class its name and its load, where it has them, such as "Mon 280/300"."""
        capacity = self.limits.capacity
        out_of = "" if capacity is None else f"/{shown(capacity)}"
        loads = self.class_loads(colors) if self.loads else {}
        captions = {}
        for color in sorted({*colors.values(), *self.color_names.counted}):
            load = f"{shown(loads.get(color, 0))}{out_of}" if self.loads else ""
            captions[color] = f"{isolated(self.color_names.name_of(color))} {load}".strip()
        return captions

    @cached_property
    def names(self) -> list[str]:
        return list(self.graph)

    @cached_property
    def edge_count(self) -> int:
        return self.graph.number_of_edges()

    @property
    def notices(self) -> list[str]:
        """What was dropped on the way to this graph, and which names in its rules look alike."""
        in_rules = replace(self.color_names, labels=())
        return [*self.graph.graph.get("notices", ()), *in_rules.notices]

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
            words.append(self.capacity_in_words)
        if limits.balance:
            words.append(self.balance_in_words)
        return words

    @property
    def capacity_in_words(self) -> str:
        """Such as "at most 120 students in a slot"."""
        assert self.limits.capacity is not None
        return f"at most {self.amount(self.limits.capacity)} in a {self.nouns.color_class}"

    @property
    def balance_in_words(self) -> str:
        return f"even {plural(self.nouns.color_class)}"

    @cached_property
    def fingerprint(self) -> str:
        digest = hashlib.sha256(repr((self.names, self.same, self.apart)).encode())
        if self.limits != Limits():
            digest.update(repr((self.limits, list(self.weights.values()))).encode())
            if self.nouns != Nouns():  # a result says what was counted
                digest.update(repr(astuple(self.nouns)).encode())
        for row in self.adjacency:
            digest.update(row.to_bytes(len(self.names) // 8 + 1))
        return digest.hexdigest()[:32]

    def is_same_as(self, other: "Problem") -> bool:
        return self is other or self.fingerprint == other.fingerprint
