"""A picture as TikZ, to be included in a LaTeX document that loads the tikz package."""

from fraccolor.figures import palette
from fraccolor.figures.scene import Scene, Stroke

_POINTS_A_UNIT = 0.65
_SPECIAL = {
    **{character: "\\" + character for character in "#$%&_{}"},
    "\\": r"\textbackslash{}",
    "~": r"\textasciitilde{}",
    "^": r"\textasciicircum{}",
    "<": r"\textless{}",
    ">": r"\textgreater{}",
    "|": r"\textbar{}",
}


def picture(scene: Scene) -> str:
    size, number = scene.size, {name: i for i, name in enumerate(scene.positions)}
    strokes = [*((u, v, scene.stroke) for u, v in scene.edges), *scene.marked]
    fills = {palette.BLANK, *map(palette.fill, scene.colors.values())}
    used = sorted(fills | {stroke.color for _, _, stroke in strokes})
    radius, font = _POINTS_A_UNIT * size.radius, _POINTS_A_UNIT * size.font or 5
    lines = [
        rf"\begin{{tikzpicture}}[x={_POINTS_A_UNIT}pt, y=-{_POINTS_A_UNIT}pt,",
        rf"  vertex/.style={{draw=gray, rounded corners={radius:.1f}pt, inner sep=1.5pt,",
        rf"    minimum size={2 * radius:.1f}pt,",
        rf"    font=\sffamily\fontsize{{{font:.0f}}}{{0}}\selectfont}},",
        r"  class/.style={font=\sffamily\tiny, inner sep=1pt}]",
        *(rf"\definecolor{{c{color[1:]}}}{{HTML}}{{{color[1:].upper()}}}" for color in used),
    ]
    for box in scene.boxes:
        corner = f"({box.x - box.width / 2:.1f},{box.y - box.height / 2:.1f})"
        lines.append(
            rf"\fill[c{palette.fill(box.color)[1:]}!25, rounded corners] {corner} "
            rf"node[class, black] {{{box.color + 1}}} rectangle +({box.width},{box.height});"
        )
    lines += (rf"\coordinate (v{number[v]}) at ({x},{y});" for v, (x, y) in scene.positions.items())
    lines += (rf"\draw[{_style(s)}] (v{number[u]}) -- (v{number[v]});" for u, v, s in strokes)
    for name, i in number.items():
        color = scene.colors.get(name)
        badge = "" if color is None or scene.boxes else f", label={{[class]45:{color + 1}}}"
        label = escaped(name) if size.font else ""
        lines.append(
            rf"\node[vertex, fill=c{palette.fill(color)[1:]}{badge}] at (v{i}) {{{label}}};"
        )
    return "\n".join([*lines, r"\end{tikzpicture}", ""])


def _style(stroke: Stroke) -> str:
    width = _POINTS_A_UNIT * stroke.width
    dashes = ", dashed" * stroke.dashed
    return f"c{stroke.color[1:]}, line width={width:.2f}pt, opacity={stroke.opacity:.2f}{dashes}"


def escaped(text: str) -> str:
    return "".join(_SPECIAL.get(c, c) if c.isprintable() else " " for c in text)
