"""What a user waits for, measured in Chromium on the same two cores as the server."""

import re
import time
from statistics import median

from fraccolor.graphs.generators import generate
from fraccolor.ui.state import storage
from fraccolor.ui.state.work import Settings, Work
from tests.benchmarks.measuring import print_table
from tests.browser import driving
from tests.outside import data_file

# Milliseconds from the last pointer release to a new sentence that starts with "Optimal", painted.
# Two edits can get the very same sentence, so the count of edges is watched too.
STOPWATCH = """() => { window.waited = new Promise((done) => {
  let released = null;
  addEventListener("pointerup", () => (released = performance.now()), true);
  const state = () => document.querySelector(".fc-status").innerText
    + document.querySelector(".fc-figures").innerText
    + document.querySelector(".st-key-figures").innerText.match(/\\d+ edge/);
  const before = state();
  new MutationObserver(() => {
    if (state() === before || !state().startsWith("Optimal")) return;
    requestAnimationFrame(() => requestAnimationFrame(() => done(performance.now() - released)));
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


def _waited_and_solved(app, act):
    """The wait, and the solver's part of it. A hand-over comes after one second of solving."""
    waited = _timed(app, act)
    shown = re.search(r"Time\s*([0-9.]+) s", app.page.locator(".fc-figures").inner_text())
    return waited, float(shown[1]) + app.page.get_by_text("took over a second").count()


def _large_graph(browser, server, name, method):
    app = driving.App(browser, server.url).visit()
    app.upload(name, data_file(f"dimacs/{name}").read_bytes())
    app.sees(f"{name}: ")
    app.choose("Method", method)
    app.page.wait_for_function("window.Plotly")
    return app


def lag(limit):
    """What the page adds to the solver's own time, on large graphs."""
    tries = {}
    with driving.chromium() as browser, driving.server() as server:
        for method in ("Pair model", "Fastest proof"):
            app = _large_graph(browser, server, "DSJC125.9.col", method)
            app.source("Draw")
            app.says("Optimal")
            tries[f"Edit DSJC125.9, {method}"] = [
                _waited_and_solved(app, lambda a=app, v=v: a.click_vertices("1", str(v)))
                for v in range(2, 9)
            ]
            app.page.close()
        solves = tries["Solve DSJR500.1c, Fastest proof"] = []
        for _ in range(5):
            app = _large_graph(browser, server, "DSJR500.1c.col", "Fastest proof")
            solves.append(_waited_and_solved(app, lambda a=app: a.press("Solve")))
            app.page.close()
    rows = []
    for name, pairs in tries.items():
        added = [waited - solved for waited, solved in pairs]
        seconds = (*map(median, zip(*pairs, strict=True)), median(added), max(added))
        rows.append([name, len(pairs), *(f"{s:.2f}" for s in seconds)])
    print_table(["Action", "Tries", "Wait", "Solver", "The page adds", "At most"], rows)
