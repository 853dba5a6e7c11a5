"""What a notebook reaches: the lab, the model by name, and a result's picture."""

import json
import pickle
import re
import subprocess
import sys

import networkx as nx
import pytest

import fraccolor
from tests.outside import ROOT


def test_the_lab_runs_and_shows_what_it_says():
    cells = json.loads((ROOT / "docs" / "lab.ipynb").read_text(encoding="utf-8"))["cells"]
    code = ["".join(cell["source"]) for cell in cells if cell["cell_type"] == "code"]
    code += [
        "assert list(bounds.values()) == [2, 5, 5, 5.5], bounds",
        "assert len(set(pairs.coloring().values())) == result.colors == 6",
        "assert verdicts[0] and not verdicts[1]",
    ]
    subprocess.run([sys.executable, "-c", "\n".join(code)], check=True)


def test_the_model_refuses_what_it_cannot_give():
    pairs = fraccolor.pair_model(nx.cycle_graph(5))
    assert pairs.x[0, 2] is pairs.x[2, 0]
    with pytest.raises(KeyError, match="not adjacent"):
        pairs.x[0, 1]
    with pytest.raises(fraccolor.FraccolorError, match="no solution yet"):
        pairs.coloring()
    pairs.model.optimize(relax=True)
    with pytest.raises(fraccolor.FraccolorError, match="fraction"):
        pairs.coloring()
    with pytest.raises(fraccolor.FraccolorError, match="too large"):
        fraccolor.pair_model(nx.cycle_graph(400))


@pytest.mark.parametrize(
    "graph",
    [
        nx.Graph([(1, "1"), ("1", "<script>"), (1, (2, 3))]),
        nx.random_geometric_graph(9, 0.5, seed=1),
    ],
)
def test_a_result_shows_two_pictures_and_the_chart(graph):
    result = fraccolor.solve(graph)
    html = result._repr_html_()
    assert html.count("<svg") == 3
    assert not re.search("<script|src=|href=", html)
    assert pickle.loads(pickle.dumps(result)) == result
