"""What every formulation gives back."""

import gzip
import importlib
import io
import logging
import sys
import tempfile
from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from functools import cache
from pathlib import Path
from types import ModuleType

import mip

from fraccolor.combinatorics.loads import Cover
from fraccolor.errors import SolverError


@dataclass(frozen=True)
class Program:
    """A built model, with the way to read a coloring from its solution."""

    model: mip.Model
    read_coloring: Callable[[], list[int]]
    settings: Mapping[str, str] = field(default_factory=dict)  # CBC parameters that suit it
    # Under a capacity: adds the rows of a cover, to cut off a class that coarse loads let through.
    add_cover: Callable[[Cover], None] | None = None

    def as_file(self, suffix: str) -> bytes:
        with tempfile.TemporaryDirectory() as folder:
            self.model.write(str(Path(folder) / f"model.{suffix}"))
            # CBC adds endings of its own, and may compress.
            (path,) = Path(folder).iterdir()
            data = path.read_bytes()
        return gzip.decompress(data) if path.suffix == ".gz" else data


@cache
def cbc_library() -> ModuleType:
    """python-mip only logs why it could not load CBC, so it is made to try again, and heard."""
    logger, heard = logging.getLogger("mip.cbc"), logging.StreamHandler(io.StringIO())
    logger.addHandler(heard)
    try:
        module = importlib.import_module("mip.cbc")
        module = module if module.has_cbc else importlib.reload(module)
    finally:
        logger.removeHandler(heard)
    if not module.has_cbc:
        cause = heard.stream.getvalue().rpartition("library:")[2].strip()
        if "ortools" in sys.modules:
            cause += (
                " OR-Tools is loaded, and it cannot share a process with python-mip. Restart "
                "without importing ortools. fraccolor.solve is not affected."
            )
        raise SolverError(f"The library of the solver CBC could not be loaded: {cause}")
    return module


def new_model(name: str) -> mip.Model:
    cbc_library()
    model = mip.Model(name, solver_name=mip.CBC)
    model.verbose = 0
    return model


def is_one(variable: mip.Var) -> bool:
    return bool(variable.x > 0.5)
