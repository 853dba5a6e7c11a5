"""What a task in a worker process tells its parent."""

from dataclasses import dataclass
from typing import Any, Protocol


class Cancelled(Exception):
    """Raised inside a task once its parent no longer wants the answer."""


class Channel(Protocol):
    """A task's line to its parent."""

    @property
    def cancelled(self) -> bool: ...

    def send(self, message: object) -> None:
        """Pass a message on, or raise `Cancelled`."""


@dataclass(frozen=True)
class Progress:
    """What the task is doing now, and the share of it that is done, if that is known."""

    activity: str
    share: float | None = None


@dataclass(frozen=True)
class SettingUp:
    """Work that is done once on a machine begins or ends. It is not on the task's clock."""

    begins: bool


@dataclass(frozen=True)
class Answer:
    """The best answer so far of a task that is not a solve."""

    value: Any


@dataclass(frozen=True)
class Ended:
    """The last message of every task."""

    error: Exception | None = None
