"""Pictures as SVG, for slides and for the report."""

import html
from collections.abc import Mapping, Sequence

import numpy as np

from fraccolor.figures import palette
from fraccolor.figures.art import Art
from fraccolor.figures.charts import color_range
from fraccolor.figures.names import FONT, printable, text_width
from fraccolor.figures.printing import BADGE_RADIUS, Vertex, printed
from fraccolor.figures.progress import is_short
from fraccolor.figures.scene import Scene, Stroke
from fraccolor.figures.step_notes import causes
from fraccolor.solving.result import Event

_MARGIN = 18


def escaped(text: str) -> str:
    """For HTML and XML alike."""
    return html.escape(printable(text))


def picture(scene: Scene) -> str:
    if scene.art:
        return _backdrop(scene, scene.art)
    vertices = printed(scene)
    parts = [
        f'<rect x="{b.x - b.width / 2:.1f}" y="{b.y - b.height / 2:.1f}" width="{b.width}" '
        f'height="{b.height}" rx="10" fill="{palette.fill(b.color)}" fill-opacity="0.25"/>'
        for b in scene.boxes
    ]
    parts += [_lines(vertices, pairs, stroke) for stroke, pairs in scene.lines]
    xs, ys = [0.0], [0.0]
    for name, v in vertices.items():
        left, top = v.at[0] - v.half_width, v.at[1] - v.half_height
        xs += [left, left + 2 * v.half_width]
        ys += [top, top + 2 * v.half_height]
        parts.append(
            f'<g><title>{escaped(name)}</title><rect x="{left:.1f}" y="{top:.1f}" '
            f'width="{2 * v.half_width:.1f}" height="{2 * v.half_height:.1f}" '
            f'rx="{v.half_height:.1f}" fill="{palette.fill(v.color)}" stroke="#5b6778"/>'
            f"{_text(*v.at, v.label, FONT) if v.label else ''}</g>"
        )
    parts += [_badge(*v.badge, v.color or 0) for v in vertices.values() if v.badge]
    parts += [_badge(b.x - b.width / 2 + 2, b.y - b.height / 2 + 2, b.color) for b in scene.boxes]
    for b in (box for box in scene.boxes if box.caption):
        parts.append(_text(b.x, b.y - b.height / 2 + FONT, b.caption, FONT))
        xs += [b.x - b.width / 2, b.x + b.width / 2]
        ys += [b.y - b.height / 2, b.y + b.height / 2]
    left, top = min(xs) - _MARGIN, min(ys) - _MARGIN
    return _document(parts, left, top, max(xs) + _MARGIN - left, max(ys) + _MARGIN - top)


def _backdrop(scene: Scene, art: Art) -> str:
    """A name is written where it fits, and otherwise the class's number."""
    shapes, words, labels = [], [], scene.labels
    for name, at in art.anchors.items():
        rings = (ring + np.array(at) for ring in art.shapes[name])
        path = "".join("M" + " ".join(f"{x:.1f},{y:.1f}" for x, y in ring) + "Z" for ring in rings)
        color, (width, height) = scene.colors.get(name), art.room(name)
        shapes.append(
            f'<path d="{path}" fill="{palette.fill(color)}" fill-rule="evenodd" '
            f'fill-opacity="{0.4 if art.kind == "masts" else 1}" stroke="{palette.INK}" '
            f'stroke-width="0.4"><title>{escaped(name)}</title></path>'
        )
        number = "" if color is None or art.texts else str(color + 1)
        most, weight = FONT * (1.6 if art.texts else 1), 700 if name in art.bold else 400
        for text in filter(None, (labels[name] + f" ({number})" * bool(number), number)):
            if (size := round(min(0.9 * width / text_width(text), 0.7 * height, most), 1)) > 4:
                for dx, dy in [(0, 0), *art.echoes.get(name, ())]:
                    label = _text(at[0] + dx, at[1] + dy, text, size)
                    words.append(f'<g font-weight="{weight}">{label}</g>')
                break
    guides = [_line(ends, palette.INK, width) for *ends, width in art.guides]
    for u, v, stroke in scene.marked:
        words.append(_line([*art.anchors[u], *art.anchors[v]], stroke.color, stroke.width))
    words += [_text(x, y, text, 11) for x, y, text in art.notes]
    parts = [*guides, *shapes] if art.kind == "timeline" else [*shapes, *guides]
    left, top, right, bottom = art.extent
    sides = right - left + 4 * _MARGIN, bottom - top + 2 * _MARGIN
    return _document([*parts, *words], left - 2 * _MARGIN, top - _MARGIN, *sides)


def _line(ends: Sequence[float], color: str, width: float) -> str:
    path = "M{:.1f} {:.1f}L{:.1f} {:.1f}".format(*ends)
    return f'<path d="{path}" stroke="{color}" stroke-width="{width}"/>'


def progress(history: Sequence[Event], seconds: float) -> str:
    """Incumbent and bound: by step with their causes for a short run, and otherwise by time."""
    width, height, font = 800, 170, 12
    low, high = color_range([history])
    by_step = is_short(seconds)
    xs = [
        width * ((step + 0.5) / len(history) if by_step else event.seconds / seconds)
        for step, event in enumerate(history)
    ]

    def y_of(value: float) -> float:
        return round(height * min(max((high - value) / (high - low), 0), 1), 1)

    parts = []
    for value in range(int(low) + 1, int(high) + 1, max(int(high - low) // 6, 1)):
        parts.append(f'<path d="M0 {y_of(value)}H{width}" stroke="{palette.GRID}"/>')
        parts.append(_text(-16, y_of(value), str(value), FONT))
    lines = {
        "bound": f'stroke="{palette.BOUND}" stroke-width="2" stroke-dasharray="2 3"',
        "lower_bound": f'stroke="{palette.BOUND}" stroke-width="5"',
        "incumbent": f'stroke="{palette.INCUMBENT}" stroke-width="3"',
    }
    for kind, stroke in lines.items():
        ys = [y_of(getattr(event, kind)) for event in history]
        steps = "".join(f"H{x:.1f}V{y}" for x, y in zip(xs, ys, strict=True))
        parts.append(f'<path d="M{xs[0]:.1f} {ys[0]}{steps}H{width}" fill="none" {stroke}/>')
    written: list[tuple[float, float, float]] = []
    for step, words in causes(history).items() if by_step else ():
        event, half = history[step], font * text_width(words) / 2
        x = xs[step] + (half + 4) * (1 if xs[step] + 2 * half < width + 30 else -1)
        y = y_of(getattr(event, event.kind)) + (font if event.kind == "bound" else -font)
        if all(abs(x - a) > half + other or abs(y - b) > 1.2 * font for a, b, other in written):
            written.append((x, y, half))
            parts.append(_text(x, y, words, font))
    ends = ("Step 1", f"Step {len(history)}") if by_step else ("0", f"{seconds:.3g} s")
    for x, words in zip((xs[0], xs[-1] if by_step else width), ends, strict=True):
        parts.append(_text(x, height + 30, words, FONT))
    return _document(parts, -36, -24, width + 76, height + 66)


def _lines(at: Mapping[str, Vertex], pairs: Sequence[tuple[str, str]], stroke: Stroke) -> str:
    path = "".join("M{} {}L{} {}".format(*at[u].at, *at[v].at) for u, v in pairs)
    dashes = ' stroke-dasharray="5 5"' * stroke.dashed
    return (
        f'<path d="{path}" stroke="{stroke.color}" stroke-width="{stroke.width}" '
        f'stroke-opacity="{stroke.opacity:.2f}"{dashes}/>'
    )


def _badge(x: float, y: float, color: int) -> str:
    disc = f'<circle cx="{x:.1f}" cy="{y:.1f}" r="{BADGE_RADIUS}" fill="{palette.INK}"/>'
    return disc + _text(x, y, str(color + 1), 9, "#ffffff")


def _text(x: float, y: float, text: str, size: float, fill: str = palette.INK) -> str:
    return (
        f'<text x="{x:.1f}" y="{y + 0.35 * size:.1f}" font-size="{size}" fill="{fill}">'
        f"{escaped(text)}</text>"
    )


def _document(parts: list[str], x: float, y: float, width: float, height: float) -> str:
    return (
        f'<svg xmlns="http://www.w3.org/2000/svg" viewBox="{x:.0f} {y:.0f} {width:.0f} '
        f'{height:.0f}" font-family="sans-serif" text-anchor="middle">\n'
        + "\n".join(parts)
        + "\n</svg>\n"
    )
