"""Better colorings before, or beside, an exact search."""

from fraccolor.combinatorics.colorings import Coloring, color_count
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
        gained = False
        while better := self.better_coloring(patience, self._board.coloring, moves, share):
            self._board.found(*better)
            gained = True
        return gained

    def better_coloring(
        self, turns: int, best: Coloring, moves: int | None = None, share: float = 1
    ) -> tuple[Coloring, str] | None:
        """One with fewer colors, and the search that found it."""
        board, search, colors = self._board, self._search, color_count(best)
        aim = most = colors - 1
        if self._long_shot:  # it goes on through the next few gains
            aim, most = (max(board.goal, int(part * colors)) for part in _LONG_SHOT)
        for _ in range(turns):
            # DSATUR is exact on graphs that need two colors, so three can be left alone.
            if colors <= 3 or board.settled:
                break
            if not aim <= search.colors <= most:
                search.aim_below(best, aim)
            # A small graph has few colorings to try.
            if better := search.take_turn(moves or 4 * len(best) ** 2, share):
                return better, search.last_used
        return None
