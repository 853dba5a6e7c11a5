"""Plotly charts of a solve. Figures are plain dictionaries: quick to make at each tick."""

import html
import itertools
import re
from collections.abc import Mapping, Sequence
from typing import Any

from fraccolor.figures import palette
from fraccolor.solving.bounds import round_up
from fraccolor.solving.result import Event

Figure = dict[str, Any]
_MARKERS = tuple(
    zip(
        ("circle", "square", "diamond", "triangle-up", "star", "x"),
        (palette.BOUND, *palette.SERIES[2:7]),
        strict=True,
    )
)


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
            "legend": {"orientation": "h", "x": 1, "xanchor": "right", "y": 1, "yanchor": "bottom"},
            "showlegend": True,
            **layout,
        },
    }


def titled(text: str, **more: Any) -> Figure:
    return {"title": {"text": text, "standoff": 6}, **more}


def as_text(text: str) -> str:
    """Plotly reads labels as HTML."""
    return html.escape(text, quote=False)


def progress_chart(history: Sequence[Event], until: float, shown: int | None = None) -> Figure:
    """Incumbent and bound over time, the gap shaded. A replay shows only the first events."""
    events = history[:shown]
    end = until if len(events) == len(history) else events[-1].seconds
    bound, incumbent = _curves(events, end, palette.BOUND, palette.INCUMBENT)
    bound |= {"name": "Proved bound", "mode": "lines", "hoverinfo": "skip", "hovertemplate": ""}
    incumbent |= {"name": "Best coloring", "fill": "tonexty", "fillcolor": "rgba(135,147,165,0.16)"}
    rounded = {
        **bound,
        "name": "Rounded up",
        "y": [round_up(value) for value in bound["y"]],
        "line": {**bound["line"], "dash": "dot", "width": 2},
    }
    # In a long run, the first instant's colorings would leave no room to see the gap close.
    early = 0.03 * until if shown is None and until > 1 else 0
    return _over_time([bound, incumbent, rounded, *_sources(events)], [history], until, early)


def _sources(events: Sequence[Event]) -> list[Figure]:
    """A marker for each thing that lifted the bound, so that the legend names it."""
    lifts: dict[str, list[Event]] = {}
    for event in events:
        if event.kind == "bound":
            lifts.setdefault(short_source(event.source), []).append(event)
    return [
        {
            "type": "scatter",
            "mode": "markers",
            "name": name,
            "x": [event.seconds for event in own],
            "y": [event.bound for event in own],
            "hovertemplate": f"%{{y:.5~g}} at %{{x:.3f}} s<br>{own[-1].source}<extra></extra>",
            "marker": {"size": 11, "symbol": symbol, "color": color},
        }
        for (name, own), (symbol, color) in zip(lifts.items(), itertools.cycle(_MARKERS))
    ]


def short_source(source: str) -> str:
    """Such as "Star cuts", for "star cuts on the pair model"."""
    words = re.sub(r"^(the|a) | (on|of) the \w+ model$", "", source)
    words = re.sub(r"^branching with .* and .*", "branching with cuts", words)
    return words[:1].upper() + words[1:]


def comparison_chart(runs: Mapping[str, tuple[Sequence[Event], float]]) -> Figure:
    """One color a run: its incumbent dotted, its bound solid."""
    traces = []
    for i, (name, (history, until)) in enumerate(runs.items()):
        color = palette.SERIES[i % len(palette.SERIES)]
        bound, incumbent = _curves(history, until, color, color)
        incumbent["line"]["dash"] = "dot"
        named = {"name": name, "legendgroup": name}
        traces += [bound | named, incumbent | named | {"showlegend": False}]
    longest = max((until for _, until in runs.values()), default=0)
    return _over_time(traces, [history for history, _ in runs.values()], longest)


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


def _curves(events: Sequence[Event], until: float, *colors: str) -> list[dict[str, Any]]:
    steps = [*events, *events[-1:]]
    seconds = [*(event.seconds for event in events), until][: len(steps)]
    return [
        {
            "type": "scatter",
            "mode": "lines+markers",
            "x": seconds,
            "y": [getattr(event, kind) for event in steps],
            "text": [event.source if event.kind == kind else "" for event in steps],
            "hovertemplate": "%{y:.5~g} at %{x:.3f} s<br>%{text}<extra></extra>",
            "line": {"shape": "hv", "color": color, "width": 3},
            "marker": {
                "size": [*(8 * (e.kind == kind) for e in events), 0],
                "opacity": 1,
                "line": {"width": 0},
            },
        }
        for kind, color in zip(("bound", "incumbent"), colors, strict=True)
    ]


def _over_time(
    traces: list[Figure], histories: Sequence[Sequence[Event]], until: float, early: float = 0
) -> Figure:
    low, high = color_range(histories, early)
    until = max(until, 0.001) if any(histories) else 1
    x = {"ticksuffix": " s", "range": [-0.01 * until, 1.02 * until]}
    y = titled("Colors", range=[low, high], **({"dtick": 1} if high - low < 7 else {}))
    return figure(traces, x, y)
