"""The outlines of regions, as arrays of points."""

import numpy as np

_NEAR_THE_MERIDIAN = 150
_HAIR = 0.01  # of a degree


def jumps_of(ring: np.ndarray) -> np.ndarray:
    """Mark the sides that jump across the map at the 180th meridian.

    A side from one edge of the map to the other is no jump if the ring runs along both edges next
    to it. It is then a whole parallel.
    """
    x, y = ring.T
    steps = np.diff(x)
    jumps = (abs(steps) > 180) & (np.minimum(abs(x[1:]), abs(x[:-1])) > _NEAR_THE_MERIDIAN)
    if not jumps.any():
        return jumps
    jumps &= np.minimum(abs(y[1:]), abs(y[:-1])) < 90
    sides = np.flatnonzero((steps != 0) | (np.diff(y) != 0))
    is_upright = abs(steps[sides]) < _HAIR
    is_between_edges = np.roll(is_upright, 1) & np.roll(is_upright, -1)
    jumps[sides[is_between_edges & (abs(steps[sides]) > 360 - _HAIR)]] = False
    return jumps


def signed_area(ring: np.ndarray) -> float:
    """Give a ring's area, which is positive if the ring runs counterclockwise."""
    x, y = (ring - ring[0]).T
    return float(x[:-1] @ y[1:] - y[:-1] @ x[1:]) / 2


def unwrapped(ring: np.ndarray) -> np.ndarray:
    """Longitudes that run on past the 180th meridian, where the ring jumps across the map there.
    A ring around a pole is closed through that pole."""
    if abs(ring[:, 0]).max() <= _NEAR_THE_MERIDIAN:
        return ring
    jumps = jumps_of(ring)
    if not jumps.any():
        return ring
    x = ring[:, 0] - 360 * np.append(0, np.cumsum(np.where(jumps, np.sign(np.diff(ring[:, 0])), 0)))
    if np.ptp(x) == 0:  # a band around the whole earth
        return ring
    whole = np.column_stack([x, ring[:, 1]])
    if abs(x[-1] - x[0]) < 180:
        return whole
    pole = np.copysign(90, ring[:, 1].mean())
    return np.vstack([whole, [(x[-1], pole), (x[0], pole)], whole[:1]])
