"""Seeded problems with proofs of every kind of step, and what a proof's text says is supposed."""

import io
import json
import random
from dataclasses import dataclass
from functools import cache
from itertools import combinations

import networkx as nx

from fraccolor.combinatorics.bitsets import induced
from fraccolor.errors import InputError
from fraccolor.proofs import check
from fraccolor.solving.certifying.checking import Claim, verdict_on
from fraccolor.solving.problem import Problem
from tests.proofs.test_certificates import examples


@dataclass(frozen=True)
class Walk:
    problem: Problem
    names: list[str]  # in the certificate's order
    lines: list[str]  # from the first step on
    steps: list

    def suppositions(self):
        """Read from the text alone what is supposed at each step, as (name, name, same)."""
        waiting = [(self.names, [])]
        is_among_rows = False
        for word, *rest in map(str.split, self.lines):
            is_a_row = is_among_rows  # of which one kind is called "clique" too
            is_among_rows = word == "prices" or (is_among_rows and word != "add")
            if is_a_row or word not in check.STEPS:
                continue
            names, supposed = waiting.pop()
            yield supposed
            numbers = list(map(int, rest))
            scopes = []
            if word == "branch":
                u, v = (names[number - 1] for number in numbers)
                waiting += [(names, [*supposed, (u, v, same)]) for same in (False, True)]
            elif word == "part":
                scopes = [numbers]
            elif word == "join":
                scopes = check.halves(numbers[1:])[::-1]
            elif word == "mycielski":
                scopes = [numbers[2 : 2 + (len(numbers) - 2) // numbers[0]]]
            waiting += [([names[number - 1] for number in scope], supposed) for scope in scopes]


def _walk(problem, names, coloring, bound, lines):
    start = ["fraccolor-certificate 1", f"# {json.dumps(names)}", f"coloring {_spaced(coloring)}"]
    text = "\n".join([*start, f"bound {bound}", *lines, "end"])
    verdict, outline = verdict_on(Claim.of(problem), io.BytesIO(text.encode()))
    assert verdict, verdict.reason
    return Walk(problem, names, lines, outline.steps)


def _spaced(numbers):
    return " ".join(map(str, numbers))


def _shuffled(graph, rng):
    """Give the same graph with its vertices in another order, as another format might."""
    mixed = nx.empty_graph(rng.sample(list(graph), len(graph)))
    mixed.add_edges_from(graph.edges)
    return mixed


def _routed_walks():
    """The certifier's own routes, on graphs whose vertices come in another order."""
    rng = random.Random(0)
    for graph, optimum, lines in examples():
        named = nx.relabel_nodes(graph, "v{}".format)
        problem = Problem.of(_shuffled(named, rng))
        yield _walk(problem, list(named), range(len(graph)), optimum, lines[3:-1])


def _ruled_problem(rng):
    """Make a small problem with every kind of rule, and half the time a capacity."""
    while True:
        graph = nx.relabel_nodes(nx.gnp_random_graph(7, 0.35, seed=rng), "v{}".format)
        names = list(graph)
        nx.set_node_attributes(graph, {v: rng.randint(1, 5) for v in names}, "weight")
        limits = {"capacity": 9, "weight": "weight"} if rng.random() < 0.5 else {}
        if rng.random() < 0.6:
            limits["fixed"] = dict(zip(rng.sample(names, 2), ("Tue", "Mon"), strict=True))
            limits["barred"] = {rng.choice(names): ["Mon"], rng.choice(names): ["Wed"]}
        same = [rng.sample(names, 2) for _ in range(rng.randint(0, 1))]
        apart = [rng.sample(names, 2) for _ in range(rng.randint(0, 3))]
        try:
            return Problem.of(graph, same, apart, **limits).checked()
        except InputError:
            continue


class _Prover:
    """Branches at random until the checker's own goal holds a clique, or contradicts itself."""

    def __init__(self, question, order, rng):
        """Put the question in the certificate's order, as the checker will see it."""
        self._checker = checker = check.Checker()
        self._rng = rng
        n = len(order)
        goal = check.Goal(0, induced(question.neighbors, order), checker.singletons(n), [*range(n)])
        if question.loads:
            loads = [question.loads[v] for v in order]
            goal = checker.with_capacity(goal, loads, question.capacity)
        for pairs, same in ((question.same, True), (question.apart, False)):
            for u, v in pairs:
                goal = checker.with_rule(goal, order.index(u), order.index(v), same)
        self.root = goal

    def prove(self, goal, need, with_parts=False):
        """Give the lines of a proof, or a coloring with fewer colors as a tuple."""
        if goal.is_contradictory:
            return ["contradiction"]
        groups = [self._checker.members(group) for group in sorted(set(goal.tied))]
        # Under a capacity, the checker knows only of a group's first vertex what is too heavy.
        chosen = [group[0] if goal.loads else self._rng.choice(group) for group in groups]
        if with_parts and self._rng.random() < 0.2:  # each group as one vertex, numbered anew
            self._rng.shuffle(chosen)
            below = self.prove(self._checker.part_of(goal, need, chosen), need, with_parts)
            return [f"part {_spaced(v + 1 for v in chosen)}", *below]
        for clique in combinations(chosen, need):
            if self._checker.is_clique(goal, list(clique)):
                return [f"clique {_spaced(v + 1 for v in clique)}"]
        pairs = [(u, v) for u, v in combinations(chosen, 2) if not goal.neighbors[u] >> v & 1]
        if not pairs:
            return tuple(goal.tied)
        if self._rng.random() < 0.1:  # a needless branching, one of whose cases may be absurd
            pairs = list(combinations(range(len(goal.names)), 2))
        u, v = self._rng.choice(pairs)
        lines = [f"branch {u + 1} {v + 1}"]
        for same in (True, False):
            below = self.prove(self._checker.with_rule(goal, u, v, same), need, with_parts)
            if isinstance(below, tuple):
                return below
            lines += below
        return lines


def _branched_walk(seed):
    rng = random.Random(seed)
    problem = _ruled_problem(rng)
    claim = Claim.of(problem)
    order = rng.sample(range(len(claim.names)), len(claim.names))
    prover = _Prover(claim.question, order, rng)
    need = len(order) + 1
    coloring = ()
    while isinstance(found := prover.prove(prover.root, need), tuple):
        coloring = found
        need = len(set(coloring))
    lines = prover.prove(prover.root, need, with_parts=True)
    return _walk(problem, [claim.names[v] for v in order], coloring, need, lines)


@cache
def walks():
    return [*_routed_walks(), *map(_branched_walk, range(40))]
