"""What one browser tab's pages share. Nothing here is shared between tabs.

A page is drawn from one moment. Whatever runs in the background is held as an `Activity`, which
shows its state as of its last `refresh`, and `Session.refresh` runs once before each drawing.
"""

import contextlib
import json
import secrets
from collections.abc import Callable, Hashable
from dataclasses import replace
from typing import Any, Protocol, TypeVar

from fraccolor.solving.methods import FASTEST
from fraccolor.solving.options import Options
from fraccolor.solving.problem import Problem
from fraccolor.solving.workers.job import Job
from fraccolor.ui.state.attempt import Attempt
from fraccolor.ui.state.task import Task
from fraccolor.ui.state.work import Settings, Work

_KEPT_ATTEMPTS = 8
_SHELVED_DRAWINGS = 10
_PROBLEMS_WITH_KEEPSAKES = 30


class Activity(Protocol):
    @property
    def running(self) -> bool: ...

    def refresh(self) -> None: ...

    def stop(self) -> None: ...


class PageState:
    """What one page keeps for itself. It hears of the graph's changes whichever page is open."""

    def __init__(self, session: "Session") -> None:
        self.session = session

    @property
    def attempts_held(self) -> list[Attempt]:
        """The solves that this page keeps, and would drop for another graph."""
        return []

    @property
    def running(self) -> bool:
        return False

    def refresh(self) -> None:
        pass

    def stop(self) -> None:
        pass

    def before_a_solve(self) -> None:
        """Apply any change that came with the click, since callbacks run in no set order."""

    def work_replaced(self, before: Work) -> None:
        """Another graph was opened."""

    def problem_changed(self) -> None:
        """The graph or its rules have changed, by an edit or by opening another."""


T = TypeVar("T")
A = TypeVar("A", bound=Activity)
P = TypeVar("P", bound=PageState)


class Session:
    def __init__(self, work: Work, settings: Settings) -> None:
        self.work, self.settings = work, settings
        self.owner = secrets.token_hex(8)
        self.epoch = 0  # counts the times that the graph was replaced, not edited
        self.message = ""  # why the last action was refused
        self.notice = ""  # what the last upload kept of the rules and limits, and what it dropped
        self.was_corrected = False  # then the next solve starts from the last coloring
        self.attempts: list[Attempt] = []  # the solves of the last problem that was solved
        self.options_when_solved = settings.options
        self.shelf: list[Work] = []  # drawings that another graph replaced
        self.address: dict[str, str] = {}  # what the open page adds to the link
        # What was made on each problem, as JSON: it is there on coming back, and after a reload.
        self.keepsakes: dict[str, dict[str, Any]] = {}
        self.has_recalled = False
        self._page = ""
        self._aside: tuple[Problem, Job] | None = None
        self.in_the_sidebar: Problem | None = None  # the problem whose numbers stand there
        self._states: dict[type, Any] = {}
        self._activities: dict[Hashable, Any] = {}  # about the current problem
        self._memos: dict[str, tuple[tuple[Any, ...], Any]] = {}

    def of(self, kind: type[P]) -> P:
        """A page's own state, made on first use."""
        if kind not in self._states:
            self._states[kind] = kind(self)
        return self._states[kind]

    @property
    def last_attempt(self) -> Attempt | None:
        return self.attempts[-1] if self.attempts else None

    @property
    def attempt(self) -> Attempt | None:
        """The last attempt, if it was on the current problem."""
        last = self.last_attempt
        return last if last and last.problem.is_same_as(self.work.problem) else None

    @property
    def seconds_solved(self) -> float:
        """The time that went into the results on the current problem, on any page."""
        attempts = set(self.attempts if self.attempt else ())
        for state in self._states.values():
            attempts.update(state.attempts_held)
        return sum(attempt.now.seconds for attempt in attempts if attempt.now)

    @property
    def optimum(self) -> int | None:
        return self.attempt.optimum if self.attempt else None

    @property
    def is_outdated(self) -> bool:
        """Tell whether the settings have changed since the last solve."""
        return self.options_when_solved != self.settings.options

    @property
    def busy(self) -> bool:
        is_certifying = any(attempt.is_certifying for attempt in self.attempts[-1:])
        return is_certifying or any(activity.running for activity in self._everything())

    def refresh(self) -> None:
        for activity in self._everything():
            activity.refresh()
        if self.attempt and (colors := self.attempt.colors()):
            self.keep("result", {"colors": colors, "was_proved": self.optimum is not None})

    def kept(self, name: str) -> Any:
        return self.keepsakes.get(self.work.problem.fingerprint, {}).get(name)

    def keep(self, name: str, value: Any) -> None:
        key = self.work.problem.fingerprint
        own = self.keepsakes.pop(key, {}) | {name: value}
        # One result is enough, and those of every edit would crowd out what a person made.
        others = {k: made for k, made in self.keepsakes.items() if made.keys() != {"result"}}
        self.keepsakes = dict([*others.items(), (key, own)][-_PROBLEMS_WITH_KEEPSAKES:])

    def recall(self, text: str) -> None:
        """The keepsakes from before a reload. What has been made since comes first."""
        self.has_recalled = True
        with contextlib.suppress(ValueError, TypeError, AttributeError):
            for key, made in json.loads(text).items():
                self.keepsakes[key] = made | self.keepsakes.get(key, {})

    @property
    def recalled_colors(self) -> dict[str, int]:
        """The last coloring from before a reload, until something is solved."""
        if self.attempts or not (kept := self.kept("result")):
            return {}
        ruled, loads = self.work.problem.ruled, self.work.problem.capacity_loads
        coloring = ruled.numbered(kept["colors"])
        return (
            kept["colors"]
            if ruled.accepts(coloring) and (not loads or loads.fits(coloring))
            else {}
        )

    def close(self) -> None:
        if self._aside:
            self._aside[1].stop()
        for activity in self._everything():
            activity.stop()

    def visit(self, page: str) -> None:
        """Tasks that another page left unfinished would only keep the workers from this one."""
        if page != self._page:
            self._page, self.address = page, {}
            for key, activity in list(self._activities.items()):
                if activity.running:
                    self._activities.pop(key).stop()

    def before_a_solve(self) -> None:
        """Let each page's state apply a change of graph that came with the click."""
        for state in list(self._states.values()):
            state.before_a_solve()

    def solve(self, options: Options, resume: bool = False) -> Attempt:
        """To ``resume`` is to start from the last coloring, even that of another graph."""
        self.before_a_solve()
        self.refresh()
        last, earlier, self.message = self.last_attempt, self.recalled_colors, ""
        if last and last.running and last is self.attempt and last.options == options:
            self.options_when_solved = self.settings.options
            return last  # a double click
        resume = resume or (self.was_corrected and options.warm_start)
        self.was_corrected = False
        if last and (last is self.attempt or resume):
            earlier = dict(last.colors())
        goes_on = resume or bool(self.recalled_colors and not self.kept("result")["was_proved"])
        first_coloring = earlier if goes_on else None
        attempt = Attempt(self.work.problem, options, self.owner, earlier, first_coloring)
        return self._begin(attempt) if resume else self._begin_unless_refused(attempt)

    def solve_again(self, last: Attempt) -> Attempt:
        """Solve with the sidebar's settings from where ``last`` began, so that the two compare."""
        self.message = ""
        options = self.settings.options
        attempt = Attempt(last.problem, options, self.owner, last.colors(), last.first_coloring)
        return self._begin_unless_refused(attempt)

    def _begin_unless_refused(self, attempt: Attempt) -> Attempt:
        if attempt.refusal and self.attempt and self.attempt.result:
            self.message = attempt.refusal  # and the run that there is stays
            return self.attempt
        return self._begin(attempt)

    def _begin(self, attempt: Attempt) -> Attempt:
        if self.last_attempt:
            self.last_attempt.stop()
        self.options_when_solved = self.settings.options
        kept = [old for old in self.attempts if old.problem.is_same_as(attempt.problem)]
        self.attempts = [*kept, attempt.start()][-_KEPT_ATTEMPTS:]
        return attempt

    def set_options(self, **changes: Any) -> None:
        self.settings = replace(self.settings, options=replace(self.settings.options, **changes))

    def open(self, work: Work) -> None:
        """Replace the graph. A drawing goes to the shelf, from where it can come back."""
        before = self.work
        if before.drawn and before.problem.graph and before not in self.shelf:
            self.shelf.append(before)
        self.shelf = [kept for kept in self.shelf if kept is not work][-_SHELVED_DRAWINGS:]
        self.change_to(work)
        self.was_corrected = False
        self.epoch += 1
        for state in list(self._states.values()):
            state.work_replaced(before)

    def change_to(self, work: Work) -> None:
        """Whatever was about the problem before ends here."""
        changed = not work.problem.is_same_as(self.work.problem)
        self.work = work
        self.message = self.notice = ""
        if changed:
            for activity in (*self.attempts[-1:], *self._activities.values()):
                activity.stop()
            self._activities = {}
            for state in list(self._states.values()):
                state.problem_changed()

    def task(
        self,
        task: Callable[..., None],
        *arguments: Any,
        seconds: float = 60,
        with_rules: bool = False,
    ) -> Task:
        """A worker task on the current graph, started on first use."""
        problem = self.work.problem
        adjacency = problem.ruled.adjacency if with_rules else problem.adjacency
        return self._activity(
            (task, *arguments),
            lambda: self.start(task, adjacency, *arguments, seconds=seconds),
        )

    def aside(self, task: Callable[..., None], seconds: float, wait: float) -> Job:
        """A task on the problem that gives way to every other, and starts again if it had to."""
        problem, (asked, job) = self.work.problem, self._aside or (None, None)
        if job is None or asked is not problem or job.ending == "stopped":
            if job:
                job.stop()
            job = Job(task, problem.ruled.adjacency, seconds_allowed=seconds, owner=self.owner)
            self._aside = problem, job.start(in_background=True)
            job.wait(wait)
        return job

    def start(
        self, task: Callable[..., None], *arguments: Any, seconds: float, wait: float = 0.1
    ) -> Task:
        return Task(Job(task, *arguments, seconds_allowed=seconds, owner=self.owner).start(), wait)

    def proof(self, with_rules: bool) -> Attempt:
        """The last solve if it proved this optimum, or else one made to find it."""
        problem = self.work.problem
        as_it_is = with_rules or problem.is_plain
        if as_it_is and self.attempt and self.optimum is not None:
            return self.attempt
        return self._activity(
            ("proof", as_it_is),
            lambda: Attempt(
                problem if as_it_is else Problem(problem.graph), Options(FASTEST), self.owner
            ).start(),
        )

    def memo(self, name: str, inputs: tuple[Any, ...], compute: Callable[[], T]) -> T:
        """The last value computed under this name, while its inputs stay equal."""
        if name not in self._memos or self._memos[name][0] != inputs:
            self._memos[name] = inputs, compute()
        return self._memos[name][1]

    def _activity(self, key: Hashable, start: Callable[[], A]) -> A:
        if key not in self._activities:
            self._activities[key] = start()
        return self._activities[key]

    def _everything(self) -> list[Activity]:
        return [*self.attempts[-1:], *self._activities.values(), *self._states.values()]
