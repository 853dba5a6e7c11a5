"""Node-link JSON, as networkx and D3 write it. Numbers keep their spelling as names."""

import re
from typing import Any

from fraccolor.errors import InputError
from fraccolor.graphs.draft import Draft, quoted
from fraccolor.graphs.limits import check_edge_count, check_vertex_count
from fraccolor.graphs.source import Source

_NEIGHBORS = re.compile(r"neighbou?rs|adj|adjacent|adjacency|connections|edges|links", re.I)


def recognizes(source: Source) -> bool:
    keys = ("nodes", "(edges|links)")
    if not re.match(r'\{\s*"', source.head) or not all(
        re.search(rf'"{key}"\s*:\s*\[', source.text) for key in keys
    ):
        return False
    data = source.json
    nodes, links = data.get("nodes"), data.get("edges", data.get("links"))
    if not isinstance(nodes, list) or not isinstance(links, list):
        return False
    if not links and any(_lists_of_neighbors(node) for node in nodes):
        return False  # The nodes hold the edges, so this is a list of records.
    # In a dict of lists, "nodes" and "edges" are two vertices.
    names = [name for part in (nodes, links) for name in part]
    return not names or not all(isinstance(name, str) and name in data for name in names)


def read(source: Source) -> Draft:
    data = source.json
    data = data if isinstance(data, dict) else {}
    nodes, links = data.get("nodes"), data.get("edges", data.get("links"))
    if not isinstance(nodes, list) or not isinstance(links, list):
        raise InputError('Node-link JSON needs a list "nodes", and a list "edges" or "links".')
    check_vertex_count(len(nodes))
    check_edge_count(len(links))
    draft = Draft()
    draft.directed = data.get("directed") is True
    if data.get("same") or data.get("apart"):
        draft.notices.append("The rules in this saved work were dropped. Only its graph was read.")
    for i, node in enumerate(nodes):
        facts = node if isinstance(node, dict) else {"id": node}
        v = draft.vertex(name_of(facts.get("id", str(i)), f"Node {i + 1}"))
        if "id" not in facts and isinstance(facts.get("name"), str):
            draft.label(v, facts["name"])
        draft.weigh(v, facts.get("weight"))
        position = facts.get("pos")
        if not isinstance(position, list) or len(position) < 2:
            position = [facts.get("x"), facts.get("y")]
        draft.place(v, *position[:2])
    ends = [_ends(link, f"Edge {i + 1}", draft) for i, link in enumerate(links)]
    ends = _by_id(ends, nodes, draft)
    draft.declared_edges(ends)
    _note_unused_neighbors(nodes, ends, draft)
    return draft


def _lists_of_neighbors(node: Any) -> dict[str, list[Any]]:
    """Give the fields of a node that list its neighbors, by their names."""
    fields = node.items() if isinstance(node, dict) else ()
    return {
        key: cell
        for key, cell in fields
        if isinstance(cell, list) and cell and _NEIGHBORS.fullmatch(key)
    }


def _note_unused_neighbors(nodes: list[Any], ends: list[tuple[str, str]], draft: Draft) -> None:
    """Raise a doubt if a node lists a neighbor that no edge joins it to."""
    listing = [node for node in nodes if _lists_of_neighbors(node) and "id" in node]
    joined = set(map(frozenset, ends)) if listing else set()
    for node in listing:
        u = str(node["id"])
        for key, items in _lists_of_neighbors(node).items():
            if key.lower() in ("edges", "links"):
                continue  # Beside a list of edges, these hold the ids of edges.
            for item in items:
                v = str(item.get("target", item.get("id")) if isinstance(item, dict) else item)
                if v in draft.index and v != u and frozenset((u, v)) not in joined:
                    draft.account.doubts.append(
                        f"Only the list of edges was read, and not the nodes' {quoted(key)}, "
                        f"which would also join {quoted(u)} and {quoted(v)}."
                    )
                    return


def _end(value: Any, where: str) -> str:
    """Name the end of an edge. After a simulation, D3 has the whole node there."""
    return name_of(value.get("id", value.get("name")) if isinstance(value, dict) else value, where)


def _ends(link: Any, where: str, draft: Draft) -> tuple[str, str]:
    if isinstance(link, list) and len(link) >= 2:
        draft.weighted |= len(link) > 2
        return name_of(link[0], where), name_of(link[1], where)
    for first, second in (("source", "target"), ("from", "to")):
        if isinstance(link, dict) and first in link and second in link:
            draft.weighted |= "weight" in link or "value" in link
            return _end(link[first], where), _end(link[second], where)
    raise InputError(f'{where} of the JSON has no "source" and "target".')


def _by_id(ends: list[tuple[str, str]], nodes: list[Any], draft: Draft) -> list[tuple[str, str]]:
    """Older files refer to a node by its place in the list, and those without ids by its name."""
    used, ids = {end for pair in ends for end in pair}, list(draft.index)
    if used <= draft.index.keys() or len(ids) != len(nodes):
        return ends
    names = [str(node.get("name")) if isinstance(node, dict) else "" for node in nodes]
    for aliases in (names, [str(i) for i in range(len(ids))]):
        key = dict(zip(aliases, ids, strict=True))
        if used <= key.keys() and not used & draft.index.keys():
            return [(key[u], key[v]) for u, v in ends]
    return ends


def name_of(value: Any, where: str) -> str:
    if isinstance(value, list):  # networkx writes a tuple this way
        return f"({', '.join(name_of(part, where) for part in value)})"
    if value is None or isinstance(value, dict):
        raise InputError(f"{where} of the JSON has a name that is neither text nor a number.")
    return str(value)
