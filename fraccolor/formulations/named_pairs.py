"""The pair model with its variables by the vertices' names, for a student to work on."""

from collections.abc import Hashable, Sequence
from typing import Any

import mip

from fraccolor.combinatorics.bitsets import Adjacency
from fraccolor.combinatorics.colorings import is_proper, renumbered
from fraccolor.combinatorics.independent_sets import largest_set_sizes
from fraccolor.errors import InputError
from fraccolor.formulations import pairs
from fraccolor.formulations.instance import Instance

_WHOLE = 1e-4


class _Pairs(dict[Any, mip.Var]):
    """Each pair is listed once, and found in either order."""

    def __missing__(self, pair: Any) -> mip.Var:
        if pair not in self:
            raise KeyError(f"{pair!r} has no x: only two vertices that are not adjacent have one.")
        return self[pair[::-1]]

    def __contains__(self, pair: Any) -> bool:
        has = super().__contains__
        return has(pair) or (isinstance(pair, tuple) and has(pair[::-1]))

    def get(self, pair: Any, default: Any = None) -> Any:
        return self[pair] if pair in self else default  # noqa: SIM401


class NamedPairModel:
    def __init__(self, adjacency: Adjacency, names: Sequence[Hashable], cuts: bool) -> None:
        sizes = largest_set_sizes(adjacency) if cuts else None
        instance = Instance(adjacency, len(names), sizes, list(map(str, names)))
        self._adjacency, self._pairs = adjacency, pairs.PairModel(instance)
        self.model: mip.Model = pairs.build(instance, self._pairs).model
        self.x = _Pairs(
            {(names[u], names[v]): self._pairs.x[u][v] for u, v in pairs.open_pairs(adjacency)}
        )
        self.f = dict(zip(names, self._pairs.f, strict=True))

    def coloring(self) -> dict[Hashable, int]:
        """Of the last solution, with colors from 0."""
        values = [variable.x for variable in (*self.x.values(), *self.f.values())]
        if None in values:
            raise InputError("The model has no solution yet. Call model.optimize() first.")
        if any(_WHOLE < value < 1 - _WHOLE for value in values[: len(self.x)]):
            raise InputError(
                "Some x is a fraction, so this is no coloring. Solve without relax=True."
            )
        coloring = renumbered(self._pairs.read_coloring())
        if not is_proper(self._adjacency, coloring):
            raise InputError("This x is no coloring: it breaks a triangle row.")
        return dict(zip(self.f, coloring, strict=True))
