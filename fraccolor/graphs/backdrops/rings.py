"""The outlines of regions, as arrays of points."""

import numpy as np

_NEAR_THE_MERIDIAN = 150


def unwrapped(ring: np.ndarray) -> np.ndarray:
    """Longitudes that run on past the 180th meridian, where the ring jumps across the map there.
    A ring around a pole is closed through that pole."""
    x, steps = ring[:, 0], np.diff(ring[:, 0])
    jumps = (abs(steps) > 180) & (np.minimum(abs(x[1:]), abs(x[:-1])) > _NEAR_THE_MERIDIAN)
    jumps &= np.minimum(abs(ring[1:, 1]), abs(ring[:-1, 1])) < 90
    if not jumps.any():
        return ring
    x = x - 360 * np.append(0, np.cumsum(np.sign(steps) * jumps))
    if np.ptp(x) == 0:  # a band around the whole earth
        return ring
    whole = np.column_stack([x, ring[:, 1]])
    if abs(x[-1] - x[0]) < 180:
        return whole
    pole = np.copysign(90, ring[:, 1].mean())
    return np.vstack([whole, [(x[-1], pole), (x[0], pole)], whole[:1]])
