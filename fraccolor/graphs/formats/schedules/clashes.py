"""Which rows of a schedule overlap."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

import numpy as np

from fraccolor.errors import TooLargeError
from fraccolor.graphs.formats.schedules.meetings import Meeting
from fraccolor.graphs.limits import MOST_EDGES, check_edge_count

_MAX_OVERLAPS = 30 * MOST_EDGES  # two rows may overlap on each day, and several times a day
Pairs = list[tuple[int, int]]


def clashes(meetings: Sequence[Sequence[Meeting]], period: int | None) -> Pairs:
    """List the pairs u < v of which any two meetings overlap. The axis repeats after ``period``."""
    rows = sorted(
        (turn.start, turn.end, v, turn.weeks.start, turn.weeks.stop)
        for v, own in enumerate(meetings)
        for meeting in own
        for turn in _turns(meeting, period)
    )
    starts, ends, owners, first_weeks, last_weeks = np.array(rows, dtype=float).T
    owners = owners.astype(int)
    if (np.searchsorted(starts, ends) - np.arange(len(starts))).sum() > _MAX_OVERLAPS:
        raise TooLargeError("The schedule is too large: too many of its meetings overlap.")
    overlap = np.zeros((len(meetings), len(meetings)), dtype=np.bool_)
    # Each meeting overlaps those that start after it and before its end, if their terms meet.
    for i, end in enumerate(ends):
        later = slice(i + 1, int(np.searchsorted(starts, end)))
        shared_weeks = np.minimum(last_weeks[later], last_weeks[i]) > np.maximum(
            first_weeks[later], first_weeks[i]
        )
        others = owners[later][shared_weeks]
        overlap[np.minimum(others, owners[i]), np.maximum(others, owners[i])] = True
    np.fill_diagonal(overlap, False)
    check_edge_count(int(np.count_nonzero(overlap)))
    lower, higher = overlap.nonzero()
    return list(zip(lower.tolist(), higher.tolist(), strict=True))


def first_overlap(own: Sequence[Meeting], other: Sequence[Meeting], period: int | None) -> Meeting:
    """Find the first of a row's meetings that overlaps another row, with which it clashes."""
    return next(meeting for meeting in own if clashes([[meeting], other], period))


def _turns(meeting: Meeting, period: int | None) -> Iterator[Meeting]:
    """A meeting that runs past the end of the day or the week is also at the start of the next."""
    yield meeting
    if period and meeting.end > period:
        yield _moved(meeting, -period, weeks=1)
    if period and meeting.start < 0:  # by its zone
        yield _moved(meeting, period, weeks=-1)


def _moved(meeting: Meeting, seconds: int, weeks: int) -> Meeting:
    term = range(meeting.weeks.start + weeks, meeting.weeks.stop + weeks)
    return replace(meeting, start=meeting.start + seconds, end=meeting.end + seconds, weeks=term)
