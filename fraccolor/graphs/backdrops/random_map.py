"""A made-up island, divided among its nearest towns."""

import math
import random

import numpy as np

from fraccolor.graphs.backdrops.features import Feature

_RADIUS = 1000
_EVENING_ROUNDS = 1


def features(n: int, seed: int) -> list[Feature]:
    import shapely

    rng = random.Random(seed)
    waves = [(k, rng.uniform(0, 0.3 / k), rng.uniform(0, 7)) for k in range(2, 14)]

    def coast(turn: float, share: float = 1) -> tuple[float, float]:
        reach = share * _RADIUS * (1 + sum(size * math.sin(k * turn + at) for k, size, at in waves))
        return 1.6 * reach * math.cos(turn), reach * math.sin(turn)

    island = shapely.Polygon([coast(math.tau * i / 90) for i in range(90)])
    towns = shapely.points([coast(rng.uniform(0, math.tau), rng.random() ** 0.5) for _ in range(n)])
    for _ in range(_EVENING_ROUNDS + 1):
        cells = shapely.voronoi_polygons(shapely.multipoints(towns), extend_to=island)
        regions = shapely.intersection(shapely.get_parts(cells), island)
        towns = shapely.centroid(regions)
    return [
        Feature(
            None,
            {},
            [[np.array(part.exterior.coords).round(2)] for part in shapely.get_parts(region)],
        )
        for region in regions
    ]
