"""The scoreboard of a smaller graph that stands for a larger one."""

from fraccolor.combinatorics import mycielski, reductions
from fraccolor.solving.bounds import round_up
from fraccolor.solving.findings import Found, Proved
from fraccolor.solving.searches.scoreboard import A_CLIQUE, Scoreboard

MYCIELSKI = "Mycielski's construction"


def inner_board(
    whole: Scoreboard, part: reductions.Core | mycielski.Base, *steps: str
) -> Scoreboard:
    """The whole needs as many colors as its core, and one more than its Mycielski base. The
    ``steps`` that led to a core are named beside the reasons of its bounds."""
    added = int(isinstance(part, mycielski.Base))

    def report(message: Found | Proved) -> None:
        if isinstance(message, Found):
            whole.found(part.extend(message.coloring), message.source)
        elif added:
            reasons = (reason for reason in board.reasons if reason not in (A_CLIQUE, MYCIELSKI))
            whole.proved(round_up(board.bound) + added, MYCIELSKI, *reasons)
        else:
            whole.proved(message.bound, *steps, *message.reasons)

    start = [whole.coloring[v] for v in part.vertices]
    board = Scoreboard(
        part.adjacency, start, whole.channel, report, whole, lambda: whole.goal - added
    )
    report(Found(board.coloring, "reductions"))
    return board
