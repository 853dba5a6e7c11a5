"""What is asked once the fewest colors are known. Any search may answer, whatever the method."""

import contextlib
from collections.abc import Iterator

from fraccolor.combinatorics.bitsets import Adjacency
from fraccolor.combinatorics.colorings import Coloring, color_count, dsatur
from fraccolor.combinatorics.loads import Loads, packed
from fraccolor.combinatorics.packing import Repacking
from fraccolor.errors import ContradictionError
from fraccolor.solving.fastest_proof import search as fastest_proof
from fraccolor.solving.findings import Binds, Evened
from fraccolor.solving.methods import FASTEST
from fraccolor.solving.options import Options
from fraccolor.solving.packing import search as packing
from fraccolor.solving.packing.boards import Aside, Decision
from fraccolor.solving.workers.messages import Cancelled, Channel

_SECONDS_FOR_A_REASON = 2
_TURNS = 3


def without_a_capacity(channel: Channel, adjacency: Adjacency, k: int) -> list[int] | None:
    decision = Decision(adjacency, dsatur(adjacency), k, channel, None)
    return decision.answer(lambda board: fastest_proof.search(board, Options(FASTEST)))


def tell_what_binds(channel: Channel, adjacency: Adjacency, loads: Loads, colors: int) -> None:
    if loads.least_colors == colors:
        channel.send(Binds("weight"))
        return
    with contextlib.suppress(Cancelled):
        fewer = without_a_capacity(Aside(channel, _SECONDS_FOR_A_REASON), adjacency, colors - 1)
        channel.send(Binds("both" if fewer else "clashes"))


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
        joined = tighter.joined(adjacency)
        if untried < largest:
            local = Repacking(joined, tighter, coloring, k, seed)
            found = next(filter(None, (local.take_turn() for _ in range(_TURNS))), None)
            untried = untried if found else limit + 1
        else:
            start = min(packed(joined, tighter), packed(joined, tighter, coloring), key=color_count)
            decision = Decision(joined, start, k, channel, tighter)
            found = decision.answer(
                lambda board: packing.search(board, Options(FASTEST, seed=seed))
            )
            least = least if found else largest
        coloring = found or coloring
        yield Evened(list(coloring), least)
