"""Several solves of one problem, one after another, so that their times are comparable."""

from collections.abc import Hashable, Sequence

from fraccolor.solving.options import Options
from fraccolor.solving.result import Result
from fraccolor.solving.sentences import duration
from fraccolor.ui.state.attempt import Attempt
from fraccolor.ui.state.work import Problem

MOST_RUNS = 8
COLUMNS = (
    "Run", "Status", "Colors", "Lower bound", "Gap %", "Variables", "Rows", "LP bound", "Seconds",
    "Of which |I_v|", "Nodes",
)  # fmt: skip
_STATUS = {
    "optimal": "Optimal",
    "time_limit": "Out of time",
    "stopped": "Stopped",
    "failed": "Failed",
}


class Comparison:
    def __init__(self, problem: Problem, owner: Hashable) -> None:
        self._problem, self._owner = problem, owner
        self.attempts: list[Attempt] = []
        self.queue: list[Options] = []

    @property
    def running(self) -> bool:
        return bool(self.queue) or any(attempt.running for attempt in self.attempts)

    @property
    def room(self) -> int:
        return MOST_RUNS - len(self.attempts) - len(self.queue)

    def advance(self) -> None:
        """Start the next run if none is going."""
        while self.queue and not any(attempt.running for attempt in self.attempts):
            self.attempts.append(Attempt(self._problem, self.queue.pop(0), self._owner))
            self.attempts[-1].wait_briefly()

    def stop(self) -> None:
        self.queue.clear()
        for attempt in self.attempts:
            attempt.stop()

    def clear(self) -> None:
        self.stop()
        self.attempts.clear()

    def named(self) -> dict[str, Attempt]:
        return {
            f"{i}. {attempt.options.title}": attempt for i, attempt in enumerate(self.attempts, 1)
        }

    def rows(self) -> list[dict[str, object]]:
        rows = [_row(name, attempt) for name, attempt in self.named().items()]
        for i, options in enumerate(self.queue, len(rows) + 1):
            rows.append({"Run": f"{i}. {options.title}", "Status": "Next"})
        return [dict.fromkeys(COLUMNS) | row for row in rows]


def _row(name: str, attempt: Attempt) -> dict[str, object]:
    result = attempt.result()
    if result is None:
        return {"Run": name, "Status": "Too large"}
    known = result.statistics
    values = (
        name, "Running" if attempt.running else _STATUS[result.status], result.colors,
        result.lower_bound, round(100 * result.gap, 1), known.variables, known.rows,
        *map(_rounded, (known.lp_bound, result.seconds, known.set_seconds)), known.nodes,
    )  # fmt: skip
    return dict(zip(COLUMNS, values, strict=True))


def _rounded(value: float | None) -> float | None:
    return None if value is None else round(value, 3)


def what_differed(runs: Sequence[tuple[int, Result]]) -> str:
    """One sentence on the best and the worst of some numbered runs."""
    ranked = sorted(runs, key=lambda run: (run[1].gap, run[1].seconds))
    (i, best), (j, worst) = ranked[0], ranked[-1]
    proved = f"Run {i} proved {best.colors} in {duration(best.seconds)}"
    if best.gap:
        outcome = f"Run {i} left a gap of {best.gap:.1%} and run {j} of {worst.gap:.1%}"
    elif worst.gap:
        outcome = f"{proved}, while run {j} left a gap of {worst.gap:.1%}"
    elif worst.seconds < 1.3 * best.seconds + 0.01:
        outcome = f"Each run proved {best.colors} in about the same time"
    else:
        outcome = f"{proved} and run {j} in {duration(worst.seconds)}"
    first, second = best.statistics.lp_bound, worst.statistics.lp_bound
    if first is None or second is None:
        return f"{outcome}."
    if abs(first - second) < 0.005:
        return f"{outcome}, from the same LP bound of {first:.2f}."
    return f"{outcome}; the LP bound was {first:.2f} in run {i} and {second:.2f} in run {j}."
