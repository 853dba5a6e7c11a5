"""Several solves of one problem, one after another, so that their times are comparable."""

from dataclasses import replace

from fraccolor.formulations.cuts.families import FAMILIES
from fraccolor.solving.methods import METHODS, PAIRS
from fraccolor.solving.options import Options
from fraccolor.solving.tasks.relaxations import PairRelaxation, relax_pairs
from fraccolor.ui.state.attempt import Attempt
from fraccolor.ui.state.session import Activity, PageState, Session
from fraccolor.ui.state.task import Task

MOST_RUNS = 8
_SECONDS_IN_A_SERIES = 10  # some runs stall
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


class Comparison(PageState):
    def __init__(self, session: Session) -> None:
        super().__init__(session)
        self.attempts: list[Attempt] = []
        self.queue: list[Options] = []
        self._lps: dict[bool, Task] = {}  # with the independent-set cuts, or without
        self._was_stopped = False

    @property
    def running(self) -> bool:
        return self.solving or any(lp.running for lp in self._lps.values())

    @property
    def attempts_held(self) -> list[Attempt]:
        return self.attempts

    @property
    def solving(self) -> bool:
        return bool(self.queue) or any(attempt.running for attempt in self.attempts)

    @property
    def room(self) -> int:
        return MOST_RUNS - len(self.attempts) - len(self.queue)

    def refresh(self) -> None:
        """The next run starts when the last has ended, whichever page is open."""
        for activity in self._activities():
            activity.refresh()
        while self.queue and not any(attempt.running for attempt in self.attempts):
            self._drop_unfinished_lps()
            self._was_stopped = False
            problem, owner = self.session.work.problem, self.session.owner
            self.attempts.append(Attempt(problem, self.queue.pop(0), owner).start())
        if not (self.running or self._was_stopped):
            self._start_a_missing_lp()

    def problem_changed(self) -> None:
        self.clear()

    def stop(self) -> None:
        self.queue.clear()
        self._was_stopped = True
        for activity in self._activities():
            activity.stop()

    def clear(self) -> None:
        self.stop()
        self.attempts.clear()
        self._lps.clear()
        self._was_stopped = False

    def named(self) -> dict[str, Attempt]:
        return {
            f"{i}. {attempt.options.title}": attempt for i, attempt in enumerate(self.attempts, 1)
        }

    def rows(self) -> list[dict[str, object]]:
        rows = [_row(name, run) | self._late_lp(run) for name, run in self.named().items()]
        for i, options in enumerate(self.queue, len(rows) + 1):
            rows.append({"Run": f"{i}. {options.title}", "Status": "Next"})
        return [dict.fromkeys(COLUMNS) | row for row in rows]

    def _activities(self) -> list[Activity]:
        return [*self.attempts, *self._lps.values()]

    def _start_a_missing_lp(self) -> None:
        """A proof can come before the paper's LP. That is then solved off every run's clock."""
        for attempt in self.attempts:
            if _lacks_its_lp(attempt) and (cuts := attempt.options.cuts) not in self._lps:
                self._lps[cuts] = self.session.start(
                    relax_pairs, attempt.problem.ruled.adjacency, cuts, seconds=_SECONDS_IN_A_SERIES
                )
                if self._lps[cuts].running:
                    return

    def _drop_unfinished_lps(self) -> None:
        for cuts in [cuts for cuts, lp in self._lps.items() if lp.running]:
            self._lps.pop(cuts).stop()

    def _late_lp(self, attempt: Attempt) -> dict[str, object]:
        task = self._lps.get(attempt.options.cuts)
        lp: PairRelaxation | None = task.now.answer if task else None
        if lp is None or attempt.optimum is None or not _lacks_its_lp(attempt):
            return {}
        low, high = _rounded(lp.low), _rounded(min(lp.high, attempt.optimum))
        return {"Rows": lp.rows, "LP bound": low if low == high else f"{low} to {high}"}


def _lacks_its_lp(attempt: Attempt) -> bool:
    result = attempt.result
    is_proved = attempt.options.facts.takes_cuts and attempt.optimum is not None
    is_proved &= attempt.problem.limits.capacity is None
    return is_proved and result is not None and result.statistics.lp_bound is None


def _row(name: str, attempt: Attempt) -> dict[str, object]:
    result = attempt.result
    if result is None:
        return {"Run": name, "Status": "Too large" if attempt.is_too_large else "Takes no capacity"}
    known = result.statistics
    values = (
        name, "Running" if attempt.running else _STATUS[result.status], result.colors,
        result.lower_bound, round(100 * result.gap, 1), known.variables, known.rows,
        *map(_rounded, (known.lp_bound, result.seconds, known.set_seconds)), known.nodes,
    )  # fmt: skip
    row: dict[str, object] = dict(zip(COLUMNS, values, strict=True))
    if not (METHODS[result.method].proves or result.status in ("optimal", "failed")):
        row |= {"Status": "Running" if attempt.running else "No proof"}
        row |= dict.fromkeys(("Lower bound", "Gap %"))
    return row


def _rounded(value: float | None) -> float | None:
    return None if value is None else round(value, 3)


def cuts_off_and_on(options: Options) -> list[Options]:
    """In the paper's model alone, where nothing else can do the cuts' work."""
    return [replace(options, method=PAIRS, cuts=cuts, extra_cuts=()) for cuts in (False, True)]


def one_family_at_a_time(options: Options) -> list[Options]:
    seconds = min(options.seconds_allowed, _SECONDS_IN_A_SERIES)
    every = replace(options, method=PAIRS, time_limit=seconds, extra_cuts=tuple(FAMILIES))
    return [replace(every, extra_cuts=every.families[:i]) for i in range(len(every.families) + 1)]


def all_the_models(options: Options) -> list[Options]:
    seconds = min(options.seconds_allowed, _SECONDS_IN_A_SERIES)
    models = (name for name, method in METHODS.items() if method.model)
    return [replace(options, method=name, time_limit=seconds) for name in models]
