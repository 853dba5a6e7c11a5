"""What every formulation takes."""

import re
from collections.abc import Sequence
from dataclasses import dataclass

from fraccolor.combinatorics.bitsets import Adjacency
from fraccolor.combinatorics.loads import Loads

MAX_COEFFICIENT = 10_000  # in a capacity row


@dataclass(frozen=True)
class Instance:
    """A graph to model."""

    adjacency: Adjacency
    colors: int  # a number of colors known to suffice
    largest_set: Sequence[int] | None = None  # |I_v|, given only when the cuts are on
    labels: Sequence[str] | None = None
    loads: Loads | None = None  # with these, a pair that is too heavy is an edge already
    is_for_a_file: bool = False  # then nothing checks its solutions, so its rows must be exact

    @property
    def row_loads(self) -> Loads | None:
        """The loads that the capacity rows are made of. capacity.py says why they may be coarse."""
        if self.loads is None or self.is_for_a_file:
            return self.loads
        return self.loads.coarsened(MAX_COEFFICIENT)

    def names(self) -> list[str]:
        """A distinct name for each vertex, in the letters that LP and MPS files allow."""
        labels = self.labels or [""] * len(self.adjacency)
        plain = [re.sub(r"[^A-Za-z0-9]", "", label)[:20] for label in labels]
        if all(plain) and len(set(plain)) == len(plain):
            return plain
        return [f"{name}.{v + 1}" if name else f"{v + 1}" for v, name in enumerate(plain)]
