"""One step of an accepted proof, in the vertices of the question that was asked."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field

from fraccolor.proofs.cases import Case


@dataclass(frozen=True)
class Step:
    """What a step says, what it is about, and where it lies in the case analysis."""

    kind: str
    case: Case
    need: int  # the colors that it shows its case to take
    parent: int | None  # the place of the step that left this case open
    side: int  # 0 in the first case that its parent left, and 1 in the second
    words: str = ""
    vertices: Sequence[int] = ()  # a clique, a pair, a part, a join's first side, or a base
    others: Sequence[int] = ()  # a join's second side, or Mycielski's apex
    weights: Mapping[int, int] = field(default_factory=dict)
    # Where the bound is a plain count: the size of the largest class through each vertex in scope.
    largest_classes: Sequence[int] = ()

    @property
    def heaviest_class(self) -> int:
        """What no class can outweigh, so that one color fewer cannot hold all the weights."""
        return (sum(self.weights.values()) - 1) // max(self.need - 1, 1)

    @property
    def case_count(self) -> int:
        """The number of cases that it leaves open."""
        return {"branch": 2, "join": 2, "part": 1, "mycielski": 1}.get(self.kind, 0)
