"""The Formulation page."""

import streamlit as st

from fraccolor.ui import shell
from fraccolor.ui.lesson import steps
from fraccolor.ui.sidebar import sources

with shell.page("Formulation", sample="exams") as session:
    with st.sidebar:
        sources.graph_source(session)
    shell.live(session, steps.main_area)
