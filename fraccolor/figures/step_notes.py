"""The words that a run's chart writes beside each step."""

import re
from collections.abc import Sequence

from fraccolor.figures.charts import Figure
from fraccolor.solving.bounds import shown_bound
from fraccolor.solving.result import Event
from fraccolor.solving.sentences import capitalized

_MAX_NOTES = 24
_PLAIN_WORDS = {
    "the trivial coloring": "a color for each vertex",
    "DSATUR": "greedy (DSATUR)",
}


def causes(events: Sequence[Event]) -> dict[int, str]:
    """Give the words for each step. Where two would overlap, the one that comes first stays."""
    last_of_kind = {(event.kind, event.source): step for step, event in enumerate(events)}
    order = [*sorted(last_of_kind.values(), reverse=True), *reversed(range(len(events)))]
    steps = list(dict.fromkeys(order))[:_MAX_NOTES]
    return {step: f"{cause(events[step].source)}: {value(events[step])}" for step in steps}


def cause(source: str) -> str:
    """Shorten an event's source, as "star cuts on the pair model" to "Star cuts"."""
    if source in _PLAIN_WORDS:
        return capitalized(_PLAIN_WORDS[source])
    words = re.sub(r"^(the|a) | (on|of) the \w+ model$", "", source)
    words = re.sub(r"^branching with .* and .*", "branching with cuts", words)
    return capitalized(words)


def value(event: Event) -> str:
    """Say what a step found. A fractional bound comes with what it proves, as in "4.67 → 5"."""
    if event.kind == "incumbent":
        return str(event.incumbent)
    bound = shown_bound(event.bound)
    if bound == str(event.lower_bound):
        return bound
    return f"{bound} → {event.lower_bound}"


def note(event: Event, x: float, words: str, x_axis: Figure, y_axis: Figure) -> Figure:
    """Put the words above a coloring or below a bound, or at the edge if it is off the chart."""
    y = getattr(event, event.kind)
    low, high = y_axis["range"]
    is_at_the_right = x > 0.88 * x_axis["range"][1]
    closes_the_gap = event.bound == event.incumbent
    has_room_above = y < high - 0.12 * (high - low)
    is_above = has_room_above and (event.kind == "incumbent" or closes_the_gap)
    if y > high:
        words = f"↑ {words}"
        shift = 0
    else:
        shift = 3 if is_above else -3
    return {
        "x": x,
        "y": min(max(y, low), high),
        "text": words,
        "showarrow": False,
        "xanchor": "right" if is_at_the_right else "left",
        "xshift": -6 if is_at_the_right else 6,
        "yanchor": "bottom" if is_above else "top",
        "yshift": shift,
    }


def note_on_the_run_before(
    name: str, before: Sequence[Event], now: Sequence[Event]
) -> list[Figure]:
    """Name the pale line at the first step where it proves another number, if there is one."""
    for step, (old, new) in enumerate(zip(before, now, strict=False), 1):
        if old.kind == "bound" and old.lower_bound != new.lower_bound:
            is_above = old.lower_bound > new.lower_bound
            note = {
                "x": step,
                "y": old.lower_bound,
                "text": f"<i>{name}: {value(old)}</i>",
                "showarrow": False,
                "xanchor": "left",
                "xshift": 6,
                "yanchor": "bottom" if is_above else "top",
                "yshift": 3 if is_above else -3,
                "opacity": 0.75,
            }
            return [note]
    return []
