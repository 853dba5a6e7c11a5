"""What a search in a worker tells its `Run`."""

from dataclasses import dataclass
from enum import Enum, auto
from typing import Any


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


class Cause(Enum):
    """Something that can force a color."""

    CLASHES = auto()
    RULES = auto()  # on pairs of vertices
    NAMED_COLORS = auto()
    CAPACITY = auto()
    TOTAL = auto()  # the capacity, by the total weight alone


@dataclass(frozen=True)
class Binds:
    """These causes together rule out one color fewer, and no fewer of them do."""

    causes: tuple[Cause, ...]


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
