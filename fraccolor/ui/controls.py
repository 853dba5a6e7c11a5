"""Controls whose value lives in the session, so that it survives a page switch and a link."""

from collections.abc import Callable
from dataclasses import replace
from typing import Any

import streamlit as st

from fraccolor.solving.methods import METHODS
from fraccolor.solving.options import MOST_SEED, Options
from fraccolor.ui.session import Session

_MOST_SECONDS = 86_400.0


def bound(key: str, value: Any, change: Callable[[Any], None]) -> dict[str, Any]:
    """The arguments for a widget that shows ``value`` and reports a new one to ``change``."""
    st.session_state[key] = value
    return {"key": key, "on_change": lambda: change(st.session_state[key])}


def option_controls(options: Options, change: Callable[[Options], None], key: str) -> None:
    # Several widgets can report in one rerun, and each builds on the one before.
    latest = [options]

    def field(name: str, value: Any = None) -> dict[str, Any]:
        def changed(new: Any) -> None:
            latest[0] = replace(latest[0], **{name: new})
            change(latest[0])

        return bound(f"{key}-{name}", getattr(options, name) if value is None else value, changed)

    st.toggle(
        "Independent-set cuts",
        help="Tell the pair model how large each vertex's class can be. This lifts the LP bound.",
        disabled=options.method != "pairs",
        **field("cuts"),
    )
    st.toggle(
        "Warm start",
        help="Find a good coloring first (DSATUR, tabu search), so that CBC need only beat it.",
        disabled=options.method == "auto",
        **field("warm_start"),
    )
    st.selectbox(
        "Method",
        list(METHODS),
        format_func=lambda name: METHODS[name].title,
        help=METHODS[options.method].summary,
        **field("method"),
    )
    with st.container(horizontal=True, wrap=False):
        st.number_input(
            "Time limit (s)",
            0.1,
            _MOST_SECONDS,
            step=10.0,
            format="%g",
            help="When it runs out, the best coloring and bound are kept.",
            **field("time_limit", min(max(options.seconds_allowed, 0.1), _MOST_SECONDS)),
        )
        st.number_input(
            "Seed", 0, MOST_SEED, help="For the search's random choices.", **field("seed")
        )


def solver_settings(session: Session) -> None:
    def change(options: Options) -> None:
        session.settings = replace(session.settings, options=options)

    option_controls(session.settings.options, change, "solver")
