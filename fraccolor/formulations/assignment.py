"""The textbook model: x_vc is 1 when v has color c, and y_c is 1 when color c is used.

Nothing breaks its symmetry, so a coloring with k of the C colors appears C!/(C-k)! times.
"""

import mip

from fraccolor.combinatorics.bitsets import Adjacency, edges
from fraccolor.combinatorics.loads import Cover, Loads
from fraccolor.formulations.capacity import add_capacity_row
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
        if instance.row_loads:
            add_capacity_rows(model, x, y, instance.row_loads)
        self.program = Program(model, self.read_coloring, add_cover=self.add_cover)

    def read_coloring(self) -> list[int]:
        return [colors_of(row)[0] for row in self.x]

    def add_cover(self, cover: Cover) -> None:
        """sum_{v in S} x_vc <= m y_c: no color holds more than m vertices of the cover S."""
        for c, used in enumerate(self.y):
            self.model += mip.xsum(self.x[v][c] for v in cover.vertices) <= cover.most * used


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
    for c, used in enumerate(y):
        terms = [(weight, row[c]) for weight, row in zip(loads.weights, x, strict=True)]
        add_capacity_row(model, str(c + 1), terms, loads.capacity, used)
