"""The branch and cut, one move at a time, on the solver's own LP, cuts and branching rules.

The root is the paper's plain LP: every triangle row holds at every node, and each cut is a move.
The same moves always give the same tree and bounds. Which optimal point an LP returns, and so where
a coloring turns up, depends on the solver's tuning. `replay` does not rest on that.
"""

from collections import Counter
from collections.abc import Sequence
from functools import lru_cache
from importlib.metadata import version
from itertools import combinations

import numpy as np

from fraccolor.combinatorics.bitsets import Adjacency
from fraccolor.combinatorics.cliques import QUICK, largest_clique
from fraccolor.combinatorics.colorings import color_count, is_proper
from fraccolor.combinatorics.node_graph import NodeGraph, node_graph
from fraccolor.errors import InputError
from fraccolor.formulations.cuts.columns import BROKEN_BY, ZERO, Columns, Cut, Separator, Values
from fraccolor.formulations.cuts.families import FAMILIES
from fraccolor.formulations.cuts.independent_set import IndependentSetCuts
from fraccolor.formulations.cuts.own import OWN, OwnCuts
from fraccolor.formulations.cuts.triangle import TriangleRows
from fraccolor.formulations.instance import Instance
from fraccolor.solving.bounds import TOLERANCE, check_bound, round_up
from fraccolor.solving.pair_search.clique_search import CliqueSearch
from fraccolor.solving.pair_search.node_lp import TRIANGLE, NodeLp, pair_to_branch_on
from fraccolor.solving.pair_search.position import (
    INDEPENDENT_SET,
    AddCuts,
    Branch,
    Move,
    NodeFacts,
    Offer,
    Position,
)
from fraccolor.solving.pair_search.tree import Outcome

_ROUNDS_AT_ROOT = 6
_OFFERS_A_FAMILY = 30
# Links of version 1 hold no coloring. With these, their LPs return the very points that they did.
_VERSION_1_ROWS, _VERSION_1_CBC = 12, "2.937"


@lru_cache(maxsize=8)
def _cuts_of(
    adjacency: tuple[int, ...],
) -> tuple[Columns, IndependentSetCuts, dict[str, Separator]]:
    """A worker sees one graph move after move, and its independent sets do not change."""
    columns = Columns(Instance(adjacency, len(adjacency)))
    set_cuts = IndependentSetCuts(columns)
    others = {name: family.separator(columns) for name, family in FAMILIES.items()}
    return columns, set_cuts, {INDEPENDENT_SET: set_cuts, **others, OWN: OwnCuts(columns)}


class Game:
    """It changes its position in place."""

    def __init__(self, adjacency: Adjacency, position: Position) -> None:
        self.position, self._adjacency = position, adjacency
        self._instance = Instance(adjacency, len(adjacency))
        self._columns, self._set_cuts, self._separators = _cuts_of(tuple(adjacency))
        if not position.facts:
            position.facts.append(NodeFacts())
            self._solve(0, self._new_lp())

    def play(self, move: Move, why: str = "") -> None:
        """Raises, and changes nothing, for a move that this position does not allow."""
        if move.node not in self.position.tree.open_nodes:
            raise InputError("That move is on a node that is not open.")
        self._make(move, why)

    def replay(self, move: Move) -> None:
        """A stored move. A coloring that was unknown when it was made may have closed its node."""
        outcomes = dict(enumerate(self.position.tree.rows["outcome"]))
        if outcomes.get(move.node) in (None, Outcome.BRANCHED, Outcome.INFEASIBLE):
            raise InputError("That move is on a node that is not open.")
        self._make(move, "")

    def take(self, coloring: list[int]) -> None:
        """A better coloring closes the nodes that cannot beat it."""
        if not is_proper(self._adjacency, coloring):
            raise InputError("That coloring is not one of this graph.")
        position, tree = self.position, self.position.tree
        leaves = tree.rows[~np.isin(tree.rows["outcome"], (Outcome.BRANCHED, Outcome.INFEASIBLE))]
        check_bound(leaves["bound"].min(), "the tree", color_count(coloring))
        if color_count(coloring) < self._incumbent:
            position.coloring = coloring
        for node in tree.open_nodes:
            if round_up(tree.rows[node]["bound"]) >= self._incumbent:
                tree.note(node, 0, Outcome.BOUND)
                position.also_closed += 1

    def coloring_that_ends_it(self) -> list[int] | None:
        """One that closes every open node, and that the warm start or a node's LP could have given
        when a link of version 1 was made."""
        position, tree = self.position, self.position.tree
        colors = position.lower_bound
        whole = [n for n in tree.open_nodes if abs(tree.rows[n]["bound"] - colors) <= TOLERANCE]
        if version("cbcbox") == _VERSION_1_CBC:
            whole = []  # their points have just been seen, and were no colorings
        for graph in map(self._graph, [0] if position.warm_start else whole):
            search = CliqueSearch(graph.adjacency, [0], bound=0)
            while tree.open_nodes and not search.closed:
                if coloring := search.take_turn(colors):
                    return [coloring[v] for v in graph.number]
        return None

    def _make(self, move: Move, why: str) -> None:
        position, tree = self.position, self.position.tree
        facts, bound = position.facts[move.node], float(tree.rows[move.node]["bound"])
        if isinstance(move, Branch):
            decided = [{u, v} for u, v, _ in tree.rules(move.node)]
            if {move.u, move.v} in decided or tuple(sorted(move[1:])) not in self._columns.pairs:
                raise InputError("That pair has no x left to branch on.")
            nodes = list(tree.branch(move.node, move.u, move.v))
            position.facts += [NodeFacts({}, list(facts.cuts), facts.triangles) for _ in nodes]
            facts.offers, facts.triangles = [], []  # a position travels with every move
        else:
            facts.cuts += [self._cut(move.family, key) for key in move.keys]
            facts.rounds += move.family != INDEPENDENT_SET
            nodes = [move.node]
        position.why, position.bound_before, position.also_closed = why, bound, 0
        position.moves.append(move)
        lp = self._new_lp()
        for node in nodes:
            self._solve(node, lp)
        if isinstance(move, AddCuts) and move.family == "clique":
            self._credit_the_clique(move)

    def solvers_move(self, node: int, families: Sequence[str]) -> tuple[Move, str]:
        """What branch_and_cut.py does at this node with these families on, and why."""
        facts, colors = self.position.facts[node], self._incumbent

        def round_of(family: str) -> AddCuts | None:
            keys = tuple(offer.key for offer in facts.offers if offer.family == family)
            return AddCuts(node, family, keys) if keys and family in families else None

        if move := round_of(INDEPENDENT_SET):
            return move, "It holds these cuts from the start."
        if "clique" in families:
            graph = self._graph(node)
            clique = largest_clique(graph.adjacency, QUICK).vertices
            if len(clique) >= colors:
                key = tuple(sorted(graph.vertices[v] for v in clique))
                return AddCuts(node, "clique", (key,)), "A clique closes a node at no cost."
            search = CliqueSearch(graph.adjacency, clique, bound=0)
            search.take_turn(colors - 1, share=0.01)
            if len(search.rows) > 1:
                u, v = (graph.vertices[search.rows[1][end]] for end in "uv")
                return Branch(node, u, v), "Either way, it is closer to a larger clique."
            if move := round_of("clique"):
                return move, "The clique has no pair left to branch on."
        if facts.rounds < (1 if node else _ROUNDS_AT_ROOT):
            for move in filter(None, map(round_of, families)):
                return move, "It cuts before it branches."
        x = np.array([facts.x.get(pair, 0) for pair in self._columns.pairs])
        sizes = self._set_cuts.sizes if INDEPENDENT_SET in families else None
        doubt = np.minimum(x, 1 - x).round(4)
        why = "Its x is the nearest to 1/2" + " among the largest independent sets" * bool(sizes)
        return Branch(node, *pair_to_branch_on(self._columns.pairs, doubt, sizes)), f"{why}."

    @property
    def _incumbent(self) -> int:
        return self.position.colors or len(self._adjacency) + 1

    def _new_lp(self) -> NodeLp:
        lp = NodeLp(self._instance, (), Counter())
        lp.separators[TRIANGLE] = TriangleRows(lp.columns, _VERSION_1_ROWS)
        return lp

    def _graph(self, node: int) -> NodeGraph:
        graph = node_graph(self._adjacency, self.position.tree.rules(node))
        assert graph, "an open node has colorings"
        return graph

    def _cut(self, family: str, key: tuple[int, ...]) -> Cut:
        """A link can ask for any key, and a row with a vertex twice would not be valid."""
        try:
            cut = self._separators[family].row(*key) if family == OWN or min(key) >= 0 else None
        except InputError:
            raise
        except (LookupError, TypeError, ValueError):
            cut = None
        if cut is None or len(set(cut.vertices) & set(range(len(self._adjacency)))) < len(
            cut.vertices
        ):
            raise InputError("That cut is not one of this graph's.")
        return cut

    def _solve(self, node: int, lp: NodeLp) -> None:
        tree, facts = self.position.tree, self.position.facts[node]
        rules = tree.rules(node)
        if node_graph(self._adjacency, rules) is None:
            tree.note(node, 0, Outcome.INFEASIBLE)
            return
        lp.enter(rules, [*facts.cuts, *facts.triangles], {})
        while (point := lp.solve()) and lp.cut(point, TRIANGLE):
            pass
        verdict = lp.judge(point, self._incumbent)
        assert verdict.point, "a node with colorings has a point"
        x = zip(self._columns.pairs, verdict.point.values.tolist(), strict=False)
        facts.x = {pair: round(value, 6) for pair, value in x if value > ZERO}
        facts.triangles = [cut for cut in lp.binding_cuts() if cut not in facts.cuts]
        facts.offers = (
            self._offers(node, verdict.point.values) if verdict.outcome == Outcome.OPEN else []
        )
        tree.note(node, verdict.bound, verdict.outcome)
        if verdict.coloring:
            self.take(verdict.coloring)

    def _credit_the_clique(self, move: AddCuts) -> None:
        """Its cut alone closed the node if the branchings keep all of it apart."""
        tree, graph = self.position.tree, self._graph(move.node)
        for key in move.keys if tree.rows[move.node]["outcome"] == Outcome.BOUND else ():
            inside = [graph.number[v] for v in key]
            apart = all(graph.adjacency[u] >> v & 1 for u, v in combinations(inside, 2))
            if apart and len(key) >= self._incumbent:
                tree.note(move.node, 0, Outcome.CLIQUE)
                self.position.facts[move.node].clique = key

    def _offers(self, node: int, values: Values) -> list[Offer]:
        """Each family's broken rows, the most broken first."""
        graph, pairs, offers = self._graph(node), self._columns.pairs, []
        clique = sorted(graph.vertices[v] for v in largest_clique(graph.adjacency, QUICK).vertices)
        for family, separator in self._separators.items():
            cuts = [self._cut(family, tuple(clique))] if family == "clique" else []
            found = {cut.key or cut.vertices: cut for cut in (*cuts, *separator.violated(values))}
            excess = {key: round(cut.excess(values), 6) for key, cut in found.items()}
            for key in sorted(found, key=lambda key: -excess[key])[:_OFFERS_A_FAMILY]:
                cut = found[key]
                x = [
                    (pairs[j], c, float(values[j])) for j, c in cut.terms.items() if j < len(pairs)
                ]
                added, taken = ({p: v for p, c, v in x if c * sign > 0} for sign in (1, -1))
                if excess[key] > BROKEN_BY:
                    offers.append(
                        Offer(family, key, cut.vertices, added, taken, cut.at_most, excess[key])
                    )
        return offers
