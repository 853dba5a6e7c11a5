"""Lists of neighbors that are objects, such as ``{"id": 3}`` or ``{"to": "b", "weight": 2}``.

A small weight or an edge's own id is often a vertex's id too. So the field that names a neighbor
is chosen by what it is called, and its values only confirm the choice.
"""

import re
from collections.abc import Sequence
from dataclasses import replace
from typing import Any

from fraccolor.errors import InputError
from fraccolor.graphs.draft import quoted, some_of
from fraccolor.graphs.formats.notations.values import NULL, Shape, name_of
from fraccolor.graphs.formats.tables.values import is_number

# These match a field's name in lower case, with only its letters.
_TARGET = re.compile(
    r"(node|vertex)?(target|to|dest|destination|dst|neighbou?r)(node|vertex)?(id|name|index)?"
)
_SOURCE = re.compile(r"(source|from|src)(node|vertex)?(id|name|index)?")
_VERTEX = re.compile(r"(node|vertex)(id|name|index|key)?")
_ID = re.compile(r"id|name|key|label|ref|index|v")
_WEIGHT = re.compile(r"w|wt|(edge)?(weight|cost|dist|distance|length)|value|capacity")
_NEIGHBORS = re.compile(
    r"(out|outgoing)?(neighbou?r|adj|adjacen(t|cy|cie)|edge|link|connection|conflict|border)s?"
    r"(list|nodes|vertices)?"
)
_MEMBERS = re.compile(r"nodes|vertices")
_MAX_FIELDS = 20


def of_a_dict(value: dict[str, Any]) -> Shape | None:
    """Read a dict that gives each vertex a list of objects."""
    lists = list(value.values())
    if not _hold_objects(lists) or not all(value) or any(key is NULL for key in value):
        return None
    return _of_lists({"": list(value)}, lists, "")


def of_records(records: list[dict[str, Any]], keys: Sequence[str]) -> Shape | None:
    """Read records, one for each vertex, in which some field lists objects that name others."""
    fields = list(dict.fromkeys(field for record in records for field in record))
    columns = {
        field: [record.get(field, NULL) for record in records] for field in fields[:_MAX_FIELDS]
    }
    namings = {
        field: names
        for field, names in {"": list(keys), **columns}.items()
        if _are_distinct_names(names)
    }
    shapes = {}
    for field, lists in columns.items():
        if _are_lists(lists) and not _says(field, _MEMBERS):
            shape = _of_lists(namings, lists, field)
            if shape:
                shapes[field] = shape
    if not any(_hold_objects(columns[field]) for field in shapes):
        return None
    best = max(shapes.values(), key=lambda shape: shape.is_exact)
    if all(_edges(shape) == _edges(best) for shape in shapes.values()):
        return best
    return replace(best, by_field=shapes)


def end_of(value: Any) -> str:
    """Name the end of an edge, which may be an object that holds an id."""
    if not isinstance(value, dict):
        return name_of(value)
    for pattern in (_VERTEX, _ID):
        fields = [field for field in value if _says(field, pattern)]
        if fields:
            return end_of(value[min(fields, key=lambda field: field.lower() != "id")])
    raise InputError(f"An edge ends at an object with no id or name. It has {some_of([*value])}.")


def _of_lists(namings: dict[str, list[str]], lists: list[Any], list_field: str) -> Shape | None:
    """Find which field of the objects, and which naming of the records, go together best."""
    lists = [[] if part is NULL else part for part in lists]
    objects = [item for part in lists for item in part if isinstance(item, dict)]
    fields = list(dict.fromkeys(field for item in objects for field in item))[:_MAX_FIELDS]
    sources = [field for field in fields if _says(field, _SOURCE)]
    candidates = []
    for field in _naming_fields(fields) or [""]:
        for naming, names in namings.items():
            rows = _rows(names, lists, field, sources)
            known = set(names)
            listed = [name for row in rows for name in row[1:] if name and name != row[0]]
            found = [name for name in listed if name in known]
            is_an_id = not naming or naming == field or _says(naming, _ID, _VERTEX)
            is_a_name = not objects or naming == field or _says(field, _TARGET, _VERTEX, _ID)
            are_numbers = all(map(is_number, found))
            if are_numbers and not (is_an_id and is_a_name):
                continue
            # A vertex at the end of arcs alone often has no record.
            is_stated = _says(list_field, _NEIGHBORS) or _says(field, _TARGET, _VERTEX)
            if 2 * len(found) > len(listed) or (found and is_stated):
                is_exact = is_stated and (len(found) == len(listed) or not are_numbers)
                merit = (len(found), naming == field, naming.lower() == "id")
                candidates.append((merit, field, Shape(rows, "adjacency", is_exact)))
    if not candidates:
        return None
    _, field, shape = max(candidates, key=lambda candidate: candidate[0])
    for row, part in zip(shape.rows, lists, strict=True):
        if any(isinstance(item, dict) and field not in item for item in part):
            raise InputError(f"A neighbor of {quoted(row[0])} has no {quoted(field)}.")
    shape.rows = [list(filter(None, row)) for row in shape.rows]
    shape.has_every_vertex = True
    shape.weighted = any(_says(other, _WEIGHT) for other in fields if other != field)
    unused = [other for other in fields if other != field and not _says(other, _WEIGHT, _SOURCE)]
    if unused:
        shape.notices.append(
            f"Neighbors were named by {quoted(field)}. Not used: {some_of(unused)}."
        )
    return shape


def _naming_fields(fields: list[str]) -> list[str]:
    """List the fields that could name a neighbor. Beside a target, an id is that of the edge."""
    for pattern in (_TARGET, _VERTEX, _ID):
        if named := [field for field in fields if _says(field, pattern)]:
            return named
    return fields


def _rows(names: list[str], lists: list[Any], field: str, sources: list[str]) -> list[list[str]]:
    """Give each vertex, then its neighbors. There are no rows if a list has another's edges."""
    rows = []
    for owner, part in zip(names, lists, strict=True):
        row = [owner]
        for item in part:
            if not isinstance(item, dict):
                row.append(name_of(item))
                continue
            name = _name_in(item.get(field, NULL))
            source = next((_name_in(item[key]) for key in sources if key in item), owner)
            if owner not in (source, name):
                return []
            row.append(source if name == owner else name)
        rows.append(row)
    return rows


def _name_in(cell: Any) -> str:
    """Give the name that a field holds, perhaps inside one more object."""
    if isinstance(cell, dict) and any(_says(field, _VERTEX, _ID) for field in cell):
        return end_of(cell)
    return name_of(cell)


def _edges(shape: Shape) -> set[frozenset[str]]:
    """Give the edges of a shape whose rows are lists of neighbors."""
    return {frozenset((row[0], name)) for row in shape.rows for name in row[1:]}


def _says(field: str, *patterns: re.Pattern[str]) -> bool:
    """Tell whether a field has one of these names, in any case and with any punctuation."""
    letters = re.sub(r"[\W_]", "", field[:40].lower())
    return any(pattern.fullmatch(letters) for pattern in patterns)


def _are_distinct_names(cells: list[Any]) -> bool:
    """Tell whether these cells give each of several records a name of its own."""
    names = {cell for cell in cells if isinstance(cell, str) and cell and cell is not NULL}
    return len(names) == len(cells) > 1


def _are_lists(cells: list[Any]) -> bool:
    """Tell whether each cell is a list, or empty."""
    return all(cell is NULL or cell == {} or type(cell) in (list, tuple) for cell in cells)


def _hold_objects(cells: list[Any]) -> bool:
    """Tell whether the cells are lists, with an object in at least one."""
    return _are_lists(cells) and any(isinstance(item, dict) for cell in cells for item in cell)
