"""The sidebar's controls for a generated graph."""

from dataclasses import replace
from functools import partial

import streamlit as st

from fraccolor.graphs.generators import GENERATORS, complement
from fraccolor.ui.sidebar.generate_state import (
    GENERATOR_KEY,
    MAX_VERTICES_AT_ONCE,
    GenerateState,
    key_of,
)
from fraccolor.ui.sidebar.opening import open_graph
from fraccolor.ui.state.session import Session
from fraccolor.ui.text import say

_WHEN_TO_PRESS = (
    f"A change above makes the graph at once, unless it has over {MAX_VERTICES_AT_ONCE} vertices "
    "or would replace your own work. Then press this."
)


def generator_controls(session: Session) -> None:
    """Show the choice of a generator, its numbers, and the buttons below them."""
    state = session.of(GenerateState)
    name = st.selectbox(
        "Kind of graph",
        list(GENERATORS),
        format_func=lambda name: GENERATORS[name].title,
        label_visibility="collapsed",
        key=GENERATOR_KEY,
        persist_state="session",
        on_change=state.follow_the_controls,
    )
    with st.container(horizontal=True, gap="xsmall"):
        for parameter in GENERATORS[name].parameters:
            st.number_input(
                parameter.label,
                parameter.least,
                parameter.most,
                parameter.default,
                step=0.05 if isinstance(parameter.default, float) else 1,
                help=parameter.help,
                width=116,
                key=key_of(name, parameter),
                persist_state="session",
                on_change=state.follow_the_controls,
            )
    _buttons(state)


def _buttons(state: GenerateState) -> None:
    """Show the last row. The note takes a button's place, so the sidebar does not grow."""
    with st.container(horizontal=True, wrap=False, gap="xsmall", vertical_alignment="center"):
        st.button(
            "Make graph",
            key="make-graph",
            type="primary" if state.is_behind else "secondary",
            help=_WHEN_TO_PRESS,
            on_click=state.make,
        )
        if state.is_behind:
            say('Still the old graph. Press "Make graph".')
        else:
            st.button(
                "Complement",
                help="Swap the edges and non-edges of the current graph.",
                on_click=_complement,
                args=(state,),
            )


def _complement(state: GenerateState) -> None:
    """Open the complement, with each vertex where it was."""
    state.follow_the_controls()
    session = state.session
    before = session.work
    open_graph(session, partial(complement, before.problem.graph))
    session.work = replace(session.work, positions=before.positions)
