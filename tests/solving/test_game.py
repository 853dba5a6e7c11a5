"""Branch and cut by hand."""

import random

import networkx as nx
import pytest

from fraccolor.combinatorics.rules import apply_rules
from fraccolor.errors import InputError, SolverError
from fraccolor.formulations import pairs
from fraccolor.formulations.cuts.families import FAMILIES
from fraccolor.formulations.instance import Instance
from fraccolor.graphs.samples import samples
from fraccolor.solving import cbc
from fraccolor.solving.pair_search.game import Game
from fraccolor.solving.pair_search.position import (
    INDEPENDENT_SET,
    AddCuts,
    Branch,
    Position,
    Record,
)
from fraccolor.solving.pair_search.tree import Outcome
from fraccolor.solving.tasks.playing import let_the_solver_play, replay
from tests.oracle import assert_proper, chromatic_number, small_graph
from tests.solving.boards import Recorder, assert_is_a_proof

DINNER = apply_rules(samples()["dinner"].graph()).adjacency
LESSON_PAIR = "Ann", "Di"
EVERY_FAMILY = (INDEPENDENT_SET, *FAMILIES)


def answer(task, *arguments):
    task(channel := Recorder(), *arguments)
    return channel[-1].value


def random_move(game, adjacency, rng):
    position = game.position
    node = rng.choice(position.tree.open_nodes)
    facts, kind = position.facts[node], rng.random()
    if kind < 0.3 and facts.offers:
        offer = rng.choice(facts.offers)
        return AddCuts(node, offer.family, (offer.key,))
    if kind < 0.45:
        return game.solvers_move(node, rng.sample(EVERY_FAMILY, 2))[0]
    decided = [{u, v} for u, v, _ in position.tree.rules(node)]
    fractional = [pair for pair, x in facts.x.items() if 1e-4 < x < 1 - 1e-4]
    others = [pair for pair in pairs.open_pairs(adjacency) if set(pair) not in decided]
    return Branch(node, *rng.choice(fractional if kind < 0.8 else others))


def test_random_moves_end_at_the_optimum_and_replay_to_the_same_tree():
    outcomes = set()
    for seed in range(16):
        graph, rng = small_graph(seed, most=8), random.Random(seed)
        adjacency, optimum = apply_rules(graph).adjacency, chromatic_number(graph)
        game = Game(adjacency, position := answer(replay, adjacency, Record(seed % 3 == 0)))
        while position.tree.open_nodes:
            assert position.lower_bound <= optimum
            assert position.lower_bound < (position.colors or len(graph) + 1)
            game.play(random_move(game, adjacency, rng))
        assert position.colors == position.lower_bound == optimum
        assert_proper(graph, dict(enumerate(position.coloring)))
        assert_is_a_proof(graph, position.tree, optimum)
        again = answer(replay, adjacency, Record(position.warm_start, position.moves))
        assert again.tree.rows.tolist() == position.tree.rows.tolist()
        outcomes |= set(position.tree.rows["outcome"].tolist())
    assert outcomes >= {Outcome.BRANCHED, Outcome.BOUND, Outcome.COLORING}


@pytest.mark.parametrize(
    "families", [(), *((name,) for name in EVERY_FAMILY), EVERY_FAMILY], ids=str
)
def test_the_solver_finishes_from_no_coloring(families):
    for graph in (nx.complete_graph(4), nx.empty_graph(1), *map(small_graph, range(5))):
        position = answer(let_the_solver_play, apply_rules(graph).adjacency, False, families, None)
        assert (position.tree.open_nodes, position.colors) == ([], chromatic_number(graph))


def test_the_root_is_the_papers_plain_lp():
    for graph in map(small_graph, range(8)):
        adjacency = apply_rules(graph).adjacency
        whole = cbc.relax(pairs.build(Instance(adjacency, len(graph)))).value
        assert answer(replay, adjacency, Record(True)).tree.rows[0]["bound"] == pytest.approx(whole)


def test_a_clique_cut_that_closes_a_node_is_named_with_its_vertices():
    position = answer(let_the_solver_play, DINNER, True, ("clique",), None)
    closed = [facts.clique for facts in position.facts if facts.clique]
    assert closed
    assert {len(clique) for clique in closed} == {4}
    assert position.tree.rows["outcome"].tolist().count(Outcome.CLIQUE) == len(closed)


def test_rules_that_contradict_each_other_close_a_node():
    adjacency = apply_rules(nx.mycielski_graph(4)).adjacency
    position = answer(replay, adjacency, Record(False, [Branch(0, 0, 2)]))
    game = Game(adjacency, position)
    v = next(v for v in nx.mycielski_graph(4)[0] if not adjacency[2] >> v & 1)
    game.play(Branch(1, 2, v))
    assert position.tree.rows[3]["outcome"] == Outcome.INFEASIBLE


def test_the_first_sample_takes_a_few_nodes_and_fewer_after_a_good_cut():
    def nodes(start, families=()):
        return answer(let_the_solver_play, DINNER, start, families, None).tree.node_count

    assert all(5 <= nodes(True, families) <= 9 for families in ((), (INDEPENDENT_SET,)))
    star = next(
        o for o in answer(replay, DINNER, Record(True)).facts[0].offers if o.family == "star"
    )
    assert nodes(answer(replay, DINNER, Record(True, [AddCuts(0, "star", (star.key,))]))) < 5


@pytest.mark.parametrize(
    "move",
    [
        Branch(1, 0, 2),
        Branch(0, 0, 1),
        Branch(0, 0, 99),
        AddCuts(0, "clique", ((0, 0, 0, 0, 0),)),
        AddCuts(0, "clique", ((0, 1, 4, -1),)),
        AddCuts(0, "clique", ((0, 1, 4, 50),)),
        AddCuts(0, "star", ((0, 1),)),
        AddCuts(0, "pair-size", ((0, 99),)),
        AddCuts(0, "comb", ((0,),)),
    ],
    ids=str,
)
def test_a_move_that_is_not_allowed_changes_nothing(move):
    game = Game(DINNER, position := answer(replay, DINNER, Record(True)))
    with pytest.raises(InputError):
        game.play(move)
    assert (position.moves, position.tree.open_nodes) == ([], [0])


def test_a_node_is_not_closed_by_a_coloring_that_fails_its_check(monkeypatch):
    monkeypatch.setattr(pairs.PairVariables, "read_coloring", lambda _: [0, 0, 0])
    with pytest.raises(SolverError, match="failed its check"):
        Game(apply_rules(nx.complete_graph(3)).adjacency, position := Position(False, None))
    assert (position.tree.open_nodes, position.coloring) == ([0], None)


def test_on_the_dinner_graph_the_lesson_plans_cut_beats_any_proof_from_its_pair():
    names = list(samples()["dinner"].graph())
    root = answer(replay, DINNER, Record(True))
    pair = tuple(map(names.index, LESSON_PAIR))
    assert 0 < root.facts[0].x[pair] < 1
    assert answer(replay, DINNER, Record(True, [Branch(0, *pair)])).tree.open_nodes  # so 5 or more
    star = next(offer for offer in root.facts[0].offers if offer.family == "star")
    moves = [AddCuts(0, "star", (star.key,)), Branch(0, *pair)]
    assert 0 < answer(replay, DINNER, Record(True, moves[:1])).facts[0].x[pair] < 1
    assert not answer(replay, DINNER, Record(True, moves)).tree.open_nodes
