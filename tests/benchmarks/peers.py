"""The rivals. Each imports what it needs, then returns the function that is timed.

That function returns the chromatic number once it is proved. The SAT and CP-SAT models get
fraccolor's own DSATUR coloring and clique, so they lose nothing for want of a good start.
"""

from functools import partial
from itertools import combinations

from fraccolor.combinatorics.bitsets import complement, edges, members
from fraccolor.combinatorics.cliques import largest_clique
from fraccolor.combinatorics.colorings import color_count, dsatur
from fraccolor.combinatorics.independent_sets import largest_set_sizes
from fraccolor.combinatorics.loads import packed
from fraccolor.combinatorics.rules import apply_rules
from fraccolor.solving.problem import Problem


def printed(cuts):
    """The paper's model with all n chords a vertex, on CBC's defaults."""
    import mip

    mip.Model(solver_name=mip.CBC)

    def solve(graph):
        adjacency, model = apply_rules(graph).adjacency, mip.Model(solver_name=mip.CBC)
        others, x = complement(adjacency), {}
        for u, v in edges(others):
            x[u, v] = x[v, u] = model.add_var(var_type=mip.BINARY)
        sizes = largest_set_sizes(adjacency) if cuts else None
        for v, row in enumerate(others):
            f, d = model.add_var(obj=1), mip.xsum(x[u, v] for u in members(row))
            for u, w in combinations(members(row), 2):
                model += x[u, v] + x[v, w] - x.get((u, w), 0) <= 1
            for i in range(len(graph)):
                model += f >= 1 / (i + 1) - (d - i) * (1 / ((i + 1) * (i + 2)))
            if cuts and row:
                model += d <= sizes[v] - 1
        assert model.optimize() == mip.OptimizationStatus.OPTIMAL
        return round(model.objective_value)

    return solve


def gcol_exact():
    import gcol

    return gcol.chromatic_number


def _start(graph):
    adjacency = apply_rules(graph).adjacency
    colors = color_count(dsatur(adjacency))
    return adjacency, colors, largest_clique(adjacency, 60_000, enough=colors).vertices


def cp_sat():
    """The assignment model with one clique fixed and the colors used in order, on two workers."""
    from ortools.sat.python import cp_model

    def solve(graph):
        adjacency, colors, clique = _start(graph)
        if loads := Problem.of(graph, **graph.graph.get("limits", {})).loads:
            adjacency = loads.joined(adjacency)
            colors = color_count(packed(adjacency, loads))
            clique = largest_clique(adjacency, 60_000, enough=colors).vertices
        model = cp_model.CpModel()
        used = [model.new_bool_var("") for _ in range(colors)]
        x = [[model.new_bool_var("") for _ in used] for _ in adjacency]
        for row in x:
            model.add_exactly_one(row)
        for c, in_use in enumerate(used):
            model.add_implication(in_use, used[max(c - 1, 0)])
            model.add_bool_and([~row[c] for row in x]).only_enforce_if(~in_use)
            if loads:
                load = sum(weight * row[c] for weight, row in zip(loads.weights, x, strict=True))
                model.add(load <= loads.capacity * in_use)
            for u, v in edges(adjacency):
                model.add_bool_or(~x[u][c], ~x[v][c])
        model.add_bool_and([x[v][c] for c, v in enumerate(clique)])
        model.minimize(sum(used))
        solver = cp_model.CpSolver()
        solver.parameters.num_workers = 2
        assert solver.solve(model) == cp_model.OPTIMAL
        return round(solver.objective_value)

    return solve


def cadical():
    """The assignment encoding with one clique fixed, for one color fewer until there is none."""
    from pysat.solvers import Cadical195

    def colorable(adjacency, clique, k):
        with Cadical195() as solver:
            for v in range(len(adjacency)):
                solver.add_clause([v * k + c + 1 for c in range(k)])
            for u, v in edges(adjacency):
                for c in range(1, k + 1):
                    solver.add_clause([-(u * k + c), -(v * k + c)])
            solver.append_formula([[v * k + c + 1] for c, v in enumerate(clique)])
            return solver.solve()

    def solve(graph):
        adjacency, colors, clique = _start(graph)
        while colors > len(clique) and colorable(adjacency, clique, colors - 1):
            colors -= 1
        return colors

    return solve


PEERS = {
    "printed": partial(printed, cuts=False),
    "printed, cuts": partial(printed, cuts=True),
    "gcol": gcol_exact,
    "CP-SAT": cp_sat,
    "CaDiCaL": cadical,
}
