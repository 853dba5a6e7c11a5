"""What the toggle of the independent-set cuts does on the Solve page.

After a quick solve it solves again by itself, and the page compares the two runs.
"""

from dataclasses import replace

from fraccolor.ui.solve.editor import Editor
from fraccolor.ui.solve.state import SolveState
from fraccolor.ui.state.attempt import Attempt
from fraccolor.ui.state.session import Session

_QUICK_SECONDS = 1.5


def switched(session: Session) -> None:
    """Solve again if the result on show was quick, or if an earlier one with these settings was."""
    session.refresh()
    state = session.of(SolveState)
    shown = session.attempt
    options = session.settings.options
    if shown is None or shown.options == options or state.is_painting or state.handed_over:
        return
    alike = [attempt for attempt in session.attempts if attempt.options == options]
    if any(map(is_quick, [shown, *alike[-1:]])):
        state.close_the_proof()
        session.of(Editor).change = None
        session.solve_again(shown)


def is_quick(attempt: Attempt) -> bool:
    """Tell whether a solve ended by itself, and so soon that another is no bother."""
    result = attempt.result
    return result is not None and attempt.has_run_its_course and result.seconds < _QUICK_SECONDS


def counterpart(session: Session) -> Attempt | None:
    """Find the last run that differs from the one on show in the cuts, and in nothing else."""
    shown = session.attempt
    if shown is None or not shown.options.facts.takes_cuts:
        return None
    wanted = replace(shown.options, cuts=not shown.options.cuts)
    for attempt in reversed(session.attempts):
        began_alike = attempt.first_coloring == shown.first_coloring
        if attempt.result and attempt.options == wanted and began_alike:
            return attempt
    return None
