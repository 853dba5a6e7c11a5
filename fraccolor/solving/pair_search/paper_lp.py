"""The LP relaxation of the pair model, without its triangle rows where that is provably exact.

The LP's value lies between two cheap ones. Below: each vertex alone takes as many classmates as
its own rows allow. Above: the best x with no entry past 1/2, which breaks no triangle row. On
most graphs the two meet, and that solves an LP that could take minutes.
"""

from collections.abc import Callable
from functools import cached_property

from fraccolor.combinatorics.bitsets import complement
from fraccolor.combinatorics.matchings import fractional_matching_size
from fraccolor.formulations import pairs
from fraccolor.formulations.chords import chord
from fraccolor.formulations.instance import Instance
from fraccolor.formulations.program import Program
from fraccolor.solving import cbc

_EQUAL = 1e-6


class PairLp:
    def __init__(self, instance: Instance, doing: Callable[[str], None]) -> None:
        self._instance, self._doing = instance, doing
        others = complement(instance.adjacency)
        # Each x_uv + x_vw <= 1 along a matching of v's non-neighbors takes 1 off the most for d.
        most = [
            row.bit_count() - fractional_matching_size(instance.adjacency, row) for row in others
        ]
        if instance.largest_set:
            most = [min(d, size - 1) for d, size in zip(most, instance.largest_set, strict=True)]
        self.from_below: float = sum(chord(int(d), d) for d in most)
        self._may_meet = all(2 * d <= row.bit_count() for d, row in zip(most, others, strict=True))

    @cached_property
    def whole_model(self) -> Program:
        self._doing("Building the model")
        return pairs.build(self._instance)

    @cached_property
    def from_above(self) -> cbc.Relaxation:
        return self._relax(pairs.build_within_half(self._instance))

    def shortcut(self) -> cbc.Relaxation | None:
        """An optimal solution of the whole LP, if the two values meet."""
        meet = self._may_meet and self.from_above.value <= self.from_below + _EQUAL
        return self.from_above if meet else None

    def in_full(self) -> cbc.Relaxation:
        return self._relax(self.whole_model)

    def _relax(self, program: Program) -> cbc.Relaxation:
        self._doing("Solving the LP relaxation")
        return cbc.relax(program)
