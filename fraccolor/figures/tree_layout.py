"""The part of a search tree that is shown, and where its nodes go."""

from collections.abc import Sequence
from dataclasses import dataclass
from heapq import heappop, heappush

from fraccolor.figures.names import short_names
from fraccolor.solving.bounds import shown_bound
from fraccolor.solving.pair_search.tree import Outcome, Tree

CAPTIONS = {
    Outcome.OPEN: "open",
    Outcome.BOUND: "✕ bound",
    Outcome.CLIQUE: "✕ clique",
    Outcome.INFEASIBLE: "✕ no solution",
    Outcome.COLORING: "★ coloring",
}


@dataclass(frozen=True)
class Placed:
    node: int
    parent: int | None  # None at the top of the view
    x: float  # in leaves from the left
    y: int  # in levels from the top
    bound: str
    outcome: Outcome
    branching: tuple[str, str, str] | None  # such as ("Ann", "≠", "Bo")
    folded: int  # the nodes below it that are not shown
    holds_open: bool

    @property
    def caption(self) -> str:
        if self.folded:
            return f"+{self.folded:,}" + ", open" * self.holds_open
        return CAPTIONS.get(self.outcome, "")


@dataclass(frozen=True)
class TreeView:
    nodes: list[Placed]
    above: int | None  # the parent of the top node, if that is not the root
    levels_above: int
    short: dict[str, str]  # each name as a branch shows it


def view_of(tree: Tree, names: Sequence[str], chosen: int, most: int, levels: int) -> TreeView:
    """At most so many nodes. The way to the chosen one unfolds first, then those to open nodes."""
    rows = tree.rows
    parents, size = rows["parent"].tolist(), (rows["left_out"] + 1).tolist()
    holds_open = (rows["outcome"] == Outcome.OPEN).tolist()
    for node in range(len(rows) - 1, 0, -1):
        size[parents[node]] += size[node]
        holds_open[parents[node]] |= holds_open[node]
    joined = dict(zip(parents[1::2], range(1, len(rows), 2), strict=True))
    path = [chosen]
    while path[-1]:
        path.append(parents[path[-1]])
    is_small = len(rows) <= most
    shown_path = path if is_small else path[: max(levels - 2, 1)]
    top = shown_path[-1]

    unfolded: set[int] = set()
    waiting = [(0.0, 0, top)]
    while waiting and 2 * len(unfolded) + 3 <= most:
        _, depth, node = heappop(waiting)
        if node in joined and (is_small or depth < levels):
            unfolded.add(node)
            for child in (joined[node], joined[node] + 1):
                rank = 0 if child in shown_path else 1 if holds_open[child] else 2
                heappush(waiting, (rank - (node == chosen) / 2, depth + 1, child))

    placed: list[Placed] = []
    leaves = iter(range(most))

    def place(node: int, depth: int) -> float:
        bound, _, parent, u, v, same, outcome = rows[node].item()
        below = [place(joined[node] + i, depth + 1) for i in (0, 1) if node in unfolded]
        x = sum(below) / 2 if below else next(leaves)
        placed.append(
            Placed(
                node, parent if node != top else None, x, depth,
                "–" if outcome == Outcome.INFEASIBLE else shown_bound(bound), Outcome(outcome),
                (names[u], "=" if same else "≠", names[v]) if node else None,
                0 if below else size[node] - 1, holds_open[node],
            )
        )  # fmt: skip
        return x

    place(top, 0)
    above = parents[top] if top else None
    return TreeView(placed[::-1], above, len(path) - len(shown_path), short_names(names))
