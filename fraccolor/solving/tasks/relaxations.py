"""Tasks that bound a graph without solving it."""

from dataclasses import dataclass

from fraccolor.combinatorics.bitsets import Adjacency
from fraccolor.combinatorics.cliques import LONG, largest_clique
from fraccolor.combinatorics.colorings import class_masks, dsatur
from fraccolor.combinatorics.independent_sets import largest_set_sizes, largest_set_through
from fraccolor.formulations.instance import Instance
from fraccolor.formulations.sizes import check_cover, check_pairs, pair_size
from fraccolor.solving.workers.messages import Answer, Channel, Progress

_QUICK_ROWS = 15_000


@dataclass(frozen=True)
class PairRelaxation:
    """An LP's value lies from `low` to `high`. They meet when it is solved."""

    low: float
    high: float
    x: dict[tuple[int, int], float] | None = None  # the pairs above zero, at which it is `high`
    rows: int | None = None


def relax_pairs(channel: Channel, adjacency: Adjacency, cuts: bool) -> None:
    """The LP of the paper's model, with or without the independent-set cuts."""
    from fraccolor.formulations.pairs import open_pairs
    from fraccolor.solving.cbc import Relaxation
    from fraccolor.solving.pair_search.paper_lp import PairLp

    if not adjacency:
        channel.send(Answer(PairRelaxation(0.0, 0.0, {})))
        return
    check_pairs(adjacency, len(adjacency))
    instance = Instance(adjacency, len(adjacency), largest_set_sizes(adjacency) if cuts else None)
    lp = PairLp(instance, lambda activity: channel.send(Progress(activity)))
    rows = pair_size(adjacency, instance.largest_set).rows

    def tell(low: float, above: Relaxation) -> None:
        values = zip(open_pairs(adjacency), above.solution.tolist(), strict=False)
        support = {pair: x for pair, x in values if x > 1e-6}
        channel.send(Answer(PairRelaxation(low, above.value, support, rows)))

    channel.send(Answer(PairRelaxation(lp.from_below, len(adjacency), rows=rows)))
    if not (relaxation := lp.shortcut()):
        tell(lp.from_below, lp.from_above)
        relaxation = lp.in_full()
    tell(relaxation.value, relaxation)


def fractional_chromatic_number(channel: Channel, adjacency: Adjacency) -> None:
    """Each answer is a range that holds it, and the last one is a single value."""
    from fraccolor.solving.searches.column_generation import GeneratedSets

    check_cover(adjacency, len(adjacency))
    channel.send(Progress("Generating columns"))
    lp, told = GeneratedSets(adjacency, class_masks(dsatur(adjacency))), None
    for _ in lp.steps():
        if told != (known := (lp.bound, max(lp.value, lp.bound))) or channel.cancelled:
            channel.send(Answer(told := known))
    channel.send(Answer((lp.bound, lp.bound)))


def clique(channel: Channel, adjacency: Adjacency) -> None:
    channel.send(Progress("Looking for the largest clique"))
    channel.send(Answer(largest_clique(adjacency, 3 * LONG)))


def independent_set(channel: Channel, adjacency: Adjacency, v: int) -> None:
    channel.send(Progress("Looking for the largest independent set"))
    channel.send(Answer(largest_set_through(adjacency, v)))


def set_sizes(channel: Channel, adjacency: Adjacency) -> None:
    channel.send(Answer(largest_set_sizes(adjacency)))


def without_and_with_cuts(channel: Channel, adjacency: Adjacency) -> None:
    """The paper's two LP values. There is no answer where they would not be quick."""
    from fraccolor.solving.pair_search.paper_lp import PairLp

    values = []
    for sizes in (None, largest_set_sizes(adjacency)):
        lp = PairLp(
            Instance(adjacency, len(adjacency), sizes), lambda _: channel.send(Progress("Solving"))
        )
        is_small = pair_size(adjacency, sizes).rows <= _QUICK_ROWS
        if not (relaxation := lp.shortcut() or (is_small and lp.in_full())):
            return
        values.append(relaxation.value)
    channel.send(Answer(values))
