"""Tree links that release 228a27f wrote. They are never regenerated.

A quarter of them were chosen because their replay on that release changed with `_ROWS_A_CENTER`.
"""

import json
from pathlib import Path

import pytest

from fraccolor.combinatorics import independent_sets
from fraccolor.errors import InputError
from fraccolor.formulations.cuts import triangle
from fraccolor.solving.pair_search import game
from fraccolor.solving.pair_search.position import Record
from fraccolor.solving.tasks import playing
from fraccolor.solving.tasks.playing import replay
from fraccolor.ui.state import storage
from fraccolor.ui.tree import moves_link
from tests.solving.test_game import answer

LINES = (Path(__file__).parent / "stored" / "tree-links-228a27f.jsonl").read_text().splitlines()


def replayed(link, record=None):
    adjacency = storage.from_link(link["g"])[0].problem.ruled.adjacency
    return answer(replay, adjacency, record or moves_link.from_text(link["moves"]))


def test_each_link_opens_as_it_was_left():
    for link in map(json.loads, LINES):
        position = replayed(link)
        assert position.tree.open_nodes == link["open"]
        assert (position.colors, position.cut_count) == (link["colors"], link["cuts"])
        assert position.tree.node_count == link["nodes"]


@pytest.mark.parametrize("rows", [1, 4, 40])
def test_a_stored_proof_stays_a_proof_under_other_tuning(rows, monkeypatch):
    proofs = [link for link in map(json.loads, LINES) if not link["open"]]
    again = [moves_link.to_text(replayed(link).record) for link in proofs[rows % 3 :: 3]]
    monkeypatch.setattr(triangle, "_ROWS_A_CENTER", rows)
    if rows != 4:  # as under another CBC, whose LPs return other points
        monkeypatch.setattr(game, "_VERSION_1_ROWS", rows)
        monkeypatch.setattr(game, "_VERSION_1_CBC", "another")
    monkeypatch.setattr(independent_sets, "_STEPS", 1)
    monkeypatch.setattr(playing, "_good_coloring", lambda adjacency: list(range(len(adjacency))))
    game._cuts_of.cache_clear()
    newer = [
        link | {"moves": text} for link, text in zip(proofs[rows % 3 :: 3], again, strict=True)
    ]
    for link in proofs + newer:
        position = replayed(link)
        assert (position.tree.open_nodes, position.colors) == ([], link["colors"])
        assert (position.tree.node_count, position.cut_count) == (link["nodes"], link["cuts"])


def test_a_stored_coloring_is_checked():
    link = json.loads(LINES[0])
    with pytest.raises(InputError, match="not one of this graph"):
        replayed(link, Record(True, (), [0] * 8))
