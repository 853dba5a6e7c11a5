"""Can a graph be colored with k colors? Asked of CaDiCaL, a slice of work at a time."""

import numpy as np
from pysat.solvers import Solver

from fraccolor.combinatorics.bitsets import Adjacency, degrees, edges, flags, members
from fraccolor.combinatorics.cliques import QUICK, largest_clique
from fraccolor.combinatorics.colorings import UNCOLORED
from fraccolor.combinatorics.reductions import core

# CaDiCaL takes about 150 bytes a clause, and two questions can be open at once.
_MOST_CLAUSES = 4_000_000
_ORDERED_VERTICES = 40
# CaDiCaL keeps the interpreter lock while it works. Until a slice ends, no other thread runs, not
# even the one that sees the parent process die.
CONFLICTS_A_SLICE = 600


def clause_count(adjacency: Adjacency, k: int) -> int:
    return k * sum(degrees(adjacency)) // 2


def fits(adjacency: Adjacency, k: int) -> bool:
    return clause_count(adjacency, k) <= _MOST_CLAUSES


class Question:
    """The assignment encoding of one k, over the core that k colors leave."""

    def __init__(self, adjacency: Adjacency, k: int, clique: list[int] | None = None) -> None:
        self.k = k
        self._core = core(adjacency, k)
        self._solver = Solver(name="cadical195")
        rows = self._core.adjacency
        position = {v: i for i, v in enumerate(self._core.vertices)}
        fixed = [position[v] for v in clique or [] if v in position]
        if clique is None or len(fixed) < len(clique):
            fixed = max(fixed, largest_clique(rows, QUICK).vertices, key=len)
        self._fixed = {v: color for color, v in enumerate(fixed)}
        self._literals: list[dict[int, int]] = []
        self._variables = 0
        if len(fixed) > k:
            self._solver.append_formula([[1], [-1]])
            return
        self._add_coloring_clauses(rows)
        self._order_free_colors(rows)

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
        return self._core.extend([self._fixed.get(v, color) for v, color in enumerate(chosen)])

    def _new_variable(self) -> int:
        self._variables += 1
        return self._variables

    def _add_coloring_clauses(self, rows: Adjacency) -> None:
        """Each vertex takes a color that its fixed neighbors leave it; no edge has one twice."""
        add, fixed = self._solver.add_clause, self._fixed
        fixed_mask = sum(1 << v for v in fixed)
        for v, row in enumerate(rows):
            taken = {fixed[u] for u in members(row & fixed_mask)}
            free = [] if v in fixed else [color for color in range(self.k) if color not in taken]
            self._literals.append({color: self._new_variable() for color in free})
            if free:
                add(list(self._literals[v].values()))
            elif v not in fixed:
                self._solver.append_formula([[1], [-1]])
        for u, v in edges(rows):
            of_u, of_v = self._literals[u], self._literals[v]
            for color in of_u.keys() & of_v.keys():
                add([-of_u[color], -of_v[color]])

    def _order_free_colors(self, rows: Adjacency) -> None:
        """Colors outside the clique are interchangeable, so let them appear in rising order."""
        n, first_free = len(rows), len(self._fixed)
        if self.k - first_free < 2:
            return
        pull = np.array(degrees(rows), dtype=np.int64)
        waiting, earlier = list(self._fixed), list[int]()
        for _ in range(min(n, first_free + _ORDERED_VERTICES)):
            v = waiting.pop() if waiting else int(pull.argmax())
            pull[flags(rows[v], n)] += n
            pull[v] = -2 * n * n
            if v in self._fixed:
                continue
            for color in range(first_free + 1, self.k):
                before = [self._literals[u][color - 1] for u in earlier]
                self._solver.add_clause([-self._literals[v][color], *before])
            earlier.append(v)


def decide(adjacency: Adjacency, k: int, conflicts: int) -> bool | None:
    """Whether k colors suffice, or None if that takes more than so many conflicts."""
    if not fits(adjacency, k):
        return None
    question = Question(adjacency, k)
    answers = (question.ask(CONFLICTS_A_SLICE) for _ in range(0, conflicts, CONFLICTS_A_SLICE))
    return next((answer for answer in answers if answer is not None), None)
