"""The browser components, and the routes that serve their scripts.

vis-network and plotly.js come from the pyvis and plotly packages, so the app works offline. Each
folder is declared as a component only to get a route that the browser can cache: a library inside
a component's own script would be sent again with every update.
"""

import hashlib
import json
import time
from collections.abc import Callable, Mapping, Sequence
from functools import cache
from importlib.metadata import version
from importlib.util import find_spec
from pathlib import Path
from typing import Any

import streamlit as st
from streamlit.components.v1 import declare_component

from fraccolor.figures.charts import Figure

STATIC = Path(__file__).parent / "static"


def chart(figure: Figure | str, key: str, height: int) -> None:
    text = figure if isinstance(figure, str) else json.dumps(figure)
    _mount("chart", key, {"figure": text, "height": height})


def board(
    panes: Sequence[str], key: str, on_edits: Callable[[], None] = lambda: None, **state: Any
) -> None:
    """Pictures side by side, each as JSON from `panes.py`. Without ``state`` they only show."""
    still = {"mode": "still", "epoch": 0, "acknowledged": ("", 0), "fills": []}
    _mount("board", key, {"key": key, "panes": panes, **still, **state}, on_outbox_change=on_edits)


def picker(
    panes: Mapping[str, str], key: str, on_pick: Callable[[], None], view: str, acknowledged: str
) -> None:
    """SVG pictures by title. A pick comes back with the ``view`` in which it was made."""
    shown = [{"title": title, "svg": svg} for title, svg in panes.items()]
    data = {"panes": shown, "view": view, "acknowledged": acknowledged}
    _mount("picker", key, data, on_pick_change=on_pick)


def keys(key: str, on_presses: Callable[[], None], on: bool, acknowledged: tuple[str, int]) -> None:
    """The arrow keys. They are heard while ``on``, and while a picture fills the screen."""
    _mount("keys", key, {"on": on, "acknowledged": acknowledged}, on_outbox_change=on_presses)


def unread(outbox: Mapping[str, Any], acknowledged: tuple[str, int]) -> list[dict[str, Any]]:
    """A browser sends each message until it is acknowledged. These are new, and in order."""
    client, done = acknowledged
    done = done if client == outbox["client"] else 0
    return [dict(message) for message in outbox["messages"] if message["serial"] > done]


def keep_work(text: str) -> None:
    """Put this in the tab's own storage."""
    _mount("keep", "keep", {"text": text})


def kept_work() -> str | None:
    """What `keep_work` last put there: None until the browser replies, and "" for nothing."""
    reply = _mount("keep", "kept", {}, on_kept_change=lambda: None).get("kept")
    return None if reply is None else str(reply["text"])


def _mount(module: str, key: str, data: dict[str, Any], **listeners: Any) -> Any:
    """The time of the last change lets the browser drop an update that was overtaken. It holds
    still while the data does, since Streamlit does not send an equal message twice."""
    sent = st.session_state.setdefault("components", {})
    before, changed = sent.get(key, (None, 0))
    if data != before:
        changed = max(time.time_ns() // 1000, changed + 1)
        sent[key] = data, changed
    stamped = {**data, "module": module, "urls": _urls(), "changed": changed}
    component = st.components.v2.component("fraccolor", js=_mount_script(), isolate_styles=False)
    return component(key=key, data=stamped, **listeners)


@cache
def _mount_script() -> str:
    return (STATIC / "mount.js").read_text(encoding="utf-8")


@st.cache_resource(show_spinner=False)
def _urls() -> dict[str, str]:
    scripts = b"".join(path.read_bytes() for path in sorted(STATIC.glob("*.js")))
    plotly = _route(f"plotly{version('plotly')}", _package("plotly") / "package_data")
    return {
        "static": _route(hashlib.sha256(scripts).hexdigest()[:12], STATIC),
        "vis": _route("vis9.1.2", _package("pyvis") / "lib" / "vis-9.1.2") + "vis-network.min.js",
        "plotly": plotly + "plotly.min.js",
    }


def _route(name: str, folder: Path) -> str:
    """``name`` changes with the folder's content, so that no browser keeps a stale copy."""
    base = str(st.get_option("server.baseUrlPath")).strip("/")
    return f"{'/' + base if base else ''}/component/{declare_component(name, path=folder).name}/"


def _package(name: str) -> Path:
    spec = find_spec(name)
    assert spec and spec.origin
    return Path(spec.origin).parent
