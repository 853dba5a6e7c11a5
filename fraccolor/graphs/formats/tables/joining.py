"""From a reading's keys and names to a graph."""

import unicodedata
from collections import Counter
from collections.abc import Iterable

import numpy as np

from fraccolor.errors import InputError
from fraccolor.graphs import nouns
from fraccolor.graphs.draft import Draft, quoted
from fraccolor.graphs.formats.tables import sentence
from fraccolor.graphs.formats.tables.grid import Row
from fraccolor.graphs.formats.tables.kinds import KINDS, Join, Listing
from fraccolor.graphs.formats.tables.reading import Reading
from fraccolor.graphs.limits import check_edge_count

MEMBERSHIP = "Read as a membership table: two items that share a member are joined."


def counts_of(reading: Reading) -> list[int]:
    """The count line above the data, "n" or "n m", if there is one."""
    above = reading.top - 1 - reading.has_header
    cells = reading.grid.sample[above][1][reading.grid.left :] if above >= 0 else []
    whole = len(cells) <= 3 and all(c.isascii() and c.isdecimal() and len(c) < 12 for c in cells)
    return [int(cell) for cell in cells] if whole else []


def draft_of(reading: Reading, rows: Iterable[Row]) -> Draft:
    kind, draft = KINDS[reading.kind], Draft()
    for name in reading.grid.vertices:
        draft.vertex(name)
    listing = kind.listing(reading, rows, draft)
    if kind.join is not Join.KEY_TO_NAMES:
        shared_member = join_items(listing, kind.join, draft)
        draft.facts["nouns"] = _nouns(reading)
        draft.account.reading = sentence.of_items(reading, draft, shared_member)
        return draft
    if reading.kind == "matrix":
        _join_matrix(list(listing), draft)
    else:
        _join_lists(listing, reading, draft)
    draft.account.reading = sentence.of_vertices(reading, draft)
    return draft


def _nouns(reading: Reading) -> dict[str, str]:
    """Give the table's own words for its items and their members."""
    if reading.kind == "stu":
        return nouns.from_headings("exam", "student")
    key = reading.owner(reading.header)
    # Above the columns of the other kinds stand names, and no heading.
    has_a_heading = reading.kind in ("membership", "rosters")
    column = next(iter(reading.listed(reading.header)), "") if has_a_heading else ""
    if KINDS[reading.kind].join is Join.NAMES_OF_A_KEY:
        return nouns.from_headings(items=column, members=key)
    return nouns.from_headings(items=key, members=column)


def _join_lists(listing: Listing, reading: Reading, draft: Draft) -> None:
    grid, counts = reading.grid, counts_of(reading)
    count = counts[0] if counts else grid.count
    if count is not None or not reading.kind.startswith("edges"):
        lists = list(listing)
        check_edge_count(sum(len(names) for _, names in lists))
        used = {key for key, _ in lists}.union(*(names for _, names in lists))
        are_numbers = all(name.isdecimal() and len(name) < 12 for name in used)
        if count is not None and are_numbers and not _counts_only_edges(reading, used):
            _number_the_vertices(count, used, draft)
        listing = iter(lists)
    for key, names in listing:
        u = draft.vertex(key)
        for name in names:
            draft.edge(u, draft.vertex(name))
    if counts[1:] and reading.kind == "edges":
        draft.expect_edges(counts[-1], draft.listed)
    elif grid.edge_count is not None and grid.edge_count != draft.edge_count:
        draft.expect_edges(grid.edge_count, draft.listed)


def counts_its_rows(reading: Reading) -> bool:
    return reading.kind == "edges" and counts_of(reading) == [reading.grid.height - reading.top]


def _counts_only_edges(reading: Reading, used: set[str]) -> bool:
    """A count of the rows counts the vertices too only if their numbers end near it."""
    count, highest = reading.grid.height - reading.top, max(map(int, used), default=0)
    return counts_its_rows(reading) and not (
        len(used) <= count and 0.9 * count - 4 <= highest <= count - ("0" in used)
    )


def _number_the_vertices(count: int, used: set[str], draft: Draft) -> None:
    """A count of numbered vertices brings in those that no edge names."""
    first = 0 if "0" in used else 1
    if used <= {str(number) for number in range(first, first + min(count, 10**5))}:
        draft.numbered_vertices(count, first)
        draft.unmentioned = count - len(used)
    elif len(used) > count:
        raise InputError(f"The edges name more than the {count:,} vertices that the file declares.")


def _join_matrix(lists: list[tuple[str, list[str]]], draft: Draft) -> None:
    entries = sum(len(names) - (key in names) for key, names in lists)
    check_edge_count(entries // 2)
    for key, names in lists:
        u, ends = draft.vertex(key), map(draft.vertex, names)
        draft.simple_edges((min(u, v), max(u, v)) for v in ends if v != u)
        if key in names:
            draft.edge(u, u)
    draft.directed = entries != 2 * draft.edge_count


def join_items(listing: Listing, join: Join, draft: Draft) -> str | None:
    """Items, such as courses, are the vertices, and weigh their members. A shared one joins two.

    Gives a member that the ends of the first edge share.
    """
    items_of: dict[str, set[int]] = {}
    for key, names in listing:
        if join is Join.NAMES_OF_A_KEY:
            items_of.setdefault(key, set()).update(map(draft.vertex, names))
        else:
            v = draft.vertex(key)
            for member in names:
                items_of.setdefault(member, set()).add(v)
    # Sets as bits: a member with k items costs k steps, where listing its pairs would cost k^2.
    n = len(draft.index)
    rows = [0] * n
    members = Counter[int]()
    for group in _one_spelling_each(items_of, draft):
        members.update(group)
        mask = sum(1 << v for v in group)
        for v in group:
            rows[v] |= mask
    check_edge_count((sum(row.bit_count() for row in rows) - n) // 2)
    for v, row in enumerate(rows):
        draft.weigh(v, members[v])
        raw = np.frombuffer(row.to_bytes(n // 8 + 1, "little"), dtype=np.uint8)
        earlier = np.unpackbits(raw, count=v, bitorder="little").nonzero()[0].tolist()
        draft.simple_edges((u, v) for u in earlier)
    draft.notices.append(MEMBERSHIP)
    if n > 1 and not draft.edge_count:
        draft.notices.append("Warning: no member has two items, so there are no edges.")
    ends = set(draft.first_edge or ())
    return next((member for member, items in items_of.items() if ends and ends <= items), None)


def _one_spelling_each(items_of: dict[str, set[int]], draft: Draft) -> list[set[int]]:
    """A member typed in two ways would lose their clashes."""
    spelling: dict[str, str] = {}
    merged = []
    for member in items_of:
        parts = unicodedata.normalize("NFKC", member).casefold().split("\t")
        first = spelling.setdefault("\t".join("".join(part.split()) for part in parts), member)
        if first != member:
            items_of[first] |= items_of[member]
            merged.append((first, member))
    if merged:
        draft.notices.append(
            f"Members that differ only in letter case or spacing were taken as one "
            f"({len(merged):,}), such as {quoted(merged[0][0])} and {quoted(merged[0][1])}."
        )
    return [items_of[member] for member in spelling.values()]
