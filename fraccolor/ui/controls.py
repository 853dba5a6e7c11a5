"""Controls that several pages use. Their values live in the session, not in the widgets."""

from collections import Counter
from collections.abc import Callable
from typing import Any

import streamlit as st

from fraccolor.figures.sheets import for_excel
from fraccolor.proofs.check import GZIP

Maker = Callable[[], str | bytes]
_TYPES = {
    "csv": "text/csv",
    "json": "application/json",
    "svg": "image/svg+xml",
    "html": "text/html",
    "xlsx": "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet",
    "gz": "application/gzip",
}


def bound(
    widget: Callable[..., Any],
    label: str,
    value: Any,
    change: Callable[[Any], None],
    **arguments: Any,
) -> None:
    """A widget that shows ``value``, and reports a new one to ``change``.

    When the program changes the value, the widget is replaced. Were it only set, a request already
    on its way from the browser would bring the old value back as if the user had chosen it.
    """
    state = st.session_state
    generations = state.setdefault("generations", Counter())
    # The browser names a choice by its text, so new texts need a new widget too.
    texts = tuple(map(arguments.get("format_func", str), arguments.get("options", ())))
    name = f"{label}-{hash(texts)}"
    generations[name] += state.get(f"{name}-{generations[name]}", value) != value
    current = f"{name}-{generations[name]}"
    if widget in (st.selectbox, st.radio):
        arguments["index"] = None if value is None else arguments["options"].index(value)
    else:
        arguments["default" if widget in (st.segmented_control, st.multiselect) else "value"] = (
            value
        )

    def report() -> None:
        # Streamlit also calls this when the browser repeats the value of a widget that has just
        # left the page. That is no choice, and acting on it would undo a newer one.
        if state.get(current, value) != value:
            change(state[current])

    widget(label, key=current, on_change=report, **arguments)


def download(label: str, name: str, make: Maker | None, place: str = "") -> None:
    """A button that makes its file only when pressed. Without ``make`` it is disabled."""

    def data() -> bytes:
        made = make() if make else b""
        if isinstance(made, bytes):
            return made
        return for_excel(made) if name.endswith(".csv") else made.encode()

    mime = _TYPES.get(name.rpartition(".")[2], "text/plain")
    st.download_button(
        label, data, name, mime, key=place + name, disabled=make is None, on_click="ignore"
    )


def certificate_name(data: bytes) -> str:
    return "certificate.txt.gz" if data.startswith(GZIP) else "certificate.txt"
