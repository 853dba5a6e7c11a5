import re

import pytest
from playwright.sync_api import expect

from tests.outside import data_file


def test_the_lesson_from_a_cold_link(app):
    app.visit("/Formulation?step=2").sees("Every row holds")
    app.page.get_by_test_id("stCheckbox").filter(has=app.page.locator(".katex")).nth(2).click()
    app.sees("A row is broken")
    for step, text in (
        ("1 · Pairs", "7,920"),
        ("3 · Fractions", "1/3"),
        ("4 · Chords", "0.417"),
        ("5 · Cuts", "The cut removes every"),
        ("6b · More cuts", "The cut removes that point"),
        ("7 · Density", "This graph: 116"),
    ):
        app.toggle(step)
        expect(app.page.get_by_test_id("stMain")).to_contain_text(text)


def test_the_ladder_of_dsjc125_9(app):
    app.visit("/Formulation?step=6").upload("g.col", data_file("dimacs/DSJC125.9.col").read_bytes())
    bars = app.page.locator(".st-key-lesson-ladder .textpoint")
    expect(bars).to_contain_text(["18.11", "40.08", "42.73", "44"])


def test_compare_from_a_cold_link_with_a_run_kept_from_solve(app):
    app.visit("/Compare").press("Cuts off against cuts on")
    # Which of the two is quicker depends on the machine's load.
    app.says(re.compile(r"cuts on proved 6.*5\.67 and 3\.40?\.|off proved 6.*3\.40? and 5\.67"))
    app.go("Solve")
    app.says("Press Solve")
    app.choose("Method", "Cover model")
    app.press("Solve")
    app.says("Optimal: 6 colors")
    app.go("Compare")
    app.press("Keep earlier runs")
    app.sees("3. Cover model")
    rows = app.download("Table as CSV").decode().splitlines()
    assert rows[1].startswith('"1. Paper\'s model, cuts off",Optimal,6,6')
    assert len(rows) == 4


def test_the_families_are_added_one_at_a_time(app):
    app.visit("/Compare").press("Add the families one at a time")
    app.sees("4. Pair model, cuts on + star + pair-size + clique")
    app.says("proved 6")


def test_a_sweep_from_a_cold_link_survives_a_reload(app):
    app.visit("/Experiments").says("165 runs")
    app.sees("This page reruns its tables")
    app.sees("50MB per file")
    app.toggle("Custom sweep")
    app.page.get_by_label("Vertices n", exact=True).fill("8, 10")
    app.page.keyboard.press("Enter")
    app.says("30 runs")
    app.sees("This page solves random graphs")
    app.press("Run")
    app.says("Finished: all 30 runs")
    app.page.reload()
    app.says("Finished: all 30 runs")
    expect(app.page.locator(".st-key-heat-time .heatmap-label")).to_have_count(6)
    assert app.download("Results file").count(b'"optimal"') == 30


@pytest.mark.no_charts
def test_a_downloaded_results_file_resumes_in_another_tab(new_tab):
    sweep = "/Experiments?preset=Custom+sweep&n=8&p=0.5"
    first = new_tab().visit(f"{sweep}&seeds=2")
    first.press("Run")
    first.says("Finished: all 2 runs")
    second = new_tab().visit(f"{sweep}&seeds=3")
    second.says("3 runs of")
    second.upload("results.jsonl", first.download("Results file"))
    second.says("Paused: 2 of 3")
    second.press("Resume")
    second.says("Finished: all 3 runs")


def test_all_the_models_fit_the_screen(app):
    app.visit("/Compare").choose("Sample graph", "Wheel")  # no model comes near its time limit
    app.sees("8 vertices")
    app.press("All the models")
    app.sees("No proof")
    rows = app.page.locator(".fc-table tr")
    expect(rows.filter(has_text="Optimal")).to_have_count(6)
    last = rows.last.bounding_box()
    assert last["y"] + last["height"] < 768
    assert app.page.locator(".fc-scroll").evaluate("(e) => e.scrollWidth <= e.clientWidth")


@pytest.mark.no_charts
def test_the_penalty_model_says_that_it_proves_nothing_and_gives_its_matrix(app):
    app.visit().choose("Method", "Penalty model")
    app.page.get_by_label("Time limit (s)", exact=True).fill("900")  # it gives up after a tenth
    app.page.keyboard.press("Enter")
    app.press("Solve")
    app.says("5 colors so far")
    app.press("Stop")
    app.says("Best found: 5 colors")
    app.sees("proves no bound")
    app.tab("Download")
    assert app.download("Model as MTX").startswith(b"%%MatrixMarket")
