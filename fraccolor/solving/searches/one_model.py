"""Hand one formulation to CBC as it stands: warm start, build, LP relaxation, branch and bound."""

from importlib import import_module

from fraccolor.formulations.instance import Instance
from fraccolor.solving import cbc
from fraccolor.solving.options import Options
from fraccolor.solving.searches.branching import branch_until_settled
from fraccolor.solving.searches.scoreboard import Scoreboard
from fraccolor.solving.searches.warm_start import Improver


def search(board: Scoreboard, options: Options) -> None:
    build = import_module(f"fraccolor.formulations.{options.facts.model}").build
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
