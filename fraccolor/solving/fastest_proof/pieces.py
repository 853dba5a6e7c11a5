"""Split a graph into pieces that can be solved alone, each with a scoreboard of its own.

What a piece finds or proves climbs through the boards above it to the whole graph.
"""

from dataclasses import dataclass

from fraccolor.combinatorics import mycielski, reductions
from fraccolor.combinatorics.bitsets import induced
from fraccolor.combinatorics.cliques import QUICK, largest_clique
from fraccolor.combinatorics.colorings import dsatur
from fraccolor.solving.bounds import round_up
from fraccolor.solving.findings import Found, Proved
from fraccolor.solving.searches.inner_board import inner_board
from fraccolor.solving.searches.scoreboard import A_CLIQUE, Scoreboard

# Results climb by recursion, and graphs such as cographs would nest as deep as they are large.
_DEEPEST = 30


@dataclass(frozen=True)
class Piece:
    board: Scoreboard
    clique: list[int]
    clique_is_largest: bool


def split(board: Scoreboard, depth: int = 0) -> list[Piece]:
    """The pieces that no reduction shrinks further, less those that are already settled."""
    if board.settled:
        return []
    adjacency = board.adjacency
    if depth < _DEEPEST and len(parts := reductions.join_parts(adjacency)) > 1:
        return _split_all(_Parts(board, parts, joined=True).boards, depth)
    clique = largest_clique(adjacency, QUICK, enough=board.colors)
    board.proved(len(clique.vertices), A_CLIQUE)
    if board.settled:
        return []
    if depth < _DEEPEST:
        core = reductions.core(adjacency, board.goal)
        if core.removed:
            return _split_all([inner_board(board, core)], depth)
        if len(parts := reductions.components(adjacency)) > 1:
            return _split_all(_Parts(board, parts, joined=False).boards, depth)
        if base := mycielski.base(adjacency):
            return _split_all([inner_board(board, base)], depth)
    return [Piece(board, clique.vertices, clique.is_largest)]


def _split_all(boards: list[Scoreboard], depth: int) -> list[Piece]:
    for board in boards:
        if not board.settled:
            board.found(dsatur(board.adjacency), "DSATUR")
    return [piece for board in boards for piece in split(board, depth + 1)]


class _Parts:
    """Components, which share colors, or the parts of a join, which share none."""

    def __init__(self, whole: Scoreboard, parts: list[list[int]], joined: bool) -> None:
        self._whole, self._parts, self._joined = whole, parts, joined
        self.boards = [
            Scoreboard(
                induced(whole.adjacency, part),
                [whole.coloring[v] for v in part],
                whole.channel,
                self._report,
                whole,
                floor=(lambda: 0) if joined else (lambda: whole.goal),
            )
            for part in parts
        ]
        self._report(Found([], "reductions"))
        if joined:
            self._report(Proved(1, A_CLIQUE))

    def _report(self, message: Found | Proved) -> None:
        if isinstance(message, Found):
            self._combine(message.source)
        elif self._joined:
            total = sum(round_up(board.bound) for board in self.boards)
            # The sum rests on every part, and not only on the one that came last.
            reasons = dict.fromkeys(reason for board in self.boards for reason in board.reasons)
            self._whole.proved(total, *reasons)
        else:
            self._whole.proved(message.bound, *message.reasons)

    def _combine(self, source: str) -> None:
        counts = [board.colors for board in self.boards]
        if (sum(counts) if self._joined else max(counts)) >= self._whole.colors:
            return
        coloring, offset = [0] * len(self._whole.adjacency), 0
        for part, board in zip(self._parts, self.boards, strict=True):
            for v, color in zip(part, board.coloring, strict=True):
                coloring[v] = offset + color
            offset += board.colors if self._joined else 0
        self._whole.found(coloring, source)
