"""Branching on pairs in the cover model, where each node generates its own sets."""

import math
from collections import defaultdict
from collections.abc import Callable, Iterator
from dataclasses import replace
from itertools import combinations, islice

from fraccolor.combinatorics.bitsets import Adjacency, complement, edges, everyone, mask_of, members
from fraccolor.combinatorics.colorings import (
    UNCOLORED,
    class_masks,
    dsatur,
    first_fit,
    from_classes,
)
from fraccolor.combinatorics.loads import Loads
from fraccolor.combinatorics.node_graph import NodeGraph, Rule, node_graph
from fraccolor.solving.searches.column_generation import GeneratedSets
from fraccolor.solving.searches.fitting_sets import FittingSets
from fraccolor.solving.searches.scoreboard import Scoreboard

CoverLp = GeneratedSets | FittingSets


def branch_on_pairs(board: Scoreboard, root_sets: list[int], seed: int) -> Iterator[None]:
    board.doing("Branching and generating columns")
    nodes = 0
    for node in priced_nodes(board.adjacency, root_sets, board.cutoff, seed, board.loads):
        if board.settled:
            return
        if node:
            graph, lp, _ = node
            board.measured(nodes=(nodes := nodes + 1))
            if not lp.proves(board.cutoff()):
                coloring = rounded(lp, graph.adjacency)
                board.found([coloring[v] for v in graph.number], "rounding the LP")
        yield
    board.proved(board.cutoff(), "branch and price on the cover model")


def priced_nodes(
    adjacency: Adjacency,
    root_sets: list[int],
    cutoff: Callable[[], int],
    seed: int = 0,
    loads: Loads | None = None,
    most_work: float = math.inf,
) -> Iterator[tuple[NodeGraph, CoverLp, tuple[int, int] | None] | None]:
    """Each node's graph, its LP and the pair that it branches on, with None for a pause.

    Depth first. Two vertices are merged, and then joined, so each node is a graph again.
    """
    stack: list[tuple[list[Rule], list[int]]] = [([], root_sets)]
    while stack:
        rules, inherited = stack.pop()
        graph = node_graph(adjacency, rules)
        assert graph
        rows = graph.adjacency
        sets = (mask_of({graph.number[v] for v in members(chosen)}) for chosen in inherited)
        kept = [s for s in sets if not any(rows[v] & s for v in members(s))]
        if loads:
            merged = loads.merged(graph.number)
            graph = replace(graph, adjacency=(rows := merged.joined(rows)))
            lp: CoverLp = FittingSets(rows, merged, kept)
        else:
            lp = GeneratedSets(rows, [*kept, *class_masks(dsatur(rows))], seed, most_work)
        for _ in lp.steps():
            # Once the LP's value is too low to close the node, its exact value is of no use.
            if lp.proves(cutoff()) or lp.value <= cutoff() - 1:
                break
            yield None
        pair = None if lp.proves(cutoff()) else _branching_pair(lp, rows)
        pair = pair and (graph.vertices[pair[0]], graph.vertices[pair[1]])
        yield graph, lp, pair
        if pair:
            whole = [mask_of([graph.vertices[w] for w in members(s)]) for s in lp.sets]
            stack += [([*rules, Rule(*pair, same)], whole) for same in (False, True)]


def rounded(lp: CoverLp, adjacency: Adjacency) -> list[int]:
    """The sets of the LP's solution, each time the one whose share covers most that is left."""
    left, classes = everyone(adjacency), []
    while left:
        best = max(lp.shares, key=lambda s: lp.shares[s] * (s & left).bit_count(), default=0)
        classes.append(best & left or left & -left)
        left ^= classes[-1]
    coloring = from_classes(len(adjacency), classes)
    if isinstance(lp, FittingSets):
        return coloring
    last_first = sorted(range(len(adjacency)), key=lambda v: -coloring[v])
    return first_fit(adjacency, [UNCOLORED] * len(adjacency), last_first)


def _branching_pair(lp: CoverLp, adjacency: Adjacency) -> tuple[int, int] | None:
    """A pair that the LP half joins, or else any that may share a color. None in a clique."""
    together: defaultdict[tuple[int, int], float] = defaultdict(float)
    for chosen, share in lp.shares.items():
        for pair in combinations(members(chosen), 2):
            together[pair] += share
    open_pairs = list(together) or islice(edges(complement(adjacency)), 1)
    return min(open_pairs, key=lambda pair: abs(together[pair] - 0.6), default=None)
