"""Points that are joined when they are within a distance."""

from collections.abc import Iterator, Mapping
from dataclasses import replace
from typing import Any

import numpy as np

from fraccolor.graphs.account import spoken
from fraccolor.graphs.choice import Choice
from fraccolor.graphs.draft import Draft
from fraccolor.graphs.limits import check_edge_count
from fraccolor.wording import counted

EARTH_METERS = 6_371_008.8  # its mean radius
_NOISE = 1e-9


def join(
    draft: Draft, points: list[list[float]], is_geographic: bool, choice: Choice, origin: str
) -> None:
    """Join the draft's vertices, which stand at these points, and account for it.

    ``origin`` says where the points were found, as in "from Site, at Lat and Lon". Where the choice
    has no distance, a usual one is taken, and the reading is a guess.
    """
    backdrop: dict[str, Any] = {"kind": "masts", "points": points, "is_geographic": is_geographic}
    within = usual_distance(backdrop) if choice.within is None else choice.within
    backdrop["within"] = within
    draft.simple_edges(pairs_within(backdrop))
    draft.facts["backdrop"] = backdrop

    unit = _unit(backdrop)
    account = draft.account
    account.confirmed_by = replace(choice, within=within)
    if choice.within is None:
        account.doubts.append(
            f"The file does not say within what distance masts clash, so {within:,.10g}{unit} "
            "was taken."
        )
    account.reading = sentence(backdrop, origin)
    if edge := draft.first_edge:
        u, v = edge
        *_, (distance,) = _distances({**backdrop, "points": [points[u], points[v]]})
        names = spoken(draft.name(u)), spoken(draft.name(v))
        account.reading += f" {names[0]} is {float(f'{distance:.3g}'):,g}{unit} from {names[1]}."
    else:
        account.reading += " No two are that close."


def sentence(backdrop: Mapping[str, Any], origin: str) -> str:
    """Say how masts were read. ``origin`` is such as "at Lat and Lon", or empty."""
    masts = f"{counted(len(backdrop['points']), 'mast')} {origin}".rstrip()
    return f"{masts}, which clash within {backdrop['within']:,.10g}{_unit(backdrop)}."


def _unit(backdrop: Mapping[str, Any]) -> str:
    return " m" if backdrop["is_geographic"] else ""


def pairs_within(backdrop: Mapping[str, Any]) -> list[tuple[int, int]]:
    reach = backdrop["within"] * (1 + _NOISE)
    check_edge_count(sum(int((row <= reach).sum()) for row in _distances(backdrop)))
    rows = enumerate(_distances(backdrop))
    return [(u, v) for v, row in rows for u in np.flatnonzero(row <= reach).tolist()]


def usual_distance(backdrop: Mapping[str, Any]) -> float:
    """A round one, at which a point has some four neighbors."""
    points = backdrop["points"][:1500]
    distances = np.sort(np.concatenate(list(_distances({**backdrop, "points": points}))))
    rank = min(2 * len(points) ** 2 // len(backdrop["points"]), len(distances) // 3)
    return float(f"{distances[rank]:.2g}") or 1.0 if len(distances) else 1.0


def _distances(backdrop: Mapping[str, Any]) -> Iterator[np.ndarray]:
    """From each point to those before it. On the earth, in meters along a great circle."""
    x, y = np.array(backdrop["points"], dtype=float).reshape(-1, 2).T
    if backdrop["is_geographic"]:
        x, y = np.radians(x), np.radians(y)
    for v in range(len(x)):
        dx, dy = x[:v] - x[v], y[:v] - y[v]
        if backdrop["is_geographic"]:
            half = np.sin(dy / 2) ** 2 + np.cos(y[:v]) * np.cos(y[v]) * np.sin(dx / 2) ** 2
            yield 2 * EARTH_METERS * np.arcsin(np.sqrt(np.minimum(half, 1)))
        else:
            yield np.hypot(dx, dy)
