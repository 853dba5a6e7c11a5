"""The inner loop of clique_search.py, compiled by numba. It works in place, and can pause."""

from fraccolor.combinatorics.compiling import compiled
from fraccolor.solving.pair_search.clique_state import (
    CLIQUES,
    CLOSED,
    COLORED,
    DEPTH,
    ENTERING,
    FOLDED,
    PAUSED,
    RECORDED,
    State,
)
from fraccolor.solving.pair_search.tree import Outcome

_OPEN, _BRANCHED = int(Outcome.OPEN), int(Outcome.BRANCHED)
_CLIQUE, _COLORING = int(Outcome.CLIQUE), int(Outcome.COLORING)


@compiled
def advance(s: State, k: int, steps: int) -> int:
    """Search for k colors until the tree is CLOSED, all is COLORED, or it is PAUSED."""
    depth, entering, ending = s.counts[DEPTH], s.counts[ENTERING], CLOSED
    while depth >= 0:
        size = s.size[depth]
        if entering:
            if steps == 0:
                ending = PAUSED
                break
            steps -= 1
            v, place = _most_constrained(s, size, k), 0
            if v < 0:
                _note(s, s.node[depth], size, _COLORING)
                depth, entering, ending = depth - 1, 0, COLORED
                break
            s.vertex[depth] = v
        else:
            v = s.vertex[depth]
            place = s.place[v] + 1
            _move(s, v, place - 1, -1)
            if place > size:  # v had joined the clique, which was its last choice
                depth -= 1
                continue
        while place < size and s.seen[place, v]:
            place += 1
        node, grown = s.node[depth], max(size, place + 1)
        if node >= 0:
            _end_fold(s)
        if grown > k:
            _note(s, node, grown, _CLIQUE)
            s.counts[CLIQUES] += 1
            s.failures[v] += entering
            depth, entering = depth - 1, 0
            continue
        if place < size:
            s.node[depth + 1], s.node[depth] = _branch(s, node, v, s.member[place])
        else:
            s.node[depth + 1], s.member[place] = node, v
            _note(s, node, grown, _OPEN)
        _move(s, v, place, 1)
        depth, entering = depth + 1, 1
        s.size[depth] = grown
    if ending == CLOSED:
        _end_fold(s)
    s.counts[DEPTH], s.counts[ENTERING] = depth, entering
    return ending


@compiled(inline=True)
def _most_constrained(s: State, size: int, k: int) -> int:
    """The vertex with the most at stake for each choice that it has. -1 if none is left."""
    chosen, highest, places = -1, -1.0, min(size + 1, k)
    for v in range(len(s.place)):
        if s.place[v] < 0:
            choices, score = places - s.barred[v], float(s.outside[v] + s.failures[v])
            if choices <= 1:
                score += 1e13 * (2 - choices)
            elif s.barred[v] + s.outside[v] < k:  # it will always find a color, so it goes last
                score *= 1e-12 / choices
            else:
                score /= choices
            if score > highest:
                chosen, highest = v, score
    return chosen


@compiled(inline=True)
def _move(s: State, v: int, place: int, change: int) -> None:
    """Put v in this place of the clique, or with a change of -1, take it out."""
    s.place[v] = place if change > 0 else -1
    seen = s.seen[place]
    for i in range(s.first[v], s.first[v + 1]):
        u = s.neighbors[i]
        before = seen[u]
        seen[u] = before + change
        s.barred[u] += (before == 0) - (before + change == 0)
        s.outside[u] -= change


@compiled(inline=True)
def _branch(s: State, node: int, u: int, v: int) -> tuple[int, int]:
    """The children with x_uv = 1 and 0. One that the record has no room for is ~ancestor."""
    joined = s.counts[RECORDED]
    if node < 0 or joined + 2 > len(s.rows):
        folded = s.counts[FOLDED] = node if node >= 0 else ~node
        s.rows[folded]["left_out"] += 2
        return ~folded, ~folded
    s.rows[node]["outcome"] = _BRANCHED
    for child in range(joined, joined + 2):
        row = s.rows[child]
        row["parent"], row["u"], row["v"], row["same"] = node, u, v, child == joined
        row["bound"] = s.rows[node]["bound"]
    s.counts[RECORDED] += 2
    return joined, joined + 1


@compiled(inline=True)
def _note(s: State, node: int, bound: int, outcome: int) -> None:
    if node >= 0:
        row = s.rows[node]
        row["bound"], row["outcome"] = max(row["bound"], bound), outcome


@compiled(inline=True)
def _end_fold(s: State) -> None:
    """A node whose subtree is only counted stays open until the search has left it."""
    if s.counts[FOLDED] >= 0:
        s.rows[s.counts[FOLDED]]["outcome"] = _BRANCHED
        s.counts[FOLDED] = -1
