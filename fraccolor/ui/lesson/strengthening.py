"""Step 6b: why the LP is weak on sparse graphs, and two cuts from beyond the paper."""

from dataclasses import replace
from itertools import combinations

import streamlit as st
from streamlit.delta_generator import DeltaGenerator

from fraccolor.figures import palette, scene
from fraccolor.figures.layout import MOST_DRAWN_VERTICES
from fraccolor.solving.tasks.example_cuts import ExampleCuts, example_cuts
from fraccolor.ui import components, panes
from fraccolor.ui.lesson import waiting
from fraccolor.ui.state.session import Session
from fraccolor.ui.state.work import Work
from fraccolor.ui.text import say

_STAR, _CLIQUE = "A star cut", "A clique cut"
_RAY = scene.Stroke(palette.BOUND, 3.5, 1, dashed=True)


def sparse_graphs(session: Session, words: DeltaGenerator, picture: DeltaGenerator) -> None:
    work = session.work
    with words:
        if len(work.problem.graph) > MOST_DRAWN_VERTICES:
            say(waiting.TOO_LARGE, "notice")
            return
        found: ExampleCuts | None = waiting.answer(session, "The cuts", example_cuts)
        if found is None:
            return
        st.markdown(
            r"Set every $x_{uv}$ to $\tfrac12$. No triangle row objects, and each vertex claims "
            "half of its non-neighbors as classmates. The sparser the graph, the less it then "
            f"pays. Here that holds the plain LP to at most **{found.at_half:.2f}**."
        )
        kind = st.segmented_control(
            "Cut", [_STAR, _CLIQUE], default=_STAR, required=True, label_visibility="collapsed"
        )
        (_star_words if kind == _STAR else _clique_words)(found)
    with picture:
        view = str(session.epoch)
        pane = session.memo("lesson", (work, found, kind), lambda: _pane(work, found, kind, view))
        components.board([pane], "lesson-extra-cuts")


def _star_words(found: ExampleCuts) -> None:
    size = len(found.star)
    st.markdown("A vertex $v$ can join several members of a set $S$ only if they join each other.")
    st.latex(r"\sum_{u \in S} x_{uv} - \sum_{u < w \in S} x_{uw} \le 1")
    if size < 2:
        st.markdown("No vertex here has two adjacent non-neighbors, so there is no star to draw.")
        return
    verdict = (
        "The cut removes that point."
        if size > 2
        else "That is only a triangle row: no star found here removes the point."
    )
    st.markdown(
        f"The {size} marked vertices are adjacent, so the second sum is 0. At "
        rf"$x = \tfrac12$ the left side is ${size} \cdot \tfrac12 = {size / 2:g}$. {verdict}"
    )


def _clique_words(found: ExampleCuts) -> None:
    size = len(found.clique)
    st.markdown("Each member of a set $S$ needs a color of its own, or a classmate in $S$.")
    st.latex(r"\sum_v f_v + \sum_{u < w \in S} x_{uw} \ge |S|")
    verdict = "lifts the bound" if size > found.at_half else "does not help at the root"
    st.markdown(
        rf"The {size} marked vertices form a clique, so the cut reads $\sum_v f_v \ge {size}$, "
        f"which {verdict}. Branching merges vertices and adds edges, so cliques grow, and this "
        "cut can close a node with no LP at all."
    )


def _pane(work: Work, found: ExampleCuts, kind: str, view: str) -> str:
    names = work.problem.names
    chosen = [names[v] for v in (found.star if kind == _STAR else found.clique)]
    pairs = list(combinations(chosen, 2))
    stroke = scene.thinned(scene.Stroke(palette.fill(1), 3, 1), len(pairs))
    drawn = panes.faint_graph(work).marking(pairs, stroke)
    drawn = replace(drawn, colors=dict.fromkeys(chosen, 1), focus=chosen, numbered=False)
    if kind == _CLIQUE:
        return panes.scene_pane("The graph, with the clique S", drawn, view)
    center = names[found.center]
    drawn = drawn.marking(((center, u) for u in chosen), scene.thinned(_RAY, 3 * len(chosen)))
    drawn = replace(drawn, ringed=[center], focus=[center, *chosen])
    return panes.scene_pane("The graph, with v ringed and its pairs to S dashed", drawn, view)
