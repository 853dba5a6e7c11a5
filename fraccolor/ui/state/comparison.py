"""Several solves of one problem, one after another, so that their times are comparable."""

from collections.abc import Hashable, Sequence
from dataclasses import replace

from fraccolor.formulations.cuts.families import FAMILIES
from fraccolor.solving.methods import METHODS
from fraccolor.solving.options import Options
from fraccolor.solving.result import Result
from fraccolor.solving.sentences import duration, listed
from fraccolor.ui.state.attempt import Attempt
from fraccolor.ui.state.work import Problem

MOST_RUNS = 8
_SECONDS_A_FAMILY = 10  # the first runs often stall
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


def cuts_off_and_on(options: Options) -> list[Options]:
    """In the paper's model alone, where nothing else can do the cuts' work."""
    return [replace(options, method="pairs", cuts=cuts, extra_cuts=()) for cuts in (False, True)]


def one_family_at_a_time(options: Options) -> list[Options]:
    seconds = min(options.seconds_allowed, _SECONDS_A_FAMILY)
    every = replace(options, method="pairs", time_limit=seconds, extra_cuts=tuple(FAMILIES))
    return [replace(every, extra_cuts=every.families[:i]) for i in range(len(every.families) + 1)]


def described(run: Options, other: Options) -> str:
    """A run as a noun phrase, with the settings in which the other one differs."""
    both_pairs = run.method == other.method == "pairs"
    title = METHODS[run.method].title
    name = f'"{title}"' if run.method == "auto" else f"the {title.lower()}"
    if run.method == "pairs" and not run.families:
        name = "the paper's model"
    extra = "all the extra" if run.families == tuple(FAMILIES) else listed(run.families)
    traits = {
        f"cuts {'on' if run.cuts else 'off'}": both_pairs and run.cuts != other.cuts,
        f"{extra} cuts": both_pairs and run.families not in ((), other.families),
        f"{'a' if run.warm_start else 'no'} warm start": run.warm_start != other.warm_start,
        f"seed {run.seed}": run.seed != other.seed,
    }
    telling = listed([trait for trait, differs in traits.items() if differs])
    return f"{name} with {telling}" if telling else name


def what_differed(runs: Sequence[tuple[Options, Result]]) -> str:
    """One sentence on the best and the worst of some runs."""
    ranked = sorted(runs, key=lambda run: (run[1].gap, run[1].seconds))
    (one, best), (other, worst) = ranked[0], ranked[-1]
    winner, loser = described(one, other), described(other, one)
    winner, loser = winner[0].upper() + winner[1:], "its other run" if winner == loser else loser
    first, second = best.statistics.lp_bound, worst.statistics.lp_bound
    same_lp = first is None or second is None or abs(first - second) < 0.005
    proved = f"{winner} proved {best.colors} in {duration(best.seconds)}"
    if best.gap:
        outcome = f"{winner} left a gap of {best.gap:.1%}, and {loser} of {worst.gap:.1%}"
    elif worst.gap:
        outcome = f"{proved}, while {loser} left a gap of {worst.gap:.1%}"
    elif worst.seconds < 1.3 * best.seconds + 0.01 and same_lp:
        outcome = f"Each run proved {best.colors} in about the same time"
    else:
        outcome = f"{proved}, and {loser} in {duration(worst.seconds)}"
    if first is None or second is None:
        return f"{outcome}."
    if same_lp:
        return f"{outcome}, from the same LP bound of {first:.2f}."
    return f"{outcome}. Their LP bounds were {first:.2f} and {second:.2f}."
