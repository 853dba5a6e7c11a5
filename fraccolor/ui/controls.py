"""Controls that several pages use. Their values live in the session, not in the widgets."""

from collections import Counter
from collections.abc import Callable, Iterable
from dataclasses import replace
from typing import Any

import streamlit as st

from fraccolor.formulations.cuts.families import FAMILIES
from fraccolor.solving.methods import METHODS
from fraccolor.solving.options import MOST_SEED, Options
from fraccolor.ui.state.session import Session
from fraccolor.ui.text import say

_MOST_SECONDS = 86_400.0
Maker = Callable[[], str | bytes]
_TYPES = {
    "csv": "text/csv",
    "json": "application/json",
    "svg": "image/svg+xml",
    "html": "text/html",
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
    generations[label] += state.get(f"{label}-{generations[label]}", value) != value
    current = f"{label}-{generations[label]}"
    if widget is st.selectbox:
        arguments["index"] = None if value is None else arguments["options"].index(value)
    else:
        arguments["default" if widget is st.segmented_control else "value"] = value

    def report() -> None:
        # Streamlit also calls this when the browser repeats the value of a widget that has just
        # left the page. That is no choice, and acting on it would undo a newer one.
        if state.get(current, value) != value:
            change(state[current])

    widget(label, key=current, on_change=report, **arguments)


def download(label: str, name: str, make: Maker | None) -> None:
    """A button that makes its file only when pressed. Without ``make`` it is disabled."""

    def data() -> bytes:
        made = make() if make else b""
        # Excel reads a CSV file as UTF-8 only if it has a byte-order mark.
        encoding = "utf-8-sig" if name.endswith(".csv") and not made.isascii() else "utf-8"
        return made.encode(encoding) if isinstance(made, str) else made

    mime = _TYPES.get(name.rpartition(".")[2], "text/plain")
    st.download_button(label, data, name, mime, key=name, disabled=make is None, on_click="ignore")


def solver_settings(session: Session) -> None:
    options = session.settings.options

    def setter(name: str) -> Callable[[Any], None]:
        def change(value: Any) -> None:
            changed = replace(session.settings.options, **{name: value})
            session.settings = replace(session.settings, options=changed)

        return change

    bound(
        st.toggle,
        "Independent-set cuts",
        options.cuts,
        setter("cuts"),
        help="Tell the pair model how large each vertex's class can be. This lifts the LP bound.",
        disabled=options.method != "pairs",
    )
    _extra_cuts(options, setter("extra_cuts"))
    bound(
        st.toggle,
        "Warm start",
        options.warm_start,
        setter("warm_start"),
        help="Find a good coloring first (DSATUR, tabu search), so the search need only beat it.",
        disabled=options.method == "auto",
    )
    bound(
        st.selectbox,
        "Method",
        options.method,
        setter("method"),
        options=list(METHODS),
        format_func=lambda name: METHODS[name].title,
        help=METHODS[options.method].summary,
    )
    with st.container(horizontal=True, wrap=False):
        bound(
            st.number_input,
            "Time limit (s)",
            min(max(options.seconds_allowed, 0.1), _MOST_SECONDS),
            setter("time_limit"),
            min_value=0.1,
            max_value=_MOST_SECONDS,
            step=10.0,
            format="%g",
            help="When it runs out, the best coloring and bound are kept.",
        )
        bound(
            st.number_input,
            "Seed",
            options.seed,
            setter("seed"),
            min_value=0,
            max_value=MOST_SEED,
            help="For the search's random choices.",
        )


def _extra_cuts(options: Options, change: Callable[[Iterable[str]], None]) -> None:
    chosen, off = set(options.extra_cuts), options.method != "pairs"
    with st.container(horizontal=True, wrap=False, gap=None, key="extra-cuts"):
        bound(
            st.toggle,
            "Cuts beyond the paper",
            bool(chosen),
            lambda on: change(FAMILIES if on else ()),
            disabled=off,
            width="stretch",
        )
        label = f"{len(options.families)} of {len(FAMILIES)}"
        with st.popover(label, type="tertiary", disabled=off, key="families"):
            for name, family in FAMILIES.items():
                lacking = family.needs_independent_sets and not options.cuts
                bound(
                    st.checkbox,
                    f"{name.capitalize()} cuts",
                    name in chosen,
                    lambda _, name=name: change(chosen ^ {name}),  # type: ignore[misc]
                    disabled=lacking,
                )
                say(
                    "They need the independent-set cuts, which are off."
                    if lacking
                    else family.summary
                )
