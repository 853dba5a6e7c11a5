"""Better colorings before, or beside, an exact search."""

from fraccolor.combinatorics.local_search import LocalSearch
from fraccolor.solving.searches.scoreboard import Scoreboard

_LONG_SHOT = 0.75, 0.9


class Improver:
    """Runs the local search against a scoreboard, and takes it up where it paused.

    It looks for one color fewer. A ``long_shot`` looks for a quarter fewer: a coloring that lies
    hidden far below the others draws a search only where those others do not fit.
    """

    def __init__(self, board: Scoreboard, seed: int, long_shot: bool = False) -> None:
        self._board, self._long_shot = board, long_shot
        self._search = LocalSearch(board.adjacency, seed)

    def before_the_lp(self) -> None:
        """A small graph's LP is quick, and its bound may make the search needless."""
        n = len(self._board.adjacency)
        if n > 40:
            self._board.doing("Local search")
            self.run(patience=1 + n // 150, moves=n * n // 8)

    def before_branching(self, model_size: int) -> None:
        """Branching costs far more on a larger model, so a longer search before it pays."""
        self._board.doing("Local search")
        patience = min((model_size // 4000) ** 2, 200)
        self.run(max(patience, 1), moves=None if patience else 2000)

    def run(self, patience: int, moves: int | None = None, share: float = 1) -> bool:
        """Go on until ``patience`` turns in a row find nothing, and tell whether any found a
        coloring. Turns, not seconds: runs repeat."""
        board, search = self._board, self._search
        # A small graph has few colorings to try.
        moves = moves or 4 * len(board.adjacency) ** 2
        turns_left, gained = patience, False
        # DSATUR is exact on graphs that need two colors, so three can be left alone.
        while turns_left > 0 and board.colors > 3 and not board.settled:
            self._aim()
            turns_left -= 1
            if better := search.take_turn(moves, share):
                board.found(better, search.last_used)
                turns_left, gained = patience, True
        return gained

    def _aim(self) -> None:
        board, search = self._board, self._search
        with board.lock:
            coloring, colors = board.coloring, board.colors
        aim = most = colors - 1
        if self._long_shot:  # it goes on through the next few gains
            aim, most = (max(board.goal, int(share * colors)) for share in _LONG_SHOT)
        if not aim <= search.colors <= most:
            search.aim_below(coloring, aim)
