"""The reading of an edge list, a matrix or a membership table, said back in its own words."""

from collections.abc import Sequence

from fraccolor.graphs import nouns
from fraccolor.graphs.account import spanned, spoken
from fraccolor.graphs.draft import Draft
from fraccolor.graphs.formats.tables.reading import Reading
from fraccolor.wording import counted

_OF_VERTICES = {
    "edges": "with an edge between {key} and {columns} in each row",
    "edges-nonzero": "with an edge between {key} and {first} in each row, unless {last} is 0",
    "adjacency": "where each in {key} is joined to those in {columns}",
    "adjacency-numbered": "where the first row lists the neighbors of the first vertex, and so on",
    "sif": "where each in {key} is joined to those in {columns}",
    "matrix": "from a matrix in which each cell that is not 0 is an edge",
}
_OF_A_NOTATION = {
    "edges": "from a list of edges",
    "edges-nonzero": "from a list of pairs, which are edges unless their value is 0",
    "adjacency": "each with a list of its neighbors",
}
_OF_ITEMS = {
    "membership": "from {columns}, joined where they have the same {key}",
    "rosters": "from {key}, joined where they share a {member} in {columns}",
    "stu": "joined where they stand in the same row",
    "roster-columns": "one above each column, joined where they share a {member}",
    "ticks": "one above each column, joined where a row ticks both",
    "ticks-rows": "one in each row, joined where a column ticks both",
}


def of_vertices(reading: Reading, draft: Draft) -> str:
    """Say how a table of vertices and their neighbors was read."""
    template = _OF_VERTICES[reading.kind]
    if reading.grid.is_parsed:
        template = _OF_A_NOTATION.get(reading.kind, template)
    count = counted(len(draft.index), "vertex", "vertices")
    return f"{count}, {template.format(**_headings(reading))}. {draft.example()}"


def of_items(reading: Reading, draft: Draft, shared_member: str | None) -> str:
    """Say how a membership table was read. The member is one that its first edge's ends share."""
    item = draft.facts["nouns"]["vertex"]
    member = draft.facts["nouns"]["weight"]
    template = _OF_ITEMS[reading.kind]
    if reading.grid.is_parsed:
        template = "joined where they share a {member}"
    how = template.format(member=member, **_headings(reading))
    example = draft.example()
    if draft.first_edge and shared_member and reading.key:
        u, v = (spoken(draft.name(end)) for end in draft.first_edge)
        example = f"{u} and {v} share {spoken(shared_member)}."
    return f"{counted(len(draft.index), item, nouns.plural(item))} {how}. {example}"


def _headings(reading: Reading) -> dict[str, str]:
    def name(place: int) -> str:
        heading = reading.header[place] if place < len(reading.header) else ""
        return spoken(heading) or f"column {place + 1}"

    def names(places: Sequence[int]) -> str:
        if reading.header or len(places) < 2:
            headed = [place for place in places if place < len(reading.header)]
            return spanned(list(map(name, headed or places)))
        return "the rest of its row"

    return {
        "key": names(reading.key),
        "columns": names(reading.columns),
        "first": name(reading.columns[0]),
        "last": name(reading.columns[-1]),
    }
