"""A proof's case analysis as a tree, and a count as a tally. ui/static/argument.js draws both."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass
from fractions import Fraction

from fraccolor.figures.names import short_names
from fraccolor.names import isolated
from fraccolor.proofs.steps import Step
from fraccolor.wording import counted

_MAX_TALLY_ROWS = 12
_CAPTIONS = {
    "branch": "two cases",
    "join": "two sides",
    "mycielski": "Mycielski's construction",
    "total": "the total weight",
    "contradiction": "a contradiction",
    "weights": "weights",
    "prices": "a sum of rows",
    "lrat": "a refutation",
}


@dataclass(frozen=True)
class TreeNode:
    """A step in the tree. Nodes are in the proof's order, so a parent comes before its children."""

    parent: int | None
    case: str  # what is supposed on the way from its parent, such as "C = K"
    caption: str
    number: int | None  # as the walk counts it, or None for a case past the steps that are shown
    closes: bool = False


@dataclass(frozen=True)
class TallyRow:
    """Some vertices, and the share of a color that they use at least."""

    name: str
    words: str
    share: float


def case_tree(steps: Sequence[Step], names: Sequence[str]) -> list[TreeNode]:
    """Give a node for each step, and then one for each case that the steps leave open."""
    short = short_names(names[v] for step in steps if step.kind == "branch" for v in step.vertices)

    def case(parent: int | None, side: int) -> str:
        if parent is None or steps[parent].case_count < 2:
            return ""
        if steps[parent].kind == "join":
            return ("first side", "second side")[side]
        u, v = (isolated(short[names[end]]) for end in steps[parent].vertices)
        return f"{u} {'=≠'[side]} {v}"

    nodes = [
        TreeNode(s.parent, case(s.parent, s.side), _caption(s), number, closes=not s.case_count)
        for number, s in enumerate(steps, 1)
    ]
    taken = Counter(step.parent for step in steps)
    for place, step in enumerate(steps):
        for side in range(taken[place], step.case_count):
            nodes.append(TreeNode(place, case(place, side), "not shown", None))
    return nodes


def _caption(step: Step) -> str:
    if step.largest_classes:
        return "a count"
    if step.kind == "clique":
        return f"{len(step.vertices):,} must differ" if step.need > 1 else "one vertex"
    if step.kind == "part":
        return f"only {counted(len(step.vertices), 'vertex', 'vertices')}"
    return _CAPTIONS[step.kind]


def tally(step: Step, names: Sequence[str]) -> list[TallyRow]:
    """List the shares of a color that a count or weights add up, or nothing for another step.

    A few vertices get a row each. Of more, those with equal shares get one row.
    """
    shares: dict[int, tuple[int, int]] = {}  # a numerator and a denominator, not in lowest terms
    if step.largest_classes:
        sizes = zip(step.case.scope, step.largest_classes, strict=True)
        shares = {v: (1, size) for v, size in sizes}
    elif step.need > 1:
        shares = {v: (weight, step.heaviest_class) for v, weight in step.weights.items()}
    largest_first = sorted(shares, key=lambda v: -Fraction(*shares[v]))
    rows = []
    if len(shares) <= _MAX_TALLY_ROWS:
        short = short_names(names[v] for v in shares)
        for v in largest_first:
            part, whole = shares[v]
            words = f"{part}/{whole}" if whole > 1 else str(part)
            rows.append(TallyRow(short[names[v]], words, part / whole))
        return rows
    for (part, whole), count in Counter(shares[v] for v in largest_first).items():
        name = counted(count, "vertex", "vertices")
        rows.append(TallyRow(name, f"{count} × {part}/{whole}", count * part / whole))
    return rows if len(rows) <= _MAX_TALLY_ROWS else []
