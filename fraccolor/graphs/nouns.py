"""A file's own words for its vertices and their weights, such as exams and students.

They ride on the graph as ``graph.graph["nouns"]``. Only words from the lists here are used, so a
sentence can take them as they are, and knows their plurals.
"""

import re
from collections.abc import Mapping
from dataclasses import dataclass

import networkx as nx

_TAKEN_BY_STUDENTS = ("exam", "course", "module", "subject", "paper", "lecture", "unit", "class")
_VERTICES = (
    *_TAKEN_BY_STUDENTS, "test", "seminar", "workshop", "session", "talk", "event", "meeting",
    "committee", "club", "activity", "team", "group", "item",
)  # fmt: skip
_WEIGHTS = (
    "student", "pupil", "candidate", "learner", "teacher", "employee", "participant", "attendee",
    "delegate", "guest", "player", "user", "person", "member",
)  # fmt: skip
# Such a heading tells members apart without saying what they are.
_IDENTIFIERS = {
    "id", "no", "nr", "number", "code", "name", "first", "last", "full", "surname", "your", "email",
    "matric", "matriculation", "roll", "reg", "registration", "admission",
}  # fmt: skip
_PLURALS = {
    "vertex": "vertices",
    "class": "classes",
    "activity": "activities",
    "person": "people",
    "unit of weight": "units of weight",
}


@dataclass(frozen=True)
class Nouns:
    """What a vertex is, what its weight counts, and what a color class is, in the singular."""

    vertex: str = "vertex"
    weight: str = "unit of weight"
    color_class: str = "class"

    @property
    def weights(self) -> str:
        """What all the weights are, such as "students", or else just "weights"."""
        return "weights" if self.weight == Nouns.weight else plural(self.weight)


def plural(noun: str) -> str:
    """Give the plural of one of the nouns here."""
    return _PLURALS.get(noun, f"{noun}s")


def nouns_of(graph: nx.Graph) -> Nouns:
    """Give a graph's own nouns, or the general ones if it has none that are known."""
    stated = graph.graph.get("nouns")
    if not isinstance(stated, Mapping) or stated.get("vertex") not in _VERTICES:
        return Nouns()
    weight = stated["weight"] if stated.get("weight") in _WEIGHTS else Nouns.weight
    return Nouns(stated["vertex"], weight, "slot")


def forget_the_weight_noun(graph: nx.Graph) -> None:
    """Other weights have replaced the file's own, and they may count anything."""
    if nouns_of(graph) != Nouns():
        graph.graph["nouns"] = {"vertex": nouns_of(graph).vertex}


def from_headings(items: str, members: str) -> dict[str, str]:
    """Give the nouns of a membership table. Without headings, it is of courses and students."""
    vertex = _first_noun(items, _VERTICES)
    if vertex is None:
        vertex = "item" if _words(items) - {"crn"} else "course"
    weight = _first_noun(members, _WEIGHTS)
    if _words(members) <= _IDENTIFIERS and vertex in _TAKEN_BY_STUDENTS:
        weight = "student"
    if weight is None or _first_noun(members, _VERTICES):  # a "Student group" is no student
        weight = "member"
    return {"vertex": vertex, "weight": weight}


def _first_noun(heading: str, nouns: tuple[str, ...]) -> str | None:
    words = _words(heading)
    return next((noun for noun in nouns if words & {noun, plural(noun), f"{noun}id"}), None)


def _words(heading: str) -> set[str]:
    """Split "StudentNo" and "student_no" alike."""
    spaced = re.sub(r"(?<=[a-z])(?=[A-Z])", " ", heading[:200])
    return set(re.findall(r"[^\W\d_]+", spaced.lower()))
