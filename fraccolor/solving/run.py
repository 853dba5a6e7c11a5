"""A solve as its parent sees it: the one stream of checked events that every view reads."""

import dataclasses
from collections.abc import Hashable, Iterator
from fractions import Fraction
from typing import Any, cast

from fraccolor.combinatorics.colorings import Coloring, color_count, dsatur, repaired
from fraccolor.combinatorics.loads import packed
from fraccolor.errors import ContradictionError, InputError, SolverError
from fraccolor.formulations.sizes import check_clique_search
from fraccolor.graphs.weights import in_words
from fraccolor.solving.bounds import TOLERANCE, check_bound, round_up
from fraccolor.solving.causes import Causes
from fraccolor.solving.certifying.checking import Checked, Claim
from fraccolor.solving.certifying.tasks import certify
from fraccolor.solving.entry import search
from fraccolor.solving.findings import Binds, Cause, Evened, Found, GaveUp, Measured, Notice, Proved
from fraccolor.solving.methods import check_takes_a_capacity
from fraccolor.solving.options import Options
from fraccolor.solving.pair_search.tree import CbcBranches, Tree, TreeChanges
from fraccolor.solving.problem import Problem
from fraccolor.solving.result import Evening, Event, Result, Statistics, Status
from fraccolor.solving.summaries import asked_in, balance_in_numbers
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
        self._loads = loads = problem.checked().capacity_loads
        if loads:
            check_takes_a_capacity(method)
        self._to_even_out = problem.loads if problem.limits.balance else None
        self._asked = asked_in(problem)
        self._least_largest: int | None = None
        self._binds: tuple[Cause, ...] = ()
        self._events: list[Event] = []
        self._statistics = Statistics(extra_cuts=dict.fromkeys(options.families, 0))
        self._tree = Tree() if method.keeps_tree and not loads else None
        self._proved_by = "the trivial bound"
        self.certification: Job | None = None

        adjacency = self._graph.adjacency
        self._coloring: Coloring = self._graph.in_order(range(len(adjacency)))
        self._bound = float(min(len(adjacency), 1))
        self._record("incumbent", "the trivial coloring")
        if start:
            old = self._graph.numbered(start)
            mended = packed(adjacency, loads, old) if loads else repaired(adjacency, old)
            self._take(Found(mended, "the last coloring"))
        if options.warm_start or method.always_warm:
            self._take(
                Found(packed(adjacency, loads), "first fit")
                if loads
                else Found(dsatur(adjacency), "DSATUR")
            )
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
            names = self.problem.limits.color_names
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
                color_names=(*names, *[None] * (last.incumbent - len(names))),
                balance=self._balance(),
                asked=self._asked,
                binds=self._binds if optimal else (),
                evening=self._evening(),
                **certification,
            )

    def _largest_class(self) -> tuple[Fraction, Fraction]:
        """Give the load of the largest class, and what it cannot go below with so many colors."""
        loads, unit = self._to_even_out, self.problem.unit
        assert loads
        shares = -(-sum(loads.weights) // max(self._events[-1].incumbent, 1))
        least = self._least_largest or max([shares, *loads.weights])
        return loads.largest(self._coloring) * unit, least * unit

    def _balance(self) -> dict[str, float] | None:
        return balance_in_numbers(*self._largest_class()) if self._to_even_out else None

    def _evening(self) -> Evening | None:
        if not self._to_even_out:
            return None
        largest, least = self._largest_class()
        return Evening(self.problem.amount(largest), in_words(least), least == largest, self.ending)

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
        self._least_largest = None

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
        solve = self._graph.adjacency, self._coloring, self.options, self._loads
        return *solve, self._to_even_out, Causes.of(self.problem)

    def _take(self, message: object) -> None:
        if isinstance(message, Found):
            self._take_coloring(message)
        elif isinstance(message, Proved):
            self._take_bound(message)
        elif isinstance(message, Evened):
            self._take_evened(message)
        elif isinstance(message, Binds):
            self._binds = message.causes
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
        self._check(found)
        check_bound(self._bound, self._proved_by, colors)
        if colors < self._events[-1].incumbent:
            self._coloring = self._graph.in_order(found.coloring)
            self._record("incumbent", found.source)

    def _check(self, found: Found) -> None:
        is_proper = self._graph.accepts(found.coloring)
        if not is_proper or (self._loads and not self._loads.fits(found.coloring)):
            raise SolverError(f"A coloring from {found.source} failed its check, and was not used.")

    def _take_evened(self, evened: Evened) -> None:
        self._take_coloring(found := Found(evened.coloring, "evening out"))
        assert self._to_even_out
        largest = self._to_even_out.largest
        if color_count(found.coloring) > self._events[-1].incumbent:
            raise SolverError("Evening out added a color, and its coloring was not used.")
        if largest(found.coloring) < largest(self._coloring):
            self._coloring = self._graph.in_order(found.coloring)
            self._record("incumbent", found.source)
        least, self._least_largest = max(evened.least, self._least_largest or 0), None
        if least > largest(self._coloring):
            raise ContradictionError(
                "The solver contradicted itself about the largest class. "
                "Every bound of this run was dropped."
            )
        self._least_largest = least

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
        goes_on = colors > 1 and (
            self._loads or self._to_even_out
        )  # to what binds, or to a balance
        if colors == round_up(self._bound) and not goes_on:
            self._end("done")
