"""Step 7: how large the model is."""

import networkx as nx
import streamlit as st
from streamlit.delta_generator import DeltaGenerator

from fraccolor.combinatorics.bitsets import degrees
from fraccolor.figures import lesson_charts
from fraccolor.formulations.sizes import pair_counts
from fraccolor.ui import components
from fraccolor.ui.state.session import Session
from fraccolor.ui.text import figures, table


def density(session: Session, words: DeltaGenerator, picture: DeltaGenerator) -> None:
    problem = session.work.problem
    counts, p = pair_counts(degrees(problem.adjacency)), nx.density(problem.graph)
    n = len(problem.graph)
    with words:
        st.markdown(
            "Each edge removes a variable, and every triangle row that adds it. In a random graph "
            "with $n$ vertices and density $p$, expect"
        )
        st.latex(r"\binom{n}{2}(1-p) \text{ variables,}")
        st.latex(r"n\binom{n-1}{2}(1-p)^2 \text{ triangle rows.}")
        st.markdown(
            "So the model shrinks as the graph fills, while the assignment model, with a row for "
            "each edge and color, grows. Dense graphs also have small independent sets, which "
            "makes the cuts bite."
        )
        figures({"Density": f"{p:.0%}"})
        table(
            [
                {
                    "Pair variables": f"{counts.pair_variables:,}",
                    "Triangle rows": f"{counts.triangle_rows:,}",
                }
            ]
        )
    with picture:
        components.chart(lesson_charts.size_by_density(n, p, counts), "lesson-size", 450)
