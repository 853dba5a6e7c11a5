"""Masts from the points of a map's layer."""

from collections.abc import Sequence

import numpy as np

from fraccolor.errors import InputError
from fraccolor.graphs.backdrops import coordinates, masts
from fraccolor.graphs.backdrops.coordinates import System
from fraccolor.graphs.backdrops.features import Feature
from fraccolor.graphs.backdrops.naming import add_vertices
from fraccolor.graphs.choice import Choice
from fraccolor.graphs.draft import Draft, quoted
from fraccolor.graphs.limits import check_vertex_count


def draft_of(features: Sequence[Feature], stated: System | None, choice: Choice) -> Draft:
    """Make a mast of each feature that is a point, and join those that are near each other."""
    kept = [feature for feature in features if feature.points]
    check_vertex_count(len(kept))
    draft = Draft()
    if dropped := len(features) - len(kept):
        draft.notices.append(
            f"Features that are lines or have no place were dropped ({dropped:,})."
        )
    naming = add_vertices(kept, choice.column, draft)
    for v, feature in enumerate(kept):
        if not (np.abs(feature.points) < 1e15).all():
            raise InputError(f"The point of {quoted(draft.name(v))} is not a pair of numbers.")
        if len(feature.points) > 1:
            raise InputError(
                f"The feature {quoted(draft.name(v))} has {len(feature.points):,} points, and a "
                'mast has one. Split it first, such as with "Multipart to singleparts" in QGIS.'
            )
    points = np.array([feature.points[0] for feature in kept], dtype=float)
    system = stated or System(is_geographic=coordinates.could_be_degrees(points))
    if system.is_geographic and not coordinates.could_be_degrees(points):
        system = System()
        draft.notices.append(coordinates.NOT_DEGREES)
    points, is_geographic = system.for_distances(points)
    if is_geographic:
        where = "at their longitudes and latitudes"
    else:
        where = "at points in meters" if system.is_in_meters else "at points in map units"
    masts.join(draft, points.tolist(), is_geographic, choice, f"{naming}, {where}")
    return draft
