"""The chords that make the pair model linear. The model and the lesson's picture share them."""

from collections.abc import Sequence
from typing import Any


def chord(i: int, d: Any) -> Any:
    """u_i(d): the line through 1/(1+d) at d = i and d = i + 1. ``d`` may be an expression."""
    return 1 / (i + 1) - (d - i) * (1 / ((i + 1) * (i + 2)))


def priced_bound(most: Sequence[int], largest_set: Sequence[int], price: float) -> float:
    """sum_v min_d [1/(1+d) + price (d - |I_v| + 1)], for d from 0 to the ``most`` that v allows."""
    # The bracket falls until 1/((d+1)(d+2)), which a further classmate saves, is below the price.
    best = next((d for d in range(max(most)) if (d + 1) * (d + 2) * price >= 1), max(most))
    least = ((min(best, d), size) for d, size in zip(most, largest_set, strict=True))
    return sum(1 / (1 + d) + price * (d - size + 1) for d, size in least)
