"""How far apart the regions are that share no border."""

import numpy as np
import shapely

from fraccolor.errors import TooLargeError
from fraccolor.graphs.backdrops.borders import Borders
from fraccolor.graphs.backdrops.coordinates import System
from fraccolor.graphs.backdrops.outlines import Outlines

_MAX_PAIRS = 100_000
_SCALE_SLACK = 1.5  # a map's scale varies between a region's anchor and its ends


def distances_up_to(
    reach: float, borders: Borders, anchors: list[list[float]], system: System
) -> dict[tuple[int, int], float]:
    """Measure each pair that is not joined and is at most so far apart. At a corner that is 0."""
    outlines = Outlines(borders, borders.sides, anchors, system)
    radius = _SCALE_SLACK * reach
    pairs = outlines.pairs(np.full(len(anchors), radius), _MAX_PAIRS)
    if pairs is None:
        raise TooLargeError(
            "Too many regions lie within that distance of each other. Choose a smaller one."
        )
    distances: dict[tuple[int, int], float] = {}
    for pair in pairs:
        parts = outlines.near_parts(pair, radius)
        if parts is None:
            continue
        shapely.prepare(parts[0])
        ends = shapely.get_coordinates(shapely.shortest_line(*parts))
        distance = float(f"{outlines.true_lengths(pair, ends[:1], ends[1:])[0]:.6g}")
        if distance <= min(reach, distances.get(pair.ends, reach)):
            distances[pair.ends] = distance
    return distances
