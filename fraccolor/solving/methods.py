"""The table of methods. The app and the command are built from it.

It holds facts alone. Only a worker should pay for loading a solver, so an entry names its modules,
and entry.py loads them.
"""

from collections.abc import Callable
from dataclasses import dataclass

from fraccolor.combinatorics.bitsets import Adjacency
from fraccolor.combinatorics.reductions import twin_groups
from fraccolor.errors import InputError
from fraccolor.formulations import sizes

PAIRS, FASTEST = "pairs", "auto"


@dataclass(frozen=True)
class Method:
    title: str
    summary: str
    model: str | None = None  # the module of formulations/ whose `build` makes it
    check_size: Callable[[Adjacency, int], None] | None = None  # refuses a model that is too large
    search: str = "searches.one_model"  # the module of solving/ whose `search` runs it
    check_file: Callable[[Adjacency, int], None] | None = None  # where a file needs more
    files: tuple[str, ...] = ("lp", "mps")
    proves: bool = True
    takes_cuts: bool = False
    keeps_tree: bool = False
    takes_a_capacity: bool = False  # packing/search.py has its search for that
    always_warm: bool = False
    remark: Callable[[Adjacency], str] | None = None  # a notice for each of its results

    @property
    def in_a_sentence(self) -> str:
        return f"the {self.title.lower()}" if self.model else f'"{self.title}"'


def _groups(adjacency: Adjacency) -> str:
    n, groups = len(adjacency), len(twin_groups(adjacency))
    if groups == n:
        return f"No two vertices form a group, so there are {n:,} groups of one."
    return f"The {n:,} vertices form {groups:,} {'group' if groups == 1 else 'groups'}."


METHODS = {
    PAIRS: Method(
        "Pair model",
        "One variable for each pair that could share a color. This is the paper's model.",
        "pairs",
        sizes.check_pairs,
        search="pair_search.search",
        takes_cuts=True,
        keeps_tree=True,
        takes_a_capacity=True,
    ),
    "assignment": Method(
        "Assignment model",
        "One variable for each vertex and color. Its symmetry slows the proof.",
        "assignment",
        sizes.check_assignment,
        takes_a_capacity=True,
    ),
    "ordered": Method(
        "Ordered model",
        "The assignment model, with rows that number the classes in one way only.",
        "ordered",
        sizes.check_ordered,
    ),
    "supernodal": Method(
        "Supernodal model",
        "Adjacent vertices with the same other neighbors form a group, which takes several colors.",
        "supernodal",
        sizes.check_supernodal,
        remark=_groups,
    ),
    "representatives": Method(
        "Representatives model",
        "The first vertex of each class stands for it, which removes the symmetry.",
        "representatives",
        sizes.check_representatives,
    ),
    "cover": Method(
        "Cover model",
        "One variable for each maximal independent set. Its LP bound is the tightest.",
        "cover",
        sizes.check_cover,
        search="searches.cover",
        check_file=sizes.check_all_sets,
        takes_a_capacity=True,
    ),
    "qubo": Method(
        "Penalty model",
        "A QUBO: each broken rule pays a penalty. It finds colorings, and proves no bound.",
        "qubo",
        sizes.check_qubo,
        search="searches.penalty",
        files=("mtx",),
        proves=False,
        remark=lambda _: "The penalty model proves no bound, so fewer colors may be possible.",
    ),
    FASTEST: Method(
        "Fastest proof",
        "Reductions, a clique bound, local search, then CBC or a SAT solver, as suits the graph.",
        search="fastest_proof.search",
        always_warm=True,
        takes_a_capacity=True,
    ),
}


def check_takes_a_capacity(method: Method) -> None:
    if not method.takes_a_capacity:
        able = [f"{m.title} ({name})" for name, m in METHODS.items() if m.takes_a_capacity]
        raise InputError(
            f"The {method.title.lower()} cannot take a capacity. These can: {', '.join(able)}."
        )
