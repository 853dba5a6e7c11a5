"""Names stay apart and distinct, and layouts fill their room."""

import itertools
import math
import re
from xml.etree import ElementTree

import networkx as nx
import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from fraccolor.figures import layout, node_picture, scene, svg, tikz
from fraccolor.figures.names import short_names
from tests.outside import real_graphs

COURSES = [
    f"Introduction to {end}" for end in ("Operations Research I", "Operations Research II", "Art")
]


def overlapping(picture):
    """The pairs of an SVG's shapes that hold a label and cover each other."""
    picture = re.sub('<g class="fc-on-hover">.*?</g>', "", picture)
    groups = ElementTree.fromstring(picture).findall(".//{*}g[{*}text]/{*}rect")
    boxes = np.array([[float(g.get(key)) for key in ("x", "y", "width", "height")] for g in groups])
    boxes = boxes.reshape(-1, 4)  # a large graph has only dots
    low, high = boxes[:, :2], boxes[:, :2] + boxes[:, 2:]
    return np.argwhere(
        np.triu(((low[:, None] < high) & (low < high[:, None])).all(axis=2), 1)
    ).tolist()


def test_no_labels_overlap_in_the_pictures_of_real_graphs():
    for name, graph in real_graphs():
        colors = nx.greedy_color(graph)
        framed = scene.partition_scene(graph, colors)
        for picture in (scene.graph_scene(graph, layout.initial_positions(graph), colors), framed):
            assert overlapping(svg.picture(picture)) == [], name
        for a, b in itertools.combinations(framed.boxes, 2):
            assert (
                2 * abs(a.x - b.x) >= a.width + b.width or 2 * abs(a.y - b.y) >= a.height + b.height
            )


def test_vertices_on_one_spot_are_parted_in_a_file_and_a_clear_drawing_is_kept():
    graph = nx.path_graph(COURSES)
    assert not overlapping(svg.picture(scene.graph_scene(graph, dict.fromkeys(graph, (0, 0)), {})))
    clear = scene.graph_scene(graph, {name: (0, 70 * i) for i, name in enumerate(graph)}, {})
    assert "at (0,140);" in tikz.picture(clear)
    assert f"{{Introduction… II}}; % {COURSES[1]}" in tikz.picture(clear)


@pytest.mark.parametrize("n", [3, 9, 16, 24])
@pytest.mark.parametrize("name", ["{}", "Student number {}"])
def test_no_labels_overlap_at_a_node_of_the_tree(n, name):
    x = dict.fromkeys(itertools.islice(itertools.combinations(range(n), 2), 30), 0.5)
    assert overlapping(node_picture.svg([name.format(v) for v in range(n)], x, True)) == []


def test_short_names_keep_the_part_that_differs():
    assert list(short_names([*COURSES, "Art", "Theory of Computation"]).values()) == [
        "Introduction… I", "Introduction… II", "Introductio… Art", "Art", "Theory of Comp…",
    ]  # fmt: skip


@given(
    st.sets(st.lists(st.sampled_from(["Introduction", " ", "\n", "I", "…", " (1)"])).map("".join))
)
def test_short_names_are_distinct(names):
    short = short_names(names).values()
    assert len(set(short)) == len(names)
    assert all(len(label) <= 26 for label in short)


@pytest.mark.parametrize("sizes", [(3, 3, 2), (12, 5, 4, 2, 1, 1), (60, 3), (2,) * 20, (1,) * 9])
def test_components_fill_the_room_and_their_edges_can_be_seen(sizes):
    graph = nx.relabel_nodes(nx.disjoint_union_all(nx.wheel_graph(n) for n in sizes), str)
    at = layout.tidy_positions(graph)
    extent = np.ptp(list(at.values()), axis=0)
    assert (extent > 0.7 * np.array([layout.WIDTH, layout.HEIGHT])).all()
    assert all(math.dist(at[u], at[v]) > 20 for u, v in graph.edges)
    assert at == layout.tidy_positions(graph)
