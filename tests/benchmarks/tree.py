"""How long a move on the Tree page takes to show."""

import time
from statistics import median

from fraccolor.solving.options import Options
from tests.benchmarks.browser import link_to
from tests.benchmarks.measuring import print_table
from tests.browser import driving

PAIRS = '[data-pick^="pair"][tabindex]'
# Milliseconds from the pointer's release to a new picture of the tree.
STOPWATCH = """() => { window.waited = new Promise((done) => {
  let released = null;
  addEventListener("pointerup", () => (released = performance.now()), true);
  const state = () => document.querySelector(".fc-pane-body svg").textContent;
  const before = state();
  new MutationObserver(() => state() !== before && done(performance.now() - released))
    .observe(document.body, { subtree: true, childList: true });
}); }"""


def moves(limit):
    """From a click on a fractional pair to its two children on the screen, with no warm start."""
    rows = []
    with driving.chromium() as browser, driving.server() as server:
        app = driving.App(browser, server.url)
        for n, p, seed in ((12, 0.3, 4), (20, 0.15, 2), (20, 0.3, 1), (20, 0.5, 1), (20, 0.7, 2)):
            app.visit(f"/Tree?g={link_to(n, p, seed, options=Options(warm_start=False))}").says(
                "open"
            )
            waits = []
            while len(waits) < 6 and not time.sleep(1) and app.page.locator(PAIRS).count():
                app.page.evaluate(STOPWATCH)
                pair = app.page.locator(PAIRS).first
                pair.dispatch_event("pointerup")
                pair.dispatch_event("click")
                waits.append(app.page.evaluate("window.waited") / 1000)
            rows.append([f"G({n},{p})", len(waits), f"{median(waits):.2f}", f"{max(waits):.2f}"])
    print_table(["Graph", "Moves", "Median", "Slowest"], rows)
