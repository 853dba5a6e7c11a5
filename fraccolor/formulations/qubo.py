"""The penalty model of Kochenberger, Glover, Alidaee and Rego, for a given number k of colors.

x_vc is 1 when v has color c. There are no rows. Each broken rule pays a penalty instead:

    2 sum_v (1 - sum_c x_vc)^2  +  2 sum_c sum_{uv in E} x_uc x_vc  =  x'Qx + 2n

That is 0 exactly at the proper colorings. Variable number v k + c stands for x_vc.
"""

from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from fraccolor.combinatorics.bitsets import Adjacency, edges
from fraccolor.formulations.instance import Instance

Entries = NDArray[np.int32]  # each row is i, j and Q_ij


@dataclass(frozen=True)
class Penalties:
    """Minimize x'Qx + constant. Q is symmetric, and ``entries`` has both of its halves, by row."""

    entries: Entries
    size: int
    constant: int


def build(adjacency: Adjacency, k: int) -> Penalties:
    number = np.arange(len(adjacency) * k, dtype=np.int32).reshape(-1, k)
    entries = np.vstack([one_color_terms(number), edge_terms(number, adjacency)])
    return Penalties(entries[entries[:, 0].argsort(kind="stable")], number.size, 2 * len(adjacency))


def one_color_terms(number: NDArray[np.int32]) -> Entries:
    """2 (1 - sum_c x_vc)^2 = 2 - 2 sum_c x_vc + 2 sum_{c != d} x_vc x_vd, since x^2 = x."""
    i, j = (each.ravel() for each in np.broadcast_arrays(number[:, :, None], number[:, None, :]))
    return np.column_stack([i, j, np.where(i == j, -2, 2)]).astype(np.int32)


def edge_terms(number: NDArray[np.int32], adjacency: Adjacency) -> Entries:
    """2 x_uc x_vc, half above the diagonal and half below."""
    ends = np.array(list(edges(adjacency)), dtype=np.intp).reshape(-1, 2)
    i, j = number[ends].reshape(-1, number.shape[1]), number[ends[:, ::-1]]
    return np.column_stack([i.ravel(), j.ravel(), np.ones(i.size, dtype=np.int32)])


def read_coloring(x: NDArray[np.bool_], k: int) -> list[int]:
    return x.reshape(-1, k).argmax(axis=1).tolist()


def matrix_file(instance: Instance) -> bytes:
    """Q in the Matrix Market format, which lists the lower half of a symmetric matrix."""
    k, model = instance.colors, build(instance.adjacency, instance.colors)
    lower = model.entries[model.entries[:, 0] >= model.entries[:, 1]]
    lines = [
        "%%MatrixMarket matrix coordinate integer symmetric",
        f"% For binary x, x'Qx + {model.constant} is 0 exactly at the colorings with {k} colors.",
        f"% Row {k} (v - 1) + c stands for vertex v in color c. The vertices are:",
        *(f"% {v} {name}" for v, name in enumerate(instance.names(), 1)),
        f"{model.size} {model.size} {len(lower)}",
        *(f"{i + 1} {j + 1} {value}" for i, j, value in lower.tolist()),
    ]
    return "\n".join([*lines, ""]).encode()
