"""The arrays that clique_search.py owns and clique_kernel.py works on."""

from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from fraccolor.solving.pair_search.tree import Rows

Ints = NDArray[np.int32]
# How a turn ends.
PAUSED, COLORED, CLOSED = range(3)
# The places in `State.counts`.
DEPTH, ENTERING, RECORDED, FOLDED, CLIQUES = range(5)


class State(NamedTuple):
    first: Ints
    neighbors: Ints
    member: Ints  # the clique
    # For each vertex:
    place: Ints  # the place of the member that it is merged with, or -1
    seen: Ints  # seen[place, v] counts its neighbors in that place
    barred: Ints  # the places where it has a neighbor
    outside: Ints  # its neighbors that have no place yet
    failures: NDArray[np.int64]  # the nodes that it closed
    # For each depth:
    vertex: Ints
    size: Ints  # of the clique
    node: NDArray[np.int64]  # the node that the search takes up next
    rows: Rows
    counts: NDArray[np.int64]
