"""A proof in the pair model's own variables: branchings, and a clique or prices at each leaf."""

from collections import Counter
from collections.abc import Generator, Sequence
from functools import cached_property

from fraccolor.combinatorics.bitsets import Adjacency
from fraccolor.combinatorics.cliques import GLANCE, largest_clique
from fraccolor.combinatorics.independent_sets import largest_set_sizes
from fraccolor.combinatorics.node_graph import Rule, node_graph
from fraccolor.formulations.cuts.columns import Cut
from fraccolor.formulations.cuts.own import OWN
from fraccolor.formulations.instance import Instance
from fraccolor.solving.bounds import round_up
from fraccolor.solving.certifying.attempts import Attempt, Proof, TooFewNeeded, from_one, line
from fraccolor.solving.pair_search.node_lp import TRIANGLE, NodeLp, Point
from fraccolor.solving.pair_search.position import Position
from fraccolor.solving.pair_search.tree import Outcome, Tree

_SCALE = 1 << 30
_ROUNDS_AT_ROOT, _ROUNDS_AT_A_NODE = 30, 3
_TAILING_OFF = 0.01


def of_position(adjacency: Adjacency, position: Position) -> Proof:
    """The very tree that was worked by hand, with each node's own cuts."""
    tree, proof, waiting = position.tree, [], [0]
    while waiting:
        node = waiting.pop()
        facts, children = position.facts[node], tree.children(node)
        if children:
            proof.append(line("branch", *from_one(tree.rules(children[0])[-1][:2])))
            waiting += reversed(children)
        elif tree.rows[node]["outcome"] == Outcome.INFEASIBLE:
            proof.append("contradiction")
        elif facts.clique:
            proof.append(line("clique", *from_one(facts.clique)))
        else:
            lp = NodeLp(Instance(adjacency, len(adjacency)), (), Counter())
            lp.enter(tree.rules(node), facts.cuts, {})
            while (point := lp.solve()) and lp.cut(point, TRIANGLE):
                pass
            proof += _prices(lp)
    return proof


class PairTree:
    """Follows a run's branchings, and makes its own where those end too soon. The run fixed pairs
    by their reduced costs, which this does without."""

    def __init__(self, adjacency: Adjacency, need: int, tree: Tree, with_lps: bool) -> None:
        self._adjacency, self._need, self._tree, self._with_lps = adjacency, need, tree, with_lps

    def prove(self) -> Attempt:
        proof: Proof = []
        waiting: list[tuple[int | None, list[Rule], Sequence[Cut]]] = [(0, [], ())]
        while waiting:
            node, rules, cuts = waiting.pop()
            children = [] if node is None else self._tree.children(node)
            if leaf := self._leaf_with_no_lp(rules):
                proof.append(leaf)
                continue
            if self._with_lps:
                point = yield from self._solve(rules, cuts)
                if round_up(point.bound) >= self._need:
                    proof += _prices(self._lp)
                    continue
                cuts = self._lp.binding_cuts()
            if children:
                u, v, _ = self._tree.rules(children[0])[-1]
            elif self._with_lps:
                u, v = self._lp.pair_to_branch_on(point)
            else:
                return None
            proof.append(line("branch", u + 1, v + 1))
            joined, parted = children or (None, None)
            waiting.append((parted, [*rules, Rule(u, v, same=False)], cuts))
            waiting.append((joined, [*rules, Rule(u, v, same=True)], cuts))
            yield
        return proof

    @cached_property
    def _lp(self) -> NodeLp:
        instance = Instance(self._adjacency, self._need, largest_set_sizes(self._adjacency))
        return NodeLp(instance, ("star", "pair-size"), Counter())

    def _leaf_with_no_lp(self, rules: list[Rule]) -> str | None:
        graph = node_graph(self._adjacency, rules)
        if graph is None:
            return "contradiction"
        clique = largest_clique(graph.adjacency, GLANCE, enough=self._need).vertices
        if len(clique) >= self._need:
            return line("clique", *sorted(graph.vertices[v] + 1 for v in clique))
        return None

    def _solve(self, rules: list[Rule], cuts: Sequence[Cut]) -> Generator[None, None, Point]:
        lp = self._lp
        lp.enter(rules, cuts, {})
        point = lp.solve()
        for done in range(_ROUNDS_AT_A_NODE if rules else _ROUNDS_AT_ROOT):
            yield
            assert point, "a node with colorings has a point"
            before = point.bound
            if round_up(before) >= self._need or not sum(lp.cut(point, f) for f in lp.separators):
                break
            point = lp.solve()
            if done > 1 and point and point.bound - before < _TAILING_OFF:
                break
        verdict = lp.judge(point, self._need)
        if verdict.coloring:
            raise TooFewNeeded
        assert verdict.point
        return verdict.point


def _prices(lp: NodeLp) -> Proof:
    """Any prices give a valid bound, so rounding them costs a little strength and nothing else."""
    proof = [line("prices", _SCALE)]
    for family, key, price in lp.priced_rows():
        if (whole := round(_SCALE * price)) > 0:
            numbers = [key[0] + 1, key[1]] if family == "pair-size" else from_one(key)
            if family == OWN:  # its right side, then each pair with its coefficient
                numbers = [n + (i % 3 > 0) for i, n in enumerate(key)]
            proof.append(line(family, whole, *numbers))
    return [*proof, "add"]
