"""Matrices sorted by class: the edges, where each class is an empty block, and the LP's x."""

import base64
from collections.abc import Mapping, Sequence

import numpy as np
from numpy.typing import NDArray

from fraccolor.combinatorics.bitsets import Adjacency, flags
from fraccolor.figures import palette
from fraccolor.figures.charts import Figure, as_text, figure
from fraccolor.figures.names import short_names
from fraccolor.figures.scene import Colors, classes_by_color

_MOST_CELLS_A_SIDE = 500
_CLEAR = "rgba(0,0,0,0)"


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
    z = cells(adjacency, class_order(names, colors))
    shades = {"colorscale": [[0, _CLEAR], [1, "rgba(125,138,158,0.55)"]], "zmax": 1}
    return _chart(names, colors, z, shades | {"showscale": False}, ticks, filled=True)


def x_chart(names: Sequence[str], x: Mapping[tuple[int, int], float], colors: Colors) -> Figure:
    """A darker cell is a larger x_uv. A coloring would fill the framed blocks, and no others."""
    place = np.argsort(class_order(names, colors))
    z = np.zeros((len(names), len(names)), dtype=np.uint8)
    for (u, v), value in x.items():
        z[place[u], place[v]] = z[place[v], place[u]] = round(200 * value)
    key = {"tickvals": [0, 100, 200], "ticktext": ["0", "1/2", "1"], "thickness": 12, "len": 0.6}
    shades = {"colorscale": [[0, "rgba(59,130,246,0)"], [1, "rgba(37,99,235,1)"]], "zmax": 200}
    return _chart(names, colors, z, shades | {"colorbar": key}, 12, filled=False)


def _chart(
    names: Sequence[str],
    colors: Colors,
    z: NDArray[np.uint8],
    shades: Figure,
    ticks: int,
    filled: bool,
) -> Figure:
    n, rows = len(names), [names[v] for v in class_order(names, colors)]
    step = n / len(z)
    trace = {
        "type": "heatmap",
        "z": {
            "dtype": "u1",
            "bdata": base64.b64encode(z.tobytes()).decode(),
            "shape": f"{len(z)},{len(z)}",
        },
        **shades,
        "zmin": 0,
        "hoverinfo": "none",
        **dict.fromkeys(("xgap", "ygap"), int(n <= 60)),
        **dict.fromkeys(("x0", "y0"), (step - 1) / 2),
        **dict.fromkeys(("dx", "dy"), step),
    }
    blocks, middles, start = [], {}, -0.5
    for color, members in list(classes_by_color(colors).items())[:_MOST_CELLS_A_SIDE]:
        end, fill = start + len(members), palette.fill(color)
        corners = {"x0": start, "y0": start, "x1": end, "y1": end}
        line = {"color": fill, "width": 1} if filled else {"color": palette.INCUMBENT, "width": 2}
        inside = fill if filled else _CLEAR
        blocks.append(
            {"type": "rect", **corners, "fillcolor": inside, "opacity": 0.9, "line": line}
        )
        middles[color] = (start + end) / 2
        start = end
    axis = {"showgrid": False, "range": [-0.5, n - 0.5], "constrain": "domain"}
    numbered: dict[float, str] = {}
    for color, middle in middles.items():
        if middle - max(numbered, default=-n) >= n / ticks:
            numbered[middle] = str(color + 1)
    by_name = by_class = {"tickvals": list(numbered), "ticktext": list(numbered.values())}
    if n <= ticks:
        labels = map(as_text, short_names(rows).values())
        by_name = {"tickvals": list(range(n)), "ticktext": list(labels)}
    x = axis | by_class | {"side": "top", "tickangle": 0}
    y = axis | by_name | {"range": [n - 0.5, -0.5], "scaleanchor": "x"}
    margin = dict.fromkeys("lrtb", 6)
    chart = figure([trace], x, y, shapes=blocks, showlegend=False, margin=margin)
    # ui/static/chart.js marks the selection by these.
    return chart | {"rows": [(name, colors.get(name)) for name in rows]}
