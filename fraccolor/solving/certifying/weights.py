"""Leaves of vertex weights, from the cover LP, below branchings where that LP leaves a gap."""

import numpy as np

from fraccolor.combinatorics.bitsets import Adjacency, matrix
from fraccolor.combinatorics.colorings import Coloring, class_masks
from fraccolor.combinatorics.heavy_sets import in_search_order
from fraccolor.combinatorics.loads import Loads
from fraccolor.combinatorics.node_graph import NodeGraph
from fraccolor.solving.certifying.attempts import Attempt, Proof, TooFewNeeded, from_one, line
from fraccolor.solving.searches.branch_and_price import priced_nodes
from fraccolor.solving.searches.fitting_sets import FittingSets

# Of the listing of sets, which the checker has to do again in plain Python.
_MOST_WORK = 40_000_000
_DEEPEST = 300


def by_weights(
    adjacency: Adjacency, need: int, coloring: Coloring, loads: Loads | None = None
) -> Attempt:
    proof: Proof = []
    for node in priced_nodes(adjacency, class_masks(coloring), lambda: need, 0, loads, _MOST_WORK):
        yield
        if node is None:
            continue
        graph, lp, pair = node
        if lp.proves(need):
            assert lp.proof
            parts = lp.parts if isinstance(lp, FittingSets) else [list(range(len(graph.adjacency)))]
            proof += _leaf(graph, parts, lp.proof[0], lp.proof[1], need)
        elif pair is None:  # a clique that is too small, which is a coloring
            raise TooFewNeeded
        elif lp.value > need - 1 + 1e-3 or len(adjacency) - len(graph.adjacency) > _DEEPEST:
            return None  # the LP is high enough, but would take too much work to check
        else:
            proof.append(line("branch", *(v + 1 for v in pair)))
    return proof


def _leaf(
    graph: NodeGraph, parts: list[list[int]], prices: np.ndarray, heaviest: int, need: int
) -> Proof:
    """The parts of a join are split off one by one, each with the colors that its prices prove."""
    proof, joined = [], matrix(graph.adjacency, len(graph.adjacency))
    number = dict(enumerate(from_one(graph.vertices)))  # in the newest open goal
    for i, part in enumerate(parts):
        share, own = min(-(-int(prices[part].sum()) // heaviest), need), number
        if rest := [v for other in parts[i + 1 :] for v in other]:
            proof.append(
                line(
                    "join",
                    share,
                    *map(number.__getitem__, [*part]),
                    0,
                    *map(number.__getitem__, rest),
                )
            )
            own, number = ({v: place for place, v in enumerate(side, 1)} for side in (part, rest))
        if share < 2:
            proof.append(line("clique", own[part[0]]))
        else:
            weights = _smallest(prices * np.isin(range(len(prices)), part), heaviest, share)
            order = in_search_order(joined, weights, np.flatnonzero(weights).tolist())
            proof.append(line("weights", *(n for v in order for n in (own[v], weights[v]))))
        need -= share
    return proof


def _smallest(weights: np.ndarray, heaviest: int, need: int) -> np.ndarray:
    """Small numbers read better. Rounded down, no class gains, and the total must still suffice."""
    for unit in (int(weights.max()) // steps for steps in (1, 2, 3, 4, 6, 12, 100, 1000, 10**4)):
        if unit and (weights // unit).sum() > (need - 1) * (heaviest // unit):
            return weights // unit
    return weights
