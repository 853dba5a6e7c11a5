"""The Compare page."""

import streamlit as st

from fraccolor.ui import shell
from fraccolor.ui.compare import page
from fraccolor.ui.sidebar import settings, sources

with shell.page("Compare", sample="close-the-gap") as session:
    with st.sidebar:
        with st.container():
            sources.graph_source(session)
        settings.solver_settings(session)
    shell.live(session, page.main_area)
