"""What someone sees who clicks Solve and the toggle, and nothing else."""

from playwright.sync_api import expect

from tests.waiting import until

SENTENCE = "With the cuts the LP proves it. Without them it took 9 nodes."
CHART = "document.querySelector('.st-key-progress .fc-chart')"
# Every place that the pictures have had, in any frame, and every warning that has been shown.
WATCH = """() => {
  Object.assign(window, { places: new Set(), warnings: new Set(), playbacks: 0 });
  let wasPlaying = false;
  const look = () => {
    const boxes = [...document.querySelectorAll(".fc-pane-body")].map((pane) => pane.getBoundingClientRect());
    places.add(JSON.stringify(boxes.map(({ x, y, width, height }) => [x, y, width, height])));
    for (const shown of document.querySelectorAll(".fc-notice, .fc-error")) warnings.add(shown.textContent);
    const isPlaying = document.querySelector(".fc-playing") !== null;
    if (isPlaying && !wasPlaying) playbacks += 1;
    wasPlaying = isPlaying;
    requestAnimationFrame(look);
  };
  look();
}"""  # noqa: E501


def line(app, name):
    """Give a line of the chart as it is drawn, by its name."""
    found = f"{CHART}.data?.find((trace) => trace.name === {name!r})"
    return until(lambda: app.page.evaluate(found))


def test_the_first_minute(app):
    app.visit().shows(11, 32)
    app.sees("Matsui, Noriyoshi Sukegawa and Atsushi Miyauchi")
    app.sees("LP bound 3.62 without, 4.67 with")
    app.page.evaluate(WATCH)
    app.press("Solve")
    app.says("Optimal: 5 colors. The LP relaxation")
    assert line(app, "They meet: optimal")["y"] == [5, 5]
    assert line(app, "Proved bound")["y"][-1] == line(app, "Best coloring")["y"][-1] == 5
    until(lambda: app.page.evaluate("playbacks") == 1)

    app.toggle("Independent-set cuts")
    app.sees(SENTENCE)
    app.says("Optimal: 5 colors. Branching")
    until(lambda: app.page.evaluate("playbacks") == 2)
    pale = line(app, "With the cuts (pale)")
    assert pale["opacity"] < 0.5
    assert (pale["y"][2], line(app, "Proved bound")["y"][2]) == (5, 4)
    expect(app.page.locator(".tracebefore-bound .js-line")).to_be_visible()
    app.page.keyboard.press("Shift")
    assert app.page.locator(".fc-playing").count() == 0

    app.toggle("Independent-set cuts")
    line(app, "Without the cuts (pale)")
    app.sees(SENTENCE)
    expect(app.page.locator(".st-key-replay")).to_be_in_viewport(ratio=1)

    app.toggle("Warm start")
    app.says("Outdated: the settings have changed. Press Solve.")
    expect(app.page.locator(".st-key-head .fc-figures")).to_have_css("opacity", "0.5")
    app.toggle("Try it yourself")
    app.press("Erase")
    assert app.page.evaluate("[...warnings]") == []
    assert len(app.page.evaluate("[...places]")) == 1


def test_a_phone_shows_the_whole_answer_and_reduced_motion_plays_nothing(new_tab):
    app = new_tab(viewport={"width": 390, "height": 844}, reduced_motion="reduce")
    app.visit().shows(11, 32)
    app.page.evaluate(WATCH)
    app.press("Solve")
    app.says("Optimal: 5 colors")
    line(app, "They meet: optimal")
    expect(app.page.locator(".fc-panes")).to_be_in_viewport(ratio=1)
    assert app.page.evaluate("[places.size, playbacks]") == [1, 0]
