"""Mycielski's construction, undone. It needs one color more than its base, with no larger clique.

M_r(H) has r copies of H's vertices and an apex. Copy 0 holds H's edges, each edge uv also joins u
in one copy to v in the next, and the apex is adjacent to the last copy. M_2 is Mycielski's own, and
needs one color more than any H. For larger r that can fail, but by Stiebitz's theorem each step
adds a color as long as the chain of steps starts from a clique.
"""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import reduce
from itertools import pairwise
from operator import or_
from typing import NamedTuple

import numpy as np

from fraccolor.combinatorics.bitsets import (
    Adjacency,
    everyone,
    induced,
    mask_of,
    masks_of,
    matrix,
    members,
)
from fraccolor.combinatorics.cliques import GLANCE, largest_clique
from fraccolor.combinatorics.colorings import Coloring, color_count, renumbered

_APEXES = 4


@dataclass(frozen=True)
class Base:
    """A part of a graph that needs exactly one color fewer than the whole."""

    whole: Adjacency
    apex: int
    vertices: list[int]
    adjacency: Adjacency

    @property
    def copies(self) -> list[int]:
        rest, near = mask_of(self.vertices), self.whole[self.apex]
        return [_copies(self.whole, v, rest, near).bit_length() - 1 for v in self.vertices]

    def extend(self, coloring: Coloring) -> list[int]:
        """The apex's neighbors take a new color, which leaves it any of the old ones."""
        extended = [color_count(coloring)] * len(self.whole)
        for v, color in zip([self.apex, *self.vertices], [0, *renumbered(coloring)], strict=True):
            extended[v] = color
        return extended


def base(adjacency: Adjacency) -> Base | None:
    """The non-neighbors of an apex, if its neighbors are independent and hold a copy of each."""
    for apex, copies in enumerate(adjacency):
        rest = everyone(adjacency) ^ copies ^ (1 << apex)
        if (
            rest
            and all(_copies(adjacency, v, rest, copies) for v in _one_by_one(rest))
            and not any(adjacency[u] & copies for u in members(copies))
        ):
            return Base(adjacency, apex, members(rest), induced(adjacency, members(rest)))
    return None


def _copies(adjacency: Adjacency, v: int, rest: int, copies: int) -> int:
    for u in _one_by_one(adjacency[v] & rest):
        copies &= adjacency[u]
        if not copies:
            break
    return copies


def _one_by_one(mask: int) -> Iterator[int]:
    """Most candidates fail at their first few vertices."""
    while mask:
        yield (v := mask.bit_length() - 1)
        mask ^= 1 << v


Step = tuple[int, list[list[int]]]  # the apex, and the vertices of each copy


class _Mapped(NamedTuple):
    edges_used: int
    base: list[int]
    step: Step


def lower_bound(adjacency: Adjacency) -> int:
    steps, clique = chain(adjacency)
    return len(steps) + len(clique)


def chain(adjacency: Adjacency) -> tuple[list[Step], list[int]]:
    """Steps M_r that map into the graph, edges to edges, and the clique that they start from. Each
    is in the vertices of the base of the one before."""
    if not any(adjacency):
        return [], []
    clique = largest_clique(adjacency, GLANCE).vertices
    bases = (
        _mapped_base(adjacency, layers[:r])
        for layers in (_layers(adjacency, apex) for apex in _likely_apexes(adjacency))
        for r in {2, len(layers)}
    )
    # A true base has half of the vertices at most. This also keeps the search short.
    if best := max((b for b in bases if len(b.base) <= 0.6 * len(adjacency)), default=None):
        steps, start = chain(best.base)
        if 1 + len(steps) + len(start) > len(clique):
            return [best.step, *steps], start
    return [], clique


def _likely_apexes(adjacency: Adjacency) -> list[int]:
    """An apex has equally many vertices at each distance."""

    def imbalance(v: int) -> tuple[float, int, int]:
        near = adjacency[v].bit_count()
        far = (_reached(adjacency, adjacency[v]) & ~adjacency[v]).bit_count() - 1
        return abs(far / near - 1), (len(adjacency) - 1) % near, -near

    return sorted((v for v, row in enumerate(adjacency) if row), key=imbalance)[:_APEXES]


def _layers(adjacency: Adjacency, apex: int) -> list[int]:
    """The apex, then the vertices at each distance from it, but for the farthest."""
    layers, seen = [1 << apex, adjacency[apex]], 1 << apex | adjacency[apex]
    while further := _reached(adjacency, layers[-1]) & ~seen:
        layers.append(further)
        seen |= further
    return layers[: max(len(layers) - 1, 2)]


def _reached(adjacency: Adjacency, vertices: int) -> int:
    return reduce(or_, (adjacency[v] for v in members(vertices)), 0)


def _mapped_base(adjacency: Adjacency, layers: list[int]) -> _Mapped:
    """A graph H for which M_r(H) maps into the graph.

    H's further copies lie in the layers. Each vertex takes as its next copy the one that serves
    most of its edges. An edge that is not served at every level is dropped, so the map is sound.
    """
    n = len(adjacency)
    joined = matrix(adjacency, n)
    # In M_2, a neighbor of the apex can be its own copy.
    copies = [
        np.array(members(everyone(adjacency) ^ sum(layers[: 1 if len(layers) == 2 else None])))
    ]
    kept = joined[np.ix_(copies[0], copies[0])]
    for layer in reversed(layers[1:]):
        choices = np.array(members(layer))
        serves = joined[np.ix_(copies[-1], choices)]
        chosen = (kept.astype(np.float32) @ serves.astype(np.float32)).argmax(axis=1)
        kept &= serves[:, chosen] & serves[:, chosen].T
        copies.append(choices[chosen])
    (us, vs), image = kept.nonzero(), np.zeros_like(joined)
    for one, other in pairwise([copies[0], *copies]):
        image[one[us], other[vs]] = image[other[vs], one[us]] = True
    used = kept.any(axis=1)
    step = layers[0].bit_length() - 1, [copy[used].tolist() for copy in copies]
    return _Mapped(int(image.sum()), masks_of(kept[np.ix_(used, used)]), step)
