"""Make the command and the pages speak of seeded problems, and hold each sentence to the truth."""

import itertools
import json
import random
from dataclasses import replace
from fractions import Fraction
from functools import cache
from types import SimpleNamespace

import networkx as nx
import pytest

import fraccolor
from fraccolor.cli import main
from fraccolor.errors import SolverError
from fraccolor.graphs.samples import samples
from fraccolor.solving.causes import Causes
from fraccolor.solving.cut_sentences import what_the_cuts_did, why_they_did
from fraccolor.solving.findings import Found, Proved
from fraccolor.solving.options import Options
from fraccolor.solving.packing import binding
from fraccolor.solving.problem import Problem
from fraccolor.solving.run import Run
from fraccolor.solving.sentences import full_verdict, status_sentence
from fraccolor.solving.workers.messages import Answer
from fraccolor.ui.compare.verdict import what_differed
from fraccolor.ui.solve import answers, painting, remarks, status
from fraccolor.ui.solve.editor import Editor
from fraccolor.ui.state.attempt import Attempt
from fraccolor.ui.state.session import Session
from fraccolor.ui.state.work import Settings, Work
from fraccolor.ui.tree import by_hand
from fraccolor.ui.tree.state import TreeState
from tests.outside import data_file
from tests.packings import SETTINGS
from tests.sentences.cases import Case, case
from tests.sentences.claims import CLAIMS, Scene, check
from tests.solving.boards import Recorder
from tests.waiting import until


def of_graph(graph, **more):
    edges = tuple((f"V{u}", f"V{v}") for u, v in graph.edges)
    return Case(tuple(f"V{v}" for v in graph), edges, **more)


# What random problems of this size seldom are.
RARE = [
    of_graph(nx.complement(nx.cycle_graph(7))),
    of_graph(nx.wheel_graph(6)),
    of_graph(nx.cycle_graph(5), digits=("Mon", "Tue")),
    of_graph(nx.cycle_graph(5), capacity=4),
    of_graph(nx.empty_graph(5), capacity=Fraction(5, 2)),
    Case(tuple("ABCD"), (("A", "B"),), apart=(("A", "C"), ("A", "D")), capacity=2),
    Case(tuple("ABCD"), (("A", "B"),), (), (("A", "C"),), (), (), 2),
    Case(tuple("ABC"), (("A", "B"),), (), (("A", "C"),), (("B", "Mon"),), (("C", "Mon"),), 3),
]
CASES = [*RARE, *map(case, range(160))]


def classes_in(case, colors):
    """With each color's name in its class."""
    classes = {color: [name] for color, name in enumerate(case.names)}
    for v, color in colors.items():
        classes.setdefault(color, []).append(v)
    return list(classes.values())


def checked_status(case, result, ending="done"):
    scene = Scene(case, classes_in(case, result.coloring), ending=ending)
    return check(status_sentence(result), scene)


def settled(session, compute):
    """What a page shows once nothing runs any more."""
    while compute() is None or session.busy:
        until(lambda: session.refresh() or not session.busy)
    return compute()


def solved(case, **options):
    session = Session(Work(case.problem, dict.fromkeys(case.vertices, (0, 0))), Settings())
    attempt = session.solve(Options(**options))
    attempt.wait(60)
    return session


@cache
def statuses():
    said = []
    for i, each in enumerate(CASES):
        run = Run(each.problem, Options(**SETTINGS[i % len(SETTINGS)])).start()
        run.finish()
        said += checked_status(each, result := run.result())
        assert result.binds or each.capacity is None or each.optimum < 2
        said += checked_status(each, replace(result, binds=()))  # as when that ran out of time
        run.certify().finish()
        assert run.result().certified, each
        said += check(full_verdict(run.result()), Scene(each, classes_in(each, result.coloring)))
        said += check(run.certification.answer.verdict.reason, Scene(each))
        said += checked_status(each, replace(result, why_not_certified="It was stopped."))
    return said


@cache
def statuses_cut_short():
    """No worker runs here. Each run is told what one might have found by the time that it ends."""
    said = []
    for i, each in enumerate(CASES):
        for ending in ("time_limit", "stopped", "failed"):
            method = "qubo" if each.capacity is None and i % 4 == 0 else "pairs"
            run = Run(each.problem, Options(method, warm_start=False))
            if i % 2:
                worst = max(
                    (c for c in each.colorings if len(c) == each.optimum),
                    key=lambda classes: max(map(each.load, classes)),
                )
                worst.sort(key=lambda members: [name not in members for name in each.names])
                colors = {v: color for color, members in enumerate(worst) for v in members}
                run._take(Found(each.problem.ruled.numbered(colors), "a search"))
            if method == "pairs" and i % 3:
                run._take(Proved(each.optimum, "a search"))
            run._end(ending, SolverError("It broke.") if ending == "failed" else None)
            said += checked_status(each, run.result(), run.ending)
    return said


@cache
def replies():
    said = []
    for each in CASES:
        session = solved(each, method="auto")
        for question in ("why", "edges", "seats")[: 2 if each.capacity is None else 3]:
            reply = settled(session, lambda s=session, q=question: answers.reply_to(s, q))
            assert reply.words, each
            marked = reply.highlight
            said += check(reply.words, Scene(each, None, marked.vertices, marked.edges))
    return said


def cut_short(each, answer):
    """Each reply that a time limit could leave standing, before any answer and after each."""
    problem, found, asked = each.problem, Recorder(), []

    def reply_after(value):
        now = SimpleNamespace(answer=value, error=None, ending="time_limit")
        task = SimpleNamespace(now=now, running=False, trouble="It did not finish within 9 s.")
        session = SimpleNamespace(
            work=Work(problem, {}), task=lambda *arguments, **_: asked.append(arguments) or task
        )
        return answer(session, SimpleNamespace(colors=each.optimum, binds=()))

    yield reply_after(None), None
    task, *arguments = asked[0]
    task(found, problem.ruled.adjacency, *arguments)
    for value in (message.value for message in found if isinstance(message, Answer)):
        yield reply_after(value), value


@cache
def replies_cut_short():
    said = []
    for each in (each for each in CASES[:110] if each.optimum > 1):
        questions = [answers._seats_to_save_a_color]
        if each.capacity is None:
            questions = [answers._why_not_fewer, answers._edges_that_matter]
        for reply, value in (pair for answer in questions for pair in cut_short(each, answer)):
            marked, undecided = reply.highlight, getattr(value, "undecided", 0)
            scene = Scene(each, None, marked.vertices, marked.edges, ending="time_limit")
            said += check(reply.words, replace(scene, undecided=undecided))
    return said


@cache
def colorings_by_hand():
    said = []
    for seed, each in enumerate(CASES[:100]):
        rng, session = random.Random(seed), solved(each, method="auto")
        tries = [session.attempt.colors()]
        for _ in range(8):
            painted = rng.sample(each.vertices, len(each.vertices) - rng.choice([0, 0, 1]))
            tries.append({v: rng.randrange(each.optimum + 2) for v in painted})
        for painted in tries:
            painted = {**painted, **each.problem.fixed_colors}
            verdict = painting.hand_verdict(session, painted)
            verdict += " " + painting.own_summary(each.problem, painted)
            said += check(verdict, Scene(each, classes_in(each, painted)))
    return said


@cache
def edits():
    said = []
    for seed, before in enumerate(CASES[:60]):
        u, v = random.Random(seed).sample(before.vertices, 2)
        edges = tuple(edge for edge in before.edges if set(edge) != {u, v})
        after = replace(before, edges=(*edges, (u, v)) if edges == before.edges else edges)
        session = solved(before, method="auto")
        refusal = session.of(Editor).attempt("edge", u=u, v=v, present=edges == before.edges)
        assert bool(refusal) == (after.optimum is None)
        if not refusal:
            session.solve(Options("auto"), resume=True).wait(60)
            said += check(remarks.change_sentence(session), Scene(after, before=before))
    return said


@cache
def trees_and_comparisons():
    said = []
    for each in CASES[:30]:
        session = solved(each)
        session.set_options(warm_start=False)
        state = session.of(TreeState)
        position = settled(session, lambda s=state: s.begin_if_needed() or s.position)
        headline = by_hand._sentence(state, position, len(each.problem.ruled.adjacency))
        ending = "open" if position.tree.open_nodes else "done"
        said += check(headline, Scene(each, min(each.colorings, key=len), ending=ending))
        if each.optimum > 1:
            one = solved(each, extra_cuts=()).attempt
            other = solved(each, method="assignment").attempt
            for seconds in (one.result.seconds, 9):
                runs = [
                    (one.options, one.result),
                    (other.options, replace(other.result, seconds=seconds)),
                ]
                said += check(what_differed(runs), Scene(each))
    return said


@cache
def replays_and_reloads():
    said = []
    for seed, each in enumerate(CASES[:40]):
        session = solved(each, warm_start=False)
        result = session.attempt.result
        session.options_when_solved = session.settings.options
        for step, event in enumerate(result.history):
            scene = Scene(each, classes_in(each, event.coloring))
            said += check(status.sentence(session, result, step), scene)
        labels = ("Mon", "Sat")[: 1 + seed % 2]
        labelled = replace(each.problem, labels=labels)
        said += check(remarks.too_few_names(labelled, result), Scene(each, labels=labels))
        session.refresh()
        reloaded = Session(session.work, Settings())
        reloaded.recall(json.dumps(session.keepsakes))
        scene = Scene(each, classes_in(each, reloaded.recalled_colors))
        said += check(status.sentence(reloaded, None, None), scene)
    return said


@cache
def solves_that_have_not_ended():
    """No worker runs here either. The page finds its solve just begun, and then stopped."""
    said = []
    for seed, each in enumerate(CASES[:60]):
        method = "qubo" if each.capacity is None and seed % 2 else "pairs"
        attempt = Attempt(each.problem, Options(method), owner=None)
        if seed % 3 == 0 and method == "pairs":
            attempt._run._take(Proved(each.optimum, "a search"))
        attempt.refresh()
        session = SimpleNamespace(work=Work(each.problem, {}), proof=lambda a=attempt, **_: a)
        colors = attempt.colors()
        scene = Scene(each, classes_in(each, colors), ending="open")
        if attempt.running:
            said += check(attempt.running_sentence, scene)
        for _ in ("running", "stopped"):
            if attempt.optimum is None:
                said += check(answers.reply_to(session, "why").words, scene)
                said += check(painting.hand_verdict(session, colors), scene)
            attempt.stop()
    return said


@cache
def certificates_with_a_gap():
    said = []
    for each in (each for each in CASES[:80] if each.optimum > 1):
        run = Run(each.problem, Options())
        run.stop()
        said += check(run.certify().outcome().verdict.reason, Scene(each))
    return said


def with_no_lp(result):
    history = tuple(event for event in result.history if "LP" not in event.source)
    return replace(result, history=history, statistics=replace(result.statistics, lp_bound=None))


@cache
def the_cuts_off_and_on():
    said = []
    graphs = [samples()[name].graph() for name in ("finals", "groetzsch")]
    settings = [{}, {"warm_start": False}, {"extra_cuts": ()}]
    trials = [(of_graph(graph), options) for graph in graphs for options in settings[:2]]
    trials += zip(CASES[:70], itertools.cycle(settings), strict=False)
    for each, options in trials:
        on, off = (solved(each, cuts=cuts, **options).attempt.result for cuts in (True, False))
        unfinished = replace(off, status="time_limit", lower_bound=1, proved_by=None)
        pairs = [(on, off), (on, replace(off, seconds=9)), (on, unfinished)]
        for runs in pairs:
            said += check(what_the_cuts_did(*runs), Scene(each, runs=runs))
        for runs in itertools.product((on, with_no_lp(on)), (off, with_no_lp(off))):
            said += check(why_they_did(*runs), Scene(each, runs=runs))
    return said


SOURCES = [
    the_cuts_off_and_on,
    replays_and_reloads,
    solves_that_have_not_ended,
    certificates_with_a_gap,
    statuses,
    statuses_cut_short,
    replies,
    replies_cut_short,
    colorings_by_hand,
    edits,
    trees_and_comparisons,
]


@pytest.mark.parametrize("source", SOURCES, ids=lambda source: source.__name__)
def test_every_sentence_is_true(source):
    assert len(source()) > 30


def test_every_listed_sentence_was_said():
    assert set(CLAIMS) - {template for source in SOURCES for template in source()} == set()


@pytest.mark.parametrize(
    "text",
    [
        "The total weight alone is too much for 2.",
        "The clashes alone rule out 2, whatever the capacity.",
        "The clashes and the capacity together rule out 2, and neither does alone.",
        "A clique ruled out 2 in 0.01 s.",
        "It is quite good.",
    ],
)
def test_a_false_or_unlisted_sentence_fails(text):
    weights = dict(zip("ABC", map(Fraction, (6, 6, 7)), strict=True))
    three_heavy = Case(tuple("ABC"), capacity=10, weights=weights, is_weighted=True)
    with pytest.raises(AssertionError):
        check(text, Scene(three_heavy))


@pytest.mark.parametrize(
    ("name", "flags", "reason"),
    [
        ("three-heavy", "--weighted --capacity 10", "The capacity alone rules out 2."),
        (
            "four-vertices",
            "--capacity 3 --bar 1 Mon --bar 1 Tue --bar 1 Fri",
            "The named colors alone rule out 3, whatever the capacity.",
        ),
    ],
)
def test_the_reported_sentences(name, flags, reason, capsys):
    main(["solve", str(data_file(f"false-statements/{name}.col")), *flags.split()])
    assert capsys.readouterr().out.splitlines()[0].endswith(reason)


def test_a_capacity_that_no_class_can_fill_is_said_and_certified():
    graph = samples()["seats"].graph()
    result = fraccolor.solve(graph, capacity=325, weight="weight", certify=True)
    assert (result.colors, result.certified) == (5, True)
    assert status_sentence(result).endswith("The capacity alone rules out 4.")
    assert "rounded down" in result.proved_by


def test_what_binds_is_not_said_when_its_time_runs_out(monkeypatch):
    monkeypatch.setattr(binding, "_SECONDS", -1)
    binding.tell_what_binds(said := Recorder(), Causes.of(RARE[3].problem), 3)
    assert said == []


def test_evening_out_says_that_it_ran_out_of_time():
    rng, graph = random.Random(1), nx.disjoint_union(nx.complete_graph(5), nx.empty_graph(55))
    nx.set_node_attributes(graph, {v: rng.randrange(10**30) for v in graph}, "weight")
    run = Run(Problem.of(graph, weight="weight", balance=True), Options("auto")).start()
    until(lambda: run.result().status == "optimal")
    assert "Evening out" not in status_sentence(run.result())
    run.seconds_allowed = run.seconds
    run.finish()
    assert status_sentence(run.result()).endswith(" Evening out ran out of time.")


def test_a_balance_that_floats_cannot_tell_from_its_bound_is_not_called_proved():
    tiny = Fraction(1, 10**30)
    weights = dict(zip("ABCD", [1 + tiny, 1 + tiny, 1 - tiny, 1 - tiny], strict=True))
    edges = (("A", "C"), ("A", "D"), ("B", "C"))
    each = Case(tuple("ABCD"), edges, weights=weights, is_weighted=True, balance=True)
    result = Run(each.problem, Options()).result()
    assert result.balance["lower_bound"] < result.balance["largest"]
    assert "proved" not in status_sentence(result)
