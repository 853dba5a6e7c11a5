"""The inner loops of heavy_sets.py and exact_cover.py, compiled by numba.

Weights are whole numbers, so no comparison is ever rounded. None holds the interpreter lock.
"""

from typing import Any

import numpy as np
from numba import types
from numba.extending import intrinsic
from numpy.typing import NDArray

from fraccolor.combinatorics.compiling import compiled

Words = NDArray[np.int64]  # one row a set, as from bitsets.words_of
Ints = NDArray[np.int64]


@intrinsic
def _lowest_bit(_context: Any, word: Any) -> Any:
    def generate(context: Any, builder: Any, _signature: Any, arguments: Any) -> Any:
        return builder.cttz(arguments[0], context.get_constant(types.boolean, False))

    return types.int64(types.int64), generate


@compiled(inline=True)
def _branches(
    rows: Words, weights: Ints, candidates: Words, need: int, left: Words, free: Words,
    rest: Ints, clique: Ints,
) -> int:  # fmt: skip
    """Put in ``left`` vertices that any subset of ``candidates`` heavier than ``need`` must touch.

    An independent set meets a clique once at most. So if cliques with prices that add up to
    ``need`` pay for the weight of some vertices, no set of those alone is heavier. Gives the work.
    """
    width, work = len(left), 1
    for i in range(width):
        word = left[i] = candidates[i]
        while word:
            v = 64 * i + _lowest_bit(word)
            rest[v] = weights[v]
            word &= word - 1
    while need >= 0:
        size, price = 0, 1 << 62
        for i in range(width):
            free[i] = left[i]
        for i in range(width):
            while free[i]:
                v = clique[size] = 64 * i + _lowest_bit(free[i])
                size, price = size + 1, min(price, rest[v])
                for j in range(i, width):
                    free[j] &= rows[v, j]
        if size == 0 or price > need:
            break
        need, work = need - price, work + size
        for k in range(size):
            v = clique[k]
            rest[v] -= price
            if rest[v] == 0:
                left[v >> 6] ^= 1 << (v & 63)
    return work


@compiled
def list_heavier(
    rows: Words, weights: Ints, floor: int, candidates: Words, branches: Words, path: Ints,
    depth: int, found: NDArray[np.bool_], work: int,
) -> tuple[int, int, int]:  # fmt: skip
    """Go on with a search for the maximal independent sets that are heavier than ``floor``.

    ``path[:depth]`` is the set so far, and the next vertex is one of ``branches[depth]``. It pauses
    when ``found`` is full or ``work`` is spent. Gives the depth, which is -1 at the end, the count
    of sets, and the work that is left.
    """
    n, width = rows.shape
    free, rest, clique = np.empty(width, np.int64), np.empty(n, np.int64), np.empty(n, np.int64)
    count = weight = 0
    for d in range(depth):
        weight += weights[path[d]]
    if path[0] < 0:
        _branches(rows, weights, candidates[0], floor, branches[0], free, rest, clique)
        path[0] = 0
    while depth >= 0 and count < len(found) and work > 0:
        i = width - 1
        while i >= 0 and branches[depth, i] == 0:
            i -= 1
        if i < 0:
            depth -= 1
            weight -= weights[path[max(depth, 0)]]
            continue
        word = branches[depth, i]
        while word & (word - 1):
            word &= word - 1
        v = path[depth] = 64 * i + _lowest_bit(word)
        branches[depth, i] ^= word
        candidates[depth, i] ^= word
        can_grow = 0
        for j in range(width):
            candidates[depth + 1, j] = candidates[depth, j] & ~rows[v, j]
            can_grow |= candidates[depth + 1, j]
        if can_grow:
            depth, weight = depth + 1, weight + weights[v]
            work -= _branches(
                rows,
                weights,
                candidates[depth],
                floor - weight,
                branches[depth],
                free,
                rest,
                clique,
            )
        elif weight + weights[v] > floor:
            work -= depth
            for j in range(width):
                free[j] = -1 if j < n >> 6 else (1 << (n & 63)) - 1
            for d in range(depth + 1):
                free[path[d] >> 6] &= ~(1 << (path[d] & 63))
                for j in range(width):
                    free[j] &= ~rows[path[d], j]
            for j in range(width):
                can_grow |= free[j]
            if not can_grow:
                for d in range(depth + 1):
                    found[count, path[d]] = True
                count += 1
    return depth, count, work


@compiled
def swap_moves(
    joined: NDArray[np.bool_], weights: NDArray[np.int32], sets: NDArray[np.bool_], moves: int,
    state: int,
) -> None:  # fmt: skip
    """A tabu search from each of ``sets``, which it replaces by the heaviest that it meets.

    A move brings in the vertex that gains most over the members that it drives out.
    """
    n = len(weights)
    gain, barred = np.empty(n, np.int32), np.empty(n, np.int32)
    inside = np.empty(n, np.int64)
    for best in sets:
        size = weight = 0
        for v in range(n):
            gain[v], barred[v] = weights[v], 0
        heaviest, start = -1, np.flatnonzero(best)
        for now in range(len(start) + moves):
            mover, most = -1, -(1 << 31)
            if now < len(start):
                mover = start[now]
            else:
                for v in range(n):
                    if gain[v] > most and barred[v] <= now:
                        mover, most = v, gain[v]
            if mover < 0:
                break
            weight += gain[mover]
            for k in range(size - 1, -1, -1):
                u = inside[k]
                if joined[mover, u]:
                    size, state = size - 1, state * 48271 % 2147483647
                    inside[k], barred[u] = inside[size], now + 4 + state % 8
                    _add_row(gain, joined[u], weights[u])
            inside[size], barred[mover] = mover, 1 << 30
            size += 1
            _add_row(gain, joined[mover], -weights[mover])
            if weight > heaviest:
                heaviest = weight
                for v in range(n):
                    best[v] = barred[v] == 1 << 30


@compiled(inline=True)
def _add_row(gain: NDArray[np.int32], row: NDArray[np.bool_], weight: int) -> None:
    for v in range(len(gain)):
        gain[v] += weight * row[v]


@compiled
def cover_exactly(
    sets: Words, options: NDArray[np.int32], marks: Ints, uncovered: Words, depth: int, work: int
) -> tuple[int, bool]:
    """Go on branching on the vertex that the fewest sets can still cover.

    A row of ``marks`` has the count of ``options`` at that depth, the vertex or -1, and the place
    of the next option. Gives the depth, which is -1 at the end, and whether all is covered there.
    """
    width = sets.shape[1]
    holders = np.empty(64 * width, np.int64)
    while depth >= 0 and work > 0:
        count, v, place = marks[depth]
        if v < 0:
            holders[:] = 0
            for k in range(count):
                for i in range(width):
                    word = sets[options[depth, k], i]
                    while word:
                        holders[64 * i + _lowest_bit(word)] += 1
                        word &= word - 1
            for i in range(width):
                word = uncovered[depth, i]
                while word:
                    u = 64 * i + _lowest_bit(word)
                    v = u if v < 0 or holders[u] < holders[v] else v
                    word &= word - 1
            if v < 0:
                return depth, True
            marks[depth, 1], work = v, work - 10 * count - len(holders)
        while place < count and not sets[options[depth, place], v >> 6] >> (v & 63) & 1:
            place += 1
        if place == count:
            depth -= 1
            continue
        chosen, kept = options[depth, place], 0
        for k in range(count):
            shared = 0
            for i in range(width):
                shared |= sets[chosen, i] & sets[options[depth, k], i]
            options[depth + 1, kept] = options[depth, k]
            kept += shared == 0
        for i in range(width):
            uncovered[depth + 1, i] = uncovered[depth, i] & ~sets[chosen, i]
        marks[depth, 2] = place + 1
        depth, work = depth + 1, work - count
        marks[depth, 0], marks[depth, 1], marks[depth, 2] = kept, -1, 0
    return depth, False
