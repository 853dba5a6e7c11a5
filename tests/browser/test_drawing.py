import pytest
from playwright.sync_api import expect

from tests.waiting import until

CORNERS = [(0.5, 0.15), (0.8, 0.4), (0.7, 0.85), (0.3, 0.85), (0.2, 0.4)]


def blank(app):
    app.visit().source("Draw")
    app.press("New drawing")
    app.shows(0, 0)


def positions(app):
    return app.board("board.panes[0].picture.nodes.map(({id, x, y}) => [id, x, y])")


def test_draw_a_five_cycle_edit_it_undo_and_reload(app):
    blank(app)
    for corner in CORNERS:
        app.click_at(*corner)
    app.click_vertices(*"ABBCCDDEEA")
    app.says("Optimal: 3 colors")
    app.sees("LP bound 2.50 without, 2.50 with")
    app.click_vertices("A", "B")
    app.says("Optimal: 2 colors")
    app.sees("Removing A-B took the optimum from 3 to 2")
    address = app.page.url
    app.press("Undo")
    app.says("Optimal: 3 colors")
    app.page.wait_for_url(lambda url: url != address)
    drawn = positions(app)
    app.page.reload()
    app.shows(5, 5)
    app.says("Optimal: 3 colors")
    assert positions(app) == drawn


def test_twenty_fast_clicks_lose_none_and_the_drawing_has_a_way_back(app):
    blank(app)
    box = app.page.locator(".fc-canvas").first.bounding_box()
    for i in range(20):
        app.page.mouse.click(box["x"] + 60 + 85 * (i % 5), box["y"] + 40 + 70 * (i // 5))
    app.sees("Drawing: 20 vertices")
    app.source("Sample")
    app.choose("Sample graph", "Wheel")
    app.shows(8, 14)
    app.press("Back to your drawing")
    app.shows(20, 0)


@pytest.mark.no_charts
def test_touch_in_the_complement_view(new_tab):
    app = new_tab(has_touch=True)
    blank(app)
    box = app.page.locator(".fc-canvas").nth(1).bounding_box()
    for x, y in CORNERS[:4]:
        app.page.touchscreen.tap(box["x"] + x * box["width"], box["y"] + y * box["height"])
    app.says("Optimal: 4 colors")
    for name in "AB":
        app.page.touchscreen.tap(*app.spot(name, pane=1))
    app.says("Optimal: 3 colors")
    app.shows(4, 5)


def five_cycle(app):
    app.visit().choose("Sample graph", "Five-cycle")
    app.shows(5, 5)
    app.source("Draw")
    app.says("Optimal: 3 colors")
    until(lambda: app.board("board.data.mode") == "edit")


@pytest.mark.no_charts
def test_drag_rename_delete_and_a_view_that_holds(app):
    five_cycle(app)
    x, y = app.spot("A")
    app.page.mouse.move(x, y)
    app.page.mouse.down()
    app.page.mouse.move(x + 90, y + 30, steps=6)
    app.page.mouse.up()
    app.click_vertices("B")
    app.press("Rename")
    app.page.keyboard.type("constructor\n")
    app.settle()
    app.click_vertices("C")
    app.page.keyboard.press("Delete")
    app.says("Optimal: 2 colors")
    assert app.spot("A")[0] > x + 50
    app.press("−")
    before = positions(app), app.spot("constructor")
    app.go("Compare")
    app.says("What do the cuts buy")
    app.go("Solve")
    app.shows(4, 3)
    assert until(lambda: (positions(app), app.spot("constructor")) == before)


@pytest.mark.no_charts
def test_rules_on_the_canvas_and_by_keyboard(app):
    five_cycle(app)
    app.press("Same color")
    app.click_vertices("A", "C")
    app.sees("The rule A = C left the optimum at 3")
    app.click_vertices("C", "E")
    app.sees("A = C = E must share a color")
    app.press("Remove")
    app.sees("Dropping the rule")
    app.tab("Edges and rules")
    app.press("Remove edge")
    app.says("Optimal: 2 colors")
    app.press("Must share a color")
    app.sees("The rule A = B left the optimum at 2")


@pytest.mark.no_charts
def test_questions_and_coloring_by_hand(app):
    five_cycle(app)
    app.press("Why not fewer colors?")
    app.sees("An odd cycle of 5")
    app.press("Which edges matter?")
    app.sees("(5 of 5) saves a color")
    app.toggle("Try it yourself")
    app.says("5 vertices left")
    until(lambda: app.board("board.data.mode") == "paint")
    app.click_vertices("A", "B")
    app.says("1 conflict")
    for color, names in (("1", "C"), ("2", "BD"), ("3", "E")):
        app.press(color)
        app.click_vertices(*names)
    app.says("A proper coloring with 3 colors. That is the optimum!")


@pytest.mark.no_charts
def test_a_damaged_link_gets_a_message_and_a_sample(app):
    app.visit("/?g=1.AAAA")
    app.sees("The link is damaged")
    app.shows(11, 32)


@pytest.mark.no_charts
def test_typing_in_the_edge_table(app):
    app.visit().choose("Sample graph", "Five-cycle")
    app.shows(5, 5)
    app.tab("Edges and rules")
    grid = app.page.get_by_test_id("stDataFrame")
    grid.scroll_into_view_if_needed()
    grid.locator(".dvn-scroller").dblclick(position={"x": 120, "y": 52})
    app.page.locator("#portal textarea").fill("007")
    app.page.keyboard.press("Enter")
    expect(grid.locator("td", has_text="007")).to_have_count(1)
    app.press("Apply table")
    app.shows(6, 5)
    assert "v:007" in [name for name, _, _ in positions(app)]
