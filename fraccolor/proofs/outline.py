"""A certificate's steps in words, as the checker takes them."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass, field

from fraccolor.names import isolated
from fraccolor.proofs.check import Goal, halves

MOST_STEPS = 200
_MOST_NAMED = 12


@dataclass(frozen=True)
class Step:
    kind: str
    words: str
    vertices: list[int]  # of the question: those that the step is about


@dataclass
class Outline:
    """The first steps, and a count of all. `add` is the checker's watcher."""

    names: Sequence[str]
    is_capacity_rounded: bool = False
    steps: list[Step] = field(default_factory=list)
    counts: Counter[str] = field(default_factory=Counter)
    _cases: list[str] = field(default_factory=list)  # how each open goal is introduced

    def add(self, kind: str, goal: Goal, numbers: list[int], lines: int) -> None:
        self.counts[kind] += 1
        if len(self.steps) < MOST_STEPS:
            case = self._cases.pop() if self._cases else ""
            words, marked, cases = self._explain(kind, goal, numbers, lines)
            self.steps.append(Step(kind, case + words, [goal.names[v - 1] for v in marked]))
            self._cases += reversed(cases)

    def _explain(
        self, kind: str, goal: Goal, numbers: list[int], lines: int
    ) -> tuple[str, list[int], list[str]]:
        """The sentence, the vertices to mark, and the opening words of each goal that it leaves."""
        need, too_few = goal.need, goal.need - 1

        def named(vertices: list[int]) -> str:
            if not 0 < len(vertices) <= _MOST_NAMED:
                return f"{len(vertices):,} vertices"
            return ", ".join(isolated(self.names[goal.names[v - 1]]) for v in vertices)

        if kind == "clique":
            words = f"{named(numbers)} must all differ, which takes {len(numbers)} colors."
            if goal.loads:
                words += " A pair that is too heavy for one class must differ too."
            return words if need > 1 else "Any vertex takes a color.", numbers, []
        if kind == "total":
            words = f"The total weight is more than {too_few} classes can carry."
            if self.is_capacity_rounded:
                words += " A load is a multiple of the weights' common divisor, so none is full."
            return words, [], []
        if kind == "contradiction":
            what = "an edge, the capacity" if goal.loads else "an edge"
            return f"That contradicts {what} or an earlier case.", [], []
        if kind == "branch":
            pair = " and ".join(named([v]) for v in numbers)
            cases = [f"Suppose that {pair} share a color. ", f"Now suppose that {pair} differ. "]
            return f"Either {pair} share a color, or they differ.", numbers, cases
        if kind == "part":
            return f"It is enough to show that {named(numbers)} need {need} colors.", numbers, [""]
        if kind == "join":
            first, second = halves(numbers[1:])
            words = (
                f"Each of {named(first)} must differ from each of {len(second):,} others, so the "
                f"two sides share no color. They need {numbers[0]} and {need - numbers[0]}."
            )
            return words, first, ["On the first side: ", "On the second side: "]
        if kind == "mycielski":
            base = numbers[2 : 2 + (len(numbers) - 2) // numbers[0]]
            how = "Mycielski's construction"
            if numbers[0] > 2:
                how = f"Mycielski's construction with {numbers[0]} copies, by Stiebitz's theorem,"
            words = (
                f"{how} adds a color to a graph on {named(base)}, with {named(numbers[1:2])} as "
                f"its apex. It is left to show that this smaller graph needs {too_few}."
            )
            return words, base, [""]
        if kind == "weights":
            total = sum(numbers[1::2])
            words = (
                f"Weights on {named(numbers[::2])} add up to {total:,}. No class "
                f"{'that fits ' * bool(goal.loads)}can weigh more "
                f"than {(total - 1) // max(too_few, 1):,}, so {too_few} classes cannot hold it all."
            )
            return words, numbers[::2], []
        if kind == "prices":
            words = (
                f"{lines - 1:,} rows of the pair model, each times its price, add up to a bound "
                f"above {too_few} on the sum of the fᵥ. So it takes {need} colors."
            )
            return words, [], []
        fixed = halves(numbers)[0]
        words = (
            f"Suppose that {too_few} colors would do, and fix those of {named(fixed)}. "
            f"{lines - 1:,} lines of logic (an LRAT refutation) lead from there to a contradiction."
        )
        return words, fixed, []
