"""Results that a step needs from the workers. Until one comes, the step says why it waits."""

from collections.abc import Callable
from typing import Any

from fraccolor.figures.scene import Colors
from fraccolor.solving.options import Options
from fraccolor.ui.attempt import Attempt
from fraccolor.ui.session import Session
from fraccolor.ui.text import say
from fraccolor.ui.work import Problem


def solved(session: Session) -> Attempt:
    """The Solve page's proof if it is of the graph alone, or else one made for the lesson."""
    problem = session.work.problem
    if session.attempt and session.optimum is not None and not (problem.same or problem.apart):
        return session.attempt

    def start() -> Attempt:
        attempt = Attempt(Problem(problem.graph), Options("auto"), session.owner)
        attempt.wait_briefly()
        return attempt

    return session.activity("lesson", start)


def coloring(session: Session) -> Colors:
    attempt = solved(session)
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
        say(f"{name}: {str(job.error).partition(' The method ')[0]}", "notice")
    else:
        say(f"{name}: this graph is too large to finish in {job.seconds_allowed:g} s.", "notice")
    return None
