"""The checker ends on whatever it is handed, because all of its work is charged."""

import ast
import io
import sys
import tracemalloc
from pathlib import Path

import pytest

from fraccolor.proofs import check
from tests.outside import data_file
from tests.proofs.mutations import HEAVY, mutated

CHARGING = {"each", "members", "read_until", "spend"}
WORK = 60_000


def calls(node):
    return {
        getattr(call.func, "attr", None) for call in ast.walk(node) if isinstance(call, ast.Call)
    }


def uncharged_loops(source):
    """The lines of the checker's loops that do not pass through its meter."""
    (checker,) = (n for n in ast.parse(source).body if getattr(n, "name", "") == "Checker")
    lines = []
    for node in ast.walk(checker):
        if isinstance(node, ast.While) and not CHARGING & calls(node.body[0]):
            lines.append(node.lineno)
        is_a_for = isinstance(node, ast.For | ast.comprehension)
        if is_a_for and not (isinstance(node.iter, ast.Tuple) or CHARGING & calls(node.iter)):
            lines.append(node.iter.lineno)
    return lines


def test_every_loop_passes_through_the_meter():
    source = Path(check.__file__).read_text(encoding="utf-8")
    assert uncharged_loops(source) == []
    planted = source.replace("self.each(", "min(").replace("self.spend(", "print(")
    assert len(uncharged_loops(planted)) > 30


def traced_check(question, certificate):
    """The verdict, the work that was charged, and the lines of the checker that ran."""
    checker, lines = check.Checker(), 0

    def count(frame, event, _):
        nonlocal lines
        lines += 1
        return count if frame.f_code.co_filename == check.__file__ else None

    before = sys.gettrace()
    sys.settrace(count)
    try:
        verdict = checker.verdict(question, io.BytesIO(certificate))
    finally:
        sys.settrace(before)
    return verdict, checker.meter.work, lines


def test_mutated_certificates_cost_no_more_than_they_are_charged(monkeypatch):
    monkeypatch.setattr(check, "MOST_WORK", WORK)
    accepted = 0
    for seed in range(1200):
        case = mutated(seed)
        verdict, work, lines = traced_check(case.question, case.certificate)
        assert lines <= 5 * min(work, WORK), seed
        if verdict:
            accepted += 1
            assert verdict.lower_bound <= case.optimum <= verdict.colors, seed
    assert accepted > 30


@pytest.mark.parametrize("name", HEAVY)
def test_a_costly_certificate_meets_the_limit_in_little_memory(name, monkeypatch):
    monkeypatch.setattr(check, "MOST_WORK", 5 * WORK)
    question, certificate = HEAVY[name](60, 3000)
    tracemalloc.start()
    verdict, _, lines = traced_check(question, certificate)
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    assert "more work than" in verdict.reason
    assert lines <= 5 * check.MOST_WORK
    assert peak < 20_000_000


def question_on(name, capacity):
    neighbors = check.read_dimacs(data_file(f"false-statements/{name}").read_bytes()).neighbors
    return check.Question(neighbors, loads=[1] * len(neighbors), capacity=capacity)


def test_tying_an_overweight_group_is_a_contradiction():
    question = question_on("four-vertices.col", 3)
    endless = data_file("false-statements/endless.proof").read_bytes()
    assert "Line 9 (end) fails" in check.Checker().verdict(question, io.BytesIO(endless)).reason
    whole = endless.replace(b"prices 1\nadd\n", b"contradiction\ntotal\ntotal\ntotal\n")
    assert check.Checker().verdict(question, io.BytesIO(whole))


def test_a_step_may_go_on_in_a_case_that_is_overweight():
    triangle = [0, 0, 0, 0, 0b1100000, 0b1010000, 0b0110000]
    question = check.Question(triangle, [(0, 1), (2, 3)], loads=[1] * 7, capacity=3)
    lines = "coloring 1 1 2 2 1 2 3", "bound 3", "branch 2 4", "clique 2 5 6", "clique 5 6 7", "end"
    certificate = "\n".join(["fraccolor-certificate 1", *lines]).encode()
    assert check.Checker().verdict(question, io.BytesIO(certificate))


def test_a_large_clique_costs_as_much_as_its_vertices(monkeypatch):
    monkeypatch.setattr(check, "MOST_WORK", 1_000_000)
    slow = data_file("false-statements/slow.proof.gz").read_bytes()
    verdict, _, lines = traced_check(question_on("wide.col", 1), slow)
    assert "more work than" in verdict.reason
    assert lines <= 5 * check.MOST_WORK
