"""The parts of a file in a notation: those that could be its edges, and its vertices."""

import re
from collections.abc import Iterator
from typing import Any

from fraccolor.errors import InputError
from fraccolor.graphs.draft import quoted, some_of
from fraccolor.graphs.formats.notations import neighbors
from fraccolor.graphs.formats.notations.shapes import ENDS, of_ends, shape_of
from fraccolor.graphs.formats.notations.values import (
    Call,
    Flat,
    Shape,
    is_names,
    name_of,
    spelled_out,
)
from fraccolor.graphs.formats.tables.grid import Grid
from fraccolor.graphs.limits import check_edge_count

_SUFFIX = "(list|set|mat|matrix|names)?"
_EDGES = re.compile(rf"((edge|arc|link|conflict|clash|border)(e?s)?|e){_SUFFIX}")
_LISTS = re.compile(rf"(adj|adjacen(t|cy|cies)|neigh(bou?r)?s?|graph|a){_SUFFIX}")
_VERTICES = re.compile(rf"(nodes?|vert(s|ex|exes|ices)?|vtx|v){_SUFFIX}")
_COUNT = re.compile(r"n|nv|n\w*(nodes?|vert\w*)|(nodes?|vert\w*)(_?count)?|v", re.I)


class Parts:
    def __init__(self, named: dict[str, Any]) -> None:
        self._values = values = dict(_flattened(named))
        self._shapes: dict[str, Shape] = {}
        for first, second in ENDS:
            if is_names(a := values.get(first)) and is_names(b := values.get(second)):
                self._shapes[f"edges in {first} and {second}"] = of_ends(first, a, second, b)
                del values[first], values[second]
        self._records: dict[str, str] = {}  # for a part that is one field of records, their name
        for name, value in values.items():
            shape = self._shape(name, value)
            if shape and shape.by_field:
                for field, part in shape.by_field.items():
                    path = f"{name}/{field}" if name else field
                    self._shapes[path] = part
                    self._records[path] = name
            elif shape:
                added = "added edges" if ".add_" in name else name
                if added in self._shapes:
                    shape.rows[:0] = self._shapes[added].rows
                self._shapes[added] = shape
        if not self._shapes:
            raise InputError(
                "This is JSON, Python, YAML or a model's data, but it holds no dict of lists, dict "
                f"of dicts, list of pairs, list of records or matrix. {_found(values)} "
                "Write the edges as [[1, 2], [2, 3]], or one a row."
            )
        self.names = list(self._shapes)
        self.likely = [name for name in self.names if _says(name, _EDGES, _LISTS)] or self.names

    def grid(self, name: str) -> Grid:
        shape = self._shapes[name]
        check_edge_count(len(shape.rows))
        rows = shape.rows if shape.is_exact else [[c.strip() or c for c in r] for r in shape.rows]
        numbered = [(number, row) for number, row in enumerate(rows, 1) if any(row)]
        grid = Grid(lambda: numbered, hint=shape.kind, is_parsed=True)
        grid.is_exact, grid.weighted = shape.is_exact, shape.weighted
        grid.stated = ("edges",) * _says(name, _EDGES) + ("adjacency", "matrix") * _says(
            name, _EDGES, _LISTS
        )
        grid.notices += shape.notices
        for other, value in self._values.items():
            if other == self._records.get(name):
                continue
            if isinstance(value, str) and value.isdecimal() and _COUNT.fullmatch(other):
                grid.count = int(value[:12])
            elif _says(other, _VERTICES) and other not in self.likely and other != name:
                names = _vertices(value)
                grid.vertices = [
                    *grid.vertices,
                    *(v if shape.is_exact else v.strip() for v in names),
                ]
        if others := [other for other in self.names if other != name]:
            grid.notices.append(f"Only {quoted(name)} was read, and not {some_of(others)}.")
        return grid

    def _shape(self, name: str, value: Any) -> Shape | None:
        is_edges = _says(name, _EDGES, _LISTS)
        if isinstance(value, Flat) and is_names(value) and is_edges and len(value) % 2 == 0:
            value = list(zip(value[::2], value[1::2], strict=True))
        if _are_lists_of_records(value):  # networkx's adjacency_data
            ids = [_vertices(v) for key, v in self._values.items() if _says(key, _VERTICES)]
            if not ids or len(ids[0]) != len(value):
                raise InputError(f"{quoted(name)} needs one list for each of the nodes.")
            rows = [[key, *_vertices(row)] for key, row in zip(ids[0], value, strict=True)]
            return Shape(rows, "adjacency", True, any("weight" in r for row in value for r in row))
        if _says(name, _VERTICES) and not is_edges:
            records = value.values() if isinstance(value, dict) else value
            if isinstance(value, dict) and (shape := neighbors.of_a_dict(value)):
                return shape
            shape = shape_of(value) if all(isinstance(r, dict) for r in records) else None
            if shape and shape.has_every_vertex:
                return shape
            return shape if shape and any(c in _vertices(value) for c in _listed(shape)) else None
        return shape_of(value)


def _listed(shape: Shape) -> list[str]:
    return [cell for row in shape.rows[:20] for cell in row[1:3]]


def _says(name: str, *patterns: re.Pattern[str]) -> bool:
    """One of its whole words does, as in "edge_list" or "myEdges". A letter must stand alone."""
    words = [word.lower() for word in re.findall(r"[A-Z]?[a-z]+|[A-Z]+(?![a-z])", name[-200:])]
    words = [word for word in words if len(word) > 1 or len(name.strip()) == 1]
    return any(pattern.fullmatch(word) for word in words for pattern in patterns)


def _flattened(named: dict[str, Any], outer: str = "") -> Iterator[tuple[str, Any]]:
    """Look inside a dict that is no graph itself, and inside a call such as Graph(...)."""
    for key, value in named.items():
        name = f"{outer}/{key}" if outer else key
        if name == "" and isinstance(value, list) and len(value) == 1 and not is_names(value[0]):
            value = value[0]
        if isinstance(value, list) and value and all(map(_is_wrapper, value)):
            for i, call in enumerate(value):
                yield from _flattened({name + " " * i: Call(name, call.arguments)})
        elif isinstance(value, Call):
            parts = [value.arguments] if isinstance(value.arguments, dict) else value.arguments
            data: Any = [part for part in parts if isinstance(part, list | dict)]
            if len(data) == 1 and len(data[0]) == 2 and is_names(next(iter(data[0]))):
                is_both = isinstance(data[0], list) and not is_names(data[0][1])
                data = data[0] if is_both else data
            if len(data) == 2 and all(map(is_names, data)):
                yield from zip(ENDS[0], data, strict=True)
            else:
                yield from zip((name, "vertices"), data[::-1], strict=False)
        elif isinstance(value, dict) and not _says(key, _VERTICES) and not shape_of(value):
            yield from _flattened(value, name if len(named) > 1 else outer)
        else:
            yield name, value


def _is_wrapper(value: Any) -> bool:
    return isinstance(value, Call) and not value.name


def _are_lists_of_records(value: Any) -> bool:
    if not (isinstance(value, list) and value and all(type(row) is list for row in value)):
        return False
    return all(isinstance(record, dict) and "id" in record for row in value for record in row)


def _vertices(value: Any) -> list[str]:
    if isinstance(value, str):
        return [name for name in spelled_out(value) if name != value]
    parts = (part[0] if isinstance(part, tuple) and len(part) == 1 else part for part in value)
    parts = (p[0] if isinstance(p, tuple) and p and isinstance(p[-1], dict) else p for p in parts)
    named = (part.get("id", part.get("name")) if isinstance(part, dict) else part for part in parts)
    names = (name_of(part) for part in named if part)
    return [name for name in names if name and not re.fullmatch(r"\d+\.\.\w+", name)]  # not 1..n


def _found(values: dict[str, Any]) -> str:
    if list(values) != [""]:
        return f"Its parts are {some_of(list(values))}." if values else "It is empty."
    records = [part for part in values[""] if isinstance(part, dict)]
    if records and any(isinstance(cell, list) for cell in records[0].values()):
        return (
            f"Its records have {some_of(list(records[0]))}, but no source and target, and no list "
            "that names other records by an id that each has to itself."
        )
    if records:
        return f"Its records have {some_of(list(records[0]))}, and no source and target."
    return "It is a list of single values."
