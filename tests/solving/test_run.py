import json

import networkx as nx
import numpy as np
import pytest

import fraccolor
from fraccolor.errors import SolverError
from fraccolor.solving.findings import Found, Proved
from fraccolor.solving.options import Options
from fraccolor.solving.problem import Problem
from fraccolor.solving.run import Run
from fraccolor.solving.sentences import status_sentence
from tests.oracle import assert_optimal, assert_sound
from tests.solving.boards import fresh_board
from tests.solving.tasks import says
from tests.waiting import is_gone, until


class StoppedOnCue(Run):
    def __init__(self, cue, *arguments, **named):
        self.cue = cue
        super().__init__(*arguments, **named)

    def _take(self, message):
        super()._take(message)
        if self.progress.activity.startswith(self.cue):
            self.last_pid = self.pid
            self.stop()


def test_names_of_any_hashable_kind_come_back_unchanged():
    names = [1, "1", (2, "x"), frozenset({3}), object()]
    graph = nx.relabel_nodes(nx.cycle_graph(5), dict(enumerate(names)))
    result = fraccolor.solve(graph)
    assert all(a is b for a, b in zip(result.coloring, names, strict=True))
    assert len(json.loads(json.dumps(result.to_dict()))["coloring"]) == 5


@pytest.mark.parametrize(
    "rules",
    [
        np.array([[0, 2]]),
        [np.array([0, 2])],
        zip([0], [2], strict=True),
        {range(0, 3, 2)},
        {0: 2}.items(),
    ],
    ids=range(5),
)
def test_rules_may_be_any_iterable_of_pairs(rules):
    result = fraccolor.solve(nx.empty_graph(3), same=rules, apart=np.array([[0, 1], [1, 2]]))
    assert result.coloring[0] == result.coloring[2] != result.coloring[1]


def test_the_callback_sees_exactly_the_history():
    events = []
    result = fraccolor.solve(nx.mycielski_graph(4), on_event=events.append)
    assert tuple(events) == result.history
    sources = [event.source for event in events]
    assert sources[:3] == ["the trivial coloring", "DSATUR", "the LP relaxation of the pair model"]
    assert status_sentence(result).startswith("Optimal: 4 colors. ")


def test_without_warm_start_the_incumbents_are_cbcs_own():
    result = fraccolor.solve(nx.petersen_graph(), warm_start=False, extra_cuts=())
    sources = [event.source for event in result.history if event.kind == "incumbent"]
    assert sources[0] == "the trivial coloring"
    assert set(sources[1:]) == {"CBC"}


def test_loops_and_directions_are_dropped_with_a_notice_and_the_input_is_untouched():
    graph = nx.DiGraph([(0, 1), (1, 0), (1, 1)])
    result = fraccolor.solve(graph)
    assert_optimal(graph, result, 2)
    assert len(result.notices) == 2
    assert graph.number_of_edges() == 3


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        ({"method": "magic"}, "no method 'magic'"),
        ({"time_limit": 0}, "positive"),
        ({"time_limit": float("nan")}, "positive"),
        ({"extra_cuts": ["star", "comb"]}, "no family of cuts 'comb'"),
        ({"extra_cuts": None}, "no family of cuts None"),
        ({"same": 5}, "list of pairs"),
        ({"apart": np.zeros((2, 3))}, "pair of vertices"),
        ({"seed": -1}, "seed"),
        ({"same": [(0, 9)]}, '"9", which is not a vertex'),
        ({"apart": [(0, 0)]}, "from itself"),
        ({"same": [0, 2]}, "pair of vertices"),
    ],
)
def test_bad_arguments_name_their_cause(arguments, cause):
    with pytest.raises(fraccolor.FraccolorError, match=cause):
        fraccolor.solve(nx.path_graph(3), **arguments)


@pytest.mark.parametrize("activity", ["Finding", "Building", "Solving the LP"])
def test_stop_ends_the_work_in_every_phase(activity, pool):
    options = Options(warm_start=False, extra_cuts=())
    run = StoppedOnCue(activity, Problem(nx.mycielski_graph(6)), options, pool=pool).start()
    until(lambda: not run.running)
    assert run.result().status == "stopped"
    assert run.result().colors == 47
    until(lambda: run.pid is None)
    assert activity != "Solving the LP" or is_gone(run.last_pid)


def test_stop_while_branching_keeps_coloring_bound_and_history():
    graph = nx.mycielski_graph(5)
    run = Run(Problem(graph), Options(extra_cuts=())).start()
    until(lambda: run.progress.activity == "Branching")
    run.stop()
    result = run.result()
    assert_sound(graph, result, 5)
    assert result.lower_bound >= 3
    assert status_sentence(result).startswith("Stopped: the answer lies between")


@pytest.mark.parametrize(
    ("method", "activity"),
    [
        ("ordered", "Solving the LP"),
        ("supernodal", "Solving the LP"),
        ("cover", "Generating columns"),
    ],
)
def test_the_rival_models_stop_with_a_coloring_that_keeps_the_rules(method, activity):
    graph = nx.gnp_random_graph(140, 0.15, seed=1)
    same, apart = [next(iter(nx.non_edges(graph)))], [list(nx.non_edges(graph))[-1]]
    run = StoppedOnCue(activity, Problem.of(graph, same, apart), Options(method)).start()
    until(lambda: not run.running)
    result = run.result()
    assert result.status == "stopped"
    assert result.coloring[same[0][0]] == result.coloring[same[0][1]]
    assert all(result.coloring[u] != result.coloring[v] for u, v in [*graph.edges, *apart])
    until(lambda: run.pid is None)


def test_a_solve_starts_from_a_repaired_coloring():
    graph = nx.cycle_graph(6)
    start = {0: 0, 1: 0, 2: 0, 3: 1, "gone": 4}
    run = Run(Problem(graph), Options(warm_start=False), start=start)
    assert run.result().history[-1].source == "the last coloring"
    assert_sound(graph, run.result(), 2)


def test_the_parent_checks_what_the_worker_says():
    run = Run(Problem(nx.cycle_graph(6)), Options(warm_start=False))
    with pytest.raises(SolverError, match="failed its check"):
        run._take(Found([0] * 6, "CBC"))


@pytest.mark.parametrize(
    "messages",
    [[Proved(99, "CBC")], [Proved(6.001, "CBC")], [Proved(3, "CBC"), Found([0, 1] * 3, "CBC")]],
)
def test_findings_that_disagree_fail_the_run(messages, pool):
    run = Run(Problem(nx.cycle_graph(6)), Options(warm_start=False), pool=pool)
    run._task, run._next_arguments = says, lambda: (messages,)
    assert run.start().wait(60)
    result = run.result()
    assert (result.status, result.lower_bound, result.proved_by) == ("failed", 1, None)
    assert "contradicted itself" in result.notices[-1]


def test_a_piece_that_contradicts_itself_fails_too():
    with pytest.raises(SolverError, match="contradicted"):
        fresh_board(nx.cycle_graph(6)).proved(7, "CBC")


def test_a_sum_is_credited_to_all_of_its_parts():
    join = nx.full_join(nx.cycle_graph(5), nx.path_graph(4), rename=("c", "p"))
    for graph in (join, nx.full_join(nx.path_graph(4), nx.cycle_graph(5), rename=("p", "c"))):
        reasons = fraccolor.solve(graph, "auto").proved_by.split(" and ")
        assert sorted(reasons) == ["Mycielski's construction", "a clique"]


def test_mycielskis_construction_shares_the_credit_with_the_proof_of_its_base():
    result = fraccolor.solve(nx.mycielskian(nx.chvatal_graph()), "auto")
    assert result.proved_by == "Mycielski's construction and the SAT solver CaDiCaL"
