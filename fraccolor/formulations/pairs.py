"""The pair formulation of Matsui, Sukegawa and Miyauchi.

x_uv is 1 when u and v share a color; it exists only for non-adjacent pairs. A vertex with
d = sum_u x_uv classmates counts f_v = 1/(1+d), so each class counts 1, and sum_v f_v is the number
of colors.
"""

from collections.abc import Sequence
from functools import partial
from itertools import combinations

import mip

from fraccolor.combinatorics.bitsets import Adjacency, complement, edges
from fraccolor.combinatorics.loads import Cover, Loads
from fraccolor.formulations.capacity import add_capacity_row
from fraccolor.formulations.chords import chord
from fraccolor.formulations.instance import Instance
from fraccolor.formulations.program import Program, is_one, new_model

# CBC's preprocessing and its dense cuts cost more time here than they save.
_SETTINGS = {"preprocess": "off", "twoMirCuts": "off", "gomoryCuts": "off", "lpMethod": "dual"}


def open_pairs(adjacency: Adjacency) -> list[tuple[int, int]]:
    """The pairs that have a variable, in the order of the model's first columns."""
    return list(edges(complement(adjacency)))


class PairVariables:
    """A model with its x, and nothing else yet."""

    def __init__(self, instance: Instance) -> None:
        self.model = new_model("pair")
        self.names = names = instance.names()
        self.x: list[dict[int, mip.Var]] = [{} for _ in names]
        for u, v in open_pairs(instance.adjacency):
            name = f"x_{names[u]}_{names[v]}"
            self.x[u][v] = self.x[v][u] = self.model.add_var(name, var_type=mip.BINARY)

    def classmates(self, v: int) -> mip.LinExpr:
        """d = sum_u x_uv."""
        return mip.xsum(self.x[v].values())

    def read_coloring(self) -> list[int]:
        """Each class is named after its first vertex."""
        return [min([v, *(u for u in x if is_one(x[u]))]) for v, x in enumerate(self.x)]


class PairModel(PairVariables):
    """The objective: minimize sum_v f_v."""

    def __init__(self, instance: Instance) -> None:
        super().__init__(instance)
        self.f = [self.model.add_var(f"f_{name}", obj=1) for name in self.names]


def build(instance: Instance, pairs: PairModel | None = None) -> Program:
    pairs = pairs or PairModel(instance)
    add_triangle_rows(pairs, instance.loads)
    if instance.loads and instance.row_loads:
        add_capacity_rows(pairs, instance.row_loads)
        add_total_row(pairs, instance.loads)
    return _with_chords(pairs, instance)


def build_within_half(instance: Instance) -> Program:
    """The part of the LP where every x_uv <= 1/2. There the triangle rows hold by themselves."""
    pairs = PairModel(instance)
    for u, v in open_pairs(instance.adjacency):
        pairs.x[u][v].ub = 0.5
    return _with_chords(pairs, instance)


def _with_chords(pairs: PairModel, instance: Instance) -> Program:
    if instance.largest_set is None:
        add_chords(pairs, [len(x) for x in pairs.x])
    else:
        sizes = list(instance.largest_set)
        if loads := instance.loads:
            others = complement(instance.adjacency)
            sizes = [min(size, loads.most_with(v, others[v])) for v, size in enumerate(sizes)]
        add_independent_set_cuts(pairs, sizes)
        add_chords(pairs, [size - 1 for size in sizes])
    return Program(pairs.model, pairs.read_coloring, _SETTINGS, partial(add_cover, pairs))


def add_triangle_rows(pairs: PairModel, loads: Loads | None = None) -> None:
    """x_uv + x_vw - x_uw <= 1: two classmates of v are classmates of each other.

    When u and w are adjacent, x_uw is 0 and the row is x_uv + x_vw <= 1. So it is too where the
    three are too heavy for one class.
    """
    x, names = pairs.x, pairs.names
    for v, center in enumerate(x):
        for u, w in combinations(center, 2):
            # Operators would build three expressions a row, and these rows are most of the model.
            terms = {center[u]: 1, center[w]: 1}
            if w in x[u] and not (loads and loads.of(1 << u | 1 << v | 1 << w) > loads.capacity):
                terms[x[u][w]] = -1
            row = mip.LinExpr(expr=terms, const=-1, sense=mip.LESS_OR_EQUAL)
            pairs.model.add_constr(row, f"tri_{names[u]}_{names[v]}_{names[w]}")


def add_chords(pairs: PairModel, most_classmates: Sequence[int]) -> None:
    """f_v >= u_i(d), where u_i is the chord of 1/(1+d) from d = i to d = i + 1.

    Chords beyond the largest value that d can take change nothing, so they are left out.
    """
    for v, most in enumerate(most_classmates):
        d = pairs.classmates(v)
        for i in range(max(most, 1)):
            pairs.model.add_constr(pairs.f[v] >= chord(i, d), f"chord_{pairs.names[v]}_{i}")


def add_independent_set_cuts(pairs: PairModel, largest_set: Sequence[int]) -> None:
    """sum_u x_uv <= |I_v| - 1: no color class outgrows the largest independent set through v."""
    for v, size in enumerate(largest_set):
        if pairs.x[v]:
            pairs.model.add_constr(pairs.classmates(v) <= size - 1, f"cut_{pairs.names[v]}")


def add_capacity_rows(pairs: PairModel, loads: Loads) -> None:
    """sum_u w_u x_uv <= C - w_v: v's classmates fit beside it."""
    weights = loads.weights
    for v, x in enumerate(pairs.x):
        if any(weights[u] for u in x):
            terms = [(weights[u], x[u]) for u in x]
            add_capacity_row(pairs.model, pairs.names[v], terms, loads.capacity - weights[v])


def add_total_row(pairs: PairModel, loads: Loads) -> None:
    """sum_v f_v >= the total weight over C, rounded up: the colors hold all the weight."""
    pairs.model.add_constr(mip.xsum(pairs.f) >= loads.least_colors, "total")


def add_cover(pairs: PairModel, cover: Cover) -> None:
    """sum_{u in S} x_uv <= m - 1 for v in S: no class holds more than m vertices of the cover S."""
    for v in cover.vertices:
        classmates = [pairs.x[v][u] for u in cover.vertices if u in pairs.x[v]]
        if len(classmates) >= cover.most:
            pairs.model += mip.xsum(classmates) <= cover.most - 1
