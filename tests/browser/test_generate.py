"""Under Generate, the answer is for the numbers on show, or the sidebar says that it is not."""

import pytest
from playwright.sync_api import expect

pytestmark = pytest.mark.no_charts

# Both events fall into one moment, so the browser sends them as one request.
CLICK_AND_LEAVE = """([button, field, clickFirst]) => {
  if (clickFirst) button.click();
  field.blur();
  if (!clickFirst) button.click();
}"""


def vertices(app):
    return app.page.get_by_label("Vertices", exact=True)


def test_a_typed_number_and_a_click_on_solve_answer_for_the_new_graph(app):
    app.visit().source("Generate")
    vertices(app).fill("12")
    app.press("Solve")
    app.shows(12, 54)
    app.says("Optimal: 6 colors")


@pytest.mark.parametrize("click_first", [False, True])
def test_so_they_do_in_one_request_in_either_order(app, click_first):
    app.visit().source("Generate")
    vertices(app).fill("12")
    solve = app.page.get_by_role("button", name="Solve", exact=True)
    arguments = [solve.element_handle(), vertices(app).element_handle(), click_first]
    app.page.evaluate(CLICK_AND_LEAVE, arguments)
    app.shows(12, 54)
    app.says("Optimal: 6 colors")


def test_compare_runs_on_the_typed_number(app):
    app.visit("/Compare").source("Generate")
    vertices(app).fill("5")
    app.press("Cuts off against cuts on")
    app.sees("5 vertices")
    expect(app.page.locator(".fc-table tr").filter(has_text="Optimal")).to_have_count(2)


def test_a_large_graph_waits_and_the_sidebar_says_so_without_growing(app):
    app.visit().source("Generate")
    app.choose("Kind of graph", "Cycle")
    app.shows(7, 7)
    below = app.page.get_by_text("Warm start", exact=True)
    place = below.bounding_box()
    vertices(app).fill("201")
    app.page.keyboard.press("Enter")
    app.sees('Still the old graph. Press "Make graph".')
    app.shows(7, 7)
    assert below.bounding_box() == place
    app.press("Make graph")
    app.shows(201, 201)
    expect(app.page.get_by_text("Still the old graph")).to_have_count(0)
