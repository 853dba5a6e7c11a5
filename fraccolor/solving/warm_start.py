"""Better colorings before, or beside, an exact search."""

from fraccolor.combinatorics.local_search import LocalSearch
from fraccolor.solving.scoreboard import Scoreboard


class Improver:
    """Runs the local search against a scoreboard, and takes it up where it paused."""

    def __init__(self, board: Scoreboard, seed: int) -> None:
        self._board = board
        self._search = LocalSearch(board.adjacency, seed)

    def before_the_lp(self) -> None:
        """A small graph's LP is quick, and its bound may make the search needless."""
        if len(self._board.adjacency) > 40:
            self._board.doing("Local search")
            self.run(patience=2)

    def before_branching(self) -> None:
        """Branching costs far more on a larger graph, so a longer search before it pays."""
        self._board.doing("Local search")
        self.run(patience=min(2 + len(self._board.adjacency) ** 3 // 400_000, 200))

    def run(self, patience: int) -> None:
        """Go on until ``patience`` turns in a row find nothing. Turns, not seconds: runs repeat."""
        board, search = self._board, self._search
        # A small graph has few colorings to try.
        moves = 4 * len(board.adjacency) ** 2
        turns_left = patience
        # DSATUR is exact on graphs that need two colors, so three can be left alone.
        while turns_left > 0 and board.colors > 3 and not board.settled:
            if search.colors != board.colors - 1:
                search.aim_below(board.coloring)
            turns_left -= 1
            if coloring := search.take_turn(moves):
                board.found(coloring, search.last_used)
                turns_left = patience
