"""The size of each model, counted without building it, and the limit on it.

Nothing here imports python-mip, so a refusal takes no start-up time.
"""

from collections.abc import Sequence
from dataclasses import dataclass

from fraccolor.combinatorics.bitsets import Adjacency, degrees, density, everyone, induced, members
from fraccolor.combinatorics.independent_sets import estimated_maximal_sets
from fraccolor.combinatorics.reductions import twin_groups
from fraccolor.errors import TooLargeError

# docs/methods.md gives the memory measured at these limits.
MOST_ROWS = 400_000
MOST_NONZEROS = 4_000_000
# The cover model's sets are each held as n bits, and checked against n prices.
_MOST_SET_CELLS = 100_000_000
# With clique cuts, no triangle row need ever be built.
MOST_CLIQUE_SEARCH_VERTICES = 2000
MOST_GENERATION_VERTICES = 2000
_WAY_OUT = 'The method "Fastest proof" (auto) does not need it.'


@dataclass(frozen=True)
class ModelSize:
    variables: int
    rows: int
    nonzeros: int

    @property
    def fits(self) -> bool:
        return max(self.variables, self.rows) <= MOST_ROWS and self.nonzeros <= MOST_NONZEROS


@dataclass(frozen=True)
class PairCounts:
    """The part of the pair model that the paper counts."""

    pair_variables: int
    triangle_rows: int


def pair_counts(vertex_degrees: list[int]) -> PairCounts:
    """One x a non-adjacent pair; one triangle row a center and pair of its non-neighbors."""
    others = [len(vertex_degrees) - 1 - degree for degree in vertex_degrees]
    return PairCounts(sum(others) // 2, sum(d * (d - 1) // 2 for d in others))


def pair_size(adjacency: Adjacency, largest_set: Sequence[int] | None = None) -> ModelSize:
    """The whole model, with the cuts if ``largest_set`` is given. Nonzeros are overcounted."""
    others = [len(adjacency) - 1 - degree for degree in degrees(adjacency)]
    counts = pair_counts(degrees(adjacency))
    # With the cuts, v has |I_v| - 1 chords and its cut, or one chord alone.
    rows = [max(d, 1) for d in others] if largest_set is None else largest_set
    in_chords = sum(k * (d + 1) for k, d in zip(rows, others, strict=True))
    nonzeros = 3 * counts.triangle_rows + in_chords
    return ModelSize(
        counts.pair_variables + len(adjacency), counts.triangle_rows + sum(rows), nonzeros
    )


def check_pairs(adjacency: Adjacency, colors: int) -> None:
    """Sized as with the cuts off, so the toggle never changes what is refused."""
    counts = pair_counts(degrees(adjacency))
    _refuse_unless_fits(
        pair_size(adjacency),
        "pair",
        f"{counts.pair_variables:,} pair variables and {counts.triangle_rows:,} triangle rows",
        " With clique cuts on, a solve never builds those rows."
        * (len(adjacency) <= MOST_CLIQUE_SEARCH_VERTICES),
    )


def check_clique_search(adjacency: Adjacency) -> None:
    if len(adjacency) > MOST_CLIQUE_SEARCH_VERTICES and not pair_size(adjacency).fits:
        raise TooLargeError(
            f"The pair model is too large for this graph: it has {len(adjacency):,} vertices and "
            f"{pair_counts(degrees(adjacency)).pair_variables:,} pair variables, and the limit is "
            f"{MOST_CLIQUE_SEARCH_VERTICES:,} vertices. {_WAY_OUT}"
        )


def assignment_size(adjacency: Adjacency, colors: int) -> ModelSize:
    n, m = len(adjacency), sum(degrees(adjacency)) // 2
    isolated = degrees(adjacency).count(0)
    nonzeros = (n + 3 * m + 2 * isolated) * colors
    return ModelSize((n + 1) * colors, n + (m + isolated) * colors, nonzeros)


def check_assignment(adjacency: Adjacency, colors: int) -> None:
    _refuse_unless_fits(assignment_size(adjacency, colors), "assignment")


def check_ordered(adjacency: Adjacency, colors: int) -> None:
    n, plain = len(adjacency), assignment_size(adjacency, colors)
    rows = sum(n - c for c in range(1, colors)) + 2 * colors - 1
    nonzeros = sum((n - c) * (n - c + 3) // 2 for c in range(1, colors)) + (n + 3) * colors
    size = ModelSize(plain.variables, plain.rows + rows, plain.nonzeros + nonzeros)
    _refuse_unless_fits(size, "ordered")


def check_supernodal(adjacency: Adjacency, colors: int) -> None:
    firsts = [group[0] for group in twin_groups(adjacency)]
    _refuse_unless_fits(assignment_size(induced(adjacency, firsts), colors), "supernodal")


def check_qubo(adjacency: Adjacency, colors: int) -> None:
    """No search needs more colors than one above the largest degree."""
    n, k = len(adjacency), min(colors, max(degrees(adjacency), default=0) + 1)
    _refuse_unless_fits(ModelSize(n * k, 0, n * k * k + sum(degrees(adjacency)) * k), "penalty")


def check_representatives(adjacency: Adjacency, colors: int) -> None:
    n = len(adjacency)
    variables = n + pair_counts(degrees(adjacency)).pair_variables
    rows, later = n, everyone(adjacency)
    for u in representative_order(adjacency):
        if max(variables, rows) > MOST_ROWS:
            break
        later ^= 1 << u
        followers = later & ~adjacency[u]
        inside = [(adjacency[v] & followers).bit_count() for v in members(followers)]
        rows += sum(inside) // 2 + inside.count(0)
    _refuse_unless_fits(
        ModelSize(variables, rows, variables + 3 * rows),
        "representatives",
        f"{variables:,} variables and at least {rows:,} rows",
    )


def check_cover(adjacency: Adjacency, colors: int) -> None:
    """Column generation needs no list of the sets."""
    if len(adjacency) > MOST_GENERATION_VERTICES:
        check_all_sets(adjacency, colors)


def check_all_sets(adjacency: Adjacency, colors: int) -> None:
    """By a sampled estimate, with room for its error. The sets are counted as they are listed."""
    # A large sparse graph is turned away before its complement is made.
    hopeless = len(adjacency) > 1500 and density(adjacency) < 0.5
    if hopeless or estimated_maximal_sets(adjacency, most_sets(adjacency)) > 3 * most_sets(
        adjacency
    ):
        raise too_many_sets(adjacency)


def most_sets(adjacency: Adjacency) -> int:
    return min(MOST_ROWS, _MOST_SET_CELLS // max(len(adjacency), 1))


def too_many_sets(adjacency: Adjacency) -> TooLargeError:
    return TooLargeError(
        "The cover model is too large for this graph: it has a variable for each maximal "
        f"independent set, and their predicted number is past the limit of "
        f"{most_sets(adjacency):,}. {_WAY_OUT}"
    )


def representative_order(adjacency: Adjacency) -> list[int]:
    """High degree first: those vertices have few followers, which keeps the model small."""
    return sorted(range(len(adjacency)), key=lambda v: -adjacency[v].bit_count())


def _refuse_unless_fits(size: ModelSize, name: str, parts: str = "", way_out: str = "") -> None:
    if not size.fits:
        counts = f"{size.variables:,} variables, {size.rows:,} rows"
        parts = parts or f"{counts} and {size.nonzeros:,} coefficients"
        raise TooLargeError(
            f"The {name} model is too large for this graph: it would have {parts}, and the limit "
            f"is {MOST_ROWS:,} rows or variables and {MOST_NONZEROS:,} coefficients."
            f"{way_out} {_WAY_OUT}"
        )
