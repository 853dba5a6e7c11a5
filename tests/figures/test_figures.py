import csv
import io
import json
import re
from base64 import b64decode
from xml.etree import ElementTree

import networkx as nx
import plotly.graph_objects as go
import pytest

import fraccolor
from fraccolor.combinatorics.rules import apply_rules
from fraccolor.figures import (
    charts,
    interactive,
    layout,
    lesson_charts,
    matrix,
    progress,
    scene,
    sheets,
    step_notes,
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


def test_the_interactive_page_loads_nothing_and_keeps_names_text():
    page = interactive.page({"Graph": SCENES[0], "Complement": SCENES[1]})
    assert "<a href=x>" not in page
    assert "popup.innerHTML" not in page
    assert not re.search(r"<(script|link)[^>]*(src|href)=", page)
    nodes = json.loads(re.search(r"nodes = new vis.DataSet\((.*)\);", page)[1])
    assert sum(name in node["label"] for node in nodes for name in NAMES) == 2 * len(NAMES)


def test_right_to_left_names_are_isolated_and_others_left_alone():
    row = sheets.class_rows({"דנה": 0, "ليلى": 0, "Bo": 0})[0]
    assert row["Vertices"] == "\u2068דנה\u2069, \u2068ليلى\u2069, Bo"


def test_class_terms_sum_to_one():
    assert [row["Sum of f"] for row in sheets.class_rows(COLORS)] == ["1/2 + 1/2 = 1"] * 2 + [
        "1/1 = 1"
    ]


def test_the_sorted_matrix_has_empty_blocks_on_its_diagonal():
    cells = matrix.cells(apply_rules(GRAPH).adjacency, matrix.class_order(NAMES, COLORS))
    assert cells.sum() == 10
    assert not cells[:2, :2].any() and not cells[2:4, 2:4].any()


def test_classes_are_listed_one_a_row_in_alphabetical_order():
    colors = {"Math 10": 0, "art": 0, "=1": 1, "Math 9": 0}
    assert list(csv.reader(io.StringIO(sheets.classes_csv(colors)))) == [
        ["color", "size", "vertex 1", "vertex 2", "vertex 3"],
        ["1", "3", "art", "Math 9", "Math 10"],
        ["2", "1", "'=1", "", ""],
    ]


def test_x_is_shaded_in_the_order_of_the_classes():
    chart = matrix.x_chart(["a", "b", "c"], {(0, 2): 1.0, (0, 1): 0.25}, {"a": 1, "b": 0, "c": 1})
    assert chart["rows"] == [("b", 0), ("a", 1), ("c", 1)]
    assert list(b64decode(chart["data"][0]["z"]["bdata"])) == [0, 50, 0, 50, 0, 200, 0, 200, 0]


def test_a_rung_that_is_not_known_shows_its_range():
    chart = lesson_charts.ladder({"Plain LP": (1.5, 2.25), "Optimum": (3, 3)})
    assert chart["data"][2]["text"] == [" 1.50 to 2.25", " 3"]


@pytest.mark.parametrize("by_step", [False, True])
def test_the_current_step_is_in_view_and_has_its_cause(by_step):
    result = fraccolor.solve(generate("gnp", {"n": 30, "p": 0.7}))
    for shown, event in enumerate(result.history, 1):
        layout = progress.progress_chart(result.history, result.seconds, shown, by_step)["layout"]
        note = layout["annotations"][0]
        assert (note["x"], note["y"]) == (
            shown if by_step else event.seconds,
            getattr(event, event.kind),
        )
        assert all(
            layout[f"{a}axis"]["range"][0] < note[a] < layout[f"{a}axis"]["range"][1] for a in "xy"
        )
        assert note["text"].startswith(step_notes.cause(event.source))
        assert len(layout["annotations"]) == (shown if by_step else 1)


def test_a_replay_shows_only_the_events_so_far():
    result = fraccolor.solve(GRAPH)
    assert progress.progress_chart(result.history, result.seconds, shown=1)["data"][1]["y"] == [
        5,
        5,
    ]
    assert progress.progress_chart(result.history, result.seconds)["data"][1]["y"][-1] == 3


def test_a_long_runs_chart_shows_the_gap_and_its_replay_the_first_colorings():
    steps = [(0, 99, "incumbent"), (0.01, 60, "incumbent"), (0.02, 44, "incumbent")]
    history = [fraccolor.Event(at, colors, 1, "", kind, {}) for at, colors, kind in steps]
    history.append(fraccolor.Event(0.1, 44, 40, "", "bound", {}))
    whole, replay = (progress.progress_chart(history, 10, shown) for shown in (None, 2))
    assert 44 < whole["layout"]["yaxis"]["range"][1] < 46
    assert 60 < replay["layout"]["yaxis"]["range"][1] < 99


def test_no_chart_writes_a_bound_as_the_whole_number_below_it():
    event = fraccolor.Event(0.1, 45, 43.002, "the LP relaxation", "bound", {})
    assert step_notes.causes([event]) == {0: "LP relaxation: 43.0020 → 44"}
    assert lesson_charts.ladder({"Plain LP": (43.002, 44)})["data"][2]["text"] == [" 43.0020 to 44"]


def lines_of(figure):
    return {trace.get("uid") or trace.get("name"): trace for trace in figure["data"]}


def test_the_lines_meet_once_the_optimum_is_proved_and_not_before():
    history = [
        fraccolor.Event(0.0, 6, 1, "DSATUR", "incumbent", {}),
        fraccolor.Event(0.1, 6, 4.67, "the LP relaxation", "bound", {}),
        fraccolor.Event(0.2, 5, 4.67, "local search", "incumbent", {}),
    ]
    lines = lines_of(progress.progress_chart(history, 0.2, by_step=True))
    assert lines["Proved bound"]["y"] == [1, 5, 5, 5]
    assert lines["Best coloring"]["y"] == [6, 6, 5, 5]
    assert lines["Bound as a fraction"]["y"][-1] == 4.67
    assert (lines["They meet: optimal"]["x"][0], lines["They meet: optimal"]["y"][0]) == (3, 5)
    assert "They meet: optimal" not in lines_of(progress.progress_chart(history, 0.2, shown=2))


def test_a_much_longer_run_before_leaves_half_of_the_chart_to_the_run_on_show():
    history = fraccolor.solve(GRAPH).history
    chart = progress.progress_chart(history, 3, before=progress.RunBefore("Before", history, 60))
    assert lines_of(chart)["before-bound"]["x"][-1] == 60
    assert 6 <= chart["layout"]["xaxis"]["range"][1] < 6.5


def test_plotly_accepts_every_chart():
    history = fraccolor.solve(GRAPH).history
    for figure in (
        progress.progress_chart(history, 1, before=progress.RunBefore("Before", history, 2)),
        progress.progress_chart(history, 1, 2, by_step=True),
        matrix.x_chart(NAMES, {(0, 2): 0.5}, COLORS),
        charts.comparison_chart({"one": (history, 1)}),
        matrix.matrix_chart(NAMES, apply_rules(GRAPH).adjacency, COLORS, 10),
        lesson_charts.stacked_terms(COLORS),
        lesson_charts.chords(4, 4),
        lesson_charts.cut_curve(5, 2),
        lesson_charts.ladder({"Plain LP": (1, 2), "Optimum": (3, 3)}),
        lesson_charts.size_by_density(5, 0.5, PairCounts(5, 5)),
    ):
        assert len(go.Figure(figure["data"], figure["layout"]).data) == len(figure["data"]) > 0
