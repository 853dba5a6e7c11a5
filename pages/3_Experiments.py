"""The Experiments page."""

import streamlit as st

from fraccolor.ui import experiments_page, shell

with shell.page("Experiments", sample="exams") as session:
    with st.sidebar:
        experiments_page.sidebar(session)
    shell.live(session, experiments_page.main_area)
