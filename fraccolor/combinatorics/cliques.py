"""Largest cliques, by branch and bound with a greedy-coloring bound (Tomita and Seki's MCQ)."""

from dataclasses import dataclass

import numpy as np

from fraccolor.combinatorics.bitsets import Adjacency, degrees, everyone, flags, induced

# How many steps a search for a clique may take.
GLANCE = 5000  # some 3 ms, for a search that is made again and again
QUICK = 60_000  # some 30 ms, before a search that may not need it
LONG = 2_000_000  # about a second, where all else has stalled or someone asked for the clique


@dataclass(frozen=True)
class Clique:
    """The largest clique found, and a size that no clique exceeds."""

    vertices: list[int]
    at_most: int

    @property
    def is_largest(self) -> bool:
        return len(self.vertices) == self.at_most


def degeneracy_order(adjacency: Adjacency) -> list[int]:
    """Repeatedly remove a vertex of least degree; the last one removed comes first."""
    n = len(adjacency)
    degree = np.array(degrees(adjacency), dtype=np.int32)
    order = []
    for _ in range(n):
        v = int(degree.argmin())
        order.append(v)
        degree -= flags(adjacency[v], n)
        degree[v] = 2 * n
    return order[::-1]


def largest_clique(adjacency: Adjacency, steps: int, enough: int | None = None) -> Clique:
    """Search the whole graph, densest part first."""
    order = degeneracy_order(adjacency)
    found = largest_clique_within(induced(adjacency, order), everyone(adjacency), steps, enough)
    return Clique([order[v] for v in found.vertices], found.at_most)


def largest_clique_within(
    adjacency: Adjacency, candidates: int, steps: int, enough: int | None = None
) -> Clique:
    """Search among ``candidates`` until about ``steps`` vertices have been looked at.

    The search also ends at a clique of ``enough`` vertices.
    """
    best = _greedy_clique(adjacency, candidates)
    clique: list[int] = []
    stack = [(candidates, _branches(adjacency, candidates, len(best)))]
    root_branches = stack[0][1]
    at_most = root_branches[-1][1] if root_branches else len(best)
    while stack and steps > 0 and len(best) != enough:
        candidates, branches = stack.pop()
        del clique[len(stack) :]
        if not branches or len(clique) + branches[-1][1] <= len(best):
            continue
        v, ceiling = branches.pop()
        if not clique:
            at_most = ceiling
        clique.append(v)
        stack.append((candidates ^ (1 << v), branches))
        inside = candidates & adjacency[v]
        steps -= 1 + inside.bit_count()
        if inside:
            stack.append((inside, _branches(adjacency, inside, len(best) - len(clique))))
        elif len(clique) > len(best):
            best = list(clique)
    return Clique(best, max(at_most, len(best)) if stack else len(best))


def _greedy_clique(adjacency: Adjacency, candidates: int) -> list[int]:
    clique = []
    while candidates:
        v = (candidates & -candidates).bit_length() - 1
        clique.append(v)
        candidates &= adjacency[v]
    return clique


def _branches(adjacency: Adjacency, candidates: int, to_beat: int) -> list[tuple[int, int]]:
    """Color greedily, and list (vertex, color) for the colors above ``to_beat``.

    A clique among a vertex and those colored before it has at most ``color`` members.
    """
    branches = []
    color = 0
    while candidates:
        color += 1
        free = candidates
        while free:
            lowest = free & -free
            v = lowest.bit_length() - 1
            candidates ^= lowest
            free &= ~(adjacency[v] | lowest)
            if color > to_beat:
                branches.append((v, color))
    return branches
