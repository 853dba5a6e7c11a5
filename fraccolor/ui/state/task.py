"""A worker's task as a page sees it: as of the last refresh."""

from collections.abc import Callable, Hashable
from typing import Any

from fraccolor.solving.workers.job import Job


class Task:
    def __init__(
        self,
        task: Callable[..., None],
        *arguments: Any,
        seconds: float,
        owner: Hashable,
        wait: float = 0.1,
    ) -> None:
        """A task that ends within ``wait`` seconds is never drawn as running."""
        self._job = Job(task, *arguments, seconds_allowed=seconds, owner=owner).start()
        self._job.wait(wait)
        self.now = self._job.snapshot()

    @property
    def running(self) -> bool:
        return self.now.running

    @property
    def trouble(self) -> str:
        return "" if self.running else self._job.trouble

    def refresh(self) -> None:
        self.now = self._job.snapshot()

    def stop(self) -> None:
        self._job.stop()
        self.refresh()
