"""Questions about the optimum, and coloring by hand. Their answers are marked on the graph."""

from collections import Counter
from collections.abc import Callable
from dataclasses import dataclass
from fractions import Fraction
from itertools import combinations

import streamlit as st

from fraccolor.figures.scene import Colors, classes_of
from fraccolor.names import isolated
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


@dataclass(frozen=True)
class Highlight:
    vertices: tuple[str, ...] = ()
    edges: tuple[tuple[str, str], ...] = ()


def question_controls(session: Session) -> None:
    state = session.of(SolveState)

    def ask(question: str) -> None:
        state.question = None if state.question == question else question
        state.is_painting = False

    def try_it(on: bool) -> None:
        state.question, state.is_painting = None, on

    for question, label, help in (
        ("why", "Why not fewer colors?", "Mark a part of the graph that needs as many colors."),
        ("edges", "Which edges matter?", "Mark the edges whose removal saves a color."),
    ):
        st.button(
            label,
            help=help,
            type="primary" if state.question == question else "secondary",
            width="stretch",
            on_click=ask,
            args=(question,),
        )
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
        return (_why if state.question == "why" else _edges)(session, optimum)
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
        "subgraph": f"These {size} vertices are the smallest part found that is as hard alone",
    }
    vertices = tuple(str(name) for name, v in problem.ruled.number.items() if v in chosen)
    names = f" ({', '.join(map(isolated, vertices))})" if len(vertices) <= _MOST_NAMED else ""
    rules = " Vertices tied by a rule count as one." if len(vertices) > size else ""
    say(f"{words[reason.kind]}{names}, so {optimum - 1} cannot do.{rules}", "insight")
    named = _named_edges(problem)
    return Highlight(vertices, tuple(pair for e in reason.edges for pair in named[frozenset(e)]))


def _edges(session: Session, optimum: int) -> Highlight:
    problem = session.work.problem
    if problem.edge_count > _MOST_TRIED_EDGES:
        say(
            f"Each edge takes a solve, so this works on up to {_MOST_TRIED_EDGES} edges.", "insight"
        )
        return Highlight()
    # Where a rule or a second edge keeps the same pair apart, removing one edge changes nothing.
    alone = {
        ends: pairs[0]
        for ends, pairs in _named_edges(problem).items()
        if len(pairs) == 1 and problem.graph.has_edge(*pairs[0])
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
    apart = set(map(frozenset, problem.apart))
    broken = [pair for pair in within if problem.graph.has_edge(*pair) or frozenset(pair) in apart]
    broken += [
        (u, v) for u, v in problem.same if {u, v} <= painted.keys() and painted[u] != painted[v]
    ]
    return Highlight(edges=tuple(broken))


def hand_verdict(session: Session, painted: Colors, conflicts: int) -> str:
    left, used = len(session.work.problem.graph) - len(painted), len(set(painted.values()))
    solved = session.proof(with_rules=True)
    optimum = solved.optimum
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
        flaws = {
            "left uncolored": len(problem.graph) - len(painted),
            "in conflict": len({v for pair in clashes(problem, painted).edges for v in pair}),
        }
        words = [counted(len(set(painted.values())), "color")]
        words += [f"{counted(n, 'vertex', 'vertices')} {flaw}" for flaw, n in flaws.items() if n]
        with st.container(horizontal=True, vertical_alignment="center"):
            say(f"Your own coloring has {listed(words)}.", "insight")
            if st.button("Show mine"):
                session.of(SolveState).is_painting = True
                st.rerun()


def hand_figures(problem: Problem, painted: Colors, conflicts: int) -> None:
    """An uncolored vertex is a class of its own, as it is in the model with its x at 0."""
    sizes = Counter(painted.values())
    total = sum(Fraction(1, sizes[painted[v]]) if v in painted else 1 for v in problem.graph)
    terms = [f"{k} × 1/{k}" for _, k in sorted(sizes.items())][:_MOST_NAMED]
    terms += ["…"] * (len(sizes) > _MOST_NAMED)
    left = len(problem.graph) - len(painted)
    terms += [f"{left} uncolored × 1"] * bool(left)
    figures({"Colors": len(sizes), "Conflicts": conflicts, "Sum of fᵥ": total}, " + ".join(terms))
