"""numba, as the inner loops use it."""

from typing import Any

from numba import njit


def compiled(function: Any = None, inline: bool = False) -> Any:
    """Compile on first use. The result does not hold the interpreter lock."""
    decorate = njit(cache=True, nogil=True, inline="always" if inline else "never")
    return decorate(function) if function else decorate
