"""The two panes of a proof's walk, as the JSON that the board component takes."""

import json
from collections.abc import Sequence
from dataclasses import asdict

from fraccolor.figures.pane_data import pane_data
from fraccolor.figures.proof_cases import case_tree, tally
from fraccolor.figures.proof_ground import Ground
from fraccolor.figures.proof_scene import proof_scene
from fraccolor.proofs.steps import Step


def graph_pane(ground: Ground, step: Step | None, view: str) -> str:
    """Show a step on the graph. The view is fitted anew whenever ``view`` changes."""
    title = "The graph"
    drawn = proof_scene(ground, step)
    if drawn is None:
        message = "It is too large to draw. A step about a few of its vertices shows those."
        if not ground.names:
            message = "It has no vertices."
        return _json(title=title, message=message, key=[])
    picture = pane_data(drawn.scene)
    picture["rings_names"] = drawn.scene.art is not None and drawn.scene.art.kind == "map"
    for name, node in zip(drawn.scene.positions, picture["nodes"], strict=True):
        node["label"] = drawn.labels.get(name, node["label"])
        if name in drawn.aside:
            node["is_aside"] = True
    if ground.is_an_excerpt:
        title = "Only the vertices of this step"
        view += str(hash(tuple(drawn.scene.positions)))
    elif ground.lacks_edges:
        title = "The graph, with only the edges that a step uses"
    key = [asdict(entry) for entry in drawn.key]
    return _json(title=title, picture=picture, view=view, complement=False, key=key)


def argument_pane(steps: Sequence[Step], number: int, names: Sequence[str]) -> str:
    """Show where the step of this number lies among the cases. The claim has the number 0.

    In a proof with no cases there is no place to show, so a count or weights are added up instead.
    """
    has_cases = any(step.case_count > 1 for step in steps)
    rows = tally(steps[number - 1], names) if number and not has_cases else []
    if rows:
        step = steps[number - 1]
        title = "The least share of a color that each vertex uses"
        if step.weights:
            title = f"Each weight as a share of a color, which holds {step.heaviest_class:,}"
        return _json(title=title, argument={"rows": list(map(asdict, rows)), "need": step.need})
    title = "The cases" if has_cases else "The steps"
    nodes = [asdict(node) for node in case_tree(steps, names)]
    argument = {"nodes": nodes, "current": number, "need": steps[0].need}
    return _json(title=title, argument=argument)


def _json(**content: object) -> str:
    return json.dumps(content, separators=(",", ":"))
