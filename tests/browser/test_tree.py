import re
from dataclasses import replace

import pytest
from playwright.sync_api import expect

from fraccolor.cli import main
from fraccolor.graphs.samples import samples
from fraccolor.solving.problem import Problem
from fraccolor.ui.state import storage
from fraccolor.ui.state.work import Settings, Work
from tests.outside import data_file
from tests.waiting import until

NODES = '.fc-picker [data-pick^="node"]'
PAIRS = '.fc-picker [data-pick^="pair"][tabindex]'


def branch(app, how):
    """On the first fraction of the chosen node."""
    app.page.locator(PAIRS).first.wait_for()
    before = app.page.locator(NODES).count()
    how(app.page.locator(PAIRS).first)
    expect(app.page.locator(NODES)).to_have_count(before + 2)


def test_a_proof_by_clicks_comes_back_from_its_link(app):
    app.visit("/Tree").says("Between 3 and 4 colors. 1 node is open.")
    branch(app, lambda pair: pair.press("Enter"))
    app.page.keyboard.press("u")
    expect(app.page.locator(NODES)).to_have_count(1)
    branch(app, lambda pair: pair.click())
    app.page.get_by_role("button", name="Add a cut").click()
    app.sees("v is")
    app.page.get_by_text("· Clique").first.click()
    expect(app.page.locator(".fc-insight")).to_have_text(re.compile("^S is"))
    app.press("Add this cut")
    app.sees("Added 1 clique cut")
    app.says("Optimal: 4 colors. You took 3 nodes")
    app.says("The solver takes")
    until(lambda: "moves=" in app.page.evaluate("location.href"))
    tree = app.page.locator(".fc-pane-body svg").first.text_content()
    app.page.reload()
    app.says("Optimal: 4 colors. You took 3 nodes")
    expect(app.page.locator(".fc-pane-body svg").first).to_have_text(tree)
    app.page.get_by_role("button", name="Download").click()
    assert app.download("Tree as SVG").startswith(b"<svg")
    assert b"tikzpicture" in app.download("Tree as TikZ")


def test_a_damaged_link_gets_a_message_and_the_solver_can_finish_from_no_coloring(app):
    app.visit("/Tree?moves=1.AAAA").sees("moves is damaged")
    app.toggle("Warm start")
    app.says("No coloring is known yet")
    app.page.get_by_role("button", name="Solver's move").click()
    app.sees("The solver ")
    app.page.get_by_role("button", name="Finish").click()
    app.says("Optimal: 4 colors. The solver made every move")


@pytest.mark.no_charts
def test_a_large_run_is_watched_live_and_says_what_it_left_out(app):
    app.visit().upload("myciel6.col", data_file("dimacs/myciel6.col").read_bytes())
    app.sees("95 vertices")
    app.press("Solve")
    app.go("See its tree")
    app.sees("too large to work by hand")
    app.sees("more are only counted")
    app.says("Solving")
    app.page.locator(NODES).nth(2).click()
    app.sees("Here ")
    app.press("Stop")
    app.says("Stopped")


@pytest.mark.no_charts
def test_a_proof_outlives_a_reload_elsewhere_and_back_leaves_the_page(app):
    problem = Problem(samples()["dinner"].graph(), apart=(("Gus", "Hal"),))
    link = storage.to_link(replace(Work.of(problem.graph), problem=problem), Settings())
    app.visit(f"/Compare?g={link}").sees("Gus ≠ Hal")
    app.go("Tree")
    app.says("Between 3 and 4")
    app.sees("Gus ≠ Hal")
    entries = app.page.evaluate("history.length")
    branch(app, lambda pair: pair.click())
    until(lambda: "moves=" in app.page.evaluate("location.href"))
    assert app.page.evaluate("history.length") == entries
    app.page.go_back()
    app.says("What do the cuts buy")
    until(lambda: "g=" in app.page.evaluate("location.href"))
    app.page.reload()
    app.says("What do the cuts buy")
    app.go("Tree")
    expect(app.page.locator(NODES)).to_have_count(3)


def test_an_exercise_is_solved_by_clicks_with_an_own_cut_and_marked(app, tmp_path, capsys):
    (roster := tmp_path / "roster").write_text("Ann\n")
    main(["exercises", str(roster), "--level", "1"])
    (given := tmp_path / "given.csv").write_text(text := capsys.readouterr().out)
    app.visit(text[text.index("/Tree") :].strip()).says("1 node is open")
    expect(app.page.locator("button:visible", has_text="Finish")).to_be_disabled()
    app.page.keyboard.press("a")
    app.page.locator("button:visible", has_text="Your own cut").click()
    lines = app.page.locator('[data-pick^="term"]:has(line)')
    lines.nth(0).dispatch_event("click")
    app.sees("It is a bound on one x")
    lines.nth(1).dispatch_event("click")
    expect(app.page.locator(".st-key-tree-panel")).to_contain_text("+ x(")
    app.page.get_by_label("Right side").fill("2")
    app.page.keyboard.press("Enter")
    app.sees("≤ 2")
    app.press("Add this cut")
    app.sees("Added your own cut")
    for _ in range(200):
        status = app.page.locator(".fc-status").inner_text()
        if status.startswith("Optimal"):
            break
        before = app.page.evaluate("location.href")
        app.page.locator(PAIRS).first.press("Enter")
        until(lambda before=before: app.page.evaluate("location.href") != before)
        app.page.wait_for_timeout(300)
    app.says("You took")
    (handed := tmp_path / "in.csv").write_text(f"name,link\nAnn,{app.page.url}\n")
    main(["mark", str(given), str(handed)])
    assert re.fullmatch(r"Ann,yes,\d+,1,", capsys.readouterr().out.splitlines()[1])


@pytest.mark.no_charts
def test_a_closed_root_leads_on_to_a_tree(app):
    link = storage.to_link(Work.of(samples()["finals"].graph()), Settings())
    app.visit(f"/?g={link}").press("Solve")
    app.go("See its tree")
    app.sees("No branching was needed")
    app.press("Solve without the cuts")
    expect(app.page.locator(NODES)).to_have_count(9)
    expect(app.page.get_by_label("Independent-set cuts", exact=True)).not_to_be_checked()
    expect(app.page.get_by_text("No branching was needed")).to_have_count(0)

    app.choose("Sample graph", "Five-cycle")
    app.says("Press Solve")
    app.press("Solve")
    app.sees("To see a tree, take a harder graph")
    app.press("Solve the Grötzsch graph")
    app.says("Optimal: 4 colors. Branching")
