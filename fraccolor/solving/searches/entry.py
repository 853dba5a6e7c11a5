"""The task behind every solve: hand the graph to the chosen method."""

from fraccolor.combinatorics.bitsets import Adjacency
from fraccolor.combinatorics.colorings import Coloring
from fraccolor.solving.methods import METHODS
from fraccolor.solving.options import Options
from fraccolor.solving.searches.scoreboard import Scoreboard
from fraccolor.solving.workers.messages import Channel


def search(channel: Channel, adjacency: Adjacency, start: Coloring, options: Options) -> None:
    board = Scoreboard(adjacency, start, channel)
    METHODS[options.method].load().search(board, options)
