"""The main area of the Experiments page."""

import streamlit as st

from fraccolor.experiments import results_file, tables
from fraccolor.experiments.batch import Batch
from fraccolor.experiments.plans import Plan
from fraccolor.figures.heat_map import heat_maps
from fraccolor.ui import components
from fraccolor.ui.controls import download
from fraccolor.ui.experiments.state import ExperimentState
from fraccolor.ui.server import OPERATOR
from fraccolor.ui.state.session import Session
from fraccolor.ui.text import say, table

_PURPOSE = (
    "Do the paper's results hold on this computer? This page reruns its tables on many graphs, and "
    "puts the times and gaps beside the published ones. Choose an experiment, and press Run."
)
_PURPOSE_OF_A_SWEEP = (
    "Which graphs are hard? This page solves random graphs of each size and edge chance, and maps "
    "the times and gaps. Choose the values in the sidebar, and press Run."
)


def main_area(session: Session) -> None:
    state = session.of(ExperimentState)
    session.address["results"] = state.name
    running, chosen = state.running, state.plan and Batch.capped(state.plan, OPERATOR.scheduler)
    plan = state.batch.plan if state.batch and running else chosen
    records = state.results.read()
    trials = plan.trials(state.graphs) if plan else []
    done = sum(trial in records for trial in trials)
    is_the_papers = plan is not None and any(cell.published for cell in plan.cells)
    say(_PURPOSE if is_the_papers else _PURPOSE_OF_A_SWEEP, "lead")
    with st.container(horizontal=True, vertical_alignment="center"):
        st.button(
            "Resume" if done else "Run",
            type="primary",
            width=90,
            disabled=running or done == len(trials),
            on_click=state.start,
        )
        st.button("Stop", width=80, disabled=not running, on_click=state.stop)
        with st.container(key="sentence"):
            say(_sentence(plan, done, len(trials), running), "status")
    with st.container():
        st.progress(done / max(len(trials), 1))
        if trouble := session.message or state.error:
            say(str(trouble), "error")
    if plan:
        _show(plan, records)


def _sentence(plan: Plan | None, done: int, total: int, running: bool) -> str:
    if plan is None:
        return "Mend the sweep's values in the sidebar."
    if running:
        return f"Running: {done} of {total} runs finished."
    if done == total:
        return f"Finished: all {total} runs."
    if done:
        return f"Paused: {done} of {total} runs finished."
    hours = total * plan.time_limit / 3600
    return f"{total} runs of up to {plan.time_limit:g} s each" + (
        f": {hours:,.0f} CPU hours at worst." if hours > 2 else "."
    )


def _show(plan: Plan, records: tables.Records) -> None:
    with st.container():
        if records:
            for column, name, figure in zip(
                st.columns(2), ("time", "gap"), heat_maps(plan, records), strict=True
            ):
                with column:
                    components.chart(figure, f"heat-{name}", 230)
    say(tables.footnote(plan))
    for title, rows in tables.tables(plan, records).items():
        say(title, "heading")
        table(rows)
    with st.container(horizontal=True, gap="xsmall"):
        download(
            "Results file",
            "results.jsonl",
            lambda: b"".join(map(results_file.as_line, records.values())),
        )
        download("Tables as Markdown", "tables.md", lambda: tables.as_markdown(plan, records))
