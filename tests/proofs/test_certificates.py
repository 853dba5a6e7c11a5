"""Certificates from real solves: accepted as they are, and never for anything false."""

import json
import random
from collections import Counter
from functools import cache
from pathlib import Path

import networkx as nx
import psutil
import pytest

import fraccolor
from fraccolor.cli import main
from fraccolor.combinatorics.rules import apply_rules
from fraccolor.errors import ContradictionError
from fraccolor.graphs.samples import samples
from fraccolor.solving.certifying import refutations, routes, tasks, weights
from fraccolor.solving.certifying.checking import Claim
from fraccolor.solving.certifying.pair_tree import PairTree
from fraccolor.solving.findings import Proved
from fraccolor.solving.methods import METHODS
from fraccolor.solving.options import Options
from fraccolor.solving.pair_search.tree import Tree
from fraccolor.solving.problem import Problem
from fraccolor.solving.run import Run
from fraccolor.solving.sentences import status_sentence
from fraccolor.ui.state import storage
from tests.oracle import chromatic_number, graphs_with_a_gap, small_graph
from tests.outside import data_file
from tests.solving.boards import Recorder
from tests.solving.test_game import answer
from tests.ui.test_stored_trees import LINES, replayed
from tests.waiting import until

ROUTES = {
    "any": lambda rows, k: routes.prove(rows, k, range(len(rows))),
    "lrat": lambda rows, k: refutations.by_refutation(rows, k, [0]),
    "weights": lambda rows, k: weights.by_weights(rows, k, range(len(rows))),
    "prices": lambda rows, k: PairTree(rows, k, Tree(), with_lps=True).prove(),
}
MOSER_SPINDLE = nx.empty_graph(7)
MOSER_SPINDLE.add_edges_from(divmod(e, 10) for e in (1, 2, 12, 13, 23, 4, 5, 45, 46, 56, 36))
CRITICAL = [nx.mycielski_graph(4), MOSER_SPINDLE, nx.wheel_graph(8)]


def written(graph, route, bound):
    """With a color for each vertex, so that only the steps can fail."""
    proof = tasks._finish(Recorder(), ROUTES[route](apply_rules(graph).adjacency, bound))
    coloring = " ".join(map(str, range(len(graph))))
    return ["fraccolor-certificate 1", f"coloring {coloring}", f"bound {bound}", *proof, "end"]


def verify(graph, lines, **rules):
    return fraccolor.verify(graph, "\n".join(lines).encode(), **rules)


@cache
def examples():
    graphs = [
        *CRITICAL,
        nx.convert_node_labels_to_integers(nx.full_join(*[nx.cycle_graph(5)] * 2, "ab")),
    ]
    optima = map(chromatic_number, graphs)
    return [
        (g, k, written(g, route, k))
        for g, k in zip(graphs, optima, strict=True)
        for route in ROUTES
    ]


def test_every_route_is_accepted_and_none_for_one_color_more():
    kinds = Counter()
    for graph, optimum, lines in examples():
        assert verify(graph, lines).lower_bound == optimum
        assert not verify(graph, [*lines[:2], f"bound {optimum + 1}", *lines[3:]])
        kinds.update(line.split()[0] for line in lines)
    assert kinds.keys() >= {"join", "mycielski", "branch", "weights", "star", "learn", "order"}


def test_none_holds_for_a_critical_graph_less_an_edge():
    for graph, _, lines in examples():
        for edge in graph.edges:
            assert not verify(nx.restricted_view(graph, [], [edge]), lines)


def test_a_dropped_subtree_or_hint_and_a_negative_price_are_seen():
    tried = Counter()
    for graph, _, lines in examples():
        for i, (word, *numbers) in enumerate(map(str.split, lines)):
            changed = {
                "weights": [],
                "learn": [" ".join([word, *numbers[:-1]])],
                "star": [" ".join([word, "-" + " ".join(numbers)])],
            }.get(word)
            if changed is not None and tried[id(lines), word] < 5:
                tried[id(lines), word] += 1
                assert not verify(graph, [*lines[:i], *changed, *lines[i + 1 :]])
    assert {word for _, word in tried} == {"weights", "learn", "star"}


def test_whatever_is_accepted_after_random_changes_is_true():
    rng, accepted = random.Random(1), 0
    for _ in range(2500):
        graph, _, lines = rng.choice(examples())
        graph, lines = graph.copy(), [line.split() for line in lines]
        graph.remove_edges_from(rng.sample(list(graph.edges), rng.choice([0, 1, 1])))
        for _ in range(rng.randint(1, 2)):
            i, j = rng.randrange(2, len(lines)), rng.randrange(len(lines))
            line, number = lines[i], str(rng.choice([-1, 0, 1, 2, 3, 4, 5, 7, 10**9]))
            at = rng.randint(1, len(line))
            lines[i : i + 1] = rng.choice(
                [
                    [],
                    [line, lines[j]],
                    [[lines[j][0], *line[1:]]],
                    [[*line[:at], number, *line[at + 1 :]]],
                    [[*line[:at], number, *line[at:]]],
                    [line[:at] + line[at + 1 :]],
                ]
            )
        if found := verify(graph, map(" ".join, lines)):
            accepted += 1
            assert found.lower_bound <= chromatic_number(graph) <= found.colors
    assert accepted > 30


@pytest.mark.parametrize("method", [name for name in METHODS if METHODS[name].proves])
def test_every_method_is_certified_with_its_rules(method):
    for graph in [nx.Graph(), nx.empty_graph(2), *map(small_graph, range(8))]:
        pairs = list(nx.non_edges(graph))
        rules = {"same": pairs[:1], "apart": pairs[-1:]} if len(pairs) > 1 else {}
        result = fraccolor.solve(graph, method, certify=True, **rules)
        found = fraccolor.verify(graph, result.certificate, **rules)
        assert result.certified and result.to_dict()["certified"]
        assert found.colors == found.lower_bound == chromatic_number(graph, **rules)


def test_joins_and_unions_of_graphs_with_a_gap_are_certified():
    (a, ka), (b, kb), (c, kc) = graphs_with_a_gap()[1:4]
    graph = nx.full_join(nx.disjoint_union(a, nx.mycielskian(b)), c, rename="lr")
    assert verify(graph, written(graph, "any", max(ka, kb + 1) + kc))
    assert verify(graph, written(graph, "any", max(ka, kb + 1) + kc - 1))
    with pytest.raises(ContradictionError):
        written(graph, "any", max(ka, kb + 1) + kc + 1)


def test_a_rule_that_the_caller_does_not_state_proves_nothing():
    result = fraccolor.solve(graph := nx.path_graph(3), apart=[(0, 2)], certify=True)
    assert fraccolor.verify(graph, result.certificate, apart=[(0, 2)]).lower_bound == 3
    assert "(clique) fails" in fraccolor.verify(graph, result.certificate).reason


def test_the_same_graph_in_another_order_is_accepted():
    graph = samples()["groetzsch"].graph()
    turned = nx.empty_graph(reversed(list(graph)))
    turned.add_edges_from(graph.edges)
    assert fraccolor.verify(turned, fraccolor.solve(graph, certify=True).certificate)


def test_a_solve_that_does_not_ask_has_no_certificate():
    result = fraccolor.solve(nx.petersen_graph())
    assert (result.certified, result.certificate, result.notices) == (False, None, ())


def test_a_run_with_a_gap_certifies_its_coloring_and_a_bound():
    run = Run(Problem(graph := nx.mycielski_graph(7)), Options()).start()
    next(event for event in run.follow() if event and event.lower_bound >= 4)
    run.stop()
    run.certify().finish()
    found, result = fraccolor.verify(graph, run.result().certificate), run.result()
    assert (found.lower_bound, found.colors) == (result.lower_bound, result.colors)
    assert result.status == "stopped"


def falsely_optimal(graph):
    run = Run(Problem(graph), Options(warm_start=False))
    run._take(Proved(len(graph), "CBC"))
    return run


@pytest.mark.parametrize("graph", [nx.cycle_graph(6), nx.petersen_graph()])
def test_a_false_optimum_fails_its_run(graph):
    (run := falsely_optimal(graph)).certify().finish()
    result = run.result()
    assert (result.status, result.lower_bound, result.certified) == ("failed", 1, False)
    assert "contradicted" in result.notices[-1]


def test_stop_leaves_the_answer_standing_with_the_reason():
    run = Run(Problem(nx.gnp_random_graph(200, 0.5, seed=1)), Options())
    run._take(Proved(run.result().colors, "CBC"))
    job = run.certify()
    run.stop()
    until(lambda: job.pid is None)
    assert status_sentence(run.result()).startswith("Optimal, not certified: ")
    assert run.result().notices == ("It is not certified. It was stopped.",)


def test_a_finished_tree_by_hand_is_certified_as_that_very_tree():
    for link in (link for link in map(json.loads, LINES[::2]) if not link["open"]):
        problem, position = storage.from_link(link["g"])[0].problem, replayed(link)
        checked = answer(tasks.certify_position, Claim.of(problem), position)
        counts = checked.outline.counts
        assert counts.total() - counts["part"] == 2 * counts["branch"] + 1 == link["nodes"]
        rules = {"same": problem.same, "apart": problem.apart}
        assert (
            fraccolor.verify(problem.graph, checked.certificate, **rules).lower_bound
            == link["colors"]
        )


def test_dsjc125_9_is_certified_in_the_pair_models_own_variables():
    graph = fraccolor.read_graph(data_file("dimacs/DSJC125.9.col"))
    result = fraccolor.solve(graph, time_limit=600, certify=True)
    words = {line.split()[0] for line in result.certificate.decode().splitlines()}
    assert result.certified
    assert "prices" in words and not words & {"weights", "lrat"}


def test_the_command_writes_and_verifies(tmp_path, capsys):
    cycle, wheel = (str(samples()[name].path) for name in ("five-cycle", "wheel"))
    out = str(tmp_path / "proof")
    assert main(["solve", cycle, "--certificate", out, "--se", "1"]) == 0
    assert "Certified." in capsys.readouterr().out
    assert main(["verify", cycle, out, "--json"]) == 0
    assert json.loads(capsys.readouterr().out) | {"reason": ""} == {
        "accepted": True, "colors": 3, "lower_bound": 3, "reason": "",
    }  # fmt: skip
    assert main(["verify", wheel, out]) == 1
    assert main(["verify", cycle, out + "s"]) == 2
    assert main(["solve", cycle, "--certificate", cycle]) == 2
    assert main(["solve", cycle, "--c", "1", "2"]) == 2
    assert "Only a table has columns" in capsys.readouterr().err


def test_a_traced_question_leaves_no_file_open():
    def open_files():
        process = psutil.Process()
        return process.num_handles() if psutil.WINDOWS else process.num_fds()

    written(MOSER_SPINDLE, "lrat", 4)
    before = open_files()
    for _ in range(20):
        written(MOSER_SPINDLE, "lrat", 4)
    assert open_files() < before + 10


def test_the_certificates_of_a_release_still_check():
    """The stored file is never regenerated."""
    stored = (Path(__file__).parent / "stored" / "certificates-eeaddd0.jsonl").read_text()
    for line in map(json.loads, stored.splitlines()):
        graph, certificate = samples()[line["sample"]].graph(), line["certificate"].encode()
        assert fraccolor.verify(graph, certificate, **line["asked"]).lower_bound == line["bound"]
