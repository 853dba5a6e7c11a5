"""Step 6: how strong the relaxation is, beside the other bounds."""

import itertools
import math

import streamlit as st
from streamlit.delta_generator import DeltaGenerator

from fraccolor.figures import lesson_charts, matrix, palette, scene
from fraccolor.figures.layout import MOST_DRAWN_VERTICES
from fraccolor.solving.tasks import relaxations
from fraccolor.solving.tasks.relaxations import PairRelaxation
from fraccolor.ui import components, panes
from fraccolor.ui.lesson import waiting
from fraccolor.ui.state.session import Session
from fraccolor.ui.state.work import Work

Range = tuple[float, float]
_UNKNOWN = 1, math.inf
_MOST_LINES, _MOST_LABELED_LINES = 120, 30


def relaxation(session: Session, words: DeltaGenerator, picture: DeltaGenerator) -> None:
    attempt = session.proof(with_rules=False)
    with words:
        st.markdown(
            "Let each $x_{uv}$ be a fraction, and the model is an LP. Its value is a lower bound, "
            "and what is left up to the optimum must be closed by branching."
        )
        st.latex(r"\text{LP} \le \text{LP with cuts} \le \chi, \qquad \omega \le \chi_f \le \chi")
        ladder = st.container()
        st.markdown(
            r"The fractional chromatic number $\chi_f$ is the cover model's LP. The clique number "
            r"$\omega$ is shown for reference."
        )
        # The quick ones are asked first, since there may be only two solvers to go round.
        clique = waiting.answer(session, "Clique number", relaxations.clique)
        with_cuts = waiting.answer(session, "LP with cuts", relaxations.relax_pairs, True)
        task = relaxations.fractional_chromatic_number
        fractional = waiting.answer(session, "Fractional chromatic number", task)
        plain = waiting.answer(session, "Plain LP", relaxations.relax_pairs, False)
        result = attempt.result
        optimum = (result.lower_bound, result.colors) if result else (1, len(attempt.problem.graph))
        lps = [(lp.low, lp.high) if lp else _UNKNOWN for lp in (plain, with_cuts)]
        omega = (len(clique.vertices), clique.at_most) if clique else _UNKNOWN
        names = "Plain LP", "LP with cuts", "Fractional chromatic", "Optimum", "Clique number"
        first, second = _rising(*lps, optimum), _rising(omega, fractional or _UNKNOWN, optimum)
        rungs = dict(zip(names, [*first[:2], second[1], optimum, second[0]], strict=True))
        with ladder:
            components.chart(lesson_charts.ladder(rungs), "lesson-ladder", 230)
    with picture:
        cuts = st.toggle(
            "Independent-set cuts", True, help="Which LP's solution to draw.", key="lp-cuts"
        )
        inputs = session.work, with_cuts if cuts else plain, attempt.colors(), str(session.epoch)
        components.board([session.memo("lesson", inputs, lambda: _pane(*inputs))], "lesson-lp")


def _rising(*ranges: Range) -> list[Range]:
    """Each value is at most the next, so what is known of one narrows the others."""
    lows = itertools.accumulate((low for low, _ in ranges), max)
    highs = list(itertools.accumulate((high for _, high in reversed(ranges)), min))
    return list(zip(lows, reversed(highs), strict=True))


def _pane(work: Work, lp: PairRelaxation | None, colors: scene.Colors, view: str) -> str:
    names = work.problem.names
    if len(names) > MOST_DRAWN_VERTICES:
        return panes.message_pane("The LP's x", "Too many pairs to draw.")
    if lp is None or lp.x is None:
        return panes.message_pane("The LP's x", "The LP is not solved yet.")
    which = "The LP's x" if lp.low == lp.high else "The best x so far"
    if len(lp.x) > _MOST_LINES:
        title = f"{which}, with the classes of a coloring framed"
        return panes.chart_pane(title, matrix.x_chart(names, lp.x, colors))
    values = {f"{x:.2g}" for x in lp.x.values()}
    few, alike = len(lp.x) <= _MOST_LABELED_LINES, len(values) == 1
    meaning = f"every line is {min(values)}" if alike else "a thicker line is a larger value"
    drawn = scene.Scene(work.positions, [], scene.Stroke())
    for (u, v), x in lp.x.items():
        label = f"{x:.2g}" * (few and not alike)
        stroke = scene.Stroke(
            palette.BOUND, 0.4 + (6 if few else 3.5) * x, 0.2 + 0.7 * x, label=label
        )
        drawn = drawn.marking([(names[u], names[v])], stroke)
    return panes.scene_pane(f"{which} on the complement: {meaning}", drawn, view)
