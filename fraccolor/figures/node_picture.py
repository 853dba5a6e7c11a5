"""A node's x on the complement, as SVG. On a ring, no vertex lies on another pair's line."""

import math
from collections import Counter
from collections.abc import Mapping, Sequence
from itertools import combinations

from fraccolor.figures import palette
from fraccolor.figures.layout import Point
from fraccolor.figures.names import short_names, text_width
from fraccolor.figures.svg import escaped
from fraccolor.names import isolated
from fraccolor.solving.pair_search.position import Offer, Pair

_WIDTH, _HEIGHT = 500, 380
_MOST_LABELS = 32
_CHIP = 17, 10  # half its width and height
_WHOLE = 1e-4


def is_fractional(value: float) -> bool:
    return _WHOLE <= value <= 1 - _WHOLE


def is_crowded(x: Mapping[Pair, float]) -> bool:
    """Its lines then get a key, and a value shows on pointing at its line."""
    return sum(map(is_fractional, x.values())) > _MOST_LABELS


def svg(
    names: Sequence[str],
    x: Mapping[Pair, float],
    pickable: bool,
    cut: Offer | None = None,
    clique: Sequence[int] = (),
    coloring: Sequence[int] | None = None,
) -> str:
    """A cut's vertices and pairs are marked, and the rest then fades."""
    labels = list(short_names(names).values())
    half = max(15, 7 * max(map(text_width, labels)) + 6)
    radius = 15 if len(names) <= 16 else 12
    at = _ring(len(names), half, radius)
    in_cut = {**cut.added, **cut.taken} if cut else {}
    fractional = [pair for pair, value in x.items() if is_fractional(value)]
    labeled = [p for p in in_cut if p in x] if cut else [] if clique else fractional
    taken, parts, chips = [(point, half, radius) for point in at], [], []
    for (u, v), value in x.items():
        color = palette.BOUND if (u, v) in fractional else palette.AGREE
        color = palette.INCUMBENT if (u, v) in in_cut else color
        faint = bool(cut or clique) and (u, v) not in in_cut
        line = f'x1="{at[u][0]:.0f}" y1="{at[u][1]:.0f}" x2="{at[v][0]:.0f}" y2="{at[v][1]:.0f}"'
        shape = (
            f'<line {line} stroke="{color}" stroke-width="{1 + 5 * value:.1f}" '
            f'opacity="{0.15 if faint else 0.75}"/>'
            f'<line {line} stroke="transparent" stroke-width="12"/>'
        )
        words = escaped(f"{isolated(names[u])} and {isolated(names[v])}: x = {value:.2f}")
        pick = f' data-pick="pair {u} {v}"' * (pickable and (u, v) in fractional)
        wants_chip = (u, v) in labeled and len(labeled) <= _MOST_LABELS
        spot = _free_spot(at[u], at[v], taken) if wants_chip else None
        button = ' role="button" tabindex="0"' * bool(pick)
        middle = spot or _free_spot(at[u], at[v], taken[: len(at)]) or at[u]
        chip = _pill(middle, f"{value:.2f}".lstrip("0"), *_CHIP, "#ffffff", color, 1.5, 14)
        shape += f'<g class="fc-on-hover">{chip}</g>' * (not spot)
        parts.append(f"<g{pick}{button * (not spot)}><title>{words}</title>{shape}</g>")
        if spot:
            taken.append((spot, *_CHIP))
            chips.append(f"<g{pick}{button}><title>{words}</title>{chip}</g>")
    for u, v in combinations(clique, 2):
        ends = f"M{at[u][0]:.0f} {at[u][1]:.0f}L{at[v][0]:.0f} {at[v][1]:.0f}"
        parts.append(f'<path d="{ends}" stroke="{palette.ALERT}" stroke-width="3"/>')
    marked = cut.vertices if cut else clique
    for v, label in enumerate(labels):
        fill = palette.fill(1) if v in marked else palette.fill(coloring[v] if coloring else None)
        is_center = bool(cut and cut.family != "clique" and v == marked[0])
        edge, thick = (palette.ALERT, 3.5) if is_center else ("#5b6778", 1)
        pill = _pill(at[v], label, half, radius, fill, edge, thick, 15)
        chips.append(f"<g><title>{escaped(names[v])}</title>{pill}</g>")
    key = _key([x[pair] for pair in fractional]) if is_crowded(x) else ""
    height = _HEIGHT + 26 if key else _HEIGHT
    return (
        f'<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 {_WIDTH} {height}" '
        f'text-anchor="middle">{"".join(parts + chips)}{key}</svg>'
    )


def inequality_svg(
    names: Sequence[str],
    x: Mapping[Pair, float],
    terms: Mapping[Pair, int],
    first_end: int | None,
    coloring: Sequence[int] | None,
) -> str:
    """An inequality's pairs with their coefficients, above the node's x. All of it picks."""
    labels = list(short_names(names).values())
    half, radius = max(15, 7 * max(map(text_width, labels)) + 6), 15 if len(names) <= 16 else 12
    at = _ring(len(names), half, radius)
    taken, parts, chips = [(point, half, radius) for point in at], [], []
    for u, v in dict.fromkeys([*x, *terms]):
        value, c = x.get((u, v), 0), terms.get((u, v), 0)
        is_met = bool(c and coloring and coloring[u] == coloring[v])
        color = palette.ALERT if is_met else palette.INCUMBENT if c else palette.BOUND
        line = f'x1="{at[u][0]:.0f}" y1="{at[u][1]:.0f}" x2="{at[v][0]:.0f}" y2="{at[v][1]:.0f}"'
        parts.append(
            f'<g data-pick="term {u} {v}"><title>x = {value:.2f}</title><line {line} '
            f'stroke="{color}" stroke-width="{4 if c else 1 + 5 * value:.1f}" '
            f'opacity="{1 if c else 0.3}"/>'
            f'<line {line} stroke="transparent" stroke-width="12"/></g>'
        )
        if c and (spot := _free_spot(at[u], at[v], taken)):
            taken.append((spot, *_CHIP))
            chip = _pill(spot, f"{c:+}", *_CHIP, "#ffffff", color, 1.5, 14)
            chips.append(f'<g data-pick="term {u} {v}">{chip}</g>')
    for v, label in enumerate(labels):
        edge, thick = (palette.BOUND, 4) if v == first_end else ("#5b6778", 1)
        label += f" {coloring[v] + 1}" if coloring else ""
        fill = palette.fill(coloring[v] if coloring else None)
        pill = _pill(at[v], label, half + 4 * bool(coloring), radius, fill, edge, thick, 15)
        button = f'<g data-pick="term {v}" role="button" tabindex="0">'
        chips.append(f"{button}<title>{escaped(names[v])}</title>{pill}</g>")
    return (
        f'<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 {_WIDTH} {_HEIGHT}" '
        f'text-anchor="middle">{"".join(parts + chips)}</svg>'
    )


def _key(values: list[float]) -> str:
    """The commonest values, each with its kind of line and its count."""
    common, parts = sorted(Counter(round(value, 2) for value in values).most_common(3)), []
    for i, (value, count) in enumerate(common):
        left = _WIDTH / 2 + 165 * (i - len(common) / 2)
        parts.append(
            f'<path d="M{left} {_HEIGHT + 12}h24" stroke="{palette.BOUND}" '
            f'stroke-width="{1 + 5 * value:.1f}"/><text x="{left + 30}" y="{_HEIGHT + 17}" '
            f'font-size="16" text-anchor="start" fill="currentColor">x = {value:g} on {count}'
            f"{' lines' if count > 1 else ' line'}</text>"
        )
    return "".join(parts)


def _ring(n: int, half: float, radius: float) -> list[Point]:
    """Evenly around. Where long names would then overlap, evenly down the two sides."""
    across, down = _WIDTH / 2 - half - 4, _HEIGHT / 2 - 19
    turns = [2 * math.pi * v / n for v in range(n)]
    at = [(across * math.sin(t), -down * math.cos(t)) for t in turns]
    if any(
        abs(a - c) < 2 * half and abs(b - d) < 2 * radius for (a, b), (c, d) in combinations(at, 2)
    ):
        side, near = max(math.ceil(n / 2), 2), half + 4
        levels = [2 * i / (side - 1) - 1 for i in range(side)]
        right = [(near + (across - near) * math.sqrt(1 - t * t), down * t) for t in levels]
        at = [*right, *((-x, -y) for x, y in right)][:n]
    return [(_WIDTH / 2 + x, _HEIGHT / 2 + y) for x, y in at]


def _free_spot(a: Point, b: Point, taken: Sequence[tuple[Point, float, float]]) -> Point | None:
    """The point of a line that is nearest to its middle, of those with room for a label."""
    for t in (0.5 + sign * step / 32 for step in range(14) for sign in (1, -1)):
        x, y = a[0] + t * (b[0] - a[0]), a[1] + t * (b[1] - a[1])
        if all(
            abs(x - at[0]) > half + _CHIP[0] + 1 or abs(y - at[1]) > radius + _CHIP[1] + 1
            for at, half, radius in taken
        ):
            return x, y
    return None


def _pill(
    at: Point, text: str, half: float, radius: float, fill: str, edge: str, thick: float, font: int
) -> str:
    return (
        f'<rect x="{at[0] - half:.0f}" y="{at[1] - radius:.0f}" width="{2 * half:.0f}" '
        f'height="{2 * radius}" rx="{radius}" fill="{fill}" stroke="{edge}" '
        f'stroke-width="{thick}"/>'
        f'<text x="{at[0]:.0f}" y="{at[1] + font / 3:.0f}" font-size="{font}" '
        f'fill="{palette.INK}">{escaped(text)}</text>'
    )
