"""The best coloring and bound that a search knows, shared by all of its threads."""

import threading
from collections.abc import Callable
from typing import Any

from fraccolor.combinatorics.bitsets import Adjacency
from fraccolor.combinatorics.colorings import Coloring, color_count, is_proper, renumbered
from fraccolor.combinatorics.loads import Loads
from fraccolor.errors import SolverError
from fraccolor.solving.bounds import check_bound, round_up
from fraccolor.solving.findings import Found, Measured, Proved
from fraccolor.solving.workers.messages import Cancelled, Channel, Progress
from fraccolor.wording import listed

A_CLIQUE = "a clique"


class Scoreboard:
    """Keeps what improves, and passes it on to the parent process or to a larger graph's board."""

    def __init__(
        self,
        adjacency: Adjacency,
        coloring: Coloring,
        channel: Channel,
        report: Callable[[Found | Proved], None] | None = None,
        within: "Scoreboard | None" = None,
        floor: Callable[[], int] = lambda: 0,
        loads: Loads | None = None,
    ) -> None:
        self.adjacency, self.loads = adjacency, loads
        self.coloring = renumbered(coloring)
        self.colors = color_count(coloring)
        self.bound = float(min(len(adjacency), 1))
        self.reasons: tuple[str, ...] = (A_CLIQUE,)  # what proved the bound, as rounded up
        self.channel = channel
        # Under a capacity or a balance, no vertex stands for another.
        self.has_weights: bool = within is not None and within.has_weights
        self._report = report or channel.send
        self._within = within
        self._floor = floor
        self.lock: threading.RLock = within.lock if within else threading.RLock()

    @property
    def goal(self) -> int:
        """Fewer colors than this are impossible here, or of no use to the larger graph."""
        return max(round_up(self.bound), self._floor())

    @property
    def settled(self) -> bool:
        """Nothing is left to do. Searches ask often, so this is also where they are cancelled."""
        if self.channel.cancelled:
            raise Cancelled
        return self.colors <= self.goal or (self._within is not None and self._within.settled)

    def cutoff(self) -> int:
        """Only a coloring with fewer colors is of use."""
        return self.colors

    def found(self, coloring: Coloring, source: str) -> None:
        with self.lock:
            if color_count(coloring) >= self.colors:
                return
            if not is_proper(self.adjacency, coloring) or (
                self.loads and not self.loads.fits(coloring)
            ):
                raise SolverError(f"A coloring from {source} failed its check, and was not used.")
            check_bound(self.bound, listed(self.reasons), color_count(coloring))
            self.coloring, self.colors = renumbered(coloring), color_count(coloring)
            self._report(Found(self.coloring, source))

    def proved(self, bound: float, *reasons: str, always_shown: bool = False) -> None:
        with self.lock:
            check_bound(bound, listed(reasons), self.colors)
            if round_up(bound) > round_up(self.bound):
                self.reasons = reasons
            if bound > self.bound or always_shown:
                self.bound = max(self.bound, bound)
                self._report(Proved(bound, listed(reasons), always_shown, reasons))

    def relaxed(self, value: float, model: str) -> None:
        """A model's LP bound enters the history even where it is no gain."""
        self.measured(lp_bound=value)
        self.proved(value, f"the LP relaxation of the {model} model", always_shown=True)

    def doing(self, activity: str) -> None:
        self.channel.send(Progress(activity))

    def measured(self, **values: Any) -> None:
        self.channel.send(Measured(values))
