"""Backdrops as the app stores, edits and exports them."""

import json
from xml.etree import ElementTree

import pytest

from fraccolor.errors import InputError
from fraccolor.figures import sheets, svg
from fraccolor.graphs.backdrops import colored_map
from fraccolor.graphs.generators import generate
from fraccolor.graphs.reading import parse_graph
from fraccolor.graphs.samples import samples
from fraccolor.solving.tasks.insights import why_not_fewer
from fraccolor.ui import panes
from fraccolor.ui.solve import edits
from fraccolor.ui.state import storage
from fraccolor.ui.state.work import Settings, Work
from tests.graphs.examples import shape
from tests.solving.test_game import answer


def sample(name):
    return Work.of(samples()[name].graph())


@pytest.mark.parametrize("name", ["island", "bookings", "masts", "sudoku"])
def test_it_is_stored_and_drawn(name):
    work = sample(name)
    link, file = storage.to_link(work, Settings()), storage.to_file(work, Settings()).encode()
    for back, _ in (storage.from_link(link), storage.from_file(file)):
        assert back.backdrop == work.backdrop
        assert back.problem.is_same_as(work.problem)
        drawn = ElementTree.fromstring(svg.picture(panes.backdrop_picture(back, {})))
        assert [title.text for title in drawn.findall(".//{*}title")] == work.problem.names
    content = json.loads(file)
    content["nodes"].append({"id": "one more", "pos": [0, 0]})
    with pytest.raises(InputError, match="damaged"):
        storage.from_file(json.dumps(content).encode())


def test_a_link_keeps_the_graph_of_a_map_that_is_too_large():
    work = Work.of(generate("map", {"n": 200}))
    back = storage.from_link(storage.to_link(work, Settings()))[0]
    assert back.backdrop is None
    assert back.problem.is_same_as(work.problem)


def test_it_stays_while_the_vertices_do():
    work = sample("island")
    assert edits.rename(work, "Alder", "Ash")[0].backdrop == work.backdrop
    assert edits.rule(work, "Alder", "Nettle", "same")[0].backdrop == work.backdrop
    assert edits.delete(work, "Alder")[0].backdrop is None
    assert edits.reach(sample("masts"), 1e5)[0].problem.edge_count == 190


def test_the_island_has_a_ring():
    reason = answer(why_not_fewer, sample("island").problem.adjacency, 4)
    assert (reason.kind, len(reason.vertices)) == ("ring", 6)


def test_the_grid_shows_no_tenth_digit():
    work = sample("sudoku")
    assert set(work.art(dict.fromkeys(work.problem.graph, 9)).texts.values()) == {""}


def test_the_downloads_read_back():
    work = sample("island")
    text = colored_map.write(work.backdrop, [{"color": 1, "name": "x"}] * 14)
    assert shape(parse_graph(text.encode())) == shape(work.problem.graph)
    assert json.loads(text)["features"][0]["properties"] == {
        "name": "Alder",
        "color": 1,
        "fraccolor_name": "x",
    }
    work = sample("bookings")
    text = sheets.timeline_csv(work.backdrop, ["=A"] * 12)
    assert text.splitlines()[:2] == ["Event,Start,End,room", "Yoga,08:00,09:30,'=A"]
    assert shape(parse_graph(text.encode())) == shape(work.problem.graph)


WEEK = b"""Course,Days,Start,End
Algebra,MWF,09:00,09:50
Online,TBA,,
Night lab,U,23:00,01:00
Chemistry,MW,09:30,10:45
Algebra,R,14:00,15:00
"""


def test_a_week_has_a_band_for_each_day_and_a_name_on_each_meeting():
    work = Work.of(parse_graph(WEEK, format="intervals-by-name"))
    work = storage.from_link(storage.to_link(work, Settings()))[0]
    colors = {"Algebra": 0, "Night lab": 0, "Chemistry": 1}
    art = work.art(colors)
    days = {text: y for _, y, text in art.notes if text.isalpha()}
    assert sorted(days, key=days.get) == ["Mon", "Wed", "Thu", "Fri", "Sun"]

    def days_of(name):
        ys = [art.anchors[name][1] + ring[:4, 1].mean() for ring in art.shapes[name]]
        return {min(days, key=lambda day: abs(days[day] - y)) for y in ys}

    assert days_of("Algebra") == {"Mon", "Wed", "Thu", "Fri"}
    assert days_of("Night lab") == {"Sun", "Mon"}
    assert svg.picture(panes.backdrop_picture(work, colors)).count('<g font-weight="400">') == 8


def test_the_table_with_rooms_keeps_the_rows_that_were_joined_or_left_out():
    backdrop = parse_graph(WEEK, format="intervals-by-name").graph["backdrop"]
    rows = sheets.timeline_csv(backdrop, ["a", "b", "c"]).splitlines()
    assert [row.rpartition(",")[0] for row in rows] == WEEK.decode().splitlines()
    assert [row.rpartition(",")[2] for row in rows] == ["room", "a", "", "b", "c", "a"]
