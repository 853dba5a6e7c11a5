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
Listener = Callable[[dict[str, Any]], None]


def chart(figure: Figure | str, key: str, height: int) -> None:
    text = figure if isinstance(figure, str) else json.dumps(figure)
    _mount("chart", key, {"figure": text, "height": height})


def board(panes: Sequence[str], key: str, on_edit: Listener | None = None, **state: Any) -> None:
    """Pictures side by side, each as JSON from `panes.py`. Without ``state`` they only show."""
    still = {"mode": "still", "epoch": 0, "fills": []}
    _mount("board", key, {"key": key, "panes": panes, **still, **state}, on_edit)


def picker(panes: Mapping[str, str], view: str, take: Callable[[str, list[int]], None]) -> None:
    """SVG pictures by title. A pick from another ``view``, such as a second click, is dropped."""

    def on_pick(pick: dict[str, Any]) -> None:
        kind, *numbers = str(pick["what"]).split()
        if pick["view"] == view:
            take(kind, list(map(int, numbers)))

    shown = [{"title": title, "svg": svg} for title, svg in panes.items()]
    _mount("picker", "tree-pictures", {"panes": shown, "view": view}, on_pick)


def keys(on: bool, move: Callable[[int], None]) -> None:
    """The arrow keys, as 1 and -1. They are heard while ``on``, and in full screen."""
    _mount("keys", "arrow-keys", {"on": on}, lambda press: move(1 if press["by"] > 0 else -1))


def tab_storage(items: Mapping[str, str] | None, asked: str, on_reply: Listener) -> None:
    """Put these texts in the tab's own storage. Without any, it replies with the one ``asked``."""
    _mount("keep", f"keep-{asked}", {"items": items, "asked": asked}, on_reply)


def _mount(module: str, key: str, data: dict[str, Any], listener: Listener | None = None) -> None:
    """The time of the last change lets the browser drop an update that was overtaken. It holds
    still while the data does, since Streamlit does not send an equal message twice."""
    sent = st.session_state.setdefault("components", {})
    heard = st.session_state.setdefault("acknowledged", {})
    data["acknowledged"] = heard.get(key, ("", 0))

    def hear() -> None:
        """outbox.js sends each message until it is acknowledged. Each is taken once, in order."""
        # A message that crosses a change of page finds its component gone.
        outbox = st.session_state.get(key, {}).get("outbox") or {"messages": []}
        for message in map(dict, outbox["messages"]):
            (client, done), serial = heard.get(key, ("", 0)), message.pop("serial")
            if listener and (client != outbox["client"] or serial > done):
                heard[key] = outbox["client"], serial
                listener(message)

    before, changed = sent.get(key, (None, 0))
    if data != before:
        changed = max(time.time_ns() // 1000, changed + 1)
        sent[key] = data, changed
    stamped = {**data, "module": module, "urls": _urls(), "changed": changed}
    component = st.components.v2.component("fraccolor", js=_mount_script(), isolate_styles=False)
    component(key=key, data=stamped, on_outbox_change=hear)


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
