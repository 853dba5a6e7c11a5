"""The supernodal model of Burke, Mareček, Parkes and Rudová.

Adjacent vertices with the same other neighbors, such as the lectures of one course, form a group.
x_qc is 1 when some member of the group q has color c. Which member it is does not matter, so that
symmetry is gone, and each edge row stands for a whole clique.
"""

import mip

from fraccolor.combinatorics.bitsets import induced
from fraccolor.combinatorics.reductions import twin_groups
from fraccolor.formulations.assignment import Choices, add_edge_rows, add_variables, colors_of
from fraccolor.formulations.instance import Instance
from fraccolor.formulations.program import Program, new_model


def build(instance: Instance) -> Program:
    """Minimize sum_c y_c. A group is named after its first member."""
    model, groups, named = (
        new_model("supernodal"),
        twin_groups(instance.adjacency),
        instance.names(),
    )
    firsts = [group[0] for group in groups]
    names = [named[v] for v in firsts]
    x, y = add_variables(model, names, instance.colors)
    add_group_rows(model, x, groups, names)
    add_edge_rows(model, x, y, induced(instance.adjacency, firsts), names)

    def read_coloring() -> list[int]:
        coloring = [0] * len(instance.adjacency)
        for group, row in zip(groups, x, strict=True):
            for v, color in zip(group, colors_of(row), strict=True):
                coloring[v] = color
        return coloring

    return Program(model, read_coloring)


def add_group_rows(model: mip.Model, x: Choices, groups: list[list[int]], names: list[str]) -> None:
    """sum_c x_qc = |q|: a group takes as many colors as it has members."""
    for row, group, name in zip(x, groups, names, strict=True):
        model.add_constr(mip.xsum(row) == len(group), f"group_{name}")
