"""Find the graph among a file's named values: a dict of lists, a list of pairs, or a matrix."""

import re
from collections.abc import Iterator
from typing import Any

from fraccolor.errors import InputError
from fraccolor.graphs.draft import some_of
from fraccolor.graphs.formats.notations.brackets import Call, Flat, name_of, spelled_out
from fraccolor.graphs.formats.tables.grid import Grid
from fraccolor.graphs.limits import check_edge_count

Rows = list[list[str]]
_EDGES = re.compile(r"edge|arc|link|adj|neigh|conflict|clash|border|graph$|^[ea]$", re.I)
_VERTICES = re.compile(r"node|vert|vtx|^v$", re.I)
_COUNT = re.compile(r"n|nv|n\w*(nodes?|vert\w*)|(nodes?|vert\w*)(_?count)?|v", re.I)
_ENDS = (("source", "target"), ("from", "to"), ("s", "t"), ("u", "v"), ("src", "dst"))
_NO_GRAPH = (
    "This looks like JSON, Python, YAML or a model's data, but it holds no dict of lists, list of "
    "pairs or matrix. Write the edges as [[1, 2], [2, 3]], or one a row."
)


def grid_of(named: dict[str, Any]) -> Grid:
    values = dict(_flattened(named))
    for first, second in _ENDS:
        a, b = values.get(first, ""), values.get(second, "")
        if _is_names(a) and _is_names(b):
            if len(a) != len(b):
                raise InputError(f'The lists "{first}" and "{second}" differ in length.')
            values[f"edges in {first} and {second}"] = list(zip(a, b, strict=True))
            del values[first], values[second]
    tables = {
        name: table
        for name, value in values.items()
        if not _VERTICES.search(name) or _EDGES.search(name)
        if (table := _table(name, value))
    }
    likely = [name for name in tables if _EDGES.search(name)] or list(tables)
    if not likely:
        raise InputError(_NO_GRAPH)
    if len(likely) > 1 and not all(".add_" in name for name in likely):
        raise InputError(f"The file has several lists that could be its edges: {some_of(likely)}.")
    rows = [row for name in likely for row in tables[name][0]]
    check_edge_count(len(rows))
    numbered = [(number, row) for number, row in enumerate(rows, 1) if row]
    grid = Grid(lambda: numbered, hint=tables[likely[0]][1], is_parsed=True)
    for name, value in values.items():
        if isinstance(value, str) and value.isdecimal() and _COUNT.fullmatch(name):
            grid.count = int(value[:12])
        elif _VERTICES.search(name) and name not in likely:
            grid.vertices = [*grid.vertices, *_vertices(value)]
    if others := [name for name in tables if name not in likely]:
        grid.notices.append(f"Only the edges were read, and not {some_of(others)}.")
    return grid


def _flattened(named: dict[str, Any]) -> Iterator[tuple[str, Any]]:
    """Look inside a dict that names its parts, and inside a call such as Graph(...)."""
    for name, value in named.items():
        if name == "" and len(value) == 1 and not _is_names(value[0]):
            value = value[0]
        if isinstance(value, list) and value and all(_is_wrapper(part) for part in value):
            for i, call in enumerate(value):
                yield from _flattened({name + " " * i: Call(name, call.arguments)})
        elif isinstance(value, Call):
            parts = [value.arguments] if isinstance(value.arguments, dict) else value.arguments
            data = [part for part in parts if isinstance(part, list | dict)]
            if len(data) == 1 and len(data[0]) == 2 and _is_names(next(iter(data[0]))):
                data = data[0] if isinstance(data[0], list) and _is_nested(data[0][1]) else data
            if len(data) == 2 and all(map(_is_names, data)):
                yield from zip(_ENDS[0], data, strict=True)
            else:
                yield from zip((name, "vertices"), data[::-1], strict=False)
        elif isinstance(value, dict) and _names_its_parts(value):
            yield from _flattened(value)
        else:
            yield name, value


def _is_wrapper(value: Any) -> bool:
    return isinstance(value, Call) and not value.name


def _names_its_parts(value: dict[str, Any]) -> bool:
    parts = (part for key, part in value.items() if _EDGES.search(key) and len(key) > 1)
    inner = next(iter(value.values())) if len(value) == 1 else None
    return any(map(_is_nested, parts)) or (isinstance(inner, dict) and _is_nested(inner))


def _is_nested(value: Any) -> bool:
    parts = value.values() if isinstance(value, dict) else value
    return not isinstance(value, str) and any(isinstance(p, list | tuple | dict) for p in parts)


def _is_names(value: Any) -> bool:
    return isinstance(value, list | tuple) and all(isinstance(part, str) for part in value)


def _table(name: str, value: Any) -> tuple[Rows, str] | None:
    """Its rows, and the kind of table that its brackets suggest."""
    if isinstance(value, dict):
        if all(isinstance(part, str) for part in value.values()):
            return None
        keys = value.keys()
        return [[key, *_neighbors(part, keys)] for key, part in value.items()], "adjacency"
    if isinstance(value, Flat) and _is_names(value) and _EDGES.search(name) and len(value) % 2 == 0:
        value = list(zip(value[::2], value[1::2], strict=True))
    if isinstance(value, str | Call) or not _is_nested(value):
        return None
    if any(isinstance(row, str) for row in value):
        return None
    rows = [_row(row) for row in value]
    if all(isinstance(row, list) for row in value):
        return rows, ""
    return (rows, "edges") if max(map(len, rows)) > 1 else None


def _row(row: Any) -> list[str]:
    row = row.arguments if isinstance(row, Call) else row
    if not isinstance(row, dict):
        return [name_of(cell) for cell in row if not isinstance(cell, dict) and cell != []]
    for first, second in _ENDS:
        if first in row and second in row:
            return [name_of(row[first]), name_of(row[second])]
    return []


def _neighbors(value: Any, keys: Any) -> list[str]:
    """A tuple in a list is a vertex if it is a key too, and else a neighbor with its weight."""
    if isinstance(value, str):
        return [] if value in ("None", "null") and value not in keys else [name_of(value)]
    names = []
    for part in value:
        if isinstance(part, dict):
            raise InputError(_NO_GRAPH)
        is_weighted = not isinstance(part, str) and part and name_of(part[0]) in keys
        names.append(name_of(part[0] if is_weighted and name_of(part) not in keys else part))
    return names


def _vertices(value: Any) -> list[str]:
    if isinstance(value, str):
        value = spelled_out(value) if ".." in value else []
    parts = (part[0] if isinstance(part, tuple) and len(part) == 1 else part for part in value)
    named = (part.get("id", part.get("name")) if isinstance(part, dict) else part for part in parts)
    return [name_of(part) for part in named if part and ".." not in part]  # not 1..n
