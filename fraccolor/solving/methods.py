"""The table of methods. The app and the command are built from it."""

from collections.abc import Callable
from dataclasses import dataclass

from fraccolor.combinatorics.bitsets import Adjacency
from fraccolor.formulations import sizes


@dataclass(frozen=True)
class Method:
    """Modules are named, not imported: only the worker process pays for loading a solver."""

    title: str
    summary: str
    search: str  # the module whose `search(board, options)` does the work
    formulation: str | None  # the module whose `build(instance)` makes the model
    check_size: Callable[[Adjacency, int], None] = lambda adjacency, colors: None


_ONE_MODEL = "fraccolor.solving.searches.one_model"

METHODS = {
    "pairs": Method(
        "Pair model",
        "One variable for each pair that could share a color. Strong on dense graphs.",
        "fraccolor.solving.searches.pairs",
        "fraccolor.formulations.pairs",
        sizes.check_pairs,
    ),
    "assignment": Method(
        "Assignment model",
        "One variable for each vertex and color. Its symmetry slows the proof.",
        _ONE_MODEL,
        "fraccolor.formulations.assignment",
        sizes.check_assignment,
    ),
    "representatives": Method(
        "Representatives model",
        "The first vertex of each class stands for it, which removes the symmetry.",
        _ONE_MODEL,
        "fraccolor.formulations.representatives",
        sizes.check_representatives,
    ),
    "cover": Method(
        "Cover model",
        "One variable for each maximal independent set. The tightest LP bound of the four.",
        "fraccolor.solving.searches.cover",
        "fraccolor.formulations.cover",
        sizes.check_cover,
    ),
    "auto": Method(
        "Fastest proof",
        "Reductions, a clique bound, local search, then CBC or a SAT solver, as suits the graph.",
        "fraccolor.solving.searches.auto",
        None,
    ),
}
