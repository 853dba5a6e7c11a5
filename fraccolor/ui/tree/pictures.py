"""The tree's picture, and its downloads."""

from collections.abc import Sequence

import streamlit as st

from fraccolor.figures import tree_pictures
from fraccolor.figures.tree_layout import TreeView, view_of
from fraccolor.solving.pair_search.tree import Tree
from fraccolor.ui.controls import Maker, download

_LEVELS = 5
_DOWNLOADED_NODES, _DOWNLOADED_LEVELS = 201, 40


def tree_pane(tree: Tree, names: Sequence[str], chosen: int, most: int) -> dict[str, str]:
    view = view_of(tree, names, chosen, most, _LEVELS)
    title = "The tree: each node shows its bound"
    if len(view.nodes) < tree.node_count:
        title = f"{len(view.nodes)} of {tree.node_count:,} nodes. Click one to unfold it"
    return {title: tree_pictures.svg(view, chosen)}


def downloads(tree: Tree, names: Sequence[str], certificate: Maker | None = None) -> None:
    def whole() -> TreeView:
        return view_of(tree, names, 0, _DOWNLOADED_NODES, _DOWNLOADED_LEVELS)

    with st.popover("Download"):
        download("Tree as SVG", "tree.svg", lambda: tree_pictures.svg(whole()))
        download("Tree as TikZ", "tree.tex", lambda: tree_pictures.as_tikz(whole()))
        if certificate:
            download("This proof as a certificate", "certificate.txt", certificate)
