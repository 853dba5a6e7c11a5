"""Coloring by hand: what a person's own coloring breaks, and how it compares with the optimum."""

from collections import Counter
from fractions import Fraction
from itertools import combinations

from fraccolor.figures.scene import Colors, classes_by_color
from fraccolor.solving.problem import Problem
from fraccolor.ui.solve.answers import Highlight
from fraccolor.ui.state.session import Session
from fraccolor.ui.text import figures
from fraccolor.wording import counted, listed

_MAX_TERMS = 12


def clashes(problem: Problem, painted: Colors) -> Highlight:
    """The edges and rules that a coloring by hand breaks."""
    classes = classes_by_color(painted).values()
    within = (pair for members in classes for pair in combinations(members, 2))
    apart, too_full = set(map(frozenset, problem.apart)), _too_full(problem, painted)
    broken = [pair for pair in within if problem.graph.has_edge(*pair) or frozenset(pair) in apart]
    broken += [
        (u, v) for u, v in problem.same if {u, v} <= painted.keys() and painted[u] != painted[v]
    ]
    numbers = problem.color_names.numbers
    wrong = [v for v, name in problem.limits.barred if painted.get(v) == numbers[name]]
    return Highlight((*wrong, *(v for v in painted if painted[v] in too_full)), tuple(broken))


def _too_full(problem: Problem, painted: Colors) -> set[int]:
    most = problem.limits.capacity
    return {c for c, load in problem.class_loads(painted).items() if load > most} if most else set()


def _conflicts(problem: Problem, painted: Colors) -> int:
    found, too_full = clashes(problem, painted), _too_full(problem, painted)
    return (
        len(found.edges) + sum(painted[v] not in too_full for v in found.vertices) + len(too_full)
    )


def _colors_used(problem: Problem, painted: Colors) -> int:
    """Count the colors as a solve does: a named color is one, used or not."""
    return len({*painted.values(), *problem.color_names.counted})


def hand_verdict(session: Session, painted: Colors) -> str:
    problem = session.work.problem
    left, conflicts = len(problem.graph) - len(painted), _conflicts(problem, painted)
    used = _colors_used(problem, painted)
    solved = session.proof(with_rules=True)
    optimum = solved.optimum
    if too_full := _too_full(problem, painted):
        load = problem.captions(painted)[min(too_full)]
        return f"Color {min(too_full) + 1} is over its capacity: {load}."
    if conflicts:
        return f"{counted(conflicts, 'conflict')}, marked in red."
    if left:
        return f"Your turn: {counted(left, 'vertex', 'vertices')} left to color."
    proper = f"A proper coloring with {counted(used, 'color')}."
    if optimum is None:
        return f"{proper} The optimum is {'still being proved' if solved.running else 'not known'}."
    return f"{proper} {'That is the optimum!' if used == optimum else f'The optimum is {optimum}.'}"


def own_summary(problem: Problem, painted: Colors) -> str:
    """Sum up a coloring by hand in one sentence."""
    found = clashes(problem, painted)
    flaws = {
        "left uncolored": len(problem.graph) - len(painted),
        "in conflict": len({*found.vertices}.union(*found.edges)),
    }
    words = [counted(_colors_used(problem, painted), "color")]
    words += [f"{counted(n, 'vertex', 'vertices')} {flaw}" for flaw, n in flaws.items() if n]
    return f"Your own coloring has {listed(words)}."


def hand_figures(problem: Problem, painted: Colors) -> None:
    """Show a coloring's figures. An uncolored vertex is a class of its own, as with its x at 0."""
    sizes = Counter(painted.values())
    total = sum(Fraction(1, sizes[painted[v]]) if v in painted else 1 for v in problem.graph)
    terms = [f"{k} × 1/{k}" for _, k in sorted(sizes.items())][:_MAX_TERMS]
    if len(sizes) > _MAX_TERMS:
        terms.append("…")
    left = len(problem.graph) - len(painted)
    if left:
        terms.append(f"{left} uncolored × 1")
    values = {
        "Colors": _colors_used(problem, painted),
        "Conflicts": _conflicts(problem, painted),
        "Sum of fᵥ": total,
    }
    figures(values, " + ".join(terms))
