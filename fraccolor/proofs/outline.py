"""A certificate's steps as the checker takes them, each with its case and its words."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass, field, replace

from fraccolor.proofs.cases import Case, Supposition, tied_groups
from fraccolor.proofs.check import Checker, Goal, Listener, Question, halves
from fraccolor.proofs.explaining import Details, explained
from fraccolor.proofs.steps import Step

MOST_STEPS = 200


@dataclass
class Outline:
    """The first steps, and a count of all."""

    steps: list[Step] = field(default_factory=list)
    counts: Counter[str] = field(default_factory=Counter)


@dataclass(frozen=True)
class _OpenCase:
    case: Case
    parent: int | None = None
    side: int = 0


class OutliningChecker(Checker):
    """The checker, which also writes an outline. It only listens, and changes no verdict.

    The outline is in the vertices of ``question``. The certificate's vertex i is ``order[i]`` of
    those, and the question that is put to `verdict` must be in the certificate's order.
    """

    def __init__(
        self,
        question: Question,
        names: Sequence[str],
        order: Sequence[int],
        is_capacity_rounded: bool = False,
        poll: Listener = lambda: None,
    ) -> None:
        super().__init__(poll, self._add)
        self.outline = Outline()
        self._names = names
        self._named_colors = question.named
        self._is_capacity_rounded = is_capacity_rounded
        self._open = [_OpenCase(Case(order, tied_groups(question.same)))]
        self._largest_classes: list[int] = []

    def largest_set(self, rows: list[int], among: int) -> int:
        """Note each |I_v| as the checker finds it, so that it need not be found again."""
        classmates = super().largest_set(rows, among)
        self._largest_classes.append(classmates + 1)
        return classmates

    def _add(self, kind: str, goal: Goal, numbers: list[int], lines: int) -> None:
        steps = self.outline.steps
        self.outline.counts[kind] += 1
        if len(steps) < MOST_STEPS:
            taken = self._open.pop()
            step = Step(kind, taken.case, goal.need, taken.parent, taken.side)
            step = _with_its_vertices(step, numbers)
            rows = max(lines - 1, 0)  # the last line only ends them
            if kind == "prices" and rows == 0:
                step = replace(step, largest_classes=tuple(self._largest_classes))
            parent = None if step.parent is None else steps[step.parent]
            details = Details(
                numbers,
                rows,
                has_a_capacity=bool(goal.loads),
                is_capacity_rounded=self._is_capacity_rounded,
                vertices_per_class=int(goal.capacity) if set(goal.loads) == {1} else None,
                is_one_side_of_a_branch=parent is not None and parent.kind == "branch",
            )
            words = explained(step, parent, details, self._names, self._named_colors)
            left = [_OpenCase(case, len(steps), side) for side, case in enumerate(_cases(step))]
            self._open += reversed(left)
            steps.append(replace(step, words=words))
        self._largest_classes.clear()


def _with_its_vertices(step: Step, numbers: list[int]) -> Step:
    """Read from a step's numbers which vertices it is about."""

    def vertices(places: list[int]) -> list[int]:
        return [step.case.scope[place - 1] for place in places]

    match step.kind:
        case "clique" | "branch" | "part":
            return replace(step, vertices=vertices(numbers))
        case "join":
            first, second = halves(numbers[1:])
            return replace(step, vertices=vertices(first), others=vertices(second))
        case "mycielski":
            copies, apex, *rest = numbers
            base = rest[: len(rest) // copies]
            return replace(step, vertices=vertices(base), others=vertices([apex]))
        case "weights":
            weighed = vertices(numbers[::2])
            weights: Counter[int] = Counter()
            for v, weight in zip(weighed, numbers[1::2], strict=True):
                weights[v] += weight
            return replace(step, vertices=weighed, weights=weights)
        case "lrat":
            return replace(step, vertices=vertices(halves(numbers)[0]))
    return step


def _cases(step: Step) -> list[Case]:
    """List the cases that a step leaves open, in the order in which the checker takes them."""
    match step.kind:
        case "branch":
            u, v = step.vertices
            return [step.case.supposing(Supposition(u, v, same)) for same in (True, False)]
        case "join":
            return [step.case.within(step.vertices), step.case.within(step.others)]
        case "part" | "mycielski":
            return [step.case.within(step.vertices)]
    return []
