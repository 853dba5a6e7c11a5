"""The tasks behind the Tree page. Each answers with a `Position`."""

import time
from collections.abc import Sequence
from typing import TYPE_CHECKING

from fraccolor.combinatorics.bitsets import Adjacency
from fraccolor.combinatorics.colorings import dsatur
from fraccolor.errors import InputError
from fraccolor.solving.pair_search.position import Move, Position, Record
from fraccolor.solving.workers.messages import Answer, Cancelled, Channel

if TYPE_CHECKING:
    from fraccolor.solving.pair_search.game import Game

_SECONDS_AN_ANSWER = 0.4


def play(channel: Channel, adjacency: Adjacency, position: Position, move: Move) -> None:
    game = _game(adjacency, position)
    game.play(move)
    channel.send(Answer(game.position))


def replay(channel: Channel, adjacency: Adjacency, record: Record) -> None:
    """From the root. If a move is refused, the position before it is still given."""
    game = _game(adjacency, record.warm_start)
    try:
        for move in record.moves:
            if channel.cancelled:
                raise Cancelled
            game.replay(move)
        if coloring := game.coloring_that_ends_it() if record.lacks_coloring else record.coloring:
            game.take(coloring)
    except InputError as error:
        raise InputError(f"The link's moves do not all fit this graph. {error}") from error
    finally:
        made, solvers = len(game.position.moves), record.solvers
        game.position.solvers = (
            None if solvers is None and made else [i for i in solvers or () if i < made]
        )
        game.position.families = set(record.families if game.position.solvers else ())
        channel.send(Answer(game.position))


def let_the_solver_play(
    channel: Channel,
    adjacency: Adjacency,
    start: Position | bool,
    families: Sequence[str],
    only_at: int | None,
) -> None:
    """One move at this node, or with None, all moves to the end."""
    game, answered = _game(adjacency, start), time.monotonic()
    while (node := game.position.next_node) is not None:
        game.play(*game.solvers_move(node if only_at is None else only_at, families))
        game.position.families |= set(families)
        if game.position.solvers is not None:
            game.position.solvers.append(len(game.position.moves) - 1)
        if only_at is not None:
            break
        if time.monotonic() - answered > _SECONDS_AN_ANSWER:
            channel.send(Answer(game.position))
            answered = time.monotonic()
    channel.send(Answer(game.position))


def _game(adjacency: Adjacency, start: Position | bool) -> "Game":
    from fraccolor.solving.pair_search.game import Game

    if isinstance(start, bool):
        start = Position(start, _good_coloring(adjacency) if start else None)
    return Game(adjacency, start)


def _good_coloring(adjacency: Adjacency) -> list[int]:
    from fraccolor.combinatorics.local_search import LocalSearch

    coloring, search = dsatur(adjacency), LocalSearch(adjacency, seed=0)
    while len(set(coloring)) > 3:
        search.aim_below(coloring)
        if not (better := search.take_turn(moves_at_most=4000)):
            break
        coloring = better
    return coloring
