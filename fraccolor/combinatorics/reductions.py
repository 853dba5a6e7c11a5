"""Ways to make a graph smaller without changing how many colors it needs."""

from collections.abc import Sequence
from dataclasses import dataclass

from fraccolor.combinatorics.bitsets import Adjacency, everyone, induced, members
from fraccolor.combinatorics.colorings import UNCOLORED, Coloring, first_fit, renumbered


@dataclass(frozen=True)
class Core:
    """What is left of a graph once the vertices that never force a new color are gone."""

    whole: Adjacency
    vertices: list[int]
    removed: list[int]
    adjacency: Adjacency

    def extend(self, coloring: Coloring) -> list[int]:
        """Color the whole graph, with no more colors than the core's or the peeling bound.

        Put back in reverse order, a low-degree vertex finds a free color below the bound, and a
        dominated vertex finds at worst its dominator's color free.
        """
        partial = [UNCOLORED] * len(self.whole)
        for v, color in zip(self.vertices, renumbered(coloring), strict=True):
            partial[v] = color
        return first_fit(self.whole, partial, reversed(self.removed))


def core(adjacency: Adjacency, colors: int) -> Core:
    """Remove dominated vertices, and those with fewer than ``colors`` neighbors, repeatedly.

    The graph can be colored with k >= ``colors`` colors exactly when its core can.
    """
    alive = pending = everyone(adjacency)
    removed = []
    while pending:
        batch, pending = members(pending & alive), 0
        for v in batch:
            neighbors = adjacency[v] & alive
            if neighbors.bit_count() < colors or _is_dominated(adjacency, v, alive):
                alive ^= 1 << v
                removed.append(v)
                pending |= neighbors
    vertices = members(alive)
    return Core(
        adjacency, vertices, removed, induced(adjacency, vertices) if removed else adjacency
    )


def _is_dominated(adjacency: Adjacency, v: int, alive: int) -> bool:
    """Some other vertex is adjacent to every neighbor of v, so v can copy its color."""
    neighbors = adjacency[v] & alive
    rivals = alive ^ neighbors ^ (1 << v)
    if rivals.bit_count() < neighbors.bit_count():
        return any(not neighbors & ~adjacency[u] for u in members(rivals))
    while neighbors and rivals:
        u = neighbors.bit_length() - 1
        neighbors ^= 1 << u
        rivals &= adjacency[u]
    return rivals != 0


def twin_groups(adjacency: Adjacency) -> list[list[int]]:
    """The vertices, in groups that are adjacent and have the same other neighbors."""
    groups: dict[int, list[int]] = {}
    for v, row in enumerate(adjacency):
        groups.setdefault(row | 1 << v, []).append(v)
    return list(groups.values())


def components(adjacency: Adjacency) -> list[list[int]]:
    """Parts with no edge between them. The graph needs as many colors as its hardest part."""
    return _connected_parts(adjacency, flip=0)


def join_parts(adjacency: Adjacency) -> list[list[int]]:
    """Parts with every edge between them. The graph needs the sum of their colors."""
    return _connected_parts(adjacency, flip=everyone(adjacency))


def _connected_parts(adjacency: Sequence[int], flip: int) -> list[list[int]]:
    parts = []
    unseen = everyone(adjacency)
    while unseen:
        part, frontier = [], unseen & -unseen
        while frontier:
            unseen ^= frontier
            reached = 0
            for v in members(frontier):
                part.append(v)
                reached |= adjacency[v] ^ flip
            frontier = reached & unseen
        parts.append(sorted(part))
    return parts
