"""Minimize the penalty model by local search, for fewer and fewer colors. It proves no bound."""

import math
import random
import time

import numpy as np

from fraccolor.combinatorics.bitsets import degrees
from fraccolor.formulations import qubo
from fraccolor.solving.findings import GaveUp
from fraccolor.solving.options import Options
from fraccolor.solving.searches.scoreboard import Scoreboard

_WORK_A_TURN = 5_000_000
_LEAST_PATIENCE_SECONDS = 5.0


class Flips:
    """A seeded tabu search from x = 0, which can pause."""

    def __init__(self, model: qubo.Penalties, seed: int) -> None:
        rows, columns, values = np.ascontiguousarray(model.entries.T)
        self._q = np.searchsorted(rows, range(model.size + 1)).astype(np.int32), columns, values
        self.x, self.penalty = np.zeros(model.size, dtype=np.bool_), model.constant
        self._change = values[rows == columns]
        self._tabu_until = np.zeros(model.size, dtype=np.int64)
        self._clock, self._rng = 0, random.Random(seed)

    def take_turn(self, moves: int) -> None:
        from fraccolor.combinatorics import kernels  # numba takes a second to import

        state = self.x, self._change, self._tabu_until, self.penalty, self._clock
        self.penalty = kernels.flip_moves(
            *self._q, *state, moves, self._rng.randrange(1, 2**31 - 1)
        )
        self._clock += moves


def search(board: Scoreboard, options: Options) -> None:
    """It gives up on a count of colors after a tenth of the time limit, or 5 s if that is more."""
    limit = options.seconds_allowed
    patience = max(limit / 10 if math.isfinite(limit) else 0, _LEAST_PATIENCE_SECONDS)
    while not board.settled and (board.colors > 2 or not any(board.adjacency)):
        k = min(board.colors - 1, max(degrees(board.adjacency)) + 1)
        model = qubo.build(board.adjacency, k)
        board.measured(variables=model.size, rows=0)
        board.doing(f"Minimizing the penalties for {k} colors")
        flips, deadline = Flips(model, options.seed), time.monotonic() + patience
        while flips.penalty and not board.settled and time.monotonic() < deadline:
            flips.take_turn(_WORK_A_TURN // (model.size + 100) + 1)
        if flips.penalty:
            break
        board.found(qubo.read_coloring(flips.x, k), "the penalty model")
    board.channel.send(GaveUp())
