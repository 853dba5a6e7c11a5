"""An experiment's time and gap over n and p."""

import math

from fraccolor.experiments.plans import Plan
from fraccolor.experiments.tables import Records, summarize
from fraccolor.figures import palette
from fraccolor.figures.charts import Figure, figure, titled


def heat_maps(plan: Plan, records: Records) -> tuple[Figure, Figure]:
    """Of the plan's first table. An unsolved cell is drawn as the time limit."""
    cells = [cell for cell in plan.cells if cell.table == plan.cells[0].table]
    times, gaps = {}, {}
    for cell in cells:
        if figures := summarize(plan, cell, records).figures:
            seconds, gap = figures.seconds or plan.time_limit, figures.gap_percent or 0
            times[cell.n, cell.p] = math.log10(seconds), "★" * figures.stars or f"{seconds:.2f}"
            gaps[cell.n, cell.p] = gap, f"{gap:.1f}"
    sizes, chances = sorted({cell.n for cell in cells}), sorted({cell.p or 0.0 for cell in cells})

    def heat_map(title: str, values: dict, low: float, high: float, color: str) -> Figure:
        grid = [[values.get((n, p), (None, "")) for p in chances] for n in sizes]
        trace = {
            "type": "heatmap",
            "x": [f"{p:g}" for p in chances],
            "y": [str(n) for n in sizes],
            "z": [[value for value, _ in row] for row in grid],
            "text": [[text for _, text in row] for row in grid],
            "texttemplate": "%{text}",
            "textfont": {"color": palette.INK, "size": 15},
            "colorscale": [[0, "#eef2f8"], [1, color]],
            "zmin": low,
            "zmax": high,
            "showscale": False,
            "hoverinfo": "skip",
            "xgap": 3,
            "ygap": 3,
        }
        axis = {"type": "category", "showgrid": False}
        heading = {"text": title, "x": 0.5, "font": {"size": 15}}
        return figure(
            [trace], titled("Edge chance p", **axis), titled("Vertices n", **axis), title=heading
        )

    return (
        heat_map(
            "Mean time in seconds", times, -2, max(math.log10(plan.time_limit), -1), "#5b9bf8"
        ),
        heat_map("Gap in percent", gaps, 0, 50, palette.INCUMBENT),
    )
