import json

import pytest
from playwright.sync_api import expect

from fraccolor.graphs.reading import parse_graph
from fraccolor.graphs.samples import samples
from tests.outside import data_file
from tests.waiting import until

CHART = "document.querySelector('.st-key-progress .fc-chart')"
MARKUP = b"from,to\n<a href=x>A</a>,=1+1\n=1+1,**b** $x$ :red[c]\n"


def test_upload_r125_and_read_optimal(app):
    app.visit().upload("r125.1c.col", data_file("dimacs/r125.1c.col").read_bytes())
    app.sees("125 vertices, 7,501 edges")
    app.press("Solve")
    app.says("Optimal: 46 colors")
    until(lambda: app.board("board.panes[1].picture?.boxes.length") == 46)


def test_real_graphs_are_proved_and_the_family_is_named(app):
    app.visit()
    for name, colors in (("les_miserables.gexf", 10), ("hec-s-92.stu", 17)):
        app.upload(name, data_file(f"user-files/{name}").read_bytes())
        app.sees(f"{name}: ")
        expect(app.page.locator(".st-key-progress")).not_to_contain_text("Clique cut")
        app.press("Solve")
        app.says(f"Optimal: {colors} colors. A clique cut on the pair model")
        expect(app.page.locator(".st-key-progress")).to_contain_text("Clique cut")
        app.tab("Model")
        app.sees("Clique cuts used")


@pytest.mark.no_charts
def test_single_families_are_one_click_away(app):
    app.visit().toggle("Independent-set cuts")
    app.sees("2 of 3")
    app.toggle("2 of 3")
    app.sees("They build on the independent-set cuts")
    app.toggle("Clique cuts")
    app.sees("1 of 3")


def test_the_chart_moves_in_place_and_stop_keeps_a_coloring(app):
    app.visit().choose("Sample graph", "Sparse and stubborn")
    app.shows(23, 71)
    app.toggle("Cuts beyond the paper")
    app.sees("0 of 3")
    app.press("Solve")
    app.says("Solving: the answer lies between")
    end = until(lambda: app.page.evaluate(f"{CHART}.data?.[1].x.at(-1)"))
    app.page.evaluate(f"{CHART}.marked = true")
    until(lambda: app.page.evaluate(f"{CHART}.data[1].x.at(-1)") > end)
    app.tab("Download")
    for _ in range(3):  # the page is drawn anew all the while
        assert b"p edge 23 71" in app.download("DIMACS")
    app.tab("Classes")
    app.press("Stop")
    app.says("Stopped: the answer lies between")
    assert app.page.evaluate(f"{CHART}.marked")
    expect(app.page.locator(".fc-chip")).to_have_count(5)
    app.sees("weak on sparse graphs")
    app.press("Fastest proof")
    app.says("Optimal: 5 colors")


def test_replay_selection_and_outdated_results(app):
    app.visit().choose("Sample graph", "Exam timetable")
    app.shows(11, 27)
    app.press("Solve")
    app.says("Optimal: 4 colors")
    until(lambda: app.board("board.panes[1].picture?.boxes.length") == 4)
    app.click_vertices("Physics")
    app.sees("|Iᵥ| = 3")
    assert app.board("board.panes.map((p) => p.drawing.wanted().selected)") == ["v:Physics"] * 2
    app.press("Why not fewer colors?")
    app.sees("A clique of 4")
    app.says("Optimal: 4 colors")
    for step in (3, 2, 1):
        app.press("Back")
        app.says(f"Step {step} of 4")
    app.says("11 colors, from the trivial coloring")
    app.press("Next")
    app.says("5 colors, from DSATUR")
    expect(app.page.locator(".fc-chip")).to_have_count(5)
    app.toggle("Warm start")
    app.says("Outdated")
    app.source("Generate")
    app.press("Make graph")
    app.says("The graph has changed")
    expect(app.page.locator(".fc-chip")).to_have_count(0)


@pytest.mark.no_charts
def test_names_stay_text_and_downloads_hold_the_result(app):
    app.visit().upload("markup.csv", MARKUP)
    app.shows(3, 2)
    app.press("Solve")
    app.says("Optimal: 2 colors")
    app.sees("<a href=x>A</a>, **b** $x$ :red[c]")
    expect(app.page.locator("a[href=x]")).to_have_count(0)

    app.upload("bad.col", b"p edge 3 1\ne 1 7\n")
    app.sees("Line 2: there is no vertex 7")
    app.says("Optimal: 2 colors")

    app.tab("Download")
    assert b"'=1+1," in app.download("Coloring as CSV")
    assert b",1,'=1+1," in app.download("Classes as CSV")
    assert json.loads(app.download("Result as JSON"))["colors"] == 2
    assert list(parse_graph(app.download("GraphML with colors"))) == list(parse_graph(MARKUP))
    assert b"Minimize" in app.download("Model as LP")
    assert b"&lt;a href=x&gt;" in app.download("Report as HTML")
    assert app.download("Complement as SVG").startswith(b"<svg")
    saved = app.download("Save work")
    app.upload("other.txt", b"from to\na b\n")
    app.shows(2, 1)
    app.upload("work.json", saved)
    app.shows(3, 2)


@pytest.mark.no_charts
def test_pasted_text_that_is_ambiguous_is_asked_about(app):
    app.visit().source("Upload")
    app.press("Paste text")
    app.page.get_by_label("Graph as text").fill("Ann,A,B\nBo,B,C\nCy,A\n")
    app.press("Read text")
    app.sees("more than one reading fits")
    app.toggle("Courses that share a student clash: a student, then their courses")
    app.sees("3 vertices and 2 edges")
    app.press("Open this graph")
    app.shows(3, 2)
    app.press("Read as…")
    app.toggle("A vertex, then its neighbors")
    app.sees("6 vertices and 5 edges")
    app.press("Open this graph")
    app.shows(6, 5)


@pytest.mark.no_charts
def test_the_columns_of_a_table_can_be_chosen(app):
    rows = b"<b>pin</b>,given,takes\ns1,Ann,A\ns1,Ann,B\ns2,Ann,B\ns2,Ann,C\ns3,Cy,D\n"
    app.visit().upload("registrar.csv", rows)
    app.sees("How should this file be read?")
    expect(app.page.locator("button", has_text="Solve").last).to_be_disabled()
    app.choose("Header row", "Row 1")
    app.sees("was taken for a heading")
    app.choose("Kind of table", "Courses in the same row clash")
    app.sees("joined where they stand in the same row")
    app.page.keyboard.press("Escape")
    app.sees("registrar.csv was not opened")
    app.shows(11, 32)
    app.press("Read as…")
    app.choose("Kind of table", "Each row is an edge")
    app.sees("Columns beside the two ends")
    app.choose("One end", "<b>pin</b>")
    app.choose("The other end", "takes")
    app.sees("7 vertices and 5 edges")
    app.press("Open this graph")
    app.shows(7, 5)


def test_a_model_too_large_offers_the_fastest_proof(app):
    app.visit().upload("ring.txt", "".join(f"{i} {(i + 1) % 2001}\n" for i in range(2001)).encode())
    app.sees("2,001 vertices")
    app.press("Solve")
    app.sees("1,998,999 pair variables")
    app.press("Fastest proof")
    app.says("Optimal: 3 colors")


@pytest.mark.no_charts
def test_each_file_replaces_the_one_before(app):
    app.visit()
    for edges in range(1, 7):
        rows = "".join(f"v{i} v{i + 1}\n" for i in range(edges))
        app.upload(f"{edges}.txt", f"from to\n{rows}".encode())
        app.shows(edges + 1, edges)


@pytest.mark.no_charts
def test_an_optimum_is_certified_and_its_certificate_is_checked_again(app):
    app.visit().choose("Sample graph", "Dinner tables")
    app.sees("9 vertices")
    app.press("Solve")
    app.open_the_proof()
    app.sees("exactly 4")
    app.press("Next step")
    app.sees("1 of ")
    app.tab("Certificate")
    certificate = app.download("Certificate")
    assert b"def step_branch" in app.download("Checker, in Python")
    app.upload("proof.txt", certificate.replace(b"bound 4", b"bound 5"))
    app.sees("Rejected. Line 4 (bound) fails")


@pytest.mark.no_charts
def test_a_map_is_colored_and_takes_clicks(app):
    app.visit().upload("island.geojson", samples()["island"].path.read_bytes())
    app.sees("island.geojson: 14 vertices")
    app.press("Solve")
    app.says("Optimal: 4 colors")
    app.click_vertices("Elm")
    app.sees("Elm: color")
    app.press("Graph")
    expect(app.page.get_by_role("button", name="Graph", pressed=True)).to_be_visible()


# A busy browser is late with its timers, and then sends both changes in one request.
CLICK_BESIDE_A_MESSAGE = """(button) => {
  const { outbox } = document.querySelector(".fc-board").parentElement.board;
  const setTimeout = window.setTimeout;
  window.setTimeout = (work, delay) => setTimeout(work, delay || 500);
  outbox.component.setStateValue("outbox", { messages: [], sent: 1 });
  window.setTimeout = setTimeout;
  button.click();
}"""


@pytest.mark.no_charts
def test_a_click_in_the_sidebar_counts_though_a_picture_speaks_at_that_moment(app):
    app.visit().shows(11, 32)
    app.page.wait_for_url("**/?g=*")  # the page is at rest
    upload = app.page.get_by_test_id("stSidebar").get_by_text("Upload", exact=True).first
    upload.evaluate(CLICK_BESIDE_A_MESSAGE)
    expect(app.page.locator("input[type=file]")).to_be_attached(timeout=10_000)
