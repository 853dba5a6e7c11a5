import itertools

import highspy
import networkx as nx
import numpy as np
import pytest

from fraccolor.combinatorics.rules import apply_rules
from fraccolor.solving.methods import METHODS
from fraccolor.solving.options import Options
from fraccolor.solving.tasks.model_files import write_model
from fraccolor.solving.workers.job import Job

NAMES = ["Linear Algebra", "=1+1", "11", "Zoë", "日本", "a_b%", "ab"]


def exported(graph, method, suffix):
    ruled = apply_rules(graph)
    return (
        Job(write_model, ruled.adjacency, ruled.labels, Options(method), suffix).start().outcome()
    )


@pytest.mark.parametrize("suffix", ["lp", "mps"])
@pytest.mark.parametrize("method", [name for name in METHODS if name not in ("auto", "qubo")])
def test_another_solver_finds_the_same_optimum(method, suffix, tmp_path):
    graph = nx.relabel_nodes(nx.complement(nx.cycle_graph(7)), dict(enumerate(NAMES)))
    path = tmp_path / f"model.{suffix}"
    path.write_bytes(exported(graph, method, suffix))
    assert b"LinearAlgebra" in path.read_bytes()
    highs = highspy.Highs()
    highs.silent()
    highs.readModel(str(path))
    highs.run()
    assert highs.getModelStatus() == highspy.HighsModelStatus.kOptimal
    assert highs.getObjectiveValue() == pytest.approx(4, abs=1e-4)


def test_plain_names_appear_as_they_are():
    assert b"x_A_C" in exported(nx.path_graph("ABC"), "pairs", "lp")


def test_the_penalty_matrix_is_least_exactly_at_the_colorings():
    graph = nx.Graph(["AB", "BC", "CA", "CD"])
    lines = exported(graph, "qubo", "mtx").decode().splitlines()
    (size, _, count), *entries = (list(map(int, line.split())) for line in lines if line[0] != "%")
    assert (size, count, "% 4 D" in lines, "x'Qx + 8 " in lines[1]) == (
        12,
        len(entries),
        True,
        True,
    )
    q = np.zeros((size, size))
    for i, j, value in entries:
        q[i - 1, j - 1] = q[j - 1, i - 1] = value
    for x in map(np.array, itertools.product((0, 1), repeat=size)):
        rows = dict(zip(graph, x.reshape(4, 3), strict=True))
        is_coloring = all(row.sum() == 1 for row in rows.values()) and not any(
            rows[u] @ rows[v] for u, v in graph.edges
        )
        assert np.sign(x @ q @ x + 8) == (not is_coloring)
