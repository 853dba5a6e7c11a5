"""The settings of one solve, with the defaults that the app, the command and the library share."""

import math
from dataclasses import dataclass
from numbers import Integral, Real

from fraccolor.errors import InputError
from fraccolor.formulations.cuts.families import FAMILIES, chosen_families
from fraccolor.solving.methods import METHODS, PAIRS, Method

MOST_SEED = 2**31 - 1


@dataclass(frozen=True)
class Options:
    method: str = PAIRS
    cuts: bool = True
    warm_start: bool = True
    time_limit: float | None = 60
    seed: int = 0
    extra_cuts: tuple[str, ...] = tuple(FAMILIES)

    def __post_init__(self) -> None:
        if not isinstance(self.method, str) or self.method not in METHODS:
            raise InputError(
                f"There is no method {self.method!r}. Use one of {', '.join(METHODS)}."
            )
        limit = self.time_limit
        if limit is not None and not (isinstance(limit, Real) and limit > 0):
            raise InputError(f"The time limit must be a positive number of seconds, not {limit!r}.")
        if not isinstance(self.seed, Integral) or not 0 <= self.seed <= MOST_SEED:
            raise InputError(
                f"The seed must be a whole number from 0 to {MOST_SEED}, not {self.seed!r}."
            )
        object.__setattr__(self, "seed", int(self.seed))
        object.__setattr__(self, "extra_cuts", chosen_families(self.extra_cuts))

    @property
    def facts(self) -> Method:
        return METHODS[self.method]

    @property
    def families(self) -> tuple[str, ...]:
        """The extra cuts that take effect."""
        return tuple(
            name
            for name in self.extra_cuts
            if self.facts.takes_cuts and (self.cuts or not FAMILIES[name].needs_independent_sets)
        )

    @property
    def notices(self) -> list[str]:
        return [
            f"The {name} cuts need the independent-set cuts, which are off, so they are left out."
            for name in self.extra_cuts
            if self.facts.takes_cuts and name not in self.families
        ]

    @property
    def seconds_allowed(self) -> float:
        return math.inf if self.time_limit is None else float(self.time_limit)

    @property
    def title(self) -> str:
        """The method and the toggles that bear on it, such as "Pair model, cuts on + star"."""
        parts = [self.facts.title]
        if self.facts.takes_cuts:
            parts = ["Pair model" if self.families else "Paper's model"]
            parts.append("cuts on" if self.cuts else "cuts off")
            parts[-1] += "".join(f" + {name}" for name in self.families)
        if not self.warm_start and not self.facts.always_warm:
            parts.append("no warm start")
        return ", ".join(parts)
