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
    if attempt.optimum is None:
        say("This is the best coloring found so far. It is not proved optimal.", "notice")
    return colors


def answer(session: Session, name: str, task: Callable[..., None], *arguments: Any) -> Any:
    asked = session.task(task, *arguments)
    now = asked.now
    if now.running:
        place = now.place_in_line
        say(f"{name}: {f'number {place} in line' if place else 'computing'}…")
    elif asked.trouble:
        # A refusal ends with ways out that are of no use in a lesson.
        say(f"{name}: {re.split(' The method | With clique cuts ', asked.trouble)[0]}", "notice")
    return now.answer
