"""Do what a text tells its reader to do, through the session that the pages use."""

import networkx as nx

from fraccolor.solving.bounds import shown_bound
from fraccolor.solving.tasks.relaxations import without_and_with_cuts
from tests.waiting import until

BY_THE_LP = "the LP relaxation of the pair model"


def solve(session, **changes):
    """Change these settings in the sidebar, press Solve, and wait for the result."""
    session.set_options(**changes)
    attempt = session.solve(session.settings.options)
    until(lambda: attempt.refresh() or not attempt.running)
    return attempt.result


def solve_until(session, is_enough, **changes):
    """Press Solve, and press Stop as soon as the result so far is enough."""
    session.set_options(**changes)
    attempt = session.solve(session.settings.options)
    until(lambda: attempt.refresh() or not attempt.running or is_enough(attempt.result))
    attempt.stop()
    until(lambda: attempt.refresh() or not attempt.running)
    return attempt.result


def answer_of(session, task):
    """Run one of the pages' tasks on the graph, and wait for its answer."""
    started = session.task(task)
    until(lambda: started.refresh() or not started.running)
    return started.now.answer


def two_bounds(session):
    """Give the LP bounds without and with the cuts, as the sidebar writes them."""
    return [shown_bound(bound) for bound in answer_of(session, without_and_with_cuts)]


def lp_bound(result):
    return shown_bound(result.statistics.lp_bound)


def largest_clique(graph):
    return max(map(len, nx.find_cliques(graph)))


def assert_the_lp_proves(result, colors):
    assert (result.status, result.colors) == ("optimal", colors)
    assert (result.proved_by, result.statistics.nodes) == (BY_THE_LP, 0)


def assert_branching_proves(result, colors):
    assert (result.status, result.colors) == ("optimal", colors)
    assert result.proved_by.startswith("branch")
    assert result.statistics.nodes > 1


def assert_stalls_where_the_cuts_finish(stalled, finished):
    """A second's work leaves the gap open. A whole minute does too, but no test waits for it."""
    assert stalled.lower_bound < stalled.colors == finished.colors
    assert finished.status == "optimal"
    assert "clique cuts" in finished.proved_by
    assert finished.statistics.nodes < 2000


def assert_two_families_prove_43(result):
    """Check what both the dense sample's text and its row of the lesson plan promise."""
    assert (result.status, result.colors, lp_bound(result)) == ("optimal", 43, "41.17")
    assert families_that_lifted(result) == {"star", "pair-size"}


def has_branched_a_second(result):
    return result.statistics.lp_bound is not None and result.seconds > 1


def families_that_lifted(result):
    """Name the families of cuts that have a step of their own in the chart."""
    sources = {event.source for event in result.history if event.kind == "bound"}
    families = result.statistics.extra_cuts
    return {name for name in families if f"{name} cuts on the pair model" in sources}
