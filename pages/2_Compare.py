"""The Compare page."""

import streamlit as st

from fraccolor.ui import compare_page, controls, shell, sources

with shell.page("Compare", sample="cuts") as session:
    with st.sidebar:
        with st.container():
            sources.graph_source(session)
        controls.solver_settings(session)
    shell.live(session, compare_page.main_area)
