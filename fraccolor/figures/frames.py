"""Color classes as groups: each in a frame of its own, and the frames in centered rows."""

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass

import numpy as np

from fraccolor.figures.layout import HEIGHT, WIDTH, Point, Positions, named
from fraccolor.figures.names import FONT, fit_in_discs, half_sizes, printable, text_width
from fraccolor.figures.spacing import Points, ring

_PADDING = 9
_LONGEST_CAPTION = 28
_FEW_VERTICES = 30
_LARGEST_RING, _LARGEST_RING_OF_NAMES = 8, 5
_LINE_LENGTHS = (0.4, 0.55, 0.7, 0.85, 1, 1.25, 1.5, 1.8)  # in sides of a square of all names


@dataclass(frozen=True)
class Box:
    """The frame around one color class."""

    color: int
    x: float
    y: float
    width: float
    height: float
    caption: str = ""  # its name and load, in a line at its top


def grouped(
    classes: Sequence[Sequence[str]], labels: Mapping[str, str], captions: Sequence[str] = ()
) -> tuple[Positions, list[Box]]:
    """No two names overlap. Of the arrangements tried, this one needs the least zooming out."""
    half_of = dict(zip(labels, half_sizes(list(labels.values())), strict=True))
    # A named color may have no vertex, and its frame is then that of one.
    halves = [np.array([half_of[v] for v in members] or [(FONT, FONT)]) for members in classes]
    captions = [
        *(shortened(caption) for caption in captions),
        *[""] * (len(classes) - len(captions)),
    ]
    few, discs = len(labels) <= _FEW_VERTICES, fit_in_discs(labels.values())
    if discs or (few and max(map(len, classes)) <= _LARGEST_RING_OF_NAMES):
        steps = (half.max(axis=0) + (0.9 if few else 0.1) * half[0, 1] for half in halves)
        choices = [[_round(len(h)) * step for h, step in zip(halves, steps, strict=True)]]
    else:
        side = math.sqrt(4 * sum(half.prod(axis=1).sum() for half in halves))
        choices = [[_flowed(half, side * share) for half in halves] for share in _LINE_LENGTHS]
    trials = (
        (shapes, sizes, _rows(sizes, count))
        for shapes in choices
        for sizes in [[_frame(*each)[1] for each in zip(shapes, halves, captions, strict=True)]]
        for count in range(1, min(len(classes), 3 * math.isqrt(len(classes))) + 1)
    )
    shapes, sizes, rows = min(
        trials, key=lambda trial: max(np.array(_extent(*trial[1:])) / (WIDTH, HEIGHT))
    )
    positions: dict[str, Point] = {}
    boxes = []
    top = -_extent(sizes, rows)[1] / 2
    for row in rows:
        row_width, row_height = _extent(sizes, [row])
        left = -row_width / 2
        for color in row:
            (width, height), shape = sizes[color], shapes[color]
            center = np.array([left + (width + _PADDING) / 2, top + row_height / 2])
            middle, _ = _frame(shape, halves[color], captions[color])
            positions |= named(classes[color], (shape - middle + center)[: len(classes[color])])
            x, y, width, height = (round(float(v), 1) for v in (*center, width, height))
            boxes.append(Box(color, x, y, width, height, captions[color]))
            left += width + _PADDING
        top += row_height
    return positions, boxes


def shortened(caption: str) -> str:
    """Cut a long caption in its middle. Its end stays, for that is the load."""
    text = printable(caption)
    return text if len(text) <= _LONGEST_CAPTION else f"{text[:12]}…{text[-15:]}"


def _frame(shape: Points, halves: Points, caption: str) -> tuple[Points, Points]:
    """The middle and the size of the frame around these vertices."""
    low, high = (shape - halves).min(axis=0), (shape + halves).max(axis=0)
    if caption:
        wider = max(FONT * text_width(caption) - (high - low)[0], 0) / 2
        low, high = low - (wider, 1.3 * FONT), high + np.array([wider, 0])
    return (low + high) / 2, high - low + (2 * _PADDING, 1.2 * _PADDING)


def _rows(sizes: list[Points], count: int) -> list[list[int]]:
    """Deal boxes, in order, into rows of about equal width."""
    ends = np.cumsum([size[0] + _PADDING for size in sizes])
    rows: list[list[int]] = [[] for _ in range(count)]
    for color, (end, size) in enumerate(zip(ends, sizes, strict=True)):
        rows[int((end - size[0] / 2) * count / ends[-1])].append(color)
    return [row for row in rows if row]


def _extent(sizes: list[Points], rows: list[list[int]]) -> Point:
    width = max(sum(sizes[color][0] + _PADDING for color in row) for row in rows)
    return width, sum(max(sizes[color][1] for color in row) + _PADDING for row in rows)


def _round(k: int) -> Points:
    """k points, any two of which are two units apart across or down."""
    if k == 1:
        return np.zeros((1, 2))
    if k > _LARGEST_RING:
        return 2.0 * np.column_stack(np.divmod(np.arange(k), math.isqrt(k - 1) + 1))[:, ::-1]
    points = ring(k)
    apart = abs(points[:, None] - points).max(axis=2)
    return 2 * points / apart[apart > 0].min()


def _flowed(halves: Points, longest: float) -> Points:
    """Names as words of a centered paragraph."""
    sizes = [2 * half + 3 for half in halves]
    lines = _rows(sizes, math.ceil(sum(size[0] for size in sizes) / longest))
    points = []
    for number, line in enumerate(lines):
        widths = np.array([sizes[i][0] for i in line])
        xs = np.cumsum(widths) - widths / 2 - widths.sum() / 2
        points += [(x, number * sizes[0][1]) for x in xs]
    return np.array(points)
