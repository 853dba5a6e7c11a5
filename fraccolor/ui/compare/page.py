"""The main area of the Compare page."""

from collections.abc import Callable

import streamlit as st

from fraccolor.figures.charts import comparison_chart
from fraccolor.figures.sheets import as_csv
from fraccolor.solving.options import Options
from fraccolor.ui import components
from fraccolor.ui.compare.state import (
    COLUMNS,
    Comparison,
    all_the_models,
    cuts_off_and_on,
    one_family_at_a_time,
)
from fraccolor.ui.compare.verdict import what_differed
from fraccolor.ui.controls import download
from fraccolor.ui.sidebar.sources import describe
from fraccolor.ui.state.session import Session
from fraccolor.ui.text import rules, say, table


def main_area(session: Session) -> None:
    comparison = session.of(Comparison)
    _buttons(session, comparison)
    with st.container():
        say(_sentence(comparison), "status")
        say(f"{describe(session)}. Solid lines are bounds, and dotted lines are best colorings.")
        rules(session.work.problem, session.notice)
        if session.message:
            say(session.message, "error")
    results = {
        name: result for name, attempt in comparison.named().items() if (result := attempt.result)
    }
    curves = {name: (result.history, result.seconds) for name, result in results.items()}
    rows = comparison.rows()
    # The table must fit below the chart.
    components.chart(comparison_chart(curves), "comparison", min(480 - 29 * len(rows), 370))
    with st.container(key="runs"):
        table(rows)
    for name, attempt in comparison.named().items():
        if trouble := attempt.refusal or (attempt.now and attempt.now.error):
            say(f"{name}: {trouble}", "notice")
    if rows:
        download("Table as CSV", "comparison.csv", lambda: as_csv(COLUMNS, rows))


def _buttons(session: Session, comparison: Comparison) -> None:
    def add(*runs: Options) -> None:
        session.before_a_solve()
        comparison.queue += runs[: comparison.room]
        comparison.refresh()

    def add_series(series: Callable[[Options], list[Options]]) -> None:
        """A series that does not fit takes the place of the oldest runs."""
        session.before_a_solve()
        if not comparison.solving:
            runs = series(session.settings.options)
            del comparison.attempts[: max(len(runs) - comparison.room, 0)]
            add(*runs)

    earlier = [
        attempt
        for attempt in session.attempts
        if attempt.problem.is_same_as(session.work.problem) and attempt not in comparison.attempts
    ]
    with st.container(horizontal=True, gap="xsmall"):
        st.button(
            "Cuts off against cuts on",
            type="primary",
            on_click=add_series,
            args=(cuts_off_and_on,),
        )
        st.button(
            "Add the families one at a time",
            on_click=add_series,
            args=(one_family_at_a_time,),
        )
        st.button("All the models", on_click=add_series, args=(all_the_models,))
        st.button(
            "Add a run",
            help="Run the method and settings that the sidebar shows.",
            disabled=comparison.room < 1,
            on_click=lambda: add(session.settings.options),
        )
        st.button(
            "Keep earlier runs",
            help="Add this graph's runs from the Solve page.",
            disabled=not earlier or comparison.room < 1,
            on_click=lambda: comparison.attempts.extend(earlier[: comparison.room]),
        )
        st.button("Stop", disabled=not comparison.running, on_click=comparison.stop)
        st.button("Clear", disabled=not comparison.attempts, on_click=comparison.clear)


def _sentence(comparison: Comparison) -> str:
    finished = []
    for attempt in comparison.attempts:
        if result := attempt.result:
            if attempt.running:
                return f"{attempt.options.title}. {attempt.running_sentence}"
            finished.append((attempt.options, result))
    proving = [run for run in finished if run[0].facts.proves]
    finished = proving if len(proving) > 1 else finished
    if len(finished) > 1:
        return what_differed(finished)
    return (
        "Add another run to compare."
        if comparison.attempts
        else "What do the cuts buy on this graph?"
    )
