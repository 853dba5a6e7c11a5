"""The textbook model: x_vc is 1 when v has color c, and y_c is 1 when color c is used.

Nothing breaks its symmetry, so a coloring with k of the C colors appears C!/(C-k)! times.
"""

import mip

from fraccolor.combinatorics.bitsets import Adjacency, edges
from fraccolor.combinatorics.loads import Loads
from fraccolor.formulations.instance import Instance
from fraccolor.formulations.program import Program, is_one, new_model

Choices = list[list[mip.Var]]


class Assignment:
    """Minimize sum_c y_c."""

    def __init__(self, instance: Instance, name: str) -> None:
        self.model, self.names = model, names = new_model(name), instance.names()
        self.x, self.y = x, y = add_variables(model, names, instance.colors)
        add_one_color_rows(model, x, names)
        add_edge_rows(model, x, y, instance.adjacency, names)
        if instance.loads:
            add_capacity_rows(model, x, y, instance.loads)
        self.program = Program(model, lambda: [colors_of(row)[0] for row in x])


def build(instance: Instance) -> Program:
    return Assignment(instance, "assignment").program


def add_variables(model: mip.Model, names: list[str], colors: int) -> tuple[Choices, list[mip.Var]]:
    palette = range(1, colors + 1)
    y = [model.add_var(f"y_{c}", obj=1, var_type=mip.BINARY) for c in palette]
    return [[model.add_var(f"x_{v}_{c}", var_type=mip.BINARY) for c in palette] for v in names], y


def colors_of(row: list[mip.Var]) -> list[int]:
    return [c for c, chosen in enumerate(row) if is_one(chosen)]


def add_one_color_rows(model: mip.Model, x: Choices, names: list[str]) -> None:
    """sum_c x_vc = 1: each vertex has one color."""
    for row, name in zip(x, names, strict=True):
        model.add_constr(mip.xsum(row) == 1, f"one_{name}")


def add_edge_rows(
    model: mip.Model, x: Choices, y: list[mip.Var], adjacency: Adjacency, names: list[str]
) -> None:
    """x_uc + x_vc <= y_c: an edge has at most one end in a color, and that color is used.

    A vertex without an edge gets x_vc <= y_c.
    """
    for c, used in enumerate(y):
        for u, v in edges(adjacency):
            model.add_constr(x[u][c] + x[v][c] <= used, f"edge_{names[u]}_{names[v]}_{c + 1}")
        for v, row in enumerate(adjacency):
            if not row:
                model.add_constr(x[v][c] <= used, f"used_{names[v]}_{c + 1}")


def add_capacity_rows(model: mip.Model, x: Choices, y: list[mip.Var], loads: Loads) -> None:
    """sum_v w_v x_vc <= C y_c."""
    *weights, capacity = loads.as_floats()
    for c, used in enumerate(y):
        load = mip.xsum(weight * row[c] for weight, row in zip(weights, x, strict=True))
        model.add_constr(load <= capacity * used, f"capacity_{c + 1}")
