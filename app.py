"""The Solve page."""

from functools import partial

import streamlit as st

from fraccolor.ui import shell
from fraccolor.ui.sidebar import settings, sources
from fraccolor.ui.solve import cuts_toggle, limits, page, what_if
from fraccolor.ui.solve.state import SolveState

with shell.page("Solve", sample="finals") as session:
    with st.sidebar:
        with st.container():
            sources.graph_source(session, on_choice=session.of(SolveState).stop_painting)
        settings.solver_settings(session, on_cuts=partial(cuts_toggle.switched, session))
        limits.limit_controls(session)
        what_if.question_controls(session)
    shell.live(session, page.main_area)
