"""The answers to the questions about an optimum, each as a sentence and what to mark with it."""

from collections.abc import Collection
from dataclasses import dataclass, field

from fraccolor.combinatorics.cliques import QUICK, largest_clique
from fraccolor.combinatorics.rules import NamedColor
from fraccolor.graphs.weights import in_words
from fraccolor.names import in_a_list
from fraccolor.solving.findings import Cause, Evened
from fraccolor.solving.problem import Problem
from fraccolor.solving.result import Result
from fraccolor.solving.sentences import what_binds
from fraccolor.solving.tasks import insights
from fraccolor.ui.state.session import Session
from fraccolor.ui.state.task import Task
from fraccolor.wording import counted

_REASON_SECONDS = 15
_SEARCH_SECONDS = 60
_MAX_TRIED_EDGES = 600
_MAX_NAMED = 12


@dataclass(frozen=True)
class Highlight:
    vertices: tuple[str, ...] = ()
    edges: tuple[tuple[str, str], ...] = ()


@dataclass(frozen=True)
class Reply:
    words: str = ""
    highlight: Highlight = field(default_factory=Highlight)
    task: Task | None = None  # that it rests on, which may still be at work


def reply_to(session: Session, question: str) -> Reply:
    """Answer "why", "edges" or "seats", as far as is known now."""
    solved = session.proof(with_rules=True)
    if solved.running:
        return Reply("Proving the optimum first…")
    if solved.result is None or solved.optimum is None:
        why = solved.refusal or (solved.now and solved.now.error) or "None was found in time."
        return Reply(f"This question needs a proved optimum. {why}")
    if solved.optimum < 2:
        return Reply("With no edge there is nothing to explain.")
    answers = {"why": _why_not_fewer, "edges": _edges_that_matter, "seats": _seats_to_save_a_color}
    return answers[question](session, solved.result)


def _why_not_fewer(session: Session, result: Result) -> Reply:
    binds_without = result.binds and not {Cause.CAPACITY, Cause.TOTAL} & set(result.binds)
    if session.work.problem.limits.capacity is None or binds_without:
        return _hard_subgraph(session, result.colors)
    return _why_under_a_capacity(session, result)


def _hard_subgraph(session: Session, optimum: int) -> Reply:
    problem = session.work.problem
    task = session.task(insights.why_not_fewer, optimum, seconds=_REASON_SECONDS, with_rules=True)
    reason: insights.Reason | None = task.now.answer
    if reason is None:
        if task.now.ending not in ("done", "time_limit"):
            return Reply(task=task)
        why = f"There is no clique of {optimum} in sight, and no subgraph could be checked."
        return Reply(f"No reason was found. {task.trouble or why}")
    size = len(reason.vertices)
    what = {
        "clique": f"A clique of {size}: every two of these vertices conflict",
        "odd cycle": f"An odd cycle of {size}: two colors would have to alternate around it",
        "ring": f"A ring of {size - 1} neighbors takes three colors, and its center a fourth",
        "subgraph": f"These {size} vertices are the smallest part found that is as hard alone",
    }
    marked, names, remarks = _described(problem, reason.vertices)
    behind = _named_edges(problem)
    edges = tuple(pair for edge in reason.edges for pair in behind.get(frozenset(edge), ()))
    words = f"{what[reason.kind]}{names}, so {optimum - 1} cannot do.{remarks}"
    return Reply(words, Highlight(marked, edges), task)


def _described(problem: Problem, chosen: Collection[int]) -> tuple[tuple[str, ...], str, str]:
    """For some of the solver's vertices, give the graph's own among them, a list of all their
    names if that is short, and remarks on how they are counted."""
    numbers = set(chosen)
    everyone = [name for name, v in problem.ruled.number.items() if v in numbers]
    own = tuple(str(name) for name in everyone if not isinstance(name, NamedColor))
    names = f" ({in_a_list(everyone)})" if len(everyone) <= _MAX_NAMED else ""
    remarks = ""
    if len(own) < len(everyone):
        remarks += " A named color counts as a vertex."
    if len(everyone) > len(numbers):
        remarks += " Vertices tied by a rule count as one."
    return own, names, remarks


def _why_under_a_capacity(session: Session, result: Result) -> Reply:
    problem, optimum = session.work.problem, result.colors
    loads, capacity = problem.loads, problem.limits.capacity
    assert loads and capacity
    if loads.least_colors >= optimum:
        return Reply(_too_much_to_place(problem, optimum - 1))
    joined = loads.joined(problem.ruled.adjacency)
    clique = session.memo("heavy", (problem,), lambda: largest_clique(joined, QUICK, optimum))
    if len(clique.vertices) < optimum:
        return Reply(f"{what_binds(result)} No short reason was found.".strip())
    marked, names, remarks = _described(problem, clique.vertices)
    words = f"Every two of these {optimum}{names} conflict, or are together above"
    return Reply(f"{words} {problem.amount(capacity)}.{remarks}", Highlight(marked))


def _too_much_to_place(problem: Problem, too_few: int) -> str:
    loads, each = problem.loads, problem.limits.capacity
    assert loads and each
    rounding = ""
    if not loads.total_exceeds(too_few):
        each = loads.capacity * problem.unit
        rounding = (
            f"Every load is a multiple of {in_words(problem.unit)}, "
            f"so no {problem.nouns.color_class} can have more than {in_words(each)}. "
        )
    return (
        f"{rounding}The loads add up to {in_words(problem.total_weight)}, "
        f"and there is room for only {too_few} × {in_words(each)} = {in_words(too_few * each)}."
    )


def _seats_to_save_a_color(session: Session, result: Result) -> Reply:
    problem = session.work.problem
    loads, fewer = problem.loads, result.colors - 1
    assert loads
    asked = tuple(loads.weights), loads.capacity, fewer
    task = session.task(insights.seats_for, *asked, seconds=_SEARCH_SECONDS, with_rules=True)
    found: Evened | None = task.now.answer
    colors = counted(fewer, "color")
    if found and not task.now.error:
        enough = loads.largest(found.coloring)
        less = f"it takes at least {in_words(found.least * problem.unit)}"
        if found.least == enough:
            less = "no smaller one is"
        capacity = problem.amount(enough * problem.unit)
        return Reply(f"A capacity of {capacity} is enough for {colors}, and {less}.", task=task)
    if task.now.ending == "done":
        return Reply(f"No capacity saves a color: {colors} cannot do even without one.")
    if task.now.ending == "time_limit":
        return Reply(f"That is not known. {task.trouble}")
    return Reply(task=task)


def _edges_that_matter(session: Session, result: Result) -> Reply:
    problem = session.work.problem
    if problem.limits.capacity:
        return Reply("This question cannot take a capacity. Clear it under Limits to ask.")
    if problem.edge_count > _MAX_TRIED_EDGES:
        return Reply(f"Each edge takes a solve, so this works on up to {_MAX_TRIED_EDGES} edges.")
    alone = _edges_that_stand_alone(problem)
    asked = result.colors, tuple(map(tuple, alone))
    task = session.task(insights.critical_edges, *asked, seconds=_SEARCH_SECONDS, with_rules=True)
    verdicts: insights.EdgeVerdicts | None = task.now.answer
    if verdicts is None:
        is_late = task.now.ending == "time_limit"
        return Reply(f"No edge was tried. {task.trouble}" if is_late else "", task=task)
    critical = Highlight(edges=tuple(alone[frozenset(edge)] for edge in verdicts.critical))
    if task.running:
        return Reply(highlight=critical, task=task)
    if critical.edges:
        share = f"{len(critical.edges)} of {problem.edge_count}"
        words = f"Removing any one of the marked edges ({share}) saves a color."
    elif verdicts.undecided:
        words = "No edge was found to matter."
    else:
        words = "No single edge matters: without any one, the optimum stays."
    if verdicts.undecided:
        words += f" {counted(verdicts.undecided, 'edge')} could not be decided."
    return Reply(words, critical, task)


def _edges_that_stand_alone(problem: Problem) -> dict[frozenset[int], tuple[str, str]]:
    """Give the edges whose removal changes the solver's graph, by their ends there.

    Where a rule or a second edge keeps the same pair apart, removing one edge changes nothing.
    """
    number = problem.ruled.number
    graph, _, apart = problem.with_named_colors
    with_a_name = (pair for pair in (*graph.edges, *apart) if pair[1] not in problem.graph)
    kept_apart = {frozenset((number[u], number[v])) for u, v in with_a_name}
    return {
        ends: pairs[0]
        for ends, pairs in _named_edges(problem).items()
        if len(pairs) == 1 and problem.graph.has_edge(*pairs[0]) and ends not in kept_apart
    }


def _named_edges(problem: Problem) -> dict[frozenset[int], list[tuple[str, str]]]:
    """For each edge that the solver sees, give the edges and rules behind it."""
    number = problem.ruled.number
    named: dict[frozenset[int], list[tuple[str, str]]] = {}
    for u, v in (*problem.graph.edges, *problem.apart):
        named.setdefault(frozenset((number[u], number[v])), []).append((u, v))
    return named
