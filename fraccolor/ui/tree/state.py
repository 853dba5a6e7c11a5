"""The Tree page's own state: the position that is being worked, and the run that is watched."""

import secrets
from collections.abc import Callable
from dataclasses import replace
from typing import Any

from fraccolor.errors import InputError
from fraccolor.exercises import making
from fraccolor.formulations.cuts import own
from fraccolor.formulations.cuts.own import Inequality
from fraccolor.solving.methods import PAIRS
from fraccolor.solving.options import Options
from fraccolor.solving.pair_search.position import (
    INDEPENDENT_SET,
    MOST_VERTICES,
    Move,
    Position,
    Record,
)
from fraccolor.solving.tasks.playing import let_the_solver_play, play, replay
from fraccolor.solving.workers.job import Job
from fraccolor.ui.state.session import PageState, Session
from fraccolor.ui.state.task import Task
from fraccolor.ui.state.work import Work
from fraccolor.ui.tree import moves_link

_KEPT_POSITIONS = 50
_SECONDS = 120
# A move that ends within this is drawn once, with its result.
_QUICK_SECONDS = 1.0


class TreeState(PageState):
    def __init__(self, session: Session) -> None:
        super().__init__(session)
        self.watching = self.has_read_the_address = False
        self.watched_node = (0, 0)  # an attempt's serial, and the node chosen in its tree
        self.coefficient = 1  # that a click gives to a pair
        self._task: Task | None = None
        self.problem_changed()

    def problem_changed(self) -> None:
        self.stop()
        self.position: Position | None = None
        self.node = 0
        self.offer: int | None = None  # the cut that is marked; None while the list is closed
        self.own: Inequality | None = None  # the student's cut, while it is being built
        self.first_end: int | None = None  # of the pair that is being clicked
        self.shows_move = False  # the panel tells of the last move, not of the chosen node
        self.trouble = ""
        self._earlier: list[Position] = []
        self.moves_text: str | None = None
        self._task = None

    @property
    def options(self) -> Options:
        is_fixed = self.session.work.is_an_exercise
        return Options() if is_fixed else replace(self.session.settings.options, method=PAIRS)

    @property
    def families(self) -> tuple[str, ...]:
        return (INDEPENDENT_SET,) * self.options.cuts + self.options.families

    @property
    def fits(self) -> bool:
        return 0 < len(self.session.work.problem.ruled.adjacency) <= MOST_VERTICES

    @property
    def running(self) -> bool:
        return self._task is not None

    def solve(self) -> None:
        self.session.solve(self.options)

    def open_link(self, text: str) -> None:
        try:
            warm_start = moves_link.from_text(text).warm_start
        except InputError as error:
            self.session.message = str(error)
            return
        self.session.set_options(warm_start=warm_start)
        self.session.keep(f"moves-{warm_start}", text)

    def begin_if_needed(self) -> None:
        """Warm start decides the first incumbent, so each side of it has a position of its own."""
        warm_start, position = self.options.warm_start, self.position
        kept = self.session.kept(f"moves-{warm_start}")
        is_stale = position.warm_start != warm_start if position else not self.trouble
        if not self.running and (is_stale or kept not in (None, self.moves_text)):
            self.moves_text = kept
            self._start(replay, moves_link.from_text(kept) if kept else Record(warm_start))

    def start_over(self) -> None:
        self._start(replay, Record(self.options.warm_start))

    def move(self, move: Move) -> None:
        self._start(play, self.position, move)

    def solvers_move(self) -> None:
        if self.position and self.position.next_node is not None:
            is_open = self.node in self.position.tree.open_nodes
            node = self.node if is_open else self.position.next_node
            self._start(let_the_solver_play, self.position, self.families, node)

    def finish(self) -> None:
        self._start(let_the_solver_play, self.position, self.families, None)

    @property
    def can_undo(self) -> bool:
        return bool(self.position and (self.position.moves or self._earlier))

    def undo(self) -> None:
        """Back to before the last click. A position from a link goes back a move at a time."""
        if self.running or not (self.position and self.can_undo):
            return
        if self._earlier:
            self._show(self._earlier.pop())
        else:
            position, self.position = self.position, None
            self._start(replay, position.record._replace(moves=position.moves[:-1], coloring=None))
        self.shows_move = False

    def choose(self, node: int) -> None:
        self.node, self.offer, self.shows_move = node, None, False
        self.own = self.first_end = None

    def pick_for_the_cut(self, *ends: int) -> None:
        """A pair, or one of its ends after the other. A second click takes the pair out."""
        if self.own is None:
            return
        if len(ends) == 1 and self.first_end in (None, *ends):
            self.first_end = ends[0] if self.first_end is None else None
            return
        u, v = sorted(ends if ends[1:] else (*ends, self.first_end or 0))
        terms, self.first_end, self.trouble = dict(self.own.terms), None, ""
        if terms.pop((u, v), None) != self.coefficient and self.coefficient:
            terms[u, v] = self.coefficient
        if self.session.work.problem.ruled.adjacency[u] >> v & 1:
            self.trouble = "Those two are adjacent, so they have no x."
        elif len(Inequality(terms, 0).vertices) > own.MOST_VERTICES:
            self.trouble = f"Your own cut can be on up to {own.MOST_VERTICES} vertices."
        else:
            self.own = Inequality(terms, self.own.right)

    def new_exercise(self, level: int) -> None:
        job = Job(
            making.make,
            level,
            secrets.randbits(32),
            1,
            seconds_allowed=_SECONDS,
            owner=self.session.owner,
        )
        job.start().finish()
        if job.answer:
            self.session.open(Work.of(making.as_graph(job.answer[0], level)))
            self.watching = False
        else:
            self.session.message = f"No exercise was made. {job.trouble}"

    def refresh(self) -> None:
        if self._task is None:
            return
        self._task.refresh()
        now = self._task.now
        if now.answer and now.answer is not self.position:
            self._show(now.answer)
        if not now.running:
            self.trouble = self._task.trouble if now.ending != "stopped" else ""
            self._task = None

    def stop(self) -> None:
        if self._task:
            self._task.stop()

    def _start(self, task: Callable[..., None], *arguments: Any) -> None:
        if self.running:
            return
        position = self.position
        if position and position.warm_start == self.options.warm_start:
            self._earlier = [*self._earlier, position][-_KEPT_POSITIONS:]
        else:
            self._earlier = []
        adjacency = self.session.work.problem.ruled.adjacency
        self._task = self.session.start(
            task, adjacency, *arguments, seconds=_SECONDS, wait=_QUICK_SECONDS
        )
        self.refresh()

    def _show(self, position: Position) -> None:
        """The chosen node stays while it is open. Otherwise the next open one is chosen."""
        last = position.moves[-1].node if position.moves else 0
        following = position.next_node
        self.choose(last if last in position.tree.open_nodes or following is None else following)
        self.position, self.shows_move, self.trouble = position, bool(position.moves), ""
        if self.moves_text or position.moves:
            self.moves_text = moves_link.to_text(position.record) if position.moves else None
            self.session.keep(f"moves-{position.warm_start}", self.moves_text)
