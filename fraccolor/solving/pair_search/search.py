"""Solve with the pair model: warm start, the paper's LP as toggled, then branching."""

from fraccolor.solving.options import Options
from fraccolor.solving.pair_search.branch_and_cut import branch_and_cut
from fraccolor.solving.pair_search.logbook import Logbook
from fraccolor.solving.pair_search.paper_model import PaperModel
from fraccolor.solving.pair_search.tree import CbcBranches
from fraccolor.solving.searches.branching import branch_until_settled
from fraccolor.solving.searches.scoreboard import Scoreboard


def search(board: Scoreboard, options: Options) -> None:
    log = Logbook(board, options)
    if improver := log.improver:
        improver.before_the_lp()
    paper = PaperModel(board, options)
    if options.families:
        paper.relax_if_quick()
        branch_and_cut(log, paper)
        return

    # The paper alone: its whole model goes to an integer programming solver.
    paper.relax(worth_waiting=True)
    if improver:
        improver.before_branching(paper.size.rows)
    if not board.settled:
        board.channel.send(CbcBranches())
        branch_until_settled(board, lambda _: paper.lp.whole_model, False, options.seed)
