"""The rows that branch and cut adds must keep every coloring, at its true cost."""

from itertools import combinations, permutations

import networkx as nx
import numpy as np
import pytest

from fraccolor.combinatorics.bitsets import members
from fraccolor.combinatorics.independent_sets import largest_set_sizes
from fraccolor.combinatorics.rules import apply_rules
from fraccolor.formulations import lean_pairs
from fraccolor.formulations.cuts.clique import CliqueCuts
from fraccolor.formulations.cuts.columns import Columns
from fraccolor.formulations.cuts.families import FAMILIES
from fraccolor.formulations.cuts.independent_set import IndependentSetCuts
from fraccolor.formulations.cuts.pair_size import PairSizeCuts
from fraccolor.formulations.cuts.star import StarCuts
from fraccolor.formulations.cuts.triangle import TriangleRows
from fraccolor.formulations.instance import Instance
from fraccolor.solving.cbc import ChangingLp

GRAPHS = [
    apply_rules(nx.gnp_random_graph(7, p, seed=seed)).adjacency
    for seed in range(4)
    for p in (0.2, 0.45, 0.65)
]


def instance_of(adjacency, cuts=True):
    return Instance(adjacency, len(adjacency), largest_set_sizes(adjacency) if cuts else None)


def every_coloring(adjacency, colors=()):
    if len(colors) == len(adjacency):
        yield colors
        return
    taken = {colors[u] for u in members(adjacency[len(colors)]) if u < len(colors)}
    for color in set(range(max(colors, default=-1) + 2)) - taken:
        yield from every_coloring(adjacency, (*colors, color))


def values_of(columns, coloring):
    x = [coloring[u] == coloring[v] for u, v in columns.pairs]
    steps = [
        coloring.count(color) - 1 > i
        for color, own in zip(coloring, columns.steps, strict=True)
        for i in range(len(own))
    ]
    return np.array(x + steps, dtype=float)


def subsets(items):
    return (s for size in range(1, len(items) + 1) for s in combinations(items, size))


EVERY_ROW = {
    "star": lambda c: [StarCuts(c).row(v, *s) for v, x in enumerate(c.x) for s in subsets(list(x))],
    "pair-size": lambda c: PairSizeCuts(c).rows,
    "clique": lambda c: [CliqueCuts(c).row(*s) for s in subsets(range(len(c.x)))],
}


def excesses(rows, columns):
    """Of each row, at each coloring."""
    points = np.array([values_of(columns, c) for c in every_coloring(columns.adjacency)])
    return [points[:, list(r.terms)] @ np.array([*r.terms.values()]) - r.at_most for r in rows]


@pytest.mark.parametrize("cuts", [True, False])
@pytest.mark.parametrize("family", FAMILIES)
def test_every_row_holds_for_every_coloring_and_some_are_tight(family, cuts):
    worst = []
    for adjacency in GRAPHS:
        columns = Columns(instance_of(adjacency, cuts))
        worst += [excess.max() for excess in excesses(EVERY_ROW[family](columns), columns)]
    assert len(worst) > 15
    assert max(worst) == pytest.approx(0, abs=1e-9)


@pytest.mark.parametrize(
    "separator", [TriangleRows, IndependentSetCuts, *(f.separator for f in FAMILIES.values())]
)
def test_a_separated_row_cuts_off_its_point_and_no_coloring(separator):
    rng, found = np.random.default_rng(0), 0
    for adjacency in GRAPHS:
        columns = Columns(instance_of(adjacency))
        point = rng.random(len(columns.costs))
        point[len(columns.pairs) :] = 1
        rows = separator(columns).violated(point)
        found += len(rows)
        assert all(row.excess(point) > 0 for row in rows)
        assert all(excess.max() < 1e-9 for excess in excesses(rows, columns))
    assert found > 5


@pytest.mark.parametrize("cuts", [True, False])
def test_the_lean_model_prices_a_coloring_at_its_colors(cuts):
    for adjacency in GRAPHS:
        instance = instance_of(adjacency, cuts)
        columns = Columns(instance)
        lp = ChangingLp(lean_pairs.build(instance, columns))
        for coloring in list(every_coloring(adjacency))[::9]:
            values = values_of(columns, coloring)
            lp.fix(dict(enumerate(values[: len(columns.pairs)])))
            assert lp.solve().value == pytest.approx(len(set(coloring)))
            assert columns.objective(values) == pytest.approx(len(set(coloring)))


@pytest.mark.parametrize("separator", [StarCuts, TriangleRows])
def test_a_whole_x_gets_a_row_exactly_when_it_breaks_a_triangle_row(separator):
    columns = Columns(instance_of(apply_rules(nx.path_graph(5)).adjacency))
    for chosen in subsets(columns.pairs):
        joined = nx.Graph(list(chosen))
        broken = any(
            not joined.has_edge(u, w) for v in joined for u, w in permutations(joined[v], 2)
        )
        x = np.array([pair in chosen for pair in columns.pairs], dtype=float)
        assert bool(separator(columns).violated(x)) == broken


def test_an_lps_noise_below_zero_changes_no_star_cut():
    rng = np.random.default_rng(1)
    for adjacency in GRAPHS:
        columns = Columns(instance_of(adjacency))
        point = rng.random(len(columns.pairs)) * (rng.random(len(columns.pairs)) < 0.5)
        noisy, clean = map(StarCuts(columns).violated, (np.where(point > 0, point, -2e-6), point))
        assert [row.terms for row in noisy] == [row.terms for row in clean]
