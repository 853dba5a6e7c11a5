"""Ways to a proof that can pause, so that they can take turns and be stopped."""

import heapq
import time
from collections.abc import Generator, Iterable

Proof = list[str]  # a certificate's lines, for one goal
# It yields at each pause, and returns a proof, or None if this way leads to none.
Attempt = Generator[None, None, Proof | None]


class TooFewNeeded(Exception):
    """A checked coloring shows that the goal is false."""


def line(word: str, *numbers: int) -> str:
    return " ".join([word, *map(str, numbers)])


def from_one(vertices: Iterable[int]) -> list[int]:
    return [v + 1 for v in vertices]


def first_of(*attempts: Attempt, head_start: float = 0) -> Attempt:
    """All get equal time, and the first of them ``head_start`` seconds more."""
    waiting = [(0.0 if i else -head_start, i) for i in range(len(attempts))]
    while waiting:
        spent, i = heapq.heappop(waiting)
        started = time.monotonic()
        try:
            next(attempts[i])
            heapq.heappush(waiting, (spent + time.monotonic() - started, i))
        except StopIteration as ended:
            if ended.value:
                return ended.value
        yield
    return None


def after(first: str, attempt: Attempt) -> Attempt:
    """One step, and then the proof of the goal that it leaves."""
    rest = yield from attempt
    return rest and [first, *rest]
