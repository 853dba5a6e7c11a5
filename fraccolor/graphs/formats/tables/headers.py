"""What a header row says about the columns below it."""

import re
from collections.abc import Mapping
from dataclasses import dataclass, field
from itertools import product

_ENDS = (
    ("source", "target"), ("from", "to"), ("src", "dst"), ("src", "dest"), ("src", "tgt"),
    ("source", "destination"), ("origin", "destination"), ("start", "end"), ("tail", "head"),
    ("first", "second"), ("left", "right"), ("sender", "receiver"), ("sender", "recipient"),
    ("parent", "child"), ("node", "neighbor"), ("vertex", "neighbor"), ("von", "nach"),
    ("quelle", "ziel"), ("source", "cible"), ("origen", "destino"),
)  # fmt: skip
_MEMBERS = {
    "student", "pupil", "candidate", "learner", "person", "member", "participant", "attendee",
    "teacher", "employee", "user", "name", "id", "admission", "registration", "reg", "roll",
    "matric", "matriculation",
}  # fmt: skip
_ITEMS = {
    "course", "exam", "module", "class", "subject", "paper", "unit", "lecture", "item", "event",
    "session", "talk", "meeting", "committee", "club", "group", "team", "activity", "workshop",
    "subj", "crn",
}  # fmt: skip
_NEIGHBORS = {
    "neighbors", "neighbours", "adjacent", "adjacentto", "adjacency", "conflicts", "conflictswith",
    "clashes", "clasheswith", "borders",
}  # fmt: skip
_ONE_NEIGHBOR = {"neighbor", "neighbour", "adjacent", "conflict", "border", "clash"}
_COURSE_NUMBER = re.compile(r"catalog|cat\W|crse|(course|class)\W*(nbr|num|nr)", re.I)
_NAME_PARTS = {"first", "given", "fore", "last", "family", "sur"}
_VERTICES = {"node", "vertex", "id", "name", *_ITEMS}


@dataclass(frozen=True)
class Header:
    layout: str  # a key of the table of kinds
    columns: tuple[int, ...]  # the two ends, or what a row of a membership table lists
    lists_in_cells: bool = False  # one cell holds "Algebra; Biology"
    # The columns that could say whose row it is, likeliest first, with their headings.
    keys: Mapping[tuple[int, ...], str] = field(default_factory=dict)
    runs_on: bool = False  # the last column is a list, which may be saved without quotes
    names_the_ends: bool = False  # as "source" and "target" do, beyond doubt

    @property
    def ends(self) -> tuple[int, ...]:
        """The two columns to take if the table is read as an edge list."""
        return (*next(iter(self.keys), ())[:1], *self.columns)[:2]


def _plain(cell: str) -> str:
    """ "Source Node ID" and "source" are the same word here."""
    letters = re.sub(r"[\W_]", "", cell.lower())
    return re.sub(r"(?<=.)(node|vertex)?(id|name|code|number|no|label)?$", "", letters, count=1)


def _aspect(cell: str) -> str:
    """Say what a heading gives of its thing: "id" for "Source ID", and "" for "Source"."""
    aspect = re.search(r"(?<=.)(id|name|code|number|no|label)$", re.sub(r"[\W_]", "", cell.lower()))
    return aspect[0] if aspect else ""


def _misfit(one_end: str, other_end: str) -> tuple[int, bool]:
    """Rank the headings for an edge's ends: labels come last, and an id goes with an id."""
    labels = sum("label" in cell.lower() for cell in (one_end, other_end))
    return labels, _aspect(one_end) != _aspect(other_end)


def _asked_for(cell: str) -> str:
    """A form's heading is a question, such as "Your name" or "Which courses do you take?"."""
    words = re.findall(r"[a-z]+", cell[:200].lower())
    if "you" not in words and "your" not in words:
        return ""
    return next((w for w in words if w in _MEMBERS or w.removesuffix("s") in _ITEMS), "")


def stem(cell: str) -> str | None:
    """ "node" for "Node 1" or "node_b": a numbered column heading without its number."""
    match = re.fullmatch(r"([^\W\d_]{3,})(?:[ _]?id)?(?:[ _]?\d{1,2}|[ _][a-z])", cell.lower())
    return match[1] if match else None


def understand(cells: list[str]) -> Header | None:
    if len(cells) > 100:
        return None
    words = [_plain(cell) if len(cell) < 60 else "?" for cell in cells]
    words = [_asked_for(cell) or word for cell, word in zip(cells, words, strict=True)]
    places = {word: [i for i, w in enumerate(words) if w == word] for word in words}
    ends = [pair for a, b in _ENDS for pair in product(places.get(a, ()), places.get(b, ()))]
    if ends:
        # "Source" goes with "Destination" before it goes with "Target Label".
        best = min(ends, key=lambda pair: _misfit(cells[pair[0]], cells[pair[1]]))
        return Header("edges", best, names_the_ends=True)
    # Such as "State, Neighbor" or "Country, Bordering country".
    second = re.sub(f"(ing)?{re.escape(words[0])}$", "", words[1]) if len(words) > 1 else ""
    if second in _ONE_NEIGHBOR and words[1] not in _NEIGHBORS and not stem(cells[1]):
        return Header("edges", (0, 1))
    if len(words) > 1 and words[1] in _NEIGHBORS:
        return Header("adjacency", (0, 1), lists_in_cells=True, runs_on={*words[1:]} <= _NEIGHBORS)
    stems = [stem(cell) for cell in cells]
    if len(words) > 2 and stems[1] == stems[2] in _ONE_NEIGHBOR:
        return Header("adjacency", (0, 1))
    if header := _membership(cells, words, stems):
        return header
    for i in range(len(cells) - 1):
        twins = stems[i] and stems[i] == stems[i + 1] and cells[i + 1][-1] in "2bB"
        # "Course, Course" are two courses. "Course, Course ID" is one, and its id.
        are_alike = words[i] == words[i + 1] and _aspect(cells[i]) == _aspect(cells[i + 1])
        if twins or (are_alike and words[i] in _VERTICES):
            return Header("edges", (i, i + 1))
    return None


def _membership(cells: list[str], words: list[str], stems: list[str | None]) -> Header | None:
    def columns_of(kinds: set[str]) -> tuple[tuple[int, ...], bool]:
        """The numbered columns of this kind, or else the first, and whether it is a plural."""
        numbered = tuple(i for i, numbered_stem in enumerate(stems) if numbered_stem in kinds)
        named = [i for i, w in enumerate(words) if {w, re.sub("(?<=ss)es$|s$", "", w)} & kinds]
        if numbered or not named:
            return numbered, False
        return (named[0],), words[named[0]] not in kinds

    items, plural = columns_of(_ITEMS)
    keys = _member_keys(cells, words)
    is_edge_list = [words[key[0]] for key in keys] == ["id"] and len(items) == 2
    headings, last = {key: _heading(cells, key) for key in keys}, (len(cells) - 1,)
    if items and keys and not is_edge_list:
        return Header("membership", items, plural, headings, plural and items == last)
    members, several = columns_of(_MEMBERS - {"id", "name"})
    # Further to the right, "Students" may be the weight of an edge.
    if len(items) == 1 and not plural and members[:1] == (items[0] + 1,):
        headings = {items: _heading(cells, items)}
        return Header("rosters", members, several, headings, several and members == last)
    return None


def _member_keys(cells: list[str], words: list[str]) -> list[tuple[int, ...]]:
    """ "Student ID" tells members apart better than "Student", and that better than "Name"."""

    def doubt(i: int) -> tuple[bool, bool, bool]:
        is_number = bool(re.search(r"(id|no|number|code)\W*$", cells[i].lower()))
        return words[i] == "teacher", words[i] in ("id", "name"), not is_number

    columns = sorted((i for i, word in enumerate(words) if word in _MEMBERS), key=doubt)
    keys: list[tuple[int, ...]] = [(i,) for i in columns]
    parts = tuple(i for i, w in enumerate(words) if w in _NAME_PARTS and "name" in cells[i].lower())
    return [*keys, parts] if parts else keys


def _heading(cells: list[str], columns: tuple[int, ...]) -> str:
    return " + ".join(cells[i] for i in columns)


def tick_layouts(corner: str) -> list[str]:
    """A grid's corner names what runs down its side."""
    word = _plain(corner[:60])
    if {word, word.removesuffix("s")} & (_MEMBERS - {"id", "name"}):
        return ["ticks"]
    return ["ticks-rows"] if {word, word.removesuffix("s")} & _ITEMS else ["ticks", "ticks-rows"]


def is_a_thing(word: str | None) -> bool:
    """Such as "course" or "student", which may be numbered, as against "price"."""
    return word in _VERTICES or word in _MEMBERS


def is_a_student(heading: str) -> bool:
    """Tell whether a heading is such as "Candidate No", and names those who take the courses."""
    return _plain(heading[:60]) in _MEMBERS - {"id", "name", "teacher", "employee", "user"}


def is_an_item(heading: str) -> bool:
    """Tell whether a heading is such as "Course Number", and could name a table's vertices."""
    return _plain(heading[:60]) in _ITEMS or bool(_COURSE_NUMBER.match(heading))
