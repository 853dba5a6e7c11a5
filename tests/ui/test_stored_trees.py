"""Tree links that release 228a27f wrote. They are never regenerated.

A quarter of them were chosen because their replay on that release changed with `_ROWS_A_CENTER`.
"""

import json
from pathlib import Path

from fraccolor.solving.tasks.playing import play
from fraccolor.ui.state import storage
from fraccolor.ui.tree import moves_link
from tests.solving.test_game import answer

LINES = (Path(__file__).parent / "stored" / "tree-links-228a27f.jsonl").read_text().splitlines()


def test_each_link_opens_as_it_was_left():
    for link in map(json.loads, LINES):
        adjacency = storage.from_link(link["g"])[0].problem.ruled.adjacency
        position = answer(play, adjacency, *moves_link.from_text(link["moves"]))
        assert position.tree.open_nodes == link["open"]
        assert (position.colors, position.cut_count) == (link["colors"], link["cuts"])
        assert position.tree.node_count == link["nodes"]
