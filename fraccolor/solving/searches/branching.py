"""Branch and bound on one model, until the scoreboard is settled."""

from collections.abc import Callable

from fraccolor.combinatorics.colorings import Coloring, color_count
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
) -> None:
    """Ask CBC for one color fewer than the incumbent, again and again, until there is none.

    ``program_for(k)`` holds every coloring with at most k colors. It is None if there is none.
    """
    if not cbc.has_progress_callback():
        board.channel.send(Notice(_COARSE))
    nodes = 0
    while not board.settled:
        fewer = board.colors - 1
        nodes += settle_count(board, program_for(fewer), fewer, seed, heuristics, nodes)


def settle_count(
    board: Scoreboard,
    program: Program | None,
    colors: int,
    seed: int,
    heuristics: bool = False,
    earlier_nodes: int = 0,
) -> int:
    """Find a coloring with so many colors, or rule them out, and give the nodes that this took.

    ``program`` holds all of those colorings.
    """
    if program is None:
        board.proved(colors + 1, "reduced-cost fixing")
        return 0
    board.doing("Branching")
    return _branch_once(board, program, colors + 1, earlier_nodes, heuristics, seed)


def bound_at_the_root(board: Scoreboard, program: Program, seed: int) -> None:
    """Let CBC strengthen the model with its general cuts, and stop it before it branches."""
    source, incumbent, branched = _root_cuts(program), board.colors, False

    def watch(bound: float | None, nodes: int) -> bool:
        nonlocal branched
        branched = branched or nodes > 0
        if bound is not None and not branched:
            board.proved(bound, source)
        return branched or board.settled

    if cbc.has_progress_callback() and not board.settled:
        outcome = cbc.branch(program, incumbent - 1, False, seed, watch)
        if outcome.coloring:
            board.found(outcome.coloring, "CBC")
        if outcome.exhausted and not branched:
            board.proved(board.colors, source)


def _root_cuts(program: Program) -> str:
    """Before the first node, the bound includes CBC's own cuts: it is not the model's LP."""
    return f"CBC's root cuts on the {program.model.name} model"


def _cut_off_overfull_classes(board: Scoreboard, program: Program, coloring: Coloring) -> bool:
    """Check each class's load exactly, and tell whether any had to be cut off.

    CBC's rows are a relaxation of the capacity. So its bounds hold, but its solutions may overflow.
    """
    if board.loads is None or program.add_cover is None:
        return False
    covers = board.loads.covers(coloring)
    for cover in covers:
        program.add_cover(cover)
    return bool(covers)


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
            board.proved(bound, source if nodes else _root_cuts(program))
        return board.settled or board.colors < incumbent

    outcome = cbc.branch(program, incumbent - 1, heuristics, seed, watch)
    if outcome.coloring is not None:
        if color_count(outcome.coloring) >= incumbent:
            raise SolverError("CBC returned a solution that its cutoff should have excluded.")
        if _cut_off_overfull_classes(board, program, outcome.coloring):
            return nodes_seen
        board.found(outcome.coloring, "CBC")
    if outcome.exhausted:
        board.proved(color_count(outcome.coloring) if outcome.coloring else incumbent, source)
    elif board.colors >= incumbent and not board.settled:
        raise SolverError("CBC stopped with neither a solution nor a proof.")
    return nodes_seen
