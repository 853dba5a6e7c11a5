"""What every formulation takes, what it gives back, and how large it may be."""

import re
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field

import mip

from fraccolor.combinatorics.bitsets import Adjacency


@dataclass(frozen=True)
class Instance:
    """A graph to model."""

    adjacency: Adjacency
    colors: int  # a number of colors known to suffice
    largest_set: Sequence[int] | None = None  # |I_v|, given only when the cuts are on
    labels: Sequence[str] | None = None

    def names(self) -> list[str]:
        """A distinct name for each vertex, in the letters that LP and MPS files allow."""
        labels = self.labels or [""] * len(self.adjacency)
        plain = [re.sub(r"[^A-Za-z0-9]", "", label)[:20] for label in labels]
        if all(plain) and len(set(plain)) == len(plain):
            return plain
        return [f"{name}.{v + 1}" if name else f"{v + 1}" for v, name in enumerate(plain)]


@dataclass(frozen=True)
class Program:
    """A built model, with the way to read a coloring from its solution."""

    model: mip.Model
    read_coloring: Callable[[], list[int]]
    settings: Mapping[str, str] = field(default_factory=dict)  # CBC parameters that suit it


def new_model(name: str) -> mip.Model:
    model = mip.Model(name, solver_name=mip.CBC)
    model.verbose = 0
    return model


def is_one(variable: mip.Var) -> bool:
    return bool(variable.x > 0.5)
