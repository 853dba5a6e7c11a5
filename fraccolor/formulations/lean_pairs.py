"""The pair model in the form that branch and cut re-solves fastest.

It has the same x and, at whole x, the same objective. The triangle rows are left to the star cuts,
and the chords become columns: s_vi is 1 when v has more than i classmates, which takes
1/(i+1) - 1/(i+2) off its f_v.
"""

from collections.abc import Mapping, Sequence

import mip

from fraccolor.formulations.instance import Instance
from fraccolor.formulations.pairs import PairVariables
from fraccolor.formulations.program import Program


def build(instance: Instance, largest_with: Mapping[tuple[int, int], int] | None) -> Program:
    """``largest_with`` bounds |I_uv| for u < v. Like |I_v|, it is given only with the cuts on."""
    pairs = PairVariables(instance)
    n = len(pairs.x)
    pairs.model.add_var(lb=n, ub=n, obj=1)  # every f_v starts at 1
    for v, x in enumerate(pairs.x):
        most = instance.largest_set[v] - 1 if instance.largest_set else len(x)
        steps = [pairs.model.add_var(ub=1, obj=1 / (i + 2) - 1 / (i + 1)) for i in range(most)]
        if steps:
            pairs.model.add_constr(mip.xsum(steps) <= pairs.classmates(v))
        if largest_with:
            sizes = [largest_with[min(u, v), max(u, v)] for u in x]
            add_pair_size_cuts(pairs.model, steps, list(x.values()), sizes)
    return Program(pairs.model, pairs.read_coloring)


def add_pair_size_cuts(
    model: mip.Model, steps: Sequence[mip.Var], x: Sequence[mip.Var], sizes: Sequence[int]
) -> None:
    """(i+1) s_vi + sum_{j > i} s_vj <= sum of the x_uv with |I_uv| >= i + 2.

    The left side is d if v has more than i classmates, and otherwise 0. And each classmate u in so
    large a class lies with v in an independent set of at least that size.
    """
    for i in range(1, len(steps)):
        roomy = [pair for pair, size in zip(x, sizes, strict=True) if size >= i + 2]
        if len(roomy) < len(x):
            model.add_constr((i + 1) * steps[i] + mip.xsum(steps[i + 1 :]) <= mip.xsum(roomy))
