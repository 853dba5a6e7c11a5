"""Branch and bound on one model, until the scoreboard is settled."""

from collections.abc import Callable

from fraccolor.combinatorics.colorings import color_count
from fraccolor.errors import SolverError
from fraccolor.formulations.program import Program
from fraccolor.solving import cbc
from fraccolor.solving.findings import Notice
from fraccolor.solving.searches.scoreboard import Scoreboard

_COARSE = "This CBC has no progress callback, so the history is coarser: no bounds while branching."


def branch_until_settled(
    board: Scoreboard,
    program_for: Callable[[int], Program | None],
    heuristics: bool,
    seed: int,
    nodes: int = 0,
) -> None:
    """Ask CBC for one color fewer than the incumbent, again and again, until there is none.

    ``program_for(k)`` holds every coloring with at most k colors. It is None if there is none.
    The node count goes on from ``nodes``.
    """
    if not cbc.has_progress_callback():
        board.channel.send(Notice(_COARSE))
    while not board.settled:
        incumbent = board.colors
        program = program_for(incumbent - 1)
        if program is None:
            board.proved(incumbent, "reduced-cost fixing")
            continue
        board.doing("Branching")
        nodes += _branch_once(board, program, incumbent, nodes, heuristics, seed)


def _branch_once(
    board: Scoreboard, program: Program, incumbent: int, earlier: int, heuristics: bool, seed: int
) -> int:
    source = f"branch and bound on the {program.model.name} model"
    nodes_seen = 0

    def watch(bound: float | None, nodes: int) -> bool:
        nonlocal nodes_seen
        nodes_seen = max(nodes_seen, nodes)
        board.measured(nodes=earlier + nodes_seen)
        if bound is not None:
            # Before the first node, the bound includes CBC's own cuts: it is not the model's LP.
            at_root = f"CBC's root cuts on the {program.model.name} model"
            board.proved(bound, source if nodes else at_root)
        return board.settled or board.colors < incumbent

    outcome = cbc.branch(program, incumbent - 1, heuristics, seed, watch)
    if outcome.coloring is not None:
        if color_count(outcome.coloring) >= incumbent:
            raise SolverError("CBC returned a solution that its cutoff should have excluded.")
        board.found(outcome.coloring, "CBC")
    if outcome.exhausted:
        board.proved(color_count(outcome.coloring) if outcome.coloring else incumbent, source)
    elif board.colors == incumbent and not board.settled:
        raise SolverError("CBC stopped with neither a solution nor a proof.")
    return nodes_seen
