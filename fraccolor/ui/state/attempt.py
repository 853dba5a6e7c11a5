"""One solve as the pages show it: tied to its problem, with class colors that hold still."""

import itertools
from collections import Counter
from collections.abc import Hashable, Mapping
from typing import Any, Self

from fraccolor.errors import FraccolorError, InputError
from fraccolor.figures.scene import Colors
from fraccolor.solving.options import Options
from fraccolor.solving.pair_search.tree import Tree
from fraccolor.solving.problem import Problem
from fraccolor.solving.result import Result
from fraccolor.solving.run import Run
from fraccolor.solving.sentences import between, no_solution, status_sentence
from fraccolor.solving.workers.job import Snapshot
from fraccolor.ui.state.task import Task
from fraccolor.wording import counted

# Most small solves end within this, and then the page is drawn once, with the answer.
_QUICK_SECONDS = 0.3
_QUICK_RESUMED_SECONDS = 0.7  # the browser shows an edit by itself, so this wait is not felt
_SERIALS = itertools.count(1)


class Attempt:
    def __init__(
        self,
        problem: Problem,
        options: Options,
        owner: Hashable,
        earlier: Colors | None = None,
        first_coloring: Colors | None = None,
    ) -> None:
        """Classes keep the numbers they had in ``earlier``.

        A solve that goes on from another has that one's colors as its ``first_coloring``.
        """
        self.problem = problem
        self.options = options
        self.first_coloring = first_coloring
        self.serial = next(_SERIALS)
        self.now: Snapshot | None = None  # as of the last refresh; None if it was refused
        self.refusal = ""
        self.certification: Task | None = None
        self._run: Run | None = None
        self._earlier = earlier or {}
        self._colors: list[Colors] = []
        self._patience = _QUICK_SECONDS if first_coloring is None else _QUICK_RESUMED_SECONDS
        try:
            self._run = Run(problem, options, dict(first_coloring or {}), owner)
        except FraccolorError as error:
            self.refusal = str(error)

    def start(self) -> Self:
        if self._run:
            self._run.start()
            self.wait(self._patience)
        return self

    @property
    def running(self) -> bool:
        return self.now is not None and self.now.running

    @property
    def result(self) -> Result | None:
        return self.now.answer if self.now else None

    @property
    def is_too_large(self) -> bool:
        """As against a method that takes no capacity."""
        return self.problem.limits.capacity is None or self.options.facts.takes_a_capacity

    @property
    def optimum(self) -> int | None:
        return self.result.colors if self.result and self.result.status == "optimal" else None

    @property
    def has_run_its_course(self) -> bool:
        """Tell whether it ended by itself, with a proof or at its time limit."""
        if self.running or self.result is None:
            return False
        return self.result.status in ("optimal", "time_limit")

    @property
    def running_sentence(self) -> str:
        assert self.now and self.result
        place = self.now.place_in_line
        start = f"Waiting for a solver, number {place} in line" if place else "Solving"
        if self.optimum is not None or no_solution(self.result):
            return f"{status_sentence(self.result)} {'Evening out…' * bool(self.result.balance)}"
        if not self.options.facts.proves:
            return f"{start}: {counted(self.result.colors, 'color')} so far."
        return f"{start}: {between(self.result.lower_bound, self.result.colors)}."

    @property
    def is_certifying(self) -> bool:
        return self.certification is not None and self.certification.running

    def certify(self, in_background: bool = False) -> None:
        if self._run and not (self.running or self.is_certifying):
            self.certification = Task(self._run.certify(in_background), wait=_QUICK_SECONDS / 2)
            self.now = self._run.snapshot()

    def tree(self) -> Tree | None:
        return self._run.tree() if self._run else None

    def refresh(self) -> None:
        if was_certifying := self.is_certifying:
            assert self.certification
            self.certification.refresh()
        if self._run and not self.refusal and (self.now is None or self.running or was_certifying):
            self.now = now = self._run.snapshot()
            if isinstance(now.error, InputError):  # a worker can refuse a model too
                self.now, self.refusal = None, str(now.error)

    def wait(self, seconds: float) -> None:
        """Until it ends, or for so long."""
        if self._run:
            self._run.wait(seconds)
            self.refresh()

    def stop(self) -> None:
        if self._run:
            self._run.stop()
            self.refresh()

    def colors(self, step: int = -1) -> Colors:
        """The coloring after one event of the history."""
        history = self.result.history if self.result else ()
        for event in history[len(self._colors) :]:
            if event.kind == "bound":
                self._colors.append(self._colors[-1])
            else:
                # The trivial coloring has no classes worth keeping.
                before = self._colors[-1] if len(self._colors) > 1 else self._earlier
                self._colors.append(
                    matched(event.coloring, before, len(self.problem.limits.color_names))
                )
        return self._colors[step] if self._colors else {}


def matched(coloring: Mapping[Any, int], before: Colors, named: int = 0) -> Colors:
    """The same classes, renumbered so that as many vertices as can keep their old color.
    The first are ``named``, and stay."""
    count = len({*coloring.values(), *range(named)})
    overlaps = Counter((color, before[v]) for v, color in coloring.items() if v in before)
    number = {color: color for color in range(named)}
    free = dict.fromkeys(range(named, count))
    for (new, old), _ in overlaps.most_common():
        if new not in number and old in free:
            number[new] = old
            del free[old]
    number |= zip((color for color in range(count) if color not in number), free, strict=True)
    return {v: number[color] for v, color in coloring.items()}
