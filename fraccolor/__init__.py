"""Exact vertex coloring with the pair formulation of Matsui, Sukegawa and Miyauchi.

The names in ``__all__`` are the public interface. Every submodule is internal.
"""

from importlib import import_module
from typing import TYPE_CHECKING, Any

from fraccolor.errors import FraccolorError

if TYPE_CHECKING:
    from fraccolor.graphs.reading import read_graph
    from fraccolor.solving.result import Event, Result
    from fraccolor.solving.run import solve

__all__ = ["Event", "FraccolorError", "Result", "read_graph", "solve"]

# Loaded on first use, so that a worker process starts without importing networkx.
_MODULES = {
    "Event": "fraccolor.solving.result",
    "Result": "fraccolor.solving.result",
    "read_graph": "fraccolor.graphs.reading",
    "solve": "fraccolor.solving.run",
}


def __getattr__(name: str) -> Any:
    if name not in _MODULES:
        raise AttributeError(f"module 'fraccolor' has no attribute {name!r}")
    return getattr(import_module(_MODULES[name]), name)
