"""The switch between cliques and lists."""

import pytest
from playwright.sync_api import expect

from tests.waiting import until

PLACES = "board.panes.map(({ frame }) => frame.getBoundingClientRect().toJSON())"


def shows(app, view):
    button = app.page.get_by_role("button", name=view, exact=True)
    expect(button).to_have_attribute("aria-pressed", "true")
    assert app.board("Boolean(board.panes[1].drawing.picture.cliques)") == (view == "Cliques")


@pytest.mark.no_charts
def test_a_choice_moves_nothing_and_holds_until_another_graph_is_opened(app):
    app.visit().press("Solve")
    app.says("Optimal")
    shows(app, "Cliques")
    sizes = [(place["width"], place["height"]) for place in app.board(PLACES)]
    app.press("Lists")
    shows(app, "Lists")
    assert [(place["width"], place["height"]) for place in app.board(PLACES)] == sizes
    app.press("Solve")
    app.says("Optimal")
    shows(app, "Lists")

    app.upload("path.csv", b"from,to\nAnn,Bo\nBo,Cy\n")
    app.shows(3, 2)
    app.press("Solve")
    app.says("Optimal: 2 colors")
    shows(app, "Cliques")
    app.page.set_viewport_size({"width": 390, "height": 844})
    assert until(lambda: app.board(PLACES)[1]["width"] < 390)
    assert len({place["height"] for place in app.board(PLACES)}) == 1
