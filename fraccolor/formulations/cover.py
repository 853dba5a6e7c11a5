"""Set covering: y_S is 1 when the maximal independent set S is a color (Mehrotra and Trick).

The value of its LP relaxation is the fractional chromatic number.
"""

from collections.abc import Iterable, Sequence
from functools import reduce
from itertools import islice
from operator import or_

import mip

from fraccolor.combinatorics.bitsets import Adjacency, everyone, members
from fraccolor.combinatorics.colorings import from_classes
from fraccolor.combinatorics.independent_sets import maximal_sets
from fraccolor.formulations.instance import Instance
from fraccolor.formulations.program import Program, is_one, new_model
from fraccolor.formulations.sizes import check_all_sets, most_sets, too_many_sets

_SETTINGS = {"preprocess": "off", "cgraph": "off", "cutsOnOff": "off"}


def all_sets(adjacency: Adjacency) -> list[int]:
    """The maximal independent sets, counted under a budget before anything is built."""
    check_all_sets(adjacency, len(adjacency))
    budget = most_sets(adjacency)
    sets = list(islice(maximal_sets(adjacency), budget + 1))
    if len(sets) > budget:
        raise too_many_sets(adjacency)
    return sets


def build(instance: Instance) -> Program:
    return build_over(instance, all_sets(instance.adjacency))


def build_if_covered(instance: Instance, sets: Sequence[int]) -> Program | None:
    """None if some vertex is in none of the sets."""
    is_covered = reduce(or_, sets, 0) == everyone(instance.adjacency)
    return build_over(instance, sets) if is_covered else None


def build_over(instance: Instance, sets: Sequence[int], for_prices: bool = False) -> Program:
    """Minimize sum_S y_S, with sum_{S holds v} y_S >= 1: each vertex is in a chosen set."""
    model, n = new_model("cover"), len(instance.adjacency)
    # Upper bounds would take a share of the dual solution away from the rows.
    kind = mip.CONTINUOUS if for_prices else mip.BINARY
    y = [model.add_var(f"y_{i + 1}", obj=1, var_type=kind) for i in range(len(sets))]
    holding: list[list[mip.Var]] = [[] for _ in range(n)]
    for chosen, independent_set in zip(y, sets, strict=True):
        for v in members(independent_set):
            holding[v].append(chosen)
    for row, name in zip(holding, instance.names(), strict=True):
        model.add_constr(mip.LinExpr(row, [1] * len(row)) >= 1, f"cover_{name}")

    def read_coloring() -> list[int]:
        return from_classes(n, (s for s, chosen in zip(sets, y, strict=True) if is_one(chosen)))

    return Program(model, read_coloring, _SETTINGS)


class Master:
    """The cover LP over the sets found so far, which come and go."""

    def __init__(self, n: int) -> None:
        model = new_model("cover")
        model.lp_reopt_method, model.lp_reopt_presolve = mip.LP_Method.PRIMAL, False
        # A vertex alone is a set too, so the rows are never empty.
        self._rows = [model.add_constr(model.add_var(obj=1) >= 1) for _ in range(n)]
        self.y: dict[int, mip.Var] = {}
        self.program = Program(model, list)

    def add(self, sets: Iterable[int]) -> None:
        for chosen in sets:
            if chosen not in self.y:
                rows = [self._rows[v] for v in members(chosen)]
                column = mip.Column(rows, [1] * len(rows))
                self.y[chosen] = self.program.model.add_var(obj=1, column=column)

    def drop(self, sets: Iterable[int]) -> None:
        self.program.model.remove([self.y.pop(chosen) for chosen in sets])
