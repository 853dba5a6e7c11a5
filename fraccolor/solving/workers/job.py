"""One task in a worker process, watched by a thread that keeps its time and memory limits."""

import math
import threading
import time
from collections.abc import Callable, Hashable
from dataclasses import dataclass
from typing import Any, Literal, Self

from fraccolor.errors import SolverError
from fraccolor.solving.workers.messages import Answer, Ended, Progress, SettingUp
from fraccolor.solving.workers.pool import Pool, Ticket, shared_pool
from fraccolor.solving.workers.process import WorkerProcess

Ending = Literal["done", "time_limit", "stopped", "failed"]
_POLL_SECONDS = 0.05


@dataclass(frozen=True)
class Snapshot:
    """A job at one moment."""

    ending: Ending | None
    answer: Any
    error: Exception | None
    progress: Progress
    place_in_line: int | None
    seconds: float

    @property
    def running(self) -> bool:
        return self.ending is None


class Job:
    """Any thread may stop a job at any time, or read it. Facts that must agree with each other
    come from one `snapshot`."""

    def __init__(
        self,
        task: Callable[..., None],
        *arguments: Any,
        seconds_allowed: float = math.inf,
        owner: Hashable = None,
        pool: Pool | None = None,
    ) -> None:
        self.answer: Any = None
        self.progress = Progress("Starting")
        self.ending: Ending | None = None
        self.error: Exception | None = None
        self._task, self._arguments = task, arguments
        self._pool = pool or shared_pool()
        self.seconds_allowed = min(seconds_allowed, self._pool.most_seconds or math.inf)
        self._ticket = Ticket(owner)
        self._lock = threading.RLock()
        self._ended = threading.Event()
        self._seconds_before = 0.0
        self._running_since: float | None = None

    def start(self, in_background: bool = False) -> Self:
        """In the background, it runs only while no other job is the worse for it."""
        self._ticket.in_background = in_background
        if self.ending is None:
            self._pool.enqueue(self._ticket)
            threading.Thread(target=self._supervise, daemon=True).start()
        return self

    def stop(self) -> None:
        self._end("stopped")

    def wait(self, timeout: float | None = None) -> bool:
        """True once the job has ended."""
        return self._ended.wait(timeout)

    def finish(self) -> None:
        while not self.wait(0.2):  # a wait without a timeout ignores Ctrl-C on Windows
            pass

    def outcome(self) -> Any:
        """Wait for the end, then give the answer or raise the error."""
        self.finish()
        if self.error:
            raise self.error
        return self.answer

    def snapshot(self) -> Snapshot:
        with self._lock:
            return Snapshot(
                self.ending,
                self.answer,
                self.error,
                self.progress,
                self.place_in_line,
                self.seconds,
            )

    @property
    def running(self) -> bool:
        return self.ending is None

    @property
    def in_background(self) -> bool:
        return self._ticket.in_background

    @property
    def trouble(self) -> str:
        """Why it ended before it was done, as a sentence. Empty if it did not."""
        endings = {
            "failed": str(self.error),
            "stopped": "It was stopped.",
            "time_limit": f"It did not finish within {self.seconds_allowed:g} s.",
        }
        return endings.get(self.ending or "", "")

    @property
    def seconds(self) -> float:
        """Time spent working. Waiting in line does not count."""
        with self._lock:
            since = self._running_since
            return self._seconds_before + (0 if since is None else time.monotonic() - since)

    @property
    def place_in_line(self) -> int | None:
        return None if self.ending else self._pool.place_in_line(self._ticket)

    @property
    def pid(self) -> int | None:
        worker = self._ticket.worker
        return worker.pid if worker else None

    def _next_arguments(self) -> tuple[Any, ...]:
        """Asked again when the job gets a new slot after giving one up."""
        return self._arguments

    def _take(self, message: object) -> None:
        if isinstance(message, Progress):
            self.progress = message
        elif isinstance(message, Answer):
            self.answer = message.value
        elif isinstance(message, SettingUp):
            self._pause_clock()
            if not message.begins:
                self._start_clock()

    def _end(self, ending: Ending, error: Exception | None = None) -> None:
        with self._lock:
            if self.ending is None:
                self._pause_clock()
                self.error, self.ending = error, ending
                self._ended.set()

    def _start_clock(self) -> None:
        with self._lock:
            self._running_since = None if self.ending else time.monotonic()

    def _pause_clock(self) -> None:
        with self._lock:
            self._seconds_before, self._running_since = self.seconds, None

    def _supervise(self) -> None:
        pool, ticket = self._pool, self._ticket
        while True:
            task_ended = True
            try:
                while self.ending is None and not pool.wait_for_slot(ticket, _POLL_SECONDS):
                    pass
                if self.ending is None and ticket.worker:
                    task_ended = False
                    task_ended = self._watch(ticket.worker)
            except Exception as error:
                known = isinstance(error, SolverError)
                self._end("failed", error if known else SolverError(f"The solve broke: {error!r}"))
            self._pause_clock()
            pool.release(ticket, task_ended)
            if self.ending:
                return
            pool.enqueue(ticket)

    def _watch(self, worker: WorkerProcess) -> bool:
        """Follow the task until the job ends or must give up its slot. True if the task ended."""
        started = checked = time.monotonic()
        self._start_clock()
        worker.start(self._task, self._next_arguments())
        while self.ending is None:
            message = worker.receive(min(_POLL_SECONDS, self.seconds_allowed - self.seconds))
            if isinstance(message, Ended):
                self._end("failed" if message.error else "done", message.error)
                return True
            with self._lock:
                if message is not None and self.ending is None:
                    self._take(message)
            if self.seconds >= self.seconds_allowed:
                self._end("time_limit")
            if time.monotonic() - checked >= _POLL_SECONDS:
                checked = time.monotonic()
                self._check_memory(worker)
                if self._pool.must_yield(self._ticket, checked - started):
                    break
        return False

    def _check_memory(self, worker: WorkerProcess) -> None:
        cap = self._pool.most_megabytes
        if cap and worker.megabytes() > cap:
            worker.kill()
            raise SolverError(f"The solver went past this server's memory cap of {cap:,.0f} MB.")
