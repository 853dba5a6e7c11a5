"""A task that loads all that a solve needs, so that no click waits for an import or a compiler."""

import gc

import numpy as np

from fraccolor.combinatorics.exact_cover import ExactCover
from fraccolor.combinatorics.heavy_sets import Guesses, Listing
from fraccolor.combinatorics.loads import Loads
from fraccolor.combinatorics.local_search import LocalSearch
from fraccolor.combinatorics.packing import Repacking
from fraccolor.formulations import qubo
from fraccolor.proofs.check import Question
from fraccolor.solving.certifying.checking import Claim
from fraccolor.solving.certifying.tasks import certify
from fraccolor.solving.entry import search
from fraccolor.solving.methods import METHODS
from fraccolor.solving.options import Options
from fraccolor.solving.pair_search.clique_search import CliqueSearch
from fraccolor.solving.pair_search.position import Record
from fraccolor.solving.searches.penalty import Flips
from fraccolor.solving.tasks.playing import replay
from fraccolor.solving.workers.messages import Channel

_FIVE_CYCLE = [0b10010, 0b00101, 0b01010, 0b10100, 0b01001]


def compile_kernels() -> None:
    """Compile every inner loop, as the last step of an install."""
    _load_the_usual_kernels()
    guesses, weights = Guesses(_FIVE_CYCLE, seed=0), np.ones(5, dtype=np.int64)
    guesses.near(np.eye(5, dtype=np.bool_), weights, moves=1)
    Listing(guesses.joined, weights, range(5)).more(floor=1, most=1, work=1)
    Flips(qubo.build(_FIVE_CYCLE, 2), seed=0).take_turn(moves=1)
    Repacking(_FIVE_CYCLE, Loads([1] * 5, 2), range(5), 3, seed=0).take_turn()
    ExactCover([1], 1).search(work=1)


def _load_the_usual_kernels() -> None:
    """On a new install this compiles them. The others can wait until a search needs them."""
    local = LocalSearch(_FIVE_CYCLE, seed=0)
    local.aim_below([0, 1, 0, 1, 2])
    local.take_turn(moves_at_most=1)
    CliqueSearch(_FIVE_CYCLE, [0, 1], bound=2).take_turn(colors=2)


def warm_up(channel: Channel) -> None:
    """A real solve, because CBC's bindings are parsed on their first call."""
    _load_the_usual_kernels()
    for method in (name for name in METHODS if METHODS[name].proves):
        search(channel, _FIVE_CYCLE, range(5), Options(method, warm_start=False))
    replay(channel, _FIVE_CYCLE, Record(warm_start=False))
    claim = Claim(Question(_FIVE_CYCLE), list("ABCDE"), _FIVE_CYCLE, list(range(5)))
    certify(channel, claim, [0, 1, 0, 1, 2], 3, None, seconds=1)
    # The first collection walks every imported module, and the next task would wait for it.
    gc.collect()
    gc.freeze()
