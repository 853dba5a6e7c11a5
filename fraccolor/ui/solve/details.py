"""The tabs below the chart. Only the open one is computed."""

import json

import streamlit as st

from fraccolor.combinatorics.bitsets import degrees
from fraccolor.figures.matrix import matrix_chart
from fraccolor.figures.scene import Colors
from fraccolor.figures.sheets import class_rows, history_rows
from fraccolor.formulations.sizes import pair_counts
from fraccolor.solving.result import Result
from fraccolor.solving.sentences import plain_source
from fraccolor.ui import components
from fraccolor.ui.solve import certificate
from fraccolor.ui.solve.downloads import downloads
from fraccolor.ui.solve.keyboard import keyboard_edits
from fraccolor.ui.state.session import Session
from fraccolor.ui.text import say, table


def details(session: Session, result: Result | None, colors: Colors) -> None:
    contents = {
        "Classes": lambda: _classes(session, colors),
        "Matrix": lambda: _matrix(session, colors),
        "Model": lambda: _model(session, result),
        "Edges and rules": lambda: keyboard_edits(session),
        "Certificate": lambda: certificate.tab(session),
        "Download": lambda: downloads(session, result),
    }
    tabs = st.tabs(list(contents), key="details", on_change="rerun")
    for tab, draw in zip(tabs, contents.values(), strict=True):
        if tab.open:
            with tab:
                draw()


def _classes(session: Session, colors: Colors) -> None:
    if not colors:
        say("The color classes appear here, each with its terms fᵥ adding up to 1.")
    table(class_rows(colors, session.work.problem))


def _matrix(session: Session, colors: Colors) -> None:
    problem = session.work.problem
    say("A gray cell is an edge. Sorted by class, each class is an empty block on the diagonal.")
    if problem.graph:
        figure = session.memo(
            "matrix",
            (problem, colors),
            lambda: json.dumps(matrix_chart(problem.names, problem.adjacency, colors, ticks=30)),
        )
        components.chart(figure, "matrix", 380 if len(problem.graph) <= 20 else 660)


def _model(session: Session, result: Result | None) -> None:
    counts = pair_counts(degrees(session.work.problem.ruled.adjacency))
    facts: dict[str, object] = {
        "Pair variables": f"{counts.pair_variables:,}",
        "Triangle rows": f"{counts.triangle_rows:,}",
    }
    if result and session.attempt:
        known = result.statistics
        facts |= {
            "Solved with": session.attempt.options.title,
            "All variables": known.variables,
            "All rows": known.rows,
            "LP bound": None if known.lp_bound is None else f"{known.lp_bound:.4f}",
            "Nodes": None if known.nodes is None else f"{known.nodes:,}",
        }
    table([facts])
    used = result.statistics.extra_cuts if result else {}
    if used:
        table([{f"{name.capitalize()} cuts used": f"{rows:,}" for name, rows in used.items()}])
    rows = history_rows(result) if result else []
    table([{**row, "Source": plain_source(str(row["Source"]))} for row in rows])
