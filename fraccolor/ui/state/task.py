"""A worker's task as a page sees it: as of the last refresh."""

import time

from fraccolor.solving.workers.job import Job


class Task:
    def __init__(self, job: Job, wait: float = 0.1) -> None:
        """A started job. If it ends within ``wait`` seconds, it is never drawn as running."""
        self._job, self._started = job, time.monotonic()
        job.wait(wait)
        self.now = job.snapshot()

    @property
    def running(self) -> bool:
        return self.now.running

    @property
    def trouble(self) -> str:
        return "" if self.running else self._job.trouble

    def refresh(self) -> None:
        job = self._job
        if job.in_background and time.monotonic() - self._started > job.seconds_allowed + 1:
            job.stop()  # it has spent its time in line
        self.now = self._job.snapshot()

    def stop(self) -> None:
        self._job.stop()
        self.refresh()
