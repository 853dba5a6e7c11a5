"""The assignment model with the symmetry-breaking rows of Méndez-Díaz and Zabala.

The vertices are put in order, and the classes are numbered by their first vertices. So each
coloring appears exactly once.
"""

import mip

from fraccolor.combinatorics.cliques import degeneracy_order
from fraccolor.formulations.assignment import Assignment, Choices
from fraccolor.formulations.instance import Instance
from fraccolor.formulations.program import Program


def build(instance: Instance) -> Program:
    """The densest part comes first, where the order fixes the most."""
    plain, order = Assignment(instance, "ordered"), degeneracy_order(instance.adjacency)
    add_used_color_rows(plain.model, plain.x, plain.y)
    add_first_vertex_rows(plain.model, [plain.x[v] for v in order], [plain.names[v] for v in order])
    return plain.program


def add_used_color_rows(model: mip.Model, x: Choices, y: list[mip.Var]) -> None:
    """y_c <= sum_v x_vc, and y_c <= y_(c-1): the colors in use are the first ones."""
    for c, used in enumerate(y):
        model.add_constr(used <= mip.xsum(row[c] for row in x), f"filled_{c + 1}")
        if c:
            model.add_constr(used <= y[c - 1], f"after_{c + 1}")


def add_first_vertex_rows(model: mip.Model, x: Choices, names: list[str]) -> None:
    """x_vc <= sum_{u < v} x_u(c-1): a color opens only after the one before it.

    It follows that x_vc = 0 for c > v.
    """
    for v, row in enumerate(x):
        for c in range(1, len(row)):
            if c > v:
                row[c].ub = 0
            else:
                earlier = mip.xsum(x[u][c - 1] for u in range(c - 1, v))
                model.add_constr(row[c] <= earlier, f"order_{names[v]}_{c + 1}")
