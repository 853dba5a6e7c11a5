"""Exact vertex coloring with the pair formulation of Matsui, Sukegawa and Miyauchi.

    result = fraccolor.solve(fraccolor.read_graph("exams.csv"))
    print(result.status, result.colors, result.coloring)

The names in ``__all__`` are the public interface. Every submodule is internal.
"""

from importlib import import_module
from typing import TYPE_CHECKING, Any

from fraccolor.errors import FraccolorError

if TYPE_CHECKING:
    from fraccolor.graphs.reading import read_graph
    from fraccolor.library import pair_model, solve, verify
    from fraccolor.solving.result import Event, Result

__version__ = "0.1.0"
__all__ = ["Event", "FraccolorError", "Result", "pair_model", "read_graph", "solve", "verify"]


def __getattr__(name: str) -> Any:
    """Loaded on first use, so that a worker process starts without importing networkx."""
    if name not in __all__:
        raise AttributeError(f"module 'fraccolor' has no attribute {name!r}")
    module = "graphs.reading" if name == "read_graph" else "library"
    return getattr(import_module(f"fraccolor.{module}"), name)


def __dir__() -> list[str]:
    return [*__all__, *(name for name in globals() if name.startswith("__"))]
