import sys

import pytest
from websockets.exceptions import InvalidStatus
from websockets.sync.client import connect

from tests.browser import driving
from tests.waiting import until

# The command, with Streamlit's two address lookups and the browser replaced by mocks.
MOCKED = """
import sys, webbrowser
from streamlit import net_util
from fraccolor import cli
net_util.get_external_ip = net_util.get_internal_ip = lambda: print("LOOKUP", flush=True)
webbrowser.open = lambda url: print("OPENED", url, flush=True)
cli.main([word for word in sys.argv[1:] if word != "--no-browser"])
"""


def test_the_server_prints_its_address_and_looks_nothing_up(tmp_path):
    log = tmp_path / "log"
    with (
        log.open("w") as file,
        driving.server(command=[sys.executable, "-c", MOCKED], stdout=file) as server,
    ):
        stream = server.url.replace("http", "ws") + "/_stcore/stream"
        with pytest.raises(InvalidStatus), connect(stream, proxy=None, origin="http://x.invalid"):
            pass
        with connect(stream, proxy=None, origin=server.url, subprotocols=["streamlit"]):
            until(lambda: "OPENED" in log.read_text())
    assert log.read_text().splitlines() == [
        "Loading the solver…",
        f"fraccolor is at {server.url}",
        f"OPENED {server.url}",
    ]
