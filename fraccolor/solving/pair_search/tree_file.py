"""A tree as `fraccolor solve --tree` writes it."""

from collections.abc import Sequence
from typing import Any

from fraccolor.solving.pair_search.tree import Outcome, Tree

VERSION = 1


def as_dict(tree: Tree, names: Sequence[str]) -> dict[str, Any]:
    nodes = []
    for node, (bound, left_out, parent, u, v, same, outcome) in enumerate(tree.rows.tolist()):
        by_clique = outcome == Outcome.CLIQUE
        nodes.append(
            {
                "id": node,
                "parent": parent if node else None,
                "pair": [names[u], names[v]] if node else None,
                "same": bool(same) if node else None,
                "bound": bound,
                "outcome": "bound" if by_clique else Outcome(outcome).name.lower(),
                **({"by_clique": True} if by_clique else {}),
                **({"left_out": left_out} if left_out else {}),
            }
        )
    return {"version": VERSION, "nodes": nodes, "left_out": tree.node_count - len(nodes)}
