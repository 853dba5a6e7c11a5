"""Steps 6 and 7: how strong the relaxation is, and how large the model."""

from dataclasses import replace

import networkx as nx
import streamlit as st
from streamlit.delta_generator import DeltaGenerator

from fraccolor.combinatorics.bitsets import degrees
from fraccolor.figures import lesson_charts, palette, scene
from fraccolor.figures.layout import VertexSize
from fraccolor.formulations.sizes import pair_counts
from fraccolor.solving.tasks import relaxations
from fraccolor.solving.tasks.relaxations import PairRelaxation
from fraccolor.ui import components, panes
from fraccolor.ui.lesson import waiting
from fraccolor.ui.state.session import Session
from fraccolor.ui.state.work import Work
from fraccolor.ui.text import figures, say, table


def relaxation(session: Session, words: DeltaGenerator, picture: DeltaGenerator) -> None:
    with words:
        st.markdown(
            "Let each $x_{uv}$ be a fraction, and the model is an LP. Its value is a lower bound, "
            "and what is left up to the optimum must be closed by branching."
        )
        st.latex(r"\text{LP} \le \text{LP with cuts} \le \chi, \qquad \omega \le \chi_f \le \chi")
        ladder = st.container()
        with st.container():
            plain = waiting.answer(session, "Plain LP", relaxations.relax_pairs, False)
            with_cuts = waiting.answer(session, "LP with cuts", relaxations.relax_pairs, True)
            rungs = {
                "Plain LP": plain and plain.value,
                "LP with cuts": with_cuts and with_cuts.value,
            }
            rungs |= _other_rungs(session)
        with ladder:
            components.chart(lesson_charts.ladder(rungs), "lesson-ladder", 230)
        st.markdown(
            r"The fractional chromatic number $\chi_f$ is the cover model's LP. The clique number "
            r"$\omega$ is shown for reference."
        )
    with picture:
        cuts = st.toggle(
            "Independent-set cuts", True, help="Which LP's solution to draw.", key="lp-cuts"
        )
        shown, work = with_cuts if cuts else plain, session.work
        view = str(session.epoch)
        pane = session.memo("lesson", (6, work, shown), lambda: _fractional_pane(work, shown, view))
        components.board([pane], "lesson-lp")


def _other_rungs(session: Session) -> dict[str, float | None]:
    name = "Fractional chromatic number"
    rungs = {
        "Fractional chromatic": waiting.answer(
            session, name, relaxations.fractional_chromatic_number
        )
    }
    attempt = session.proof(with_rules=False)
    rungs["Optimum"] = attempt.optimum
    if rungs["Optimum"] is None and (result := attempt.result):
        say(f"Optimum: not proved, from {result.lower_bound} to {result.colors}.")
    clique = waiting.answer(session, "Clique number", relaxations.clique)
    name = "Largest clique found" if clique and not clique.is_largest else "Clique number"
    rungs[name] = clique and len(clique.vertices)
    return rungs


def _fractional_pane(work: Work, solution: PairRelaxation | None, view: str) -> str:
    title, names = (
        "The LP's x on the complement: a thicker line is a larger value",
        work.problem.names,
    )
    if solution is None or not scene.can_draw(work.problem.graph, len(solution.x), 5000):
        return panes.message_pane(
            title,
            "The LP is not solved yet." if solution is None else "Too many pairs to draw.",
        )
    few = len(solution.x) <= 24
    values = {f"{x:.2g}" for x in solution.x.values()}
    labeled = few and len(values) > 1
    if len(values) == 1:
        title = f"The LP's x on the complement: every line is {min(values)}"
    marked = [
        (
            names[u],
            names[v],
            scene.Stroke(
                palette.BOUND,
                0.4 + (6 if few else 3.5) * x,
                0.2 + 0.7 * x,
                label=f"{x:.2g}" * labeled,
            ),
        )
        for (u, v), x in solution.x.items()
    ]
    drawn = scene.Scene(work.positions, VertexSize.of(work.problem.graph), [], scene.Stroke())
    return panes.scene_pane(title, replace(drawn, marked=marked), view)


def density(session: Session, words: DeltaGenerator, picture: DeltaGenerator) -> None:
    problem = session.work.problem
    counts, p = pair_counts(degrees(problem.adjacency)), nx.density(problem.graph)
    n = len(problem.graph)
    with words:
        st.markdown(
            "Each edge removes a variable, and every triangle row that adds it. In a random graph "
            "with $n$ vertices and density $p$, expect"
        )
        st.latex(r"\binom{n}{2}(1-p) \text{ variables,}")
        st.latex(r"n\binom{n-1}{2}(1-p)^2 \text{ triangle rows.}")
        st.markdown(
            "So the model shrinks as the graph fills, while the assignment model, with a row for "
            "each edge and color, grows. Dense graphs also have small independent sets, which "
            "makes the cuts bite."
        )
        figures({"Density": f"{p:.0%}"})
        table(
            [
                {
                    "Pair variables": f"{counts.pair_variables:,}",
                    "Triangle rows": f"{counts.triangle_rows:,}",
                }
            ]
        )
    with picture:
        components.chart(lesson_charts.size_by_density(n, p, counts), "lesson-size", 450)
