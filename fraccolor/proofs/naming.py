"""Vertices and their groups as a step's sentence names them."""

from collections.abc import Sequence
from dataclasses import dataclass

from fraccolor.names import isolated
from fraccolor.proofs.cases import Case
from fraccolor.wording import counted, listed

_MAX_LISTED = 12
_MAX_IN_A_GROUP = 5


@dataclass(frozen=True)
class Naming:
    """Names things within a budget of characters. The last names are those of named colors."""

    names: Sequence[str]
    named_colors: int
    longest_name: int
    longest_list: int

    def vertex(self, v: int) -> str:
        """Give a vertex's own name, cut short if it is too long."""
        name = self.names[v]
        if len(name) > self.longest_name:
            name = name[: self.longest_name - 1].rstrip() + "…"
        return isolated(name)

    def group(self, case: Case, v: int) -> str:
        """Name a vertex with those that share its color: "{C, K}", or "Algebra (color Mon)"."""
        members = case.group_of(v)
        last = members[-1]
        if last != v and last >= len(self.names) - self.named_colors:
            return f"{self.vertex(v)} ({self.vertex(last).replace('the ', '', 1)})"
        if len(members) == 1:
            return self.vertex(v)
        if len(members) <= _MAX_IN_A_GROUP:
            whole = ", ".join(map(self.vertex, members))
            if len(whole) <= self.longest_list // 2:
                return f"{{{whole}}}"
        return f"{{{self.vertex(v)} and {len(members) - 1:,} more}}"

    def groups(self, case: Case, vertices: Sequence[int]) -> str:
        """List the groups of these vertices, or count them if that would be too long."""
        if 0 < len(vertices) <= _MAX_LISTED:
            words = listed([self.group(case, v) for v in vertices])
            if len(words) <= self.longest_list or len(vertices) == 1:
                return words
        if any(v in case.groups for v in vertices):
            return counted(len(vertices), "vertex or group", "vertices or groups")
        return counted(len(vertices), "vertex", "vertices")
