"""Colorings: checking them, and making quick ones. A coloring lists each vertex's color."""

from collections.abc import Iterable, Sequence

import numpy as np

from fraccolor.combinatorics.bitsets import Adjacency, degrees, flags, members

Coloring = Sequence[int]
UNCOLORED = -1


def color_count(coloring: Coloring) -> int:
    return len(set(coloring))


def class_masks(coloring: Coloring) -> list[int]:
    """The set of vertices of each color from 0 to the highest."""
    masks = [0] * (max(coloring, default=UNCOLORED) + 1)
    for v, color in enumerate(coloring):
        if color != UNCOLORED:
            masks[color] |= 1 << v
    return masks


def is_proper(adjacency: Adjacency, coloring: Coloring) -> bool:
    """Every vertex has a color, and no edge joins two vertices of one color."""
    if len(coloring) != len(adjacency) or min(coloring, default=0) < 0:
        return False
    masks = class_masks(coloring)
    return not any(row & masks[color] for row, color in zip(adjacency, coloring, strict=True))


def renumbered(coloring: Coloring) -> list[int]:
    """The same classes, numbered from 0 in order of first appearance."""
    number: dict[int, int] = {}
    return [number.setdefault(color, len(number)) for color in coloring]


def from_classes(n: int, classes: Iterable[int]) -> list[int]:
    """The coloring in which each vertex joins the last of these sets that holds it."""
    coloring = [UNCOLORED] * n
    for color, mask in enumerate(classes):
        for v in members(mask):
            coloring[v] = color
    return coloring


def first_fit(adjacency: Adjacency, partial: Coloring, order: Iterable[int]) -> list[int]:
    """Give each vertex of ``order`` in turn the lowest color that no neighbor has."""
    coloring, masks = list(partial), class_masks(partial)
    for v in order:
        row = adjacency[v]
        color = next((c for c, mask in enumerate(masks) if not row & mask), len(masks))
        if color == len(masks):
            masks.append(0)
        masks[color] |= 1 << v
        coloring[v] = color
    return coloring


def repaired(adjacency: Adjacency, old: Coloring) -> list[int]:
    """A proper coloring that keeps the old color of every vertex that clashes with none before."""
    masks = [0] * (max(old, default=UNCOLORED) + 1)
    kept = [UNCOLORED] * len(adjacency)
    for v, color in enumerate(old):
        if color != UNCOLORED and not adjacency[v] & masks[color]:
            masks[color] |= 1 << v
            kept[v] = color
    return first_fit(adjacency, kept, [v for v, color in enumerate(kept) if color == UNCOLORED])


def dsatur(adjacency: Adjacency) -> list[int]:
    """Brélaz's heuristic: color next the vertex whose neighbors show the most colors."""
    n = len(adjacency)
    coloring = [UNCOLORED] * n
    # A color among the neighbors is worth n, so the degree only breaks ties.
    priority = np.array(degrees(adjacency), dtype=np.int64)
    barred: list[int] = []  # for each color, the vertices next to it
    for _ in range(n):
        v = int(priority.argmax())
        bit = 1 << v
        color = next((c for c, mask in enumerate(barred) if not mask & bit), len(barred))
        if color == len(barred):
            barred.append(0)
        coloring[v] = color
        priority[flags(adjacency[v] & ~barred[color], n)] += n
        priority[v] = -2 * n * n
        barred[color] |= adjacency[v]
    return coloring
