"""A solve as its parent sees it: the one stream of checked events that every view reads."""

import dataclasses
from collections.abc import Hashable, Iterator
from typing import Any, cast

from fraccolor.combinatorics.colorings import Coloring, color_count, dsatur, renumbered, repaired
from fraccolor.errors import ContradictionError, InputError, SolverError
from fraccolor.formulations.sizes import check_clique_search
from fraccolor.solving.bounds import TOLERANCE, check_bound, round_up
from fraccolor.solving.certifying.checking import Checked, Claim
from fraccolor.solving.certifying.tasks import certify
from fraccolor.solving.entry import search
from fraccolor.solving.findings import Found, GaveUp, Measured, Notice, Proved
from fraccolor.solving.options import Options
from fraccolor.solving.pair_search.tree import CbcBranches, Tree, TreeChanges
from fraccolor.solving.problem import Problem
from fraccolor.solving.result import Event, Result, Statistics, Status
from fraccolor.solving.workers.job import Ending, Job, Snapshot
from fraccolor.solving.workers.pool import Pool

BACKGROUND_SECONDS = 2


class Run(Job):
    """Bad rules and oversized models are refused here, before any process is asked."""

    def __init__(
        self,
        problem: Problem,
        options: Options,
        start: dict[Any, int] | None = None,
        owner: Hashable = None,
        pool: Pool | None = None,
    ) -> None:
        super().__init__(search, seconds_allowed=options.seconds_allowed, owner=owner, pool=pool)
        self._start_clock()  # on a large graph, the steps below take a good part of a second
        self.problem, self.options, self._notices = problem, options, problem.notices
        if self._pool.most_seconds and self.seconds_allowed < options.seconds_allowed:
            self._notices.append(f"This server ends each solve after {self.seconds_allowed:g} s.")
        self._notices += options.notices
        self._graph, method = problem.ruled, options.facts
        self._events: list[Event] = []
        self._statistics = Statistics(extra_cuts=dict.fromkeys(options.families, 0))
        self._tree = Tree() if method.keeps_tree else None
        self._proved_by = "the trivial bound"
        self.certification: Job | None = None

        adjacency = self._graph.adjacency
        self._coloring: Coloring = range(len(adjacency))
        self._bound = float(min(len(adjacency), 1))
        self._record("incumbent", "the trivial coloring")
        if start:
            self._take(Found(repaired(adjacency, self._graph.numbered(start)), "the last coloring"))
        if options.warm_start or method.always_warm:
            self._take(Found(dsatur(adjacency), "DSATUR"))
        if "clique" in options.families:
            check_clique_search(adjacency)
        elif method.check_size:
            method.check_size(adjacency, self._events[-1].incumbent)
        if method.remark:
            self._notices.append(method.remark(adjacency))
        self._pause_clock()

    def result(self) -> Result:
        """The result, or for a solve that is still going, the result that Stop would give."""
        with self._lock:
            certification = self._certification_so_far()
            last = self._events[-1]
            optimal = last.lower_bound == last.incumbent and not self.error
            unproved = {None: "stopped", "done": "failed"}.get(self.ending, self.ending)
            troubles = str(self.error or ""), certification.get("why_not_certified")
            return Result(
                status="optimal" if optimal else cast(Status, unproved),
                colors=last.incumbent,
                lower_bound=last.lower_bound,
                coloring=dict(last.coloring),
                method=self.options.method,
                proved_by=self._proved_by if optimal else None,
                seconds=self.seconds,
                notices=(*self._notices, *filter(None, troubles)),
                history=tuple(self._events),
                statistics=self._statistics,
                certain=self.problem.graph.graph.get("certain") is not False,
                **certification,
            )

    def stop(self) -> None:
        super().stop()
        if self.certification:
            self.certification.stop()

    def certify(self, in_background: bool = False) -> Job:
        """Once the solve has ended. It has a time limit of its own, and `result` then tells."""
        seconds, bound = self.seconds_allowed, round_up(self._bound)
        seconds = min(seconds, BACKGROUND_SECONDS) if in_background else seconds
        arguments = Claim.of(self.problem), list(self._coloring), bound, self.tree(), seconds
        job = Job(
            certify, *arguments, seconds_allowed=seconds, owner=self._ticket.owner, pool=self._pool
        )
        self.certification = job.start(in_background)
        return job

    def _certification_so_far(self) -> dict[str, Any]:
        if self.certification is None or (now := self.certification.snapshot()).running:
            return {}
        if isinstance(now.error, ContradictionError):
            self.ending, self.error = "failed", now.error
            self._drop_the_bounds()
            return {}
        checked: Checked | None = now.answer
        if checked and checked.verdict.lower_bound == round_up(self._bound):
            return {"certified": True, "certificate": checked.certificate}
        if self.certification.in_background:
            return {}
        why = f"It is not certified. {self.certification.trouble}"
        if checked:
            proved = checked.verdict.lower_bound
            why = f"The certificate proves only {proved} colors. {self.certification.trouble}"
        return {"certificate": checked and checked.certificate, "why_not_certified": why}

    def _drop_the_bounds(self) -> None:
        self._events = [dataclasses.replace(event, bound=1.0) for event in self._events]
        self._bound, self._tree = 1.0, None

    def snapshot(self) -> Snapshot:
        """Its answer is the `Result`."""
        with self._lock:
            result = self.result()
            return dataclasses.replace(super().snapshot(), answer=result)

    def tree(self) -> Tree | None:
        """A copy of the search tree so far. None where the search was not the pair model's own."""
        with self._lock:
            return self._tree and self._tree.under(self._bound, self._events[-1].incumbent)

    def follow(self, pause: float = 0.02) -> Iterator[Event | None]:
        """Each event in turn until the solve ends, with None after each quiet pause."""
        seen = 0
        while True:
            ended = self.ending is not None
            fresh = self._events[seen:]
            seen += len(fresh)
            yield from fresh
            if ended:
                return
            if not self.wait(pause):
                yield None

    @property
    def refusal(self) -> InputError | None:
        """The worker refuses a large graph whose cover model has more sets than estimated."""
        return self.error if isinstance(self.error, InputError) else None

    def _next_arguments(self) -> tuple[Any, ...]:
        return self._graph.adjacency, self._coloring, self.options

    def _take(self, message: object) -> None:
        if isinstance(message, Found):
            self._take_coloring(message)
        elif isinstance(message, Proved):
            self._take_bound(message)
        elif isinstance(message, Measured):
            self._statistics = dataclasses.replace(self._statistics, **message.values)
        elif isinstance(message, GaveUp):
            self.stop()
        elif isinstance(message, TreeChanges) and self._tree:
            self._tree.apply(message)
        elif isinstance(message, CbcBranches):
            self._tree = None
        elif isinstance(message, Notice) and message.text not in self._notices:
            self._notices.append(message.text)
        else:
            super()._take(message)

    def _take_coloring(self, found: Found) -> None:
        colors = color_count(found.coloring)
        if not self._graph.accepts(found.coloring):
            raise SolverError(f"A coloring from {found.source} failed its check, and was not used.")
        check_bound(self._bound, self._proved_by, colors)
        if colors < self._events[-1].incumbent:
            self._coloring = renumbered(found.coloring)
            self._record("incumbent", found.source)

    def _take_bound(self, proved: Proved) -> None:
        bound = proved.bound
        check_bound(bound, proved.source, self._events[-1].incumbent)
        if abs(bound - round(bound)) <= TOLERANCE:
            bound = round(bound)
        if round_up(bound) > round_up(self._bound):
            self._proved_by = proved.source
        if bound > self._bound + TOLERANCE or proved.always_shown:
            self._bound = max(self._bound, float(bound))
            self._record("bound", proved.source)

    def _end(self, ending: Ending, error: Exception | None = None) -> None:
        with self._lock:
            if self.running and isinstance(error, ContradictionError):
                self._drop_the_bounds()
            super()._end(ending, error)

    def _record(self, kind: Any, source: str) -> None:
        new = kind == "incumbent"
        coloring = self._graph.named(self._coloring) if new else self._events[-1].coloring
        colors = color_count(self._coloring)
        self._events.append(Event(self.seconds, colors, self._bound, source, kind, coloring))
        if colors == round_up(self._bound):
            self._end("done")
