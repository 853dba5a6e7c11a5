"""The line below the toggle: the paper's LP bound without and with the independent-set cuts."""

import streamlit as st

from fraccolor.combinatorics.bitsets import degrees
from fraccolor.formulations.sizes import pair_counts
from fraccolor.solving.bounds import shown_bound
from fraccolor.solving.problem import Problem
from fraccolor.solving.tasks.relaxations import without_and_with_cuts
from fraccolor.solving.workers.job import Job
from fraccolor.ui.state.session import Session
from fraccolor.ui.text import say

_MAX_VERTICES = 200
_MAX_TRIANGLE_ROWS = 60_000
_MAX_SECONDS = 6
_SECONDS_TO_WAIT = 0.15
_TICK_SECONDS = 0.7
_TOO_LARGE = "LP bounds left out: too large"


def two_bounds(session: Session) -> None:
    """Show the line. It is always there, so that nothing moves when the numbers come.

    It redraws by itself while they are late, and while the graph is drawn, since an edit leaves
    the sidebar alone.
    """
    job = _job(session, _SECONDS_TO_WAIT)
    ticking = session.settings.drawing or (job is not None and _is_late(job))

    @st.fragment(run_every=_TICK_SECONDS if ticking else None)
    def line() -> None:
        text = words(session)
        session.in_the_sidebar = session.work.problem if text and not ticking else None
        with st.container(key="two-bounds"):
            say(text)

    line()


def words(session: Session) -> str:
    """Give the two bounds, or the reason why they are left out. It is "" until they come."""
    job = _job(session, wait=0)
    if job is None:
        return _why_left_out(session.work.problem)
    if job.answer:
        plain, lifted = map(shown_bound, job.answer)
        return f"LP bound {plain} without, {lifted} with"
    if _is_late(job):
        return ""
    return "LP bounds left out: the LP failed" if job.error else _TOO_LARGE


def _is_late(job: Job) -> bool:
    """A job that had to give way to a solve starts again."""
    return job.ending in (None, "stopped")


def _job(session: Session, wait: float) -> Job | None:
    problem = session.work.problem
    if not problem.graph or _why_left_out(problem):
        return None
    return session.aside(without_and_with_cuts, seconds=_MAX_SECONDS, wait=wait)


def _why_left_out(problem: Problem) -> str:
    adjacency = problem.ruled.adjacency
    if problem.limits.capacity:
        return "No LP bounds under a capacity"
    if len(adjacency) > _MAX_VERTICES:
        return _TOO_LARGE
    if pair_counts(degrees(adjacency)).triangle_rows > _MAX_TRIANGLE_ROWS:
        return _TOO_LARGE
    return ""
