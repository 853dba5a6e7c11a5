"""A quick bound for a capacity with no edges, which is bin packing."""

from bisect import bisect_left, bisect_right
from itertools import accumulate

from fraccolor.combinatorics.loads import Loads


def least_bins(loads: Loads) -> int:
    """Give a lower bound on the classes: Martello and Toth's L2.

    For any t up to half the capacity, a weight above C - t leaves no room for one of t or more. So
    it may count as a full class, if the weights below t count as nothing.
    """
    weights = sorted(loads.weights)
    capacity = loads.capacity
    totals = list(accumulate(weights, initial=0))
    best = sum(2 * weight > capacity for weight in weights)
    for t in {0, *(weight for weight in weights if 2 * weight <= capacity)}:
        first_counted = bisect_left(weights, t)
        first_full = bisect_right(weights, capacity - t)
        between = totals[first_full] - totals[first_counted]
        best = max(best, len(weights) - first_full + -(-between // max(capacity, 1)))
    return best
