"""DIMACS, as text (.col) and in its binary form (.col.b).

The comments ``c name 3 "Algebra"`` and ``c pos 3 0.5 1`` name and place a vertex. Other programs
skip them, and they let an exported graph read back equal. ``n 3 120`` gives a vertex its weight.
"""

import contextlib
import json
import re
from collections.abc import Iterable
from decimal import Decimal, InvalidOperation

import networkx as nx
import numpy as np

from fraccolor.errors import InputError
from fraccolor.graphs.draft import Draft, quoted, some_of, whole_number
from fraccolor.graphs.limits import check_edge_count
from fraccolor.graphs.source import Source

_PROBLEM = re.compile(r"^[ \t]*p[ \t]+(edges?|col)[ \t]+\S+[ \t]+\S", re.I | re.M)
_EDGE = re.compile(r"^[ \t]*e[ \t]+\d+[ \t]+\d+[ \t]*$", re.M)
_NAME = re.compile(r'c name (\d+) (".*")')
_POSITION = re.compile(r"c pos (\d+) (\S+) (\S+)")
_BINARY = re.compile(rb"(\d{1,7})\n[cp][ \n]")
_COMMENTS = ("c", "C", "#", "%", "//")


def recognizes(source: Source) -> bool:
    if _PROBLEM.search(source.head):
        return True
    starts = {line.split()[0] for line in source.head.split("\n")[:50] if line.strip()}
    return starts <= {"c", "p", "e"} and bool(_EDGE.search(source.head))


def recognizes_binary(source: Source) -> bool:
    start = _BINARY.match(source.data)
    preamble = source.data[: start.end() + int(start[1])] if start else b""
    return b"\np " in preamble and b"\ne " not in source.data[: len(preamble) + 4]


def read(source: Source) -> Draft:
    check_edge_count(source.text.count("\ne "))
    draft = Draft()
    declared = _read_lines(source.lines(), draft)
    # Some files count an edge once and list it twice.
    if declared != draft.edge_count:
        draft.expect_edges(declared, draft.listed)
    return draft


def read_binary(source: Source) -> Draft:
    """A preamble's length, the preamble, then the lower triangle of the matrix, row by row."""
    start = _BINARY.match(source.data)
    if not start:
        raise InputError("Line 1: a binary DIMACS file starts with the length of its preamble.")
    offset = len(start[1]) + 1 + int(start[1])
    preamble = source.data[len(start[1]) + 1 : offset].decode("latin-1").split("\n")
    draft = Draft()
    lines = ((number, line.strip()) for number, line in enumerate(preamble, 2) if line.strip())
    declared = _read_lines(lines, draft)
    bits = np.frombuffer(source.data[offset:], dtype=np.uint8)
    widths = [v // 8 + 1 for v in range(len(draft.index))]
    if len(bits) < sum(widths):
        raise InputError(f"The matrix is cut short: it has {len(bits):,} of {sum(widths):,} bytes.")
    check_edge_count(int(np.bitwise_count(bits[: sum(widths)]).sum()))
    at = 0
    for v, width in enumerate(widths):
        for u in np.unpackbits(bits[at : at + width], count=v + 1).nonzero()[0].tolist():
            draft.edge(u, v)
        at += width
    if declared != 2 * draft.listed:
        draft.expect_edges(declared, draft.listed)
    return draft


def _read_lines(lines: Iterable[tuple[int, str]], draft: Draft) -> int:
    declared: int | None = None
    comments = []
    weights: dict[str, str] = {}
    reweighed: dict[str, str] = {}  # how the weight of a vertex last changed
    index = draft.index
    for number, line in lines:
        fields = line.split()
        kind = fields[0].lower()
        if kind == "e" and len(fields) == 3 and fields[1] in index and fields[2] in index:
            draft.edge(index[fields[1]], index[fields[2]])
        elif line.startswith(_COMMENTS):
            comments.append(line)
        elif kind == "p":
            if declared is not None:
                raise InputError(f'Line {number}: this is a second "p" line; a file has one.')
            declared = _read_problem(fields, f"Line {number}", draft)
        elif kind in ("e", "a"):
            if declared is None:
                raise InputError(f'Line {number}: an edge comes before the "p edge N M" line.')
            draft.directed |= kind == "a"
            _read_unusual_edge(line, f"Line {number}", draft)
        elif kind == "n" and len(fields) == 3 and fields[1] in index:
            _, vertex, weight = fields
            if _differ(weights.get(vertex, weight), weight):
                reweighed[vertex] = (
                    f"Line {number} gives vertex {vertex} the weight {quoted(weight)} "
                    f"in place of {quoted(weights[vertex])}."
                )
            weights[vertex] = weight
            draft.weigh(index[vertex], weight)
        elif kind in ("n", "v", "d", "x") and declared is not None:
            notice = f'Some "{kind}" lines (attributes of vertices) were dropped.'
            draft.notices += [notice] * (notice not in draft.notices)
        else:
            raise InputError(f'Line {number}: {quoted(line)} is not a "c", "p" or "e" line.')
    if declared is None:
        raise InputError('Line 1: the file has no "p edge N M" line to give its size.')
    for comment in comments:
        _read_comment(comment, draft)
    if reweighed:
        draft.notices.append(
            f'Where "n" lines give a vertex different weights, the last was used: at '
            f"{some_of(list(reweighed))}. {next(iter(reweighed.values()))}"
        )
    return declared


def _differ(first: str, second: str) -> bool:
    """Tell whether two weights differ in more than their spelling, as 5 and 5.0 do not."""
    try:
        return first != second and Decimal(first) != Decimal(second)
    except InvalidOperation:
        return True


def _read_comment(line: str, draft: Draft) -> None:
    if (match := _NAME.fullmatch(line)) and match[1] in draft.index:
        with contextlib.suppress(ValueError):  # an ordinary comment after all
            draft.label(draft.index[match[1]], json.loads(match[2]))
    elif (match := _POSITION.fullmatch(line)) and match[1] in draft.index:
        draft.place(draft.index[match[1]], match[2], match[3])


def _read_problem(fields: list[str], where: str, draft: Draft) -> int:
    if len(fields) < 4 or fields[1].lower() not in ("edge", "edges", "col"):
        raise InputError(f'{where}: expected "p edge N M", with the vertex and edge counts.')
    vertices = whole_number(fields[2], where, "the vertex count")
    edges = whole_number(fields[3], where, "the edge count")
    draft.numbered_vertices(vertices)
    check_edge_count(edges)
    return edges


def _read_unusual_edge(line: str, where: str, draft: Draft) -> None:
    fields = re.split(r"\s(?:c\s|#|%)", line)[0].split()
    if len(fields) not in (3, 4):
        raise InputError(f'{where}: an edge line is "e U V", but this is {quoted(line)}.')
    u, v = (whole_number(field, where, "a vertex") for field in fields[1:3])
    for end in (u, v):
        if not 1 <= end <= len(draft.index):
            raise InputError(
                f"{where}: there is no vertex {end}; they run from 1 to {len(draft.index)}."
            )
    if len(fields) == 4 and not re.fullmatch(r"-?[\d.]+([eE][-+]?\d+)?", fields[3]):
        raise InputError(f"{where}: {quoted(fields[3])} follows the edge, and is not a weight.")
    draft.weighted |= len(fields) == 4
    draft.edge(u - 1, v - 1)


def write(graph: nx.Graph) -> str:
    number = {name: v for v, name in enumerate(graph, 1)}
    lines = [f"c name {v} {json.dumps(str(name))}" for name, v in number.items() if name != str(v)]
    lines += (f"c pos {number[v]} {p[0]} {p[1]}" for v, p in graph.nodes(data="pos") if p)
    lines.append(f"p edge {len(graph)} {graph.number_of_edges()}")
    lines += (
        f"n {number[v]} {w}"
        for v, w in graph.nodes(data="weight")
        if len(str(w).split()) == 1 and w is not None
    )
    lines += (f"e {number[u]} {number[v]}" for u, v in graph.edges)
    return "\n".join(lines) + "\n"
