"""A picture as TikZ, to be included in a LaTeX document that loads the tikz package."""

from fraccolor.figures import palette
from fraccolor.figures.names import FONT, printable
from fraccolor.figures.printing import printed
from fraccolor.figures.scene import Scene, Stroke
from fraccolor.names import ISOLATES

_POINTS_A_UNIT = 0.65
MOST_POINTS = 450  # the width of a page's text
_SPECIAL = {
    **{character: "\\" + character for character in "#$%&_{}"},
    "\\": r"\textbackslash{}",
    "~": r"\textasciitilde{}",
    "^": r"\textasciicircum{}",
    "<": r"\textless{}",
    ">": r"\textgreater{}",
    "|": r"\textbar{}",
}
_OTHER_ENGINES = "Use lualatex or xelatex, with a font that has them."


def picture(scene: Scene) -> str:
    """A shortened name has its full form in a comment."""
    vertices = printed(scene)
    number = {name: i for i, name in enumerate(vertices)}
    fills = {palette.BLANK, *map(palette.fill, scene.colors.values())}
    used = sorted(fills | {stroke.color for stroke, _ in scene.lines})
    reach = max((abs(v.at[0]) + v.half_width for v in vertices.values()), default=1)
    unit = round(min(_POINTS_A_UNIT, MOST_POINTS / (2 * reach)), 3)
    lines = [
        rf"\begin{{tikzpicture}}[x={unit}pt, y=-{unit}pt,",
        r"  vertex/.style={draw=gray, inner sep=0pt,",
        rf"    font=\sffamily\fontsize{{{unit * FONT:.1f}}}{{0}}\selectfont}},",
        r"  class/.style={inner sep=0pt,",
        rf"    font=\sffamily\fontsize{{{unit * 9:.1f}}}{{0}}\selectfont}}]",
        *(rf"\definecolor{{c{color[1:]}}}{{HTML}}{{{color[1:].upper()}}}" for color in used),
    ]
    for box in scene.boxes:
        corner = f"({box.x - box.width / 2:.1f},{box.y - box.height / 2:.1f})"
        lines.append(
            rf"\fill[c{palette.fill(box.color)[1:]}!25, rounded corners] {corner} "
            rf"node[class, black] {{{box.color + 1}}} rectangle +({box.width},{box.height});"
        )
        if box.caption:
            top = f"({box.x:.1f},{box.y - box.height / 2 + FONT:.1f})"
            lines.append(rf"\node[vertex, draw=none] at {top} {{{escaped(box.caption)}}};")
    lines += (
        rf"\coordinate (v{i}) at ({v.at[0]},{v.at[1]});" for i, v in enumerate(vertices.values())
    )
    for stroke, pairs in scene.lines:
        style = _style(stroke, unit)
        lines += (rf"\draw[{style}] (v{number[u]}) -- (v{number[v]});" for u, v in pairs)
    for name, v in vertices.items():
        width, height = 2 * unit * v.half_width, 2 * unit * v.half_height
        lines.append(
            rf"\node[vertex, fill=c{palette.fill(v.color)[1:]}, minimum width={width:.1f}pt, "
            rf"minimum height={height:.1f}pt, rounded corners={height / 2:.1f}pt] "
            rf"at (v{number[name]}) {{{escaped(v.label)}}};"
            + f" % {escaped(name)}"
            * (v.label != name)
        )
        if v.badge and v.color is not None:
            x, y = v.badge
            lines.append(rf"\node[class] at ({x + 2:.0f},{y - 2:.0f}) {{{v.color + 1}}};")
    return document([*lines, r"\end{tikzpicture}"])


def _style(stroke: Stroke, unit: float) -> str:
    width = unit * stroke.width
    dashes = ", dashed" * stroke.dashed
    return f"c{stroke.color[1:]}, line width={width:.2f}pt, opacity={stroke.opacity:.2f}{dashes}"


def document(lines: list[str]) -> str:
    text = "\n".join([*lines, ""])
    if max(text.replace("…", "")) > "\u017f":  # the end of the Latin letters that pdflatex knows
        return f"% pdflatex may lack some of these letters. {_OTHER_ENGINES}\n{text}"
    return text


def escaped(text: str) -> str:
    return "".join(_SPECIAL.get(c, c) for c in printable(text) if c not in ISOLATES)
