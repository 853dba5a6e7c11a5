"""The rows of one value: a dict of lists or of dicts, a list of pairs or of records, a matrix."""

from collections.abc import Iterable, Sequence
from typing import Any

from fraccolor.errors import InputError
from fraccolor.graphs.formats.notations import neighbors
from fraccolor.graphs.formats.notations.values import NULL, Call, Shape, is_names, name_of
from fraccolor.graphs.formats.tables.values import is_a_measure, value_of

ENDS = (("source", "target"), ("from", "to"), ("src", "dst"), ("s", "t"), ("u", "v"))


def shape_of(value: Any) -> Shape | None:
    """None for anything else, such as a dict that only wraps its parts."""
    if isinstance(value, dict):
        return _of_a_dict(value)
    if isinstance(value, str | Call) or not value or any(isinstance(row, str) for row in value):
        return None
    value = [[] if row == {} else row for row in value]  # Mathematica's empty list
    rows = [row.arguments if isinstance(row, Call) else row for row in value]
    if any(isinstance(row, dict) for row in rows):
        return _of_records(rows) if all(isinstance(row, dict) for row in rows) else None
    rows = [[name_of(c) for c in row if not isinstance(c, dict) and c != []] for row in rows]
    if not any(rows):
        return None
    if all(isinstance(row, list) for row in value):
        return Shape(rows)
    return Shape(rows, "edges") if max(map(len, rows)) > 1 else None


def _of_a_dict(value: dict[str, Any]) -> Shape | None:
    parts = [part for part in value.values() if not isinstance(part, str)]
    if not parts:
        return None
    if all(map(is_names, value.values())) and _is_matrix(parts) and len(parts) > 2:
        cells = [cell for row in parts for cell in row]
        if set(cells) <= {"0", "1"} or all("." in cell for cell in cells):
            return _of_a_matrix(list(value), list(value), parts)
    if shape := neighbors.of_a_dict(value):
        return shape
    lists = {key: _neighbors(part, value) for key, part in value.items()}
    named = {name for key, names in lists.items() for name in names if name != key}
    of_dicts = all(isinstance(part, dict) for part in parts)
    # A list of names beside a list of pairs is a graph's two parts, whatever the names are.
    layouts = {_layout(part) for part in parts if part}
    can_be_lists = "parts" not in layouts and not {"names", "pairs"} <= layouts
    is_closed = can_be_lists and bool(named) and named <= value.keys()
    if not is_closed and (frame := _of_a_frame(value)):
        return frame
    if not (can_be_lists and named & value.keys()):
        cells = [c for part in parts if isinstance(part, dict) for c in part.values()]
        are_values = all(c in (NULL, {}) or _number(c) is not None for c in cells)
        is_a_wrapper = len(value) == 1 or len(parts) < len(value)
        is_plain = layouts <= {"names"} or (layouts == {"dict"} and are_values)
        if not (is_plain or (layouts == {"pairs"} and not is_a_wrapper and _weighted(parts))):
            return None
    rows, weighted = [], False
    for key, part in value.items():
        if not key or key is NULL:
            raise InputError("A key of the dict is empty or null, so its vertex has no name.")
        if isinstance(part, dict):
            lists[key] = [name for name, cell in part.items() if _is_an_edge(cell)]
            weighted |= any(_is_a_weight(cell) for cell in part.values())
        rows.append([key, *lists[key]])
    return Shape(rows, "adjacency", of_dicts and is_closed, weighted)


def _layout(part: Any) -> str:
    if isinstance(part, dict):
        return "parts" if any(isinstance(c, list | tuple) for c in part.values()) else "dict"
    if any(isinstance(item, dict) for item in part):
        return "parts"
    return "names" if is_names(part) else "pairs"


def _weighted(parts: list[Any]) -> bool:
    """Each item is a name and a number, and not two vertices."""
    items = (item for part in parts for item in part)
    return all(len(i) == 2 and _number(i[0]) is None and _number(i[1]) is not None for i in items)


def _neighbors(part: Any, keys: dict[str, Any]) -> list[str]:
    """A tuple in a list is a vertex if it is a key too, and else a neighbor with its weight."""
    if isinstance(part, str):
        return [part] if _is_an_edge(part) or (part in keys and part is not NULL) else []
    names = []
    for item in part:
        is_pair = not isinstance(item, str | dict | Call) and item and name_of(item) not in keys
        is_weighted = is_pair and (name_of(item[0]) in keys or _weighted([[item]]))
        names.append(name_of(item[0] if is_weighted else item))
    return list(filter(None, names))


def _number(cell: Any) -> float | None:
    return value_of(cell) if isinstance(cell, str) else None


def _is_an_edge(cell: Any) -> bool:
    return cell is not NULL and _number(cell) != 0


def _is_a_weight(cell: Any) -> bool:
    return "weight" in cell if isinstance(cell, dict) else _number(cell) not in (None, 0, 1)


def _of_a_frame(value: dict[str, Any]) -> Shape | None:
    """A table, as pandas writes one: split, with a schema, by columns or by rows."""
    data, columns, schema = (value.get(key) for key in ("data", "columns", "schema"))
    if isinstance(data, list) and isinstance(columns, list):
        labels = list(map(name_of, columns))
        if not all(isinstance(row, list) and len(row) == len(labels) for row in data):
            raise InputError('A row of "data" is longer or shorter than "columns".')
        records = [dict(zip(labels, row, strict=True)) for row in data]
        return _of_records(records, list(map(name_of, value.get("index", ()))))
    if isinstance(data, list) and isinstance(schema, dict) and _are_records(data):
        key = name_of(next(iter(schema.get("primaryKey", ())), ""))
        records = [{k: cell for k, cell in row.items() if k != key} for row in data]
        return _of_records(records, [name_of(row[key]) for row in data if key in row])
    for first, second in ENDS[:3]:
        a, b = value.get(first), value.get(second)
        if isinstance(a, dict) and isinstance(b, dict) and a.keys() == b.keys():
            a, b = list(a.values()), [b[row] for row in a]
        if isinstance(a, list) and isinstance(b, list):
            return of_ends(first, a, second, b, "weight" in value)
    records = list(value.values())
    if _are_records(records):
        return _of_ends_in_records(records) or _of_lists_in_records(records, list(value))
    return None


def of_ends(first: str, a: Any, second: str, b: Any, weighted: bool = False) -> Shape:
    if len(a) != len(b):
        raise InputError(f'The lists "{first}" and "{second}" differ in length.')
    rows = [[neighbors.end_of(u), neighbors.end_of(v)] for u, v in zip(a, b, strict=True)]
    return Shape(rows, "edges", True, weighted)


def _are_records(values: Iterable[Any]) -> bool:
    return all(isinstance(value, dict) for value in values)


def _of_records(records: list[dict[str, Any]], index: Sequence[str] = ()) -> Shape | None:
    if not records:
        return None
    labels, edges = list(records[0]), _of_ends_in_records(records)
    if len(labels) == len(records) and all(row.keys() == records[0].keys() for row in records):
        rows = [[row[label] for label in labels] for row in records]
        # Vertices may be named "source" and "target" too. pandas writes a matrix in decimals.
        if _is_matrix(rows) and (not edges or all("." in cell for row in rows for cell in row)):
            is_labeled = sorted(index) == sorted(labels)
            shape = _of_a_matrix(index if is_labeled else labels, labels, rows)
            pairs = {(row[0], name) for row in shape.rows for name in row[1:]}
            is_mutual = all(u != v and (v, u) in pairs for u, v in pairs)
            shape.is_exact = is_labeled or is_mutual
            return shape
    return edges or _of_lists_in_records(records)


def _of_ends_in_records(records: list[dict[str, Any]]) -> Shape | None:
    records = [{key.lower(): cell for key, cell in row.items()} for row in records]
    for first, second in ENDS:
        has_ends = [first in row and second in row for row in records]
        if all(has_ends):
            a, b = ([row[end] for row in records] for end in (first, second))
            shape = of_ends(first, a, second, b, any("weight" in row for row in records))
            shape.is_exact = (first, second) != ENDS[1] or not all(map(_is_a_moment, a))
            return shape
        if any(has_ends):
            raise InputError(f'Record {has_ends.index(False) + 1} has no "{first}" and "{second}".')
    return None


def _is_a_moment(cell: Any) -> bool:
    return isinstance(cell, str) and is_a_measure(cell)


def _of_lists_in_records(records: list[dict[str, Any]], keys: Sequence[str] = ()) -> Shape | None:
    """One field names each record, and another lists mostly such names."""
    if shape := neighbors.of_records(records, keys):
        return shape
    fields = list(dict.fromkeys(field for row in records[:100] for field in row))[:20]
    namings: list[Any] = [list(keys), *([row.get(field) for row in records] for field in fields)]
    best, most = None, 0.0
    for names in namings:
        if not is_names(names) or len(known := set(names) - {""}) < len(records):
            continue
        for field in fields:
            lists: list[Any] = [
                [] if row.get(field, NULL) is NULL else row[field] for row in records
            ]
            listed = [name for part in lists for name in part] if all(map(is_names, lists)) else []
            if (found := sum(name in known for name in listed)) > max(most, len(listed) / 2):
                rows = [[key, *map(name_of, part)] for key, part in zip(names, lists, strict=True)]
                best, most = Shape(rows, "adjacency"), found
    return best


def _is_matrix(rows: list[Any]) -> bool:
    return all(
        len(row) == len(rows) and all(cell is NULL or _number(cell) is not None for cell in row)
        for row in rows
    )


def _of_a_matrix(side: Sequence[str], top: Sequence[str], rows: list[Any]) -> Shape:
    lists = [
        [key, *(name for name, cell in zip(top, row, strict=True) if _is_an_edge(cell))]
        for key, row in zip(side, rows, strict=True)
    ]
    return Shape(lists, "adjacency", False, any(_is_a_weight(c) for row in rows for c in row))
