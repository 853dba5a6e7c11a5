"""The child process: it runs one task at a time, and exits when its standard input closes.

It is started with ``python -m``, because multiprocessing would run the app's script again.
"""

import gc
import os
import pickle
import queue
import signal
import sys
import threading
from collections.abc import Callable
from typing import IO, Any

from fraccolor.errors import FraccolorError, SolverError
from fraccolor.solving.workers.messages import Cancelled, Ended

Request = tuple[Callable[..., None], tuple[Any, ...]]


class _Channel:
    def __init__(self, pipe: IO[bytes]) -> None:
        self.cancelled = False
        self._pipe = pipe
        self._lock = threading.Lock()

    def send(self, message: object) -> None:
        if self.cancelled and not isinstance(message, Ended):
            raise Cancelled
        with self._lock:
            pickle.dump(message, self._pipe)
            self._pipe.flush()


def _listen(pipe: IO[bytes], out: IO[bytes], tasks: queue.Queue[tuple[_Channel, Request]]) -> None:
    """A request starts a task, None cancels it, and the end of input means the parent is gone."""
    channel = _Channel(out)
    try:
        while True:
            request = pickle.load(pipe)
            if request is None:
                channel.cancelled = True
            else:
                channel = _Channel(out)
                tasks.put((channel, request))
    finally:
        os._exit(0)


def _run(channel: _Channel, request: Request) -> Exception | None:
    task, arguments = request
    try:
        task(channel, *arguments)
    except Cancelled:
        return None
    except FraccolorError as error:
        return error
    except MemoryError:
        return SolverError("The solver ran out of memory.")
    except Exception as error:
        return SolverError(f"The solver hit an internal error ({type(error).__name__}: {error}).")
    return None


def _die_with_the_reader(pipe: IO[bytes]) -> None:
    """`_listen` cannot run while compiled code holds the interpreter lock. Linux can signal it
    when nobody is left to read a pipe, and that signal's default action needs no lock."""
    if sys.platform == "linux":
        import fcntl

        fcntl.fcntl(pipe, fcntl.F_SETOWN, os.getpid())
        fcntl.fcntl(pipe, fcntl.F_SETSIG, signal.SIGKILL)
        fcntl.fcntl(pipe, fcntl.F_SETFL, os.O_ASYNC)


def main() -> None:
    # The parent holds the other end of standard error, and never reads from it.
    lifeline = os.fdopen(os.dup(2), "wb")
    _die_with_the_reader(lifeline)
    # CBC prints to standard output whatever it is told, and can read commands from standard
    # input. So the messages get descriptors of their own.
    requests, replies = os.fdopen(os.dup(0), "rb"), os.fdopen(os.dup(1), "wb")
    nowhere = os.open(os.devnull, os.O_RDWR)
    for descriptor in (0, 1, 2):
        os.dup2(nowhere, descriptor)
    # Threads that call into compiled code would otherwise wait 5 ms after every call.
    sys.setswitchinterval(0.0005)
    tasks: queue.Queue[tuple[_Channel, Request]] = queue.Queue()
    threading.Thread(target=_listen, args=(requests, replies, tasks), daemon=True).start()
    while True:
        channel, request = tasks.get()
        channel.send(Ended(_run(channel, request)))
        # python-mip models sit in reference cycles, and hold memory that Python cannot see.
        gc.collect()
        gc.freeze()


if __name__ == "__main__":
    main()
