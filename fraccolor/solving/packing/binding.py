"""Find out what rules out one color fewer, once a solve under a capacity is proved."""

import contextlib
from itertools import combinations

from fraccolor.combinatorics.bin_packing import least_bins
from fraccolor.solving.causes import Causes
from fraccolor.solving.findings import Binds, Cause
from fraccolor.solving.packing.boards import Aside
from fraccolor.solving.packing.questions import coloring_with
from fraccolor.solving.workers.messages import Cancelled, Channel

_SECONDS = 2


def tell_what_binds(channel: Channel, causes: Causes, optimum: int) -> None:
    """Send the fewest causes that rule out a color fewer, or nothing if time runs out first."""
    with contextlib.suppress(Cancelled):
        channel.send(Binds(fewest_causes(Aside(channel, _SECONDS), causes, optimum - 1)))


def fewest_causes(channel: Channel, causes: Causes, too_few: int) -> tuple[Cause, ...]:
    """Try each cause alone, then each two, and so on. All together are known to be enough."""
    if causes.loads.total_exceeds(too_few):
        return (Cause.TOTAL,)
    if least_bins(causes.loads) > too_few:
        return (Cause.CAPACITY,)
    for size in range(1, len(causes.present)):
        for some in combinations(causes.present, size):
            if coloring_with(channel, *causes.only(some), too_few) is None:
                return some
    return tuple(causes.present)
