"""Hand one formulation to CBC as it stands: warm start, build, LP relaxation, branch and bound."""

from collections.abc import Callable

from fraccolor.formulations.instance import Instance
from fraccolor.formulations.program import Program
from fraccolor.solving import cbc
from fraccolor.solving.options import Options
from fraccolor.solving.searches.branching import branch_until_settled
from fraccolor.solving.searches.scoreboard import Scoreboard
from fraccolor.solving.searches.warm_start import Improver


def search(board: Scoreboard, options: Options, build: Callable[[Instance], Program]) -> None:
    improver = Improver(board, options.seed)
    if options.warm_start:
        improver.before_the_lp()

    board.doing("Building the model")
    program = build(Instance(board.adjacency, board.colors))
    board.measured(variables=program.model.num_cols, rows=program.model.num_rows, nodes=0)

    board.doing("Solving the LP relaxation")
    board.relaxed(cbc.relax(program).value, program.model.name)

    if options.warm_start:
        improver.before_branching(program.model.num_rows)
    branch_until_settled(board, lambda _: program, not options.warm_start, options.seed)
