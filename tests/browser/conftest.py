import os

import pytest

from tests.browser import driving
from tests.outside import missing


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
    assert "Traceback" not in (folder / "log").read_text()


@pytest.fixture
def new_tab(browser, server):
    """Every tab must end with no script error, and with no request that left the server."""
    tabs = []

    def open_tab(url=server.url, **context):
        tabs.append(driving.App(browser, url, **context))
        return tabs[-1]

    yield open_tab
    for tab in tabs:
        tab.page.context.close()
        assert tab.errors == []
        assert [
            url for url in tab.requests if not url.startswith((tab.url, "blob:", "data:"))
        ] == []


@pytest.fixture
def app(new_tab):
    return new_tab()
