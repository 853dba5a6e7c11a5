"""What every parser gives: text, `NULL`, lists, tuples, dicts and calls. A number stays text."""

import re
from collections.abc import Iterable
from dataclasses import dataclass, field
from typing import Any, NamedTuple

from fraccolor.errors import InputError
from fraccolor.graphs.limits import check_vertex_count


class _Null(str):
    """As against the name "null"."""


NULL = _Null("null")


class Call(NamedTuple):
    name: str
    arguments: Any


class Flat(list[Any]):
    """An AMPL set, whose pairs may be written as one name after another."""


@dataclass
class Shape:
    """One value, as the rows of a table."""

    rows: list[list[str]]
    kind: str = ""  # the kind of table that the brackets suggest
    is_exact: bool = False  # the structure allows no other kind
    weighted: bool = False
    notices: list[str] = field(default_factory=list)
    has_every_vertex: bool = False  # each row comes from the record of a vertex
    # Where the records have several lists that give different graphs: each, by its field.
    by_field: dict[str, "Shape"] = field(default_factory=dict)


class IncompleteError(InputError):
    def __init__(self) -> None:
        super().__init__(
            'The data is incomplete: "..." stands for values that were left out when it was '
            "printed. Save it whole, such as with numpy.savetxt or to_csv."
        )


def name_of(value: Any) -> str:
    """A tuple is named as networkx writes it, and a null has no name."""
    if isinstance(value, Call):
        return value.name + name_of(value.arguments)
    if isinstance(value, str):
        return "" if value is NULL else value
    return f"({', '.join(map(name_of, value))})"


def as_dict(keys: Iterable[Any], values: list[Any]) -> dict[str, Any]:
    entries = dict(zip((k if k is NULL else name_of(k) for k in keys), values, strict=True))
    if len(entries) < len(values):
        raise InputError("A key stands twice in one dict, so one of its lists would be lost.")
    return entries


def spelled_out(value: Any) -> list[Any]:
    """The numbers of a range such as 1..5, or else the value alone."""
    if isinstance(value, str) and (ends := re.fullmatch(r"(\d{1,12})\.\.(\d{1,12})", value)):
        check_vertex_count(int(ends[2]) - int(ends[1]) + 1)
        return [str(number) for number in range(int(ends[1]), int(ends[2]) + 1)]
    return [value]


def is_names(value: Any) -> bool:
    return isinstance(value, list | tuple) and all(isinstance(part, str) for part in value)
