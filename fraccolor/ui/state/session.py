"""One browser tab's state. Nothing here is shared between tabs or kept after one closes."""

import secrets
from collections import deque
from collections.abc import Callable, Hashable
from dataclasses import dataclass, replace
from typing import Any, Protocol, TypeVar

from fraccolor.errors import InputError
from fraccolor.experiments.batch import Batch
from fraccolor.solving.options import Options
from fraccolor.solving.workers.job import Job
from fraccolor.ui.state.attempt import Attempt
from fraccolor.ui.state.comparison import Comparison
from fraccolor.ui.state.edits import EDITS
from fraccolor.ui.state.work import Problem, Settings, Work

_UNDO_STEPS = 200
_UNDO_EDGES = 400_000  # in all steps together
_KEPT_ATTEMPTS = 8
_HAND_OVER_SECONDS = 1.0
T = TypeVar("T")


class Activity(Protocol):
    """Something that a page started, which must end when its graph changes or its tab closes."""

    @property
    def running(self) -> bool: ...

    def stop(self) -> None: ...


A = TypeVar("A", bound=Activity)


@dataclass(frozen=True)
class Change:
    """The edits since the last proved optimum."""

    words: str
    optimum_before: int


class Session:
    def __init__(self, work: Work, settings: Settings) -> None:
        self.work, self.settings = work, settings
        self.owner = secrets.token_hex(8)
        self.epoch = 0  # counts the times that the graph was replaced, not edited
        self.layouts = 0
        self.started = 0  # counts activities that were still running when they were first drawn
        self.message = ""  # why the last action was refused
        self.attempts: list[Attempt] = []
        self.options_when_solved = settings.options
        self._quick: Attempt | None = None  # the last solve that an edit started
        self.handed_over: Attempt | None = None  # the one that "Fastest proof" took over from
        self.change: Change | None = None
        self.shelf: list[Work] = []  # drawings that another graph replaced
        self.undo_steps: deque[Work] = deque(maxlen=_UNDO_STEPS)
        self.redo_steps: list[Work] = []
        self.acknowledged: tuple[str, int] = ("", 0)
        self.selected: str | None = None
        self.question: str | None = None
        self.painted: dict[str, int] | None = None  # the student's own coloring
        self.activities: dict[Hashable, Any] = {}  # about the current problem
        self.page = ""
        self.experiment: Batch | None = None
        self._memos: dict[str, tuple[tuple[Any, ...], Any]] = {}

    @property
    def editing(self) -> bool:
        return self.settings.drawing and self.work.editable and self.painted is None

    @property
    def solves_edits(self) -> bool:
        return self.editing and self.settings.solve_as_i_edit

    @property
    def last_attempt(self) -> Attempt | None:
        return self.attempts[-1] if self.attempts else None

    @property
    def attempt(self) -> Attempt | None:
        """The last attempt, if it was on the current problem."""
        last = self.last_attempt
        return last if last and last.problem.is_same_as(self.work.problem) else None

    @property
    def optimum(self) -> int | None:
        return self.attempt.optimum() if self.attempt else None

    @property
    def busy(self) -> bool:
        return any(activity.running for activity in self._everything())

    def solve(self, options: Options | None = None, resume: bool = False) -> None:
        last, options = self.last_attempt, options or self.settings.options
        if last and last.running and last is self.attempt and last.options == options:
            return  # a double click
        self.stop()
        self.message, self.handed_over = "", None
        self.options_when_solved = self.settings.options
        earlier = last.colors() if last and (last is self.attempt or resume) else None
        attempt = Attempt(self.work.problem, options, self.owner, earlier, resume)
        kept = [old for old in self.attempts if old.problem.is_same_as(attempt.problem)]
        self.attempts = [*kept, attempt][-_KEPT_ATTEMPTS:]
        attempt.wait_briefly()
        self.started += attempt.running

    def solve_if_edited(self) -> None:
        """With the sidebar's settings. If they are slow or refused, "Fastest proof" takes over."""
        if not (self.solves_edits and self.work.problem.graph):
            return
        if not self.attempt or self.options_when_solved != self.settings.options:
            self.solve(resume=True)
            self._quick = self.attempt
        attempt = self.attempt
        if attempt and attempt is self._quick and attempt.options.method != "auto":
            slow = attempt.run and attempt.running and attempt.run.seconds > _HAND_OVER_SECONDS
            if slow or attempt.refusal:
                self.solve(replace(attempt.options, method="auto"), resume=True)
                self.handed_over = attempt

    def advance(self) -> None:
        """A comparison goes on to its next run, whichever page is open."""
        for activity in self.activities.values():
            if isinstance(activity, Comparison):
                activity.advance()

    def stop(self) -> None:
        if self.last_attempt:
            self.last_attempt.stop()

    def close(self) -> None:
        for activity in self._everything():
            activity.stop()

    def visit(self, page: str) -> None:
        """Tasks that another page left unfinished would only keep the workers from this one."""
        if page != self.page:
            self.page = page
            for key, activity in list(self.activities.items()):
                if isinstance(activity, Job | Attempt) and activity.running:
                    self.activities.pop(key).stop()

    def open(self, work: Work) -> None:
        """Replace the graph. A drawing goes to the shelf, from where it can come back."""
        if self.work.drawn and self.work.problem.graph and self.work not in self.shelf:
            self.shelf.append(self.work)
        self.shelf = [kept for kept in self.shelf if kept is not work][-10:]
        self._remember()
        self._become(work, "")
        self.epoch += 1

    def edit(self, kind: str, **arguments: Any) -> None:
        """Apply an edit, or say in `message` why not."""
        if kind in ("undo", "redo"):
            self._travel(kind)
            return
        try:
            work, words = EDITS[kind](self.work, **arguments)
        except InputError as error:
            self.message = str(error)
            return
        self._remember()
        self._become(work, words)
        self.layouts += kind in ("tidy", "clear")

    def activity(self, key: Hashable, start: Callable[[], A]) -> A:
        """The activity of this name for the current problem, started on first use."""
        if key not in self.activities:
            self.activities[key] = start()
            self.started += self.activities[key].running
        return self.activities[key]

    def job(
        self,
        task: Callable[..., None],
        *arguments: Any,
        seconds: float = 60,
        with_rules: bool = False,
    ) -> Job:
        """A worker task on the current graph, started on first use."""
        problem = self.work.problem
        adjacency = problem.ruled.adjacency if with_rules else problem.adjacency

        def start() -> Job:
            job = Job(
                task, adjacency, *arguments, seconds_allowed=seconds, owner=self.owner
            ).start()
            job.wait(0.1)
            return job

        return self.activity((task, *arguments), start)

    def proof(self, with_rules: bool) -> Attempt:
        """The last solve if it proved this optimum, or else one made to find it."""
        problem = self.work.problem
        as_it_is = with_rules or not (problem.same or problem.apart)
        if as_it_is and self.attempt and self.optimum is not None:
            return self.attempt

        def start() -> Attempt:
            attempt = Attempt(
                problem if as_it_is else Problem(problem.graph), Options("auto"), self.owner
            )
            attempt.wait_briefly()
            return attempt

        return self.activity(("proof", as_it_is), start)

    def memo(self, name: str, inputs: tuple[Any, ...], compute: Callable[[], T]) -> T:
        """The last value computed under this name, while its inputs stay equal."""
        if name not in self._memos or self._memos[name][0] != inputs:
            self._memos[name] = inputs, compute()
        return self._memos[name][1]

    def _everything(self) -> list[Activity]:
        every = (self.last_attempt, self.experiment, *self.activities.values())
        return [activity for activity in every if activity]

    def _remember(self) -> None:
        steps = self.undo_steps
        steps.append(self.work)
        self.redo_steps.clear()
        while len(steps) > 1 and sum(step.problem.edge_count for step in steps) > _UNDO_EDGES:
            steps.popleft()

    def _travel(self, kind: str) -> None:
        back = kind == "undo"
        source = self.undo_steps if back else self.redo_steps
        if source:
            (self.redo_steps if back else self.undo_steps).append(self.work)
            work = source.pop()
            self.layouts += not work.positions.items() & self.work.positions.items()
            self._become(work, kind.capitalize())

    def _become(self, work: Work, words: str) -> None:
        self.message = ""
        if not work.problem.is_same_as(self.work.problem):
            if words and self.optimum is not None:
                self.change = Change(words, self.optimum)
            else:
                self.change = (
                    replace(self.change, words="Your edits") if words and self.change else None
                )
            self.stop()
            for activity in self.activities.values():
                activity.stop()
            self.activities = {}
            self.selected = self.question = self.painted = None
        self.work = work
