"""The Tree page."""

import streamlit as st

from fraccolor.ui import shell
from fraccolor.ui.tree import page

with shell.page("Tree", sample="dinner") as session:
    with st.sidebar:
        page.sidebar(session)
    shell.live(session, page.main_area)
