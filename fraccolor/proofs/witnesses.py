"""Why two vertices of a step must differ, traced back to the graph, a rule or a supposition.

A clique of 44 has 946 pairs, and a proof may have hundreds of cliques. So witnesses are found for
the one step that is looked at, and never while a certificate is checked.
"""

from collections.abc import Iterable
from dataclasses import dataclass
from enum import Enum
from itertools import combinations, product

from fraccolor.proofs.cases import Case, Group
from fraccolor.proofs.check import Pair, Question
from fraccolor.proofs.steps import Step


class Reason(Enum):
    """What can keep two groups of vertices from sharing a color."""

    EDGE = "edge"
    SUPPOSED = "supposed"
    RULE = "rule"
    NAMED_COLORS = "named colors"
    TOO_HEAVY = "too heavy"


@dataclass(frozen=True)
class Witness:
    """A pair must differ for this reason, whose ends each share a color with one of the pair."""

    pair: Pair
    reason: Reason
    ends: Pair


class NoWitnessError(RuntimeError):
    """The checker accepted a step for a reason that its outline has lost. That is a bug."""


def pair_count(step: Step) -> int:
    """Count the pairs that a step's clique or join says must differ."""
    size = len(step.vertices)
    if step.kind in ("clique", "lrat"):
        return size * (size - 1) // 2
    return size * len(step.others) if step.kind == "join" else 0


def witnesses(question: Question, step: Step) -> list[Witness]:
    """Give a witness for each pair of a clique or a join, or the one of a contradiction."""
    search = _Search(question, step.case)
    if step.kind == "contradiction":
        return [search.contradiction()]
    pairs: Iterable[Pair] = ()
    if step.kind in ("clique", "lrat"):
        pairs = combinations(step.vertices, 2)
    elif step.kind == "join":
        pairs = product(step.vertices, step.others)
    found = []
    for u, v in pairs:
        witness = search.between(u, v)
        if witness is None:
            raise NoWitnessError(f"Nothing keeps vertices {u + 1} and {v + 1} apart: {step.words}")
        found.append(witness)
    return found


class _Search:
    """Finds witnesses in one case."""

    def __init__(self, question: Question, case: Case) -> None:
        self._question = question
        self._case = case
        self._first_color = len(question.neighbors) - question.named
        stated = [(s.u, s.v, Reason.SUPPOSED) for s in case.suppositions if not s.same]
        stated += [(u, v, Reason.RULE) for u, v in question.apart]
        # By the first vertices of the two groups that each keeps apart.
        self._stated: dict[Pair, tuple[Reason, Pair]] = {}
        for u, v, reason in stated:
            for a, b in ((u, v), (v, u)):
                self._stated[case.group_of(a)[0], case.group_of(b)[0]] = reason, (a, b)

    def between(self, u: int, v: int) -> Witness | None:
        """Find the plainest reason why the groups of u and v must differ."""
        pair = (u, v)
        if self._is_an_edge(u, v):
            return Witness(pair, Reason.EDGE, pair)
        one = self._case.group_of(u)
        other = self._case.group_of(v)
        for a, b in product(self._colors_in(one), self._colors_in(other)):
            if a != b:
                return Witness(pair, Reason.NAMED_COLORS, (a, b))
        for a, b in product((u, *one), (v, *other)):
            if self._is_an_edge(a, b):
                return Witness(pair, Reason.EDGE, (a, b))
        if stated := self._stated.get((one[0], other[0])):
            return Witness(pair, *stated)
        loads = self._question.loads
        if loads and sum(loads[w] for w in {*one, *other}) > self._question.capacity:
            return Witness(pair, Reason.TOO_HEAVY, pair)
        return None

    def contradiction(self) -> Witness:
        """Find a pair that shares a color in this case, and yet must differ."""
        supposed = [(s.u, s.v) for s in reversed(self._case.suppositions)]
        for u, v in [*supposed, *self._question.same, *self._question.apart]:
            if v not in self._case.group_of(u):
                continue
            witness = self.between(u, v)
            if witness:
                return witness
        raise NoWitnessError("Nothing in this case contradicts itself.")

    def _is_an_edge(self, u: int, v: int) -> bool:
        return max(u, v) < self._first_color and bool(self._question.neighbors[u] >> v & 1)

    def _colors_in(self, group: Group) -> list[int]:
        return [v for v in group if v >= self._first_color]
