"""The task behind every solve: hand the graph to the chosen method."""

from importlib import import_module

from fraccolor.combinatorics.bitsets import Adjacency
from fraccolor.combinatorics.colorings import Coloring
from fraccolor.solving.messages import Channel
from fraccolor.solving.methods import METHODS
from fraccolor.solving.options import Options
from fraccolor.solving.scoreboard import Scoreboard


def search(channel: Channel, adjacency: Adjacency, start: Coloring, options: Options) -> None:
    board = Scoreboard(adjacency, start, channel)
    import_module(METHODS[options.method].search).search(board, options)
