"""What a search in a worker tells its `Run`."""

from dataclasses import dataclass
from typing import Any, Literal


@dataclass(frozen=True)
class Found:
    coloring: list[int]
    source: str


@dataclass(frozen=True)
class Proved:
    bound: float
    source: str
    always_shown: bool = False  # even when it lifts nothing, as a weak LP bound may not
    reasons: tuple[str, ...] = ()  # the source, taken apart


@dataclass(frozen=True)
class Evened:
    coloring: list[int]
    least: int  # that the largest class of any coloring with so many colors weighs


@dataclass(frozen=True)
class Binds:
    """What rules out one color fewer: one of the two alone, or only both together."""

    reason: Literal["clashes", "weight", "both"]


@dataclass(frozen=True)
class Measured:
    """Values for fields of `Statistics`."""

    values: dict[str, Any]


@dataclass(frozen=True)
class GaveUp:
    """A search that proves nothing expects no better coloring."""


@dataclass(frozen=True)
class Notice:
    text: str
