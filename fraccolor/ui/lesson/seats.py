"""Step 5b: the capacity row, beside the cut whose shape it has."""

import streamlit as st
from streamlit.delta_generator import DeltaGenerator

from fraccolor.figures import lesson_charts
from fraccolor.ui import components
from fraccolor.ui.state.session import Session

_MOST_SHOWN = 12


def capacity_row(session: Session, words: DeltaGenerator, picture: DeltaGenerator) -> None:
    n = len(session.work.problem.graph)
    with words:
        st.markdown(
            "What if a class seats only $C$? The model knows each vertex's classmates, so that "
            "takes one row a vertex and no new variable. It is the cut, with $C$ for $|I_v|$."
        )
        st.latex(r"d = \sum_u x_{uv} \le C - 1")
        seats = st.slider("Seats $C$", 1, min(n, _MOST_SHOWN), 3)
        st.markdown(
            rf"Each $f_v$ is then at least $1/{seats}$, so the chords give the bound "
            rf"${n}/{seats} = {n / seats:.2f}$ by themselves. With weights, the row is"
        )
        st.latex(r"\sum_u w_u x_{uv} \le C - w_v")
        st.markdown("Set one under **Limits** on the Solve page. The next steps' LP leaves it out.")
    with picture:
        curve = lesson_charts.cut_curve(min(n - 1, _MOST_SHOWN), seats)
        components.chart(curve, "lesson-seats", 380)
