"""What the Solve page has to say besides its status.

The weightiest remark stands above the pictures, in a place that is always there. The others go
below them. So the pictures never move.
"""

from collections.abc import Callable, Iterator
from dataclasses import asdict, dataclass
from functools import partial

import streamlit as st

from fraccolor.graphs.nouns import plural
from fraccolor.solving.cut_sentences import what_the_cuts_did, what_was_switched, why_they_did
from fraccolor.solving.methods import FASTEST
from fraccolor.solving.problem import Problem
from fraccolor.solving.result import Result
from fraccolor.ui.solve import cuts_toggle, painting
from fraccolor.ui.solve.editor import Editor
from fraccolor.ui.solve.stalls import why_stuck
from fraccolor.ui.solve.state import SolveState
from fraccolor.ui.state.attempt import Attempt
from fraccolor.ui.state.session import Session
from fraccolor.ui.text import Look, say, say_with_aside
from fraccolor.wording import listed

MAX_LETTERS_ABOVE = 280  # two lines on a laptop
_SETTINGS = {
    "cuts": "the independent-set cuts",
    "extra_cuts": "the cuts beyond the paper",
    "warm_start": "the warm start",
    "method": "the method",
    "time_limit": "the time limit",
    "seed": "the seed",
}


@dataclass(frozen=True)
class Button:
    label: str
    press: Callable[[], None]
    help: str | None = None


@dataclass(frozen=True)
class Remark:
    text: str
    look: Look = "insight"
    aside: str = ""
    button: Button | None = None

    def show(self) -> None:
        """Write the remark, with its button beside it."""
        with st.container(horizontal=True, vertical_alignment="center", wrap=False):
            if self.aside:
                say_with_aside(self.text, self.aside, self.look)
            else:
                say(self.text, self.look)
            if self.button:
                st.button(self.button.label, help=self.button.help, on_click=self.button.press)


def remarks(session: Session) -> list[Remark]:
    """List all that there is to say, the weightiest first."""
    found = [Remark(session.message, "error"), _last_edit(session)]
    if session.attempt:
        found += _on_the_solve(session, session.attempt)
    found += [_on_the_problem(session), _own_coloring(session)]
    return [remark for remark in found if remark.text]


def tip(session: Session) -> Remark:
    """Give what stands above the pictures when there is nothing else to say."""
    attempt = session.attempt
    if session.of(SolveState).solves_edits:
        return Remark(editing_sentence(session), "tip")
    if attempt and attempt.result and session.is_outdated:
        return Remark(f"Changed since this run: {_changed_settings(session)}.", "tip")
    if attempt and attempt.options.facts.takes_cuts and cuts_toggle.is_quick(attempt):
        way = "off" if attempt.options.cuts else "on"
        return Remark(
            f'What do the cuts buy? Switch "Independent-set cuts" {way} in the sidebar.',
            "tip",
            "The pair model counts a vertex in a class of k as 1/k, so each class adds up to 1.",
        )
    return Remark(
        "Joined vertices need different colors.",
        "tip",
        "The complement joins the pairs that may share one, so each color class is a clique there.",
    )


def _changed_settings(session: Session) -> str:
    then = asdict(session.options_when_solved)
    now = asdict(session.settings.options)
    return listed([words for name, words in _SETTINGS.items() if then[name] != now[name]])


def _on_the_solve(session: Session, attempt: Attempt) -> Iterator[Remark]:
    result = attempt.result
    if result:
        # What the options leave out is said beside their own switches.
        said_elsewhere = {*attempt.problem.notices, *attempt.options.notices}
        look: Look = "error" if result.status == "failed" else "notice"
        yield from (Remark(text, look) for text in result.notices if text not in said_elsewhere)
    if not session.is_outdated and session.of(SolveState).question is None:
        yield _on_the_cuts(session, attempt)
    help = "Go on from the best coloring so far, with whatever method suits the graph."
    way_out = Button("Fastest proof", partial(_switch_to_fastest_proof, session), help)
    yield Remark(why_stuck(attempt), button=way_out)


def _on_the_cuts(session: Session, shown: Attempt) -> Remark:
    other = cuts_toggle.counterpart(session)
    if not (other and other.has_run_its_course and shown.has_run_its_course):
        return Remark("")
    with_cuts, without = (shown, other) if shown.options.cuts else (other, shown)
    assert with_cuts.result and without.result
    why = why_they_did(with_cuts.result, without.result)
    text = what_the_cuts_did(with_cuts.result, without.result)
    return Remark(text, aside=f"{what_was_switched(with_cuts.result)} {why}")


def _switch_to_fastest_proof(session: Session) -> None:
    session.set_options(method=FASTEST)
    session.of(SolveState).solve(resume=True)
    st.session_state.sidebar_is_stale = True


def _on_the_problem(session: Session) -> Remark:
    """Say what an upload kept, and what is amiss with the classes' names."""
    problem = session.work.problem
    result = session.attempt.result if session.attempt else None
    notices = [session.notice, *problem.color_names.notices, too_few_names(problem, result)]
    return Remark(" ".join(filter(None, notices)), "notice")


def too_few_names(problem: Problem, result: Result | None) -> str:
    """Say that the optimum has more classes than the person has named, or give ""."""
    named = len(problem.color_names.in_order)
    if not (problem.labels and result and result.status == "optimal" and result.colors > named):
        return ""
    classes = plural(problem.nouns.color_class)
    return f"It takes {result.colors} {classes}, and you have named only {named}."


def _own_coloring(session: Session) -> Remark:
    """Recall a coloring by hand beside the solver's answer, for the class to compare."""
    state = session.of(SolveState)

    def show_it() -> None:
        state.is_painting = True
        st.session_state.sidebar_is_stale = True

    if not state.own_colors:
        return Remark("")
    summary = painting.own_summary(session.work.problem, state.own_colors)
    return Remark(summary, button=Button("Show mine", show_it))


def _last_edit(session: Session) -> Remark:
    state = session.of(SolveState)
    change = change_sentence(session)
    if state.solves_edits and (change or state.handed_over):
        return Remark(f"{change} {editing_sentence(session)}".strip())
    return Remark(change)


def change_sentence(session: Session) -> str:
    """Say what the last edit did to the optimum, or give "" if that is not known."""
    change = session.of(Editor).change
    now = session.optimum
    if change is None or now is None:
        return ""
    if change.optimum_before == now:
        return f"{change.words} left the optimum at {now}."
    return f"{change.words} took the optimum from {change.optimum_before} to {now}."


def editing_sentence(session: Session) -> str:
    """Say which method solves the edits."""
    first = session.of(SolveState).handed_over
    if first is None:
        return f"Solving as you edit: {session.settings.options.facts.title}."
    if not first.refusal:
        why = "took over a second"
    elif first.is_too_large:
        why = "is too large"
    else:
        why = "takes no capacity"
    return f'The {first.options.facts.title.lower()} {why}, so "Fastest proof" took over.'
