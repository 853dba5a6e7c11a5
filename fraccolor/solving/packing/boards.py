"""Scoreboards for the questions on the side of a solve. They tell its parent nothing."""

import math
import time
from collections.abc import Callable

from fraccolor.combinatorics.bitsets import Adjacency
from fraccolor.combinatorics.colorings import Coloring
from fraccolor.combinatorics.loads import Loads
from fraccolor.solving.searches.scoreboard import Scoreboard
from fraccolor.solving.workers.messages import Cancelled, Channel


class Aside:
    """A channel that passes on no finding, and may end its task early."""

    def __init__(self, channel: Channel, seconds: float = math.inf) -> None:
        self._channel, self._deadline = channel, time.monotonic() + seconds

    @property
    def cancelled(self) -> bool:
        return self._channel.cancelled or time.monotonic() > self._deadline

    def send(self, message: object) -> None:
        if self.cancelled:
            raise Cancelled


class Decision(Scoreboard):
    """Do k colors suffice? It is settled by a coloring with so many, or by a bound above them."""

    def __init__(
        self, adjacency: Adjacency, start: Coloring, k: int, channel: Channel, loads: Loads | None
    ) -> None:
        self._k = k
        super().__init__(adjacency, start, Aside(channel), floor=lambda: k, loads=loads)

    @property
    def settled(self) -> bool:
        return super().settled or self.goal > self._k

    def answer(self, search: Callable[[Scoreboard], object]) -> list[int] | None:
        """By a search for the fewest colors."""
        if not self.settled:
            search(self)
        assert self.settled
        return self.coloring if self.colors <= self._k else None

    def cutoff(self) -> int:
        return min(self.colors, self._k + 1)
