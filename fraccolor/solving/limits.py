"""What a solve is asked beyond a graph and its rules on pairs."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from fractions import Fraction
from typing import Any

import networkx as nx

from fraccolor.combinatorics.rules import vertex_named
from fraccolor.errors import InputError
from fraccolor.graphs.weights import exact
from fraccolor.solving.color_names import check_name_count

Colorings = tuple[tuple[Any, str], ...]  # each a vertex and a color's name


@dataclass(frozen=True)
class Limits:
    capacity: Fraction | None = None
    weight: Any = None  # the vertices' attribute; without one, each weighs 1
    balance: bool = False
    fixed: Colorings = ()
    barred: Colorings = ()
    names: tuple[str, ...] = ()  # of colors that count even if nothing is fixed to them

    @staticmethod
    def of(
        graph: nx.Graph,
        capacity: Any = None,
        weight: Any = None,
        balance: Any = False,
        fixed: Any = None,
        barred: Any = None,
        names: Any = (),
    ) -> "Limits":
        """From a caller's own values. A graph may bring its own names and fixed colors."""
        if capacity is not None and not (capacity := exact(capacity, "The capacity")):
            raise InputError("The capacity must be above 0.")
        is_a_puzzle = isinstance(graph.graph.get("color_names"), list | tuple)
        names = graph.graph["color_names"] if is_a_puzzle else names
        fixed = graph.graph.get("fixed") if fixed is None and is_a_puzzle else fixed
        bars = [(v, color) for v, colors in _entries(barred, "barred") for color in _each(colors)]
        limits = Limits(
            capacity,
            weight,
            bool(balance),
            _checked(graph, _entries(fixed, "fixed")),
            _checked(graph, bars),
            tuple(map(_name, names)),
        )
        check_name_count(len(limits.color_names))
        return limits

    @property
    def color_names(self) -> list[str]:
        """They are the first colors, in this order."""
        return list(dict.fromkeys([*self.names, *(name for _, name in self.fixed + self.barred)]))


def _entries(given: Any, what: str) -> list[tuple[Any, Any]]:
    try:
        items = given.items() if hasattr(given, "items") else [] if given is None else given
        return [(v, colors) for v, colors in (None if isinstance(i, str) else i for i in items)]  # type: ignore[misc]
    except (TypeError, ValueError):
        raise InputError(
            f"{what} maps vertices to colors' names, and {given!r:.60} does not."
        ) from None


def _each(colors: Any) -> Iterable[Any]:
    return colors if isinstance(colors, Iterable) and not isinstance(colors, str) else [colors]


def _checked(graph: nx.Graph, entries: list[tuple[Any, Any]]) -> Colorings:
    return tuple(dict.fromkeys((vertex_named(graph, v), _name(color)) for v, color in entries))


def _name(color: Any) -> str:
    if color is None or isinstance(color, Mapping | list | set | tuple) or not str(color).strip():
        raise InputError(f"A color's name is some text, and {color!r:.60} is not.")
    return str(color)
