"""The Solve page."""

import streamlit as st

from fraccolor.ui import controls, shell, sources
from fraccolor.ui.solve import page, what_if

with shell.page("Solve", sample="exams") as session:
    with st.sidebar:
        with st.container():
            sources.graph_source(session, can_draw=True)
        controls.solver_settings(session)
        what_if.question_controls(session)
    shell.live(session, page.main_area)
