"""The graph of a node: its branchings built in, as merged vertices and added edges."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple

from fraccolor.combinatorics.bitsets import Adjacency, induced, members


class Rule(NamedTuple):
    """x_uv is fixed at 1 if ``same``, and otherwise at 0."""

    u: int
    v: int
    same: bool


@dataclass(frozen=True)
class NodeGraph:
    adjacency: Adjacency
    vertices: list[int]  # the vertex of the whole graph that stands for each one here
    number: list[int]  # for each vertex of the whole graph, the one here that holds it


def node_graph(adjacency: Adjacency, rules: Sequence[Rule]) -> NodeGraph | None:
    """None if the rules contradict each other or an edge."""
    rows, leader = list(adjacency), list(range(len(adjacency)))
    for u, v, same in rules:
        u, v = sorted((leader[u], leader[v]))
        if rows[u] >> v & 1 if same else u == v:
            return None
        gained = rows[v] if same else 1 << v
        rows[u] |= gained
        for w in members(gained):
            rows[w] |= 1 << u
        if same:
            leader = [u if w == v else w for w in leader]
    vertices = sorted(set(leader))
    position = {v: i for i, v in enumerate(vertices)}
    return NodeGraph(induced(rows, vertices), vertices, [position[v] for v in leader])
