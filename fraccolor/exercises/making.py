"""Graphs that take a short proof by branching, and about as long a one as the others of a level."""

import random
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import combinations

import networkx as nx

from fraccolor.combinatorics.bitsets import Adjacency, degrees, edges, members
from fraccolor.combinatorics.cliques import QUICK, largest_clique
from fraccolor.combinatorics.colorings import color_count, dsatur
from fraccolor.combinatorics.independent_sets import largest_set_sizes
from fraccolor.combinatorics.reductions import components
from fraccolor.errors import InputError
from fraccolor.formulations.instance import Instance
from fraccolor.solving.bounds import round_up
from fraccolor.solving.options import Options
from fraccolor.solving.pair_search.clique_search import CliqueSearch
from fraccolor.solving.pair_search.position import INDEPENDENT_SET, Position
from fraccolor.solving.workers.messages import Answer, Cancelled, Channel, Progress

MOST_STUDENTS = 1000
FAMILIES = (INDEPENDENT_SET, *Options().families)
_PATIENCE = 50_000  # random graphs, for one exercise


@dataclass(frozen=True)
class Level:
    sizes: tuple[int, ...]
    chances: tuple[float, float]  # of an edge
    nodes: range  # that the solver takes


LEVELS = {
    1: Level((8, 9), (0.4, 0.65), range(3, 6)),
    2: Level((11,), (0.35, 0.6), range(5, 8)),
    3: Level((15,), (0.35, 0.6), range(7, 12)),
}


def make(channel: Channel, level: int, seed: int, count: int) -> None:
    """Answers with so many adjacencies, of which no two are isomorphic."""
    made: list[Adjacency] = []
    for adjacency in _exercises(channel, LEVELS[level], random.Random(f"{level} {seed}")):
        made.append(adjacency)
        channel.send(Progress(f"Made {len(made)} of {count}", len(made) / count))
        if len(made) == count:
            channel.send(Answer(made))
            return
    raise InputError(f"Level {level} gave only {len(made)} different graphs. Choose a higher one.")


def as_graph(adjacency: Adjacency, level: int) -> nx.Graph:
    graph = nx.Graph(name=f"Exercise, level {level}", exercise=True)
    graph.add_nodes_from(names := [chr(ord("A") + v) for v in range(len(adjacency))])
    graph.add_edges_from((names[u], names[v]) for u, v in edges(adjacency))
    return graph


def _exercises(channel: Channel, level: Level, rng: random.Random) -> Iterator[Adjacency]:
    seen, misses = set(), 0
    while (misses := misses + 1) < _PATIENCE:
        if channel.cancelled:
            raise Cancelled
        adjacency, chance = [0] * rng.choice(level.sizes), rng.uniform(*level.chances)
        for u, v in combinations(range(len(adjacency)), 2):
            if rng.random() < chance:
                adjacency[u], adjacency[v] = adjacency[u] | 1 << v, adjacency[v] | 1 << u
        if _is_promising(adjacency, level) and (mark := _invariant(adjacency)) not in seen:
            seen.add(mark)
            if _holds_up(adjacency, level):
                misses = 0
                yield adjacency


def _is_promising(adjacency: Adjacency, level: Level) -> bool:
    """With no LP. The warm start must be optimal, so that only the proof is left to do."""
    if min(degrees(adjacency)) < 2:
        return False
    colors, clique = color_count(dsatur(adjacency)), largest_clique(adjacency, QUICK).vertices
    if len(clique) == colors or len(components(adjacency)) > 1:
        return False
    search = CliqueSearch(adjacency, clique, bound=0)
    return not search.take_turn(colors - 1) and len(search.rows) >= level.nodes.start + 2


def _holds_up(adjacency: Adjacency, level: Level) -> bool:
    from fraccolor.solving.pair_search.game import Game
    from fraccolor.solving.pair_search.paper_lp import PairLp

    coloring = dsatur(adjacency)
    lp = PairLp(Instance(adjacency, len(adjacency), largest_set_sizes(adjacency)), lambda _: None)
    if round_up(lp.from_below) >= color_count(coloring):
        return False
    if round_up((lp.shortcut() or lp.in_full()).value) >= color_count(coloring):
        return False
    game = Game(adjacency, position := Position(True, coloring))
    while (node := position.next_node) is not None and position.tree.node_count < level.nodes.stop:
        game.play(*game.solvers_move(node, FAMILIES))
    return position.tree.node_count in level.nodes


def _invariant(adjacency: Adjacency) -> int:
    """Equal for isomorphic graphs, by three rounds of refining the degrees. It hashes only numbers,
    so it is the same in every process."""
    marks = degrees(adjacency)
    for _ in range(3):
        around = (sorted(marks[u] for u in members(row)) for row in adjacency)
        marks = [hash((own, *others)) for own, others in zip(marks, around, strict=True)]
    return hash(tuple(sorted(marks)))
