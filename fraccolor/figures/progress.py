"""The chart of one run: its incumbent and bound by step or by time, with the gap shaded."""

import itertools
from collections.abc import Sequence
from dataclasses import dataclass

from fraccolor.figures import charts, palette, step_notes
from fraccolor.figures.charts import Figure
from fraccolor.solving.bounds import round_up
from fraccolor.solving.result import Event

_SHORT_SECONDS = 2
_LAST_STEP_WIDTH = 0.9
# A run before that was much longer is cut off, so that it leaves room for the one on show.
_MAX_STRETCH = 2
_PALE = 0.3
_MARKERS = tuple(
    zip(
        ("circle", "square", "diamond", "triangle-up", "star", "x"),
        (palette.BOUND, *palette.SERIES[3:8]),
        strict=True,
    )
)


@dataclass(frozen=True)
class RunBefore:
    """An earlier run of the same problem, which the chart keeps as a pale line."""

    name: str
    history: Sequence[Event]
    seconds: float


def is_short(seconds: float) -> bool:
    """Tell whether a run's times say more of start-up costs than of the search."""
    return seconds < _SHORT_SECONDS


def progress_chart(
    history: Sequence[Event],
    until: float,
    shown: int | None = None,
    by_step: bool = False,
    before: RunBefore | None = None,
) -> Figure:
    """Draw a run. A replay shows only its first events, and keeps the last of them in view."""
    events = history[:shown]
    end = _end(history, until, by_step)
    if before:
        end_before = _end(before.history, before.seconds, by_step)
        end = max(end, min(end_before, _MAX_STRETCH * end))
    if len(events) < len(history):
        xs = _places(events, _end(events, events[-1].seconds, by_step), by_step)
    else:
        xs = _places(events, end if by_step else until, by_step)
    histories = [history]
    traces = [
        *_lines(events, xs),
        *_meeting(events, xs, named=by_step),
        *_sources(events, xs, named=not by_step),
    ]
    if before:
        histories.append(before.history)
        last_place = max(end, end_before) if by_step else end_before
        traces += _pale_lines(before, _places(before.history, last_place, by_step))

    # In a long run, the first instant's colorings would leave no room to see the gap close.
    early = 0.03 * until if shown is None and until > 1 and not by_step else 0
    low, high = charts.color_range(histories, early)
    if shown:
        low = min(low, events[-1].bound)
        high = max(high, events[-1].incumbent)
        traces.append(_ring(xs[-2], getattr(events[-1], events[-1].kind)))
    x_axis = _step_axis(end) if by_step else charts.time_axis(end)
    if not (by_step or shown):
        return charts.figure(traces, x_axis, charts.color_axis(low, high))

    room_for_words = max(0.14 * (high - low), 0.5)
    y_axis = charts.color_axis(low - room_for_words, high + room_for_words)
    if by_step and before:
        notes = step_notes.notes(events, xs, (x_axis, y_axis), before.history)
        notes += step_notes.note_on_the_run_before(before.name, before.history, events)
    else:
        notes = step_notes.notes(events, xs, (x_axis, y_axis))
    if not by_step:
        notes = notes[:1]
    return charts.figure(traces, x_axis, y_axis, annotations=notes)


def _end(events: Sequence[Event], seconds: float, by_step: bool) -> float:
    """Give the place across the chart at which a run ends."""
    return len(events) + _LAST_STEP_WIDTH if by_step else seconds


def _places(events: Sequence[Event], end: float, by_step: bool) -> list[float]:
    """Give each event's place across the chart, and then the place where the lines end."""
    if by_step:
        return [*range(1, len(events) + 1), end]
    return [*(event.seconds for event in events), end]


def _step_axis(end: float) -> Figure:
    return {
        "range": [0.9, end],
        "tick0": 1,
        "dtick": 1 + int(end) // 16,
        "tickprefix": "Step ",
        "showgrid": False,
    }


def _lines(events: Sequence[Event], xs: Sequence[float]) -> list[Figure]:
    """Draw the bound in whole colors, so that it meets the incumbent, and its fraction dotted."""
    fractional, incumbent = charts.curves(events, xs, palette.BOUND, palette.INCUMBENT)
    fractional |= {"mode": "lines", "hoverinfo": "skip", "hovertemplate": ""}
    proved = fractional | {
        "name": "Proved bound",
        "y": [round_up(bound) for bound in fractional["y"]],
    }
    incumbent |= {"name": "Best coloring", "fill": "tonexty", "fillcolor": "rgba(135,147,165,0.12)"}
    fractional |= {
        "name": "Bound as a fraction",
        "line": fractional["line"] | {"dash": "dot", "width": 2},
        "showlegend": fractional["y"] != proved["y"],
    }
    return [proved, incumbent, fractional]


def _meeting(events: Sequence[Event], xs: Sequence[float], named: bool) -> list[Figure]:
    """Draw the two lines as one from the step at which they meet, if they do."""
    for step, event in enumerate(events):
        if event.lower_bound == event.incumbent:
            meeting = {
                "type": "scatter",
                "mode": "lines+markers",
                "name": "They meet: optimal",
                "showlegend": named,
                "x": [xs[step], xs[-1]],
                "y": [event.incumbent, event.incumbent],
                "line": {"color": palette.AGREE, "width": 5},
                "marker": {"size": [19, 0], "opacity": 1, "line": {"width": 0}},
                "hoverinfo": "skip",
                "cliponaxis": False,
            }
            return [meeting]
    return []


def _pale_lines(before: RunBefore, xs: Sequence[float]) -> list[Figure]:
    """Draw the run before. Its lines are wide, so that they show where the others cover them."""
    bound, incumbent = charts.curves(before.history, xs, palette.BOUND, palette.INCUMBENT)
    bound["y"] = [round_up(value) for value in bound["y"]]
    for kind, line in (("bound", bound), ("incumbent", incumbent)):
        line["line"]["width"] = 10
        line |= {
            "uid": f"before-{kind}",  # playback.js leaves these in view
            "name": f"{before.name} (pale)",
            "legendgroup": "before",
            "showlegend": kind == "bound",
            "mode": "lines",
            "opacity": _PALE,
            "zorder": -1,
        }
    return [bound, incumbent]


def _ring(x: float, y: float) -> Figure:
    marker = {"size": 18, "symbol": "circle-open", "color": palette.ALERT, "line": {"width": 3}}
    quiet = {"showlegend": False, "hoverinfo": "skip", "cliponaxis": False}
    return {"type": "scatter", "mode": "markers", "x": [x], "y": [y], "marker": marker, **quiet}


def _sources(events: Sequence[Event], xs: Sequence[float], named: bool) -> list[Figure]:
    """Give a marker to each thing that lifted the bound, which the legend can name."""
    markers = _MARKERS if named else _MARKERS[:1]
    lifts: dict[str, list[int]] = {}
    for step, event in enumerate(events):
        if event.kind == "bound":
            lifts.setdefault(step_notes.cause(event.source), []).append(step)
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
            "marker": {"size": 9, "symbol": symbol, "color": color},
        }
        for (name, steps), (symbol, color) in zip(lifts.items(), itertools.cycle(markers))
    ]
