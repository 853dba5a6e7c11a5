"""edits.js shows an edit at once, and edits.py makes it. Both run the same cases here."""

import json
import subprocess
from pathlib import Path

import networkx as nx
import playwright
import pytest

from fraccolor.figures import scene
from fraccolor.figures.pane_data import pane_data
from fraccolor.ui.components import STATIC
from fraccolor.ui.solve.edits import EDITS
from fraccolor.ui.state.work import Work

ADD = {"kind": "add", "name": "constructor", "x": 5, "y": -7, "joined": False}
CASES = [
    [ADD],
    [ADD | {"joined": True}],
    [{"kind": "edge", "u": "A", "v": "C", "present": True}],
    [{"kind": "edge", "u": "B", "v": "A", "present": True}],
    [{"kind": "edge", "u": "B", "v": "A", "present": False}],
    [{"kind": "edge", "u": "A", "v": "D", "present": False}],
    [{"kind": "move", "name": "B", "x": 40, "y": 41}],
    [{"kind": "delete", "name": "B"}],
    [{"kind": "clear"}, ADD],
    [
        ADD,
        {"kind": "edge", "u": ADD["name"], "v": "A", "present": True},
        {"kind": "delete", "name": "A"},
    ],
]
NODE = next((Path(playwright.__file__).parent / "driver").glob("node*"))
PREVIEW = """
const [picture, cases, inComplement] = JSON.parse(process.argv[1]);
const previews = cases.map((edits) => previewed(withPairs(picture), edits, inComplement));
console.log(JSON.stringify(previews));
"""


@pytest.mark.parametrize("in_complement", [False, True])
def test_the_preview_of_an_edit_is_what_the_server_makes_of_it(in_complement):
    def picture(work):
        draw = scene.complement_scene if in_complement else scene.graph_scene
        return draw(work.problem.graph, work.positions, {})

    start = Work.of(nx.path_graph("ABCD"))
    given = json.dumps([pane_data(picture(start)), CASES, in_complement])
    script = (STATIC / "edits.js").read_text(encoding="utf-8") + PREVIEW
    printed = subprocess.check_output([NODE, "--input-type=module", "-e", script, given])
    for edits, preview in zip(CASES, json.loads(printed), strict=True):
        work = start
        for edit in map(dict, edits):
            work, _ = EDITS[edit.pop("kind")](work, **edit)
        assert {n["id"][2:]: (n["x"], n["y"]) for n in preview["nodes"]} == work.positions
        pairs = sorted(sorted(end[2:] for end in pair) for pair in preview["lines"][0]["pairs"])
        assert pairs == sorted(map(sorted, picture(work).edges))
