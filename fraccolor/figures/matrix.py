"""The adjacency matrix sorted by class, where each class is an empty block on the diagonal."""

import base64
from collections.abc import Sequence

import numpy as np
from numpy.typing import NDArray

from fraccolor.combinatorics.bitsets import Adjacency, flags
from fraccolor.figures import palette
from fraccolor.figures.charts import Figure, as_text, figure
from fraccolor.figures.layout import shortened
from fraccolor.figures.scene import Colors, classes_of

_MOST_CELLS_A_SIDE = 500


def class_order(names: Sequence[str], colors: Colors) -> list[int]:
    return sorted(range(len(names)), key=lambda v: colors.get(names[v], len(names)))


def cells(adjacency: Adjacency, order: list[int]) -> NDArray[np.uint8]:
    """1 for an edge. In a large graph, a cell stands for a block, and is 1 if that has an edge."""
    n = len(order)
    step, columns = -(-n // _MOST_CELLS_A_SIDE), np.array(order)
    rows = []
    for first in range(0, n, step):
        union = 0
        for v in order[first : first + step]:
            union |= adjacency[v]
        rows.append(np.maximum.reduceat(flags(union, n)[columns], np.arange(0, n, step)))
    return np.array(rows, dtype=np.uint8)


def matrix_chart(names: Sequence[str], adjacency: Adjacency, colors: Colors, ticks: int) -> Figure:
    """``ticks`` is how many labels an axis has room for."""
    n, order = len(names), class_order(names, colors)
    z = cells(adjacency, order)
    step = n / len(z)
    trace = {
        "type": "heatmap",
        "z": {
            "dtype": "u1",
            "bdata": base64.b64encode(z.tobytes()).decode(),
            "shape": f"{len(z)},{len(z)}",
        },
        "colorscale": [[0, "rgba(0,0,0,0)"], [1, "rgba(125,138,158,0.55)"]],
        "zmin": 0,
        "zmax": 1,
        "showscale": False,
        "hoverinfo": "none",
        **dict.fromkeys(("xgap", "ygap"), int(n <= 60)),
        **dict.fromkeys(("x0", "y0"), (step - 1) / 2),
        **dict.fromkeys(("dx", "dy"), step),
    }
    blocks, middles, start = [], [], -0.5
    for color, members in enumerate(classes_of(colors)[:_MOST_CELLS_A_SIDE]):
        end, fill = start + len(members), palette.fill(color)
        corners = {"x0": start, "y0": start, "x1": end, "y1": end}
        line = {"color": fill, "width": 1}
        blocks.append({"type": "rect", **corners, "fillcolor": fill, "opacity": 0.9, "line": line})
        middles.append((start + end) / 2)
        start = end
    axis = {"showgrid": False, "range": [-0.5, n - 0.5], "constrain": "domain"}
    every = -(-max(len(middles), 1) // ticks)
    by_class = {
        "tickvals": middles[::every],
        "ticktext": [str(c + 1) for c in range(0, len(middles), every)],
    }
    by_name = (
        {"tickvals": list(range(n)), "ticktext": [as_text(shortened(names[v])) for v in order]}
        if n <= ticks
        else by_class
    )
    x = axis | by_class | {"side": "top", "tickangle": 0}
    y = axis | by_name | {"range": [n - 0.5, -0.5], "scaleanchor": "x"}
    margin = dict.fromkeys("lrtb", 6)
    return figure([trace], x, y, shapes=blocks, showlegend=False, margin=margin)
