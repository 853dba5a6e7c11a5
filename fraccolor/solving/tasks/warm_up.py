"""A task that loads all that a solve needs, so that no click waits for an import or a compiler."""

import gc

from fraccolor.combinatorics.local_search import compile_kernels
from fraccolor.solving.methods import METHODS
from fraccolor.solving.options import Options
from fraccolor.solving.searches.entry import search
from fraccolor.solving.workers.messages import Channel

_FIVE_CYCLE = [0b10010, 0b00101, 0b01010, 0b10100, 0b01001]


def warm_up(channel: Channel) -> None:
    """A real solve, because CBC's bindings are parsed on their first call."""
    compile_kernels()
    for method in METHODS:
        search(channel, _FIVE_CYCLE, range(5), Options(method, warm_start=False))
    # The first collection walks every imported module, and the next task would wait for it.
    gc.collect()
    gc.freeze()
