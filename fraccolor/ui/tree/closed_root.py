"""Where to go next from a run that needed no branching, and so has no tree to look at."""

from dataclasses import replace

import streamlit as st

from fraccolor.graphs.samples import samples
from fraccolor.solving.pair_search.tree import Tree
from fraccolor.ui.state.attempt import Attempt
from fraccolor.ui.state.work import Work
from fraccolor.ui.text import say
from fraccolor.ui.tree.state import TreeState

SAMPLE_WITH_A_TREE = "groetzsch"


def is_closed(attempt: Attempt, tree: Tree) -> bool:
    """Tell whether the run has ended with a proof at the root."""
    return not attempt.running and attempt.optimum is not None and tree.node_count == 1


def where_next(state: TreeState, attempt: Attempt) -> None:
    """Say why there is one node, and offer the ways to a tree."""
    sample = samples()[SAMPLE_WITH_A_TREE]
    with st.container(horizontal=True, gap="xsmall", vertical_alignment="center"):
        say(f"No branching was needed. {_advice(state, attempt)}", "insight")
        if not _keeps_a_tree(state):
            return
        # These change what the sidebar shows, and only a full rerun draws that.
        if attempt.options.cuts and st.button("Solve without the cuts", type="primary"):
            state.session.set_options(cuts=False)
            state.solve()
            st.rerun()
        if st.button(f"Solve the {sample.title}"):
            state.session.open(Work.of(sample.graph()))
            state.solve()
            st.rerun()


def _advice(state: TreeState, attempt: Attempt) -> str:
    if not _keeps_a_tree(state):
        return 'To see a tree, turn on "Cuts beyond the paper" and solve a harder graph.'
    if attempt.options.cuts:
        return "Turn the independent-set cuts off, or take a harder graph."
    return "To see a tree, take a harder graph."


def _keeps_a_tree(state: TreeState) -> bool:
    """Tell whether our own branching would run. Without a family, CBC's does, which is hidden."""
    return bool(replace(state.options, cuts=False).families)
