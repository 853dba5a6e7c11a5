"""Steps 3 to 5: the objective, its chords, and the cuts that trim it."""

from collections import Counter
from dataclasses import replace
from itertools import combinations

import streamlit as st
from streamlit.delta_generator import DeltaGenerator

from fraccolor.combinatorics.cliques import Clique
from fraccolor.figures import lesson_charts, palette, scene
from fraccolor.figures.layout import MOST_DRAWN_VERTICES
from fraccolor.formulations.chords import chord
from fraccolor.solving.tasks.relaxations import independent_set
from fraccolor.ui import components, panes
from fraccolor.ui.lesson import waiting
from fraccolor.ui.state.session import Session
from fraccolor.ui.text import say
from fraccolor.wording import counted

_MOST_CHORDS = 8
_LARGEST_DRAWN_CLIQUE = 12  # past this, its lines are a tangle


def fractions(session: Session, words: DeltaGenerator, picture: DeltaGenerator) -> None:
    with words:
        st.markdown(
            "With no variable for a color, what is there to count? Let each vertex pay an equal "
            "share of its class."
        )
        st.latex(r"f_v = \frac{1}{1 + d}, \qquad d = \sum_u x_{uv}")
        st.markdown(
            "In a class of $k$ vertices, each has $d = k - 1$ classmates and pays $1/k$. So every "
            "class pays exactly 1, and the total is the number of colors."
        )
        colors = waiting.coloring(session)
        sizes = Counter(Counter(colors.values()).values())
        terms = [rf"{k * count} \cdot \tfrac{{1}}{{{k}}}" for k, count in sorted(sizes.items())]
        shown = terms if len(terms) <= 4 else [*terms[:2], r"\dots", terms[-1]]
        st.latex(rf"\sum_v f_v = {' + '.join(shown)} = {sizes.total()}")
    with picture:
        if len(colors) > MOST_DRAWN_VERTICES:
            say(waiting.TOO_LARGE, "notice")
        else:
            components.chart(lesson_charts.stacked_terms(colors), "lesson-terms", 450)


def linear(session: Session, words: DeltaGenerator, picture: DeltaGenerator) -> None:
    graph = session.work.problem.graph
    most_here = len(graph) - 1 - min(degree for _, degree in graph.degree)
    most = min(max(most_here, 3), _MOST_CHORDS)
    with words:
        st.markdown(
            "A solver wants straight lines. The curve $1/(1+d)$ is convex and matters only at "
            "whole $d$, so join those points with chords and keep $f_v$ above them all."
        )
        st.latex(r"f_v \ge u_i(d) = \frac{1}{i+1} - \frac{d - i}{(i+1)(i+2)}")
        d = st.slider(
            "Classmates $d$", 0.0, float(most), 1.5, 0.1, help="The LP may take a fraction."
        )
        i = lesson_charts.active_chord(d, most)
        st.latex(
            rf"u_{{{i}}}({d:g}) = {chord(i, d):.3f}, \qquad "
            rf"\frac{{1}}{{1 + {d:g}}} = {1 / (1 + d):.3f}"
        )
        here = f"In this graph $d$ is at most {most_here:,}, so later chords are left out."
        if most_here != most:
            here = (
                f"The picture shows the idea up to $d = {most}$. This graph's model needs "
                f"{counted(max(most_here, 1), 'chord')} a vertex at most."
            )
        st.markdown(
            "Minimizing pushes $f_v$ down to the highest chord, which meets the curve at every "
            f"whole $d$. {here}"
        )
    with picture:
        components.chart(lesson_charts.chords(most, d), "lesson-chords", 450)


def cuts(session: Session, words: DeltaGenerator, picture: DeltaGenerator) -> None:
    work, problem = session.work, session.work.problem
    with words:
        st.markdown(
            "The LP saves by giving a vertex more classmates than any coloring could. But a class "
            "is an independent set, so it never outgrows $I_v$, the largest one through $v$."
        )
        st.latex(r"d = \sum_u x_{uv} \le |I_v| - 1")
        if len(problem.graph) > MOST_DRAWN_VERTICES:
            say(waiting.TOO_LARGE, "notice")
            return
        name = st.selectbox("Vertex $v$", problem.names, key=f"cut-vertex-{session.epoch}")
        v = problem.names.index(name)
        found: Clique | None = waiting.answer(session, "Largest set", independent_set, v)
        if found is None:
            return
        most, size = len(problem.graph) - 1 - problem.graph.degree[name], found.at_most
        known = f"= {size}" if found.is_largest else rf"\le {size}"
        st.markdown(
            f"It has {most} non-neighbors, and $|I_v| {known}$. "
            + (
                f"The cut removes every $d$ above {size - 1}."
                if size <= most
                else "The cut removes nothing."
            )
        )
        components.chart(lesson_charts.cut_curve(max(most, 1), size), "lesson-cut", 230)
    with picture:
        chosen = [problem.names[u] for u in found.vertices]
        colors = dict.fromkeys(chosen, 2)
        if len(chosen) <= _LARGEST_DRAWN_CLIQUE and scene.can_draw_complement(problem.graph):
            pairs = list(combinations(chosen, 2))
            stroke = scene.thinned(scene.Stroke(palette.fill(2), 3.5, 1), len(pairs))
            drawn = scene.complement_scene(problem.graph, work.positions, {}).faded()
            drawn = drawn.marking(pairs, stroke)
            title = "In the complement, the set is a clique"
        else:
            drawn = panes.faint_graph(work)
            title = "In the graph, no edge joins two vertices of the set"
        drawn = replace(drawn, colors=colors, ringed=[name], focus=chosen, numbered=False)
        components.board([panes.scene_pane(title, drawn, str(session.epoch))], "lesson-set")
