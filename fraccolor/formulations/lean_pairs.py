"""The pair model in the form that branch and cut re-solves fastest.

It has the same x and, at whole x, the same objective. The triangle rows are added only as they are
broken, and the chords are the step columns that cuts/columns.py describes.
"""

import mip

from fraccolor.formulations.cuts.columns import Columns
from fraccolor.formulations.instance import Instance
from fraccolor.formulations.pairs import PairVariables
from fraccolor.formulations.program import Program


def build(instance: Instance, columns: Columns) -> Program:
    """sum_i s_vi <= sum_u x_uv: a vertex takes a step only for a classmate that it has."""
    pairs = PairVariables(instance)
    for v, own in enumerate(columns.steps):
        if steps := [pairs.model.add_var(ub=1, obj=columns.costs[j]) for j in own]:
            pairs.model.add_constr(mip.xsum(steps) <= pairs.classmates(v))
    n = len(pairs.x)
    pairs.model.add_var(lb=n, ub=n, obj=1)  # every f_v starts at 1
    return Program(pairs.model, pairs.read_coloring)
