"""The sidebar's settings for a solve."""

from collections.abc import Callable, Iterable
from dataclasses import replace
from typing import Any

import streamlit as st

from fraccolor.combinatorics.bitsets import degrees
from fraccolor.formulations.cuts.families import FAMILIES
from fraccolor.formulations.sizes import pair_counts
from fraccolor.solving.methods import METHODS, PAIRS
from fraccolor.solving.options import MOST_SEED, Options
from fraccolor.solving.tasks.relaxations import without_and_with_cuts
from fraccolor.solving.workers.job import Job
from fraccolor.ui.controls import bound
from fraccolor.ui.state.session import Session
from fraccolor.ui.text import say

_MOST_SECONDS = 86_400.0
_MOST_VERTICES, _MOST_TRIANGLE_ROWS = 200, 60_000
_SECONDS_TO_WAIT, _TICK_SECONDS = 0.15, 0.7


def solver_settings(session: Session, of_the_pair_model: bool = False) -> None:
    """A page that is about the pair model alone shows only its toggles."""
    options = session.settings.options
    options = replace(options, method=PAIRS) if of_the_pair_model else options

    def setter(name: str) -> Callable[[Any], None]:
        return lambda value: session.set_options(**{name: value})

    bound(
        st.toggle,
        "Independent-set cuts",
        options.cuts,
        setter("cuts"),
        help="Tell the pair model how large each vertex's class can be. This lifts the LP bound.",
        disabled=not options.facts.takes_cuts,
    )
    _two_bounds(session)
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


def _two_bounds(session: Session) -> None:
    """The line is always there, so that nothing moves when the numbers come. It redraws by itself
    while they are late, and while the graph is drawn, since an edit leaves the sidebar alone."""
    job = _bounds_job(session, _SECONDS_TO_WAIT)
    ticking = session.settings.drawing or (job is not None and job.ending in (None, "stopped"))

    @st.fragment(run_every=_TICK_SECONDS if ticking else None)
    def line() -> None:
        values = getattr(_bounds_job(session, wait=0), "answer", None)
        session.in_the_sidebar = session.work.problem if values and not ticking else None
        with st.container(key="two-bounds"):
            say("LP bound {:.2f} without, {:.2f} with".format(*values) if values else "")

    line()


def _bounds_job(session: Session, wait: float) -> Job | None:
    """None where the two LPs are not quick."""
    problem = session.work.problem
    adjacency = problem.ruled.adjacency
    if problem.limits.capacity or not 0 < len(adjacency) <= _MOST_VERTICES:
        return None
    if pair_counts(degrees(adjacency)).triangle_rows > _MOST_TRIANGLE_ROWS:
        return None
    return session.aside(without_and_with_cuts, seconds=6, wait=wait)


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
                    "They need the independent-set cuts, which are off."
                    if lacking
                    else family.summary
                )
