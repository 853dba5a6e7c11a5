"""Step 6c: why prices prove a bound."""

import math

import streamlit as st
from streamlit.delta_generator import DeltaGenerator

from fraccolor.figures import lesson_charts
from fraccolor.figures.layout import MOST_DRAWN_VERTICES
from fraccolor.formulations.chords import priced_bound
from fraccolor.solving.bounds import round_up
from fraccolor.solving.tasks.relaxations import set_sizes
from fraccolor.ui import components
from fraccolor.ui.lesson import waiting
from fraccolor.ui.state.session import Session
from fraccolor.ui.text import say


def prices(session: Session, words: DeltaGenerator, picture: DeltaGenerator) -> None:
    graph = session.work.problem.graph
    with words:
        if len(graph) > MOST_DRAWN_VERTICES:
            say(waiting.TOO_LARGE, "notice")
            return
        sizes: list[int] | None = waiting.answer(session, "Largest sets", set_sizes)
        if sizes is None:
            return
        st.markdown(
            "Must you trust the LP solver? No. In every coloring, a cut's left side less its right "
            r"is at most 0. So add it at any price $y \ge 0$, and the sum can only fall."
        )
        st.latex(r"\sum_v f_v \ge \sum_v \min_d \Big[ \frac{1}{1+d} + y\,(d - |I_v| + 1) \Big]")
        top = 3 / max(sizes) ** 2
        step = 10.0 ** math.floor(math.log10(top / 30))
        price = st.slider("Price $y$", 0.0, top, 10 * step, step, format="%g")
        most = [len(graph) - 1 - degree for _, degree in graph.degree]
        bound = priced_bound(most, sizes, price)
        st.markdown(
            f"Here the {len(graph):,} brackets add up to **{bound:.3f}**, which proves "
            f"{max(round_up(bound), 0)}. A price for each vertex reaches "
            f"{sum(1 / size for size in sizes):.3f}. The LP finds the best prices for all rows. A "
            "certificate lists them, and its checker only has to add."
        )
    with picture:
        curve = {y: priced_bound(most, sizes, y) for y in (top * i / 80 for i in range(81))}
        components.chart(lesson_charts.bound_by_price(curve, price, bound), "lesson-prices", 450)
