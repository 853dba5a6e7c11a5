"""The inner loop of the local search under a capacity, compiled by numba. See kernels.py."""

import numpy as np
from numpy.typing import NDArray

from fraccolor.combinatorics.compiling import compiled
from fraccolor.combinatorics.kernels import _HUGE, Ints, _shuffled

_MOST_TRIED = 10


@compiled
def packing_moves(
    first: Ints,
    neighbors: Ints,
    weights: NDArray[np.int64],
    capacity: int,
    price: int,
    coloring: Ints,
    k: int,
    moves: int,
    state: int,
) -> bool:
    """Tabu search on ``price`` times the clashes, plus the weight above the capacity. A vertex that
    clashes, or is in a class that is too heavy, moves to another class or swaps with a vertex."""
    n = len(coloring)
    seen, tabu_until = np.zeros((k, n), dtype=np.int32), np.zeros((k, n), dtype=np.int32)
    over, troubled = np.full(k, -capacity, dtype=np.int64), np.empty(n, dtype=np.int32)
    is_neighbor = np.zeros(n, dtype=np.int32)
    for v in range(n):
        over[coloring[v]] += weights[v]
        for i in range(first[v], first[v + 1]):
            seen[coloring[v], neighbors[i]] += 1
    for now in range(moves + 1):
        count = 0
        for v in range(n):
            if seen[coloring[v], v] or over[coloring[v]] > 0:
                troubled[count], count = v, count + 1
        if count == 0 or now == moves:
            return count == 0
        best, ties, mover, partner, target = _HUGE, 0, -1, -1, 0
        for tried in range(min(count, _MOST_TRIED)):
            state = _shuffled(state)
            pick = tried + state % (count - tried)
            v, troubled[pick] = troubled[pick], troubled[tried]
            a = coloring[v]
            for i in range(first[v], first[v + 1]):
                is_neighbor[neighbors[i]] = 1
            for u in range(-k, n):  # below 0, the class u + k with no partner
                b = u + k if u < 0 else coloring[u]
                if b == a or tabu_until[b, v] > now or (u >= 0 and tabu_until[a, u] > now):
                    continue
                clashes, moved = seen[b, v] - seen[a, v], weights[v]
                if u >= 0:
                    clashes += seen[a, u] - seen[b, u] - 2 * is_neighbor[u]
                    moved -= weights[u]
                change = price * clashes + max(over[a] - moved, 0) + max(over[b] + moved, 0)
                change -= max(over[a], 0) + max(over[b], 0)
                if change <= best:
                    ties, state = 1 + ties * (change == best), _shuffled(state)
                    best = change
                    if state % ties == 0:
                        mover, partner, target = v, u, b
            for i in range(first[v], first[v + 1]):
                is_neighbor[neighbors[i]] = 0
        for turn in range(2):
            v = partner if turn else mover
            if v >= 0:
                a, state = coloring[v], _shuffled(state)
                tabu_until[a, v] = now + 2 + state % 10 + min(count, _MOST_TRIED) // 2
                over[a], over[target] = over[a] - weights[v], over[target] + weights[v]
                for i in range(first[v], first[v + 1]):
                    seen[a, neighbors[i]] -= 1
                    seen[target, neighbors[i]] += 1
                coloring[v], target = target, a
    return False
