"""The table of methods. The app and the command are built from it.

Only a worker should pay for loading a solver, so an entry reaches its code through a function that
imports it.
"""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass
from typing import TYPE_CHECKING

from fraccolor.combinatorics.bitsets import Adjacency
from fraccolor.formulations import sizes

if TYPE_CHECKING:
    from fraccolor.formulations.instance import Instance
    from fraccolor.formulations.program import Program
    from fraccolor.solving.options import Options
    from fraccolor.solving.searches.scoreboard import Scoreboard


@dataclass(frozen=True)
class Code:
    search: Callable[[Scoreboard, Options], None]
    build: Callable[[Instance], Program] | None = None


@dataclass(frozen=True)
class Method:
    title: str
    summary: str
    load: Callable[[], Code]
    # Refuses a graph whose whole model is too large. None for a method that has no model.
    check_size: Callable[[Adjacency, int], None] | None = None


def _pairs() -> Code:
    from fraccolor.formulations.pairs import build
    from fraccolor.solving.pair_search.search import search

    return Code(search, build)


def _assignment() -> Code:
    from fraccolor.formulations.assignment import build

    return _on_cbc(build)


def _representatives() -> Code:
    from fraccolor.formulations.representatives import build

    return _on_cbc(build)


def _cover() -> Code:
    from fraccolor.formulations.cover import build
    from fraccolor.solving.searches.cover import search

    return Code(search, build)


def _auto() -> Code:
    from fraccolor.solving.fastest_proof.search import search

    return Code(search)


def _on_cbc(build: Callable[[Instance], Program]) -> Code:
    from fraccolor.solving.searches.one_model import search

    return Code(lambda board, options: search(board, options, build), build)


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
    "representatives": Method(
        "Representatives model",
        "The first vertex of each class stands for it, which removes the symmetry.",
        _representatives,
        sizes.check_representatives,
    ),
    "cover": Method(
        "Cover model",
        "One variable for each maximal independent set. The tightest LP bound of the four.",
        _cover,
        sizes.check_cover,
    ),
    "auto": Method(
        "Fastest proof",
        "Reductions, a clique bound, local search, then CBC or a SAT solver, as suits the graph.",
        _auto,
    ),
}
