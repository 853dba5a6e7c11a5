"""The parent's handle on one worker process."""

import contextlib
import os
import pickle
import queue
import subprocess
import sys
import threading
from collections.abc import Callable
from typing import Any

import psutil

from fraccolor.errors import SolverError
from fraccolor.locations import PACKAGE
from fraccolor.solving.workers.messages import Ended

_DIED = "The solver process ended unexpectedly: it crashed or was killed."


class WorkerProcess:
    """Neither sending nor receiving blocks, so the caller can always keep to its deadline."""

    def __init__(self) -> None:
        self._process = subprocess.Popen(
            # -P keeps the files of the user's directory from shadowing modules.
            [sys.executable, "-P", "-m", "fraccolor.solving.workers.worker"],
            stdin=subprocess.PIPE,
            stdout=subprocess.PIPE,
            stderr=subprocess.PIPE,  # see `_die_with_the_reader` in worker.py
            env=_environment(),
            # Ctrl-C must reach the parent alone, which then keeps the best coloring.
            start_new_session=os.name == "posix",
            creationflags=getattr(subprocess, "CREATE_NEW_PROCESS_GROUP", 0),
        )
        self._outbox: queue.Queue[bytes] = queue.Queue()
        self._inbox: queue.Queue[object] = queue.Queue()
        for pump in (self._write, self._read):
            threading.Thread(target=pump, daemon=True).start()

    @property
    def pid(self) -> int:
        return self._process.pid

    @property
    def is_alive(self) -> bool:
        return self._process.poll() is None

    def start(self, task: Callable[..., None], arguments: tuple[Any, ...]) -> None:
        self._outbox.put(pickle.dumps((task, arguments)))

    def cancel(self) -> None:
        self._outbox.put(pickle.dumps(None))

    def receive(self, timeout: float) -> object | None:
        try:
            return self._inbox.get(timeout=max(timeout, 0))
        except queue.Empty:
            return None

    def megabytes(self) -> float:
        return sum(_resident(process) for process in self._family()) / 2**20

    def kill(self) -> None:
        for process in self._family():
            with contextlib.suppress(psutil.Error):
                process.kill()
        self._process.wait()

    def _family(self) -> list[psutil.Process]:
        """On Windows, a virtual environment's python.exe is a launcher, and its child works."""
        with contextlib.suppress(psutil.Error):
            if self.is_alive:
                process = psutil.Process(self.pid)
                return [process, *(process.children() if os.name == "nt" else [])]
        return []

    def _write(self) -> None:
        assert self._process.stdin
        with contextlib.suppress(OSError), self._process.stdin as pipe:
            while data := self._outbox.get():
                pipe.write(data)
                pipe.flush()

    def _read(self) -> None:
        assert self._process.stdout
        with self._process.stdout as pipe:
            with contextlib.suppress(EOFError, OSError, pickle.UnpicklingError):
                while True:
                    self._inbox.put(pickle.load(pipe))
            self.kill()
        if self._process.stderr:
            self._process.stderr.close()
        self._outbox.put(b"")
        self._inbox.put(Ended(SolverError(_DIED)))


def _resident(process: psutil.Process) -> int:
    try:
        return process.memory_info().rss
    except psutil.Error:
        return 0


def _environment() -> dict[str, str]:
    environment = {**os.environ, "OPENBLAS_NUM_THREADS": "1", "OMP_NUM_THREADS": "1"}
    if PACKAGE.parent.name not in ("site-packages", "dist-packages"):
        paths = [str(PACKAGE.parent), os.environ.get("PYTHONPATH", "")]
        environment["PYTHONPATH"] = os.pathsep.join(filter(None, paths))
    return environment
