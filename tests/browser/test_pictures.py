"""What the back of a room needs: names that stay apart, full screen, Present, search and replay."""

import networkx as nx
import pytest
from playwright.sync_api import expect

from fraccolor.ui import panes
from fraccolor.ui.state.work import Work
from tests.outside import data_file, real_graphs
from tests.waiting import until

# Paints a pane, and gives each text with the box that the browser says it covers.
WRITTEN = """(pane) => {
  const context = pane.canvas.querySelector("canvas").getContext("2d");
  const texts = [];
  context.fillText = (text, x, y) => {
    const m = context.measureText(text);
    const [left, right] = [x - m.actualBoundingBoxLeft, x + m.actualBoundingBoxRight];
    const [top, bottom] = [y - m.actualBoundingBoxAscent, y + m.actualBoundingBoxDescent];
    texts.push({ text, left, right, top, bottom });
  };
  pane.drawing.network.redraw();
  delete context.fillText;
  return texts;
}"""
OVERLAPS = f"""(shown) => {{
  const board = document.querySelector(".fc-board").parentElement.board;
  board.receive({{ data: {{ ...board.data, mode: "still", panes: shown }} }});
  const [found, counts] = [[], []];
  for (const pane of board.panes) for (const factor of [0.6, 1.67, 1.5, 1.5, 2]) {{
    pane.drawing.zoom(factor);
    const texts = ({WRITTEN})(pane);
    counts.push(texts.length);
    texts.forEach((a, i) => texts.slice(0, i).forEach((b) => {{
      const across = a.left < b.right && b.left < a.right;
      if (across && a.top < b.bottom && b.top < a.bottom) found.push([a.text, b.text]);
    }}));
  }}
  return [found, Math.max(...counts)];
}}"""


def written(app, pane=0):
    return {text["text"] for text in app.board(f"({WRITTEN})(board.panes[{pane}])")}


@pytest.fixture
def les_miserables(app):
    name = "les_miserables.gexf"
    app.visit().upload(name, data_file(f"user-files/{name}").read_bytes())
    app.shows(77, 254)
    app.press("Solve")
    app.says("Optimal: 10 colors")
    until(lambda: app.board("board.panes[1].picture?.boxes.length") == 10)
    return app


@pytest.mark.no_charts
def test_no_label_covers_another_at_any_zoom(app):
    app.page.emulate_media(reduced_motion="reduce")  # names may cross while they glide
    app.visit().shows(11, 32)
    for name, graph in real_graphs():
        work, colors = Work.of(graph), nx.greedy_color(graph)
        picture = panes.graph_picture(work, colors, always=True)
        shown = [panes.scene_pane("", picture, name), panes.partition_pane(work.problem, colors)]
        overlaps, most_written = app.page.evaluate(OVERLAPS, shown)
        assert overlaps == [], name
        assert most_written >= min(len(graph), 20), name


@pytest.mark.no_charts
def test_hidden_names_show_on_hover_on_zoom_and_in_an_answer(les_miserables):
    app = les_miserables
    assert "Combeferre" not in written(app)
    app.page.mouse.move(*app.spot("Combeferre"))
    assert until(lambda: "Combeferre" in written(app))
    app.page.mouse.move(0, 0)
    assert len(written(app, 1)) >= 77  # as lists, with no zoom
    before = written(app)
    app.board("board.panes[0].drawing.zoom(1.5)")
    assert written(app) - before
    app.press("Why not fewer colors?")
    app.sees("A clique of 10")
    clique = {name[2:] for name in until(lambda: app.board("board.panes[0].picture.focus"))}
    assert until(lambda: clique <= written(app))


def test_a_typed_name_and_a_clicked_row_are_marked_in_every_view(les_miserables):
    app = les_miserables
    box = app.page.get_by_label("Find a vertex")
    box.fill("nobody")
    app.sees("No vertex has that name")
    box.fill("baptis")
    app.sees("MlleBaptistine: color")
    assert "MlleBaptistine" in written(app, 0) & written(app, 1)
    row = app.page.locator("tr[data-class]", has_text="MlleBaptistine")
    expect(row).to_have_css("background-color", "rgba(59, 130, 246, 0.2)")
    app.page.locator("tr[data-class='9']").click()
    app.sees("Color 10: 1 vertex")
    assert app.board("board.panes.map((pane) => pane.drawing.wanted().color)") == [9, 9]
    app.tab("Matrix")
    shapes = "document.querySelector('.st-key-matrix .fc-chart')?.layout?.shapes.length"
    assert until(lambda: app.page.evaluate(shapes) == 10 + 2)


def test_each_kind_of_picture_fills_the_screen_and_comes_back(app):
    app.visit()
    fill_the_screen(app, ".fc-canvas canvas")
    app.press("Solve")
    app.sees("Local search: 5")
    fill_the_screen(app, ".main-svg")
    app.visit("/Tree")
    fill_the_screen(app, ".fc-picker .fc-pane-body")


def fill_the_screen(app, part):
    shown = app.page.locator(part).first
    frame = (
        app.page.locator(".fc-pane, .fc-chart-frame")
        .filter(has=app.page.locator(part.split()[-1]))
        .first
    )
    small = until(shown.bounding_box)["height"]
    frame.get_by_label("Full screen").click()
    assert until(
        lambda: shown.bounding_box()["height"] > 650 and shown.bounding_box()["width"] > 1250
    )
    frame.get_by_label("Full screen").click()
    assert until(lambda: shown.bounding_box()["height"] == small)


def test_present_hides_the_sidebar_and_the_arrow_keys_step(app):
    app.visit().press("Solve")
    app.says("Optimal: 5 colors")
    small = app.status.bounding_box()["height"]
    app.toggle("Present")
    expect(app.page.get_by_test_id("stSidebar")).to_be_hidden()
    assert app.status.bounding_box()["height"] > 1.2 * small
    until(
        lambda: (
            app.page.keyboard.press("ArrowLeft") or app.status.inner_text().startswith("Step 1 ")
        )
    )
    app.page.keyboard.press("ArrowLeft")
    app.page.keyboard.press("ArrowRight")
    app.says("Step 2 of 4")
    app.go("Formulation")
    app.says("clique partition")
    app.page.locator(".fc-canvas[aria-label^='Its complement']").wait_for()
    for key in ("ArrowRight", "ArrowRight", "ArrowRight", "ArrowLeft"):
        app.page.keyboard.press(key)
    app.says("Counting colors with fractions")
    app.toggle("Present")
    expect(app.page.get_by_test_id("stSidebar")).to_be_visible()


# Notes each sentence, however briefly it stands, and whether the vertices glided.
WATCH = """(() => {
  const { drawing } = board.panes[1];
  const note = () => window.said.add(document.querySelector(".fc-status")?.textContent.slice(0, 6));
  Object.assign(window, { said: new Set(), glided: false });
  drawing.glide = null;
  drawing.network.on("beforeDrawing", () => (window.glided ||= Boolean(drawing.glide)));
  const changes = { subtree: true, characterData: true, childList: true };
  new MutationObserver(note).observe(document.body, changes);
})()"""


def test_a_replay_plays_glides_and_pauses(app):
    app.visit().press("Solve")
    app.says("Optimal: 5 colors")
    app.sees("Greedy (DSATUR): 6")
    app.board(WATCH)
    app.press("Replay")
    app.press("Pause")
    expect(app.page.get_by_role("button", name="Play", exact=True)).to_be_visible()
    app.says("Step ")
    app.press("Play")
    app.says("Optimal: 5 colors")
    assert {"Step 1", "Step 2", "Step 3"} <= set(app.page.evaluate("[...window.said]"))
    assert app.page.evaluate("window.glided")

    app.page.emulate_media(reduced_motion="reduce")
    app.board(WATCH)
    for step in (3, 2):
        app.press("Back")
        app.says(f"Step {step} of 4")
    until(lambda: app.board("board.panes[1].picture.boxes.length") == 6)
    app.toggle("By time")
    expect(app.page.locator(".st-key-progress .legend")).to_contain_text("Best coloring")
    assert not app.page.evaluate("window.glided")
    app.press("Next")
    app.says("Step 3 of 4")
    app.press("Next")
    expect(app.page.locator(".st-key-progress .legend")).to_contain_text("LP relaxation")
