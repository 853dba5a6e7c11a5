"""The panel in which a student builds an inequality, and learns whether it is valid."""

from collections.abc import Sequence

import streamlit as st

from fraccolor.figures import node_picture
from fraccolor.formulations.cuts.columns import ZERO
from fraccolor.formulations.cuts.own import MOST_COEFFICIENT, MOST_RIGHT, OWN, Inequality
from fraccolor.names import isolated
from fraccolor.solving.pair_search.position import AddCuts, Pair, Position
from fraccolor.ui.controls import bound
from fraccolor.ui.text import say
from fraccolor.ui.tree.state import TreeState


def pane(state: TreeState, own: Inequality, position: Position) -> dict[str, str]:
    ruled = state.session.work.problem.ruled
    most, coloring = own.largest(ruled.adjacency)
    is_broken = bool(own.terms) and most > own.right
    title = "A coloring that breaks it" if is_broken else "Click a line, or its two vertices"
    x, colors = position.facts[state.node].x, coloring if is_broken else None
    return {title: node_picture.inequality_svg(ruled.labels, x, own.terms, state.first_end, colors)}


def panel(state: TreeState, own: Inequality, position: Position) -> None:
    ruled = state.session.work.problem.ruled
    is_valid, words = verdict(own, ruled.adjacency, position.facts[state.node].x)
    with st.container(horizontal=True, vertical_alignment="bottom"):
        bound(
            st.number_input,
            "A click gives",
            state.coefficient,
            lambda c: setattr(state, "coefficient", c),
            min_value=-MOST_COEFFICIENT,
            max_value=MOST_COEFFICIENT,
            width=130,
        )
        bound(
            st.number_input,
            "Right side",
            own.right,
            lambda r: setattr(state, "own", own._replace(right=r)),
            min_value=-MOST_RIGHT,
            max_value=MOST_RIGHT,
            width=130,
        )
        move = AddCuts(state.node, OWN, (own.key,))
        st.button(
            "Add this cut", type="primary", disabled=not is_valid, on_click=state.move, args=(move,)
        )
        say(_written(own, ruled.labels), "lead")
    say(words, "insight")


def verdict(own: Inequality, adjacency: Sequence[int], x: dict[Pair, float]) -> tuple[bool, str]:
    if not own.terms:
        return False, (
            "Click pairs to give them coefficients, and again to take them out. "
            "With the keyboard, Tab and the arrows go through the vertices, and Enter picks one."
        )
    most, here = own.largest(adjacency)[0], sum(c * x.get(pair, 0) for pair, c in own.terms.items())
    if most > own.right:
        return False, f"Not valid: in the coloring shown, the left side is {most}."
    tight = (
        "The right side cannot be lower."
        if most == own.right
        else f"The right side could be {most}."
    )
    cuts = "cuts off" if here > own.right + 100 * ZERO else "does not cut off"
    family = own.family(adjacency)
    known = "None of our families has it."
    if family:
        known = f"It {'is' if most == own.right else 'follows from'} {family}."
    at_x = f"It {cuts} this node's x, where the left side is {round(here, 2):g}."
    return True, f"Valid. {tight} {at_x} {known}"


def _written(own: Inequality, names: Sequence[str]) -> str:
    terms = (
        f"{'−' if c < 0 else '+'} {f'{abs(c)} ' * (abs(c) > 1)}"
        f"x({isolated(names[u])}, {isolated(names[v])})"
        for (u, v), c in own.terms.items()
    )
    return f"{' '.join(terms).removeprefix('+ ') or '0'} ≤ {own.right}"
