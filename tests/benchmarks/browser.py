"""What a user waits for, measured in Chromium on the same two cores as the server."""

import time
from statistics import median

from fraccolor.graphs.generators import generate
from fraccolor.ui.state import storage
from fraccolor.ui.state.work import Settings, Work
from tests.benchmarks.measuring import print_table
from tests.browser import driving

# Milliseconds from the last pointer release to a new sentence that starts with "Optimal".
STOPWATCH = """() => { window.waited = new Promise((done) => {
  let released = null;
  addEventListener("pointerup", () => (released = performance.now()), true);
  const state = () => document.querySelector(".fc-status").innerText
    + document.querySelector(".fc-figures").innerText;
  const before = state();
  new MutationObserver(() => {
    if (state() !== before && state().startsWith("Optimal")) done(performance.now() - released);
  }).observe(document.body, { subtree: true, childList: true, characterData: true });
}); }"""


def link_to(n, p, seed, **settings):
    work = Work.of(generate("gnp", {"n": n, "p": p, "seed": seed}))
    return storage.to_link(work, Settings(**settings))


def _timed(app, act):
    time.sleep(1)
    app.page.evaluate(STOPWATCH)
    act()
    return app.page.evaluate("window.waited") / 1000


def _first_page():
    """Seconds to the Solve button and to the picture, on a new server and a new browser."""
    with driving.chromium() as browser, driving.server() as server:
        page, waits = driving.App(browser, server.url).page, []
        started = time.perf_counter()
        page.goto(server.url, wait_until="commit")
        for selector in (".fc-status", ".fc-canvas[aria-label]"):
            page.wait_for_function(f"document.querySelector('{selector}')")
            waits.append(time.perf_counter() - started)
    return waits


def clicks(limit):
    """First page, click to "Optimal", and edit to answer."""
    buttons, pictures = zip(*(_first_page() for _ in range(5)), strict=True)
    waits = {"Server up to first Solve button": buttons, "Server up to first picture": pictures}
    with driving.chromium() as browser, driving.server() as server:
        app = driving.App(browser, server.url)
        solves = waits["Solve to Optimal, G(20,0.8)"] = []
        for seed in range(1, 6):
            app.visit(f"/?g={link_to(20, 0.8, seed)}").page.locator(
                ".fc-chart svg"
            ).first.wait_for()
            solves.append(_timed(app, lambda: app.press("Solve")))
        for p in (0.2, 0.8):
            app.visit(f"/?g={link_to(15, p, 1, drawing=True)}").says("Optimal")
            waits[f"Edit to answer, G(15,{p})"] = [
                _timed(app, lambda v=v: app.click_vertices("1", str(v))) for v in range(2, 9)
            ]
    rows = [[name, len(s), f"{median(s):.2f}", f"{max(s):.2f}"] for name, s in waits.items()]
    print_table(["Wait", "Tries", "Median", "Slowest"], rows)
