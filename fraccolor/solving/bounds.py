"""From a fractional bound to a number of colors."""

import math

from fraccolor.errors import ContradictionError

# An LP value this close above an integer is rounding noise, and proves only that integer.
TOLERANCE = 1e-4


def round_up(bound: float) -> int:
    """The number of colors that a fractional bound proves necessary."""
    return math.ceil(bound - TOLERANCE)


def shown_bound(bound: float) -> str:
    """Never as a whole number when it rounds up to the next."""
    if abs(bound - round(bound)) <= TOLERANCE:
        return str(round(bound))
    return f"{bound:.2f}" if not f"{bound:.2f}".endswith("00") else f"{bound:.4f}"


def check_bound(bound: float, source: str, colors: int) -> None:
    """``colors`` is that of a coloring which has been checked."""
    if round_up(bound) > colors:
        raise ContradictionError(
            f"The solver contradicted itself: it has a coloring with {colors} colors, and a bound "
            f"of {shown_bound(bound)} from {source}. Every bound of this run was dropped."
        )
