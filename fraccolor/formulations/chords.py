"""The chords that make the pair model linear. The model and the lesson's picture share them."""

from typing import Any


def chord(i: int, d: Any) -> Any:
    """u_i(d): the line through 1/(1+d) at d = i and d = i + 1. ``d`` may be an expression."""
    return 1 / (i + 1) - (d - i) * (1 / ((i + 1) * (i + 2)))
