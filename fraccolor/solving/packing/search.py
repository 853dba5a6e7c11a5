"""Each method's search under a capacity. The board's graph has the too-heavy pairs as edges.

Finding the coloring is often the whole work, so a local search runs beside the exact one.
"""

import contextlib
import heapq
import random
import threading
from collections.abc import Callable, Iterator
from concurrent.futures import ThreadPoolExecutor
from itertools import count, islice

from fraccolor.combinatorics.bitsets import degrees
from fraccolor.combinatorics.cliques import QUICK, largest_clique
from fraccolor.combinatorics.colorings import class_masks, color_count, dsatur
from fraccolor.combinatorics.independent_sets import largest_set_sizes
from fraccolor.combinatorics.loads import Loads, packed
from fraccolor.combinatorics.packing import Repacking, by_branching
from fraccolor.formulations import assignment, pairs
from fraccolor.formulations.instance import Instance
from fraccolor.formulations.program import Program
from fraccolor.formulations.sizes import MOST_GENERATION_VERTICES, pair_counts, pair_size
from fraccolor.solving import cbc
from fraccolor.solving.certifying.attempts import first_of
from fraccolor.solving.fastest_proof import search as fastest_proof
from fraccolor.solving.findings import Found, Proved
from fraccolor.solving.options import Options
from fraccolor.solving.packing.boards import Aside
from fraccolor.solving.pair_search import search as pair_search
from fraccolor.solving.pair_search.clique_search import BY_CLIQUE_CUTS
from fraccolor.solving.searches.branch_and_price import branch_on_pairs, rounded
from fraccolor.solving.searches.branching import branch_until_settled
from fraccolor.solving.searches.cover import raise_the_bound
from fraccolor.solving.searches.fitting_sets import FittingSets
from fraccolor.solving.searches.scoreboard import A_CLIQUE, Scoreboard
from fraccolor.solving.workers.messages import Cancelled

TOTAL = "the total weight"
ROUNDED_TOTAL = "the total weight with the capacity rounded down"
HEAVY_CLIQUE = "a clique with the too-heavy pairs as edges"
_PAUSES_BEFORE_CBC = 300
_MOST_TRIANGLES_FOR_CBC = 60_000
_FIRST_SECONDS_WITHOUT = 0.5


def search(board: Scoreboard, options: Options) -> None:
    assert board.loads
    least = board.loads.least_colors
    board.proved(least, TOTAL if board.loads.total_exceeds(least - 1) else ROUNDED_TOTAL)
    clique: list[int] = []
    if not options.facts.model or "clique" in options.families:
        clique = largest_clique(board.adjacency, QUICK, enough=board.cutoff()).vertices
        source = "a clique cut on the pair model" if options.families else A_CLIQUE
        board.proved(len(clique), _under(board.loads, source))
    is_warm, over = options.warm_start or options.facts.always_warm, threading.Event()
    turns = _repack(board, options.seed) if is_warm else iter(())
    board.doing("Local search")
    list(islice(turns, 2))
    if board.settled:
        return
    with ThreadPoolExecutor(1) as second_core:
        helper = second_core.submit(any, (over.is_set() for _ in turns))
        try:
            _SEARCHES[options.method](board, options, clique)
        finally:
            over.set()
        helper.result()


def _under(loads: Loads, reason: str) -> str:
    """Word a bound's reason so that it promises no clique that the graph itself may lack."""
    has_a_heavy_pair = sum(heapq.nlargest(2, loads.weights)) > loads.capacity
    return HEAVY_CLIQUE if reason == A_CLIQUE and has_a_heavy_pair else reason


def _repack(board: Scoreboard, seed: int) -> Iterator[None]:
    """It pauses after each turn that finds nothing. Where the clashes are the hard part, a coloring
    that only overflows is the better start, so the two kinds alternate."""
    assert board.loads
    rng, proper, failures = random.Random(seed), dsatur(board.adjacency), 0
    while not board.settled:
        k = board.cutoff() - 1
        start = proper if failures % 2 else board.coloring
        local = Repacking(board.adjacency, board.loads, start, k, rng.getrandbits(32))
        for _ in range(1 + failures // 2):
            if board.settled or k >= board.cutoff():
                break
            if coloring := local.take_turn():
                board.found(coloring, "tabu search")
            else:
                yield
        failures = failures + 1 if k < board.cutoff() else 0


def _without_the_capacity(
    board: Scoreboard, solve: Callable[[Scoreboard], None], seconds: float
) -> None:
    """Its bounds hold under the capacity too, and its colorings are a start."""

    def report(message: Found | Proved) -> None:
        assert board.loads
        if isinstance(message, Found):
            board.found(packed(board.adjacency, board.loads, message.coloring), message.source)
        else:
            board.proved(message.bound, *(_under(board.loads, r) for r in message.reasons))

    start, aside = (
        min(board.coloring, dsatur(board.adjacency), key=color_count),
        Aside(board.channel, seconds),
    )
    free = Scoreboard(board.adjacency, start, aside, report, board, lambda: board.goal)
    with contextlib.suppress(Cancelled):  # if it is the solve that was, the next step sees that
        if not free.settled:
            solve(free)


def _branch(board: Scoreboard, clique: list[int], source: str) -> Iterator[None]:
    assert board.loads
    while not board.settled:
        k = board.cutoff() - 1
        steps = by_branching(board.adjacency, board.loads, clique, k)
        try:
            while not board.settled and k < board.cutoff():
                next(steps)
                yield
        except StopIteration as ended:
            board.found(ended.value, source) if ended.value else board.proved(k + 1, source)


def _price(board: Scoreboard, seed: int, shown: bool) -> Iterator[None]:
    assert board.loads
    lp = FittingSets(board.adjacency, board.loads, class_masks(board.coloring))
    for _ in raise_the_bound(board, lp, shown):
        if not shown and lp.value <= board.goal:
            break
        yield
    if not board.settled:
        board.found(rounded(lp, board.adjacency), "rounding the LP")
        yield from branch_on_pairs(board, lp.sets, seed)


def _on_cbc(board: Scoreboard, program: Program, options: Options) -> None:
    board.measured(variables=program.model.num_cols, rows=program.model.num_rows, nodes=0)
    board.doing("Solving the LP relaxation")
    board.relaxed(cbc.relax(program).value, program.model.name)
    branch_until_settled(board, lambda _: program, not options.warm_start, options.seed)


def _pairs(board: Scoreboard, options: Options, clique: list[int]) -> None:
    adjacency = board.adjacency
    if clique:
        board.doing("Branching")
        steps = _branch(board, clique, BY_CLIQUE_CUTS)
        list(islice(steps, _PAUSES_BEFORE_CBC))
        _without_the_capacity(board, lambda free: pair_search.search(free, options), 10)
        is_large = pair_counts(degrees(adjacency)).triangle_rows > _MOST_TRIANGLES_FOR_CBC
        if is_large or not pair_size(adjacency).fits:
            list(steps)
    if not board.settled:
        board.doing("Building the model")
        sizes = largest_set_sizes(adjacency) if options.cuts else None
        instance = Instance(adjacency, board.colors, sizes, loads=board.loads)
        _on_cbc(board, pairs.build(instance), options)


def _assignment(board: Scoreboard, options: Options, _: list[int]) -> None:
    instance = Instance(board.adjacency, board.colors, loads=board.loads)
    _on_cbc(board, assignment.build(instance), options)


def _cover(board: Scoreboard, options: Options, _: list[int]) -> None:
    list(_price(board, options.seed, shown=True))


def _auto(board: Scoreboard, options: Options, clique: list[int]) -> None:
    """Three exact searches take turns, each twice as long as the last."""
    lanes = [_branch(board, clique, "branching with a bound on the room left")]
    if len(board.adjacency) <= MOST_GENERATION_VERTICES:
        lanes.append(_price(board, options.seed, shown=False))
    steps = first_of(*lanes)  # type: ignore[arg-type]
    for doubling in count():
        seconds = _FIRST_SECONDS_WITHOUT * 2**doubling
        _without_the_capacity(board, lambda free: fastest_proof.search(free, options), seconds)
        turn = Aside(board.channel, 2 * seconds)
        while not (board.settled or turn.cancelled):
            next(steps, None)
        if board.settled:
            return


_SEARCHES = {"pairs": _pairs, "assignment": _assignment, "cover": _cover, "auto": _auto}
