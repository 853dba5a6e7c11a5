"""Carry the rules and limits over to a corrected file, and say what could not be."""

import contextlib
from collections.abc import Callable
from dataclasses import dataclass, replace
from functools import partial

import networkx as nx

from fraccolor.combinatorics.rules import Pairs
from fraccolor.errors import ConflictError, InputError
from fraccolor.graphs.draft import quoted, some_of
from fraccolor.graphs.nouns import forget_the_weight_noun, plural
from fraccolor.graphs.weights import has_weights
from fraccolor.solving.problem import Problem
from fraccolor.ui.state.work import Work
from fraccolor.wording import counted, listed

_MAX_LISTED = 6


@dataclass(frozen=True)
class Condition:
    """One thing that a person set, and the way to set it on another problem."""

    words: str
    add_to: Callable[[Problem], Problem]  # raises InputError if it has no place there


def carried_over(before: Work, opened: Work) -> tuple[Work, str]:
    """Give the opened work with all that still fits it, and say what was kept or dropped."""
    old = before.problem
    if not _is_a_correction(old, opened.problem):
        left = _some([condition.words for condition in _conditions(old)])
        return opened, f"This is another graph, so these were dropped: {left}." if left else ""
    weighed, about_weights = _with_weights(old, opened.problem)
    problem, dropped = _with_all_that_fits(weighed, _conditions(old))
    kept = _some([condition.words for condition in _conditions(problem)])
    sentences = [f"Kept: {kept}." if kept else "", about_weights, *dropped[:_MAX_LISTED]]
    if len(dropped) > _MAX_LISTED:
        sentences.append(f"Also dropped: {counted(len(dropped) - _MAX_LISTED, 'more rule')}.")
    work = replace(opened, problem=problem, drawn=bool(kept))
    return work, " ".join(filter(None, sentences))


def _is_a_correction(old: Problem, new: Problem) -> bool:
    """Tell whether most names are shared. All puzzles share theirs, and bring their own rules."""
    shared = len(old.graph.nodes & new.graph.nodes)
    is_a_puzzle = old.limits.names or new.limits.names
    return 2 * shared > max(len(old.graph), len(new.graph)) and not is_a_puzzle


def _with_weights(old: Problem, new: Problem) -> tuple[Problem, str]:
    """Go by weight if the old problem did, and say where the weights now come from."""
    if old.limits.weight is None:
        return new, ""
    graph = new.graph
    if not has_weights(graph):
        graph = graph.copy()
        weights = nx.get_node_attributes(old.graph, "weight")
        nx.set_node_attributes(graph, weights | nx.get_node_attributes(graph, "weight"), "weight")
        forget_the_weight_noun(graph)
    if missing := [v for v, weight in graph.nodes(data="weight") if weight is None]:
        return new, f"Dropped: the weights. There is none for {some_of(missing)}."
    weighed = replace(new, graph=graph, limits=replace(new.limits, weight=old.limits.weight))
    try:
        weighed.checked()
    except InputError as error:
        return new, f"Dropped: the weights. {error}"
    if graph is not new.graph:
        return weighed, "Weights that this file lacks were kept from before."
    changed = [v for v in old.graph if v in graph and old.weights[v] != weighed.weights[v]]
    if not changed:
        return weighed, ""
    vertices = counted(len(changed), new.nouns.vertex, plural(new.nouns.vertex))
    return weighed, f"This file's {new.nouns.weights} replace those from before, for {vertices}."


def _with_all_that_fits(problem: Problem, conditions: list[Condition]) -> tuple[Problem, list[str]]:
    """Give the problem with the conditions that it takes, and a sentence on each other one."""
    with contextlib.suppress(InputError):  # a check reads the whole graph, so first try just one
        whole = problem
        for condition in conditions:
            whole = condition.add_to(whole)
        return whole.checked(), []
    dropped = []
    for condition in conditions:
        try:
            problem = condition.add_to(problem).checked()
        except InputError as error:
            why = error.finding if isinstance(error, ConflictError) else str(error)
            dropped.append(f"Dropped: {condition.words}. {why}")
    return problem, dropped


def _conditions(problem: Problem) -> list[Condition]:
    """List all that was set on a problem, the weightiest first. A puzzle's givens are its own."""
    limits = problem.limits
    conditions = []
    if limits.capacity is not None:
        conditions.append(Condition(problem.capacity_in_words, partial(_with_capacity, problem)))
    if limits.balance:
        conditions.append(Condition(problem.balance_in_words, partial(_with_balance, problem)))
    if problem.labels:
        words = f"the names of the {plural(problem.nouns.color_class)}"
        conditions.append(Condition(words, partial(replace, labels=problem.labels)))
    # In the order of `Problem.rules` and `Problem.color_rules`, which have the words.
    additions = [
        *(partial(_with_rules, same=(pair,)) for pair in problem.same),
        *(partial(_with_rules, apart=(pair,)) for pair in problem.apart),
        *(partial(_with_rules, fixed=(entry,)) for entry in limits.fixed),
        *(partial(_with_rules, barred=(entry,)) for entry in limits.barred),
    ]
    givens = set(limits.fixed) if limits.names else set()
    for (rule, words), add in zip(problem.rules + problem.color_rules, additions, strict=True):
        if rule not in givens:
            conditions.append(Condition(words, add))
    return conditions


def _with_capacity(old: Problem, new: Problem) -> Problem:
    _check_counts_alike(old, new)
    return replace(new, limits=replace(new.limits, capacity=old.limits.capacity))


def _with_balance(old: Problem, new: Problem) -> Problem:
    _check_counts_alike(old, new)
    return replace(new, limits=replace(new.limits, balance=True))


def _check_counts_alike(old: Problem, new: Problem) -> None:
    """A limit on weight must never turn into one on the number of vertices."""
    if old.limits.weight != new.limits.weight:
        raise InputError("It needs the weights.")


def _with_rules(
    new: Problem, same: Pairs = (), apart: Pairs = (), fixed: Pairs = (), barred: Pairs = ()
) -> Problem:
    on_pairs = [v for pair in same + apart for v in pair]
    on_colors = [v for v, _ in fixed + barred]
    for v in on_pairs + on_colors:
        if v not in new.graph:
            raise InputError(f"{quoted(v)} is not in this file.")
    limits = replace(new.limits, fixed=new.limits.fixed + fixed, barred=new.limits.barred + barred)
    return replace(new, same=new.same + same, apart=new.apart + apart, limits=limits)


def _some(words: list[str]) -> str:
    if len(words) > _MAX_LISTED:
        words = [*words[:_MAX_LISTED], counted(len(words) - _MAX_LISTED, "more rule")]
    return listed(words)
