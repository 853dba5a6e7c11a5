"""The Solve page's own state: its solves, the replay, and the open question."""

from dataclasses import replace

from fraccolor.solving.methods import FASTEST
from fraccolor.solving.options import Options
from fraccolor.solving.problem import Problem
from fraccolor.ui.solve.replay import Replay
from fraccolor.ui.state.attempt import Attempt
from fraccolor.ui.state.session import PageState, Session
from fraccolor.ui.state.work import Work

_HAND_OVER_SECONDS = 1.0
_A_DRAWING_SECONDS = 0.25  # the next drawing of the page would be late


class SolveState(PageState):
    def __init__(self, session: Session) -> None:
        super().__init__(session)
        self.replay = Replay()
        self.by_step: bool | None = None  # the chart's axis, once the user has chosen one
        self.selected: str | None = None
        self.question: str | None = None
        self.proof_step = 0
        self.is_painting, self.shows_backdrop = False, True
        self.class_view: str | None = None  # "Cliques" or "Lists", once the user has chosen
        self.followed: Problem | None = None  # solved as if edited, outside the editor
        self.handed_over: Attempt | None = None  # the solve that "Fastest proof" took over from
        self._from_an_edit: Attempt | None = None

    @property
    def running(self) -> bool:
        return self.replay.playing

    def refresh(self) -> None:
        self.replay.advance()

    def stop(self) -> None:
        self.replay.move(0)

    def replay_of(self, attempt: Attempt | None) -> Replay:
        """A run has steps to go through only when it has ended."""
        if not (attempt and attempt.result) or attempt.running:
            self.replay = Replay()
        elif self.replay.serial != attempt.serial:
            self.replay = Replay(attempt.serial, len(attempt.result.history))
        return self.replay

    @property
    def painted(self) -> dict[str, int] | None:
        """The student's own coloring, while it is on show."""
        fixed = self.session.work.problem.fixed_colors
        return self.own_colors | fixed if self.is_painting else None

    @property
    def own_colors(self) -> dict[str, int]:
        """The student's own coloring as it is shown, whether or not it is on show."""
        names = self.session.work.problem.color_names
        return dict(names.shown(self.session.kept("painted") or {}))

    def keep_own_colors(self, colors: dict[str, int]) -> None:
        """Keep a coloring by hand, in numbers that new labels do not change."""
        self.session.keep("painted", self.session.work.problem.color_names.as_solved(colors))

    @property
    def editing(self) -> bool:
        return self.session.settings.drawing and self.session.work.editable and self.painted is None

    @property
    def solves_edits(self) -> bool:
        return self.editing and self.session.settings.solve_as_i_edit

    def solve(self, options: Options | None = None, resume: bool = False) -> Attempt:
        self.handed_over = None
        return self.session.solve(options or self.session.settings.options, resume)

    def solve_if_edited(self) -> None:
        """With the sidebar's settings. If they are slow or refused, "Fastest proof" takes over."""
        session = self.session
        is_followed = self.followed is session.work.problem
        if not ((self.solves_edits or is_followed) and session.work.problem.graph):
            return
        is_outdated = self.solves_edits and session.is_outdated
        if not session.attempt or is_outdated:
            self._from_an_edit = self.solve(resume=True)
        attempt = session.attempt
        if attempt and attempt is self._from_an_edit and attempt.options.facts.model:
            left = _HAND_OVER_SECONDS - (attempt.now.seconds if attempt.now else 0)
            if is_due := attempt.running and not attempt.optimum and left < _A_DRAWING_SECONDS:
                attempt.wait(max(left, 0))
            if (is_due and attempt.running) or attempt.refusal:
                self.solve(replace(attempt.options, method=FASTEST), resume=True)
                self.handed_over = attempt

    def close_the_proof(self) -> None:
        """Leave the walk through a proof, which belongs to one solve. Other questions stay."""
        if self.question == "proof":
            self.question = None

    def stop_painting(self) -> None:
        self.is_painting = False

    def work_replaced(self, before: Work) -> None:
        self.shows_backdrop = True
        self.class_view = None

    def problem_changed(self) -> None:
        self.selected = self.question = None
        self.is_painting = False
