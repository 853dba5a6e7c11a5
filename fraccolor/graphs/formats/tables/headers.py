"""What a header row says about the columns below it."""

import re
from dataclasses import dataclass

_ENDS = (
    ("source", "target"), ("from", "to"), ("src", "dst"), ("src", "dest"), ("src", "tgt"),
    ("source", "destination"), ("origin", "destination"), ("start", "end"), ("tail", "head"),
    ("first", "second"), ("left", "right"), ("sender", "receiver"), ("sender", "recipient"),
    ("parent", "child"), ("node", "neighbor"), ("vertex", "neighbor"), ("von", "nach"),
    ("quelle", "ziel"), ("source", "cible"), ("origen", "destino"),
)  # fmt: skip
_MEMBERS = {
    "student", "pupil", "candidate", "learner", "person", "member", "participant", "attendee",
    "teacher", "employee", "user", "name", "id",
}  # fmt: skip
_ITEMS = {
    "course", "exam", "module", "class", "subject", "paper", "unit", "lecture", "item", "event",
    "session", "talk", "meeting", "committee", "club", "group", "team", "activity", "workshop",
}  # fmt: skip
_NEIGHBORS = {"neighbors", "neighbours", "adjacent", "adjacency", "conflicts", "conflictswith"}
_VERTICES = {"node", "vertex", "id", "name", *_ITEMS}


@dataclass(frozen=True)
class Header:
    layout: str  # a key of the table of formats
    columns: tuple[int, ...]  # the two ends, or the member and then the items
    lists_in_cells: bool = False  # one cell holds "Algebra; Biology"


def _plain(cell: str) -> str:
    """ "Source Node ID" and "source" are the same word here."""
    letters = re.sub(r"[\W_]", "", cell.lower())
    return re.sub(r"(?<=.)(node|vertex)?(id|name|code|number|no|label)?$", "", letters, count=1)


def stem(cell: str) -> str | None:
    """ "node" for "Node 1" or "node_b": a numbered column heading without its number."""
    match = re.fullmatch(r"([^\W\d_]{3,})(?:[ _]?id)?(?:[ _]?\d{1,2}|[ _][a-z])", cell.lower())
    return match[1] if match else None


def understand(cells: list[str]) -> Header | None:
    if len(cells) > 100:
        return None
    words = [_plain(cell) if len(cell) < 60 else "?" for cell in cells]
    for first, second in _ENDS:
        if first in words and second in words:
            return Header("edges", (words.index(first), words.index(second)))
    if len(words) > 1 and words[0] in _VERTICES and words[1] in _NEIGHBORS:
        return Header("adjacency", (0, 1), lists_in_cells=len(words) == 2)
    stems = [stem(cell) for cell in cells]
    members = [i for i, word in enumerate(words) if word in _MEMBERS]
    items = [i for i, w in enumerate(words) if (stems[i] or w.removesuffix("s")) in _ITEMS]
    items += [i for i, word in enumerate(words) if word in ("class", "classes")]
    if members and items and not (words[members[0]] == "id" and len(items) == 2):
        numbered = [i for i in items if stems[i]]
        plural = words[items[0]] not in _ITEMS and not numbered
        return Header("membership", (members[0], *(numbered or items[:1])), plural)
    for i in range(len(cells) - 1):
        twins = stems[i] and stems[i] == stems[i + 1] and cells[i + 1][-1] in "2bB"
        if twins or (words[i] == words[i + 1] and words[i] in _VERTICES):
            return Header("edges", (i, i + 1))
    return None
