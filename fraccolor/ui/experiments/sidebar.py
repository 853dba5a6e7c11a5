"""The choice of an experiment, and the files that it needs."""

import re
from collections.abc import Callable
from typing import Any

import streamlit as st

from fraccolor.errors import InputError
from fraccolor.experiments import paper, plans, results_file
from fraccolor.experiments.plans import Plan
from fraccolor.graphs.limits import MOST_BYTES
from fraccolor.graphs.reading import parse_graph
from fraccolor.solving.methods import METHODS
from fraccolor.solving.options import Options
from fraccolor.ui.experiments.state import ExperimentState
from fraccolor.ui.state.session import Session
from fraccolor.ui.text import say

_PRESETS = {
    "quick": "Quick, about two minutes",
    "paper": "The paper's protocol",
    "sweep": "Custom sweep",
}
_KEPT: dict[str, Any] = {"persist_state": "session", "bind": "query-params"}


def experiment_controls(session: Session) -> None:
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
        session.of(ExperimentState).plan = plan.with_changes(method, limit, seeds)
    except InputError as error:
        session.of(ExperimentState).plan = None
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
                session.of(ExperimentState).uploaded[paper.identify(graph)] = graph
            except InputError as error:
                session.message += f"{file.name} was not used. {error} "

    if lacking := [name for name in paper.DIMACS if name not in session.of(ExperimentState).graphs]:
        say(f"Tables 3 and 5 need {', '.join(lacking)}. {paper.WHERE_PUBLISHED}")
        st.file_uploader(
            "DIMACS graphs",
            accept_multiple_files=True,
            max_upload_size=MOST_BYTES >> 20,
            key="dimacs-upload",
            on_change=take,
        )


def _take_results(session: Session) -> None:
    if file := st.session_state["results-upload"]:
        try:
            records, _ = results_file.parse(file.getvalue())
            results = session.of(ExperimentState).results
            known = results.resume()
        except InputError as error:
            session.message = str(error)
            return
        session.message = ""
        for trial in records.keys() - known.keys():
            results.append(records[trial])
