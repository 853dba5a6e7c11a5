"""What a branch and cut has done so far, kept in step with the parent process."""

from collections import Counter
from collections.abc import Iterator, Sequence
from concurrent.futures import ThreadPoolExecutor
from contextlib import contextmanager

import numpy as np

from fraccolor.combinatorics.colorings import Coloring
from fraccolor.solving.options import Options
from fraccolor.solving.pair_search.tree import Tree
from fraccolor.solving.searches.scoreboard import Scoreboard
from fraccolor.solving.searches.warm_start import Improver


class Logbook:
    """A run ends the moment its bound meets its coloring. So the tree and the counts go out ahead
    of everything that might settle the board."""

    def __init__(self, board: Scoreboard, options: Options) -> None:
        self.board, self.options, self.families = board, options, options.families
        self.improver = Improver(board, options.seed) if options.warm_start else None
        self.tree = Tree(board.bound)
        self.rows_used = Counter[str]()
        self._vertices: Sequence[int] = ()

    def of_a_part(self, board: Scoreboard, vertices: Sequence[int]) -> "Logbook":
        """Its tree takes the place of this one's, and is published in this one's vertices."""
        log = Logbook(board, self.options)
        log.tree, log.rows_used, log._vertices = Tree(self.board.bound), self.rows_used, vertices
        return log

    def publish(self) -> None:
        changes = self.tree.changes()
        for end in "uv" if self._vertices else "":
            changes.rows[end] = np.take([*self._vertices, -1], changes.rows[end])  # the root has -1
        self.board.channel.send(changes)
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

    @contextmanager
    def searching_locally(self, turns: int) -> Iterator[None]:
        """On the second core. What it finds counts only afterwards, so that runs repeat."""
        if not (self.improver and turns):
            yield
            return
        with ThreadPoolExecutor(1) as second_core:
            finding = second_core.submit(self.improver.better_coloring, turns, self.board.coloring)
            yield
        if better := finding.result():
            self.found(*better)
