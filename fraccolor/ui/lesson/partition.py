"""Steps 1 and 2: the variables, and the rows that make them a partition."""

import math
from collections.abc import Sequence
from itertools import combinations

import networkx as nx
import streamlit as st
from streamlit.delta_generator import DeltaGenerator

from fraccolor.figures import palette
from fraccolor.figures.scene import HIGHLIGHT, Scene, Stroke, open_pair_count
from fraccolor.solving.problem import Problem
from fraccolor.ui import components, panes
from fraccolor.ui.lesson import waiting
from fraccolor.ui.state.session import Session
from fraccolor.ui.text import say, table

_ROLES = "uvw"
_CORNERS = ((-150, 95), (0, -115), (150, 95))


def pairs(session: Session, words: DeltaGenerator, picture: DeltaGenerator) -> None:
    problem = session.work.problem
    with words:
        st.markdown("Never ask which color a vertex has. Ask which vertices share one.")
        st.latex(
            r"x_{uv} = \begin{cases} 1 & u, v \text{ share a color} \\ "
            r"0 & \text{otherwise} \end{cases}"
        )
        st.markdown(
            "Only non-adjacent pairs need a variable, and those are the edges of the complement: "
            f"**{open_pair_count(problem.graph):,}** here. The pairs at 1 split the complement "
            "into cliques, one for each color."
        )
        colors = waiting.coloring(session)
        n, k = len(colors), len(set(colors.values()))
        st.markdown(
            f"The picture is a single $x$. The assignment model must also name the colors, with "
            f"{n:,} names on offer for {k} classes. It holds this same coloring"
        )
        st.latex(rf"\binom{{{n}}}{{{k}}}\,{k}! {_count(math.perm(n, k))} \text{{ times.}}")
    with picture:
        alone = Problem(problem.graph)  # this coloring knows nothing of the names and the loads
        pane = session.memo(
            "lesson", (1, problem, colors), lambda: panes.partition_pane(alone, colors)
        )
        components.board([pane], "lesson-pairs")


def _count(number: int) -> str:
    if number < 10**12:
        return f"= {number:,}".replace(",", "{,}")
    power = math.log10(number)
    return rf"\approx {10 ** (power % 1):.1f} \times 10^{{{int(power)}}}"


def triangles(session: Session, words: DeltaGenerator, picture: DeltaGenerator) -> None:
    graph, names = session.work.problem.graph, session.work.problem.names
    with words:
        st.markdown("If $v$ shares a color with $u$ and with $w$, then $u$ and $w$ share it too.")
        st.latex(r"x_{uv} + x_{vw} - x_{uw} \le 1")
        with st.container(horizontal=True, wrap=False):
            trio = [
                st.selectbox(f"${role}$", names, names.index(name), key=f"{role}-{session.epoch}")
                for role, name in zip(_ROLES, _telling_trio(graph), strict=True)
            ]
        if len(set(trio)) < 3:
            say("Choose three different vertices.", "insight")
            return
        with st.container(horizontal=True):
            x = {pair: _switch(graph, trio, *pair) for pair in combinations(range(3), 2)}
        rows = [_row(x, center) for center in (1, 0, 2)]
        table(rows)
        broken = any(row["Verdict"] == "Broken" for row in rows)
        verdict = "A row is broken, so this x is no coloring. Flip one more pair."
        say(
            verdict if broken else "Every row holds: these pairs can be part of a coloring.",
            "insight",
        )
        say("A row is redundant if an edge fixes one of its added terms at 0. The model omits it.")
    with picture:
        components.board([_triangle_pane(trio, x, broken)], "lesson-triangle")


def _telling_trio(graph: nx.Graph) -> list[str]:
    """A center with two non-neighbors, so that there is a row to break."""
    for v in graph:
        others = [u for u in graph if u != v and u not in graph[v]][:40]
        free = ((u, w) for u, w in combinations(others, 2) if w not in graph[u])
        if ends := next(free, others[:2] if len(others) > 1 else None):
            return [ends[0], v, ends[1]]
    return list(graph)[:3]


def _switch(graph: nx.Graph, trio: Sequence[str], i: int, j: int) -> int | None:
    """The value of a pair's x, or None for an edge, which has no variable."""
    is_edge = graph.has_edge(trio[i], trio[j])
    label = f"$x_{{{_ROLES[i]}{_ROLES[j]}}}$" + " (an edge)" * is_edge
    on = st.toggle(
        label, (i, j) == (0, 1) and not is_edge, disabled=is_edge, key=f"x{i}{j}-{is_edge}"
    )
    return None if is_edge else int(on)


def _row(x: dict[tuple[int, int], int | None], center: int) -> dict[str, str]:
    first, second = (value for pair, value in x.items() if center in pair)
    (across,) = (value or 0 for pair, value in x.items() if center not in pair)
    total = (first or 0) + (second or 0) - across
    verdict = "Redundant" if None in (first, second) else "Broken" if total > 1 else "Holds"
    sum_text = f"{first or 0} + {second or 0} − {across} = {total}"
    return {"Center": _ROLES[center], "Left side": sum_text, "Verdict": verdict}


def _triangle_pane(trio: Sequence[str], x: dict[tuple[int, int], int | None], broken: bool) -> str:
    labels = [f"{role}: {name}" for role, name in zip(_ROLES, trio, strict=True)]
    strokes = {
        None: Stroke(palette.EDGE, 2, 1, label="edge"),
        0: Stroke(palette.EDGE, 2, 1, dashed=True, label="0"),
        1: Stroke(HIGHLIGHT.color if broken else palette.AGREE, 6, 1, label="1"),
    }
    marked = [(labels[i], labels[j], strokes[value]) for (i, j), value in x.items()]
    positions = dict(zip(labels, _CORNERS, strict=True))
    scene = Scene(positions, [], Stroke(), marked=marked)
    return panes.scene_pane("Three vertices and their x", scene, "triangle")
