"""The classes as cliques and as lists. The browser's own scripts place them here, in Node."""

import itertools
import json
import random
import subprocess
from pathlib import Path

import networkx as nx
import playwright
import pytest

from fraccolor.figures import scene
from fraccolor.solving.problem import Problem
from fraccolor.ui import panes
from fraccolor.ui.components import STATIC

NODE = next((Path(playwright.__file__).parent / "driver").glob("node*"))
LAPTOP = {"width": 480, "height": 300, "enlargement": 1}
PHONE = {"width": 366, "height": 260, "enlargement": 1}
PRESENT = {"width": 660, "height": 290, "enlargement": 1.3}
# Every letter is 0.55 of the font wide.
PLACE = """
const ruler = { measureText: (text) => ({ width: 55 * text.length }) };
globalThis.document = { createElement: () => ({ getContext: () => ruler }) };
const { readFileSync } = await import("node:fs");
const load = (name) => import(`${process.argv[1]}/${name}.js`);
const { withPairs } = await load("edits");
const { placeClasses } = await load("partition");
const { arrangeCliques } = await load("clique_labels");
const { picture, pane, choice, scale } = JSON.parse(readFileSync(0, "utf8"));
const placed = placeClasses(withPairs(picture), pane, choice);
const view = { ...pane, scale, at: ({ x, y }) => ({ x: scale * x, y: scale * y }) };
const spots = placed.cliques ? arrangeCliques(placed, view, { whole: [] }).spots.values() : [];
const labels = [...spots].flatMap(({ label }) => label ?? []);
console.log(JSON.stringify({ ...placed, labels }));
"""


def placed(graph, colors, choice=None, pane=LAPTOP, scale=1, captions=None):
    picture = json.loads(panes.partition_pane(Problem(graph), colors))["picture"]
    for box, caption in zip(picture["boxes"], captions or (), strict=False):
        box["caption"] = caption
    given = json.dumps({"picture": picture, "pane": pane, "choice": choice, "scale": scale})
    command = [NODE, "--no-warnings", "--input-type=module", "-e", PLACE, STATIC.as_uri()]
    return json.loads(subprocess.check_output(command, input=given.encode()))


def classes_of(sizes, name="{}"):
    """Give a graph with no edges, and a coloring with classes of these sizes."""
    in_order = [color for color, size in enumerate(sizes) for _ in range(size)]
    colors = {name.format(v): color for v, color in enumerate(in_order)}
    return nx.empty_graph(colors), colors


def named_pairs(picture, pairs):
    return {frozenset(picture["nodes"][v]["id"][2:] for v in pair) for pair in pairs}


@pytest.mark.parametrize("seed", range(6))
def test_the_lines_are_the_edges_of_the_complement(seed):
    """Half of the colorings are random, and their clashes must not be drawn."""
    rng = random.Random(seed)
    graph = nx.relabel_nodes(nx.gnp_random_graph(rng.randint(8, 60), 0.6, seed), str)
    colors = nx.greedy_color(graph) if seed % 2 else {v: rng.randrange(5) for v in graph}
    complement = set(map(frozenset, nx.complement(graph).edges))
    inside = {pair for pair in complement if len({colors[v] for v in pair}) == 1}

    picture = placed(graph, colors, "Cliques")
    in_cliques = [pair for clique in picture["cliques"] for pair in clique["pairs"]]
    assert named_pairs(picture, in_cliques) == inside
    others = set() if "left out" in picture["note"] else complement - inside
    assert named_pairs(picture, picture["between"]) == others

    exported = scene.partition_scene(graph, colors)
    assert {frozenset(pair) for _, pairs in exported.lines for pair in pairs} <= complement


@pytest.mark.parametrize(
    ("sizes", "name", "are_cliques", "has_names"),
    [
        ([3] * 60, "{}", True, False),
        ([5] * 5, "{}", True, True),
        ([90] * 5, "{}", True, False),
        ([300, 4], "{}", False, None),
        ([3, 3, 2, 1], "Course {}", True, True),
        ([1] * 12, "Course {}", True, True),
        ([30, 12, 5], "Course {}", False, None),
        ([4] * 20, "Course {}", False, None),
        ([3] * 200, "Course {}", True, False),  # no list of these could be read either
    ],
)
def test_cliques_are_the_default_unless_names_or_lines_are_lost(
    sizes, name, are_cliques, has_names
):
    picture = placed(*classes_of(sizes, name))
    assert ("cliques" in picture) == are_cliques
    if are_cliques:
        assert len(picture["labels"]) == (sum(sizes) if has_names else 0)


@pytest.mark.parametrize("pane", [LAPTOP, PHONE, PRESENT])
@pytest.mark.parametrize(
    ("sizes", "name", "captions"),
    [
        ([1], "{}", None),
        ([4, 3, 2, 1] * 11, "{}", None),
        ([8, 7, 6, 2], "{}", None),
        ([5, 3, 2, 1, 1], "Geography {}", None),
        ([3, 2, 2], "Art {}", ["Monday morning 280/300", "Tue", ""]),
    ],
)
def test_tiles_and_names_stay_apart_and_in_the_pane(sizes, name, captions, pane):
    picture = placed(*classes_of(sizes, name), "Cliques", pane, captions=captions)
    tiles = [{**box, "w": box["width"] / 2, "h": box["height"] / 2} for box in picture["boxes"]]
    for boxes in (tiles, picture["labels"]):
        for a, b in itertools.combinations(boxes, 2):
            across = abs(a["x"] - b["x"]) - a["w"] - b["w"]
            down = abs(a["y"] - b["y"]) - a["h"] - b["h"]
            assert max(across, down) > -0.01
        for box in boxes:
            assert box["w"] <= box["x"] <= pane["width"] - box["w"]
            assert box["h"] <= box["y"] <= pane["height"] - box["h"]
    for node in picture["nodes"]:
        tile = tiles[node["group_number"]]
        assert abs(node["x"] - tile["x"]) < tile["w"]
        assert abs(node["y"] - tile["y"]) < tile["h"]


def test_zooming_in_on_dots_shows_their_names():
    assert len(placed(*classes_of([3] * 60), scale=2)["labels"]) == 180


def test_cliques_that_were_asked_for_say_which_lines_are_too_many():
    picture = placed(*classes_of([300, 4]), "Cliques")
    assert [len(clique["pairs"]) for clique in picture["cliques"]] == [0, 6]
    assert picture["note"] == "Classes of 300 or more have too many edges to draw."


@pytest.mark.parametrize("sizes", [[2, 1], [1200], [1] * 1200])
def test_lists_that_were_asked_for_are_given_at_any_size(sizes):
    picture = placed(*classes_of(sizes, "Geography {}"), "Lists", PHONE)
    assert picture["listFont"]
    assert ("note" in picture) == (picture["listFont"] < 9.5)
