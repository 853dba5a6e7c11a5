"""What is asked once the fewest colors are known. Any search may answer, whatever the method."""

from collections.abc import Iterator

from fraccolor.combinatorics.bitsets import Adjacency
from fraccolor.combinatorics.colorings import Coloring, color_count, dsatur
from fraccolor.combinatorics.loads import Loads, packed
from fraccolor.combinatorics.packing import Repacking
from fraccolor.errors import ContradictionError
from fraccolor.solving.fastest_proof import search as fastest_proof
from fraccolor.solving.findings import Evened
from fraccolor.solving.methods import FASTEST
from fraccolor.solving.options import Options
from fraccolor.solving.packing import search as packing
from fraccolor.solving.packing.boards import Decision
from fraccolor.solving.workers.messages import Cancelled, Channel

_TURNS = 3


def coloring_with(
    channel: Channel,
    adjacency: Adjacency,
    loads: Loads | None,
    colors: int,
    seed: int = 0,
    near: Coloring | None = None,
) -> list[int] | None:
    """Find a coloring with at most so many colors, or prove that there is none and give None.

    ``near`` is a coloring that may be close to one, though some of its classes do not fit.
    """
    options = Options(FASTEST, seed=seed)
    if loads is None:
        decision = Decision(adjacency, dsatur(adjacency), colors, channel, None)
        return decision.answer(lambda board: fastest_proof.search(board, options))
    joined = loads.joined(adjacency)
    start = packed(joined, loads)
    if near is not None:
        start = min(start, packed(joined, loads, near), key=color_count)
    decision = Decision(joined, start, colors, channel, loads)
    return decision.answer(lambda board: packing.search(board, options))


def evened(
    channel: Channel,
    adjacency: Adjacency,
    loads: Loads,
    coloring: Coloring,
    k: int,
    seed: int = 0,
    least: int = 0,
) -> Iterator[Evened]:
    """Colorings with at most k colors whose largest class shrinks, until its bound meets it."""
    weights = loads.weights
    least = untried = max(least, -(-sum(weights) // k), *weights)
    if least > loads.largest(coloring):
        raise ContradictionError("The solver contradicted itself about the largest class.")
    yield Evened(list(coloring), least)
    while (largest := loads.largest(coloring)) > least:
        if channel.cancelled:
            raise Cancelled
        # The local search tries the bound, then halves the range. Only a proof raises the bound.
        limit = least if untried == least else min((untried + largest) // 2, largest - 1)
        tighter = Loads(weights, limit)
        if untried < largest:
            local = Repacking(tighter.joined(adjacency), tighter, coloring, k, seed)
            found = next(filter(None, (local.take_turn() for _ in range(_TURNS))), None)
            untried = untried if found else limit + 1
        else:
            found = coloring_with(channel, adjacency, tighter, k, seed, near=coloring)
            least = least if found else largest
        coloring = found or coloring
        yield Evened(list(coloring), least)
