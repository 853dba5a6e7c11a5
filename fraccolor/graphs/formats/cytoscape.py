"""Cytoscape JSON, as Cytoscape, Cytoscape.js and networkx write it."""

import re
from typing import Any

from fraccolor.errors import InputError
from fraccolor.graphs.draft import Draft
from fraccolor.graphs.formats.node_link import name_of
from fraccolor.graphs.limits import MOST_VERTICES, check_edge_count
from fraccolor.graphs.source import Source

_ELEMENT = re.compile(r'\[\s*\{(?:\s*"\w+"\s*:\s*"[^"]*"\s*,)*\s*"data"\s*:\s*\{')


def recognizes(source: Source) -> bool:
    return source.head.startswith(("{", "[")) and bool(_ELEMENT.search(source.head))


def read(source: Source) -> Draft:
    elements = data = source.json
    if isinstance(data, dict):
        elements = data.get("elements", data)
    if isinstance(elements, dict):
        groups = (elements.get(group, []) for group in ("nodes", "edges"))
        elements = [item for group in groups if isinstance(group, list) for item in group]
    if not isinstance(elements, list) or not all(map(_has_data, elements)):
        raise InputError('Cytoscape JSON needs "elements", each with its "data".')
    check_edge_count(len(elements) - MOST_VERTICES)
    draft, ends = Draft(), []
    draft.directed = isinstance(data, dict) and data.get("directed") is True
    for i, element in enumerate(elements, 1):
        facts, where = element["data"], f"Element {i}"
        if "source" in facts and "target" in facts:
            ends.append((name_of(facts["source"], where), name_of(facts["target"], where)))
            draft.weighted |= "weight" in facts
            continue
        v = draft.vertex(name_of(facts.get("id"), where))
        label = facts.get("name", facts.get("label"))
        draft.label(v, label if isinstance(label, str) else None)
        draft.weigh(v, facts.get("weight"))
        if isinstance(position := element.get("position"), dict):
            draft.place(v, position.get("x"), position.get("y"))
    draft.declared_edges(ends)
    return draft


def _has_data(element: Any) -> bool:
    return isinstance(element, dict) and isinstance(element.get("data"), dict)
