"""The task behind every solve: hand the graph to the chosen method."""

import contextlib
from importlib import import_module

from fraccolor.combinatorics import compiling
from fraccolor.combinatorics.bitsets import Adjacency
from fraccolor.combinatorics.colorings import Coloring
from fraccolor.solving.options import Options
from fraccolor.solving.searches.scoreboard import Scoreboard
from fraccolor.solving.workers.messages import Cancelled, Channel, Progress, SettingUp


def search(channel: Channel, adjacency: Adjacency, start: Coloring, options: Options) -> None:
    def tell(begins: bool) -> None:
        with contextlib.suppress(Cancelled):
            channel.send(SettingUp(begins))
            channel.send(Progress("Compiling the search, once" if begins else "Searching"))

    # On the clock, a short limit would end every run before anything was compiled and kept.
    with compiling.watched(tell):
        module = import_module(f"fraccolor.solving.{options.facts.search}")
        module.search(Scoreboard(adjacency, start, channel), options)
