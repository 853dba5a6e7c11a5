import highspy
import networkx as nx
import pytest

from fraccolor.combinatorics.rules import apply_rules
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
@pytest.mark.parametrize("method", ["pairs", "assignment", "representatives", "cover"])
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
