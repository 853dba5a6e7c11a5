"""A finished run, step by step: where its replay stands, and whether it is playing."""

import time
from dataclasses import dataclass

_SECONDS_A_STEP = 2.2
_LEAST_SECONDS_A_STEP = 0.9  # the vertices glide for most of this
_SECONDS_IN_ALL = 30


@dataclass
class Replay:
    serial: int = 0  # of the attempt
    length: int = 0
    step: int | None = None  # the event that is shown, or None for the result
    _next_step_at: float | None = None

    @property
    def playing(self) -> bool:
        return self._next_step_at is not None

    @property
    def position(self) -> int:
        """The steps count from 0, and the last one is the result."""
        return self.length - 1 if self.step is None else self.step

    def go(self, position: int) -> None:
        """Pause at this step."""
        self.step = max(position, 0) if max(position, 0) < self.length - 1 else None
        self._next_step_at = None

    def move(self, by: int) -> None:
        self.go(self.position + by)

    def play(self) -> None:
        """From the start, unless it was paused on the way."""
        self.go(self.step or 0)
        self._wait()

    def advance(self) -> None:
        """One step at most, so that a slow page skips none."""
        if self._next_step_at is not None and time.monotonic() >= self._next_step_at:
            self.move(1)
            self._wait()

    def _wait(self) -> None:
        if self.step is not None:
            pace = min(max(_SECONDS_IN_ALL / self.length, _LEAST_SECONDS_A_STEP), _SECONDS_A_STEP)
            self._next_step_at = time.monotonic() + pace
