"""Branch and cut on x_uv, with whichever families of cuts are on.

A node is closed by clique cuts where they are enough, since a million such nodes cost as much as a
hundred LPs. On a dense graph the cliques are far below the optimum, while the LP is small and
tight. There, a node that clique cuts do not close at once gets an LP, and branches on its x.
"""

from fraccolor.combinatorics.bitsets import Adjacency, degrees, density
from fraccolor.combinatorics.cliques import LONG, QUICK, Clique, largest_clique
from fraccolor.combinatorics.heavy_sets import best_joined_clique
from fraccolor.formulations.sizes import pair_counts
from fraccolor.solving.pair_search.clique_search import BY_CLIQUE_CUTS, CliqueSearch
from fraccolor.solving.pair_search.logbook import Logbook
from fraccolor.solving.pair_search.lp_branching import LpBranching
from fraccolor.solving.pair_search.merging import merged
from fraccolor.solving.pair_search.paper_model import PaperModel
from fraccolor.solving.pair_search.tree import Outcome

_DENSE = 0.76
_NEAR = 0.8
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
    has_cliques, dense = "clique" in log.families, lps_pay_off(log.board.adjacency)
    if has_cliques and not log.board.settled:
        _CliqueBranching(log, paper).search(to_the_end=not dense)
    if not log.board.settled:
        paper.relax(worth_waiting=False)
    if dense and not log.board.settled and (smaller := merged(log)):
        log, paper = smaller, PaperModel(smaller.board, log.options, is_whole=False)
    if log.improver and not log.board.settled:
        log.improver.before_branching(paper.size.rows)
    if log.board.settled:
        return
    lps = LpBranching(log, paper)
    bound = lps.cut_the_root()
    if has_cliques:
        _CliqueBranching(log, paper).stand_in_for_lps(bound)
    lps.search()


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
        best = best_joined_clique(board.adjacency, clique.vertices)
        self._lift_the_bound(best)
        self._paper.bound_without_an_lp()
        if not (board.settled or clique.is_largest):
            best = max(best, self._cut_the_root(LONG).vertices, key=len)
        if best != clique.vertices and not board.settled:
            self._discard(search)
            search = CliqueSearch(board.adjacency, best, board.bound)
        while not board.settled:
            self._branch(search, _TURNS_A_LOCAL_SEARCH, _TURNS_A_LOCAL_SEARCH)

    def stand_in_for_lps(self, lp_bound: float) -> None:
        """A branching lifts an LP by hundredths, so from a color short of the cutoff its tree does
        not end. If a clique comes nearly as close, that one's tree may."""
        board = self._board

        def is_far() -> bool:
            return not board.settled and lp_bound + 1 < board.colors - 1

        if is_far() and len(clique := self._cut_the_root(LONG).vertices) >= _NEAR * board.colors:
            search = CliqueSearch(board.adjacency, clique, board.bound)
            while is_far():
                self._branch(search, _TURNS_A_LOCAL_SEARCH, _TURNS_A_LOCAL_SEARCH)
            if not board.settled:
                self._discard(search)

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

    def _branch(self, search: CliqueSearch, turns: int, turns_a_local_search: int = 1) -> None:
        board, log = self._board, self._log
        board.doing("Branching")
        for turn in range(turns):
            while not board.settled and (coloring := self._take_turn(search)):
                log.found(coloring, "branching on the pair model")
            if search.closed:
                log.proved(board.colors, BY_CLIQUE_CUTS)
            if board.settled:
                return
            if turn % turns_a_local_search == 0:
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
