"""A graph while it is being read: every reader fills one, and it keeps the limits and notices."""

import re
import unicodedata
from collections import Counter
from collections.abc import Iterable, Sequence
from itertools import islice
from operator import countOf
from typing import Any

import networkx as nx

from fraccolor.errors import InputError
from fraccolor.graphs.account import Account, spoken
from fraccolor.graphs.limits import MOST_EDGES, check_edge_count, check_vertex_count


def quoted(text: str) -> str:
    """A piece of a file, short and printable, for a message."""
    shown = "".join(c if c.isprintable() else " " for c in text[:40].strip())
    return f'"{shown}{"…" if len(text) > 40 else ""}"'


def whole_number(text: str, where: str, what: str) -> int:
    if not (text.isascii() and text.isdigit()):
        raise InputError(f"{where}: {what} must be a whole number, but it is {quoted(text)}.")
    return int(text.lstrip("0")[:30] or "0")


class Draft:
    """Vertices are known by the file's own keys. A label, if there is one, becomes the name."""

    def __init__(self) -> None:
        self.index: dict[str, int] = {}
        self.notices: list[str] = []
        self.account = Account()
        self.facts: dict[str, Any] = {}  # for graph.graph, such as a backdrop
        # What a backdrop's reader could choose from, and what it chose:
        self.sheets: list[str] = []
        self.sheet: str | None = None
        self.headings: list[str] = []
        self.columns: tuple[str | int, ...] = ()
        self.header_row: int | None = None
        self.directed = False
        self.weighted = False
        self.dropped_cells = False
        self.unmentioned = 0  # vertices that only a count brings in
        self.listed = 0  # edges as the file lists them, loops and repeats included
        self._labels: dict[int, str] = {}
        self._positions: dict[int, tuple[float, float]] = {}
        self._weights: dict[int, object] = {}
        self._edges: dict[int, None] = {}  # u << 16 | v with u < v, in the file's order
        self._loops: dict[int, None] = {}
        self._repeats = 0

    @property
    def edge_count(self) -> int:
        return len(self._edges)

    @property
    def first_edge(self) -> tuple[int, int] | None:
        """The ends of the edge that was listed first, which serves as an example."""
        return next(((key >> 16, key & 0xFFFF) for key in self._edges), None)

    def name(self, v: int) -> str:
        """Give a vertex's name: its label, with its key if that is shared, or else its key."""
        key = next(islice(self.index, v, None))
        label = self._labels.get(v, key)
        return f"{label} ({key})" if countOf(self._labels.values(), label) > 1 else label

    def example(self) -> str:
        """Say one edge, for the sentence that tells how the file was read."""
        if self.first_edge is None:
            return "No two are joined."
        u, v = (spoken(self.name(end)) for end in self.first_edge)
        return f"{u} is joined to {v}."

    def shape(self) -> tuple[frozenset[str], frozenset[frozenset[str]]]:
        """Equal for equal graphs, in whatever order they were listed."""
        keys = list(self.index)
        edges = (frozenset((keys[key >> 16], keys[key & 0xFFFF])) for key in self._edges)
        return frozenset(keys), frozenset(edges)

    def vertex(self, key: str) -> int:
        v = self.index.get(key)
        if v is None:
            v = self.index[key] = len(self.index)
            check_vertex_count(v + 1)
        return v

    def numbered_vertices(self, count: int, first: int = 1) -> None:
        check_vertex_count(count)
        for number in range(first, first + count):
            self.vertex(str(number))

    def label(self, v: int, label: str | None) -> None:
        if label and label.strip():
            self._labels[v] = label

    def place(self, v: int, x: object, y: object, upward: bool = False) -> None:
        """Keep a position if it is one. Ours run downward, as on a screen."""
        try:
            point = float(str(x)), float(str(y)) * (-1 if upward else 1)
        except ValueError:
            return
        if all(abs(coordinate) < 1e100 for coordinate in point):
            self._positions[v] = point

    def weigh(self, v: int, weight: object) -> None:
        """What is no number stays as it is, and is refused only if the weights are used."""
        text = str(weight).strip()
        if re.fullmatch(r"-?[0-9]{1,18}", text):
            self._weights[v] = int(text)
        elif re.fullmatch(r"-?[0-9]*\.[0-9]+", text) and len(text) < 16:
            self._weights[v] = float(text)
        elif weight is not None and text:
            self._weights[v] = text

    def edge(self, u: int, v: int) -> None:
        self.listed += 1
        if self.listed > MOST_EDGES:
            check_edge_count(self.listed)
        key = u << 16 | v if u < v else v << 16 | u
        if u == v:
            self._loops[u] = None
        elif key in self._edges:
            self._repeats += 1
        else:
            self._edges[key] = None

    def named_edge(self, u: str, v: str) -> None:
        self.edge(self.vertex(u), self.vertex(v))

    def simple_edges(self, pairs: Iterable[tuple[int, int]]) -> None:
        """Add pairs u < v whose repeats are no news, as in a matrix or a membership table."""
        self._edges.update((u << 16 | v, None) for u, v in pairs)
        check_edge_count(len(self._edges))

    def declared_edges(self, ends: Sequence[tuple[str, str]]) -> None:
        """Add edges whose ends should all be vertices by now."""
        declared = len(self.index)
        for u, v in ends:
            self.named_edge(u, v)
        if declared and len(self.index) > declared:
            added = some_of(list(self.index)[declared:])
            self.notices.append(f"Edges name undeclared vertices, which were added: {added}.")

    def expect_edges(self, declared: int, found: int) -> None:
        if found < declared:
            cause = "count each edge twice, or " * (declared == 2 * found)
            self.notices.append(
                f"Warning: the file declares {declared:,} edges but holds only {found:,}. "
                f"It may {cause}be cut short."
            )
        elif found > declared:
            self.notices.append(f"The file declares {declared:,} edges but holds {found:,}.")

    def further_graphs(self, count: int) -> None:
        if count:
            self.notices.append(f"The file holds {count + 1:,} graphs. Only the first was read.")

    def finish(self) -> nx.Graph:
        names = self._names()
        graph = nx.Graph(
            notices=[*self.notices, *self._losses(names), *_lookalikes(names)], **self.facts
        )
        graph.add_nodes_from(names)
        graph.add_edges_from((names[key >> 16], names[key & 0xFFFF]) for key in self._edges)
        for v, point in self._positions.items():
            graph.nodes[names[v]]["pos"] = point
        for v, weight in self._weights.items():
            graph.nodes[names[v]]["weight"] = weight
        return graph

    def _names(self) -> list[str]:
        wanted = [self._labels.get(v, key) for key, v in self.index.items()]
        uses = Counter(wanted)
        names = []
        for name, key in zip(wanted, self.index, strict=True):
            if uses[name] > 1:
                name = f"{name} ({key})"
                while name in uses:
                    name += "'"
                uses[name] = 1
            names.append(name.encode("utf-8", "replace").decode("utf-8"))
        if shared := [name for name, count in uses.items() if count > 1]:
            self.notices.append(
                f"Several vertices share a label ({some_of(shared)}), so their ids were added."
            )
        if len(set(names)) < len(names):
            raise InputError("Two vertex names differ only in characters that are not valid text.")
        return names

    def _losses(self, names: list[str]) -> list[str]:
        losses = []
        if self.directed:
            losses.append("Directions were dropped: an arc either way is an edge.")
        if self.weighted:
            losses.append("Edge weights were dropped.")
        if self._loops:
            losses.append(
                f"Loops were dropped, at {some_of([names[v] for v in self._loops])}: "
                "no vertex can differ from itself."
            )
        if self._repeats:
            losses.append(f"Repeated edges were merged ({self._repeats:,} listed more than once).")
        return losses


def _lookalikes(names: list[str]) -> list[str]:
    """Names stay as typed, so a slip of case, spacing or accent form makes two vertices."""
    first: dict[str, str] = {}
    for name in names:
        plain = " ".join(unicodedata.normalize("NFKC", name).casefold().rstrip(".").split())
        if len(plain) > 1 and first.setdefault(plain, name) != name:
            return [f"{quoted(first[plain])} and {quoted(name)} look alike, but are two vertices."]
    return []


def some_of(names: list[str]) -> str:
    more = f" and {len(names) - 3:,} more" if len(names) > 3 else ""
    return ", ".join(quoted(name) for name in names[:3]) + more
