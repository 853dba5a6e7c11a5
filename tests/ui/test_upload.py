import gzip
from dataclasses import replace

import pytest

from fraccolor.graphs.choice import Choice, Offer
from fraccolor.graphs.samples import samples
from fraccolor.solving.workers.pool import shared_pool
from fraccolor.ui.sidebar import upload_state
from fraccolor.ui.sidebar.offer_titles import offer_titles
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


def test_the_dialog_asks_for_the_order_of_day_and_month():
    state = given("t.csv", b"Task,Start,End\nA,01/02/2026,03/02/2026\nB,02/03/2026,02/04/2026\n")
    assert state.is_asking
    titles = offer_titles(state.offers)
    assert [title.partition(" (")[2] for title in titles] == [
        "day, then month)",
        "month, then day)",
    ]
    state.choice = state.offers[1].in_full
    state.accept()
    assert "with the month first" in state.session.work.problem.graph.graph["reading"]


def test_a_certain_schedule_opens_and_keeps_its_other_reading_on_offer():
    state = given("t.csv", b"Course,Day,Time\nA,Mon,9-10am\nA,Wed,9-10am\nB,Wed,9-10am\n")
    assert len(state.session.work.problem.graph) == 3
    assert '"Read as…"' in state.session.work.problem.graph.graph["notices"][-1]
    state.reconsider()
    state.choice = state.offers[1].in_full
    assert list(state.opened.work.problem.graph.edges) == [("A", "B")]


def test_an_offer_names_its_columns_by_headings_that_stay_text():
    plain = Offer(Choice("edges"), Choice("edges"), 2, 1, headings=("From", "To"))
    odd = replace(plain, headings=("![x](y) `**", "a\n\n# b"))
    assert offer_titles([plain, odd]) == [
        "Each row is an edge (`From`, `To`)",
        "Each row is an edge (`![x](y) '**`, `a # b`)",
    ]
