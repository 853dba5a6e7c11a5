"""GEXF, Gephi's format, in any version."""

import re

from fraccolor.errors import InputError
from fraccolor.graphs.draft import Draft
from fraccolor.graphs.formats.xml_events import Element, walk
from fraccolor.graphs.source import Source


def recognizes(source: Source) -> bool:
    return source.head.startswith("<") and bool(re.search(r"<(\w+:)?gexf\b", source.head, re.I))


def read(source: Source) -> Draft:
    draft = Draft()
    ends: list[tuple[str, str]] = []
    graphs: list[Element] = []
    declared: list[int] = []
    weight_keys: set[str] = set()

    def opened(element: Element, around: list[Element]) -> None:
        tag, attributes = element.tag, element.attributes
        if tag == "graph":
            graphs.append(element)
        elif len(graphs) != 1:
            return
        elif tag == "edge":
            ends.append((element.required("source"), element.required("target")))
            kind = attributes.get("type", graphs[0].attributes.get("defaultedgetype"))
            draft.directed |= kind == "directed"
            draft.weighted |= "weight" in attributes
        elif tag == "node":
            draft.label(draft.vertex(element.required("id")), attributes.get("label"))
        elif tag == "position" and around[-1].tag == "node":
            v = draft.vertex(around[-1].required("id"))
            draft.place(v, attributes.get("x"), attributes.get("y"), upward=True)
        elif tag == "attribute" and attributes.get("title", "").lower() == "weight":
            weight_keys.update(
                [element.required("id")] * (around[-1].attributes.get("class") == "node")
            )
        elif tag == "attvalue" and around[-2].tag == "node":
            if attributes.get("for", attributes.get("id")) in weight_keys:
                draft.weigh(draft.vertex(around[-2].required("id")), attributes.get("value"))
        elif tag == "edges" and attributes.get("count", "").isdecimal():
            declared.append(int(attributes["count"][:30]))

    walk(source.text, opened, lambda element, around: None)
    if not graphs:
        raise InputError("The GEXF file has no <graph> element.")
    draft.declared_edges(ends)
    if declared:
        draft.expect_edges(sum(declared), len(ends))
    draft.further_graphs(len(graphs) - 1)
    if graphs[0].attributes.get("mode") == "dynamic":
        draft.notices.append("Times were dropped: an edge at any time is an edge.")
    return draft
