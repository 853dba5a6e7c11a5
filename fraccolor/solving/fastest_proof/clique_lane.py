"""The pair model's clique search at work on one piece, at its lower bound."""

from fraccolor.solving.pair_search.clique_search import BY_CLIQUE_CUTS, CliqueSearch
from fraccolor.solving.searches.scoreboard import Scoreboard

# A tree that is any deeper does not end within minutes, so it only gets a glance.
_HOPEFUL_DEPTH = 50
_GLANCE, _LONGEST = 0.2, 16  # in the search's own turns


class CliqueLane:
    def __init__(self, board: Scoreboard) -> None:
        self._board, self._turns = board, 0
        self._asked = 0, 0

    def take_turn(self, clique: list[int]) -> None:
        """Its turns grow, since after each it may wait long for the interpreter lock."""
        board = self._board
        self._turns += 1
        while not board.settled:
            colors = board.goal
            if self._asked != (colors, len(clique)):
                self._asked = colors, len(clique)
                self._search = CliqueSearch(board.adjacency, clique, board.bound)
            is_hopeful = self._search.depth <= _HOPEFUL_DEPTH
            share = min(2 * self._turns, _LONGEST) if is_hopeful else _GLANCE
            if coloring := self._search.take_turn(colors, share):
                board.found(coloring, "branching on the pair model")
            if not self._search.closed:
                return
            board.proved(colors + 1, BY_CLIQUE_CUTS)
