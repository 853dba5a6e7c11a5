"""The worker processes that all jobs share, and the queue for them.

There is one full slot a core, and one express slot. A job may hold the express slot for a few
seconds while others wait for a first turn; then it goes back in line for a full slot. So hard
graphs cannot starve easy ones, and the number of processes stays fixed.
"""

import atexit
import contextlib
import math
import os
import threading
import time
from collections.abc import Callable, Hashable
from dataclasses import dataclass
from functools import cache
from pathlib import Path

import psutil

from fraccolor.solving.workers.messages import Ended
from fraccolor.solving.workers.process import WorkerProcess

EXPRESS_SECONDS = 3.0
# A cancelled task has this long to end by itself, which saves starting a new process.
_GRACE_SECONDS = 0.3
_RECYCLE_MEGABYTES = 450


@dataclass(eq=False)
class Ticket:
    """A job's place in line, and then its slot."""

    owner: Hashable
    had_express_turn: bool = False
    express: bool = False
    in_background: bool = False
    worker: WorkerProcess | None = None


def core_count(cgroups: Path = Path("/sys/fs/cgroup")) -> int:
    """The cores that this process may run on, or fewer under a container's CPU quota."""
    has_affinity = hasattr(psutil.Process, "cpu_affinity")
    cores = len(psutil.Process().cpu_affinity()) if has_affinity else os.cpu_count() or 1
    for files in (["cpu.max"], ["cpu/cpu.cfs_quota_us", "cpu/cpu.cfs_period_us"]):
        with contextlib.suppress(OSError, ValueError):  # no quota is "max", or -1
            quota, period = map(int, " ".join((cgroups / f).read_text() for f in files).split())
            cores = min(cores, math.ceil(quota / period)) if quota > 0 else cores
    return cores


class Pool:
    def __init__(self, slots: int) -> None:
        self.slots = slots
        self.most_seconds: float | None = None
        self.most_megabytes: float | None = None
        self._changed = threading.Condition()
        self._waiting: list[Ticket] = []
        self._running: list[Ticket] = []
        self._idle: list[WorkerProcess] = []
        self._warming: list[WorkerProcess] = []
        self._spares = 0
        self._warm_up: Callable[..., None]

    def keep_warm(self, spares: int, warm_up: Callable[..., None]) -> None:
        """From now on, hold this many idle workers that have run this task, room permitting."""
        with self._changed:
            self._warm_up = warm_up
            self._spares = max(self._spares, spares)
            self._dispatch()

    def start_a_worker(self) -> None:
        """Let a worker boot while the caller is still reading its graph."""
        with self._changed:
            if not self._idle:
                self._idle.append(WorkerProcess())

    def wait_until_warm(self) -> None:
        with self._changed:
            self._changed.wait_for(lambda: not self._warming)

    def enqueue(self, ticket: Ticket) -> None:
        with self._changed:
            self._waiting.append(ticket)
            self._dispatch()

    def wait_for_slot(self, ticket: Ticket, timeout: float) -> bool:
        with self._changed:
            return self._changed.wait_for(lambda: ticket.worker is not None, timeout)

    def place_in_line(self, ticket: Ticket) -> int | None:
        """1 for the next job to start; None for a job that is not waiting."""
        with self._changed:
            return self._line().index(ticket) + 1 if ticket in self._waiting else None

    @property
    def is_busy(self) -> bool:
        """Someone waits for a turn."""
        with self._changed:
            return any(not ticket.in_background for ticket in self._waiting)

    def must_yield(self, ticket: Ticket, seconds_held: float) -> bool:
        if ticket.in_background:
            with self._changed:
                return self._others_need_it(leaving_out=ticket)
        if not ticket.express or seconds_held < EXPRESS_SECONDS:
            return False
        with self._changed:
            return ticket.express and any(not other.had_express_turn for other in self._waiting)

    def release(self, ticket: Ticket, task_ended: bool) -> None:
        """Leave the line, or give the slot back once its worker is idle or dead."""
        with self._changed:
            if ticket in self._waiting:
                self._waiting.remove(ticket)
                return
        worker = ticket.worker
        if worker is None:
            return
        if not task_ended:
            worker.cancel()
            task_ended = _wait_for_end(worker, _GRACE_SECONDS)
        if not task_ended or worker.megabytes() > self._recycle_at():
            worker.kill()
        with self._changed:
            self._running.remove(ticket)
            ticket.worker = None
            self._idle.append(worker)
            self._dispatch()

    def close(self) -> None:
        with self._changed:
            self._spares = 0
            busy = [ticket.worker for ticket in self._running if ticket.worker]
            workers = [*self._idle, *self._warming, *busy]
        for worker in workers:
            worker.kill()

    def _others_need_it(self, leaving_out: Ticket | None = None) -> bool:
        others = [ticket for ticket in self._running if ticket is not leaving_out]
        return len(others) >= self.slots or any(not t.in_background for t in self._waiting)

    def _recycle_at(self) -> float:
        return min(_RECYCLE_MEGABYTES, 0.8 * (self.most_megabytes or float("inf")))

    def _line(self) -> list[Ticket]:
        """In order of arrival, except that each owner's nth job stands behind all (n-1)th jobs."""
        owners = [ticket.owner for ticket in self._running]
        turn = {}
        for ticket in self._waiting:
            turn[ticket] = owners.count(ticket.owner)
            owners.append(ticket.owner)
        return sorted(self._waiting, key=turn.__getitem__)

    def _dispatch(self) -> None:
        self._idle = [worker for worker in self._idle if worker.is_alive]
        if len(self._running) <= self.slots:
            for ticket in self._running:
                ticket.express = False
        for ticket in self._line():
            free = self.slots + 1 - len(self._running)
            express = free == 1
            # Where workers are kept warm, a job waits for one, off its own clock.
            if free == 0 or (self._spares and not self._idle):
                break
            if ticket.in_background and (self._others_need_it() or len(self._idle) < 2):
                continue  # a warm worker is always left for the next solve
            if express and ticket.had_express_turn:
                continue
            ticket.worker = self._idle.pop() if self._idle else WorkerProcess()
            ticket.express = express
            ticket.had_express_turn |= express
            self._waiting.remove(ticket)
            self._running.append(ticket)
        room = self.slots + 1 - len(self._running)
        wanted = self._spares and max(self._spares, sum(not t.in_background for t in self._waiting))
        while len(self._idle) + len(self._warming) < min(wanted, room):
            self._warming.append(WorkerProcess())
            threading.Thread(target=self._warm, args=(self._warming[-1],), daemon=True).start()
        self._changed.notify_all()

    def _warm(self, worker: WorkerProcess) -> None:
        worker.start(self._warm_up, ())
        _wait_for_end(worker, 120)
        with self._changed:
            if not worker.is_alive:
                # Or a broken install would respawn for ever.
                self._spares = max(self._spares - 1, 0)
            self._warming.remove(worker)
            self._idle.append(worker)
            self._dispatch()


def _wait_for_end(worker: WorkerProcess, seconds: float) -> bool:
    deadline = time.monotonic() + seconds
    while (left := deadline - time.monotonic()) > 0:
        if isinstance(worker.receive(left), Ended):
            return True
    return False


@cache
def shared_pool() -> Pool:
    pool = Pool(core_count())
    atexit.register(pool.close)
    if hasattr(os, "register_at_fork"):
        # A forked child has the workers' pipes but not the threads that serve them.
        os.register_at_fork(after_in_child=shared_pool.cache_clear)
        os.register_at_fork(after_in_child=lambda: atexit.unregister(pool.close))
    return pool
