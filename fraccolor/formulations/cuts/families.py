"""The table of cuts beyond the paper. The solver, the app and the command are built from it."""

from collections.abc import Callable, Iterable
from dataclasses import dataclass

from fraccolor.errors import InputError
from fraccolor.formulations.cuts.clique import CliqueCuts
from fraccolor.formulations.cuts.columns import Columns, Separator
from fraccolor.formulations.cuts.pair_size import PairSizeCuts
from fraccolor.formulations.cuts.star import StarCuts


@dataclass(frozen=True)
class Family:
    summary: str
    separator: Callable[[Columns], Separator]
    needs_independent_sets: bool = False


FAMILIES = {
    "star": Family("Many triangle rows around one vertex, as one stronger row.", StarCuts),
    "pair-size": Family(
        "Two vertices share a large class only if a large independent set holds both.",
        PairSizeCuts,
        needs_independent_sets=True,
    ),
    "clique": Family(
        "Vertices that are all kept apart need a color each. This closes nodes with no LP.",
        CliqueCuts,
    ),
}


def chosen_families(names: Iterable[str]) -> tuple[str, ...]:
    """These names in the table's order, each once. A lone name may be given as it is."""
    given = list(names) if isinstance(names, Iterable) and not isinstance(names, str) else [names]
    if given == ["none"]:
        return ()
    for name in given:
        if not isinstance(name, str) or name not in FAMILIES:
            raise InputError(
                f"There is no family of cuts {name!r}. Use none, or any of {', '.join(FAMILIES)}."
            )
    return tuple(name for name in FAMILIES if name in given)
