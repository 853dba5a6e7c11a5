"""The inner loops of the local search, compiled by numba.

All look for a proper coloring with k colors, and change in place the one that they are given. The
neighbors of v are ``neighbors[first[v]:first[v + 1]]``. None holds the interpreter lock. An
unsigned index spares numba its test for a negative one, which halves the time of the inner loops.
"""

import numpy as np
from numpy.typing import NDArray

from fraccolor.combinatorics.compiling import compiled

Ints = NDArray[np.int32]
Unsigned = NDArray[np.uint32]
_HUGE = 1 << 60
_BARRED = 1 << 20  # more than any degree
_MOST_BAR = 2


@compiled(inline=True)
def _shuffled(state: int) -> int:
    """The next state of the Park-Miller generator."""
    return state * 48271 % 2147483647


@compiled
def tabu_moves(
    first: Unsigned, neighbors: Unsigned, best: Ints, k: int, moves: int, state: int
) -> int:
    """TabuCol (Hertz and de Werra): recolor the clashing vertex that removes the most clashes.

    Leaves in ``best`` the last coloring that had the fewest clashes, and gives their number.
    ``seen[c, v]`` counts the neighbors of v with color c, and has _BARRED on top while v has that
    color or may not return to it. ``least[v]`` is never above v's least count, so most vertices
    are passed over without a look at their colors.
    """
    n, coloring = len(best), best.copy()
    seen = np.zeros((k, n), np.int32)
    for v in range(n):
        for u in neighbors[first[v] : first[v + 1]]:
            seen[coloring[v], u] += 1
    least, own = np.zeros(n, np.int32), np.zeros(n, np.int32)
    clashing, is_listed = np.zeros(n, np.uint32), np.ones(n, np.int32)
    clashes, listed = 0, n
    for v in range(n):
        clashing[v], own[v] = v, seen[coloring[v], v]
        seen[coloring[v], v] += _BARRED
        clashes += own[v]
    fewest = clashes = clashes // 2
    # The bars that end at one move form a chain. No bar lasts once round these rings.
    ring = n + 16
    ending, bars = np.zeros(ring, np.int32), np.zeros((ring + 1, 3), np.int32)
    for now in range(moves):
        if clashes == 0:
            break
        bar, ending[now % ring] = ending[now % ring], 0
        while bar:
            c, w, bar = bars[bar, 0], bars[bar, 1], bars[bar, 2]
            seen[c, w] -= _BARRED
            least[w] = min(least[w], seen[c, w])

        change, ties, mover, i = _BARRED // 2, 0, -1, 0
        while i < listed:
            u = clashing[i]
            if own[u] == 0:
                listed -= 1
                clashing[i], is_listed[u] = clashing[listed], 0
                continue
            i += 1
            if least[u] - own[u] <= change:
                count = seen[0, u]
                for color in range(k):
                    count = min(count, seen[np.uint32(color), u])
                least[u] = count
                if count - own[u] <= change:
                    ties = 1 if count - own[u] < change else ties + 1
                    change, state = count - own[u], _shuffled(state)
                    if state * ties >> 31 == 0:
                        mover = u
        if mover < 0:
            continue
        old, new, ties = coloring[mover], 0, 0
        for color in range(k):
            if seen[color, mover] == least[mover]:
                ties, state = ties + 1, _shuffled(state)
                if state * ties >> 31 == 0:
                    new = color

        if change > 0 and clashes == fewest:
            _copy(coloring, best)
        left, entered = seen[old], seen[new]
        for at in range(first[mover], first[mover + 1]):
            u = neighbors[at]
            left[u] -= 1
            entered[u] += 1
            least[u] = min(least[u], left[u])
            if coloring[u] == old:
                own[u] -= 1
            elif coloring[u] == new:
                own[u] += 1
                if not is_listed[u]:
                    clashing[listed], is_listed[u] = u, 1
                    listed += 1
        coloring[mover], own[mover] = new, entered[mover]
        entered[mover] += _BARRED
        clashes, state = clashes + change, _shuffled(state)
        fewest = min(fewest, clashes)
        bar, end = now % ring + 1, (now + 1 + state % 10 + listed * 3 // 5) % ring
        bars[bar, 0], bars[bar, 1], bars[bar, 2] = old, mover, ending[end]
        ending[end] = bar
    if clashes == fewest:
        _copy(coloring, best)
    return fewest


@compiled(inline=True)
def _copy(source: Ints, target: Ints) -> None:
    """An assignment to a slice takes numba seconds to compile."""
    for i in range(len(source)):
        target[i] = source[i]


@compiled
def crossed(mother: Ints, father: Ints, k: int, state: int) -> Ints:
    """The parents take turns to give their largest class, less what is given (Galinier and Hao)."""
    n = len(mother)
    child, sizes = mother.copy(), np.zeros((2, k), np.int32)
    is_given = np.zeros(n, np.int32)
    for v in range(n):
        state = _shuffled(state)
        child[v] = state % k
        sizes[0, mother[v]] += 1
        sizes[1, father[v]] += 1
    for color in range(k):
        parent, size, state = father if color % 2 else mother, sizes[color % 2], _shuffled(state)
        largest = state % k
        for c in range(state, state + k):
            if size[c % k] > size[largest]:
                largest = c % k
        for v in range(n):
            if parent[v] == largest and not is_given[v]:
                child[v], is_given[v] = color, 1
                sizes[0, mother[v]] -= 1
                sizes[1, father[v]] -= 1
    return child


@compiled
def eviction_moves(
    first: Unsigned, neighbors: Unsigned, coloring: Ints, weights: Ints, k: int, moves: int,
    state: int,
) -> int:  # fmt: skip
    """Seat some uncolored vertex in the class where the neighbors that it evicts weigh least.

    A vertex gains weight while it waits, so the hard ones settle first. This finds the optimum on
    geometric and other clique-rich graphs where TabuCol stalls. Gives the number still waiting.
    """
    n, waiting = len(coloring), 0
    cost, queue = np.zeros((n, k), np.int32), np.zeros(n, np.int32)
    since, evicted_from = np.zeros(n, np.int32), coloring.copy()
    for v in range(n):
        if coloring[v] < 0:
            queue[waiting] = v
            waiting += 1
        else:
            _add(cost, neighbors[first[v] : first[v + 1]], coloring[v], weights[v])
    for now in range(moves):
        if waiting == 0:
            break
        state = _shuffled(state)
        place, waiting = state % waiting, waiting - 1
        v, queue[place] = queue[place], queue[waiting]
        state = _shuffled(state)
        barred = evicted_from[v] if now < since[v] + 2 + state % _MOST_BAR else -1
        least, ties, target = _HUGE, 0, 0
        for c in range(k):
            if cost[v, c] <= least and c != barred:
                ties = 1 if cost[v, c] < least else ties + 1
                least, state = cost[v, c], _shuffled(state)
                if state * ties >> 31 == 0:
                    target = c
        coloring[v] = target
        weights[v] += now - since[v]
        for u in neighbors[first[v] : first[v + 1]]:
            cost[u, np.uint32(target)] += weights[v]
            if coloring[u] == target:
                coloring[u], queue[waiting], since[u], evicted_from[u] = -1, u, now, target
                waiting += 1
                _add(cost, neighbors[first[u] : first[u + 1]], target, -weights[u])
    return waiting


@compiled(inline=True)
def _add(cost: Ints, vertices: Unsigned, color: int, weight: int) -> None:
    for v in vertices:
        cost[v, np.uint32(color)] += weight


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
