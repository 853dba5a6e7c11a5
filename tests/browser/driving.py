"""Start the app on loopback and drive it in Chromium. Shared by the tests and the benchmarks."""

import contextlib
import os
import re
import shutil
import socket
import subprocess
import sys
import urllib.request

from playwright.sync_api import expect, sync_playwright

from tests.waiting import until

expect.set_options(timeout=40_000)
NO_BROWSER = (
    "needs Chromium: install it (Debian: apt-get install chromium), "
    "or set FRACCOLOR_BROWSER to Chrome's path"
)
VIEWPORT = {"width": 1366, "height": 768}
_QUIET = [
    "--disable-gpu", "--disable-quic", "--no-first-run", "--disable-background-networking",
    "--disable-component-update", "--disable-sync",
]  # fmt: skip


def browser_path():
    names = (
        os.environ.get("FRACCOLOR_BROWSER", ""),
        "chromium",
        "chromium-browser",
        "google-chrome",
    )
    return next(filter(None, map(shutil.which, names)), None)


def launch_options():
    return {"executable_path": browser_path(), "args": _QUIET}


@contextlib.contextmanager
def chromium():
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(**launch_options())


def free_port():
    with socket.create_server(("127.0.0.1", 0)) as probe:
        return probe.getsockname()[1]


@contextlib.contextmanager
def server(*flags, command=(sys.executable, "-m", "fraccolor"), port=None, **options):
    """Gives the process, with the app's address as `url`."""
    port = port or free_port()
    arguments = [*command, "app", "--no-browser", "--port", str(port), *flags]
    process = subprocess.Popen(arguments, **{"stdout": subprocess.DEVNULL, **options})
    process.url = f"http://127.0.0.1:{port}"
    direct = urllib.request.build_opener(urllib.request.ProxyHandler({}))

    def is_up():
        assert process.poll() is None, "the server exited"
        with contextlib.suppress(OSError), direct.open(f"{process.url}/_stcore/health"):
            return True

    try:
        until(is_up)
        yield process
    finally:
        process.kill()
        process.wait()


class App:
    """One tab, with the steps that a user takes."""

    def __init__(self, browser, url, **context):
        """``browser`` may also be a context, whose caches the tab then shares."""
        self.url = url
        if hasattr(browser, "new_context"):
            browser = browser.new_context(**{"viewport": VIEWPORT, **context})
        self.page = browser.new_page()
        self.requests, self.errors = [], []
        self.page.on("request", lambda request: self.requests.append(request.url))
        self.page.on("pageerror", lambda error: self.errors.append(str(error)))
        self.status = self.page.locator(".fc-status")

    def visit(self, path="/"):
        self.page.goto(self.url + path)
        expect(self.status).to_be_visible()
        return self

    def press(self, name):
        self.page.get_by_role("button", name=name, exact=True).locator("visible=true").first.click()

    def source(self, name):
        self.page.get_by_test_id("stSidebar").get_by_text(name, exact=True).first.click()

    def toggle(self, name):
        self.page.get_by_text(name, exact=True).first.click()

    def choose(self, label, option):
        self.page.get_by_role("combobox", name=label).click()
        self.page.get_by_role("option", name=option, exact=True).click()

    def tab(self, name):
        self.page.get_by_role("tab", name=name).click()

    def go(self, title):
        self.page.get_by_role("link", name=title, exact=True).click()

    def upload(self, name, data):
        if not self.page.locator("input[type=file]").count():
            self.source("Upload")
        file = {"name": name, "mimeType": "application/octet-stream", "buffer": data}
        self.page.locator("input[type=file]").first.set_input_files(file)

    def download(self, label):
        with self.page.expect_download() as started:
            self.press(label)
        return started.value.path().read_bytes()

    def open_the_proof(self):
        mark = self.page.get_by_role("button", name=re.compile("Certif(y|ied)$"))
        if mark.locator("visible=true").first.inner_text() == "Certify":
            self.press("Certify")  # the workers were busy with other tests
        self.press("✓ Certified")

    def sees(self, text):
        expect(self.page.get_by_text(text).locator("visible=true").first).to_be_visible()

    def says(self, text):
        expect(self.status).to_contain_text(text)

    def shows(self, vertices, edges):
        label = f"The graph: {vertices} vertices, {edges} edges"
        expect(self.page.locator(".fc-canvas").first).to_have_attribute("aria-label", label)

    def board(self, expression):
        """Evaluate JavaScript with `board` as the page's pictures."""
        self.page.locator(".fc-board").wait_for()
        find = "document.querySelector('.fc-board').parentElement.board"
        return self.page.evaluate(f"() => {{ const board = {find}; return {expression}; }}")

    def click_at(self, x, y, pane=0):
        """A real click, at these fractions of a picture's width and height."""
        box = self.page.locator(".fc-canvas").nth(pane).bounding_box()
        self.page.mouse.click(box["x"] + x * box["width"], box["y"] + y * box["height"])

    def spot(self, name, pane=0):
        spot = f"board.panes[{pane}].drawing.arranged().spots.get({'v:' + name!r})"
        point = self.board(f"(({{ x, y }}) => ({{ x, y }}))({spot})")
        box = self.page.locator(".fc-canvas").nth(pane).bounding_box()
        return box["x"] + point["x"], box["y"] + point["y"]

    def click_vertices(self, *names, pane=0):
        for name in names:
            self.page.mouse.click(*self.spot(name, pane))

    def settle(self):
        """Wait until the server has every edit."""
        until(lambda: self.board("board.outbox.pending.length") == 0)
