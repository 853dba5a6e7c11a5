"""Whether one handed-in position is a student's own proof."""

from typing import NamedTuple

from fraccolor.errors import FraccolorError
from fraccolor.solving.certifying.checking import Claim
from fraccolor.solving.certifying.tasks import certify_position
from fraccolor.solving.pair_search.position import Position, Record
from fraccolor.solving.problem import Problem
from fraccolor.solving.tasks.playing import replay
from fraccolor.solving.workers.job import Job
from fraccolor.wording import counted

_SECONDS = 60


class Mark(NamedTuple):
    proved: bool = False
    nodes: int | None = None
    cuts: int | None = None
    remark: str = ""


def mark(problem: Problem, record: Record) -> Mark:
    """The moves are made again on the teacher's own graph, and the checker has the last word."""
    try:
        position: Position = _outcome(
            Job(replay, problem.adjacency, record, seconds_allowed=_SECONDS)
        )
        effort = position.tree.node_count, position.cut_count
        if open_nodes := len(position.tree.open_nodes):
            return Mark(False, *effort, f"{counted(open_nodes, 'open node')} left")
        if position.solvers:
            return Mark(False, *effort, f"the solver made {counted(len(position.solvers), 'move')}")
        _outcome(Job(certify_position, Claim.of(problem), position, seconds_allowed=_SECONDS))
    except FraccolorError as error:
        return Mark(remark=f"a damaged link: {error}")
    return Mark(True, *effort)


def _outcome(job: Job) -> Position:
    job.start().finish()
    if job.ending != "done":
        raise FraccolorError(job.trouble)
    return job.answer
