"""Can a graph be colored with k colors? Asked of CaDiCaL, a slice of work at a time."""

import os
import random
import tempfile
from functools import reduce
from operator import and_
from typing import Any

import numpy as np
import pysolvers
from pysat.solvers import Solver

from fraccolor.combinatorics.bitsets import Adjacency, degrees, edges, everyone, flags, members
from fraccolor.combinatorics.cliques import GLANCE, QUICK, largest_clique, largest_clique_within
from fraccolor.combinatorics.colorings import UNCOLORED
from fraccolor.combinatorics.reductions import core

# CaDiCaL takes about 150 bytes a clause, and two questions can be open at once.
_MOST_CLAUSES = 4_000_000
_ORDERED_VERTICES = 40
_MOST_PROBE_CLAUSES = 1_000_000
_PROBE_STARTS = 10
# CaDiCaL keeps the interpreter lock while it works. Until a slice ends, no other thread runs, not
# even the one that sees the parent process die.
CONFLICTS_A_SLICE = 600


def clause_count(adjacency: Adjacency, k: int) -> int:
    return k * sum(degrees(adjacency)) // 2


def fits(adjacency: Adjacency, k: int) -> bool:
    return clause_count(adjacency, k) <= _MOST_CLAUSES


def clique_to_probe(adjacency: Adjacency, k: int, rng: random.Random) -> list[int] | None:
    """One of k vertices, somewhere. Empty if none turned up, and None if a probe costs too much."""
    if clause_count(adjacency, k) > _MOST_PROBE_CLAUSES:
        return None
    for v in rng.choices(range(len(adjacency)), k=_PROBE_STARTS):
        clique = [v, *largest_clique_within(adjacency, adjacency[v], GLANCE, k - 1).vertices]
        if len(clique) >= k:
            return clique
    return []


class Question:
    """The assignment encoding of one k, over the core that k colors leave.

    If it is ``traced``, it keeps its LRAT proof, and each clause by the name that proofs/check.py
    has for it.
    """

    def __init__(
        self, adjacency: Adjacency, k: int, clique: list[int] | None = None, traced: bool = False
    ) -> None:
        self.k = k
        self._core = core(adjacency, k)
        self._solver = Solver(name="cadical195")
        self._trace = tempfile.TemporaryFile() if traced else None  # noqa: SIM115
        if traced:
            # python-sat offers only DRAT in public, which takes far longer to check.
            self._solver.configure({"lrat": 1})
            self._tracer = pysolvers.cadical195_tracepr(self._solver.solver.cadical, self._trace)
            # That call keeps the file alive. Only as `prfile` is it let go, and closed, at the end.
            self._solver.solver.prfile = self._trace
        rows = self._core.adjacency
        position = {v: i for i, v in enumerate(self._core.vertices)}
        fixed = [position[v] for v in clique or [] if v in position]
        if clique is None or len(fixed) < len(clique):
            fixed = max(fixed, largest_clique(rows, QUICK).vertices, key=len)
        self.fixed = {v: color for color, v in enumerate(fixed)}
        self.ordered: list[int] = []
        self.clauses: list[tuple[Any, ...]] = []
        self.meanings = [0]  # for each variable, v k + c with c from 1
        self._literals: list[dict[int, int]] = []
        common = reduce(and_, (rows[v] for v in fixed), everyone(rows))
        grown = [*fixed, *members(common)[:1]]
        self.too_large_clique = grown if len(grown) > k else []
        if self.too_large_clique:
            self._solver.append_formula([[1], [-1]])
        else:
            self._add_coloring_clauses(rows)
            self._order_free_colors(rows)

    def __del__(self) -> None:
        if self._trace:
            pysolvers.flushpr(self._tracer)  # or its last bytes could reach another file later
        self._solver.delete()

    @property
    def trace_size(self) -> int:
        assert self._trace
        return os.fstat(self._trace.fileno()).st_size

    def trace(self) -> bytes:
        assert self._trace
        pysolvers.flushpr(self._tracer)
        self._trace.seek(0)
        return self._trace.read()

    def ask(self, conflicts: int) -> bool | None:
        """The answer, or None if it needs more than this many further conflicts."""
        self._solver.conf_budget(conflicts)
        return self._solver.solve_limited()

    def coloring(self) -> list[int]:
        """After a yes: a coloring of the whole graph."""
        true = {literal for literal in self._solver.get_model() or [] if literal > 0}
        chosen = [
            next((color for color, literal in options.items() if literal in true), UNCOLORED)
            for options in self._literals
        ]
        return self._core.extend([self.fixed.get(v, color) for v, color in enumerate(chosen)])

    def _add_coloring_clauses(self, rows: Adjacency) -> None:
        """Each vertex takes a color that its fixed neighbors leave it; no edge has one twice."""
        add, fixed = self._solver.add_clause, self.fixed
        fixed_mask = sum(1 << v for v in fixed)
        for v, row in enumerate(rows):
            taken = {fixed[u] for u in members(row & fixed_mask)}
            free = [] if v in fixed else [color for color in range(self.k) if color not in taken]
            self._literals.append({color: i for i, color in enumerate(free, len(self.meanings))})
            self.meanings += (v * self.k + color + 1 for color in free)
            if free:
                add(list(self._literals[v].values()))
                self.clauses.append(("some", v + 1))
        for u, v in edges(rows):
            of_u, of_v = self._literals[u], self._literals[v]
            for color in (shared := of_u.keys() & of_v.keys()):
                add([-of_u[color], -of_v[color]])
            if self._trace:
                self.clauses += (("edge", u + 1, v + 1, color + 1) for color in shared)

    def _order_free_colors(self, rows: Adjacency) -> None:
        """Colors outside the clique are interchangeable, so let them appear in rising order."""
        n, first_free = len(rows), len(self.fixed)
        if self.k - first_free < 2:
            return
        pull = np.array(degrees(rows), dtype=np.int64)
        waiting, earlier = list(self.fixed), self.ordered
        for _ in range(min(n, first_free + _ORDERED_VERTICES)):
            v = waiting.pop() if waiting else int(pull.argmax())
            pull[flags(rows[v], n)] += n
            pull[v] = -2 * n * n
            if v in self.fixed:
                continue
            for color in range(first_free + 1, self.k):
                before = [self._literals[u][color - 1] for u in earlier]
                self._solver.add_clause([-self._literals[v][color], *before])
                self.clauses.append(("order", len(earlier) + 1, color + 1))
            earlier.append(v)


def decide(adjacency: Adjacency, k: int, conflicts: int) -> bool | None:
    """Whether k colors suffice, or None if that takes more than so many conflicts."""
    if not fits(adjacency, k):
        return None
    question = Question(adjacency, k)
    answers = (question.ask(CONFLICTS_A_SLICE) for _ in range(0, conflicts, CONFLICTS_A_SLICE))
    return next((answer for answer in answers if answer is not None), None)
