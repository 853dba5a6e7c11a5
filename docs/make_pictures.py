"""Make the README's animation and pictures from the app itself. `make pictures` runs this.

It needs Chromium, and DSJC125.9 from the test data. docs/architecture.md says where both are found.
"""

import io
import time
from itertools import pairwise
from pathlib import Path

from PIL import Image
from playwright.sync_api import Locator, expect

from tests.browser.driving import App, chromium, server
from tests.outside import data_file

IMAGES = Path(__file__).parent / "images"
MAX_ANIMATION_BYTES = 2_000_000
_SECONDS_TO_REST = 2.5  # for vertices that glide, and for late figures

# A screenshot has no mouse pointer, so a ring shows where the next click goes.
_RING = """(target) => {
  const { x, y, width, height } = target.getBoundingClientRect();
  const ring = document.body.appendChild(document.createElement("div"));
  ring.style.cssText = `position: fixed; z-index: 9999999; pointer-events: none;
    left: ${x - 6}px; top: ${y - 6}px; width: ${width + 12}px; height: ${height + 12}px;
    border: 3px solid #e5484d; border-radius: 12px;`;
  addEventListener("pointerup", () => ring.remove(), { once: true });
}"""


class Recording:
    """Screenshots of a tab, each shown for as long as it took until the next."""

    def __init__(self, app: App) -> None:
        self._page = app.page
        self._frames: list[Image.Image] = []
        self._times: list[float] = []

    def watch(self, seconds: float) -> None:
        """Record the tab for so long."""
        end = time.monotonic() + seconds
        while time.monotonic() < end:
            self._times.append(time.monotonic())
            self._frames.append(Image.open(io.BytesIO(self._page.screenshot())).convert("RGB"))

    def click(self, target: Locator) -> None:
        """Point at a control, and then click it."""
        target.evaluate(_RING)
        self.watch(1)
        target.click()

    def save(self, path: Path) -> None:
        """Write a GIF. Its frames share one palette, so that each holds only what changed."""
        times = [*self._times, time.monotonic()]
        milliseconds = [round(1000 * (end - start)) for start, end in pairwise(times)]
        palette = self._palette()
        first, *others = (
            frame.quantize(palette=palette, dither=Image.Dither.NONE) for frame in self._frames
        )
        first.save(path, save_all=True, append_images=others, duration=milliseconds, loop=0)

    def _palette(self) -> Image.Image:
        some = self._frames[:: len(self._frames) // 12]
        width, height = some[0].size
        strip = Image.new("RGB", (width, height * len(some)))
        for place, frame in enumerate(some):
            strip.paste(frame, (0, place * height))
        return strip.quantize(255, Image.Quantize.MAXCOVERAGE, kmeans=2)


def first_minute(app: App) -> None:
    """Record a solve of the first sample, and then the cuts being switched off."""
    app.sees("LP bound")
    app.page.wait_for_function("window.Plotly")
    time.sleep(_SECONDS_TO_REST)
    recording = Recording(app)
    recording.watch(3)
    recording.click(app.page.get_by_role("button", name="Solve", exact=True))
    recording.watch(5.5)
    recording.click(app.page.locator("label", has_text="Independent-set cuts").first)
    recording.watch(8.5)
    app.sees("With the cuts the LP proves it")
    path = IMAGES / "first-minute.gif"
    recording.save(path)
    if path.stat().st_size > MAX_ANIMATION_BYTES:
        raise SystemExit(f"{path.name} has {path.stat().st_size:,} bytes, which is too many.")


def island(app: App) -> None:
    """Picture a map, with the reason why three colors will not do."""
    app.page.get_by_role("combobox", name="Sample graph").click()
    app.page.keyboard.type("Map of an island\n")
    app.sees("Map of an island: ")
    app.press("Solve")
    app.says("Optimal")
    app.press("Why not fewer colors?")
    app.sees("A ring of")
    _screenshot(app, "map.png")


def the_papers_graph(app: App) -> None:
    """Picture DSJC125.9 solved, and then its bounds in the lesson."""
    app.upload("DSJC125.9.col", data_file("dimacs/DSJC125.9.col").read_bytes())
    app.sees("DSJC125.9.col: ")
    app.press("Solve")
    app.says("Optimal")
    expect(app.page.get_by_text("Certifying")).to_have_count(0)
    _screenshot(app, "dense.png")
    app.go("Formulation")
    app.toggle("6 · Relaxation")
    for bound in ("18.11", "40.08", "42.73"):
        app.sees(bound)
    _screenshot(app, "lesson.png")


def _screenshot(app: App, name: str) -> None:
    app.page.mouse.move(0, 0)
    time.sleep(_SECONDS_TO_REST)
    app.page.screenshot(path=IMAGES / name)


def main() -> None:
    """Make every picture, each in a new tab."""
    with server() as running, chromium() as browser:
        for make in (island, the_papers_graph, first_minute):
            app = App(browser, running.url).visit()
            make(app)
            app.page.close()


if __name__ == "__main__":
    main()
