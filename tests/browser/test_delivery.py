"""How scripts and updates reach the browser."""

import pytest
from playwright.sync_api import expect

from tests.waiting import until

# Hands the board an update through mount.js.
UPDATE = """async ([title, later]) => {
  const parentElement = document.querySelector(".fc-board").parentElement;
  const { data } = parentElement.board;
  const { default: mount } = await import(`${data.urls.static}mount.js`);
  const panes = [JSON.stringify({ title })];
  const changed = data.changed + later;
  mount({ parentElement, data: { ...data, mode: "still", panes, changed } });
  await new Promise((done) => setTimeout(done, 300));
}"""


@pytest.mark.no_charts
def test_scripts_may_be_cached_and_an_overtaken_update_is_dropped(app):
    with app.page.expect_response("**/vis-network.min.js", timeout=60_000) as script:
        app.visit().shows(11, 32)
    assert "immutable" in script.value.headers["cache-control"]
    first = app.board("board.data.changed")
    app.press("Solve")
    until(lambda: app.board("board.panes[1].picture?.boxes.length") == 5)
    assert app.board("board.data.changed") > first
    app.page.evaluate(UPDATE, ["Newer", 10**9])
    app.sees("Newer")
    app.page.evaluate(UPDATE, ["Older", -1])
    assert app.board("board.panes[0].pane.title") == "Newer"


CLICK_AND_SPEAK = """(link) => {
  link.click();
  document.querySelector(".fc-board").parentElement.board.select("Physics");
}"""


@pytest.mark.no_charts
def test_a_click_on_another_page_counts_though_a_component_speaks_just_after_it(app):
    app.visit().shows(11, 32)
    app.page.wait_for_url("**/?g=*")  # the page is at rest
    app.page.get_by_role("link", name="Compare", exact=True).evaluate(CLICK_AND_SPEAK)
    expect(app.status).to_contain_text("What do the cuts buy", timeout=15_000)
