"""Tasks that explain an optimum: why no fewer colors do, and which edges are to blame."""

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import combinations
from typing import Literal

from fraccolor.combinatorics.bitsets import Adjacency, edges, induced, members, without_edge
from fraccolor.combinatorics.cliques import LONG, largest_clique
from fraccolor.combinatorics.loads import Loads
from fraccolor.combinatorics.reductions import core
from fraccolor.errors import SolverError
from fraccolor.solving.workers.messages import Answer, Channel, Progress

Edge = tuple[int, int]
_CONFLICTS = 40_000


@dataclass(frozen=True)
class Reason:
    """A subgraph that needs as many colors as the whole graph."""

    kind: Literal["clique", "odd cycle", "ring", "subgraph"]
    vertices: list[int]
    edges: list[Edge]


@dataclass(frozen=True)
class EdgeVerdicts:
    critical: list[Edge]
    undecided: int


def _decide(adjacency: Adjacency, k: int, conflicts: int) -> bool | None:
    from fraccolor.solving.fastest_proof.sat import decide

    return decide(adjacency, k, conflicts)


def why_not_fewer(channel: Channel, adjacency: Adjacency, colors: int) -> None:
    """Each answer is smaller than the last, so a time limit keeps the best one."""
    channel.send(Progress("Looking for a reason"))
    clique = largest_clique(adjacency, LONG, enough=colors).vertices
    if len(clique) == colors:
        _send_checked(channel, adjacency, Reason("clique", clique, list(combinations(clique, 2))))
    elif colors == 3:
        cycle = _odd_cycle(adjacency)
        around = list(zip(cycle, [*cycle[1:], cycle[0]], strict=True))
        _send_checked(channel, adjacency, Reason("odd cycle", cycle, around))
    elif colors == 4 and (ring := _odd_ring(adjacency)):
        _send_checked(channel, adjacency, ring)
    else:
        _shrink(channel, adjacency, colors - 1)


def _send_checked(channel: Channel, adjacency: Adjacency, reason: Reason) -> None:
    if not all(adjacency[u] >> v & 1 for u, v in reason.edges):
        raise SolverError(f"The {reason.kind} failed its check.")
    channel.send(Answer(reason))


def _odd_ring(adjacency: Adjacency) -> Reason | None:
    """A vertex, and the shortest odd cycle among the neighbors of any."""
    rings: list[list[int]] = []
    for hub in core(adjacency, 3).vertices:
        around = members(adjacency[hub])
        if len(rings) < 30 and (cycle := _odd_cycle(induced(adjacency, around))):
            rings.append([hub, *(around[v] for v in cycle)])
    if not rings:
        return None
    hub, *ring = min(rings, key=len)
    rim = zip(ring, [*ring[1:], ring[0]], strict=True)
    return Reason("ring", [hub, *ring], [*rim, *((hub, v) for v in ring)])


def _odd_cycle(adjacency: Adjacency) -> list[int]:
    """The shortest of those that a breadth-first search finds from each of the first roots."""
    roots = core(adjacency, 2).vertices
    cycles: list[list[int]] = []
    cleared: set[int] = set()
    for root in roots:
        if len(cycles) < 30 and root not in cleared:
            cycle, reached = _odd_cycle_near(adjacency, root)
            cycles += [cycle] if cycle else []
            cleared.update([] if cycle else reached)
    return min(cycles, key=len, default=[])


def _odd_cycle_near(adjacency: Adjacency, root: int) -> tuple[list[int], list[int]]:
    """An edge within one level closes an odd cycle through its ends' common ancestor."""
    parent, depth, queue = {root: root}, {root: 0}, [root]
    for u in queue:
        for v in members(adjacency[u]):
            if v not in depth:
                parent[v], depth[v] = u, depth[u] + 1
                queue.append(v)
            elif depth[v] == depth[u]:
                left, right = [u], [v]
                while left[-1] != right[-1]:
                    left.append(parent[left[-1]])
                    right.append(parent[right[-1]])
                return left + right[-2::-1], queue
    return [], queue


def _shrink(channel: Channel, adjacency: Adjacency, too_few: int) -> None:
    """Drop vertices, low degrees first, while the SAT solver still refutes ``too_few`` colors."""

    def attempt(vertices: list[int], conflicts: int) -> list[int] | None:
        inner = core(induced(adjacency, vertices), too_few)
        if _decide(inner.adjacency, too_few, conflicts) is not False:
            return None
        kept = [vertices[v] for v in inner.vertices]
        inside = [(kept[u], kept[v]) for u, v in edges(inner.adjacency)]
        _send_checked(channel, adjacency, Reason("subgraph", kept, inside))
        return kept

    by_degree = sorted(range(len(adjacency)), key=lambda v: adjacency[v].bit_count())
    kept = attempt(by_degree, 10 * _CONFLICTS) or []
    untried, batch = list(kept), max(len(kept) // 8, 1)
    while untried:
        channel.send(Progress("Shrinking the subgraph", 1 - len(untried) / len(by_degree)))
        dropped = set(untried[:batch])
        if smaller := attempt([v for v in kept if v not in dropped], _CONFLICTS):
            kept = smaller
            untried = list(filter(set(kept).__contains__, untried))
        elif batch > 1:
            batch //= 2
        else:
            del untried[0]


def critical_edges(
    channel: Channel, adjacency: Adjacency, colors: int, candidates: Sequence[Edge]
) -> None:
    """The candidates whose removal saves a color."""
    clique = largest_clique(adjacency, LONG, enough=colors).vertices
    if len(clique) == colors:  # it survives the removal of any edge outside it
        candidates = [(u, v) for u, v in candidates if u in clique and v in clique]
    critical: list[Edge] = []
    decided = 0
    channel.send(Answer(EdgeVerdicts([], len(candidates))))
    for i, (u, v) in enumerate(candidates):
        channel.send(Progress(f"Trying edge {i + 1} of {len(candidates)}", i / len(candidates)))
        saves = _decide(without_edge(adjacency, u, v), colors - 1, _CONFLICTS)
        critical += [(u, v)] if saves else []
        decided += saves is not None
        channel.send(Answer(EdgeVerdicts(critical, len(candidates) - decided)))


def seats_for(
    channel: Channel, adjacency: Adjacency, weights: Sequence[int], too_small: int, colors: int
) -> None:
    """Answers with ever more even colorings that have so many colors. There may be none."""
    from fraccolor.solving.packing import questions

    channel.send(Progress("Looking for the smallest capacity"))
    loads = Loads(weights, sum(weights))
    if coloring := questions.coloring_with(channel, adjacency, None, colors):
        for evened in questions.evened(
            channel, adjacency, loads, coloring, colors, least=too_small + 1
        ):
            channel.send(Answer(evened))
