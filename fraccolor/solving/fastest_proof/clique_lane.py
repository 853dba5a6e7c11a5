"""The pair model's clique search at work on one piece, at its lower bound."""

from fraccolor.combinatorics.heavy_sets import best_joined_clique
from fraccolor.solving.pair_search.clique_search import BY_CLIQUE_CUTS, CliqueSearch
from fraccolor.solving.searches.scoreboard import Scoreboard

NEAR = 2  # colors between the bound and the best coloring
# A tree that is any deeper does not end within minutes. It only gets a glance, as does one whose
# end would still leave the bound far away.
_HOPEFUL_DEPTH = 50
_GLANCE, _LONG_TURN = 0.2, 10  # in the search's own turns


class CliqueLane:
    def __init__(self, board: Scoreboard) -> None:
        self._board, self.is_hopeful = board, True
        self._asked: tuple[int, list[int]] | None = None
        self._best_joined: list[int] = []

    def take_turn(self, clique: list[int], share: float) -> None:
        board = self._board
        if self.is_hopeful and share > _LONG_TURN and not self._best_joined:
            self._best_joined = best_joined_clique(board.adjacency, clique)
        clique = max(self._best_joined, clique, key=len)
        while not board.settled:
            colors = board.goal
            if self._asked != (colors, clique):
                self._asked = colors, clique
                self._search = CliqueSearch(board.adjacency, clique, board.bound)
            if coloring := self._search.take_turn(colors, share if self.is_hopeful else _GLANCE):
                board.found(coloring, "branching on the pair model")
            self.is_hopeful = self._search.depth <= _HOPEFUL_DEPTH and board.colors - colors <= NEAR
            if not self._search.closed:
                return
            board.proved(colors + 1, BY_CLIQUE_CUTS)
