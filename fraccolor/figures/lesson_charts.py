"""The charts of the Formulation page."""

import math
from collections.abc import Mapping

from fraccolor.figures import palette
from fraccolor.figures.charts import Figure, figure, titled
from fraccolor.figures.scene import Colors, classes_by_color
from fraccolor.formulations.chords import chord
from fraccolor.formulations.sizes import PairCounts
from fraccolor.solving.bounds import shown_bound


def stacked_terms(colors: Colors) -> Figure:
    """One bar a class, one slice a vertex."""
    classes = list(classes_by_color(colors).values())
    slices = [(color, len(members)) for color, members in enumerate(classes) for _ in members]
    bars = {
        "type": "bar",
        "x": [color + 1 for color, _ in slices],
        "y": [1 / k for _, k in slices],
        "text": [f"1/{k}" if k <= 16 and len(classes) <= 14 else "" for _, k in slices],
        "textposition": "inside",
        "insidetextanchor": "middle",
        "textfont": {"color": palette.INK, "size": 16},
        "hoverinfo": "skip",
        "marker": {
            "color": [palette.fill(color) for color, _ in slices],
            "line": {"color": "#5b6778", "width": 1 if len(slices) <= 200 else 0.3},
        },
    }
    x = titled("Color class", dtick=max(len(classes) // 12, 1), showgrid=False)
    y = titled("Sum of f<sub>v</sub>", range=[0, 1.05], dtick=0.5)
    return figure([bars], x, y, barmode="stack", showlegend=False)


def active_chord(d: float, most: int) -> int:
    return min(int(d), most - 1)


def chords(most: int, d: float) -> Figure:
    """1/(1+d) with its chords up to d = most, and the one that binds at ``d``."""
    active = active_chord(d, most)

    def line(i: int, **style: object) -> Figure:
        return _line([0, most], [chord(i, 0), chord(i, most)], **style)

    others = [line(i, color=palette.EDGE, width=1) | {"showlegend": False} for i in range(most)]
    binding = line(active, color=palette.INCUMBENT, width=4) | {
        "name": f"The chord u<sub>{active}</sub>"
    }
    point = _point(d, chord(active, d), "The least f<sub>v</sub> allowed")
    return _over_d([*others, binding, *_curve(most), point], most)


def cut_curve(most: int, largest_set: int) -> Figure:
    """The curve up to d = most, with the part past |I_v| - 1 shaded."""
    last = largest_set - 1
    removed = {
        "type": "scatter",
        "x": [last, most, most, last],
        "y": [0, 0, 1.05, 1.05],
        "mode": "none",
        "fill": "toself",
        "fillcolor": "rgba(229,72,77,0.2)",
        "name": "Removed by the cut",
        "hoverinfo": "skip",
    }
    floor = _line([0, most], [1 / largest_set] * 2, color=palette.AGREE, dash="dash", width=2)
    floor["name"] = f"f<sub>v</sub> ≥ 1/{largest_set}"
    return _over_d([*([removed] if last < most else []), floor, *_curve(most)], most)


def ladder(rungs: Mapping[str, tuple[float, float]]) -> Figure:
    """Values as bars, top to bottom. Each lies in a range, and its bar is pale where in doubt."""
    colors = {"Optimum": palette.INCUMBENT, "Clique number": palette.EDGE}
    sure: Figure = {
        "type": "bar",
        "orientation": "h",
        "y": list(rungs),
        "x": [low for low, _ in rungs.values()],
        "hoverinfo": "skip",
        "marker": {"color": [colors.get(name, palette.BOUND) for name in rungs]},
    }
    in_doubt = sure | {
        "x": [high - low for low, high in rungs.values()],
        "marker": {**sure["marker"], "opacity": 0.25},
    }
    values = {
        "type": "scatter",
        "mode": "text",
        "y": list(rungs),
        "x": [high for _, high in rungs.values()],
        "text": [
            " " + " to ".join(dict.fromkeys(map(shown_bound, ends))) for ends in rungs.values()
        ],
        "textposition": "middle right",
        "textfont": {"size": 16},
        "cliponaxis": False,
        "hoverinfo": "skip",
    }
    x = {"range": [0, 1.4 * max(1, *(high for _, high in rungs.values()))]}
    y = {"autorange": "reversed", "showgrid": False, "ticksuffix": " "}
    margin = dict.fromkeys("lrtb", 4)
    return figure([sure, in_doubt, values], x, y, barmode="stack", showlegend=False, margin=margin)


def bound_by_price(curve: Mapping[float, float], price: float, bound: float) -> Figure:
    line = _line(list(curve), list(curve.values()), color=palette.BOUND, width=3)
    point = _point(price, bound, "This price")
    y = titled("Proved bound", range=[0, 1.15 * max(curve.values())])
    return figure([line | {"name": "Every price gives a true bound"}, point], titled("Price y"), y)


def size_by_density(n: int, density: float, counts: PairCounts) -> Figure:
    """The expected size for a random graph on n vertices, with one real graph marked."""
    chances = [i / 100 for i in range(100)]
    series = {
        "Triangle rows": (n * math.comb(n - 1, 2), 2, counts.triangle_rows, palette.INCUMBENT),
        "Pair variables": (math.comb(n, 2), 1, counts.pair_variables, palette.BOUND),
    }
    traces = []
    for name, (most, power, actual, color) in series.items():
        expected = [most * (1 - p) ** power for p in chances]
        traces.append(_line(chances, expected, color=color, width=3) | {"name": name})
        traces.append(
            {
                "type": "scatter",
                "x": [density],
                "y": [max(actual, 1)],
                "mode": "markers+text",
                "text": [f"This graph: {actual:,}"],
                "textposition": "top right" if density < 0.7 else "bottom left",
                "marker": {"size": 14, "color": color},
                "showlegend": False,
                "cliponaxis": False,
            }
        )
    top = math.log10(max(series["Triangle rows"][0], 10)) + 0.3
    x = titled("Edge density", range=[0, 1], tickformat=".0%")
    return figure(traces, x, titled("Count (log scale)", type="log", range=[-0.1, top], dtick=1))


def _line(x: list[float], y: list[float], **style: object) -> Figure:
    return {"type": "scatter", "x": x, "y": y, "mode": "lines", "line": style, "hoverinfo": "skip"}


def _point(x: float, y: float, name: str) -> Figure:
    marker = {"size": 16, "color": palette.INCUMBENT}
    return {
        "type": "scatter",
        "x": [x],
        "y": [y],
        "mode": "markers",
        "name": name,
        "marker": marker,
    }


def _curve(most: int) -> list[Figure]:
    fine, whole = [most * (i / 120) ** 2 for i in range(121)], list(range(min(most, 60) + 1))
    curve = _line(fine, [1 / (1 + d) for d in fine], color=palette.BOUND, width=3)
    dots = {
        "type": "scatter",
        "x": whole,
        "y": [1 / (1 + d) for d in whole],
        "mode": "markers",
        "marker": {"size": 9, "color": palette.BOUND},
        "showlegend": False,
    }
    return [curve | {"name": "1/(1+d)"}, dots]


def _over_d(traces: list[Figure], most: int) -> Figure:
    x = titled("Classmates d", range=[-0.02 * most, 1.02 * most], dtick=max(most // 10, 1))
    return figure(traces, x, titled("f<sub>v</sub>", range=[0, 1.05]))
