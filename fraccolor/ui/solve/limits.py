"""The sidebar's folded line: a capacity, weights, even classes, and the classes' names."""

import csv
import io
from typing import Any

import streamlit as st

from fraccolor.figures.sheets import alphabetical
from fraccolor.graphs.nouns import plural
from fraccolor.graphs.weights import has_weights, shown
from fraccolor.solving.color_names import labels_as_text
from fraccolor.solving.problem import Problem
from fraccolor.ui.controls import bound
from fraccolor.ui.solve.editor import Editor
from fraccolor.ui.solve.what_if import question_button
from fraccolor.ui.state.session import PageState, Session
from fraccolor.ui.state.work import Work
from fraccolor.ui.text import say


class LimitControls(PageState):
    """What the controls know beyond the problem itself."""

    def __init__(self, session: Session) -> None:
        super().__init__(session)
        self.prefers_counting = False  # the person chose vertices, before any limit was set
        self._refusal: tuple[Work, str, str] | None = None  # the work, the control, and why

    @property
    def weight(self) -> str | None:
        """The attribute that a limit goes by. Until one is set, a graph's own weights."""
        problem = self.session.work.problem
        limits = problem.limits
        if limits.capacity or limits.balance or limits.weight or self.prefers_counting:
            return limits.weight
        return "weight" if has_weights(problem.graph) else None

    def edit(self, control: str, refused: str, kind: str, **arguments: Any) -> None:
        """Apply an edit. If it is refused, keep the reason for the control, after these words."""
        why = self.session.of(Editor).attempt(kind, **arguments)
        self._refusal = (self.session.work, control, f"{refused} {why}") if why else None

    def refusal_at(self, control: str) -> str:
        """Give the reason for the last refusal, if it was there and nothing has changed since."""
        if self._refusal and self._refusal[:2] == (self.session.work, control):
            return self._refusal[2]
        return ""

    def set_capacity(self, text: str) -> None:
        capacity = text.strip() or None
        weight = self.weight if capacity else self.session.work.problem.limits.weight
        words = "That capacity" if capacity else "Dropping the capacity"
        changes = {"capacity": capacity, "weight": weight}
        self.edit("capacity", "That was not taken.", "limit", words=words, **changes)

    def count_by(self, weight: str | None) -> None:
        words = "Counting them" if weight is None else "Going by weight"
        self.edit("capacity", "That was not changed.", "limit", words=words, weight=weight)
        if not self.refusal_at("capacity"):
            self.prefers_counting = weight is None

    def set_balance(self, on: bool) -> None:
        changes = {"balance": on, "weight": self.weight}
        self.edit("balance", "That was not changed.", "limit", words="", **changes)

    def work_replaced(self, before: Work) -> None:
        self.prefers_counting = False


def limit_controls(session: Session) -> None:
    problem, state = session.work.problem, session.of(LimitControls)
    classes = plural(problem.nouns.color_class)
    folded = st.expander("Limits", key="limits", on_change="rerun")
    if not folded.open:
        return
    with folded:
        _capacity(state, problem)
        _refusal(state, "balance")
        bound(
            st.toggle,
            f"Even out the {classes}",
            problem.limits.balance,
            state.set_balance,
            help="With the fewest colors, make the largest class as small as it can be.",
        )
        if not problem.limits.names:  # a puzzle's colors are its digits
            _labels(state, problem)
        with st.container(horizontal=True, gap="xsmall"):
            with st.popover("Weights", disabled=not problem.graph):
                _weights(state, problem)
            with st.popover("Fix or bar", disabled=not problem.graph):
                _fix_or_bar(state, problem)
        if problem.limits.capacity:
            question_button(session, "seats")


def _refusal(state: LimitControls, control: str) -> None:
    """Say why an edit was refused. That stands above its control, which may be last on the screen.

    The place is always there, so that the controls below it keep their identity.
    """
    place = st.empty()
    if why := state.refusal_at(control):
        with place:
            say(why, "error")


def _capacity(state: LimitControls, problem: Problem) -> None:
    nouns, capacity = problem.nouns, problem.limits.capacity
    counted = nouns.vertex if state.weight is None else nouns.weight
    counted = counted if capacity == 1 else plural(counted)
    number = "…" if capacity is None else shown(capacity)
    _refusal(state, "capacity")
    bound(
        st.text_input,
        f"At most {number} {counted} in a {nouns.color_class}",
        shown(capacity) if capacity else "",
        state.set_capacity,
        placeholder="No capacity",
    )
    if has_weights(problem.graph):
        choices = {nouns.weights.capitalize(): "weight", plural(nouns.vertex).capitalize(): None}
        bound(
            st.segmented_control,
            "What is counted",
            next(words for words, weight in choices.items() if weight == state.weight),
            lambda words: state.count_by(choices[words]),
            options=list(choices),
            required=True,
            label_visibility="collapsed",
            width="stretch",
        )


def _labels(state: LimitControls, problem: Problem) -> None:
    _refusal(state, "labels")
    bound(
        st.text_input,
        f"Names of the {plural(problem.nouns.color_class)}, in order",
        labels_as_text(problem.labels),
        lambda text: state.edit("labels", "They were not taken.", "label_the_classes", text=text),
        placeholder="Mon, Tue, Wed",
        help="With commas or semicolons between them. They are only labels, and change no optimum.",
    )


def _weights(state: LimitControls, problem: Problem) -> None:
    csv.writer(text := io.StringIO(), lineterminator="\n").writerows(
        problem.graph.nodes(data="weight", default=1)
    )
    typed, table = (f"{what}-{hash(text.getvalue())}" for what in ("weights", "weights-file"))

    def weigh(data: bytes, name: str) -> None:
        state.edit("weights", "They were not taken.", "weigh", data=data, name=name)

    def take_the_table() -> None:
        if file := st.session_state.get(table):
            weigh(file.getvalue(), file.name)

    _refusal(state, "weights")
    with st.form("weights", border=False):
        st.text_area("A vertex and its weight, one a line", text.getvalue(), 220, key=typed)
        st.form_submit_button(
            "Use these weights",
            on_click=lambda: weigh(st.session_state[typed].encode(errors="replace"), ".csv"),
        )
    st.file_uploader("Or a table of names and numbers", key=table, on_change=take_the_table)


def _fix_or_bar(state: LimitControls, problem: Problem) -> None:
    nouns = problem.nouns

    def name(way: str) -> None:
        v, color = st.session_state["named-vertex"], st.session_state["named-color"] or ""
        state.edit("fix", "That was not taken.", "name_a_color", v=v, color=color, way=way)

    with st.form("named-colors", border=False):
        vertices = sorted(problem.names, key=alphabetical)
        st.selectbox(nouns.vertex.capitalize(), vertices, key="named-vertex")
        st.selectbox(
            f"Name of the {nouns.color_class}",
            problem.color_names.in_order,
            index=None,
            accept_new_options=True,
            placeholder="Choose one, or type one",
            key="named-color",
        )
        with st.container(horizontal=True, gap="xsmall"):
            st.form_submit_button("Fix it there", on_click=name, args=("fixed",))
            st.form_submit_button("Bar it", on_click=name, args=("barred",))
    _refusal(state, "fix")
    say("A name in a rule counts as a color, used or not.")
