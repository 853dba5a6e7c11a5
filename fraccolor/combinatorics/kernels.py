"""The inner loops of the local search, compiled by numba.

All look for a proper coloring with k colors. They work in place on arrays that the caller owns,
so a search can pause after ``moves`` moves and go on later. The neighbors of v are
``neighbors[first[v]:first[v + 1]]``. None holds the interpreter lock.
"""

import numpy as np
from numpy.typing import NDArray

from fraccolor.combinatorics.compiling import compiled

Ints = NDArray[np.int32]
_HUGE = 1 << 60


@compiled(inline=True)
def _shuffled(state: int) -> int:
    """The next state of the Park-Miller generator."""
    return state * 48271 % 2147483647


@compiled
def tabu_moves(
    first: Ints,
    neighbors: Ints,
    coloring: Ints,
    seen: Ints,
    tabu_until: Ints,
    clock: int,
    moves: int,
    state: int,
) -> bool:
    """TabuCol (Hertz and de Werra): recolor the clashing vertex that removes the most clashes.

    ``seen[c, v]`` counts the neighbors of v with color c.
    """
    k, n = seen.shape
    clashes = 0
    for v in range(n):
        clashes += seen[coloring[v], v]
    clashes //= 2
    fewest = clashes
    for now in range(clock, clock + moves):
        if clashes == 0:
            break
        best_change, ties, mover, target, clashing = _HUGE, 0, -1, 0, 0
        for v in range(n):
            here = seen[coloring[v], v]
            if here == 0:
                continue
            clashing += 1
            for c in range(k):
                change = seen[c, v] - here
                if change > best_change or c == coloring[v]:
                    continue
                if tabu_until[v, c] > now and clashes + change >= fewest:
                    continue
                ties = 1 if change < best_change else ties + 1
                best_change = change
                state = _shuffled(state)
                if state % ties == 0:
                    mover, target = v, c
        if mover < 0:
            continue
        old = coloring[mover]
        coloring[mover] = target
        for i in range(first[mover], first[mover + 1]):
            seen[old, neighbors[i]] -= 1
            seen[target, neighbors[i]] += 1
        clashes += best_change
        fewest = min(fewest, clashes)
        state = _shuffled(state)
        tabu_until[mover, old] = now + 1 + state % 10 + clashing * 3 // 5
    return clashes == 0


@compiled
def eviction_moves(
    first: Ints,
    neighbors: Ints,
    coloring: Ints,
    evictions: Ints,
    cost: Ints,
    queue: Ints,
    moves: int,
    state: int,
) -> bool:
    """Seat each uncolored vertex in the class where evicting its neighbors costs least.

    A vertex costs more each time it is evicted, so the hard ones settle first. This finds the
    optimum on geometric and other clique-rich graphs where TabuCol stalls.
    """
    n, k = len(coloring), len(cost)
    head, waiting = 0, 0
    for v in range(n):
        if coloring[v] < 0:
            queue[waiting] = v
            waiting += 1
    for _ in range(moves):
        if waiting == 0:
            break
        v = queue[head]
        head, waiting = (head + 1) % n, waiting - 1
        for c in range(k):
            cost[c] = 0
        for i in range(first[v], first[v + 1]):
            u = neighbors[i]
            if coloring[u] >= 0:
                cost[coloring[u]] += 1 + evictions[u]
        least, target = _HUGE, 0
        for c in range(k):
            if cost[c] * 100 < least:
                state = _shuffled(state)
                noisy = cost[c] * (100 + state % 30)
                if noisy < least:
                    least, target = noisy, c
        for i in range(first[v], first[v + 1]):
            u = neighbors[i]
            if coloring[u] == target:
                coloring[u] = -1
                evictions[u] += 1
                queue[(head + waiting) % n] = u
                waiting += 1
        coloring[v] = target
    return waiting == 0


@compiled
def flip_moves(
    first: Ints,
    columns: Ints,
    values: Ints,
    x: NDArray[np.bool_],
    change: Ints,
    tabu_until: NDArray[np.int64],
    penalty: int,
    clock: int,
    moves: int,
    state: int,
) -> int:
    """Tabu search on a sum of penalties x'Qx + c: flip the variable that lowers it most.

    Q's row i is ``values[first[i]:first[i + 1]]``, and ``change[i]`` is what flipping i would add.
    Gives the penalty, and stops when that is 0.
    """
    for now in range(clock, clock + moves):
        if penalty == 0:
            break
        least, ties, i = _HUGE, 0, -1
        for j in range(len(x)):
            if change[j] <= least and (tabu_until[j] <= now or penalty + change[j] == 0):
                ties = 1 if change[j] < least else ties + 1
                least, state = change[j], _shuffled(state)
                if state % ties == 0:
                    i = j
        if i < 0:
            continue
        x[i] = not x[i]
        for at in range(first[i], first[i + 1]):
            if columns[at] != i:
                change[columns[at]] += 2 * values[at] * (-1 if x[columns[at]] == x[i] else 1)
        penalty, change[i], state = penalty + least, -least, _shuffled(state)
        tabu_until[i] = now + 2 + state % 10 + (0 if x[i] else penalty)
    return penalty
