"""One solve as the pages show it: tied to its problem, with class colors that hold still."""

import itertools
from collections import Counter
from collections.abc import Hashable, Mapping
from typing import Any

from fraccolor.errors import FraccolorError
from fraccolor.figures.scene import Colors
from fraccolor.solving.options import Options
from fraccolor.solving.result import Result
from fraccolor.solving.run import Run
from fraccolor.ui.state.work import Problem

# Most small solves end within this, and then the page is drawn once, with the answer.
_QUICK_SECONDS = 0.3
_SERIALS = itertools.count(1)


class Attempt:
    def __init__(
        self,
        problem: Problem,
        options: Options,
        owner: Hashable,
        earlier: Colors | None = None,
        resume: bool = False,
    ) -> None:
        """Classes keep the numbers they had in ``earlier``. To ``resume`` is to start from it."""
        self.problem, self.options = problem, options
        self.serial = next(_SERIALS)
        self.step: int | None = None  # the event that a replay shows, or None for the end
        self.run: Run | None = None
        self._refusal = ""
        self._earlier = earlier or {}
        self._colors: list[Colors] = []
        start = dict(self._earlier) if resume else None
        try:
            self.run = Run(
                problem.graph, options, problem.same, problem.apart, start, owner
            ).start()
        except FraccolorError as error:
            self._refusal = str(error)

    @property
    def running(self) -> bool:
        return self.run is not None and self.run.running

    @property
    def refusal(self) -> str:
        return self._refusal or str((self.run and self.run.refusal) or "")

    def result(self) -> Result | None:
        return self.run.result() if self.run and not self.refusal else None

    def optimum(self) -> int | None:
        result = self.result()
        return result.colors if result and result.status == "optimal" else None

    def wait_briefly(self) -> None:
        if self.run:
            self.run.wait(_QUICK_SECONDS)

    def stop(self) -> None:
        if self.run:
            self.run.stop()

    def colors(self, step: int = -1) -> Colors:
        """The coloring after one event of the history."""
        history = self.run.history if self.run else ()
        for event in history[len(self._colors) :]:
            if event.kind == "bound":
                self._colors.append(self._colors[-1])
            else:
                # The trivial coloring has no classes worth keeping.
                before = self._colors[-1] if len(self._colors) > 1 else self._earlier
                self._colors.append(matched(event.coloring, before))
        return self._colors[step] if self._colors else {}


def matched(coloring: Mapping[Any, int], before: Colors) -> Colors:
    """The same classes, renumbered so that as many vertices as can keep their old color."""
    count = len(set(coloring.values()))
    overlaps = Counter((color, before[v]) for v, color in coloring.items() if v in before)
    number: dict[int, int] = {}
    free = dict.fromkeys(range(count))
    for (new, old), _ in overlaps.most_common():
        if new not in number and old in free:
            number[new] = old
            del free[old]
    number |= zip((color for color in range(count) if color not in number), free, strict=True)
    return {v: number[color] for v, color in coloring.items()}
