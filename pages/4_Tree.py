"""The Tree page."""

import streamlit as st

from fraccolor.ui import shell
from fraccolor.ui.sidebar import settings, sources
from fraccolor.ui.tree import page

with shell.page("Tree", sample="dinner") as session:
    with st.sidebar:
        with st.container():
            sources.graph_source(session)
        settings.solver_settings(session, of_the_pair_model=True)
        page.mode_control(session)
    shell.live(session, page.main_area)
