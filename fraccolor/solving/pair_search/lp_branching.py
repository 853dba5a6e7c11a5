"""The nodes of the branch and cut that pay for an LP."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field

from fraccolor.combinatorics.cliques import GLANCE, largest_clique
from fraccolor.combinatorics.node_graph import Rule, node_graph
from fraccolor.formulations.cuts.columns import Cut
from fraccolor.solving.bounds import round_up
from fraccolor.solving.pair_search.clique_search import CliqueSearch
from fraccolor.solving.pair_search.logbook import Logbook
from fraccolor.solving.pair_search.node_lp import TRIANGLE, NodeLp, Point
from fraccolor.solving.pair_search.paper_model import PaperModel
from fraccolor.solving.pair_search.tree import Outcome
from fraccolor.wording import listed

_ROUNDS_AT_ROOT = 30
_TAILING_OFF = 0.01
_PAIRS_FOR_A_TURN, _MOST_TURNS = 600, 100
_LPS_A_TURN, _LPS_TO_HALVE = 8, 30
_LPS_BEFORE_CBCS_CUTS = 150


@dataclass(frozen=True)
class _Node:
    number: int  # in the tree's record
    bound: float
    rules: tuple[Rule, ...] = ()
    cuts: Sequence[Cut] = ()  # those that held its parent's point
    fixed: Mapping[int, int] = field(default_factory=dict)  # by reduced costs, under the cutoff


class LpBranching:
    def __init__(self, log: Logbook, paper: PaperModel) -> None:
        self._log, self._board, self._paper = log, log.board, paper
        self._lps = 0
        self._clique_misses = self._next_clique_try = 0
        # A clique row holds every f_v, and slows each later LP by more than it lifts the bound.
        families = [name for name in log.families if name != "clique"]
        self._lp = NodeLp(paper.instance, families, log.rows_used)

    def cut_the_root(self) -> float:
        """One family at a time, so that each bound is one family's work. Gives the last bound."""
        self._board.doing("Branching")
        lp = self._lp
        lp.enter((), (), {})
        point = lp.solve()
        start = point.bound if point else 0
        for _ in range(_ROUNDS_AT_ROOT):
            before = point
            for family in lp.separators:
                if point and self._is_open(point) and lp.cut(point, family, make_room=True):
                    point = lp.solve()
                    kind = "triangle rows of" if family == TRIANGLE else f"{family} cuts on"
                    self._log.proved(point.bound if point else 0, f"{kind} the pair model")
            if not (point and before) or point is before:
                break
            # The first rounds may gain nothing, so only a bound that has moved can tail off.
            if point.bound - before.bound < _TAILING_OFF < point.bound - start:
                break
        self._root_cuts = lp.binding_cuts()
        return point.bound if point else 0

    def search(self) -> None:
        """Depth first, joining pairs before parting them: the next LP is then close to the last."""
        board, log = self._board, self._log
        stack = [_Node(0, board.bound, cuts=self._root_cuts)]
        while stack and not board.settled:
            node = stack.pop()
            log.tree.take_up(node.number)
            stack += self._children(node)
            if not stack:
                log.tree.take_up(None)
            if board.settled:  # perhaps by another search, and then this node was left undone
                log.publish()
                return
            # A better coloring than the incumbent can lie only below an open node.
            log.proved(min([board.colors, *(node.bound for node in stack)]), self._source())

    def _source(self) -> str:
        used = [name for name in self._log.families if self._log.rows_used[name]]
        if used:
            return f"branching with {listed(used)} cuts on the pair model"
        return "branching on the pair model"

    def _children(self, node: _Node) -> list[_Node]:
        board, tree = self._board, self._log.tree
        if round_up(node.bound) >= board.colors:
            tree.note(node.number, node.bound, Outcome.BOUND)
            return []
        if self._closed_by_cliques(node):
            return []
        with self._log.searching_locally(self._turns_beside_a_node()):
            point = self._solve(node)
        if point is None:
            return []
        u, v = self._lp.pair_to_branch_on(point)
        bound, cuts = max(point.bound, node.bound), self._lp.binding_cuts()
        fixed = {**node.fixed, **point.fixings(board.colors - 1)}
        joined, parted = tree.branch(node.number, u, v)
        return [
            _Node(parted, bound, (*node.rules, Rule(u, v, same=False)), cuts, fixed),
            _Node(joined, bound, (*node.rules, Rule(u, v, same=True)), cuts, fixed),
        ]

    def _turns_beside_a_node(self) -> int:
        """At first, as many as take half as long as its LPs. Then ever fewer, while they fail."""
        first = min((len(self._lp.columns.pairs) / _PAIRS_FOR_A_TURN) ** 3, _MOST_TURNS)
        is_due = self._lps % _LPS_A_TURN == 0
        return round(first / (1 + self._lps / _LPS_TO_HALVE)) + is_due

    def _closed_by_cliques(self, node: _Node) -> bool:
        """A short try, made ever more rarely while it keeps failing."""
        board, log = self._board, self._log
        if "clique" not in log.families or not node.rules or self._lps < self._next_clique_try:
            return False
        graph = node_graph(board.adjacency, node.rules)
        if graph is None:
            log.tree.note(node.number, node.bound, Outcome.INFEASIBLE)
            return True
        clique = largest_clique(graph.adjacency, GLANCE).vertices
        search = CliqueSearch(graph.adjacency, clique, node.bound)
        while not board.settled and (coloring := search.take_turn(board.colors - 1, share=0.25)):
            log.found([coloring[v] for v in graph.number], "branching on the pair model")
        self._clique_misses = 0 if search.closed else self._clique_misses + 1
        self._next_clique_try = self._lps + self._clique_misses**2
        if search.closed:
            log.rows_used["clique"] += search.cliques
            log.tree.graft(node.number, search.rows, graph.vertices)
        return search.closed

    def _solve(self, node: _Node) -> Point | None:
        """The node's fractional point, or None if the node is closed."""
        board, log, lp = self._board, self._log, self._lp
        self._lps += 1
        if self._lps == _LPS_BEFORE_CBCS_CUTS:
            self._paper.try_cbcs_own_cuts()
        lp.enter(node.rules, node.cuts, node.fixed)
        point = self._cut_a_node(lp.solve())
        verdict = lp.judge(point, board.colors)
        log.tree.note(node.number, verdict.bound, verdict.outcome)
        if verdict.coloring:
            log.found(verdict.coloring, "branching on the pair model")
        return verdict.point if verdict.outcome == Outcome.OPEN and not board.settled else None

    def _cut_a_node(self, point: Point | None) -> Point | None:
        """One round, and more while the last gain again would close the node."""
        while point and self._is_open(point):
            before = point.bound
            if not sum(self._lp.cut(point, family) for family in self._lp.separators):
                break
            point = self._lp.solve()
            if point and 2 * point.bound - before < self._board.colors - 1:
                break
        return point

    def _is_open(self, point: Point | None) -> bool:
        board = self._board
        return point is not None and round_up(point.bound) < board.colors and not board.settled
