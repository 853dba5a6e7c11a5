import gzip

import pytest

from fraccolor.graphs.samples import samples
from fraccolor.solving.workers.pool import shared_pool
from fraccolor.ui.sidebar import upload_state
from fraccolor.ui.sidebar.upload_state import UploadState
from fraccolor.ui.state.session import Session
from fraccolor.ui.state.work import Settings, Work
from tests.graphs.examples import FILES, TABLES, shape
from tests.outside import data_file, table

LONG = "".join(f"a{i % 500},a{i // 500 + 500}\n" for i in range(150_000)).encode() + b"a0,a1\n"


def given(name, data):
    state = Session(Work.of(samples()["wheel"].graph()), Settings()).of(UploadState)
    state.receive(name, data)
    state.take_new_file()
    return state


def test_a_doubtful_file_waits_for_an_answer_and_a_right_one_is_on_offer():
    for row in table("misread/index.tsv"):
        state = given(row["file"], data_file(f"misread/{row['file']}").read_bytes())
        assert state.is_asking == bool(state.offers) or row["must"] == "name"
        assert state.is_asking or row["must"] != "warn"
        if state.offers:
            assert state.session.work.problem.title == "Wheel"
            graphs = []
            for offer in state.offers:
                state.choice = offer.in_full
                graphs.append(state.opened.work.problem.graph)
            right = sorted(row["names"].split("|")), int(row["edges"])
            assert right in [(sorted(graph), graph.number_of_edges()) for graph in graphs]
            assert not any("--format" in text for g in graphs for text in g.graph["notices"])


@pytest.mark.parametrize("text", [*TABLES, *FILES.values()], ids=lambda text: text[:20])
def test_the_reading_that_the_dialog_shows_gives_the_same_graph(text):
    state = given("g.csv", text.encode())
    first = state.opened
    state.choice = first.choice
    assert shape(state.opened.work.problem.graph) == shape(first.work.problem.graph)


def test_a_large_or_packed_file_is_read_in_a_worker_under_the_caps(monkeypatch):
    monkeypatch.setattr(upload_state, "open_file", None)
    assert given("g.gz", gzip.compress(b"from to\na b\n")).session.work.problem.edge_count == 1
    monkeypatch.setattr(shared_pool(), "most_seconds", 0.05)
    assert "longer than this server's 0.05 s" in given("long.csv", LONG).session.message
