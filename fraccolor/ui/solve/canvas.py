"""The Solve page's two pictures, and what comes back from clicks on them."""

from dataclasses import replace
from functools import partial
from typing import Any

from fraccolor.combinatorics.cliques import QUICK
from fraccolor.combinatorics.independent_sets import largest_set_through
from fraccolor.figures import palette
from fraccolor.figures.layout import MOST_DRAWN_VERTICES
from fraccolor.figures.scene import HIGHLIGHT, Colors, Scene, thinned
from fraccolor.names import isolated
from fraccolor.ui import components, panes
from fraccolor.ui.solve import proof_walk
from fraccolor.ui.solve.answers import Highlight
from fraccolor.ui.solve.editor import Editor
from fraccolor.ui.solve.state import SolveState
from fraccolor.ui.state.session import Session
from fraccolor.ui.state.work import MOST_EDITED_VERTICES

_MOST_BESIDE_A_BACKDROP = 100  # a larger one gets the whole width
_CLASS_VIEWS = ("Cliques", "Lists")


def canvas(session: Session, colors: Colors, highlight: Highlight) -> None:
    editor = session.of(Editor)
    state = session.of(SolveState)
    mode = _mode(session)
    if proof_walk.is_open(session):
        pictures = proof_walk.pictures(session)
    else:
        switches = (state.shows_backdrop, state.class_view)
        inputs = (session.work, colors, highlight, mode, editor.layouts, *switches)
        draw = partial(_pictures, session, colors, highlight, mode)
        pictures = session.memo("canvas", inputs, draw)
    names = session.work.problem.color_names.in_order
    swatches = max(max(colors.values(), default=0) + 2, len(names) + 1, 6) if mode == "paint" else 0
    inputs_of_detail = (session.work.problem, colors, state.selected)
    components.board(
        pictures,
        "canvas",
        lambda edit: _apply(session, edit),
        mode=mode,
        epoch=session.epoch,
        fills=[palette.fill(color) for color in range(swatches)],
        names=names,
        enabled={"undo": bool(editor.undo_steps), "redo": bool(editor.redo_steps)},
        detail=session.memo("detail", inputs_of_detail, lambda: _detail(session, colors)),
    )


def _mode(session: Session) -> str:
    """Say what a click on the pictures does. Those of a proof cannot be edited."""
    state = session.of(SolveState)
    if state.painted is not None:
        return "paint"
    return "edit" if state.editing and not proof_walk.is_open(session) else "view"


def _pictures(session: Session, colors: Colors, highlight: Highlight, mode: str) -> list[str]:
    work, view = session.work, f"{session.epoch}-{session.of(Editor).layouts}"
    by_hand = mode != "view"
    shows_backdrop = bool(work.backdrop) and session.of(SolveState).shows_backdrop
    if shows_backdrop:
        picture: Scene | None = panes.backdrop_picture(work, colors)
    else:
        picture = panes.graph_picture(work, colors, always=by_hand)
    if picture is None:
        left = panes.matrix_pane(work.problem, colors)
    else:
        if highlight.vertices or highlight.edges:
            in_view = () if by_hand else highlight.vertices  # nothing may move under the pointer
            picture = replace(picture.faded(), ringed=highlight.vertices, focus=in_view)
        picture = picture.marking(highlight.edges, thinned(HIGHLIGHT, len(highlight.edges)))
        left = panes.scene_pane("The graph", picture, f"{view}-{shows_backdrop}")
    left = panes.with_backdrop_switch(left, work, shows_backdrop)
    if shows_backdrop and len(work.problem.graph) > _MOST_BESIDE_A_BACKDROP:
        return [left]
    if by_hand or not colors:
        is_small = len(work.problem.graph) <= MOST_EDITED_VERTICES
        return [left, panes.complement_pane(work, colors, view, always=by_hand and is_small)]
    focus = () if picture else highlight.vertices  # a matrix cannot show them
    right = panes.partition_pane(work.problem, colors, highlight.vertices, focus)
    if len(work.problem.graph) > MOST_DRAWN_VERTICES:
        return [left, right]
    chosen = session.of(SolveState).class_view
    switch = panes.Switch("classes", _CLASS_VIEWS, chosen, with_title=True)
    return [left, panes.with_switch(right, switch)]


def _detail(session: Session, colors: Colors) -> tuple[str, str] | None:
    name, problem = session.of(SolveState).selected, session.work.problem
    if name is None or name not in problem.graph:
        return None
    parts = []
    if name in colors:
        size = sum(color == colors[name] for color in colors.values())
        parts += [
            isolated(problem.color_names.name_of(colors[name])) or f"color {colors[name] + 1}",
            f"d = {size - 1}",
            f"fᵥ = 1/{size}",
        ]
    if len(problem.graph) <= MOST_DRAWN_VERTICES:
        found = largest_set_through(problem.adjacency, problem.names.index(name), QUICK)
        at_least = "" if found.is_largest else f"{len(found.vertices)} to "
        parts.append(f"|Iᵥ| = {at_least}{found.at_most}")
    return name, f"{isolated(name)}: {',  '.join(parts)}"


def _apply(session: Session, edit: dict[str, Any]) -> None:
    state = session.of(SolveState)
    kind, painted = edit["kind"], state.painted
    if edit.pop("epoch") != session.epoch:
        return
    if kind == "select":
        state.selected = edit["name"]
    elif kind == "switch" and edit["name"] == "classes":
        state.class_view = edit["choice"]
    elif kind == "switch":
        state.shows_backdrop = edit["choice"] != panes.PLAIN_GRAPH
    elif kind not in ("paint", "wash"):
        session.of(Editor).edit(**edit)
    elif painted is not None:
        painted = {**painted, edit["name"]: edit["color"]} if kind == "paint" else {}
        state.keep_own_colors({v: color for v, color in painted.items() if color is not None})
