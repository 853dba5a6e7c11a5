"""Capacities, weights, balance and named colors, against brute force."""

import json
import random
import subprocess
import sys
from fractions import Fraction

import networkx as nx
import pytest

import fraccolor
from fraccolor.cli import main
from fraccolor.errors import InputError
from fraccolor.graphs.formats import dimacs
from fraccolor.graphs.reading import parse_graph
from fraccolor.proofs import check
from fraccolor.solving.methods import METHODS


def partitions(items):
    if not items:
        yield []
        return
    for rest in partitions(items[1:]):
        yield [{items[0]}, *rest]
        yield from ([*rest[:i], part | {items[0]}, *rest[i + 1 :]] for i, part in enumerate(rest))


def case(seed, with_capacity=True):
    rng = random.Random(seed)
    graph = nx.gnp_random_graph(n := rng.randint(4, 7), rng.choice([0.15, 0.4, 0.6]), seed)
    asked = {"balance": rng.random() < 0.5}
    if rng.random() < 0.6:
        nx.set_node_attributes(graph, {v: rng.randint(0, 7) / 10 for v in graph}, "w")
        asked["weight"] = "w"
    if with_capacity:
        asked["capacity"] = rng.randint(7, 12) / 10 if "weight" in asked else rng.randint(2, 4)
    for rule in ("same", "apart"):
        asked[rule] = [tuple(rng.sample(range(n), 2))] * (rng.random() < 0.3)
    if rng.random() < 0.5:
        asked["fixed"] = {rng.randrange(n): rng.choice(["Tue", "Mon"]) for _ in range(2)}
        asked["barred"] = {rng.randrange(n): rng.sample(["Tue", "Mon"], rng.randint(1, 2))}
    return graph, asked


def load(graph, asked, part):
    weights = (graph.nodes[v]["w"] if "weight" in asked else 1 for v in part if v in graph)
    return sum(Fraction(str(weight)) for weight in weights)


def legal(graph, asked):
    """Each partition of the vertices and the colors' names that meets everything."""
    bars = [(v, name) for v, names in asked.get("barred", {}).items() for name in names]
    same = [*asked["same"], *asked.get("fixed", {}).items()]
    names = sorted({name for _, name in [*bars, *asked.get("fixed", {}).items()]})
    apart = [*graph.edges, *asked["apart"], *bars, ("Mon", "Tue")]
    most = Fraction(str(asked.get("capacity", 99)))
    for parts in partitions([*graph, *names]):
        if (
            not any(u in part and v in part for part in parts for u, v in apart)
            and all((u in part) == (v in part) for part in parts for u, v in same)
            and all(load(graph, asked, part) <= most for part in parts)
        ):
            yield parts


def against_brute_force(graph, asked, **options):
    found = list(legal(graph, asked))
    if not found:
        with pytest.raises(InputError, match=r"conflict|capacity"):
            fraccolor.solve(graph, **asked, **options)
        return
    result = fraccolor.solve(graph, certify=True, **asked, **options)
    k = min(map(len, found))
    assert (result.status, result.colors, result.certified) == ("optimal", k, True), result.notices
    named = zip(result.classes, result.color_names, strict=True)
    own = {frozenset([*part, *filter(None, [name])]) for part, name in named}
    assert any(own == set(map(frozenset, parts)) for parts in found)
    assert fraccolor.verify(graph, result.certificate, **asked)
    if asked["balance"]:
        least = min(max(load(graph, asked, p) for p in parts) for parts in found if len(parts) == k)
        assert result.balance == {"largest": float(least), "lower_bound": float(least)}
        assert max(load(graph, asked, part) for part in own) == least
    if "capacity" in asked and k > 1:
        free = min(map(len, legal(graph, {**asked, "capacity": 99})))
        assert bool(fraccolor.verify(graph, result.certificate, **{**asked, "capacity": None})) <= (
            free == k
        )


@pytest.mark.parametrize("warm_start", [True, False])
@pytest.mark.parametrize(
    "options",
    [{"method": name} for name, method in METHODS.items() if method.takes_a_capacity]
    + [{"extra_cuts": ()}, {"extra_cuts": (), "cuts": False}],
    ids=str,
)
def test_a_capacity(options, warm_start):
    for seed in range(14):
        against_brute_force(
            *case(seed + 31 * len(str(options)) + 500 * warm_start),
            warm_start=warm_start,
            **options,
        )


@pytest.mark.parametrize("method", [name for name in METHODS if METHODS[name].proves])
def test_names_and_balance_with_every_method(method):
    for seed in range(6):
        against_brute_force(*case(seed + 10 * len(method), with_capacity=False), method=method)


def test_decimals_add_up_exactly():
    graph = nx.empty_graph(3)
    nx.set_node_attributes(graph, {0: 0.1, 1: 0.2, 2: 0.3}, "w")
    assert fraccolor.solve(graph, capacity=0.3, weight="w").colors == 2
    graph.nodes[1]["w"] = "0.2000000000000000000000001"
    assert fraccolor.solve(graph, "auto", capacity=0.3, weight="w", certify=True).colors == 3


@pytest.mark.parametrize(
    ("asked", "cause"),
    [
        ({"capacity": 2, "method": "ordered"}, "pairs.*assignment.*cover.*auto"),
        ({"capacity": 4, "weight": "w"}, '"c" weighs 5'),
        ({"capacity": 1, "same": [("a", "c")]}, '"a", "c" must share a color, and weigh 2'),
        ({"capacity": 9, "weight": "bad"}, '"b" cannot be negative'),
        ({"capacity": 9, "weight": "text"}, '"a" must be a number'),
        ({"capacity": 9, "weight": "few"}, 'for "b", "c"'),
        ({"capacity": 0}, "above 0"),
        ({"capacity": float("nan")}, "must be a number"),
        ({"fixed": {"a": "Mon", "b": "Mon"}}, "a = Mon = b.*joined by an edge"),
        (
            {"fixed": {"a": "Mon", "c": "Tue"}, "same": [("a", "c")]},
            "Mon = a = c = Tue.*two colors",
        ),
        ({"fixed": {"z": "Mon"}}, '"z"'),
        ({"fixed": "ab"}, "maps vertices"),
    ],
)
def test_what_cannot_hold_is_named(asked, cause):
    graph = nx.path_graph("abc")
    for key, values in {"w": (1, 2, 5), "bad": (1, -1, 1), "text": "xyz", "few": [1]}.items():
        nx.set_node_attributes(graph, dict(zip("abc", values, strict=False)), key)
    with pytest.raises(InputError, match=cause):
        fraccolor.solve(graph, **asked)


@pytest.mark.parametrize(
    "write",
    [
        nx.generate_gml,
        nx.generate_graphml,
        nx.generate_gexf,
        lambda g: [dimacs.write(g)],
        lambda g: [json.dumps(nx.node_link_data(g))],
        lambda g: [json.dumps(nx.cytoscape_data(g))],
    ],
)
def test_files_bring_their_weights(write):
    graph = nx.path_graph("ab")
    nx.set_node_attributes(graph, {"a": 2.5, "b": 7.0}, "weight")
    back = parse_graph("\n".join(write(graph)).encode())
    assert dict(back.nodes(data="weight")) == {"a": 2.5, "b": 7}


def test_a_course_weighs_its_students():
    graph = parse_graph(b"Student,Course\nAnn,A\nAnn,B\nBo,B\nbo,B\n")
    assert dict(graph.nodes(data="weight")) == {"A": 1, "B": 2}


def test_the_command_and_the_checker_alone(tmp_path, capsys):
    graph, table, proof = (tmp_path / name for name in ("g.col", "w.csv", "proof"))
    graph.write_text("p edge 4 1\nn 1 6\nn 2 6\nn 3 4.5\nn 4 4.5\ne 1 2\n")
    asked = ["--capacity", "10", "--weighted", "--fix", "3", "Tue", "--bar", "1", "Mon"]
    assert main(["solve", str(graph), *asked, "--balance", "--certificate", str(proof)]) == 0
    assert "1 (Tue 9/10): 3, 4" in capsys.readouterr().out
    for command in (
        [sys.executable, check.__file__],
        [sys.executable, "-m", "fraccolor", "verify"],
    ):
        for given, status in ((asked, 0), (asked[3:], 1), (asked[:3], 1)):
            assert (
                subprocess.run([*command, graph, proof, *given], check=False).returncode == status
            )
    for text, cause in (
        ("1,1\n2,1\n3,1", 'no row for "4"'),
        ("1,1\n9,1", '"9"'),
        ("1,x", '"1" must be'),
    ):
        table.write_text(text)
        assert main(["solve", str(graph), "--capacity", "9", "--weights", str(table)]) == 2
        assert cause in capsys.readouterr().err
    table.write_text("exam;size\n1;1,5\n2;1,5\n3;1\n4;1\n")
    main(["solve", str(graph), "--balance", "--weights", str(table), "--json"])
    assert json.loads(capsys.readouterr().out)["balance"] == {"largest": 2.5, "lower_bound": 2.5}
