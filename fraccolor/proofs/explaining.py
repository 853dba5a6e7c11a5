"""A step of a proof in a sentence or two."""

from collections.abc import Sequence
from dataclasses import dataclass

from fraccolor.proofs.counting import count_in_words
from fraccolor.proofs.naming import Naming
from fraccolor.proofs.steps import Step
from fraccolor.wording import counted

MAX_CHARACTERS = 220
# The longest name and the longest list, from the fullest wording to the shortest.
_BUDGETS = ((40, 140), (24, 90), (18, 50), (12, 20))


@dataclass(frozen=True)
class Details:
    """What a step's words need, and its picture does not."""

    numbers: Sequence[int]  # as the certificate has them
    lines: int  # of rows or clauses
    has_a_capacity: bool
    is_capacity_rounded: bool
    vertices_per_class: int | None  # where the capacity simply counts vertices
    is_one_side_of_a_branch: bool


def explained(
    step: Step, parent: Step | None, details: Details, names: Sequence[str], named_colors: int
) -> str:
    """Say which case the step is in and what it does there, as fully as two lines allow."""
    if step.need <= 0:
        return "No colors are claimed here, so there is nothing to prove."
    for longest_name, longest_list in _BUDGETS:
        naming = Naming(names, named_colors, longest_name, longest_list)
        words = _opening(step, parent, naming) + _REASONS[step.kind](step, details, naming)
        if len(words) <= MAX_CHARACTERS:
            break
    return words


def _opening(step: Step, parent: Step | None, naming: Naming) -> str:
    if parent and parent.kind == "branch":
        u, v = map(naming.vertex, parent.vertices)
        if step.side == 0:
            return f"Suppose that {u} and {v} share a color. "
        return f"Now suppose that {u} and {v} differ. "
    if parent and parent.kind == "join":
        return ("On the first side: ", "On the second side: ")[step.side]
    if parent and parent.kind == "mycielski":
        return "In the smaller graph: "
    return ""


def _clique(step: Step, details: Details, naming: Naming) -> str:
    if step.need <= 1:
        return "Any vertex takes a color."
    members = naming.groups(step.case, step.vertices)
    words = f"{members} must all differ, which takes {len(step.vertices)} colors."
    if step.case.suppositions:
        words = f"Then {words}"
    if details.is_one_side_of_a_branch:
        words += " That settles this case."
    if details.has_a_capacity:
        words += " A pair that is too heavy must differ too."
    return words


def _total(step: Step, details: Details, naming: Naming) -> str:
    most = details.vertices_per_class
    if most:
        too_few = step.need - 1
        return (
            f"A class has room for {counted(most, 'vertex', 'vertices')}, and {too_few} × {most} "
            f"is less than {len(step.case.scope):,}. So it takes {step.need} colors."
        )
    words = f"The total weight is more than {step.need - 1} classes can carry."
    if details.is_capacity_rounded:
        words += " A load is a multiple of the weights' common divisor, so none is full."
    return words


def _contradiction(step: Step, details: Details, naming: Naming) -> str:
    what = "an edge, a rule, the capacity" if details.has_a_capacity else "an edge, a rule"
    return f"That contradicts {what} or an earlier supposition, so this case has no coloring."


def _branch(step: Step, details: Details, naming: Naming) -> str:
    u, v = (naming.group(step.case, end) for end in step.vertices)
    return f"Either {u} and {v} share a color, or they differ."


def _part(step: Step, details: Details, naming: Naming) -> str:
    case = step.case
    groups = {case.group_of(v)[0] for v in case.scope}
    kept = {case.group_of(v)[0] for v in step.vertices}
    members = naming.groups(case, step.vertices)
    words = f"It is enough to show that {members} need {step.need} colors."
    if kept == groups and len(step.vertices) < len(case.scope):
        return f"Vertices that must share a color act as one from here on. {words}"
    return words


def _join(step: Step, details: Details, naming: Naming) -> str:
    share = details.numbers[0]
    first = naming.groups(step.case, step.vertices)
    return (
        f"{first} must differ from {counted(len(step.others), 'other')}, pair by pair, so the two "
        f"sides share no color. They need {share} and {step.need - share}."
    )


def _mycielski(step: Step, details: Details, naming: Naming) -> str:
    how = "Mycielski's construction"
    if details.numbers[0] > 2:
        how += f" with {details.numbers[0]} copies (Stiebitz's theorem)"
    return (
        f"{how} adds a color to a graph on {naming.groups(step.case, step.vertices)}, with "
        f"{naming.vertex(step.others[0])} as its apex. It is left to show that this smaller graph "
        f"needs {step.need - 1}."
    )


def _weights(step: Step, details: Details, naming: Naming) -> str:
    total = sum(step.weights.values())
    which = "class that fits" if details.has_a_capacity else "class"
    return (
        f"Weights on {naming.groups(step.case, step.vertices)} add up to {total:,}. No {which} "
        f"can weigh more than {step.heaviest_class:,}, so {step.need - 1} classes cannot hold "
        "it all."
    )


def _prices(step: Step, details: Details, naming: Naming) -> str:
    if step.need == 1:
        return "Any vertex takes a color."
    if step.largest_classes:
        return count_in_words(step, naming)
    rows = f"{details.lines:,} rows of the pair model and its cuts, each times its dual value, show"
    if details.lines == 1:
        rows = "One row of the pair model or its cuts, times its dual value, shows"
    return (
        f"{rows} that the fᵥ add up to more than {step.need - 1}. So it takes {step.need} colors."
    )


def _lrat(step: Step, details: Details, naming: Naming) -> str:
    fixed = naming.groups(step.case, step.vertices)
    return (
        f"Suppose that {step.need - 1} colors would do, and fix those of {fixed}. "
        f"{details.lines:,} lines of logic (an LRAT refutation) lead from there to a contradiction."
    )


_REASONS = {
    "clique": _clique,
    "total": _total,
    "contradiction": _contradiction,
    "branch": _branch,
    "part": _part,
    "join": _join,
    "mycielski": _mycielski,
    "weights": _weights,
    "prices": _prices,
    "lrat": _lrat,
}
