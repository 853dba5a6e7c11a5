"""The rows that branch and cut adds to the paper's must keep every coloring, at its true cost."""

import random
from itertools import combinations, permutations

import networkx as nx
import numpy as np
import pytest

from fraccolor.combinatorics.colorings import UNCOLORED, color_count, first_fit
from fraccolor.combinatorics.independent_sets import largest_pair_set_sizes, largest_set_sizes
from fraccolor.combinatorics.rules import apply_rules
from fraccolor.formulations import lean_pairs
from fraccolor.formulations.cuts.star import StarCuts
from fraccolor.formulations.instance import Instance
from fraccolor.formulations.pairs import open_pairs
from fraccolor.solving.cbc import ChangingLp

GRAPHS = [
    apply_rules(nx.gnp_random_graph(12, p, seed=seed)).adjacency
    for seed in range(4)
    for p in (0.2, 0.5, 0.7)
]


def colorings(adjacency):
    """Each as its number of colors and its x."""
    rng, n = random.Random(0), len(adjacency)
    for _ in range(15):
        coloring = first_fit(adjacency, [UNCOLORED] * n, rng.sample(range(n), n))
        coloring[rng.randrange(n)] = n
        x = [int(coloring[u] == coloring[v]) for u, v in open_pairs(adjacency)]
        yield color_count(coloring), x


@pytest.mark.parametrize("cuts", [True, False])
def test_the_lean_model_prices_a_coloring_at_its_colors(cuts):
    for adjacency in GRAPHS:
        instance = Instance(adjacency, 12, largest_set_sizes(adjacency) if cuts else None)
        pair_sizes = largest_pair_set_sizes(adjacency) if cuts else None
        lp = ChangingLp(lean_pairs.build(instance, pair_sizes))
        for colors, x in colorings(adjacency):
            lp.fix(dict(enumerate(x)))
            assert lp.solve().value == pytest.approx(colors)


def test_star_cuts_cut_off_their_point_and_no_coloring():
    rng = np.random.default_rng(0)
    for adjacency in GRAPHS:
        pairs = open_pairs(adjacency)
        point = rng.random(len(pairs)) * (rng.random(len(pairs)) < 0.7)
        rows = StarCuts(adjacency, pairs).violated(point)
        assert rows
        for row in rows:
            assert sum(c * point[j] for j, c in row.items()) > 1
            assert all(sum(c * x[j] for j, c in row.items()) <= 1 for _, x in colorings(adjacency))


def test_a_whole_x_gets_a_star_cut_exactly_when_it_breaks_a_triangle_row():
    adjacency = apply_rules(nx.path_graph(5)).adjacency
    pairs = open_pairs(adjacency)
    cuts = StarCuts(adjacency, pairs)
    for chosen in (c for size in range(len(pairs) + 1) for c in combinations(pairs, size)):
        joined = nx.Graph(list(chosen))
        broken = any(
            not joined.has_edge(u, w) for v in joined for u, w in permutations(joined[v], 2)
        )
        assert bool(cuts.violated(np.array([p in chosen for p in pairs], dtype=float))) == broken


def test_an_lps_noise_below_zero_changes_no_star_cut():
    rng = np.random.default_rng(1)
    for adjacency in GRAPHS:
        pairs = open_pairs(adjacency)
        point = rng.random(len(pairs)) * (rng.random(len(pairs)) < 0.5)
        cuts = StarCuts(adjacency, pairs)
        assert cuts.violated(np.where(point > 0, point, -2e-6)) == cuts.violated(point)
