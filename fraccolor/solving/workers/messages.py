"""What a task in a worker process tells its parent."""

import math
from dataclasses import dataclass
from typing import Any, Protocol

# An LP value this close above an integer is rounding noise, and proves only that integer.
TOLERANCE = 1e-4


def round_up(bound: float) -> int:
    """The number of colors that a fractional bound proves necessary."""
    return math.ceil(bound - TOLERANCE)


class Cancelled(Exception):
    """Raised inside a task once its parent no longer wants the answer."""


class Channel(Protocol):
    """A task's line to its parent."""

    @property
    def cancelled(self) -> bool: ...

    def send(self, message: object) -> None:
        """Pass a message on, or raise `Cancelled`."""


@dataclass(frozen=True)
class Found:
    coloring: list[int]
    source: str


@dataclass(frozen=True)
class Proved:
    bound: float
    source: str
    always_shown: bool = False  # even when it lifts nothing, as a weak LP bound may not


@dataclass(frozen=True)
class Progress:
    """What the task is doing now, and the share of it that is done, if that is known."""

    activity: str
    share: float | None = None


@dataclass(frozen=True)
class Measured:
    """Values for fields of `Statistics`."""

    values: dict[str, Any]


@dataclass(frozen=True)
class Notice:
    text: str


@dataclass(frozen=True)
class Answer:
    """The best answer so far of a task that is not a solve."""

    value: Any


@dataclass(frozen=True)
class Ended:
    """The last message of every task."""

    error: Exception | None = None
