"""Leaves of vertex weights, from the cover LP, below branchings where that LP leaves a gap."""

import numpy as np

from fraccolor.combinatorics.bitsets import Adjacency
from fraccolor.combinatorics.colorings import Coloring, class_masks
from fraccolor.combinatorics.heavy_sets import in_search_order
from fraccolor.solving.certifying.attempts import Attempt, TooFewNeeded, line
from fraccolor.solving.searches.branch_and_price import priced_nodes

# Of the listing of sets, which the checker has to do again in plain Python.
_MOST_WORK = 40_000_000
_DEEPEST = 300


def by_weights(adjacency: Adjacency, need: int, coloring: Coloring) -> Attempt:
    proof = []
    for node in priced_nodes(adjacency, class_masks(coloring), lambda: need, most_work=_MOST_WORK):
        yield
        if node is None:
            continue
        graph, lp, pair = node
        if lp.proves(need):
            assert lp.proof
            weights = _smallest(*lp.proof, need)
            order = in_search_order(lp.joined, weights, np.flatnonzero(weights).tolist())
            pairs = ((graph.vertices[v] + 1, weights[v]) for v in order)
            proof.append(line("weights", *(number for pair in pairs for number in pair)))
        elif pair is None:  # a clique that is too small, which is a coloring
            raise TooFewNeeded
        elif lp.value > need - 1 + 1e-3 or len(adjacency) - len(graph.adjacency) > _DEEPEST:
            return None  # the LP is high enough, but would take too much work to check
        else:
            proof.append(line("branch", *(v + 1 for v in pair)))
    return proof


def _smallest(weights: np.ndarray, heaviest: int, need: int) -> np.ndarray:
    """Small numbers read better. Rounded down, no class gains, and the total must still suffice."""
    for unit in (int(weights.max()) // steps for steps in (1, 2, 3, 4, 6, 12, 100, 1000, 10**4)):
        if unit and (weights // unit).sum() > (need - 1) * (heaviest // unit):
            return weights // unit
    return weights
