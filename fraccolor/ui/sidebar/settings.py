"""The sidebar's settings for a solve."""

from collections.abc import Callable, Iterable
from dataclasses import replace
from typing import Any

import streamlit as st

from fraccolor.formulations.cuts.families import FAMILIES
from fraccolor.solving.methods import METHODS, PAIRS
from fraccolor.solving.options import MOST_SEED, Options
from fraccolor.ui.controls import bound
from fraccolor.ui.sidebar.lp_bounds import two_bounds
from fraccolor.ui.state.session import Session
from fraccolor.ui.text import say

_MOST_SECONDS = 86_400.0


def solver_settings(
    session: Session,
    of_the_pair_model: bool = False,
    on_cuts: Callable[[], None] | None = None,
) -> None:
    """Show the settings. A page that is about the pair model alone shows only its toggles.

    ``on_cuts`` is called once the independent-set cuts have been switched.
    """
    options = session.settings.options
    options = replace(options, method=PAIRS) if of_the_pair_model else options

    def setter(name: str) -> Callable[[Any], None]:
        return lambda value: session.set_options(**{name: value})

    def switch_cuts(on: bool) -> None:
        session.set_options(cuts=on)
        if on_cuts:
            on_cuts()

    bound(
        st.toggle,
        "Independent-set cuts",
        options.cuts,
        switch_cuts,
        help="Tell the pair model how large each vertex's class can be. This lifts the LP bound.",
        disabled=not options.facts.takes_cuts,
    )
    two_bounds(session)
    _extra_cuts(options, setter("extra_cuts"))
    bound(
        st.toggle,
        "Warm start",
        options.warm_start,
        setter("warm_start"),
        help="Find a good coloring first (DSATUR, tabu search), so the search need only beat it.",
        disabled=options.facts.always_warm,
    )
    if of_the_pair_model:
        return
    bound(
        st.selectbox,
        "Method",
        options.method,
        setter("method"),
        options=list(METHODS),
        format_func=lambda name: METHODS[name].title,
        help=options.facts.summary,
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
    chosen, off = set(options.extra_cuts), not options.facts.takes_cuts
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
                    "They build on the independent-set cuts, and go off and on with them."
                    if lacking
                    else family.summary
                )
