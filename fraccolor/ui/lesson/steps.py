"""The table of steps, and the way between them."""

import streamlit as st

from fraccolor.ui import components
from fraccolor.ui.controls import bound
from fraccolor.ui.lesson import counting, ladder, partition, prices, seats, size, strengthening
from fraccolor.ui.lesson.state import LessonState
from fraccolor.ui.presenting import Presenting
from fraccolor.ui.sidebar.sources import describe
from fraccolor.ui.state.session import Session
from fraccolor.ui.text import say

# Links name a step by its number, so a number never passes to another step.
STEPS = {
    "1": ("Pairs", "A coloring is a clique partition of the complement", partition.pairs),
    "2": ("Triangles", "Triangle inequalities keep the pairs consistent", partition.triangles),
    "3": ("Fractions", "Counting colors with fractions", counting.fractions),
    "4": ("Chords", "Making it linear", counting.linear),
    "5": ("Cuts", "Independent-set cuts", counting.cuts),
    "5b": ("Seats", "A capacity is one more row of that shape", seats.capacity_row),
    "6": ("Relaxation", "What the LP relaxation knows", ladder.relaxation),
    "6b": (
        "More cuts",
        "Why sparse graphs need cuts beyond the paper",
        strengthening.sparse_graphs,
    ),
    "6c": ("Prices", "Why prices prove a bound", prices.prices),
    "7": ("Density", "Why dense graphs suit it", size.density),
}


def main_area(session: Session) -> None:
    """The address names the step, so that a link can open any of them."""
    linked = st.query_params.get("step")
    state = session.of(LessonState)
    step = state.step = state.step or (linked if linked in STEPS else "1")
    session.address["step"] = step
    bound(
        st.segmented_control,
        "Step",
        step,
        lambda new: setattr(state, "step", new),
        options=list(STEPS),
        format_func=lambda number: f"{number} · {STEPS[number][0]}",
        required=True,
        label_visibility="collapsed",
        width="stretch",
    )

    def move(by: int) -> None:
        numbers = list(STEPS)
        state.step = numbers[min(max(numbers.index(state.step or step) + by, 0), len(numbers) - 1)]

    components.keys(session.of(Presenting).on, move)
    _, heading, draw = STEPS[step]
    with st.container():
        say(heading, "status")
        say(describe(session))
        if session.work.problem.conditions:
            say(
                "The lesson is about the graph alone, so it leaves your rules and limits out.",
                "notice",
            )
        if session.message:
            say(session.message, "error")
    if len(session.work.problem.graph) < 3:
        say(
            "The lesson needs a graph of three vertices or more. Choose one in the sidebar.",
            "insight",
        )
        return
    with st.container(key=f"step-{step}"):
        draw(session, *st.columns([4, 5], gap="medium"))
