"""Pictures as SVG, for slides and for the report."""

import html
import itertools
from collections.abc import Sequence

from fraccolor.figures import palette
from fraccolor.figures.charts import color_range
from fraccolor.figures.layout import shortened
from fraccolor.figures.scene import Scene, Stroke
from fraccolor.solving.result import Event

_MARGIN = 18


def escaped(text: str) -> str:
    """For HTML and XML alike. XML has no way to hold a control character."""
    return html.escape("".join(c if c.isprintable() else " " for c in text))


def picture(scene: Scene) -> str:
    size, at = scene.size, scene.positions
    parts = [
        f'<rect x="{b.x - b.width / 2:.1f}" y="{b.y - b.height / 2:.1f}" width="{b.width}" '
        f'height="{b.height}" rx="10" fill="{palette.fill(b.color)}" fill-opacity="0.25"/>'
        for b in scene.boxes
    ]
    parts.append(_lines(scene, scene.edges, scene.stroke))
    for stroke, run in itertools.groupby(scene.marked, key=lambda edge: edge[2]):
        parts.append(_lines(scene, [(u, v) for u, v, _ in run], stroke))
    for name, (x, y) in at.items():
        color = scene.colors.get(name)
        parts.append(
            f'<g><title>{escaped(name)}</title><rect x="{x - size.half_width:.1f}" '
            f'y="{y - size.radius:.1f}" width="{2 * size.half_width:.1f}" '
            f'height="{2 * size.radius:.1f}" rx="{size.radius:.1f}" '
            f'fill="{palette.fill(color)}" stroke="#5b6778"/>'
            f"{_text(x, y, shortened(name), size.font) if size.font else ''}</g>"
        )
        if color is not None and size.font and not scene.boxes:
            parts.append(_badge(x + size.half_width * 0.9, y - size.radius * 0.9, color))
    parts += [_badge(b.x - b.width / 2 + 3, b.y - b.height / 2 + 3, b.color) for b in scene.boxes]
    xs, ys = ([point[axis] for point in at.values()] or [0] for axis in (0, 1))
    dx, dy = size.half_width + _MARGIN, size.radius + _MARGIN
    box = min(xs) - dx, min(ys) - dy, max(xs) - min(xs) + 2 * dx, max(ys) - min(ys) + 2 * dy
    return _document(parts, *box)


def progress(history: Sequence[Event], seconds: float) -> str:
    """Incumbent and bound over time."""
    width, height = 800, 170
    low, high = color_range([history])

    def y_of(value: float) -> float:
        return round(height * min(max((high - value) / (high - low), 0), 1), 1)

    parts = []
    for value in range(int(low) + 1, int(high) + 1, max(int(high - low) // 6, 1)):
        parts.append(f'<path d="M0 {y_of(value)}H{width}" stroke="{palette.GRID}"/>')
        parts.append(_text(-16, y_of(value), str(value), 13))
    for kind, color in (("bound", palette.BOUND), ("incumbent", palette.INCUMBENT)):
        steps = "".join(
            f"H{width * event.seconds / (seconds or 1):.1f}V{y_of(getattr(event, kind))}"
            for event in history
        )
        start = y_of(getattr(history[0], kind))
        parts.append(
            f'<path d="M0 {start}{steps}H{width}" fill="none" stroke="{color}" stroke-width="3"/>'
        )
    parts += [_text(0, height + 14, "0", 13), _text(width, height + 14, f"{seconds:.3g} s", 13)]
    return _document(parts, -36, -8, width + 76, height + 36)


def _lines(scene: Scene, pairs: Sequence[tuple[str, str]], stroke: Stroke) -> str:
    at = scene.positions
    path = "".join(f"M{at[u][0]} {at[u][1]}L{at[v][0]} {at[v][1]}" for u, v in pairs)
    dashes = ' stroke-dasharray="5 5"' * stroke.dashed
    return (
        f'<path d="{path}" stroke="{stroke.color}" stroke-width="{stroke.width}" '
        f'stroke-opacity="{stroke.opacity:.2f}"{dashes}/>'
    )


def _badge(x: float, y: float, color: int) -> str:
    disc = f'<circle cx="{x:.1f}" cy="{y:.1f}" r="7" fill="{palette.INK}"/>'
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
