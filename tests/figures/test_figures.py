import csv
import io
import itertools
import math
from xml.etree import ElementTree

import networkx as nx
import plotly.graph_objects as go
import pytest

import fraccolor
from fraccolor.combinatorics.rules import apply_rules
from fraccolor.figures import (
    charts,
    layout,
    lesson_charts,
    matrix,
    network,
    scene,
    sheets,
    svg,
    tikz,
)
from fraccolor.figures.report import report
from fraccolor.formulations.sizes import PairCounts
from fraccolor.graphs.generators import generate

NAMES = ["=1+1", "<a href=x>", "a_b%", "</script>", "\\end{x}"]
GRAPH = nx.cycle_graph(NAMES)
COLORS = dict(zip(NAMES, [0, 1, 0, 1, 2], strict=True))
SCENES = [
    scene.graph_scene(GRAPH, layout.tidy_positions(GRAPH), COLORS),
    scene.partition_scene(GRAPH, COLORS),
]


@pytest.mark.parametrize("picture", SCENES)
def test_names_stay_text_in_svg_and_tikz(picture):
    texts = [
        node.text for node in ElementTree.fromstring(svg.picture(picture)).findall(".//{*}text")
    ]
    assert set(NAMES) < set(texts)
    latex = tikz.picture(picture)
    assert all(
        text in latex for text in (r"{a\_b\%}", r"\textless{}a href", r"\textbackslash{}end\{x\}")
    )


def test_names_stay_text_in_a_spreadsheet():
    rows = list(csv.reader(io.StringIO(sheets.coloring_csv(COLORS))))
    assert rows[:3] == [["vertex", "color"], ["'=1+1", "1"], ["<a href=x>", "2"]]


def test_the_report_loads_nothing_and_keeps_names_text():
    page = report("<b>", "<i>", fraccolor.solve(GRAPH), COLORS, {"Graph": SCENES[0]})
    assert "Optimal: 3 colors" in page
    assert "&lt;a href=x&gt;" in page
    assert not any(markup in page for markup in ("<a ", "script>", "<b>", "<i>", "src="))


def test_the_network_is_pyvis_and_has_no_tooltips_that_could_hold_markup():
    net = network.network(SCENES[0])
    nodes, edges, *_ = net.get_network_data()
    assert [node["label"] for node in nodes] == NAMES
    assert len(edges) == 5
    assert not any("title" in node for node in nodes)


def test_class_terms_sum_to_one():
    assert [row["Sum of f"] for row in sheets.class_rows(COLORS)] == ["1/2 + 1/2 = 1"] * 2 + [
        "1/1 = 1"
    ]


def test_the_sorted_matrix_has_empty_blocks_on_its_diagonal():
    cells = matrix.cells(apply_rules(GRAPH).adjacency, matrix.class_order(NAMES, COLORS))
    assert cells.sum() == 10
    assert not cells[:2, :2].any() and not cells[2:4, 2:4].any()


def test_no_two_vertices_or_frames_overlap_in_many_classes():
    graph = generate("gnp", {"n": 125, "p": 0.9})
    picture = scene.partition_scene(graph, nx.greedy_color(graph))
    for p, q in itertools.combinations(picture.positions.values(), 2):
        assert math.dist(p, q) >= 2 * picture.size.radius
    for a, b in itertools.combinations(picture.boxes, 2):
        assert 2 * abs(a.x - b.x) >= a.width + b.width or 2 * abs(a.y - b.y) >= a.height + b.height


def test_a_replay_shows_only_the_events_so_far():
    result = fraccolor.solve(GRAPH)
    assert charts.progress_chart(result.history, result.seconds, shown=1)["data"][1]["y"] == [5, 5]
    assert charts.progress_chart(result.history, result.seconds)["data"][1]["y"][-1] == 3


def test_a_long_runs_chart_shows_the_gap_and_its_replay_the_first_colorings():
    steps = [(0, 99, "incumbent"), (0.01, 60, "incumbent"), (0.02, 44, "incumbent")]
    history = [fraccolor.Event(at, colors, 1, "", kind, {}) for at, colors, kind in steps]
    history.append(fraccolor.Event(0.1, 44, 40, "", "bound", {}))
    whole, replay = (charts.progress_chart(history, 10, shown) for shown in (None, 2))
    assert 44 < whole["layout"]["yaxis"]["range"][1] < 46
    assert 60 < replay["layout"]["yaxis"]["range"][1] < 99


def test_plotly_accepts_every_chart():
    history = fraccolor.solve(GRAPH).history
    for figure in (
        charts.progress_chart(history, 1),
        charts.comparison_chart({"one": (history, 1)}),
        matrix.matrix_chart(NAMES, apply_rules(GRAPH).adjacency, COLORS, 10),
        lesson_charts.stacked_terms(COLORS),
        lesson_charts.chords(4, 4),
        lesson_charts.cut_curve(5, 2),
        lesson_charts.ladder({"Plain LP": None, "Optimum": 3}),
        lesson_charts.size_by_density(5, 0.5, PairCounts(5, 5)),
    ):
        assert len(go.Figure(figure).data) == len(figure["data"]) > 0
