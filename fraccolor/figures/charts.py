"""Plotly charts of a solve. Figures are plain dictionaries: quick to make at each tick."""

import html
import math
from collections.abc import Mapping, Sequence
from typing import Any

from fraccolor.figures import palette
from fraccolor.solving.result import Event
from fraccolor.solving.sentences import plain_source

Figure = dict[str, Any]
HOVER = "%{y:.4~f} %{text}<extra></extra>"
_LEGEND = {
    "orientation": "h",
    "x": 1,
    "xanchor": "right",
    "y": 1,
    "yanchor": "bottom",
    "traceorder": "normal",
}


def figure(traces: list[dict[str, Any]], x: Figure, y: Figure, **layout: Any) -> Figure:
    """The look that all charts share. The page sets the font color, to suit its theme."""
    axis = {"gridcolor": palette.GRID, "zeroline": False, "automargin": True, "fixedrange": True}
    return {
        "data": traces,
        "layout": {
            "xaxis": axis | x,
            "yaxis": axis | y,
            "margin": {"l": 10, "r": 14, "t": 24, "b": 4},
            "paper_bgcolor": "rgba(0,0,0,0)",
            "plot_bgcolor": "rgba(0,0,0,0)",
            "legend": _LEGEND,
            "showlegend": True,
            **layout,
        },
    }


def titled(text: str, **more: Any) -> Figure:
    return {"title": {"text": text, "standoff": 6}, **more}


def as_text(text: str) -> str:
    """Plotly reads labels as HTML."""
    return html.escape(text, quote=False)


def comparison_chart(runs: Mapping[str, tuple[Sequence[Event], float]]) -> Figure:
    """One color a run: its incumbent dotted, its bound solid."""
    traces = []
    for i, (name, (history, until)) in enumerate(runs.items()):
        color = palette.SERIES[i % len(palette.SERIES)]
        bound, incumbent = curves(history, [*(e.seconds for e in history), until], color, color)
        incumbent["line"]["dash"] = "dot"
        named = {"name": name, "legendgroup": name}
        traces += [bound | named, incumbent | named | {"showlegend": False}]
    longest = max((until for _, until in runs.values()), default=0)
    histories = [history for history, _ in runs.values()]
    x, shortest = time_axis(longest), min((until for _, until in runs.values()), default=0)
    if longest > 20 * shortest > 0:  # the quick runs would be pressed against the axis
        ends = [math.log10(shortest / 4), math.log10(1.1 * longest)]
        x = {"ticksuffix": " s", "type": "log", "range": ends, "dtick": 1}
    return figure(traces, x, color_axis(*color_range(histories)))


def color_range(histories: Sequence[Sequence[Event]], early: float = 0) -> tuple[float, float]:
    """The trivial coloring and bound run off the chart, as do colorings beaten by ``early``."""
    uppers, lowers = [], []
    for history in filter(None, histories):
        first = next((e for e in history[1:] if e.kind == "incumbent"), history[0])
        uppers.append(min(e.incumbent for e in history if e is first or e.seconds < early))
        lowers.append(next((e for e in history if e.kind == "bound"), history[0]).bound)
    low, high = min(lowers, default=0), max(uppers, default=5)
    margin = max(0.12 * (high - low), 0.6)
    return max(low - margin, 0), high + margin


def curves(events: Sequence[Event], xs: Sequence[float], *colors: str) -> list[Figure]:
    """The bound and the incumbent as stairs. ``xs`` has one more entry, where they end."""
    steps = [*events, *events[-1:]]
    return [
        {
            "type": "scatter",
            "mode": "lines+markers",
            "x": xs[: len(steps)],
            "y": [getattr(event, kind) for event in steps],
            "text": [hover_text(event, event.kind == kind) for event in steps],
            "hovertemplate": HOVER,
            "line": {"shape": "hv", "color": color, "width": 3},
            "marker": {
                "size": [*(8 * (e.kind == kind) for e in events), 0],
                "opacity": 1,
                "line": {"width": 0},
            },
        }
        for kind, color in zip(("bound", "incumbent"), colors, strict=True)
    ]


def hover_text(event: Event, with_source: bool = True) -> str:
    time = f"at {event.seconds:.3f} s"
    return f"{time}<br>{plain_source(event.source)}" if with_source else time


def time_axis(until: float) -> Figure:
    until = max(until, 0.001) if until else 1
    unit = {"ticksuffix": " s"} if until > 0.1 else {"tickformat": "~s", "ticksuffix": "s"}  # 5ms
    return {**unit, "range": [-0.01 * until, 1.02 * until]}


def color_axis(low: float, high: float) -> Figure:
    return titled("Colors", range=[low, high], **({"dtick": 1} if high - low < 7 else {}))
