"""numba, as the inner loops use it. Importing this file does not import numba."""

import ast
import contextlib
import getpass
import hashlib
import os
import stat
import sys
import tempfile
from collections.abc import Callable, Iterator
from functools import cache, partial
from pathlib import Path
from typing import Any

_watchers: list[Callable[[bool], None]] = []


def compiled(function: Any = None, inline: bool = False) -> Any:
    """Compile on first use, and keep the result on disk. It does not hold the interpreter lock."""
    if function is None:
        return partial(compiled, inline=inline)
    numba = _numba()
    # numba builds what a function reads into its code, yet watches only that function's own file.
    # It names the kept code after the function, so whatever else could change goes into the name.
    function.__qualname__ += f"_{_fingerprint(function.__module__)}"
    jit = partial(numba.njit, function, nogil=True, inline="always" if inline else "never")
    # numba raises this when it can write neither beside the source nor in the user's cache.
    with contextlib.suppress(RuntimeError):
        return jit(cache=True)
    with contextlib.suppress(RuntimeError, OSError, KeyError):
        numba.config.CACHE_DIR = str(_own_temporary_folder())
        return jit(cache=True)
    return jit()


@contextlib.contextmanager
def watched(tell: Callable[[bool], None]) -> Iterator[None]:
    """``tell`` hears True when compiling begins, and False when it ends. Loading is not told."""
    _watchers.append(tell)
    try:
        yield
    finally:
        _watchers.remove(tell)


@cache
def _fingerprint(name: str) -> str:
    """Of a module, of all that it imports from its package at any depth, and of their constants as
    they were loaded: a file can change under a running process."""
    digest, package, modules = hashlib.sha256(), name.partition(".")[0], [name]
    for module in (vars(sys.modules[each]) for each in modules):
        source = Path(module["__file__"]).read_text("utf-8") if "__file__" in module else ""
        for node in ast.parse(source).body:
            if isinstance(node, ast.Import | ast.ImportFrom):
                home = getattr(node, "module", "")
                named = [home, *(f"{home}.{alias.name}".lstrip(".") for alias in node.names)]
                ours = (each for each in named if each.partition(".")[0] == package)
                modules += [each for each in ours if each in sys.modules and each not in modules]
        numbers = {key: value for key, value in module.items() if isinstance(value, int | float)}
        digest.update(f"{source}{numbers}".encode())
    return digest.hexdigest()[:12]


def _own_temporary_folder() -> Path:
    """The cache holds code, so nobody else may be able to write to it."""
    user = os.getuid() if hasattr(os, "getuid") else getpass.getuser()
    folder = Path(tempfile.gettempdir()) / f"fraccolor-{user}"
    folder.mkdir(mode=0o700, exist_ok=True)
    facts = folder.lstat()
    if os.name == "posix" and (facts.st_uid, facts.st_mode) != (user, stat.S_IFDIR | 0o700):
        raise PermissionError(folder)
    return folder


@cache
def _numba() -> Any:
    import numba
    from numba.core import event

    class Listener(event.Listener):
        depth = 0  # one function's compiling compiles those that it calls

        def on_start(self, _: Any) -> None:
            self.depth += 1
            if self.depth == 1:
                for tell in _watchers:
                    tell(True)

        def on_end(self, _: Any) -> None:
            self.depth -= 1
            if self.depth == 0:
                for tell in _watchers:
                    tell(False)

    event.register("numba:compile", Listener())
    return numba
