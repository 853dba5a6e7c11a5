"""Solve with one formulation alone: warm start, build, LP relaxation, branch and bound."""

import time
from collections.abc import Sequence
from importlib import import_module

from fraccolor.combinatorics.bitsets import Adjacency
from fraccolor.combinatorics.independent_sets import largest_set_sizes
from fraccolor.formulations.program import Instance, Program
from fraccolor.solving import cbc
from fraccolor.solving.methods import METHODS
from fraccolor.solving.options import Options
from fraccolor.solving.searches.branch_and_cut import branch_and_cut
from fraccolor.solving.searches.branching import branch_until_settled
from fraccolor.solving.searches.scoreboard import Scoreboard
from fraccolor.solving.searches.warm_start import Improver

# Up to this size CBC's own cuts often close the pair model at the root. Past it, its nodes crawl.
_FEW_ROWS = 8000


def search(board: Scoreboard, options: Options) -> None:
    improver = Improver(board, options.seed)
    if options.warm_start:
        improver.before_the_lp()

    largest_set = None
    if uses_cuts(options):
        board.doing("Finding the largest independent set through each vertex")
        started = time.perf_counter()
        largest_set = largest_set_sizes(board.adjacency)
        board.measured(set_seconds=time.perf_counter() - started)

    board.doing("Building the model")
    instance = Instance(board.adjacency, board.colors, largest_set)
    program = build(options, instance)
    board.measured(variables=program.model.num_cols, rows=program.model.num_rows, nodes=0)

    board.doing("Solving the LP relaxation")
    lp_bound = cbc.relax(program).value
    board.measured(lp_bound=lp_bound)
    board.proved(lp_bound, f"the LP relaxation of the {program.model.name} model", True)

    if options.warm_start:
        improver.before_branching(program.model.num_rows)
    if options.method == "pairs" and options.warm_start and program.model.num_rows > _FEW_ROWS:
        branch_and_cut(board, instance, improver)
    else:
        branch_until_settled(board, lambda _: program, not options.warm_start, options.seed)


def uses_cuts(options: Options) -> bool:
    return options.cuts and options.method == "pairs"


def build(options: Options, instance: Instance) -> Program:
    return import_module(str(METHODS[options.method].formulation)).build(instance)


def build_as_toggled(
    options: Options, adjacency: Adjacency, colors: int, labels: Sequence[str] | None = None
) -> Program:
    """The model that `search` would build, for tasks that want it without a search."""
    METHODS[options.method].check_size(adjacency, colors)
    largest_set = largest_set_sizes(adjacency) if uses_cuts(options) else None
    return build(options, Instance(adjacency, colors, largest_set, labels))
