"""From a fractional bound to a number of colors."""

import math

# An LP value this close above an integer is rounding noise, and proves only that integer.
TOLERANCE = 1e-4


def round_up(bound: float) -> int:
    """The number of colors that a fractional bound proves necessary."""
    return math.ceil(bound - TOLERANCE)
