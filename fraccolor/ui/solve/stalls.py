"""When a solve has stalled, and the likely reason."""

import networkx as nx

from fraccolor.solving.result import Result
from fraccolor.ui.state.attempt import Attempt

_STALL_SECONDS = 8
_STALL_RATIO = 4  # the rises of a bound come ever further apart
_SPARSE = 0.6


def has_stalled(result: Result) -> bool:
    """Tell whether a run has found nothing for a good while, and for nearly all of its time.

    A rise of the bound by a fraction of a color counts as a find.
    """
    last_find = result.history[-1].seconds
    return result.seconds - last_find > max(_STALL_SECONDS, _STALL_RATIO * last_find)


def why_stuck(attempt: Attempt) -> str:
    """Say why another method may do better, or give "" while this one is getting somewhere."""
    result = attempt.result
    if result is None:
        return attempt.refusal
    method = attempt.options.facts
    if not method.model or result.status == "optimal":
        return ""
    if attempt.running and not has_stalled(result):
        return ""
    if result.status == "failed":
        return "Another method may get further."
    if not method.proves:
        return "A proof needs another method."
    if not method.takes_cuts:
        return f"The {method.title.lower()} has not closed the gap."
    if "clique" in attempt.options.families or attempt.problem.limits.capacity:
        return "The pair model has not closed the gap. Another method may get further."
    density = nx.density(attempt.problem.graph)
    if density < _SPARSE:
        return (
            f"The paper's model is weak on sparse graphs: {1 - density:.0%} of the pairs may share "
            'a color here, so its bound is loose. Clique cuts, under "Cuts beyond the paper", help.'
        )
    return "The pair model has not closed the gap: on this many vertices, each LP is slow."
