"""A page says what was true at one moment, and names the real cause when work ends early."""

import psutil
import pytest

from fraccolor.graphs.samples import samples
from fraccolor.solving.options import Options
from fraccolor.solving.workers.pool import shared_pool
from fraccolor.ui.solve import answers, status, what_if
from fraccolor.ui.solve.state import SolveState
from fraccolor.ui.state import attempt as attempt_module
from fraccolor.ui.state.session import Session
from fraccolor.ui.state.work import Settings, Work
from tests.solving.tasks import never_answers
from tests.waiting import until


def session_on(sample):
    return Session(Work.of(samples()[sample].graph()), Settings(Options()))


def test_a_solve_that_ends_while_the_page_is_drawn_is_not_called_stopped(monkeypatch):
    monkeypatch.setattr(attempt_module, "_QUICK_SECONDS", 0)
    session = session_on("sparse")
    attempt = session.of(SolveState).solve()
    result = attempt.result
    assert attempt._run.wait(60)
    assert status.sentence(session, result, None).startswith(("Solving", "Waiting"))
    assert session.busy
    session.refresh()
    assert status.sentence(session, attempt.result, None).startswith("Optimal: 5")
    assert not session.busy


@pytest.mark.parametrize(("cap", "words"), [(0.5, "within 0.5 s"), (None, "crashed or was killed")])
def test_a_question_that_ends_early_gives_its_own_cause(cap, words, monkeypatch):
    said, session = [], session_on("sparse")
    monkeypatch.setattr(what_if, "say", lambda text, _: said.append(text))
    monkeypatch.setattr(answers.insights, "why_not_fewer", never_answers)
    monkeypatch.setattr(shared_pool(), "most_seconds", cap)
    task = session.task(never_answers, 5, seconds=15, with_rules=True)
    if cap is None:
        psutil.Process(until(lambda: task._job.pid)).kill()
    until(lambda: session.refresh() or not session.busy)
    monkeypatch.setattr(what_if, "reply_to", lambda *_: answers._hard_subgraph(session, 5))
    session.of(SolveState).question = "why"
    what_if.answer(session)
    (text,) = said
    assert words in text
    assert "15 s" not in text
