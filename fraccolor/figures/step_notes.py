"""The words that a run's chart writes beside each step."""

import re
from collections.abc import Sequence

from fraccolor.figures.charts import Figure
from fraccolor.solving.bounds import shown_bound
from fraccolor.solving.result import Event
from fraccolor.solving.sentences import capitalized, plain_source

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
    words = re.sub(r"^(the|a) | (on|of) the \w+ model$", "", plain_source(source))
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


def notes(
    events: Sequence[Event],
    xs: Sequence[float],
    axes: tuple[Figure, Figure],
    before: Sequence[Event] = (),
) -> list[Figure]:
    """Place each step's words above a coloring or below a bound, clear of the run ``before``."""
    x_axis, y_axis = axes
    low, high = y_axis["range"]
    placed = []
    for step, words in causes(events).items():
        event = events[step]
        y = getattr(event, event.kind)
        is_above = event.kind == "incumbent" or event.bound == event.incumbent
        is_at_the_right = xs[step] > 0.88 * x_axis["range"][1]
        is_over_a_pale_line = step < len(before) and before[step].lower_bound < event.lower_bound
        is_over_earlier_steps = is_at_the_right and event.lower_bound == event.incumbent
        if not is_above and (is_over_a_pale_line or is_over_earlier_steps):
            y = event.lower_bound
            is_above = True
        if y > high:
            words = f"↑ {words}"
        has_room_above = y < high - 0.12 * (high - low)
        y = min(max(y, low), high)
        placed.append(_note(words, xs[step], y, is_above and has_room_above, is_at_the_right))
    return placed


def note_on_the_run_before(
    name: str, before: Sequence[Event], now: Sequence[Event]
) -> list[Figure]:
    """Name the pale line at the first step where it proves another number, if there is one."""
    for step, (old, new) in enumerate(zip(before, now, strict=False), 1):
        if old.kind == "bound" and old.lower_bound != new.lower_bound:
            is_above = old.lower_bound > new.lower_bound
            note = _note(f"<i>{name}: {value(old)}</i>", step, old.lower_bound, is_above)
            return [note]
    return []


def _note(words: str, x: float, y: float, is_above: bool, ends_here: bool = False) -> Figure:
    return {
        "x": x,
        "y": y,
        "text": words,
        "showarrow": False,
        "borderpad": 0,
        "xanchor": "right" if ends_here else "left",
        "xshift": -8 if ends_here else 8,
        "yanchor": "bottom" if is_above else "top",
        "yshift": 2 if is_above else -3,
    }
