"""GraphML, with the dialects of yEd, Gephi and Graph Online."""

import re
from collections.abc import Mapping
from typing import Any
from xml.sax.saxutils import escape, quoteattr

import networkx as nx

from fraccolor.errors import InputError
from fraccolor.graphs.draft import Draft
from fraccolor.graphs.formats.xml_events import Element, walk
from fraccolor.graphs.source import Source

_NOT_XML = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ufffe\uffff]")


def recognizes(source: Source) -> bool:
    return source.head.startswith("<") and bool(re.search(r"<(\w+:)?graphml\b", source.head, re.I))


def read(source: Source) -> Draft:
    reader = _Reader()
    walk(source.text, reader.opened, reader.closed)
    if not reader.graphs:
        raise InputError("The GraphML file has no <graph> element.")
    reader.draft.declared_edges(reader.ends)
    reader.draft.further_graphs(reader.graphs - 1)
    if reader.groups:
        reader.draft.notices.append("Groups were flattened. Each group's box counts as a vertex.")
    return reader.draft


class _Reader:
    def __init__(self) -> None:
        self.draft = Draft()
        self.ends: list[tuple[str, str]] = []
        self.graphs = self.groups = 0
        self._default_weight: str | None = None
        self._keys: dict[str, str] = {}
        self._nodes: list[tuple[int, dict[str, str]]] = []

    def opened(self, element: Element, around: list[Element]) -> None:
        tag, attributes = element.tag, element.attributes
        if tag == "graph":
            self.groups += len(around) > 1
            self.graphs += len(around) == 1
        if self.graphs > 1:
            return
        if tag == "edge":
            self.ends.append(
                (element.required("source", "vertex1"), element.required("target", "vertex2"))
            )
            self.draft.directed |= "true" in (
                attributes.get("directed"),
                attributes.get("isDirect"),
            )
            self.draft.weighted |= attributes.get("useWeight") == "true"
        elif tag == "node":
            facts = {name.lower(): value for name, value in attributes.items()}
            self._nodes.append((self.draft.vertex(element.required("id")), facts))
        elif tag == "key":
            key = element.required("id")
            self._keys[key] = attributes.get("attr.name", key).lower()
        elif tag == "graph":
            self.draft.directed |= attributes.get("edgedefault") == "directed"
        elif tag == "hyperedge":
            raise InputError(f"Line {element.line}: hyperedges are not supported. Use plain edges.")

    def closed(self, element: Element, around: list[Element]) -> None:
        if self.graphs > 1 or not around:
            return
        if element.tag == "data":
            key = element.attributes.get("key", "")
            name = self._keys.get(key, key)
            if around[-1].tag == "node":
                self._nodes[-1][1][name] = element.text
            self.draft.weighted |= around[-1].tag == "edge" and name == "weight"
        elif element.tag == "default" and around[-1].attributes.get("for") == "node":
            if self._keys.get(around[-1].attributes.get("id", "")) == "weight":
                self._default_weight = element.text
        elif element.tag == "node":
            v, facts = self._nodes.pop()
            self.draft.label(v, facts.get("label") or facts.get("maintext") or facts.get("name"))
            x, y = (facts.get(axis, facts.get(f"position{axis}")) for axis in "xy")
            self.draft.place(v, x, y)
            self.draft.weigh(v, facts.get("weight", self._default_weight))
        elif self._nodes and element.tag == "nodelabel" and element.text.strip():
            self._nodes[-1][1].setdefault("label", element.text.strip())
        elif self._nodes and element.tag == "geometry":
            self._nodes[-1][1].update(element.attributes)


def write(graph: nx.Graph, coloring: Mapping[Any, int], fills: Mapping[int, str]) -> str:
    """With each vertex's label, position, color number and fill, where it has them."""
    keys = {"label": "string", "x": "double", "y": "double", "color": "int", "fill": "string"}
    keys |= {"weight": "double", "color_name": "string"}
    lines = [
        '<?xml version="1.0" encoding="UTF-8"?>',
        '<graphml xmlns="http://graphml.graphdrawing.org/xmlns">',
        *(f'<key id="{k}" for="node" attr.name="{k}" attr.type="{t}"/>' for k, t in keys.items()),
        '<graph edgedefault="undirected">',
    ]
    ids = {v: quoteattr(str(v)) for v in graph}
    for v, position in graph.nodes(data="pos", default=()):
        facts = {"label": v, **dict(zip("xy", position, strict=False))}
        facts |= {
            key: graph.nodes[v][key] for key in ("weight", "color_name") if key in graph.nodes[v]
        }
        if v in coloring:
            facts |= {"color": coloring[v], "fill": fills[coloring[v]]}
        texts = {key: escape(str(value), {"\r": "&#13;"}) for key, value in facts.items()}
        data = "".join(f'<data key="{key}">{text}</data>' for key, text in texts.items())
        lines.append(f"<node id={ids[v]}>{data}</node>")
    lines += (f"<edge source={ids[u]} target={ids[v]}/>" for u, v in graph.edges)
    return _NOT_XML.sub("\ufffd", "\n".join([*lines, "</graph>", "</graphml>", ""]))
