"""What every formulation gives back."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field

import mip


@dataclass(frozen=True)
class Program:
    """A built model, with the way to read a coloring from its solution."""

    model: mip.Model
    read_coloring: Callable[[], list[int]]
    settings: Mapping[str, str] = field(default_factory=dict)  # CBC parameters that suit it


def new_model(name: str) -> mip.Model:
    model = mip.Model(name, solver_name=mip.CBC)
    model.verbose = 0
    return model


def is_one(variable: mip.Var) -> bool:
    return bool(variable.x > 0.5)
