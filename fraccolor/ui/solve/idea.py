"""The paper's idea, which stands in the chart's place until there is a run to draw."""

import streamlit as st

from fraccolor.figures import palette

_EXAMPLE = (("½", "½"), ("⅓", "⅓", "⅓"))
_IDEA = (
    "<b>The idea.</b> Decide for each <i>pair</i> of vertices whether they share a color, and "
    "count a vertex in a class of <i>k</i> as 1/<i>k</i>: the sum is the number of colors."
)
_CUTS = (
    "<b>The cuts.</b> A vertex's class cannot outgrow the largest independent set that holds "
    "it, and saying so lifts the LP's lower bound on that sum."
)
_PAPER = (
    "The paper is “Fractional programming formulation for the vertex coloring problem”, by "
    "Tomomi Matsui, Noriyoshi Sukegawa and Atsushi Miyauchi. The sidebar's “Cuts beyond the "
    "paper”, such as clique cuts, are other ones."
)


def the_idea() -> None:
    """Say the idea and its cuts in a sentence each, with an example, and name the paper."""
    classes = " + ".join(_class(color, terms) for color, terms in enumerate(_EXAMPLE))
    example = f'<div class="fc-example">{classes} <span>= {len(_EXAMPLE)} colors</span></div>'
    words = f'<div><p>{_IDEA}</p><p>{_CUTS}</p><p class="fc-small">{_PAPER}</p></div>'
    st.html(f'<div class="fc-idea">{words}{example}</div>')


def _class(color: int, terms: tuple[str, ...]) -> str:
    fill = palette.fill(color)
    chips = (f'<span class="fc-term" style="background:{fill}">{term}</span>' for term in terms)
    return f'<span class="fc-class" style="background:{fill}40">{"+".join(chips)}</span>'
