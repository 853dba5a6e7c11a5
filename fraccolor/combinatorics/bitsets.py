"""Graphs on the vertices 0..n-1, held as one integer a vertex: bit u of row v marks the edge uv."""

from collections.abc import Collection, Hashable, Iterable, Iterator, Mapping, Sequence
from typing import Any

import numpy as np
from numpy.typing import NDArray

Adjacency = Sequence[int]

# Below this many members, a Python loop over the bits beats a round trip through numpy.
_FEW = 16


def members(mask: int) -> list[int]:
    """The vertices in a set, in rising order."""
    if mask.bit_count() > _FEW:
        return flags(mask, mask.bit_length()).nonzero()[0].tolist()
    found = []
    while mask:
        lowest = mask & -mask
        found.append(lowest.bit_length() - 1)
        mask ^= lowest
    return found


def mask_of(vertices: Collection[int]) -> int:
    """The set that holds these vertices."""
    if len(vertices) > _FEW:
        chosen = np.zeros(max(vertices) + 1, dtype=np.bool_)
        chosen[list(vertices)] = True
        return _pack(chosen)
    mask = 0
    for v in vertices:
        mask |= 1 << v
    return mask


def flags(mask: int, n: int) -> NDArray[np.bool_]:
    """A set as n booleans."""
    raw = np.frombuffer(mask.to_bytes((n + 7) // 8, "little"), dtype=np.uint8)
    return np.unpackbits(raw, count=n, bitorder="little").view(np.bool_)


def matrix(masks: Sequence[int], n: int) -> NDArray[np.bool_]:
    """Sets as rows of n booleans."""
    width = (n + 7) // 8
    raw = np.frombuffer(b"".join(m.to_bytes(width, "little") for m in masks), dtype=np.uint8)
    rows = raw.reshape(len(masks), width)
    return np.unpackbits(rows, axis=1, count=n, bitorder="little").view(np.bool_)


def masks_of(rows: NDArray[np.bool_]) -> list[int]:
    """The reverse of `matrix`."""
    return [_pack(row) for row in rows]


def words_of(rows: NDArray[np.bool_]) -> NDArray[np.int64]:
    """For compiled loops: vertex v is bit v % 64 of word v // 64."""
    padded = np.zeros((len(rows), -(-rows.shape[1] // 64) * 64), dtype=np.bool_)
    padded[:, : rows.shape[1]] = rows
    return np.packbits(padded, axis=1, bitorder="little").view("<i8")


def _pack(chosen: NDArray[np.bool_]) -> int:
    return int.from_bytes(np.packbits(chosen, bitorder="little").tobytes(), "little")


def everyone(adjacency: Adjacency) -> int:
    """The set of all vertices."""
    return (1 << len(adjacency)) - 1


def from_neighbors(neighbors: Mapping[Any, Iterable[Hashable]]) -> list[int]:
    """Number the keys in their order. Loops are left out."""
    number = {name: v for v, name in enumerate(neighbors)}
    return [
        mask_of([number[name] for name in names]) & ~(1 << v)
        for v, names in enumerate(neighbors.values())
    ]


def edges(adjacency: Adjacency) -> Iterator[tuple[int, int]]:
    """Each edge once, as (u, v) with u < v."""
    for u, row in enumerate(adjacency):
        for v in members(row >> u << u):
            yield u, v


def neighbor_lists(adjacency: Adjacency) -> tuple[NDArray[np.int32], NDArray[np.int32]]:
    """For compiled loops: the neighbors of v are ``neighbors[first[v]:first[v + 1]]``."""
    first = np.cumsum([0, *degrees(adjacency)]).astype(np.int32)
    rows = [flags(row, len(adjacency)).nonzero()[0] for row in adjacency]
    return first, np.concatenate(rows).astype(np.int32)


def degrees(adjacency: Adjacency) -> list[int]:
    return [row.bit_count() for row in adjacency]


def density(adjacency: Adjacency) -> float:
    n = len(adjacency)
    return sum(degrees(adjacency)) / (n * (n - 1)) if n > 1 else 0.0


def complement(adjacency: Adjacency) -> list[int]:
    vertices = everyone(adjacency)
    return [vertices ^ row ^ (1 << v) for v, row in enumerate(adjacency)]


def induced(adjacency: Adjacency, vertices: Sequence[int]) -> list[int]:
    """The subgraph on these vertices, renumbered in the order given."""
    chosen = np.array(vertices, dtype=np.intp)
    return [_pack(flags(adjacency[v], len(adjacency))[chosen]) for v in vertices]


def without_edge(adjacency: Adjacency, u: int, v: int) -> list[int]:
    rows = list(adjacency)
    rows[u] &= ~(1 << v)
    rows[v] &= ~(1 << u)
    return rows
