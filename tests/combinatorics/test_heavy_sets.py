import random

import networkx as nx
import numpy as np
import pytest

from fraccolor.combinatorics.bitsets import mask_of, members
from fraccolor.combinatorics.heavy_sets import Guesses, Listing
from fraccolor.combinatorics.rules import apply_rules


@pytest.mark.parametrize(("n", "p"), [(1, 0), (9, 0), (14, 0.2), (30, 0.5), (64, 0.7), (130, 0.85)])
def test_the_heavy_sets_are_those_that_networkx_lists(n, p):
    for seed in range(6):
        graph, rng = nx.gnp_random_graph(n, p, seed=seed), random.Random(seed)
        weights = np.array([rng.choice([0, 5, rng.randrange(100)]) for _ in graph])
        every = {mask_of(s): weights[s].sum() for s in nx.find_cliques(nx.complement(graph))}
        guesses = Guesses(apply_rules(graph).adjacency, seed)
        assert set(guesses.near(np.eye(n, dtype=bool), weights, 20)) <= every.keys()
        for floor in (-1, int(np.median(list(every.values()))), int(max(every.values())) - 1):
            listing, found = Listing(guesses.joined, weights, range(n)), []
            while not listing.is_complete:
                found += listing.more(floor, most=3, work=50)
            assert sorted(found) == sorted(s for s, weight in every.items() if weight > floor)
            assert all(weights[members(s)].sum() > floor for s in found)
