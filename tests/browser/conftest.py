import os
import re

import pytest

from tests.browser import driving
from tests.outside import missing

# plotly.js never arrives, as on a very slow line. Loading it is a large part of a visit's cost.
NO_CHARTS = """{
  const append = Element.prototype.append;
  Element.prototype.append = function (...nodes) {
    append.apply(this, nodes.filter((node) => !node.src?.endsWith("plotly.min.js")));
  };
}"""


@pytest.fixture(scope="package")
def browser():
    if not driving.browser_path():
        missing(driving.NO_BROWSER)
    with driving.chromium() as launched:
        yield launched


@pytest.fixture(scope="package")
def server(browser, tmp_path_factory):
    folder = tmp_path_factory.mktemp("server")
    environment = {**os.environ, "FRACCOLOR_RESULTS": str(folder)}
    with (folder / "log").open("w") as log, driving.server(env=environment, stderr=log) as process:
        yield process
    # Streamlit itself can log a traceback when a tab closes in the middle of a message.
    assert not re.search(
        r'File "(?!.*site-packages).*fraccolor|A page failed', (folder / "log").read_text()
    )


@pytest.fixture(scope="package")
def window(browser, tmp_path_factory):
    """One profile for most tabs. Its caches spare each the compiling of Streamlit and plotly."""
    return browser.browser_type.launch_persistent_context(
        tmp_path_factory.mktemp("profile"), **driving.launch_options(), viewport=driving.VIEWPORT
    )


@pytest.fixture
def new_tab(browser, window, server, request):
    """Every tab must end with no script error, and with no request that left the server."""
    tabs = []

    def open_tab(url=server.url, **context):
        tabs.append(driving.App(browser if context else window, url, **context))
        if request.node.get_closest_marker("no_charts"):
            tabs[-1].page.add_init_script(NO_CHARTS)
        return tabs[-1]

    yield open_tab
    for tab in tabs:
        (tab.page if tab.page.context is window else tab.page.context).close()
        assert tab.errors == []
        assert [
            url for url in tab.requests if not url.startswith((tab.url, "blob:", "data:"))
        ] == []


@pytest.fixture
def app(new_tab):
    return new_tab()
