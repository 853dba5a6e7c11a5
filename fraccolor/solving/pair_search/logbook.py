"""What a branch and cut has done so far, kept in step with the parent process."""

from collections import Counter
from collections.abc import Sequence

from fraccolor.combinatorics.colorings import Coloring
from fraccolor.solving.pair_search.tree import Tree
from fraccolor.solving.searches.scoreboard import Scoreboard
from fraccolor.solving.searches.warm_start import Improver


class Logbook:
    """A run ends the moment its bound meets its coloring. So the tree and the counts go out ahead
    of everything that might settle the board."""

    def __init__(
        self, board: Scoreboard, families: Sequence[str], improver: Improver | None
    ) -> None:
        self.board, self.families, self.improver = board, families, improver
        self.tree = Tree(board.bound)
        self.rows_used = Counter[str]()

    def publish(self) -> None:
        self.board.channel.send(self.tree.changes())
        used = {name: self.rows_used[name] for name in self.families}
        self.board.measured(nodes=self.tree.node_count, extra_cuts=used)

    def proved(self, bound: float, source: str) -> None:
        self.publish()
        self.board.proved(bound, source)

    def found(self, coloring: Coloring, source: str) -> None:
        self.publish()
        self.board.found(coloring, source)

    def search_locally(self) -> None:
        if self.improver:
            self.publish()
            self.improver.run(patience=1)
