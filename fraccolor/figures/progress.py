"""The chart of one run: its incumbent and bound by step or by time, with the gap shaded."""

import itertools
import re
from collections.abc import Sequence

from fraccolor.figures import charts, palette
from fraccolor.figures.charts import Figure
from fraccolor.solving.bounds import round_up, shown_bound
from fraccolor.solving.result import Event
from fraccolor.solving.sentences import capitalized

_SHORT_SECONDS = 2
_MOST_CAUSES = 24
_MARKERS = tuple(
    zip(
        ("circle", "square", "diamond", "triangle-up", "star", "x"),
        (palette.BOUND, *palette.SERIES[2:7]),
        strict=True,
    )
)


def is_short(seconds: float) -> bool:
    """The times of a short run tell more of start-up costs than of the search."""
    return seconds < _SHORT_SECONDS


def progress_chart(
    history: Sequence[Event], until: float, shown: int | None = None, by_step: bool = False
) -> Figure:
    """A replay shows only the first events, and keeps the last of them in view."""
    events = history[:shown]
    xs: list[float] = [i if by_step else e.seconds for i, e in enumerate(events, 1)]
    end = len(events) + 0.7 if by_step else until if len(events) == len(history) else xs[-1]
    bound, incumbent = charts.curves(events, [*xs, end], palette.BOUND, palette.INCUMBENT)
    bound |= {"name": "Proved bound", "mode": "lines", "hoverinfo": "skip", "hovertemplate": ""}
    incumbent |= {"name": "Best coloring", "fill": "tonexty", "fillcolor": "rgba(135,147,165,0.16)"}
    rounded = {
        **bound,
        "name": "Rounded up",
        "y": [round_up(value) for value in bound["y"]],
        "line": {**bound["line"], "dash": "dot", "width": 2},
    }
    traces = [bound, incumbent, rounded, *_sources(events, xs, named=not by_step)]
    # In a long run, the first instant's colorings would leave no room to see the gap close.
    early = 0.03 * until if shown is None and until > 1 and not by_step else 0
    low, high = charts.color_range([history], early)
    if shown:
        low, high = min(low, events[-1].bound), max(high, events[-1].incumbent)
        traces.append(_ring(xs[-1], getattr(events[-1], events[-1].kind)))
    if not (by_step or shown):
        return charts.figure(traces, charts.time_axis(until), charts.color_axis(low, high))
    margin = 0.16 * (high - low)  # for the words
    y = charts.color_axis(low - margin, high + margin)
    steps = {"range": [0.7, len(history) + 0.7], "dtick": 1 + len(history) // 16, "tick0": 1}
    x = steps | {"tickprefix": "Step ", "showgrid": False} if by_step else charts.time_axis(until)
    notes = [_note(events[i], xs[i], words, x, y) for i, words in causes(events).items()]
    return charts.figure(traces, x, y, annotations=notes if by_step else notes[:1])


def causes(events: Sequence[Event]) -> dict[int, str]:
    """The words for each step. Where two would overlap, the one that comes first here stays."""
    last_of_kind = {(event.kind, event.source): step for step, event in enumerate(events)}
    order = [*sorted(last_of_kind.values(), reverse=True), *reversed(range(len(events)))]
    steps = list(dict.fromkeys(order))[:_MOST_CAUSES]
    values = {step: getattr(events[step], events[step].kind) for step in steps}
    return {step: f"{_cause(events[step].source)}: {shown_bound(values[step])}" for step in steps}


def _cause(source: str) -> str:
    """Such as "Star cuts", for "star cuts on the pair model"."""
    words = re.sub(r"^(the|a) | (on|of) the \w+ model$", "", source)
    words = re.sub(r"^branching with .* and .*", "branching with cuts", words)
    return capitalized(words)


def _note(event: Event, x: float, words: str, across: Figure, up: Figure) -> Figure:
    """Above a coloring and below a bound. A point off the chart is named at its edge."""
    y, (low, high) = getattr(event, event.kind), up["range"]
    is_last = x > 0.88 * across["range"][1]
    is_on_top = event.kind == "incumbent" or (is_last and event.lower_bound == event.incumbent)
    is_above = is_on_top and y < high - 0.12 * (high - low)
    return {
        "x": x,
        "y": min(max(y, low), high),
        "text": "↑ " * (y > high) + words,
        "showarrow": False,
        "xanchor": "right" if is_last else "left",
        "xshift": -6 if is_last else 6,
        "yanchor": "bottom" if is_above else "top",
        "yshift": 0 if y > high else 2 if is_above else -2,
    }


def _ring(x: float, y: float) -> Figure:
    marker = {"size": 18, "symbol": "circle-open", "color": palette.ALERT, "line": {"width": 3}}
    quiet = {"showlegend": False, "hoverinfo": "skip", "cliponaxis": False}
    return {"type": "scatter", "mode": "markers", "x": [x], "y": [y], "marker": marker, **quiet}


def _sources(events: Sequence[Event], xs: Sequence[float], named: bool) -> list[Figure]:
    """A marker for each thing that lifted the bound, which the legend can name."""
    lifts: dict[str, list[int]] = {}
    for step, event in enumerate(events):
        if event.kind == "bound":
            lifts.setdefault(_cause(event.source), []).append(step)
    return [
        {
            "type": "scatter",
            "mode": "markers",
            "name": name,
            "showlegend": named,
            "x": [xs[step] for step in steps],
            "y": [events[step].bound for step in steps],
            "text": [charts.hover_text(events[step]) for step in steps],
            "hovertemplate": charts.HOVER,
            "marker": {"size": 11, "symbol": symbol, "color": color},
        }
        for (name, steps), (symbol, color) in zip(lifts.items(), itertools.cycle(_MARKERS))
    ]
