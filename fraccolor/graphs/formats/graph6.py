"""graph6 and sparse6, the compact formats of nauty. The vertices are numbered from 0."""

import re

import numpy as np
from numpy.typing import NDArray

from fraccolor.errors import InputError
from fraccolor.graphs.draft import Draft
from fraccolor.graphs.limits import MOST_EDGES, check_edge_count
from fraccolor.graphs.source import Source

_LINE = re.compile(r"(?:>>(?:graph|sparse)6<<)?(:?)([?-~]+)")


def recognizes(source: Source) -> bool:
    if source.head.startswith((">>graph6<<", ">>sparse6<<")):
        return True
    # Without a header, a word is graph6 only if its length is the one its first letter asks for.
    lines = source.text[:20_000_000].split(maxsplit=20)[:20]
    return bool(lines) and all(_fits(line) for line in lines) and " " not in source.head.strip()


def _fits(line: str) -> bool:
    match = _LINE.fullmatch(line)
    if not match:
        return False
    n, body = _size(match[2])
    return bool(match[1]) or (n > 1 and len(body) == _graph6_length(n))


def _graph6_length(n: int) -> int:
    return (n * (n - 1) // 2 + 5) // 6


def read(source: Source) -> Draft:
    lines = source.lines(comments=("#", "%"))
    number, line = next(lines, (1, ""))
    match = _LINE.fullmatch(line)
    if not match:
        raise InputError(f'Line {number}: graph6 and sparse6 use only the characters "?" to "~".')
    n, body = _size(match[2])
    draft = Draft()
    draft.numbered_vertices(n, first=0)
    if match[1]:
        _read_sparse(_bits(body), n, draft)
    elif len(body) == _graph6_length(n):
        _read_dense(_bits(body), n, draft)
    else:
        raise InputError(
            f"Line {number}: a graph6 line for {n} vertices has {_graph6_length(n):,} characters "
            f"after its size, but this one has {len(body):,}."
        )
    draft.further_graphs(sum(1 for _ in lines))
    return draft


def _size(line: str) -> tuple[int, str]:
    start, end = (2, 8) if line.startswith("~~") else (1, 4) if line.startswith("~") else (0, 1)
    n = 0
    for character in line[start:end]:
        n = n << 6 | ord(character) - 63
    return n, line[end:]


def _bits(body: str) -> NDArray[np.uint8]:
    values = np.frombuffer(body.encode(), dtype=np.uint8) - np.uint8(63)
    return np.unpackbits((values << np.uint8(2))[:, None], axis=1, count=6).ravel()


def _read_dense(bits: NDArray[np.uint8], n: int, draft: Draft) -> None:
    check_edge_count(int(np.count_nonzero(bits)))
    for v in range(1, n):
        start = v * (v - 1) // 2
        draft.simple_edges((u, v) for u in bits[start : start + v].nonzero()[0].tolist())


def _read_sparse(bits: NDArray[np.uint8], n: int, draft: Draft) -> None:
    """Each record is a bit that advances the current vertex v, then a vertex x."""
    width = 1 + max((n - 1).bit_length(), 1)
    count = len(bits) // width
    if count > MOST_EDGES + 2 * n:
        check_edge_count(count - 2 * n)
    records = bits[: count * width].reshape(count, width)
    targets = np.zeros(count, dtype=np.int32)
    for column in records.T[1:]:
        targets = targets << 1 | column
    v = 0
    for advance, x in zip(records[:, 0].tolist(), targets.tolist(), strict=True):
        v += advance
        if x >= n or v >= n:
            return  # padding
        if x > v:
            v = x
        else:
            draft.edge(x, v)
