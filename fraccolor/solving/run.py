"""A solve as its parent sees it: the one stream of checked events that every view reads."""

import dataclasses
from collections.abc import Callable, Hashable, Iterable, Iterator
from typing import Any, cast

import networkx as nx

from fraccolor.combinatorics.colorings import Coloring, color_count, dsatur, renumbered, repaired
from fraccolor.combinatorics.rules import apply_rules
from fraccolor.errors import InputError, SolverError
from fraccolor.formulations.cuts.families import chosen_families
from fraccolor.formulations.sizes import check_clique_search
from fraccolor.graphs.simple import simplified
from fraccolor.solving.bounds import TOLERANCE, round_up
from fraccolor.solving.findings import Found, GaveUp, Measured, Notice, Proved
from fraccolor.solving.methods import METHODS
from fraccolor.solving.options import Options
from fraccolor.solving.pair_search.tree import Grown, Tree, Unseen
from fraccolor.solving.result import Event, Result, Statistics, Status
from fraccolor.solving.searches.entry import search
from fraccolor.solving.workers.job import Job, Snapshot
from fraccolor.solving.workers.pool import Pool

Rules = Iterable[Iterable[Any]]


class Run(Job):
    """Bad rules and oversized models are refused here, before any process is asked."""

    def __init__(
        self,
        graph: nx.Graph,
        options: Options,
        same: Rules = (),
        apart: Rules = (),
        start: dict[Any, int] | None = None,
        owner: Hashable = None,
        pool: Pool | None = None,
    ) -> None:
        super().__init__(search, seconds_allowed=options.seconds_allowed, owner=owner, pool=pool)
        self._start_clock()  # on a large graph, the steps below take a good part of a second
        graph, self._notices = simplified(graph)
        if self._pool.most_seconds and self.seconds_allowed < options.seconds_allowed:
            self._notices.append(f"This server ends each solve after {self.seconds_allowed:g} s.")
        self._notices += options.notices
        self.options = options
        self._graph = apply_rules(graph, same, apart)
        self._events: list[Event] = []
        self._statistics = Statistics(extra_cuts=dict.fromkeys(options.families, 0))
        self._tree = Tree() if options.method == "pairs" else None
        self._proved_by = "the trivial bound"

        adjacency = self._graph.adjacency
        self._coloring: Coloring = range(len(adjacency))
        self._bound = float(min(len(adjacency), 1))
        self._record("incumbent", "the trivial coloring")
        if start:
            self._take(Found(repaired(adjacency, self._graph.numbered(start)), "the last coloring"))
        if options.warm_start or options.method == "auto":
            self._take(Found(dsatur(adjacency), "DSATUR"))
        if "clique" in options.families:
            check_clique_search(adjacency)
        elif check_size := METHODS[options.method].check_size:
            check_size(adjacency, self._events[-1].incumbent)
        if remark := METHODS[options.method].remark:
            self._notices.append(remark(adjacency))
        self._pause_clock()

    @property
    def history(self) -> tuple[Event, ...]:
        return tuple(self._events)

    def result(self) -> Result:
        """The result, or for a solve that is still going, the result that Stop would give."""
        with self._lock:
            last = self._events[-1]
            optimal = last.lower_bound == last.incumbent
            unproved = {None: "stopped", "done": "failed"}.get(self.ending, self.ending)
            return Result(
                status="optimal" if optimal else cast(Status, unproved),
                colors=last.incumbent,
                lower_bound=last.lower_bound,
                coloring=dict(last.coloring),
                method=self.options.method,
                proved_by=self._proved_by if optimal else None,
                seconds=self.seconds,
                notices=(*self._notices, *([str(self.error)] if self.error else [])),
                history=self.history,
                statistics=self._statistics,
            )

    def snapshot(self) -> Snapshot:
        """Its answer is the `Result`."""
        with self._lock:
            return dataclasses.replace(super().snapshot(), answer=self.result())

    @property
    def vertex_names(self) -> list[str]:
        """Of the vertices in `tree`."""
        return self._graph.first_names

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
        elif isinstance(message, Grown) and self._tree:
            self._tree.apply(message)
        elif isinstance(message, Unseen):
            self._tree = None
        elif isinstance(message, Notice) and message.text not in self._notices:
            self._notices.append(message.text)
        else:
            super()._take(message)

    def _take_coloring(self, found: Found) -> None:
        colors = color_count(found.coloring)
        if not self._graph.accepts(found.coloring):
            raise SolverError(f"A coloring from {found.source} failed its check, and was not used.")
        if colors < round_up(self._bound):
            self._events = [dataclasses.replace(event, bound=1.0) for event in self._events]
            raise SolverError("The solver contradicted its own bound, so the bound was dropped.")
        if colors < self._events[-1].incumbent:
            self._coloring = renumbered(found.coloring)
            self._record("incumbent", found.source)

    def _take_bound(self, proved: Proved) -> None:
        bound = min(proved.bound, self._events[-1].incumbent)
        if abs(bound - round(bound)) <= TOLERANCE:
            bound = round(bound)
        if round_up(bound) > round_up(self._bound):
            self._proved_by = proved.source
        if bound > self._bound + TOLERANCE or proved.always_shown:
            self._bound = max(self._bound, float(bound))
            self._record("bound", proved.source)

    def _record(self, kind: Any, source: str) -> None:
        new = kind == "incumbent"
        coloring = self._graph.named(self._coloring) if new else self._events[-1].coloring
        colors = color_count(self._coloring)
        self._events.append(Event(self.seconds, colors, self._bound, source, kind, coloring))
        if colors == round_up(self._bound):
            self._end("done")


def solve(
    graph: nx.Graph,
    method: str = Options.method,
    cuts: bool = Options.cuts,
    warm_start: bool = Options.warm_start,
    time_limit: float | None = Options.time_limit,
    seed: int = Options.seed,
    same: Rules = (),
    apart: Rules = (),
    on_event: Callable[[Event], object] | None = None,
    *,
    extra_cuts: Iterable[str] = Options.extra_cuts,
) -> Result:
    """Color ``graph`` with as few colors as possible.

    ``same`` and ``apart`` list pairs of vertices that must, and must not, share a color.
    ``on_event`` is called in the caller's thread with each better coloring or bound.
    ``extra_cuts`` names the pair model's cuts beyond the paper; with none it is the paper's alone.
    Raises `FraccolorError` for bad options, conflicting rules, or a model too large to build.
    """
    options = Options(method, cuts, warm_start, time_limit, seed, chosen_families(extra_cuts))
    run = Run(graph, options, same, apart).start()
    try:
        for event in run.follow():
            if event and on_event:
                on_event(event)
    finally:
        run.stop()
    if run.refusal:
        raise run.refusal
    return run.result()
