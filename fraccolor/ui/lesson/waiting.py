"""Results that a step needs from the workers. Until one comes, the step says why it waits."""

import re
from collections.abc import Callable
from typing import Any

from fraccolor.figures.layout import MOST_DRAWN_VERTICES
from fraccolor.figures.scene import Colors
from fraccolor.ui.state.session import Session
from fraccolor.ui.text import say

TOO_LARGE = f"This step is for graphs of up to {MOST_DRAWN_VERTICES:,} vertices."


def coloring(session: Session) -> Colors:
    attempt = session.proof(with_rules=False)
    colors = attempt.colors()
    if attempt.optimum() is None:
        say("This is the best coloring found so far. It is not proved optimal.", "notice")
    return colors


def answer(session: Session, name: str, task: Callable[..., None], *arguments: Any) -> Any:
    job = session.job(task, *arguments)
    if job.answer is not None:
        return job.answer
    if job.running:
        place = job.place_in_line
        say(f"{name}: {f'number {place} in line' if place else 'computing'}…")
    elif job.error:
        say(f"{name}: {re.split(' The method | With clique cuts ', str(job.error))[0]}", "notice")
    else:
        say(f"{name}: this graph is too large to finish in {job.seconds_allowed:g} s.", "notice")
    return None
