"""The colors of classes and of charts. All of them read on a light and on a dark page."""

import colorsys

# Lightened from Okabe and Ito's set for color-blind viewers, so that dark labels read on them.
_FIRST = ("#6cbcf0", "#f5b041", "#4cc9a0", "#e79ac4", "#f3e85e", "#f08560", "#a99bf0", "#b9d97a")
_GOLDEN_TURN = 0.381966

BLANK = "#dfe4ec"
INK = "#16202e"
EDGE = "#8793a5"
ALERT = "#e5484d"
AGREE = "#1fa971"
INCUMBENT = "#e8833a"
BOUND = "#3b82f6"
GRID = "rgba(135,147,165,0.22)"
SERIES = (BOUND, INCUMBENT, AGREE, "#c45ab3", "#a68b00", "#14a5b8", ALERT, EDGE)


def fill(color: int | None) -> str:
    """The fill of a color class, or of an uncolored vertex."""
    if color is None:
        return BLANK
    if color < len(_FIRST):
        return _FIRST[color]
    rgb = colorsys.hls_to_rgb(color * _GOLDEN_TURN % 1, (0.68, 0.76, 0.82)[color % 3], 0.7)
    return "#" + "".join(f"{round(255 * part):02x}" for part in rgb)
