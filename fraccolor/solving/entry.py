"""The task behind every solve: hand the graph to the chosen method."""

import contextlib
from importlib import import_module

from fraccolor.combinatorics import compiling
from fraccolor.combinatorics.bitsets import Adjacency
from fraccolor.combinatorics.colorings import Coloring
from fraccolor.combinatorics.loads import Loads
from fraccolor.solving.causes import Causes
from fraccolor.solving.options import Options
from fraccolor.solving.searches.scoreboard import Scoreboard
from fraccolor.solving.workers.messages import Cancelled, Channel, Progress, SettingUp


def search(
    channel: Channel,
    adjacency: Adjacency,
    start: Coloring,
    options: Options,
    loads: Loads | None = None,
    to_even_out: Loads | None = None,
    causes: Causes | None = None,
) -> None:
    def tell(begins: bool) -> None:
        with contextlib.suppress(Cancelled):
            channel.send(SettingUp(begins))
            channel.send(Progress("Compiling the search, once" if begins else "Searching"))

    # On the clock, a short limit would end every run before anything was compiled and kept.
    with compiling.watched(tell):
        module = "packing.search" if loads else options.facts.search
        board = Scoreboard(
            loads.joined(adjacency) if loads else adjacency, start, channel, loads=loads
        )
        board.has_weights = bool(loads or to_even_out)
        import_module(f"fraccolor.solving.{module}").search(board, options)
        if (loads or to_even_out) and board.settled:
            from fraccolor.solving.packing import binding, questions

            if causes:
                binding.tell_what_binds(channel, causes, board.colors)
            if to_even_out:
                board.doing("Evening out the classes")
                arguments = adjacency, to_even_out, board.coloring, board.colors, options.seed
                for evened in questions.evened(channel, *arguments):
                    channel.send(evened)
