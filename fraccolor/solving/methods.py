"""The table of methods. The app and the command are built from it.

Only a worker should pay for loading a solver, so an entry reaches its code through a function that
imports it.
"""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass
from typing import TYPE_CHECKING

from fraccolor.combinatorics.bitsets import Adjacency
from fraccolor.combinatorics.reductions import twin_groups
from fraccolor.formulations import sizes

if TYPE_CHECKING:
    from fraccolor.formulations.instance import Instance
    from fraccolor.formulations.program import Program
    from fraccolor.solving.options import Options
    from fraccolor.solving.searches.scoreboard import Scoreboard


@dataclass(frozen=True)
class Code:
    search: Callable[[Scoreboard, Options], None]
    write: Callable[[Instance, str], bytes] | None = None  # the model, as a file of that suffix


@dataclass(frozen=True)
class Method:
    title: str
    summary: str
    load: Callable[[], Code]
    # Refuses a graph whose whole model is too large. None for a method that has no model.
    check_size: Callable[[Adjacency, int], None] | None = None
    check_file: Callable[[Adjacency, int], None] | None = None  # where a file needs more
    files: tuple[str, ...] = ("lp", "mps")
    proves: bool = True
    remark: Callable[[Adjacency], str] | None = None  # a notice for each of its results


def _pairs() -> Code:
    from fraccolor.formulations.pairs import build
    from fraccolor.solving.pair_search.search import search

    return Code(search, _written(build))


def _assignment() -> Code:
    from fraccolor.formulations.assignment import build

    return _on_cbc(build)


def _ordered() -> Code:
    from fraccolor.formulations.ordered import build

    return _on_cbc(build)


def _supernodal() -> Code:
    from fraccolor.formulations.supernodal import build

    return _on_cbc(build)


def _representatives() -> Code:
    from fraccolor.formulations.representatives import build

    return _on_cbc(build)


def _cover() -> Code:
    from fraccolor.formulations.cover import build
    from fraccolor.solving.searches.cover import search

    return Code(search, _written(build))


def _qubo() -> Code:
    from fraccolor.formulations.qubo import matrix_file
    from fraccolor.solving.searches.penalty import search

    return Code(search, lambda instance, _: matrix_file(instance))


def _auto() -> Code:
    from fraccolor.solving.fastest_proof.search import search

    return Code(search)


def _on_cbc(build: Callable[[Instance], Program]) -> Code:
    from fraccolor.solving.searches.one_model import search

    return Code(lambda board, options: search(board, options, build), _written(build))


def _written(build: Callable[[Instance], Program]) -> Callable[[Instance, str], bytes]:
    return lambda instance, suffix: build(instance).as_file(suffix)


def _groups(adjacency: Adjacency) -> str:
    n, groups = len(adjacency), len(twin_groups(adjacency))
    if groups == n:
        return f"No two vertices form a group, so there are {n:,} groups of one."
    return f"The {n:,} vertices form {groups:,} {'group' if groups == 1 else 'groups'}."


METHODS = {
    "pairs": Method(
        "Pair model",
        "One variable for each pair that could share a color. This is the paper's model.",
        _pairs,
        sizes.check_pairs,
    ),
    "assignment": Method(
        "Assignment model",
        "One variable for each vertex and color. Its symmetry slows the proof.",
        _assignment,
        sizes.check_assignment,
    ),
    "ordered": Method(
        "Ordered model",
        "The assignment model, with rows that number the classes in one way only.",
        _ordered,
        sizes.check_ordered,
    ),
    "supernodal": Method(
        "Supernodal model",
        "Adjacent vertices with the same other neighbors form a group, which takes several colors.",
        _supernodal,
        sizes.check_supernodal,
        remark=_groups,
    ),
    "representatives": Method(
        "Representatives model",
        "The first vertex of each class stands for it, which removes the symmetry.",
        _representatives,
        sizes.check_representatives,
    ),
    "cover": Method(
        "Cover model",
        "One variable for each maximal independent set. Its LP bound is the tightest.",
        _cover,
        sizes.check_cover,
        check_file=sizes.check_all_sets,
    ),
    "qubo": Method(
        "Penalty model",
        "A QUBO: each broken rule pays a penalty. It finds colorings, and proves no bound.",
        _qubo,
        sizes.check_qubo,
        files=("mtx",),
        proves=False,
        remark=lambda _: "The penalty model proves no bound, so fewer colors may be possible.",
    ),
    "auto": Method(
        "Fastest proof",
        "Reductions, a clique bound, local search, then CBC or a SAT solver, as suits the graph.",
        _auto,
    ),
}
