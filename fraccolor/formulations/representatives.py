"""The asymmetric representatives model (Campêlo, Campos and Corrêa).

The vertices are put in order, and the first vertex of a class represents it. x_uv is 1 when u
represents v, and x_uu is 1 when u represents a class.
"""

import mip

from fraccolor.combinatorics.bitsets import Adjacency, everyone, members
from fraccolor.formulations.instance import Instance
from fraccolor.formulations.program import Program, is_one, new_model
from fraccolor.formulations.sizes import representative_order

Choices = list[dict[int, mip.Var]]  # x[v][u] is x_uv


def build(instance: Instance) -> Program:
    """Minimize sum_u x_uu."""
    adjacency, names = instance.adjacency, instance.names()
    model = new_model("representatives")
    x: Choices = [{} for _ in adjacency]
    later = everyone(adjacency)
    for u in representative_order(adjacency):
        for v in members(later & ~adjacency[u]):
            x[v][u] = model.add_var(
                f"x_{names[u]}_{names[v]}", obj=int(u == v), var_type=mip.BINARY
            )
        later ^= 1 << u
        add_class_rows(model, x, adjacency, u, later & ~adjacency[u], names)
    add_one_representative_rows(model, x, names)
    return Program(model, lambda: [next(u for u in row if is_one(row[u])) for row in x])


def add_one_representative_rows(model: mip.Model, x: Choices, names: list[str]) -> None:
    """sum_u x_uv = 1: each vertex has one representative."""
    for row, name in zip(x, names, strict=True):
        model.add_constr(mip.xsum(row.values()) == 1, f"one_{name}")


def add_class_rows(
    model: mip.Model, x: Choices, adjacency: Adjacency, u: int, followers: int, names: list[str]
) -> None:
    """x_uv + x_uw <= x_uu for each edge vw: u's class exists, and holds at most one end.

    A follower on no such edge gets x_uv <= x_uu.
    """
    for v in members(followers):
        rivals, name = adjacency[v] & followers, f"class_{names[u]}_{names[v]}"
        if not rivals:
            model.add_constr(x[v][u] <= x[u][u], name)
        for w in members(rivals >> v << v):
            model.add_constr(x[v][u] + x[w][u] <= x[u][u], f"{name}_{names[w]}")
