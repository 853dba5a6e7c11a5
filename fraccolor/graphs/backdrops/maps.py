"""From the features of a map to a graph with that map as its backdrop."""

import math
from collections.abc import Mapping, Sequence
from dataclasses import replace
from typing import Any

import numpy as np

from fraccolor.graphs.account import spoken
from fraccolor.graphs.backdrops import coordinates
from fraccolor.graphs.backdrops.coordinates import System
from fraccolor.graphs.backdrops.features import Feature
from fraccolor.graphs.backdrops.naming import add_vertices
from fraccolor.graphs.choice import Choice, Offer
from fraccolor.graphs.draft import Draft
from fraccolor.graphs.limits import check_vertex_count
from fraccolor.wording import counted

# Narrow gaps make the reading a guess if they are this many, and this share of the borders.
_MANY_GAPS = 2
_MANY_GAPS_SHARE = 0.05
_MAX_NOTICED_METERS = 50  # A few wider gaps are straits or lakes, and no news.
_OFFERED_SHARES = (0.5, 0.9, 1)  # of the narrow gaps, which the offered distances join
_ROUND_NUMBERS = (1, 1.5, 2, 3, 5, 7, 10)


class Map:
    """The regions among these features, and their graph as `draft`."""

    def __init__(self, features: Sequence[Feature], stated: System | None, choice: Choice) -> None:
        # shapely is slow to import.
        from fraccolor.graphs.backdrops.borders import Borders
        from fraccolor.graphs.backdrops.distances import distances_up_to
        from fraccolor.graphs.backdrops.gaps import Gaps
        from fraccolor.graphs.backdrops.shapes import anchors_of

        kept = [feature for feature in features if feature.polygons]
        check_vertex_count(len(kept))
        draft = self.draft = Draft()
        if dropped := len(features) - len(kept):
            draft.notices.append(
                f"Features that are points, lines or empty were dropped ({dropped:,})."
            )
        naming = add_vertices(kept, choice.column, draft)
        regions = [feature.polygons for feature in kept]
        corners = np.vstack([rings[0] for region in regions for rings in region])
        system = stated or coordinates.of_corners(corners)
        if system.is_geographic and not coordinates.could_be_degrees(corners):
            system = System()
            draft.notices.append(coordinates.NOT_DEGREES)

        borders = Borders(regions, system.is_geographic)
        self.shapes = borders.shapes
        self.anchors = anchors_of(borders.shapes, regions)
        self.is_geographic = system.is_geographic
        apart = Gaps(borders, self.anchors, system)
        if borders.overlaps:
            pairs = counted(len(borders.overlaps), "pair")
            draft.notices.append(f"Regions that overlap were joined ({pairs}).")

        backdrop: dict[str, Any] = {
            "kind": "map",
            "regions": [[[ring.tolist() for ring in rings] for rings in r] for r in regions],
            "anchors": self.anchors,
            "ids": [feature.id for feature in kept],
            "properties": [feature.properties for feature in kept],
            "is_geographic": system.is_geographic,
            "crs": system.crs,
        }
        touching = borders.pairs | borders.overlaps | apart.hairlines
        loners = len(regions) - len({v for pair in touching for v in pair})
        is_scattered = len(regions) > 2 and 2 * loners > len(regions)
        if apart.narrow or choice.within or is_scattered:
            reach = max(apart.usual_size if is_scattered else apart.reach, choice.within or 0)
            distances = distances_up_to(reach, borders, self.anchors, system)
            backdrop["gaps"] = sorted(
                [*pair, distances[pair]] for pair in distances.keys() - touching
            )
            backdrop["reach"] = reach
            backdrop["within"] = choice.within or 0
            backdrop["is_in_meters"] = system.is_in_meters
        draft.facts["backdrop"] = backdrop

        draft.simple_edges(sorted(touching | pairs_within(backdrop)))
        draft.account.reading = f"{sentence(backdrop, naming)} {_example(draft, touching)}"
        narrow = sorted((width, ends) for ends, width in apart.narrow.items())
        if choice.within is not None:
            return
        if narrow:
            self._account_for(narrow, choice)
        if is_scattered and not draft.account.doubts:
            said = f"{loners:,} of the {len(regions):,} regions share no border with any other."
            self._doubt(said, _nearest_distances(backdrop), choice)
        if apart.is_too_crowded:
            self._doubt("The map is too crowded to find borders that were drawn apart.", [], choice)

    def _account_for(self, narrow: list[tuple[float, tuple[int, int]]], choice: Choice) -> None:
        """Doubt the reading if many regions nearly touch, and offer distances that join them."""
        draft = self.draft
        backdrop = draft.facts["backdrop"]
        widths = [width for width, _ in narrow]
        least, most = (f"{float(f'{width:.2g}'):,g}" for width in (widths[0], widths[-1]))
        spread = most if least == most else f"{least} to {most}"
        pairs = counted(
            len(narrow), "pair of regions nearly touches", "pairs of regions nearly touch"
        )
        first, second = (spoken(draft.name(v)) for v in narrow[len(narrow) // 2][1])
        example = f"{first} and {second}" if len(narrow) == 1 else f"such as {first} and {second}"
        said = f"{pairs}, {spread}{_unit(backdrop)} apart ({example}). They were not joined."
        if len(narrow) < max(_MANY_GAPS, _MANY_GAPS_SHARE * draft.edge_count):
            if not backdrop["is_in_meters"] or widths[-1] <= _MAX_NOTICED_METERS:
                draft.notices.append(said)
            return
        self._doubt(said, widths, choice)

    def _doubt(self, said: str, widths: list[float], choice: Choice) -> None:
        """Make the reading a guess, and offer distances that bridge gaps of these rising widths."""
        draft = self.draft
        backdrop = draft.facts["backdrop"]
        draft.account.doubts.append(said)
        draft.account.confirmed_by = replace(choice, within=0)
        offers: dict[int, Offer] = {}
        if not widths:
            return
        for share in _OFFERED_SHARES:
            width = widths[math.ceil(share * len(widths)) - 1]
            joining = replace(choice, within=min(_rounded_up(width), backdrop["reach"]))
            edges = draft.edge_count + len(pairs_within({**backdrop, "within": joining.within}))
            offer = Offer(joining, joining, len(draft.index), edges, unit=_unit(backdrop).strip())
            offers.setdefault(edges, offer)
        draft.account.offers += offers.values()


def pairs_within(backdrop: Mapping[str, Any]) -> set[tuple[int, int]]:
    """Give the pairs that share no border, and that the backdrop's distance joins. 0 joins none."""
    gaps = backdrop.get("gaps", ()) if backdrop.get("within") else ()
    return {(u, v) for u, v, width in gaps if width <= backdrop["within"]}


def sentence(backdrop: Mapping[str, Any], naming: str) -> str:
    """Say how a map was read. ``naming`` is such as "named by NAME", or empty."""
    regions = f"{counted(len(backdrop['regions']), 'region')} {naming}".rstrip()
    rule = "joined where they share a border"
    if backdrop.get("within"):
        rule += f" or are at most {backdrop['within']:,.10g}{_unit(backdrop)} apart"
    return f"{regions}, {rule}."


def _nearest_distances(backdrop: Mapping[str, Any]) -> list[float]:
    """List how far each region is from the nearest that it does not touch, in rising order."""
    nearest: dict[int, float] = {}
    for u, v, width in sorted(backdrop["gaps"], key=lambda gap: gap[2]):
        if width:
            nearest.setdefault(u, width)
            nearest.setdefault(v, width)
    return sorted(nearest.values())


def _example(draft: Draft, touching: set[tuple[int, int]]) -> str:
    if not draft.first_edge:
        return "No two share a border."
    first, second = (spoken(draft.name(v)) for v in draft.first_edge)
    return f"{first} {'borders' if draft.first_edge in touching else 'is near'} {second}."


def _unit(backdrop: Mapping[str, Any]) -> str:
    return " m" if backdrop["is_in_meters"] else " map units"


def _rounded_up(width: float) -> float:
    power = 10 ** math.floor(math.log10(width))
    rounded = (float(f"{number * power:.2g}") for number in _ROUND_NUMBERS)
    return next((number for number in rounded if number >= width), width)
