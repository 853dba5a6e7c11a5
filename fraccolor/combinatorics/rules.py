"""Rules on pairs of vertices: "same color" fixes x_uv = 1, and "different colors" fixes x_uv = 0.

Fixing x_uv = 0 is adding the edge uv. Fixing x_uv = 1 is merging u and v. So a graph with rules is
another graph without any, and every method can solve it.
"""

from collections.abc import Hashable, Iterable, Mapping
from dataclasses import dataclass
from functools import cached_property
from typing import Any

import networkx as nx
import numpy as np

from fraccolor.combinatorics.bitsets import Adjacency, from_neighbors, mask_of, members
from fraccolor.combinatorics.colorings import UNCOLORED, Coloring, is_proper, renumbered
from fraccolor.errors import ConflictError, InputError, TooLargeError
from fraccolor.names import isolated

Pair = tuple[Any, Any]
Pairs = tuple[Pair, ...]

# Bitsets take n^2 / 8 bytes, which is 50 MB here.
MOST_VERTICES = 20_000


@dataclass(frozen=True)
class NamedColor:
    """A vertex that stands for a color. They are all adjacent, so to fix a vertex to that color is
    a "same color" rule, and to bar it is a "different colors" rule."""

    name: str

    def __str__(self) -> str:
        return self.name


@dataclass(frozen=True)
class RuledGraph:
    """A named graph as the solver sees it: numbered, with its rules built in."""

    number: dict[Hashable, int]  # vertices that must share a color share a number
    adjacency: Adjacency
    unmerged: Adjacency  # one row a name, with the "different colors" edges added

    @property
    def labels(self) -> list[str]:
        """A name for each numbered vertex."""
        groups: list[list[str]] = [[] for _ in self.adjacency]
        for name, v in self.number.items():
            groups[v].append(str(name))
        return ["+".join(group) for group in groups]

    @property
    def first_names(self) -> list[str]:
        """For each numbered vertex, the first of the names that it stands for."""
        first = {v: str(name) for name, v in reversed(self.number.items())}
        return [first[v] for v in range(len(self.adjacency))]

    def accepts(self, coloring: Coloring) -> bool:
        """Check a coloring of the numbered vertices against the input graph and its rules."""
        return len(coloring) == len(self.adjacency) and is_proper(
            self.unmerged, [coloring[v] for v in self.number.values()]
        )

    def named(self, coloring: Coloring) -> dict[Hashable, int]:
        return {k: coloring[v] for k, v in self.number.items() if not isinstance(k, NamedColor)}

    @cached_property
    def named_colors(self) -> list[int]:
        return [v for name, v in self.number.items() if isinstance(name, NamedColor)]

    def in_order(self, coloring: Coloring) -> list[int]:
        """The same classes: the named ones first, and then in order of first appearance."""
        first = [coloring[v] for v in self.named_colors]
        return renumbered([*first, *coloring])[len(first) :]

    def numbered(self, colors: dict[Any, int]) -> list[int]:
        """The reverse of `named`. Vertices that ``colors`` leaves out are uncolored."""
        coloring = [UNCOLORED] * len(self.adjacency)
        for name, v in self.number.items():
            coloring[v] = colors.get(name, coloring[v])
        for color, v in enumerate(self.named_colors):
            coloring[v] = color if coloring[v] == UNCOLORED else coloring[v]
        return coloring


def apply_rules(
    graph: nx.Graph, same: Iterable[Iterable[Any]] = (), apart: Iterable[Iterable[Any]] = ()
) -> RuledGraph:
    """Number an undirected graph and build its rules in, or refuse rules that cannot hold."""
    if len(graph) > MOST_VERTICES:
        raise TooLargeError(
            f"The graph has {len(graph):,} vertices, too large for the solver's limit "
            f"of {MOST_VERTICES:,}."
        )
    ties = nx.Graph(list(checked_pairs(graph, same)))
    splits = checked_pairs(graph, apart)
    groups = {name: i for i, group in enumerate(nx.connected_components(ties)) for name in group}
    _refuse_conflicts(graph, ties, groups, splits)

    position = {name: i for i, name in enumerate(graph)}
    unmerged = from_neighbors(dict(graph.adjacency()))
    for u, v in splits:
        unmerged[position[u]] |= 1 << position[v]
        unmerged[position[v]] |= 1 << position[u]
    if not groups:
        return RuledGraph(position, unmerged, unmerged)

    numbers: dict[int, int] = {}
    merged = [
        numbers.setdefault(~groups[name] if name in groups else i, len(numbers))
        for name, i in position.items()
    ]
    adjacency = [0] * len(numbers)
    for v, row in zip(merged, unmerged, strict=True):
        adjacency[v] |= mask_of([merged[u] for u in members(row)])
    return RuledGraph(dict(zip(graph, merged, strict=True)), adjacency, unmerged)


def checked_pairs(graph: nx.Graph, rules: Any) -> Pairs:
    listed = [] if rules is None else _items(rules)
    if listed is None:
        raise InputError(f"Rules are a list of pairs of vertices, and {rules!r} is not.")
    return tuple(_pair(graph, rule) for rule in listed)


def _items(collection: Any) -> list[Any] | None:
    """The items of anything iterable. A numpy array gives Python's own numbers and text."""
    try:
        return list(collection.tolist() if isinstance(collection, np.ndarray) else collection)
    except TypeError:
        return None


def _pair(graph: nx.Graph, rule: Any) -> Pair:
    ends = None if isinstance(rule, str | bytes | Mapping) else _items(rule)
    if ends is None or len(ends) != 2:
        raise InputError(f"A rule is a pair of vertices, and {rule!r} is not.")
    return vertex_named(graph, ends[0]), vertex_named(graph, ends[1])


def vertex_named(graph: nx.Graph, name: Any) -> Any:
    """Files give every name as text, so a rule may say 7 for the vertex "7"."""
    if name not in graph and str(name) not in graph:
        raise InputError(f'A rule names "{name}", which is not a vertex of the graph.')
    return name if name in graph else str(name)


def _refuse_conflicts(
    graph: nx.Graph, ties: nx.Graph, groups: dict[Hashable, int], splits: Pairs
) -> None:
    for u, v in splits:
        if u == v:
            raise InputError(f"{u} cannot have a different color from itself. Remove that rule.")
    joined = ((u, v) for u, v in graph.edges(list(ties)) if u != v)
    for pairs, reason in (
        (joined, "are joined by an edge"),
        (splits, "must have different colors"),
    ):
        for u, v in pairs:
            if u in groups and groups[u] == groups.get(v):
                chain = " = ".join(map(isolated, nx.shortest_path(ties, u, v)))
                if isinstance(u, NamedColor) and isinstance(v, NamedColor):
                    reason = "are two colors"
                raise ConflictError(
                    f"The rules conflict: {chain} must share a color, but {u} and {v} {reason}."
                )
