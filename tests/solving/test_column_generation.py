"""Generated sets against listed ones, and each way of closing the gap against brute force."""

import networkx as nx
import pytest

from fraccolor.combinatorics.rules import apply_rules
from fraccolor.solving.findings import Proved
from fraccolor.solving.options import Options
from fraccolor.solving.searches import cover, listed_sets
from fraccolor.solving.searches.column_generation import GeneratedSets
from fraccolor.solving.searches.scoreboard import Scoreboard
from fraccolor.solving.searches.sifting import PricedSets
from tests.oracle import chromatic_number, small_graph
from tests.solving.boards import Recorder, assert_proved, fresh_board

GRAPHS = [
    *(small_graph(seed, most=13) for seed in range(25)),
    *(nx.mycielskian(small_graph(seed, most=6)) for seed in range(15)),
    nx.mycielski_graph(4),
    nx.chvatal_graph(),
    nx.empty_graph(3),
]


@pytest.fixture
def too_many_to_list(monkeypatch):
    monkeypatch.setattr("fraccolor.formulations.cover.most_sets", lambda _: 0)


@pytest.mark.parametrize("guessing", [True, False])
def test_every_bound_is_below_the_whole_lp_and_the_last_one_meets_it(guessing, monkeypatch):
    """With no guesses to speak of, the exact listing has to find the sets."""
    if not guessing:
        monkeypatch.setattr(
            "fraccolor.combinatorics.heavy_sets.Guesses.near", lambda self, *_: [self.maximal(1)]
        )
    for graph in [*GRAPHS, nx.gnp_random_graph(70 if guessing else 30, 0.6, seed=1)]:
        adjacency = apply_rules(graph).adjacency
        whole, lp = (
            PricedSets(adjacency, [1 << v for v in range(len(graph))]),
            GeneratedSets(adjacency, [1]),
        )
        list(whole.steps())
        assert all(lp.bound <= whole.bound + 1e-6 <= lp.value + 2e-6 for _ in lp.steps())
        assert lp.is_solved
        assert lp.bound == pytest.approx(whole.bound, abs=1e-4)


def test_a_proof_that_is_cut_short_gives_no_false_bound():
    adjacency = apply_rules(nx.gnp_random_graph(150, 0.1, seed=1)).adjacency
    lp = GeneratedSets(adjacency, [1], most_work=1)
    list(lp.steps())
    assert not lp.is_solved
    assert lp.bound < lp.value


@pytest.mark.parametrize(("most", "proof"), [(10**5, "branch and bound"), (-1, "branch and price")])
def test_the_gap_is_closed_as_brute_force_does(most, proof, monkeypatch, too_many_to_list):
    monkeypatch.setattr(listed_sets, "_MOST_LISTED_SETS", most)
    sources = []
    for graph in [*GRAPHS, *[nx.mycielski_graph(5)] * (most > 0)]:
        board = fresh_board(graph)
        cover.search(board, Options("cover", warm_start=False))
        assert_proved(board, 5 if len(graph) == 23 else chromatic_number(graph))
        sources += [m.source for m in board.channel if isinstance(m, Proved)]
    assert any(source.startswith(proof) for source in sources)


def test_an_exact_cover_is_found_or_ruled_out_as_brute_force_does():
    outcomes = set()
    for seed in range(80):
        graph = nx.gnp_random_graph(12, [0.45, 0.6, 0.8][seed % 3], seed=seed)
        board, optimum = fresh_board(graph), chromatic_number(graph)
        sets = PricedSets(board.adjacency, ()).sets
        colors, rest = divmod(12, max(map(int.bit_count, sets)))
        list(listed_sets.partition_if_tight(board, sets, colors))
        expected = (12, 1) if rest else (colors, 1) if optimum == colors else (12, colors + 1)
        assert (board.colors, board.bound) == expected
        outcomes.add((board.colors < 12, board.bound > 1))
    assert len(outcomes) == 3


def test_generated_sets_keep_the_rules(too_many_to_list):
    for seed in range(12):
        graph = nx.gnp_random_graph(10, 0.4, seed=seed)
        first, *_, last = nx.non_edges(graph)
        ruled = apply_rules(graph, [first], [last]).adjacency
        board = Scoreboard(ruled, range(len(ruled)), Recorder())
        cover.search(board, Options("cover", warm_start=False))
        assert_proved(board, chromatic_number(graph, [first], [last]))
