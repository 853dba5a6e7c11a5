"""Carry the rules and limits over to a corrected file, and say what could not be."""

from collections.abc import Callable
from dataclasses import dataclass, replace
from functools import partial, reduce

import networkx as nx

from fraccolor.combinatorics.rules import Pair
from fraccolor.errors import ConflictError, InputError
from fraccolor.graphs.draft import quoted
from fraccolor.graphs.nouns import Nouns, forget_the_weight_noun, plural
from fraccolor.graphs.weights import has_weights
from fraccolor.solving.problem import Problem
from fraccolor.solving.sentences import counted, listed
from fraccolor.ui.state.work import Work

_MAX_LISTED = 6


@dataclass(frozen=True)
class Condition:
    """One thing that a person set, and the way to set it on another problem."""

    words: str
    add_to: Callable[[Problem], Problem]  # raises InputError if it has no place there


def carried_over(before: Work, opened: Work) -> tuple[Work, str]:
    """Give the opened work with all that still fits it, and say what was kept or dropped."""
    old, new = before.problem, opened.problem
    conditions = _conditions(old)
    if not conditions:
        return opened, ""
    if not _is_a_correction(old, new):
        return opened, f"This is another graph, so it starts without {_some(conditions)}."
    problem, kept, dropped = _with_all_that_fits(new, conditions)
    sentences = [f"Kept: {_some(kept)}."] if kept else []
    if problem.limits.weight is not None:
        sentences += _about_the_weights(old, new)
    sentences += dropped[:_MAX_LISTED]
    if len(dropped) > _MAX_LISTED:
        sentences.append(f"Also dropped: {counted(len(dropped) - _MAX_LISTED, 'more rule')}.")
    return replace(opened, problem=problem, drawn=bool(kept)), " ".join(sentences)


def _is_a_correction(old: Problem, new: Problem) -> bool:
    """Tell whether most names are shared. All puzzles share theirs, and bring their own rules."""
    shared = len(old.graph.nodes & new.graph.nodes)
    is_a_puzzle = old.limits.names or new.limits.names
    return 2 * shared > max(len(old.graph), len(new.graph)) and not is_a_puzzle


def _with_all_that_fits(
    problem: Problem, conditions: list[Condition]
) -> tuple[Problem, list[Condition], list[str]]:
    """Give the problem, the conditions that it took, and a sentence on each that it did not."""
    try:  # a check goes through the whole graph, so first try one for all
        whole = reduce(lambda so_far, condition: condition.add_to(so_far), conditions, problem)
        return whole.checked(), conditions, []
    except InputError:
        pass
    kept, dropped = [], []
    for condition in conditions:
        try:
            problem = condition.add_to(problem).checked()
            kept.append(condition)
        except InputError as error:
            why = error.finding if isinstance(error, ConflictError) else str(error)
            dropped.append(f"Dropped: {condition.words}. {why}")
    return problem, kept, dropped


def _conditions(old: Problem) -> list[Condition]:
    """List all that was set on a problem, the weightiest first. A puzzle's givens are its own."""
    limits, classes = old.limits, plural(old.nouns.color_class)
    conditions = []
    if limits.capacity is not None:
        add = partial(_with_limit, old, capacity=limits.capacity)
        conditions.append(Condition(old.capacity_in_words, add))
    if limits.balance:
        conditions.append(Condition(old.balance_in_words, partial(_with_limit, old, balance=True)))
    if old.labels:
        conditions.append(
            Condition(f"the names of the {classes}", partial(replace, labels=old.labels))
        )
    for i, (pair, words) in enumerate(old.rules):
        kind = "same" if i < len(old.same) else "apart"
        conditions.append(Condition(words, partial(_with_rule, kind, pair)))
    for i, (entry, words) in enumerate(old.color_rules):
        kind = "fixed" if i < len(limits.fixed) else "barred"
        if not (limits.names and kind == "fixed"):
            conditions.append(Condition(words, partial(_with_color_rule, kind, entry)))
    return conditions


def _with_limit(old: Problem, new: Problem, **limit: object) -> Problem:
    """Set a limit that counts what it counted before. A file without weights gets the old ones."""
    graph = new.graph
    if old.limits.weight is not None and not has_weights(graph):
        graph = graph.copy()
        old_weights = {v: w for v, w in old.graph.nodes(data="weight") if v in graph}
        own_weights = nx.get_node_attributes(graph, "weight")
        nx.set_node_attributes(graph, old_weights | own_weights, "weight")
        forget_the_weight_noun(graph)
    limits = replace(new.limits, weight=old.limits.weight, **limit)  # type: ignore[arg-type]
    return replace(new, graph=graph, limits=limits)


def _with_rule(kind: str, pair: Pair, new: Problem) -> Problem:
    for v in pair:
        _check_is_there(new, v)
    return replace(new, **{kind: (*getattr(new, kind), pair)})  # type: ignore[arg-type]


def _with_color_rule(kind: str, entry: Pair, new: Problem) -> Problem:
    _check_is_there(new, entry[0])
    limits = replace(new.limits, **{kind: (*getattr(new.limits, kind), entry)})  # type: ignore[arg-type]
    return replace(new, limits=limits)


def _check_is_there(problem: Problem, v: str) -> None:
    if v not in problem.graph:
        raise InputError(f"{quoted(v)} is not in this file.")


def _about_the_weights(old: Problem, new: Problem) -> list[str]:
    """Say where the weights come from, unless nothing about them has changed."""
    if not has_weights(new.graph):
        return ["Weights that this file lacks were kept from before."]
    weights = new.graph.nodes(data="weight")
    changed = [v for v, weight in weights if v in old.graph and str(weight) != _weight(old, v)]
    if not changed:
        return []
    nouns = new.nouns
    weight = "weight" if nouns.weight == Nouns.weight else f"number of {plural(nouns.weight)}"
    vertices = counted(len(changed), nouns.vertex, plural(nouns.vertex))
    return [f"This file gives {vertices} another {weight}."]


def _weight(problem: Problem, v: str) -> str:
    return str(problem.graph.nodes[v].get("weight"))


def _some(conditions: list[Condition]) -> str:
    words = [condition.words for condition in conditions[:_MAX_LISTED]]
    if len(conditions) > _MAX_LISTED:
        words.append(counted(len(conditions) - _MAX_LISTED, "more rule"))
    return listed(words)
