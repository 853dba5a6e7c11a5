"""The checker can say no, and each of its conditions is needed for that."""

import ast
import gzip
import io
import subprocess
import sys
import tracemalloc
import types
from pathlib import Path

import networkx as nx
import pytest

from fraccolor.combinatorics.rules import apply_rules
from fraccolor.graphs.formats import dimacs
from fraccolor.proofs import check

SOURCE = Path(check.__file__).read_text(encoding="utf-8")
C5, PATH, EDGE = nx.cycle_graph(5), nx.path_graph(3), nx.path_graph(2)
START = "fraccolor-certificate 1; "
ON_C5, ON_PATH = START + "coloring 1 2 1 2 3; bound 3; ", START + "coloring 1 2 3; bound 3; "
ON_EDGE = START + "coloring 1 2; bound 2; "
C5_PRICES = "prices 2; " + "".join(f"pair-size 0 {v} 0; " for v in range(1, 6)) + "add; "
EDGE_LRAT = "lrat 0; some 1 1; some 2 2; edge 3 1 2 1; learn 4 0 1 2 3; refuted; "
# The complement of a 7-cycle needs 4 colors, and so does its Mycielski graph with three copies.
BASE = nx.complement(nx.cycle_graph(7))
CONE = nx.empty_graph(22)
CONE.add_edges_from([*BASE.edges, *((21, v) for v in range(14, 21))])
CONE.add_edges_from((a + s, b + s + 7) for s in (0, 7) for e in BASE.edges for a, b in (e, e[::-1]))


def numbers(values):
    return " ".join(map(str, values))


def as_bytes(text):
    return text if isinstance(text, bytes) else text.replace("; ", "\n").encode()


def verdict(graph, text, module=check, limits=(), **rules):
    question = module.Question(apply_rules(graph).adjacency, **rules)
    with pytest.MonkeyPatch.context() as patch:
        for name, value in dict(limits).items():
            patch.setattr(module, name, value)
        return module.Checker().verdict(question, io.BytesIO(as_bytes(text)))


ACCEPTED = [
    (C5, ON_C5 + "weights 1 1 2 1 3 1 4 1 5 1; end"),
    (C5, ON_C5 + C5_PRICES + "end"),
    (C5, ON_C5 + "mycielski 2 4 1 2 3 5; clique 1 2; end"),
    (C5, ON_C5 + "branch 1 3; clique 1 4 5; clique 1 2 3; end"),
    (EDGE, ON_EDGE + "branch 1 2; contradiction; part 2 1; join 1 1 0 2; clique 1; clique 1; end"),
    (EDGE, ON_EDGE + EDGE_LRAT + "end"),
    (EDGE, gzip.compress(as_bytes(ON_EDGE + "clique 1 2; end"))),
]
# Each breaks one condition alone. Most of them claim what is false.
SEATS = {"loads": [1] * 5, "capacity": 2}
REJECTED = [
    (C5, ON_C5 + "prices 1; own 1 0 1 3 1; add; end", "breaks its own row", {}),
    (
        nx.complete_graph(9),
        START + f"coloring {numbers(range(9))}; bound 2; prices 1; "
        "own 1 0 1 2 1 3 4 1 5 6 1 7 8 1 8 9 1; add; end",
        "more than 8",
        {},
    ),
    (C5, ON_C5 + "total; end", "too heavy", {"loads": [1] * 5, "capacity": 1}),
    (C5, ON_C5 + "total; end", "total weight fits", {"loads": [1] * 5, "capacity": 3}),
    (
        C5,
        START + "coloring 1 2 3 4 5; bound 4; weights 1 1 2 1 3 1 4 1 5 1; end",
        "weigh too much",
        SEATS,
    ),
    (PATH, ON_PATH + "part 2 2 2; total; end", "twice", {"loads": [0, 2, 0], "capacity": 2}),
    (EDGE, ON_EDGE.replace("certificate 1", "certificate 2") + "clique 1 2; end", "version 2", {}),
    (EDGE, START + "coloring 1 2 3; bound 2; clique 1 2; end", "for 3 vertices", {}),
    (EDGE, START + "coloring 1 1; bound 1; clique 1; end", "neighbor's color", {}),
    (PATH, START + "coloring 1 2 3; bound 1; clique 1; end", '"same"', {"same": [(0, 2)]}),
    (PATH, START + "coloring 1 2 1; bound 1; clique 1; end", '"apart"', {"apart": [(0, 2)]}),
    (EDGE, START + "coloring 1 2; bound -1; clique; end", "own coloring has 2", {}),
    (EDGE, ON_EDGE + "clique 1 2; end; end", "after its end", {}),
    (EDGE, ON_EDGE + "clique 1 2; ", "cut short", {}),
    (EDGE, ON_EDGE + "clique 1 2; clique 1 2", "expected end", {}),
    (PATH, ON_PATH + "apart 1 3; clique 1 2 3; end", "expected clique", {}),
    (PATH, ON_PATH + "clique 1 2 3; end", "may share", {}),
    (PATH, ON_PATH + "clique 1 2; end", "fewer than 3", {}),
    (PATH, ON_PATH + "clique 0 1 2; end", "unknown vertex", {}),
    (EDGE, ON_EDGE + "part 1 2 1; clique 1 2; end", "more vertices", {}),
    (PATH, ON_PATH + "branch 1 3; contradiction; clique 1 2 3; end", "does not contradict", {}),
    (PATH, ON_PATH + "join 2 1 2 0 3; clique 1 2; clique 1; end", "edge between", {}),
    (EDGE, ON_EDGE + "join -1 0 1 2; clique; clique 1 2; end", "shares out", {}),
    (PATH, ON_PATH + "mycielski 1 3 1 2; clique 1 2; end", "apex lacks", {}),
    (C5, ON_C5 + "mycielski 2 4 1 2 3 5 3; clique 1 2; end", "differ in size", {}),
    (
        CONE,
        START + f"coloring {numbers(range(22))}; bound 5; mycielski 3 22 {numbers(range(1, 22))}; "
        "weights 1 1 2 1 3 1 4 1 5 1 6 1 7 1; end",
        "must start from a clique",
        {},
    ),
    (PATH, ON_PATH + "weights 1 1 2 1 3 1; end", "weigh too much", {}),
    (EDGE, ON_EDGE + "weights 1 1 2 -1; end", "not positive", {}),
    (PATH, ON_PATH + "prices 1; add; end", "do not rule out 2", {}),
    (PATH, ON_PATH + "prices 1; star -5 1 2; add; end", "price is negative", {}),
    (PATH, ON_PATH + "prices -1; star 9 1 2; add; end", "scale", {}),
    (PATH, ON_PATH + "lrat 1 2 3 0; some 1 2; refuted; end", "fixed vertices may share", {}),
    (PATH, ON_PATH + "lrat 0; learn 1 0; refuted; end", "does not follow", {}),
    (PATH, ON_PATH + "lrat 0; some 1 1; refuted; end", "empty clause", {}),
    (nx.empty_graph(2), ON_EDGE + EDGE_LRAT + "end", "no such edge", {}),
    (PATH, ON_PATH + "lrat 0 1; order 1 1 1; refuted; end", "no such place", {}),
    (EDGE, ON_EDGE + "part 1 2; " * 600 + "clique 1 2; end", "too deeply", {}),
    (EDGE, ON_EDGE + "clique 1 2; end", "too large", {"limits": {"MOST_BYTES": 50}}),
    (EDGE, ON_EDGE + "clique 1 2; end", "more work", {"limits": {"MOST_WORK": 1}}),
    (EDGE, ON_EDGE + "clique 1 2; end", "longer than", {"limits": {"MOST_SECONDS": 0}}),
    (EDGE, ON_EDGE + EDGE_LRAT + "end", "too many clauses", {"limits": {"MOST_LIVE_LITERALS": 3}}),
    (C5, ON_C5 + C5_PRICES + "end", "for prices", {"limits": {"MOST_PRICED_VERTICES": 4}}),
]
CONDITIONS = [
    node.lineno
    for node in ast.walk(ast.parse(SOURCE))
    if isinstance(node, ast.Call) and getattr(node.func, "id", "") == "require"
]


@pytest.mark.parametrize(("graph", "text"), ACCEPTED, ids=range(len(ACCEPTED)))
def test_each_kind_of_step_is_accepted_and_the_claim_is_stated(graph, text):
    found = verdict(graph, text)
    assert found, found.reason
    assert f"{len(graph)} vertices" in found.reason
    assert found.reason.endswith(f"exactly {found.lower_bound}.")


@pytest.mark.parametrize(("graph", "text", "why", "more"), REJECTED, ids=[c[2] for c in REJECTED])
def test_a_rejection_names_its_line_and_its_cause(graph, text, why, more):
    found = verdict(graph, text, **more)
    assert (bool(found), found.colors, found.lower_bound) == (False, None, None)
    assert found.reason.startswith("Line ")
    assert why in found.reason


@pytest.mark.parametrize("line", CONDITIONS)
def test_without_any_one_condition_a_case_above_fails(line, monkeypatch):
    tree = ast.parse(SOURCE)
    for node in ast.walk(tree):
        if isinstance(node, ast.Call) and getattr(node.func, "id", "") == "require":
            node.args[0] = ast.Constant(True) if node.lineno == line else node.args[0]
    monkeypatch.setitem(sys.modules, "weakened", module := types.ModuleType("weakened"))
    exec(compile(ast.fix_missing_locations(tree), "weakened", "exec"), vars(module))

    def still_holds(graph, text, why, more):
        try:
            return why in verdict(graph, text, module, **more).reason
        except Exception:
            return False

    assert not all(still_holds(*case) for case in REJECTED)


def test_stiebitzs_theorem_is_named_where_it_is_used():
    text = START + "coloring 1 2 1 2 1 2 3; bound 3; mycielski 3 1 4 5 6 3 2 7; clique 1 2; end"
    assert "Taken on trust: Stiebitz" in verdict(nx.cycle_graph(7), text).reason


@pytest.mark.parametrize(
    ("data", "why"),
    [
        (b"", "cut short"),
        (b"\x80\x04cos\nsystem\n", "expected fraccolor-certificate"),
        (gzip.compress(as_bytes(ON_EDGE + "clique 1 2; end"))[:-6], "packed file"),
        (gzip.compress(b"0" * 50_000_000, 1), "too large"),
        (as_bytes(ON_EDGE + "clique " + "1" * 5000), "whole numbers"),
        (as_bytes(ON_EDGE + "branch 1; end"), "lacks a number"),
        (as_bytes(ON_EDGE + "lrat 0; learn 1 0 7; refuted; end"), "clause that is not there"),
    ],
    ids=range(7),
)
def test_damage_gets_a_clear_answer(data, why):
    assert why in verdict(EDGE, data).reason


def test_memory_follows_what_is_live():
    def peak(rounds):
        filler = "edge 9 1 2 1; forget 9; " * rounds
        data = as_bytes(ON_EDGE + EDGE_LRAT.replace("some 1", filler + "some 1") + "end")
        tracemalloc.start()
        assert verdict(EDGE, data)
        most = tracemalloc.get_traced_memory()[1]
        tracemalloc.stop()
        return most

    assert peak(20_000) < 2 * peak(200)


def test_it_runs_alone_in_whole_numbers_on_the_standard_library(tmp_path):
    nodes = list(ast.walk(ast.parse(SOURCE)))
    assert not any(isinstance(getattr(node, "value", None), float) for node in nodes)
    (tmp_path / "check.py").write_text(SOURCE, encoding="utf-8")
    (tmp_path / "g.col").write_text(dimacs.write(PATH) + "e 2 2\n")
    (tmp_path / "proof").write_bytes(as_bytes(ON_PATH + "clique 1 2 3; end"))

    def run(*words):
        command = [sys.executable, "-I", "-S", "check.py", *words]
        return subprocess.run(command, cwd=tmp_path, capture_output=True, text=True)

    accepted = run("g.col", "proof", "--apart", "1", "3")
    assert (accepted.returncode, accepted.stdout[:9]) == (0, "Accepted.")
    assert run("g.col", "proof").returncode == 1
    assert run("proof", "proof").returncode == run("g.col", "gone").returncode == 2
