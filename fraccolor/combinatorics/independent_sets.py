"""Independent sets, found as cliques of the complement."""

import random
import sys
from collections.abc import Iterator

from fraccolor.combinatorics.bitsets import Adjacency, complement, edges, everyone, members
from fraccolor.combinatorics.cliques import Clique, largest_clique_within

# The steps that all vertices share when |I_v| is computed: about a second and a half.
_STEPS = 3_000_000
_PROBES = 24


def largest_set_through(adjacency: Adjacency, v: int, steps: int = _STEPS) -> Clique:
    """I_v, the largest independent set that holds v."""
    return _largest_through(complement(adjacency), v, steps)


def largest_set_sizes(adjacency: Adjacency) -> list[int]:
    """|I_v| for each v, or an upper bound on it where the search runs out of steps."""
    others = complement(adjacency)
    steps = _share(adjacency, len(adjacency))
    return [_largest_through(others, v, steps).at_most for v in range(len(adjacency))]


def exact_set_sizes(adjacency: Adjacency, steps_each: int) -> list[int] | None:
    """|I_v| for each v, or None as soon as one takes more than so many steps."""
    others, sizes = complement(adjacency), []
    for v in range(len(adjacency)):
        found = _largest_through(others, v, steps_each)
        if not found.is_largest:
            return None
        sizes.append(found.at_most)
    return sizes


def largest_pair_set_sizes(adjacency: Adjacency) -> dict[tuple[int, int], int]:
    """|I_uv|, the same for each pair u < v that is not an edge."""
    others = complement(adjacency)
    pairs = list(edges(others))
    steps = _share(adjacency, 4 * len(pairs))
    return {
        (u, v): 2 + largest_clique_within(others, others[u] & others[v], steps).at_most
        for u, v in pairs
    }


def _share(adjacency: Adjacency, searches: int) -> int:
    """On a small graph the sizes are exact, so no budget changes the cuts of a stored proof."""
    return _STEPS // max(searches, 1) if len(adjacency) > 24 else sys.maxsize


def _largest_through(others: Adjacency, v: int, steps: int) -> Clique:
    rest = largest_clique_within(others, others[v], steps)
    return Clique([v, *rest.vertices], rest.at_most + 1)


def maximal_sets(adjacency: Adjacency) -> Iterator[int]:
    """Every maximal independent set (Bron and Kerbosch, with a pivot)."""
    others = complement(adjacency)
    stack = [(0, everyone(adjacency), 0)] if adjacency else []
    while stack:
        chosen, candidates, excluded = stack.pop()
        branches = _outside_pivot(others, candidates, excluded)
        while branches:
            lowest = branches & -branches
            branches ^= lowest
            row = others[lowest.bit_length() - 1]
            if candidates & row:
                stack.append((chosen | lowest, candidates & row, excluded & row))
            elif not excluded & row:
                yield chosen | lowest
            candidates ^= lowest
            excluded |= lowest


def estimated_maximal_sets(adjacency: Adjacency, give_up_at: int) -> int:
    """Knuth's estimate of how many sets `maximal_sets` yields, from random paths in its tree.

    A path is cut short once its weight is far past ``give_up_at``.
    """
    others = complement(adjacency)
    rng = random.Random(0)
    total = 0
    for _ in range(_PROBES):
        weight, candidates, excluded = 1, everyone(adjacency), 0
        while candidates and weight:
            branches = members(_outside_pivot(others, candidates, excluded))
            weight *= len(branches)
            if weight > 10_000 * give_up_at:
                return weight // _PROBES
            if branches:
                v = rng.choice(branches)
                earlier = sum(1 << u for u in branches if u < v)
                candidates &= ~earlier & others[v]
                excluded = (excluded | earlier) & others[v]
        total += 0 if excluded else weight
    return total // _PROBES


def _outside_pivot(others: Adjacency, candidates: int, excluded: int) -> int:
    """The candidates to branch on: those that cannot join the vertex that most others can."""
    most, pivot_row = -1, 0
    rest = candidates | excluded
    while rest:
        v = rest.bit_length() - 1
        rest ^= 1 << v
        count = (candidates & others[v]).bit_count()
        if count > most:
            most, pivot_row = count, others[v]
    return candidates & ~pivot_row
