"""CaDiCaL at work on one piece, between its bound and its best coloring."""

import random
import threading

from fraccolor.solving.fastest_proof import sat
from fraccolor.solving.fastest_proof.pieces import Piece

_FIRST_PROBE, _PROBE_SLICES = 20, 16


class SatLane:
    """Keeps two questions open: one color below the incumbent, and the lower bound itself."""

    def __init__(self, piece: Piece) -> None:
        self._board, self.clique = piece.board, piece.clique
        self._questions: dict[int, sat.Question] = {}
        self._turn = threading.Lock()  # two threads can take turns at it
        self._rng = random.Random(0)
        self._slices, self._next_probe = 0, _FIRST_PROBE

    @property
    def usable(self) -> bool:
        return sat.fits(self._board.adjacency, self._board.goal)

    def run(self, slices: int) -> None:
        for _ in range(slices):
            with self._turn:
                if self._board.settled:
                    return
                self._run_one_slice()

    def _run_one_slice(self) -> None:
        board = self._board
        low, high = board.goal, board.colors - 1
        self._questions = {k: q for k, q in self._questions.items() if low <= k <= high}
        self._ask(low)
        if low == board.goal < high == board.colors - 1 and self._questions.get(low):
            self._ask(high)
        self._slices += 1
        if self._slices >= self._next_probe and low == board.goal == len(self.clique):
            self._next_probe = int(1.15 * self._slices) + _PROBE_SLICES
            self._probe(low)

    def _probe(self, k: int) -> None:
        """A refutation can be short near one clique and out of reach from another."""
        if clique := sat.clique_to_probe(self._board.adjacency, k, self._rng):
            # In one call: cut into slices, the same work refutes far fewer.
            self._try(sat.Question(self._board.adjacency, k, clique), _PROBE_SLICES)

    def _ask(self, k: int) -> None:
        board = self._board
        if k not in self._questions:
            if not sat.fits(board.adjacency, k):
                return
            if len(self._questions) > 1:
                del self._questions[max(self._questions)]
            self._questions[k] = sat.Question(board.adjacency, k, self.clique)
        self._try(self._questions[k], slices=1)

    def _try(self, question: sat.Question, slices: int) -> None:
        answer = question.ask(slices * sat.CONFLICTS_A_SLICE)
        if answer:
            self._board.found(question.coloring(), "CaDiCaL")
        elif answer is False:
            self._board.proved(question.k + 1, "the SAT solver CaDiCaL")
