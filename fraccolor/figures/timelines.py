"""A schedule as bars: along one line of time, or as a week with a band for each day."""

import math
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from fraccolor.figures.art import Art, rectangle
from fraccolor.figures.layout import HEIGHT, WIDTH
from fraccolor.graphs.times.clocks import DAY, HOUR, shown
from fraccolor.graphs.times.weekdays import SHORT_NAMES

_TICKS = 6
_WIDTH = 1.25 * WIDTH
_MAX_LANE_HEIGHT = 44
_NUMBERED_LANE_HEIGHT = 12  # in a week, a lower lane has no room for its color's number
_MAX_OWN_LANES = 16
_BETWEEN_DAYS = 0.4  # of a lane's height
_HAIRLINE = 0.5

Guide = tuple[float, ...]
Note = tuple[float, float, str]


@dataclass(frozen=True)
class _Bar:
    """One meeting of a vertex, first in seconds and then in the picture's units."""

    vertex: str
    left: float
    right: float
    y: float = 0


def art_of(
    backdrop: Mapping[str, Any],
    vertices: list[str],
    colors: Mapping[str, int],
    names: Sequence[str],
) -> Art:
    """Lay out a timeline. ``names`` are the colors' own."""
    meetings = backdrop.get("meetings") or [[span] for span in backdrop["spans"]]
    bars = [
        [_Bar(vertex, float(start), float(end)) for start, end in own]
        for vertex, own in zip(vertices, meetings, strict=True)
    ]
    if not all(bars):
        raise ValueError("a vertex has no meeting")
    if backdrop.get("is_a_week"):
        week = _week([bar for own in bars for bar in own], colors)
        return replace(week, anchors={vertex: week.anchors[vertex] for vertex in vertices})
    return _line(bars, backdrop["texts"], colors, names)


def _line(
    bars: list[list[_Bar]], texts: Sequence[str], colors: Mapping[str, int], names: Sequence[str]
) -> Art:
    """One lane a color. A vertex without one has a lane of its own, unless they are many."""
    times, xs = _axis([bar for own in bars for bar in own])
    scaled = [
        [_Bar(bar.vertex, *np.interp([bar.left, bar.right], times, xs).tolist()) for bar in own]
        for own in bars
    ]
    in_order = sorted(range(len(scaled)), key=lambda v: scaled[v][0].left)
    lanes = dict(colors)
    colored_lanes = max(len(names), max(colors.values(), default=-1) + 1)
    ends: list[float] = []
    for own in (scaled[v] for v in in_order if scaled[v][0].vertex not in colors):
        free = (i for i, end in enumerate(ends) if end <= own[0].left)
        lane = next(free, len(ends)) if len(bars) > _MAX_OWN_LANES else len(ends)
        ends[lane : lane + 1] = [max(bar.right for bar in own)]
        lanes[own[0].vertex] = colored_lanes + lane

    count = colored_lanes + len(ends)
    step = min(HEIGHT / count, _MAX_LANE_HEIGHT)
    bottom = step * count / 2
    ys = [step * (lane + 0.5) - bottom for lane in range(count)]
    notes: list[Note] = [
        (xs[0] - 22, ys[lane], names[lane][:6] if lane < len(names) else str(lane + 1))
        for lane in range(colored_lanes)
    ]
    guides: list[Guide] = []
    last = -math.inf
    for v in in_order:
        if scaled[v][0].left - last >= max(WIDTH / _TICKS, 8 * len(texts[v])):
            last = scaled[v][0].left
            notes.append((last, bottom + 12, str(texts[v])[:24]))
            guides.append((last, -bottom, last, bottom + 3, _HAIRLINE))
    placed = [replace(bar, y=ys[lanes[bar.vertex]]) for own in scaled for bar in own]
    return _drawn(placed, step, guides, notes)


def _axis(bars: list[_Bar]) -> tuple[np.ndarray, np.ndarray]:
    """Give each start and end with its x. A long stretch in which nothing runs is drawn short."""
    starts = np.sort([bar.left for bar in bars])
    ends = np.sort([bar.right for bar in bars])
    times = np.unique([starts, ends])
    is_running = np.searchsorted(starts, times, "right") > np.searchsorted(ends, times, "right")
    usual_length = np.median([bar.right - bar.left for bar in bars]) or 1
    steps = np.diff(times)
    steps = np.where(is_running[:-1], steps, np.minimum(steps, usual_length))
    return times, _WIDTH * (np.append(0, steps.cumsum()) / (steps.sum() or 1) - 0.5)


def _week(bars: list[_Bar], colors: Mapping[str, int]) -> Art:
    """One band a day, with the hours running to the right. In a band, a color keeps to its lane."""
    days: dict[int, list[_Bar]] = {}
    for bar in bars:
        for day, piece in _by_day(bar):
            days.setdefault(day, []).append(piece)
    pieces = [piece for own in days.values() for piece in own]
    first_hour = math.floor(min(piece.left for piece in pieces) / HOUR)
    last_hour = max(math.ceil(max(piece.right for piece in pieces) / HOUR), first_hour + 1)

    def x_of(seconds: float) -> float:
        return _WIDTH * ((seconds / HOUR - first_hour) / (last_hour - first_hour) - 0.5)

    bands = {day: _lanes(days[day], colors) for day in sorted(days)}
    height = sum(len(lanes) + _BETWEEN_DAYS for lanes in bands.values())
    step = min(1.2 * HEIGHT / height, _MAX_LANE_HEIGHT)
    bottom = step * height / 2
    placed = []
    guides: list[Guide] = []
    notes: list[Note] = []
    top = -bottom
    for day, lanes in bands.items():
        guides.append((-_WIDTH / 2 - 44, top, _WIDTH / 2, top, _HAIRLINE))
        band = step * (len(lanes) + _BETWEEN_DAYS)
        notes.append((-_WIDTH / 2 - 24, top + band / 2, SHORT_NAMES[day]))
        for i, lane in enumerate(lanes):
            y = top + step * (_BETWEEN_DAYS / 2 + i + 0.5)
            if step >= _NUMBERED_LANE_HEIGHT and lane[0].vertex in colors:
                notes.append((_WIDTH / 2 + 12, y, str(colors[lane[0].vertex] + 1)))
            placed += [_Bar(bar.vertex, x_of(bar.left), x_of(bar.right), y) for bar in lane]
        top += band
    for hour in range(first_hour, last_hour + 1, math.ceil((last_hour - first_hour) / _TICKS)):
        x = x_of(HOUR * hour)
        guides.append((x, -bottom, x, bottom + 3, _HAIRLINE))
        notes.append((x, bottom + 12, shown(HOUR * hour)))
    return _drawn(placed, step, guides, notes)


def _by_day(bar: _Bar) -> Iterator[tuple[int, _Bar]]:
    """Cut a meeting at each midnight, and count its pieces from the start of their days."""
    first = math.floor(bar.left / DAY)
    last = min(max(math.ceil(bar.right / DAY), first + 1), first + 7)
    for day in range(first, last):
        left = max(bar.left - DAY * day, 0)
        yield day % 7, _Bar(bar.vertex, left, min(bar.right - DAY * day, DAY))


def _lanes(bars: Iterable[_Bar], colors: Mapping[str, int]) -> list[list[_Bar]]:
    """Pack a day's bars. Two of one color need two lanes if they are in different terms."""
    by_color: dict[float, list[list[_Bar]]] = {}
    for bar in sorted(bars, key=lambda bar: bar.left):
        lanes = by_color.setdefault(colors.get(bar.vertex, math.inf), [])
        lane = next((lane for lane in lanes if lane[-1].right <= bar.left), None)
        if lane is None:
            lanes.append([bar])
        else:
            lane.append(bar)
    return [lane for color in sorted(by_color) for lane in by_color[color]]


def _drawn(bars: list[_Bar], lane_height: float, guides: list[Guide], notes: list[Note]) -> Art:
    """A vertex stands on its first bar, and its other bars are further rings of its shape."""
    anchors: dict[str, tuple[float, float]] = {}
    shapes: dict[str, list[np.ndarray]] = {}
    echoes: dict[str, list[tuple[float, float]]] = {}
    for bar in bars:
        middle = (round((bar.left + bar.right) / 2, 1), round(bar.y, 1))
        x, y = anchors.setdefault(bar.vertex, middle)
        offset = (round(middle[0] - x, 1), round(middle[1] - y, 1))
        if bar.vertex in shapes:
            if offset in [(0, 0), *echoes.get(bar.vertex, ())]:
                continue  # a second ring in the same place would cancel the first
            echoes.setdefault(bar.vertex, []).append(offset)
        ring = rectangle(max(bar.right - bar.left - 1, 1), 0.82 * lane_height) + offset
        shapes.setdefault(bar.vertex, []).append(ring)
    return Art("timeline", anchors, shapes, guides=guides, notes=notes, echoes=echoes)
