"""The editor's state: its history, and what the last edits did to the optimum."""

from collections import deque
from dataclasses import dataclass, replace
from typing import Any

from fraccolor.errors import InputError
from fraccolor.ui.solve.edits import EDITS
from fraccolor.ui.state.session import PageState, Session
from fraccolor.ui.state.work import Work

_UNDO_STEPS = 200
_UNDO_EDGES = 400_000  # in all steps together


@dataclass(frozen=True)
class Change:
    """The edits since the last proved optimum."""

    words: str
    optimum_before: int


class Editor(PageState):
    def __init__(self, session: Session) -> None:
        super().__init__(session)
        self.undo_steps: deque[Work] = deque(maxlen=_UNDO_STEPS)
        self.redo_steps: list[Work] = []
        self.layouts = 0  # counts the times that all vertices moved
        self.change: Change | None = None

    def edit(self, kind: str, **arguments: Any) -> None:
        """Apply an edit, or say in the session's message why not."""
        if kind in ("undo", "redo"):
            self._travel(kind)
        elif why_not := self.attempt(kind, **arguments):
            self.session.message = why_not

    def attempt(self, kind: str, **arguments: Any) -> str:
        """Apply an edit and give "", or give the reason why it was refused."""
        try:
            work, words = EDITS[kind](self.session.work, **arguments)
        except InputError as error:
            return str(error)
        self._remember(self.session.work)
        self._become(work, words)
        self.layouts += kind in ("tidy", "clear")
        return ""

    def work_replaced(self, before: Work) -> None:
        self._remember(before)

    def problem_changed(self) -> None:
        self.change = None

    def _remember(self, work: Work) -> None:
        steps = self.undo_steps
        steps.append(work)
        self.redo_steps.clear()
        while len(steps) > 1 and sum(step.problem.edge_count for step in steps) > _UNDO_EDGES:
            steps.popleft()

    def _travel(self, kind: str) -> None:
        back, now = kind == "undo", self.session.work
        source = self.undo_steps if back else self.redo_steps
        if source:
            (self.redo_steps if back else self.undo_steps).append(now)
            work = source.pop()
            self.layouts += not work.positions.items() & now.positions.items()
            self._become(work, kind.capitalize())

    def _become(self, work: Work, words: str) -> None:
        session, earlier = self.session, self.change
        session.refresh()
        optimum, changed = session.optimum, not work.problem.is_same_as(session.work.problem)
        session.change_to(work)
        if changed and words and optimum is not None:
            self.change = Change(words, optimum)
        elif changed and words and earlier:
            self.change = replace(earlier, words="Your edits")
