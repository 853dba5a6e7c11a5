"""Pajek .net files: *Vertices, then any of *Edges, *Arcs, *Edgeslist, *Arcslist and *Matrix."""

import re

from fraccolor.errors import InputError
from fraccolor.graphs.draft import Draft, quoted, whole_number
from fraccolor.graphs.limits import check_edge_count
from fraccolor.graphs.source import Source

_FIELD = re.compile(r'"([^"]*)"|(\S+)')
_ONE_A_LINE = ("edge", "arcs")
_LINKS = ("edges", "arcs", "edgeslist", "arcslist", "matrix")


def recognizes(source: Source) -> bool:
    return bool(re.search(r"^[ \t]*\*vertices[ \t]+\S", source.head, re.I | re.M))


def read(source: Source) -> Draft:
    link_sections = (part for part in source.text.split("\n*") if part[:4].lower() in _ONE_A_LINE)
    check_edge_count(sum(part.strip().count("\n") for part in link_sections))
    draft = Draft()
    section, networks, first_mode, row = "", 0, 0, 0
    for number, line in source.lines(comments=("%", "#")):
        where, fields = f"Line {number}", line.split()
        if line.startswith("*"):
            before, section, row = section, fields[0][1:].lower(), 0
            if (
                before in ("partition", "vector", "permutation", "cluster")
                and section == "vertices"
            ):
                section = "values"
            elif section == "vertices":
                networks += 1
                if networks == 1:
                    first_mode = _declare(fields, where, draft)
            elif section in _LINKS and not networks:
                raise InputError(f"{where}: {quoted(fields[0])} comes before *Vertices.")
            elif section not in (
                *_LINKS,
                "network",
                "partition",
                "vector",
                "permutation",
                "cluster",
            ):
                raise InputError(f"{where}: {quoted(fields[0])} is not a Pajek section.")
        elif networks > 1:
            continue
        elif section == "vertices":
            words = [match[match.lastindex or 0] for match in _FIELD.finditer(line)] + [""] * 3
            v = _vertex(words[0], where, draft)
            draft.label(v, words[1])
            draft.place(v, words[2], words[3])
        elif section == "matrix":
            _read_matrix_row(fields, row, first_mode, where, draft)
            row += 1
        elif section in _LINKS:
            _read_links(fields, section, where, draft)
        elif not section:
            raise InputError(f"{where}: expected *Vertices, but found {quoted(line)}.")
    if not networks:
        raise InputError("The Pajek file has no *Vertices line.")
    draft.further_graphs(networks - 1)
    return draft


def _declare(fields: list[str], where: str, draft: Draft) -> int:
    """Make the vertices. A second number is the size of a two-mode network's first side."""
    draft.numbered_vertices(whole_number([*fields, ""][1], where, "the vertex count"))
    return int(fields[2][:9]) if len(fields) > 2 and fields[2].isdecimal() else 0


def _vertex(text: str, where: str, draft: Draft) -> int:
    v = draft.index.get(text.lstrip("0"))
    if v is None:
        raise InputError(
            f"{where}: there is no vertex {quoted(text)}; they run from 1 to {len(draft.index)}."
        )
    return v


def _read_links(fields: list[str], section: str, where: str, draft: Draft) -> None:
    draft.directed |= section.startswith("arcs")
    if not section.endswith("list"):
        if len(fields) < 2:
            raise InputError(f"{where}: an edge needs two vertices.")
        draft.weighted |= len(fields) > 2 and fields[2] not in ("1", "1.0")
        del fields[2:]
    u = _vertex(fields[0], where, draft)
    for field in fields[1:]:
        draft.edge(u, _vertex(field, where, draft))


def _read_matrix_row(fields: list[str], u: int, first_mode: int, where: str, draft: Draft) -> None:
    n = len(draft.index)
    if len(fields) != n - first_mode or u >= min(first_mode or n, n):
        raise InputError(f"{where}: this row does not fit a matrix on {n} vertices.")
    for v, field in enumerate(fields, first_mode):
        try:
            value = float(field)
        except ValueError:
            raise InputError(f"{where}: {quoted(field)} is not a number.") from None
        if value:
            draft.edge(u, v)
            draft.weighted |= value != 1
