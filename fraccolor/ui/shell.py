"""What every page shares: the frame, the tab's session, the address bar, and live updates."""

import contextlib
import logging
from collections.abc import Callable, Iterator
from functools import cache

import streamlit as st

from fraccolor.errors import FraccolorError
from fraccolor.solving.tasks.warm_up import warm_up
from fraccolor.solving.workers.pool import shared_pool
from fraccolor.ui import address, patches, presenting
from fraccolor.ui.components import STATIC
from fraccolor.ui.server import WARM_WORKERS
from fraccolor.ui.state.session import Session
from fraccolor.ui.text import say

PAGES = {
    "Solve": "app.py",
    "Formulation": "pages/1_Formulation.py",
    "Tree": "pages/4_Tree.py",
    "Compare": "pages/2_Compare.py",
    "Experiments": "pages/3_Experiments.py",
}
_TICK_SECONDS = 0.25


@contextlib.contextmanager
def page(title: str, sample: str) -> Iterator[Session]:
    """``sample`` is the graph that the page shows when it is opened cold."""
    st.set_page_config(f"{title} · fraccolor", str(STATIC / "icon.svg"), layout="wide")
    st.html(_style())
    patches.apply()
    shared_pool().keep_warm(WARM_WORKERS, warm_up)
    with _no_tracebacks():
        session: Session | None = st.session_state.get("session")
        if session is None:
            session = st.session_state.session = address.first_session(sample)
            if session is None:
                say("Bringing your graph back…")
                st.stop()
            if "kept" in st.query_params:
                st.rerun()  # without the component that asked for it
        _end_with_the_tab(session)
        session.refresh()
        session.visit(title)
        _navigation(session, title)
        yield session


def live(session: Session, draw: Callable[[Session], None]) -> None:
    """Draw the main area from one snapshot, and again and again while anything runs."""
    ticking = session.busy

    @st.fragment(run_every=_TICK_SECONDS if ticking else None)
    def main_area() -> None:
        session.refresh()
        # Only a full rerun can start or stop the timer.
        is_stale = session.in_the_sidebar not in (None, session.work.problem)
        if session.busy != ticking or is_stale:
            session.in_the_sidebar = None
            st.rerun()
        with _no_tracebacks():
            draw(session)
            address.write(session)
            if not ticking and session.busy:
                st.rerun()

    main_area()


@st.cache_resource(scope="session", on_release=Session.close, show_spinner=False)
def _end_with_the_tab(_session: Session) -> Session:
    return _session


def _navigation(session: Session, current: str) -> None:
    with st.container(horizontal=True, gap="xsmall", vertical_alignment="center", key="navigation"):
        for title, script in PAGES.items():
            with st.container(key="here" if title == current else None, width="content"):
                st.page_link(script, label=title)
        st.space("stretch")
        presenting.switch(session)


@contextlib.contextmanager
def _no_tracebacks() -> Iterator[None]:
    try:
        yield
    except FraccolorError as error:
        say(str(error), "error")
    except Exception:
        logging.getLogger("fraccolor").exception("A page failed")
        say("Something went wrong on this page. Your graph is kept: try again, or reload.", "error")


@cache
def _style() -> str:
    names = ("style.css", "solve.css", "proof.css")
    sheets = ((STATIC / name).read_text(encoding="utf-8") for name in names)
    return f"<style>{''.join(sheets)}</style>"
