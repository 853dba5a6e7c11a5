"""Branch and cut on x_uv, with whichever families of cuts are on.

A node is closed by clique cuts where they are enough, since a million such nodes cost as much as a
hundred LPs. On a dense graph the cliques are far below the optimum, while the LP is small and
tight. There, a node that clique cuts do not close at once gets an LP, and branches on its x.
"""

import itertools

from fraccolor.combinatorics.bitsets import Adjacency, degrees, density
from fraccolor.combinatorics.cliques import LONG, QUICK, Clique, largest_clique
from fraccolor.formulations.sizes import pair_counts
from fraccolor.solving.pair_search.clique_search import BY_CLIQUE_CUTS, CliqueSearch
from fraccolor.solving.pair_search.logbook import Logbook
from fraccolor.solving.pair_search.lp_branching import LpBranching
from fraccolor.solving.pair_search.paper_model import PaperModel
from fraccolor.solving.pair_search.tree import Outcome

_DENSE = 0.76
_MOST_LP_PAIRS = 20_000
# Turns of the clique search before slower bounds are worth their time, and before an LP is.
_TURNS_ALONE = 30
_TURNS_BEFORE_AN_LP = 2
_TURNS_A_LOCAL_SEARCH = 10


def lps_pay_off(adjacency: Adjacency) -> bool:
    pairs = pair_counts(degrees(adjacency)).pair_variables
    return density(adjacency) >= _DENSE and pairs <= _MOST_LP_PAIRS


def branch_and_cut(log: Logbook, paper: PaperModel) -> None:
    """Search until the board is settled."""
    board = log.board
    if "clique" in log.families and not board.settled:
        _CliqueBranching(log, paper).search(to_the_end=not lps_pay_off(board.adjacency))
    if not board.settled:
        LpBranching(log, paper).search()


class _CliqueBranching:
    def __init__(self, log: Logbook, paper: PaperModel) -> None:
        self._log, self._board, self._paper = log, log.board, paper

    def search(self, to_the_end: bool) -> None:
        board, log = self._board, self._log
        clique = self._cut_the_root(QUICK)
        if log.improver and not board.settled:
            log.improver.before_branching(model_size=0)
        if board.settled:
            return
        search = CliqueSearch(board.adjacency, clique.vertices, board.bound)
        self._branch(search, _TURNS_ALONE if to_the_end else _TURNS_BEFORE_AN_LP)
        if board.settled:
            return
        if not to_the_end:
            self._discard(search)
            return
        self._lift_the_bound(clique.vertices)
        self._paper.bound_without_an_lp()
        if not (board.settled or clique.is_largest):
            larger = self._cut_the_root(LONG).vertices
            if len(larger) > len(clique.vertices) and not board.settled:
                self._discard(search)
                search = CliqueSearch(board.adjacency, larger, board.bound)
        self._branch(search, turns=None)

    def _cut_the_root(self, steps: int) -> Clique:
        board, log = self._board, self._log
        board.doing("Looking for a large clique")
        clique = largest_clique(board.adjacency, steps, enough=board.colors)
        if (size := len(clique.vertices)) > board.goal:
            log.rows_used["clique"] += 1
            log.tree.cut_back()
            log.tree.note(0, size, Outcome.CLIQUE if size == board.colors else Outcome.OPEN)
            log.proved(size, "a clique cut on the pair model")
        return clique

    def _branch(self, search: CliqueSearch, turns: int | None) -> None:
        board, log = self._board, self._log
        board.doing("Branching")
        for turn in range(turns) if turns else itertools.count():
            while not board.settled and (coloring := self._take_turn(search)):
                log.found(coloring, "branching on the pair model")
            if search.closed:
                log.proved(board.colors, BY_CLIQUE_CUTS)
            if board.settled:
                return
            if turns or turn % _TURNS_A_LOCAL_SEARCH == 0:
                log.publish()
                log.search_locally()

    def _take_turn(self, search: CliqueSearch) -> list[int] | None:
        log, before = self._log, search.cliques
        coloring = search.take_turn(self._board.colors - 1)
        log.rows_used["clique"] += search.cliques - before
        log.tree.cut_back()
        log.tree.graft(0, search.rows)
        return coloring

    def _discard(self, search: CliqueSearch) -> None:
        self._log.rows_used["clique"] -= search.cliques
        self._log.tree.cut_back()

    def _lift_the_bound(self, clique: list[int]) -> None:
        """Depth first, the tree proves nothing until it ends. Under a lower cutoff it is tiny."""
        board = self._board
        while board.goal < board.colors - 1:
            colors, search = board.goal, CliqueSearch(board.adjacency, clique, board.bound)
            if coloring := search.take_turn(colors, share=_TURNS_ALONE):
                self._log.found(coloring, "branching on the pair model")
            if not search.closed:
                return
            self._log.rows_used["clique"] += search.cliques
            self._log.proved(colors + 1, BY_CLIQUE_CUTS)
