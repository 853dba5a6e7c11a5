"""The Experiments page."""

import streamlit as st

from fraccolor.ui import shell
from fraccolor.ui.experiments import page, sidebar

with shell.page("Experiments", sample="exams") as session:
    with st.sidebar:
        sidebar.experiment_controls(session)
    shell.live(session, page.main_area)
