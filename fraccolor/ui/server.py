"""Start the app from the command, in any directory."""

import contextlib
import gc
import importlib
import socket
import threading
import time
import tomllib
import webbrowser
from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import Any

from fraccolor.errors import InputError
from fraccolor.locations import APP_ROOT
from fraccolor.solving.tasks.warm_up import warm_up
from fraccolor.solving.workers.pool import shared_pool
from fraccolor.ui import patches

WARM_WORKERS = 2
_OWN_ADDRESS = {"0.0.0.0": "127.0.0.1", "::": "::1"}
_PORTS = range(8501, 8601)


@dataclass
class Operator:
    """What the person who started the server chose. Visitors can change none of it."""

    dimacs: dict[str, Any] = field(default_factory=dict)  # the paper's graphs, by name
    scheduler: str | None = None


OPERATOR = Operator()


def serve(address: str, port: int | None, open_browser: bool) -> None:
    port = _free_port(address, port)
    # Everything loads before the server listens, so that the first page and click are quick.
    print("Loading the solver…", flush=True)
    shared_pool().keep_warm(WARM_WORKERS, warm_up)
    from streamlit.web import bootstrap

    for module in ("fraccolor.ui.solve.page", "streamlit.emojis"):
        importlib.import_module(module)
    gc.freeze()
    shared_pool().wait_until_warm()

    config = tomllib.loads((APP_ROOT / ".streamlit" / "config.toml").read_text(encoding="utf-8"))
    options = dict(_flattened(config)) | {
        "server_address": address,
        "server_port": port,
        # With a browser of its own to open, Streamlit also updates its add-ons in the user's home.
        "server_headless": True,
    }
    patches.apply()
    threading.Thread(target=_announce, args=(address, port, open_browser), daemon=True).start()
    bootstrap.load_config_options(options)
    bootstrap.run(str(APP_ROOT / "app.py"), False, [], options)


def _announce(address: str, port: int, open_browser: bool) -> None:
    """Print the address once the server listens on it."""
    own = _OWN_ADDRESS.get(address, address)
    while True:
        with contextlib.suppress(OSError), socket.create_connection((own, port), timeout=1):
            break
        time.sleep(0.05)
    url = f"http://{f'[{own}]' if ':' in own else own}:{port}"
    print(f"fraccolor is at {url}", flush=True)
    if own != address:
        print(f"Other machines reach it at http://{socket.gethostname()}:{port}", flush=True)
    if open_browser:
        webbrowser.open(url)


def _flattened(table: dict[str, Any], prefix: str = "") -> Iterator[tuple[str, Any]]:
    for key, value in table.items():
        if isinstance(value, dict):
            yield from _flattened(value, f"{prefix}{key}_")
        else:
            yield prefix + key, value


def _free_port(address: str, wanted: int | None) -> int:
    if wanted is not None and not 0 < wanted < 2**16:
        raise InputError(f"The port must be from 1 to 65535, not {wanted}.")
    family = socket.AF_INET6 if ":" in address else socket.AF_INET
    for port in _PORTS if wanted is None else [wanted]:
        try:
            socket.create_server((address, port), family=family).close()
            return port
        except OSError as error:
            cause = (error.strerror or str(error)).partition(" (while")[0]
    raise InputError(
        f"Cannot listen on {address}, port {port}: {cause}. Choose another --port or --address."
    )
