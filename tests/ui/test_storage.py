import base64
import json
import zlib
from pathlib import Path

import networkx as nx
import pytest
from hypothesis import given
from hypothesis import strategies as st

from fraccolor.errors import InputError
from fraccolor.graphs.generators import generate
from fraccolor.graphs.reading import parse_graph
from fraccolor.solving.options import Options
from fraccolor.ui.state import storage
from fraccolor.ui.state.work import Settings, Work

# What version 1 wrote. These two files are never regenerated.
LINK = (Path(__file__).parent / "stored" / "link-v1.txt").read_text().strip()
FILE = (Path(__file__).parent / "stored" / "work-v1.json").read_bytes()


@pytest.mark.parametrize(
    "opened", [lambda: storage.from_link(LINK), lambda: storage.from_file(FILE)]
)
def test_version_1_always_opens_whole(opened):
    work, settings = opened()
    assert work.problem.title == "Kept"
    assert list(work.problem.graph.edges) == [("A", "Zoë"), ("Zoë", "007"), ("007", "=1+1")]
    assert work.positions == {
        "A": (-100, 0),
        "Zoë": (0, -80),
        "007": (100, 0),
        "=1+1": (0, 80),
        "alone": (7, 9),
    }
    assert (work.problem.same, work.problem.apart) == ((("A", "007"),), (("A", "=1+1"),))
    assert settings == Settings(Options("cover", False, False, 12.5, 3), True, False)


def test_the_chosen_families_are_stored():
    work, _ = storage.from_link(LINK)
    settings = Settings(Options(extra_cuts=("clique",)))
    assert storage.from_link(storage.to_link(work, settings))[1] == settings
    assert storage.from_file(storage.to_file(work, settings).encode())[1] == settings


def test_saved_work_is_a_graph_file_too():
    assert storage.is_saved_work(FILE)
    assert parse_graph(FILE).number_of_edges() == 3
    assert "rules in this saved work were dropped" in parse_graph(FILE).graph["notices"][0]


def test_a_graph_of_150_vertices_fits_a_link():
    work = Work.of(generate("gnp", {"n": 150, "p": 0.5}))
    back, _ = storage.from_link(storage.to_link(work, Settings()))
    assert back.problem.is_same_as(work.problem)
    assert back.positions == work.positions


@pytest.mark.parametrize("named_bytes", [10, 10**9])
def test_a_graph_too_large_for_a_link_still_saves(named_bytes, monkeypatch):
    monkeypatch.setattr(storage, "_MOST_NAMED_BYTES", named_bytes)
    work = Work.of(nx.relabel_nodes(nx.path_graph(3000), str))
    assert storage.to_link(work, Settings()) is None
    back, _ = storage.from_file(storage.to_file(work, Settings()).encode())
    assert back.problem.is_same_as(work.problem)


def test_the_largest_drawn_graph_fits_a_browsers_storage():
    work = Work.of(nx.relabel_nodes(nx.gnp_random_graph(1200, 0.3, seed=1), str))
    text = storage.packed(work, Settings()).text
    back, _ = storage.from_kept(text)
    assert len(text) < 1_000_000
    assert back.problem.is_same_as(work.problem)
    assert back.positions == work.positions


def test_kept_work_carries_its_version():
    with pytest.raises(InputError, match="kept work was made by a newer"):
        storage.from_kept("5" + LINK[1:])


def packed(data):
    return "1." + base64.urlsafe_b64encode(zlib.compress(data)).decode()


@pytest.mark.parametrize(
    ("link", "cause"),
    [
        ("5" + LINK[1:], "newer fraccolor"),
        (LINK[:-9], "damaged"),
        ("hello", "damaged"),
        (packed(b"[1]"), "damaged"),
        (packed(b" " * 5_000_000), "unpacks to more"),
        ("1." + "A" * 50_000, "too long"),
    ],
    ids=range(6),
)
def test_bad_links_say_what_is_wrong(link, cause):
    with pytest.raises(InputError, match=cause):
        storage.from_link(link)


def test_a_newer_file_says_so():
    with pytest.raises(InputError, match="newer fraccolor"):
        storage.from_file(FILE.replace(b'"version":1', b'"version":5'))


VALUES = st.recursive(
    st.none() | st.integers(-2, 9) | st.floats() | st.sampled_from(["A", "007", ""]),
    lambda inner: (
        st.lists(inner, max_size=3)
        | st.dictionaries(st.sampled_from(["id", "pos", "options"]), inner)
    ),
    max_leaves=6,
)


@given(st.sampled_from(list(json.loads(FILE))), VALUES)
def test_a_damaged_file_opens_soundly_or_is_refused(key, value):
    try:
        work, _ = storage.from_file(json.dumps({**json.loads(FILE), key: value}).encode())
    except InputError as refusal:
        assert len(str(refusal)) > 15
    else:
        assert set(work.positions) == set(work.problem.graph)


def stored_problem(name):
    return storage.from_link((Path(__file__).parent / "stored" / name).read_text().strip())[
        0
    ].problem


def test_version_3_keeps_its_limits_and_the_key_of_what_a_tab_has_stored():
    problem = stored_problem("link-v3.txt")
    capacity = "at most 300.5 units of weight in a class"
    assert problem.conditions == ["Algebra on Mon", "French not on Fri", capacity, "even classes"]
    assert problem.fingerprint == "c0e5e1de0ceabe91697ea5e58cc5f75e"


def test_version_4_keeps_its_labels_and_nouns():
    problem = stored_problem("link-v4.txt")
    assert problem.labels == ("Mon", "Tue", "Wed")
    assert problem.conditions == ["at most 300 students in a slot"]
