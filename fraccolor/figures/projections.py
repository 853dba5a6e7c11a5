"""Longitudes and latitudes on a flat picture, with areas kept true."""

import numpy as np

from fraccolor.figures.spacing import Points

_WORLD_DEGREES = 200
_A1, _A2, _A3, _A4 = 1.340264, -0.081106, 0.000893, 0.003796


def middle_of(points: Points) -> tuple[float, float] | None:
    """Opposite the widest gap in longitude. None for most of the world."""
    x = np.sort(points[:, 0] % 360)
    gaps = np.diff(x, append=x[0] + 360)
    if 360 - gaps.max() > _WORLD_DEGREES:
        return None
    return x[gaps.argmax()] + gaps.max() / 2 + 180, (points[:, 1].min() + points[:, 1].max()) / 2


def projected(points: Points, middle: tuple[float, float] | None) -> Points:
    """Lambert's azimuthal projection about the middle, and for the world, Equal Earth (Šavrič,
    Patterson and Jenny)."""
    if middle is None:
        x, y = np.radians(points - (360 * np.round(np.median(points[:, 0]) / 360.001), 0)).T
        t = np.arcsin(np.sqrt(3) / 2 * np.sin(y))
        slope = _A1 + 3 * _A2 * t**2 + 7 * _A3 * t**6 + 9 * _A4 * t**8
        across = 2 * x * np.cos(t) / (np.sqrt(3) * slope)
        return np.column_stack([across, t * (_A1 + _A2 * t**2 + _A3 * t**6 + _A4 * t**8)])
    (x, y), y0 = np.radians(points - (middle[0], 0)).T, np.radians(middle[1])
    k = np.sqrt(
        2 / np.maximum(1 + np.sin(y0) * np.sin(y) + np.cos(y0) * np.cos(y) * np.cos(x), 0.01)
    )
    up = np.cos(y0) * np.sin(y) - np.sin(y0) * np.cos(y) * np.cos(x)
    return np.column_stack([k * np.cos(y) * np.sin(x), k * up])
