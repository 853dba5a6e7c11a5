"""Which layer of a map file is read, and whether another one may have been meant."""

from collections.abc import Sequence
from dataclasses import replace

from fraccolor.errors import InputError
from fraccolor.graphs.backdrops import places
from fraccolor.graphs.backdrops.features import Contents, Layer
from fraccolor.graphs.backdrops.maps import Map
from fraccolor.graphs.choice import Choice, Offer
from fraccolor.graphs.draft import Draft, quoted, some_of

_MAX_COMPARED_LAYERS = 8
_MAX_OFFERED_LAYERS = 2


def draft_of(layers: Sequence[Layer], choice: Choice, format: str) -> Draft:
    """Read the chosen layer, or else the one with the most regions, or else the most points."""
    choice = replace(choice, format=format)
    layer = _chosen(layers, choice.sheet)
    draft, regions = _read(layer.read(), choice)
    if layer.name:
        draft.sheets = [each.name for each in layers]
        draft.sheet = layer.name
    if len(layers) == 1:
        return draft
    rivals = _rivals(layer, layers, regions) if choice.sheet is None else []
    if rivals:
        _doubt(draft, rivals, choice, "regions" if regions else "points")
    else:
        draft.notices.insert(0, f"Of {len(layers)} layers, only {quoted(layer.name)} was read.")
    return draft


def _chosen(layers: Sequence[Layer], name: str | None) -> Layer:
    if not layers:
        raise InputError("The map has no layer of regions or points.")
    if name is None:
        return max(layers, key=lambda layer: (layer.regions, layer.points))
    named = [layer for layer in layers if layer.name == name]
    named += [layer for layer in layers if layer.name.casefold() == name.casefold()]
    if not named:
        names = some_of([layer.name for layer in layers])
        raise InputError(f"The map has no layer {quoted(name)}. It has {names}.")
    return named[0]


def _read(contents: Contents, choice: Choice) -> tuple[Draft, Map | None]:
    """Make a layer's graph. Give its map too, unless it holds masts."""
    regions = None
    if any(feature.polygons for feature in contents.features):
        regions = Map(contents.features, contents.system, choice)
        draft = regions.draft
    elif any(feature.points for feature in contents.features):
        draft = places.draft_of(contents.features, contents.system, choice)
    else:
        raise InputError(
            "The map has no regions: it holds no polygon and no point, only lines or nothing."
        )
    draft.notices += contents.notices
    return draft, regions


def _rivals(layer: Layer, layers: Sequence[Layer], regions: Map | None) -> list[Layer]:
    """List the other layers of the same kind, but not those that only merge the regions read."""
    others = [other for other in layers if other is not layer]
    others.sort(key=lambda other: (other.regions, other.points), reverse=True)
    if regions is None:
        return [other for other in others if other.points]
    others = [other for other in others if other.regions]
    compared = others[:_MAX_COMPARED_LAYERS]
    return [other for other in compared if not _merges(other, regions)] + others[len(compared) :]


def _merges(layer: Layer, regions: Map) -> bool:
    from fraccolor.graphs.backdrops.shapes import (
        only_merges,
        shapes_of,
    )  # shapely is slow to import

    try:
        coarse = [feature.polygons for feature in layer.read().features if feature.polygons]
    except InputError:
        return False
    return only_merges(shapes_of(coarse, regions.is_geographic), regions.shapes, regions.anchors)


def _doubt(draft: Draft, rivals: list[Layer], choice: Choice, things: str) -> None:
    """Make the reading a guess, and offer the largest of the other layers."""
    account = draft.account
    names = some_of([rival.name for rival in rivals])
    account.doubts.insert(
        0,
        f"The layer {quoted(draft.sheet or '')} was read, but there are also {things} in {names}.",
    )
    account.confirmed_by = replace(account.confirmed_by or choice, sheet=draft.sheet)
    distances = []
    for offer in account.offers:
        same_layer = replace(offer.choice, sheet=draft.sheet)
        distances.append(replace(offer, choice=same_layer, in_full=same_layer))
    account.offers = []
    for rival in rivals[:_MAX_OFFERED_LAYERS]:
        its_choice = replace(choice, sheet=rival.name, columns=None)
        try:
            other, _ = _read(rival.read(), its_choice)
        except InputError:
            continue  # Whoever chooses it by name is told why it cannot be read.
        account.offers.append(Offer(its_choice, its_choice, len(other.index), other.edge_count))
    account.offers += distances
