"""Questions about the optimum, and coloring by hand. Their answers are marked on the graph."""

from collections import Counter
from collections.abc import Callable
from dataclasses import dataclass
from fractions import Fraction
from itertools import combinations
from typing import Any

import streamlit as st

from fraccolor.combinatorics.cliques import QUICK, largest_clique
from fraccolor.figures.scene import Colors, classes_of
from fraccolor.graphs.weights import shown
from fraccolor.names import isolated
from fraccolor.solving.findings import Evened
from fraccolor.solving.problem import Problem
from fraccolor.solving.sentences import counted, listed
from fraccolor.solving.tasks import insights
from fraccolor.ui.controls import bound
from fraccolor.ui.solve.state import SolveState
from fraccolor.ui.state.session import Session
from fraccolor.ui.state.task import Task
from fraccolor.ui.text import figures, say

_REASON_SECONDS = 15
_EDGE_SECONDS = 60
_MOST_TRIED_EDGES = 600
_MOST_NAMED = 12
_QUESTIONS = {
    "why": ("Why not fewer colors?", "Mark a part of the graph that needs as many colors."),
    "edges": ("Which edges matter?", "Mark the edges whose removal saves a color."),
    "seats": ("How many seats would save a color?", "Find the smallest capacity that does."),
}


@dataclass(frozen=True)
class Highlight:
    vertices: tuple[str, ...] = ()
    edges: tuple[tuple[str, str], ...] = ()


def question_button(session: Session, question: str) -> None:
    state, (label, help) = session.of(SolveState), _QUESTIONS[question]

    def ask() -> None:
        state.question = None if state.question == question else question
        state.is_painting = False

    kind: Any = "primary" if state.question == question else "secondary"
    st.button(label, help=help, type=kind, width="stretch", on_click=ask)


def question_controls(session: Session) -> None:
    state = session.of(SolveState)

    def try_it(on: bool) -> None:
        state.question, state.is_painting = None, on

    question_button(session, "why")
    question_button(session, "edges")
    bound(
        st.toggle,
        "Try it yourself",
        state.is_painting,
        try_it,
        help="Color the vertices by hand, and compare with the optimum.",
        disabled=not session.work.editable,
    )


def answer(session: Session) -> Highlight:
    """Write the answer to the open question, and give what to mark."""
    state = session.of(SolveState)
    if state.question is None:
        return Highlight()
    solved = session.proof(with_rules=True)
    optimum = solved.optimum
    if solved.running:
        say("Proving the optimum first…", "insight")
    elif optimum is None:
        why = solved.refusal or (solved.now and solved.now.error) or "None was found in time."
        say(f"This question needs a proved optimum. {why}", "insight")
    elif optimum < 2:
        say("With no edge there is nothing to explain.", "insight")
    else:
        binds = solved.result.binds if solved.result else ""
        if session.work.problem.limits.capacity and state.question == "why" and binds != "clashes":
            return _why_under_a_capacity(session, optimum, binds)
        return {"why": _why, "edges": _edges, "seats": _seats}[state.question](session, optimum)
    return Highlight()


def _why_under_a_capacity(session: Session, optimum: int, binds: str) -> Highlight:
    problem, too_few = session.work.problem, optimum - 1
    capacity, total = problem.limits.capacity or 0, sum(problem.weights.values())
    assert problem.loads
    if binds == "weight":
        each = problem.loads.capacity * problem.unit  # no class can use the rest of its capacity
        most = f"{too_few} × {shown(each)} = {shown(too_few * each)}"
        say(
            f"There is {shown(total)} to place, and the classes would hold only {most}.",
            "insight",
        )
        return Highlight()
    joined = problem.loads.joined(problem.ruled.adjacency)
    clique = session.memo(
        "heavy", (problem,), lambda: largest_clique(joined, QUICK, optimum)
    ).vertices
    if len(clique) < optimum:
        words = "Neither the clashes nor the total weight do it alone. " * (binds == "both")
        say(
            f"{words}No {too_few} classes of at most {shown(capacity)} hold all the vertices.",
            "insight",
        )
        return Highlight()
    say(f"Every two of these {optimum} clash, or are together above {shown(capacity)}.", "insight")
    return Highlight(tuple(v for v in problem.graph if problem.ruled.number[v] in clique))


def _seats(session: Session, optimum: int) -> Highlight:
    problem = session.work.problem
    assert problem.loads
    weights, too_small = tuple(problem.loads.weights), problem.loads.capacity
    task = _task(session, insights.seats_for, _EDGE_SECONDS, weights, too_small, optimum - 1)
    found: Evened | None = task.now.answer
    fewer = counted(optimum - 1, "color")
    if found and not task.now.error:
        most, least = (
            shown(n * problem.unit) for n in (problem.loads.largest(found.coloring), found.least)
        )
        less = "and no smaller one is" if least == most else f"and it takes at least {least}"
        say(f"A capacity of {most} is enough for {fewer}, {less}.", "insight")
    elif task.now.ending == "done":
        say(f"No capacity saves a color: the clashes alone rule out {fewer}.", "insight")
    elif task.now.ending == "time_limit":
        say(f"That is not known. {task.trouble}", "insight")
    return Highlight()


def _why(session: Session, optimum: int) -> Highlight:
    problem = session.work.problem
    task = _task(session, insights.why_not_fewer, _REASON_SECONDS, optimum)
    reason: insights.Reason | None = task.now.answer
    if reason is None:
        if task.now.ending in ("done", "time_limit"):
            why = f"There is no clique of {optimum} in sight, and no subgraph could be checked."
            say(f"No reason was found. {task.trouble or why}", "insight")
        return Highlight()
    size, chosen = len(reason.vertices), set(reason.vertices)
    words = {
        "clique": f"A clique of {size}: every two of these vertices conflict",
        "odd cycle": f"An odd cycle of {size}: two colors would have to alternate around it",
        "ring": f"A ring of {size - 1} neighbors takes three colors, and its center a fourth",
        "subgraph": f"These {size} vertices are the smallest part found that is as hard alone",
    }
    vertices = tuple(str(name) for name, v in problem.ruled.number.items() if v in chosen)
    names = f" ({', '.join(map(isolated, vertices))})" if len(vertices) <= _MOST_NAMED else ""
    rules = " Vertices tied by a rule count as one." if len(vertices) > size else ""
    say(f"{words[reason.kind]}{names}, so {optimum - 1} cannot do.{rules}", "insight")
    named = _named_edges(problem)
    edges = tuple(pair for e in reason.edges for pair in named.get(frozenset(e), ()))
    return Highlight(tuple(v for v in vertices if v in problem.graph), edges)


def _edges(session: Session, optimum: int) -> Highlight:
    problem = session.work.problem
    if problem.limits.capacity:
        say("This question cannot take a capacity. Clear it under Limits to ask.", "insight")
        return Highlight()
    if problem.edge_count > _MOST_TRIED_EDGES:
        say(
            f"Each edge takes a solve, so this works on up to {_MOST_TRIED_EDGES} edges.", "insight"
        )
        return Highlight()
    # Where a rule or a second edge keeps the same pair apart, removing one edge changes nothing.
    number, (graph, _, apart) = problem.ruled.number, problem.with_named_colors
    further = (pair for pair in (*graph.edges, *apart) if pair[1] not in problem.graph)
    by_a_name = {frozenset((number[u], number[v])) for u, v in further}
    alone = {
        ends: pairs[0]
        for ends, pairs in _named_edges(problem).items()
        if len(pairs) == 1 and problem.graph.has_edge(*pairs[0]) and ends not in by_a_name
    }
    task = _task(session, insights.critical_edges, _EDGE_SECONDS, optimum, tuple(map(tuple, alone)))
    verdicts: insights.EdgeVerdicts | None = task.now.answer
    if verdicts is None:
        if task.now.ending == "time_limit":
            say(f"No edge was tried. {task.trouble}", "insight")
        return Highlight()
    critical = tuple(alone[frozenset(edge)] for edge in verdicts.critical)
    if not task.running:
        share = f"{len(critical)} of {problem.edge_count}"
        found = f"Removing any one of the marked edges ({share}) saves a color."
        none = (
            "No edge was found to matter."
            if verdicts.undecided
            else "No single edge matters: without any one, the optimum stays."
        )
        unsure = f" {counted(verdicts.undecided, 'edge')} could not be decided."
        say((found if critical else none) + unsure * bool(verdicts.undecided), "insight")
    return Highlight(edges=critical)


def _task(session: Session, work: Callable[..., None], seconds: float, *arguments: object) -> Task:
    task = session.task(work, *arguments, seconds=seconds, with_rules=True)
    if task.running:
        st.progress(task.now.progress.share or 0.0, task.now.progress.activity)
    elif task.now.error:
        say(task.trouble, "error")
    return task


def _named_edges(problem: Problem) -> dict[frozenset[int], list[tuple[str, str]]]:
    """For each edge that the solver sees, the edges and rules behind it."""
    number = problem.ruled.number
    named: dict[frozenset[int], list[tuple[str, str]]] = {}
    for u, v in (*problem.graph.edges, *problem.apart):
        named.setdefault(frozenset((number[u], number[v])), []).append((u, v))
    return named


def clashes(problem: Problem, painted: Colors) -> Highlight:
    """The edges and rules that a coloring by hand breaks."""
    within = (pair for members in classes_of(painted) for pair in combinations(members, 2))
    apart, too_full = set(map(frozenset, problem.apart)), _too_full(problem, painted)
    broken = [pair for pair in within if problem.graph.has_edge(*pair) or frozenset(pair) in apart]
    broken += [
        (u, v) for u, v in problem.same if {u, v} <= painted.keys() and painted[u] != painted[v]
    ]
    limits, names = problem.limits, problem.limits.color_names
    wrong = [v for v, color in limits.barred if painted.get(v) == names.index(color)]
    return Highlight((*wrong, *(v for v in painted if painted[v] in too_full)), tuple(broken))


def _too_full(problem: Problem, painted: Colors) -> set[int]:
    most = problem.limits.capacity
    return {c for c, load in problem.class_loads(painted).items() if load > most} if most else set()


def _conflicts(problem: Problem, painted: Colors) -> int:
    found, too_full = clashes(problem, painted), _too_full(problem, painted)
    return (
        len(found.edges) + sum(painted[v] not in too_full for v in found.vertices) + len(too_full)
    )


def hand_verdict(session: Session, painted: Colors) -> str:
    problem = session.work.problem
    left, conflicts = len(problem.graph) - len(painted), _conflicts(problem, painted)
    used = len({*painted.values(), *range(len(problem.limits.color_names))})
    solved = session.proof(with_rules=True)
    optimum = solved.optimum
    if too_full := _too_full(problem, painted):
        load = problem.captions(painted, max(painted.values()) + 1)[min(too_full)]
        return f"Color {min(too_full) + 1} is over its capacity: {load}."
    if conflicts:
        return f"{counted(conflicts, 'conflict')}, marked in red."
    if left:
        return f"Your turn: {counted(left, 'vertex', 'vertices')} left to color."
    proper = f"A proper coloring with {counted(used, 'color')}."
    if optimum is None:
        return f"{proper} The optimum is {'still being proved' if solved.running else 'not known'}."
    return f"{proper} {'That is the optimum!' if used == optimum else f'The optimum is {optimum}.'}"


def own_coloring(session: Session) -> None:
    """Beside the solver's answer, for the class to compare."""
    painted, problem = session.kept("painted"), session.work.problem
    if painted:
        found = clashes(problem, painted)
        flaws = {
            "left uncolored": len(problem.graph) - len(painted),
            "in conflict": len({*found.vertices}.union(*found.edges)),
        }
        words = [counted(len(set(painted.values())), "color")]
        words += [f"{counted(n, 'vertex', 'vertices')} {flaw}" for flaw, n in flaws.items() if n]
        with st.container(horizontal=True, vertical_alignment="center"):
            say(f"Your own coloring has {listed(words)}.", "insight")
            if st.button("Show mine"):
                session.of(SolveState).is_painting = True
                st.rerun()


def hand_figures(problem: Problem, painted: Colors) -> None:
    """An uncolored vertex is a class of its own, as it is in the model with its x at 0."""
    sizes = Counter(painted.values())
    total = sum(Fraction(1, sizes[painted[v]]) if v in painted else 1 for v in problem.graph)
    terms = [f"{k} × 1/{k}" for _, k in sorted(sizes.items())][:_MOST_NAMED]
    terms += ["…"] * (len(sizes) > _MOST_NAMED)
    left = len(problem.graph) - len(painted)
    terms += [f"{left} uncolored × 1"] * bool(left)
    figures(
        {"Colors": len(sizes), "Conflicts": _conflicts(problem, painted), "Sum of fᵥ": total},
        " + ".join(terms),
    )
