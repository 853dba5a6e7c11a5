"""Searches for a coloring with k colors whose classes all fit."""

import random
from collections.abc import Generator, Sequence

import numpy as np

from fraccolor.combinatorics.bitsets import Adjacency, everyone, members, neighbor_lists
from fraccolor.combinatorics.colorings import Coloring, from_classes
from fraccolor.combinatorics.loads import Loads

_WORK_A_TURN = 200_000  # some 10 ms
_WEIGHT_BITS = 40
_NODES_A_PAUSE = 100


class Repacking:
    """A seeded local search, from a coloring whose lightest classes are dealt out."""

    def __init__(
        self, adjacency: Adjacency, loads: Loads, start: Coloring, k: int, seed: int
    ) -> None:
        self.k, self._rng, self._turns = k, random.Random(seed), 0
        self._graph = neighbor_lists(adjacency)
        # For 64 bits, long numbers are rounded against us, so what fits here still fits.
        cut = max(loads.capacity.bit_length() - _WEIGHT_BITS, 0)
        self._weights = np.array([-(-weight >> cut) for weight in loads.weights], dtype=np.int64)
        self._capacity = loads.capacity >> cut
        kept = {color: i for i, (color, _) in enumerate(loads.by_color(start).most_common(k))}
        colors = [kept[color] if color in kept else self._rng.randrange(k) for color in start]
        self._coloring = np.array(colors, dtype=np.int32)

    def take_turn(self) -> list[int] | None:
        from fraccolor.combinatorics.packing_kernel import packing_moves  # numba is slow to import

        n, rng = len(self._coloring), self._rng
        self._turns += 1
        for v in rng.sample(range(n), n // 5) if self._turns % 8 == 0 else ():
            self._coloring[v] = rng.randrange(self.k)
        price = max(int(self._weights.mean() * rng.choice((0.1, 0.3, 0.5, 1, 2, 8))), 1)
        moves = min(max(_WORK_A_TURN // (n + self.k), 100), 100 * n)
        limits = self._weights, self._capacity, price
        state = rng.randrange(1, 2**31 - 1)
        found = packing_moves(*self._graph, *limits, self._coloring, self.k, moves, state)
        return self._coloring.tolist() if found else None


def by_branching(
    adjacency: Adjacency, loads: Loads, clique: Sequence[int], k: int
) -> Generator[None, None, list[int] | None]:
    """A coloring, or None if there is none. It pauses often.

    The vertex with the fewest classes left joins each in turn, which is branching on its x with
    their first members. A node is closed when the classes cannot take the weight that is left.
    """
    weights, capacity = loads.weights, loads.capacity
    # A class is its members, its room, and the vertices that could still join it.
    first = [(1 << v, capacity - weights[v], ~adjacency[v]) for v in clique]
    stack, nodes = [(everyone(adjacency) ^ sum(1 << v for v in clique), first)], 0
    while stack and len(clique) <= k:
        left, classes = stack.pop()
        if not left:
            return from_classes(len(adjacency), (chosen for chosen, _, _ in classes))
        if (nodes := nodes + 1) % _NODES_A_PAUSE == 0:
            yield
        space = sum(min(room, loads.of(free & left)) for _, room, free in classes)
        if space + (k - len(classes)) * capacity < loads.of(left):
            continue
        once = twice = thrice = 0
        for _, _, free in classes:
            once, twice, thrice = once | free, twice | once & free, thrice | twice & free
        tightest = left & ~once or left & ~twice or left & ~thrice or left
        v = max(members(tightest), key=lambda u: (weights[u], (adjacency[u] & left).bit_count()))
        opened = [*classes, (0, capacity, -1)] if len(classes) < k else classes
        for i, (chosen, room, free) in reversed(list(enumerate(opened))):
            if free >> v & 1 and room >= weights[v]:
                room -= weights[v]
                grown = chosen | 1 << v, room, free & ~adjacency[v] & loads.within(room)
                stack.append((left ^ 1 << v, [*classes[:i], grown, *classes[i + 1 :]]))
    return None


def worthier_classes(
    adjacency: Adjacency, loads: Loads, prices: Sequence[int], floor: int
) -> Generator[int | None, None, None]:
    """Classes that fit, each worth more than the floor and than the last, with None for a pause.
    At its end, none is worth more. A node is bounded as a knapsack, and by a cover with cliques."""
    weights, priced = loads.weights, [v for v, price in enumerate(prices) if price]
    by_ratio = sorted(priced, key=lambda v: (weights[v] << 200) // prices[v])
    by_price = sorted(priced, key=lambda v: -prices[v])
    stack, nodes = [(0, sum(1 << v for v in priced), loads.capacity, 0)], 0
    while stack:
        chosen, free, room, worth = stack.pop()
        if worth > floor:
            floor = worth
            yield chosen
        if (nodes := nodes + 1) % (10 * _NODES_A_PAUSE) == 0:
            yield None
        gain, space, best = 0, room, -1
        for v in by_ratio:
            if free >> v & 1:
                best = v if best < 0 else best
                if weights[v] > space:
                    gain += prices[v] * space // weights[v]
                    break
                gain, space = gain + prices[v], space - weights[v]
        if worth + gain <= floor:
            continue
        gain, commons = 0, list[int]()
        for v in by_price:
            if free >> v & 1:
                for i, common in enumerate(commons):
                    if common >> v & 1:
                        commons[i] &= adjacency[v]
                        break
                else:
                    commons.append(adjacency[v])
                    if worth + (gain := gain + prices[v]) > floor:
                        break
        if worth + gain > floor:
            free ^= 1 << best
            stack.append((chosen, free, room, worth))
            room -= weights[best]
            free &= ~adjacency[best] & loads.within(room)
            stack.append((chosen | 1 << best, free, room, worth + prices[best]))
