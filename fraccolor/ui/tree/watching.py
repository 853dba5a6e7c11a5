"""The Tree page while it shows the tree of the last solve."""

import streamlit as st

from fraccolor.combinatorics.cliques import QUICK, largest_clique
from fraccolor.combinatorics.node_graph import node_graph
from fraccolor.solving.pair_search.tree import CbcBranches, Outcome, Tree
from fraccolor.solving.sentences import status_sentence
from fraccolor.ui import components
from fraccolor.ui.sidebar.sources import describe
from fraccolor.ui.text import rules, say
from fraccolor.ui.tree import closed_root, pictures, words
from fraccolor.ui.tree.state import TreeState

_SHOWN_NODES = 23


def watching(state: TreeState) -> None:
    session = state.session
    attempt, names = session.attempt, session.work.problem.ruled.labels
    result = attempt.result if attempt else None
    tree = attempt and session.memo("tree", (attempt, attempt.now), attempt.tree)
    with st.container():
        if attempt and result:
            say(attempt.running_sentence if attempt.running else status_sentence(result), "status")
        else:
            say("Press Solve to watch the tree grow.", "status")
        with st.container(horizontal=True, gap="xsmall", vertical_alignment="center"):
            st.button("Solve", type="primary", on_click=state.solve)
            stop = attempt.stop if attempt and attempt.running else None
            st.button("Stop", disabled=stop is None, on_click=stop)
            if tree and result:
                pictures.downloads(tree, names)
            say(describe(session))
        rules(session.work.problem, session.notice)
        if trouble := session.message or (attempt and attempt.refusal):
            say(trouble, "error")
    if attempt and result and tree is None:
        others = "Only the pair model keeps its tree. Press Solve."
        why = (
            "No tree is kept under a capacity."
            if attempt.problem.limits.capacity
            else f'{CbcBranches.why} Turn on "Cuts beyond the paper", and press Solve.'
        )
        say(why if attempt.options.facts.keeps_tree else others, "insight")
    if not (attempt and result and tree):
        return

    serial, node = state.watched_node
    node = node if serial == attempt.serial and node < len(tree.rows) else 0

    def take(_: str, numbers: list[int]) -> None:
        state.watched_node = attempt.serial, numbers[0]

    pane = session.memo(
        "tree-pane", (tree, node), lambda: pictures.tree_pane(tree, names, node, _SHOWN_NODES)
    )
    components.picker(pane, str(attempt.serial), take)
    with st.container():
        clique = session.memo("tree-clique", (tree, node), lambda: _clique(state, tree, node))
        outcome = words.outcome(tree, node, result.colors, names, clique)
        say(f"{words.branchings(tree, node, names)} {outcome}", "lead")
        if left_out := tree.node_count - len(tree.rows):
            say(f"The first {len(tree.rows):,} nodes are kept. {left_out:,} more are only counted.")
        if closed_root.is_closed(attempt, tree):
            closed_root.where_next(state, attempt)


def _clique(state: TreeState, tree: Tree, node: int) -> list[int]:
    """The record holds only a clique's size, so one of that size is sought again."""
    row = tree.rows[node]
    if row["outcome"] != Outcome.CLIQUE:
        return []
    graph = node_graph(state.session.work.problem.ruled.adjacency, tree.rules(node))
    if graph is None:
        return []
    found = largest_clique(graph.adjacency, QUICK, enough=int(row["bound"])).vertices
    size = int(row["bound"])
    return sorted(graph.vertices[v] for v in found[:size]) if len(found) >= size else []
