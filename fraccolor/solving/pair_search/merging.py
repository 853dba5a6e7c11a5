"""A step before the LPs that is no inequality: merge each vertex into one that dominates it.

If all of u's neighbors are neighbors of v, some optimal coloring has x_uv = 1. That holds for one
pair at a time, since two vertices that dominate u may be adjacent. What is left is a subgraph, so
every bound in its tree holds for the whole graph too.
"""

from fraccolor.combinatorics import reductions
from fraccolor.solving.findings import Notice
from fraccolor.solving.pair_search.logbook import Logbook
from fraccolor.solving.searches.inner_board import inner_board

MERGING = "merging dominated vertices"
# Anything less saves little time, and would blur what the cuts do on a classroom's graphs.
_LEAST_MERGED, _LEAST_SHARE = 15, 0.1


def merged(log: Logbook) -> Logbook | None:
    """The logbook of the smaller graph, where merging is worth it."""
    board, n = log.board, len(log.board.adjacency)
    if board.has_weights:
        return None
    core = reductions.core(board.adjacency, colors=0)
    if len(core.removed) < max(_LEAST_MERGED, _LEAST_SHARE * n):
        return None
    board.channel.send(
        Notice(
            f"{len(core.removed):,} dominated vertices were merged, one at a time, each into a "
            f"vertex that has all its neighbors. The tree is that of the other "
            f"{len(core.vertices):,}."
        )
    )
    return log.of_a_part(inner_board(board, core, MERGING), core.vertices)
