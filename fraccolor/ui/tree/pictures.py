"""The page's pictures, what comes back from them, and the tree's downloads."""

from collections.abc import Callable, Mapping, Sequence

import streamlit as st

from fraccolor.figures import tree_pictures
from fraccolor.figures.tree_layout import TreeView, view_of
from fraccolor.solving.pair_search.tree import Tree
from fraccolor.ui import components
from fraccolor.ui.controls import download
from fraccolor.ui.tree.state import TreeState

_KEY = "tree-pictures"
_LEVELS = 5
_DOWNLOADED_NODES, _DOWNLOADED_LEVELS = 201, 40


def tree_pane(tree: Tree, names: Sequence[str], chosen: int, most: int) -> dict[str, str]:
    view = view_of(tree, names, chosen, most, _LEVELS)
    title = "The tree: each node shows its bound"
    if len(view.nodes) < tree.node_count:
        title = f"{len(view.nodes)} of {tree.node_count:,} nodes. Click one to unfold it"
    return {title: tree_pictures.svg(view, chosen)}


def show(
    state: TreeState, panes: Mapping[str, str], view: str, take: Callable[[str, list[int]], None]
) -> None:
    """A pick that was made in another ``view``, such as a second click, is dropped."""

    def receive() -> None:
        pick = st.session_state[_KEY].get("pick")
        if pick and pick["id"] != state.acknowledged:
            state.acknowledged = pick["id"]
            kind, *numbers = str(pick["what"]).split()
            if pick["view"] == view:
                take(kind, list(map(int, numbers)))

    components.picker(panes, _KEY, receive, view, state.acknowledged)


def downloads(tree: Tree, names: Sequence[str]) -> None:
    def whole() -> TreeView:
        return view_of(tree, names, 0, _DOWNLOADED_NODES, _DOWNLOADED_LEVELS)

    with st.popover("Download"):
        download("Tree as SVG", "tree.svg", lambda: tree_pictures.svg(whole()))
        download("Tree as TikZ", "tree.tex", lambda: tree_pictures.as_tikz(whole()))
