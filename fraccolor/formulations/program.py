"""What every formulation gives back."""

import gzip
import tempfile
from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from pathlib import Path

import mip


@dataclass(frozen=True)
class Program:
    """A built model, with the way to read a coloring from its solution."""

    model: mip.Model
    read_coloring: Callable[[], list[int]]
    settings: Mapping[str, str] = field(default_factory=dict)  # CBC parameters that suit it

    def as_file(self, suffix: str) -> bytes:
        with tempfile.TemporaryDirectory() as folder:
            self.model.write(str(Path(folder) / f"model.{suffix}"))
            # CBC adds endings of its own, and may compress.
            (path,) = Path(folder).iterdir()
            data = path.read_bytes()
        return gzip.decompress(data) if path.suffix == ".gz" else data


def new_model(name: str) -> mip.Model:
    model = mip.Model(name, solver_name=mip.CBC)
    model.verbose = 0
    return model


def is_one(variable: mip.Var) -> bool:
    return bool(variable.x > 0.5)
