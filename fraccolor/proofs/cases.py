"""A case of a proof: what is supposed in it, and which vertices share a color because of that."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, replace

from fraccolor.proofs.check import Pair

Group = tuple[int, ...]


@dataclass(frozen=True)
class Supposition:
    """One side of a branching: two vertices share a color, or they differ."""

    u: int
    v: int
    same: bool


@dataclass(frozen=True)
class Case:
    """What holds where a step is taken.

    The checker forgets its ties when it goes on to a part of the graph, but keeps the edges that
    they gave. A case keeps the ties too, since they are the reason for those edges.
    """

    scope: Sequence[int]  # the vertices that are left to argue about, in the checker's order
    groups: Mapping[int, Group]  # of each vertex that a rule or a supposition ties to another
    suppositions: tuple[Supposition, ...] = ()

    def group_of(self, v: int) -> Group:
        """Give the vertices that share v's color in this case, with v among them."""
        return self.groups.get(v, (v,))

    def supposing(self, supposition: Supposition) -> "Case":
        """Give the case in which this is supposed too."""
        groups = self.groups
        if supposition.same:
            members = {*self.group_of(supposition.u), *self.group_of(supposition.v)}
            groups = {**groups, **dict.fromkeys(members, tuple(sorted(members)))}
        return Case(self.scope, groups, (*self.suppositions, supposition))

    def within(self, scope: Sequence[int]) -> "Case":
        """Give the same case, about these vertices only."""
        return replace(self, scope=scope)


def tied_groups(ties: Iterable[Pair]) -> dict[int, Group]:
    """Give each vertex of these pairs all the vertices that a chain of them ties it to."""
    members: dict[int, list[int]] = {}
    for pair in ties:
        smaller, larger = sorted((members.setdefault(v, [v]) for v in pair), key=len)
        if smaller is not larger:
            larger += smaller
            members.update(dict.fromkeys(smaller, larger))
    groups: dict[int, Group] = {}
    for v, group in members.items():
        if v not in groups:
            groups.update(dict.fromkeys(group, tuple(sorted(group))))
    return groups
