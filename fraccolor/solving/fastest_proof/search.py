"""The method "Fastest proof": split the graph, then settle each piece on two cores.

One thread runs the exact methods, chosen by the piece's structure: the cover model on CBC where the
maximal independent sets are few enough to list, and otherwise column generation and CaDiCaL in
turn. The other thread runs the local search and the pair model's clique search, and shares its time
with CaDiCaL while CBC branches on a sparse piece.
"""

import threading
import time
from collections import Counter
from collections.abc import Callable, Iterator
from concurrent.futures import ThreadPoolExecutor

from fraccolor.combinatorics import mycielski
from fraccolor.combinatorics.bitsets import density
from fraccolor.combinatorics.cliques import LONG, largest_clique
from fraccolor.combinatorics.colorings import class_masks
from fraccolor.errors import TooLargeError
from fraccolor.solving.fastest_proof import sat
from fraccolor.solving.fastest_proof.clique_lane import NEAR, CliqueLane
from fraccolor.solving.fastest_proof.pieces import Piece, split
from fraccolor.solving.fastest_proof.sat_lane import SatLane
from fraccolor.solving.options import Options
from fraccolor.solving.searches import cover
from fraccolor.solving.searches.branching import branch_until_settled
from fraccolor.solving.searches.column_generation import GeneratedSets
from fraccolor.solving.searches.inner_board import MYCIELSKI
from fraccolor.solving.searches.listed_sets import MOST_BRANCHING_SETS, close_by_listing
from fraccolor.solving.searches.scoreboard import Scoreboard
from fraccolor.solving.searches.warm_start import Improver

_SPARSE = 0.42
_VERY_SPARSE = 0.28
_VERY_DENSE = 0.8  # from here on, the cover model is quick to build
_SMALL = 30
_SECONDS_A_CLAUSE = 2e-6
_MOST_MYCIELSKI_VERTICES = 3000
_MOST_GENERATION_VERTICES = 1200
_PRICING_WORK = 2_000_000_000  # some 20 s
_SAT_REACH = 4
_LONG_SHOT_SECONDS = 12  # while columns are generated
_GROWTH, _LONGEST_TURN = 1.5, 20


def search(board: Scoreboard, options: Options) -> None:
    board.doing("Reducing the graph")
    pieces = sorted(split(board), key=lambda piece: -piece.board.colors)
    if len(pieces) > 1:
        # One hard piece must not leave the others with their first coloring.
        for piece in pieces:
            if len(piece.board.adjacency) > _SMALL:
                Improver(piece.board, options.seed).run(patience=1)
            else:
                SatLane(piece).run(slices=2)
    for piece in pieces:
        if not piece.board.settled:
            _PieceSearch(piece, options.seed).run()


class _PieceSearch:
    def __init__(self, piece: Piece, seed: int) -> None:
        self._piece, self._board, self._seed = piece, piece.board, seed
        self._sat = SatLane(piece)
        self._long_shot: Improver | None = Improver(piece.board, seed + 1, long_shot=True)
        self._density = density(piece.board.adjacency)
        self._cbc_is_branching = threading.Event()
        self._over = threading.Event()

    def run(self) -> None:
        if len(self._board.adjacency) <= _SMALL:
            self._sat.run(slices=3)
        if self._board.settled:
            return
        with ThreadPoolExecutor(1) as second_core:
            helper = second_core.submit(self._search_locally)
            helper.add_done_callback(lambda _: self._over.set())
            try:
                self._search_exactly()
            finally:
                self._over.set()
            helper.result()

    def _search_locally(self) -> None:
        improver, cliques = Improver(self._board, self._seed), CliqueLane(self._board)
        share = 1.0
        while not (self._over.is_set() or self._board.settled):
            # After each turn it may wait for a whole slice of CaDiCaL's, so the turns grow.
            share = min(share * _GROWTH, _LONGEST_TURN)
            improver.run(patience=1, share=1 if cliques.is_hopeful else share)
            cliques.take_turn(self._sat.clique, share)
            if self._cbc_is_branching.is_set() and self._density < _SPARSE:
                self._sat.run(slices=3)

    def _search_exactly(self) -> None:
        board = self._board
        if self._density < _VERY_DENSE:
            self._give_local_search_a_head_start()
        if self._density < _SPARSE:
            board.doing("Asking the SAT solver")
            self._sat.run(slices=4 if self._density < _VERY_SPARSE else 2)
            if not board.settled and len(board.adjacency) <= _MOST_MYCIELSKI_VERTICES:
                board.proved(mycielski.lower_bound(board.adjacency), MYCIELSKI)
            self._sat.run(slices=56 if self._density < _VERY_SPARSE else 0)
        if not board.settled:
            self._try_cover()
        if not (board.settled or self._piece.clique_is_largest):
            board.doing("Looking for a larger clique")
            clique = largest_clique(board.adjacency, LONG, board.colors).vertices
            board.proved(len(clique), "a clique")
            self._sat = SatLane(Piece(board, max(clique, self._sat.clique, key=len), True))
        if not board.settled and len(board.adjacency) <= _MOST_GENERATION_VERTICES:
            self._beside_the_rest(self._generate_columns())
        board.doing("Asking the SAT solver" if self._sat.usable else "Local search")
        self._beside_the_rest(None)

    def _generate_columns(self) -> Iterator[None]:
        board = self._board
        was_even = self._is_even()
        lp = GeneratedSets(board.adjacency, class_masks(board.coloring), self._seed, _PRICING_WORK)
        lp.expects_equal_prices = was_even
        lp.clique = max(self._sat.clique, lp.clique, key=len)
        for _ in cover.raise_the_bound(board, lp):
            if lp.value < board.goal - 1:  # no bound and no short list of sets can come of it
                return
            if not was_even and self._is_even():
                yield from self._generate_columns()
                return
            yield
        for _ in close_by_listing(board, lp, self._seed, self._cbc_is_branching.set):
            self._cbc_is_branching.clear()
            yield
        self._cbc_is_branching.clear()

    def _is_even(self) -> bool:
        """The best coloring is optimal if only no independent set exceeds its largest class."""
        coloring = self._board.coloring
        sizes = Counter(coloring).values()
        return max(sizes) * (len(sizes) - 1) < len(coloring)

    def _beside_the_rest(self, steps: Iterator[None] | None) -> None:
        """These steps until they end, CaDiCaL and a long shot, with equal time for each that has a
        chance. CaDiCaL has none far above its clique, and the long shot none near the bound."""
        board = self._board
        lanes: dict[str, Callable[[], object]] = {
            "steps": lambda: steps is not None and next(steps, True),
            "sat": self._ask_sat,
            "long shot": self._take_a_long_shot,
        }
        spent = dict.fromkeys(lanes, 0.0)
        while not (board.settled or self._over.is_set()):
            names = ["steps"] * (steps is not None)
            has_time = steps is None or spent["long shot"] < _LONG_SHOT_SECONDS
            if self._long_shot and has_time and board.colors - board.goal > NEAR:
                names.append("long shot")
            if self._sat.usable and (board.goal - len(self._sat.clique) <= _SAT_REACH or not names):
                names.append("sat")
            name, started = min(names or ["sat"], key=spent.__getitem__), time.monotonic()
            if lanes[name]():
                return
            # One that had no chance so far has saved up nothing.
            spent = {other: max(seconds, spent[name]) for other, seconds in spent.items()}
            spent[name] += time.monotonic() - started

    def _take_a_long_shot(self) -> None:
        """After a hit, the other thread finds the rest of the way down."""
        if self._long_shot and self._long_shot.run(patience=1):
            self._long_shot = None

    def _ask_sat(self) -> None:
        self._sat.run(slices=1)
        # Lets the other thread take the interpreter lock between slices.
        self._over.wait(0.0005 if self._sat.usable else 0.05)

    def _give_local_search_a_head_start(self) -> None:
        """Building a model keeps the interpreter lock from the local search, which often meets
        the clique bound sooner. So wait for about as long as the building would take."""
        board = self._board
        wait = min(_SECONDS_A_CLAUSE * sat.clause_count(board.adjacency, board.goal), 0.25)
        deadline = time.monotonic() + wait
        while not board.settled and time.monotonic() < deadline:
            time.sleep(0.002)

    def _try_cover(self) -> None:
        board = self._board
        try:
            priced = cover.all_sets(board)
        except TooLargeError:
            return
        list(cover.raise_the_bound(board, priced))
        priced.try_a_partition(board)
        while not board.settled and len(priced.useful(board.colors - 1)) > MOST_BRANCHING_SETS:
            # Too many sets to branch on, until the other thread finds a better coloring.
            self._ask_sat()
        self._cbc_is_branching.set()
        branch_until_settled(board, priced.program_for, heuristics=False, seed=self._seed)
