"""The slider that joins a map's regions across their gaps."""

import json

import pytest

from fraccolor.errors import InputError
from fraccolor.graphs.reading import parse_graph
from fraccolor.ui.solve import edits
from fraccolor.ui.state import storage
from fraccolor.ui.state.work import Settings, Work
from tests.graphs.map_writers import box, geojson, pairs

SPANS = [(0, 100), (100, 200), (203, 300), (306, 400), (412, 500)]
STREETS = geojson([[box(left, 0, right, 100)] for left, right in SPANS], "EPSG:27700")


def test_the_slider_gives_what_a_distance_gives():
    work = Work.of(parse_graph(STREETS))
    for within, edges in ((6, 3), (20, 4), (3, 2), (0, 1)):
        work, _ = edits.reach(work, within)
        read = parse_graph(STREETS, within=within)
        assert pairs(work.problem.graph) == pairs(read)
        assert read.size() == edges


def test_what_was_said_does_not_go_stale():
    graph = edits.reach(Work.of(parse_graph(STREETS)), 6)[0].problem.graph
    assert "notices" not in graph.graph
    assert graph.graph["reading"].endswith("are at most 6 m apart.")
    points = [{"type": "Point", "coordinates": [x, 50]} for x in (10, 10.001, 10.1)]
    graph = edits.reach(Work.of(parse_graph(geojson(points))), 5)[0].problem.graph
    assert "notices" not in graph.graph
    assert graph.graph["reading"] == "3 masts, which clash within 5 m."


def test_an_edge_drawn_by_hand_stays():
    work, _ = edits.edge(Work.of(parse_graph(STREETS)), "R0", "R4", present=True)
    assert pairs(edits.reach(work, 3)[0].problem.graph) == {(0, 1), (1, 2), (0, 4)}


def test_the_gaps_are_stored_and_checked():
    work = Work.of(parse_graph(STREETS, within=6))
    back, _ = storage.from_link(storage.to_link(work, Settings()))
    assert edits.reach(back, 0)[0].problem.edge_count == 1
    for damage in ({"gaps": [[0, 5, 1]]}, {"gaps": [[0, 1, "x"]]}, {"within": None}, {"reach": 1}):
        content = json.loads(storage.to_file(work, Settings()))
        content["backdrop"] |= damage
        with pytest.raises(InputError, match="damaged"):
            storage.from_file(json.dumps(content).encode())


def test_bands_round_the_globe_are_drawn_as_bands():
    work = Work.of(parse_graph(geojson([[box(-180, y, 180, y + 10)] for y in (40, 50)])))
    left, top, right, bottom = work.art({}).extent
    assert right - left > 5 * (bottom - top) > 0
