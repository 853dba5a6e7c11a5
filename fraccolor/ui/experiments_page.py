"""The Experiments page.

A tab's results file has a random name, which the address carries. So a reload resumes it, and no
visitor can reach another's, or name any other path.
"""

import os
import re
import secrets
from collections.abc import Callable
from pathlib import Path
from typing import Any

import networkx as nx
import platformdirs
import streamlit as st

from fraccolor.errors import InputError
from fraccolor.experiments import paper, plans, results_file, tables
from fraccolor.experiments.batch import Batch
from fraccolor.experiments.plans import Plan
from fraccolor.experiments.results_file import ResultsFile
from fraccolor.figures.heat_map import heat_maps
from fraccolor.graphs.reading import parse_graph
from fraccolor.solving.methods import METHODS
from fraccolor.solving.options import Options
from fraccolor.ui import components
from fraccolor.ui.controls import download
from fraccolor.ui.server import OPERATOR
from fraccolor.ui.state.session import Session
from fraccolor.ui.text import say, table

_PRESETS = {
    "quick": "Quick, about two minutes",
    "paper": "The paper's protocol",
    "sweep": "Custom sweep",
}
_KEPT: dict[str, Any] = {"persist_state": "session", "bind": "query-params"}


def sidebar(session: Session) -> None:
    """Every choice is in the address too, so a reload finds the same experiment."""
    preset = st.radio(
        "Experiment", list(_PRESETS), format_func=_PRESETS.__getitem__, key="preset", **_KEPT
    )
    try:
        plan = _sweep() if preset == "sweep" else plans.preset(preset)
        method = st.selectbox(
            "Method", list(METHODS), format_func=lambda m: METHODS[m].title, key="method", **_KEPT
        )
        with st.container(horizontal=True, wrap=False):
            limit = st.number_input(
                "Seconds a run",
                0.1,
                86_400.0,
                float(plan.time_limit),
                1.0,
                "%g",
                key=f"{preset}_limit",
                **_KEPT,
            )
            seeds = st.number_input("Seeds a cell", 1, 100, plan.seeds, key="seeds", **_KEPT)
        st.session_state.plan = plan.with_changes(method, limit, seeds)
    except InputError as error:
        st.session_state.plan = None
        say(str(error), "error")
    if preset != "sweep":
        _dimacs_upload(session)
    st.file_uploader(
        "Results file to resume",
        key="results-upload",
        max_upload_size=10,
        help="From this page's download, or from the command.",
        on_change=_take_results,
        args=(session,),
    )


def _sweep() -> Plan:
    sizes = st.text_input(
        "Vertices n", "20, 30, 40", key="n", help="Separate them by commas.", **_KEPT
    )
    chances = st.text_input(
        "Edge chances p", "0.5, 0.7, 0.9", key="p", help="From 0 to 1.", **_KEPT
    )
    cuts = st.toggle("Independent-set cuts", True, key="cuts", **_KEPT)
    extra = st.toggle("Cuts beyond the paper", True, key="extra_cuts", **_KEPT)
    families = Options.extra_cuts if extra else ()
    return plans.sweep(_numbers(sizes, int), _numbers(chances, float), cuts, families)


def _numbers(text: str, kind: Callable[[str], Any]) -> list[Any]:
    try:
        return [kind(word) for word in re.split(r"[,;\s]+", text) if word]
    except ValueError:
        raise InputError(f'"{text}" is not a list of {"whole " * (kind is int)}numbers.') from None


def _dimacs_upload(session: Session) -> None:
    def take() -> None:
        session.message = ""
        for file in st.session_state["dimacs-upload"]:
            try:
                graph = parse_graph(file.getvalue(), file.name)
                st.session_state.setdefault("dimacs", {})[paper.identify(graph)] = graph
            except InputError as error:
                session.message += f"{file.name} was not used. {error} "

    if lacking := [name for name in paper.DIMACS if name not in _graphs()]:
        say(f"Tables 3 and 5 need {', '.join(lacking)}. {paper.WHERE_PUBLISHED}")
        st.file_uploader(
            "DIMACS graphs", accept_multiple_files=True, key="dimacs-upload", on_change=take
        )


def _graphs() -> dict[str, nx.Graph]:
    return {**OPERATOR.dimacs, **st.session_state.get("dimacs", {})}


def _results() -> ResultsFile:
    linked = st.query_params.get("results", "")
    fresh = linked if re.fullmatch(r"[0-9a-f]{32}", linked) else secrets.token_hex(16)
    name = st.session_state.setdefault("results-name", fresh)
    if linked != name:
        st.query_params["results"] = name
    folder = (
        os.environ.get("FRACCOLOR_RESULTS")
        or platformdirs.user_data_path("fraccolor") / "experiments"
    )
    return ResultsFile(Path(folder) / f"{name}.jsonl")


def _take_results(session: Session) -> None:
    if file := st.session_state["results-upload"]:
        try:
            records, _ = results_file.parse(file.getvalue())
            results = _results()
            known = results.resume()
        except InputError as error:
            session.message = str(error)
            return
        session.message = ""
        for trial in records.keys() - known.keys():
            results.append(records[trial])


def main_area(session: Session) -> None:
    results, batch = _results(), session.experiment
    running = bool(batch and batch.running)
    chosen: Plan | None = st.session_state.get("plan")
    plan = batch.plan if batch and running else chosen and Batch.capped(chosen, OPERATOR.scheduler)
    records = results.read()

    def start() -> None:
        if chosen and not (session.experiment and session.experiment.running):
            session.message = ""
            try:
                session.experiment = Batch(
                    chosen, _graphs(), results, OPERATOR.scheduler, session.owner
                ).start()
            except InputError as error:
                session.message = str(error)

    trials = plan.trials(_graphs()) if plan else []
    done = sum(trial in records for trial in trials)
    with st.container(horizontal=True, vertical_alignment="center"):
        st.button(
            "Resume" if done else "Run",
            type="primary",
            width=90,
            disabled=running or done == len(trials),
            on_click=start,
        )
        st.button("Stop", width=80, disabled=not running, on_click=batch.stop if batch else None)
        with st.container(key="sentence"):
            say(_sentence(plan, done, len(trials), running), "status")
    with st.container():
        st.progress(done / max(len(trials), 1))
        if trouble := session.message or (batch and batch.error):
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
