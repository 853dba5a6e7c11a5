"""Each picture of a proof's walk, as it goes to the browser, held to the problem and the text."""

import io
import json
import shlex
import subprocess
import sys
import zipfile
from collections import Counter
from dataclasses import replace
from itertools import combinations

import networkx as nx
import pytest

import fraccolor
from fraccolor.figures import palette, proof_scene
from fraccolor.figures.proof_cases import tally
from fraccolor.figures.proof_ground import Ground
from fraccolor.figures.proof_panes import argument_pane, graph_pane
from fraccolor.graphs.samples import samples
from fraccolor.proofs import check, outline, witnesses
from fraccolor.proofs.cases import Case
from fraccolor.solving.certifying.bundle import COMMAND_FILE, bundle
from fraccolor.solving.certifying.checking import Claim, verdict_on
from fraccolor.solving.problem import Problem
from fraccolor.ui.solve import certificate, proof_walk
from fraccolor.ui.solve.state import SolveState
from fraccolor.ui.state.session import Session
from fraccolor.ui.state.work import Settings, Work
from tests.proofs.walks import Walk, walks
from tests.waiting import until


class Truth:
    """What holds at one step, from the problem and the certificate's text alone."""

    def __init__(self, problem, supposed):
        self.problem = problem
        limits = problem.limits
        self.colors = {f"the color {color}" for color in limits.color_names}
        fixed = [(v, f"the color {color}") for v, color in limits.fixed]
        barred = [(v, f"the color {color}") for v, color in limits.barred]
        self.ties = nx.empty_graph([*problem.graph, *self.colors])
        self.ties.add_edges_from([*problem.same, *fixed])
        self.ties.add_edges_from((u, v) for u, v, same in supposed if same)
        self.ruled_apart = nx.Graph([*problem.apart, *barred])
        self.supposed_apart = nx.Graph([(u, v) for u, v, same in supposed if not same])

    def group(self, v):
        return nx.node_connected_component(self.ties, v)

    def is_too_heavy(self, u, v):
        load = sum(self.problem.weights.get(w, 0) for w in self.group(u) | self.group(v))
        return load > self.problem.limits.capacity

    def meaning(self, line):
        """Give what a line's look says, and the test of that."""
        if not line.get("is_bowed"):
            return "edge", self.problem.graph.has_edge
        if line["dashed"] and line["color"] == proof_scene.SUPPOSED_APART.color:
            return "supposed apart", self.supposed_apart.has_edge
        if line["dashed"]:
            return "ruled apart", self.ruled_apart.has_edge
        if line["is_dotted"] and line["color"] == proof_scene.TOO_HEAVY.color:
            return "too heavy", self.is_too_heavy
        if line["is_dotted"]:
            return "undecided", lambda u, v: True
        return "tie", self.ties.has_edge


def check_picture(picture, step, truth, seen):
    names = [node["id"].removeprefix("v:") for node in picture["nodes"]]
    fills = dict(zip(names, (node["fill"] for node in picture["nodes"]), strict=True))
    for u, v in combinations(names, 2):
        is_one_color = fills[u] == fills[v] != palette.BLANK
        assert is_one_color == (v in truth.group(u)), f"the fills of {u} and {v}"
    assert all(node["group_number"] is None for node in picture["nodes"])

    kept_apart = nx.Graph(list(combinations(truth.colors, 2)))
    for place, line in enumerate(picture["lines"]):
        meaning, holds = truth.meaning(line)
        ends = [names[end] for end in line["ends"]]
        for u, v in zip(ends[::2], ends[1::2], strict=True):
            assert holds(u, v), f"{u} and {v} are no {meaning}"
            seen[meaning] += 1
            if place and meaning not in ("tie", "undecided"):
                kept_apart.add_edge(u, v)

    ringed = [name.removeprefix("v:") for name in picture["ringed"]]
    if step.kind in ("clique", "lrat", "contradiction"):
        assert step.kind != "clique" or len(ringed) >= step.need
        for u, v in combinations(ringed, 2):
            lines = (kept_apart.has_edge(a, b) for a in truth.group(u) for b in truth.group(v))
            assert any(lines), f"no line joins {u} and {v}"
    if step.kind == "contradiction":
        assert ringed[-1] in truth.group(ringed[0])
    seen[step.kind] += 1


def check_walk(walk, seen, positions=None, art=None):
    if positions is None:
        positions = {name: (40 * i, i * i) for i, name in enumerate(walk.problem.graph)}
    ground = Ground(walk.problem, positions, art)
    for step, supposed in zip(walk.steps, walk.suppositions(), strict=False):
        pane = json.loads(graph_pane(ground, step, "view"))
        if "picture" in pane or positions:
            check_picture(pane["picture"], step, Truth(walk.problem, supposed), seen)


def test_every_line_and_every_fill_is_true():
    seen = Counter()
    for walk in walks():
        check_walk(walk, seen)
    assert seen.keys() >= {"edge", "tie", "supposed apart", "ruled apart", "too heavy"}
    assert seen.keys() >= check.STEPS.keys() - {"total"}


def test_so_are_those_of_a_graph_that_is_too_large_to_lay_out():
    seen = Counter()
    for walk in walks()[::3]:
        check_walk(walk, seen, positions={})
    assert seen["clique"] > 10


def draws_each_pair_as_an_edge(monkeypatch):
    def found(question, step):
        true_ones = witnesses.witnesses(question, step)
        return [replace(w, reason=witnesses.Reason.EDGE, ends=w.pair) for w in true_ones]

    monkeypatch.setattr(proof_scene, "witnesses", found)


def leaves_a_pair_out(monkeypatch):
    def found(question, step):
        true_ones = witnesses.witnesses(question, step)
        return true_ones[1:] or true_ones

    monkeypatch.setattr(proof_scene, "witnesses", found)


def fills_two_groups_alike(monkeypatch):
    monkeypatch.setattr(palette, "fill", lambda color: palette.BLANK if color is None else "#f00")


@pytest.mark.parametrize(
    ("plant", "complaint"),
    [
        (draws_each_pair_as_an_edge, "are no edge"),
        (leaves_a_pair_out, "no line joins"),
        (fills_two_groups_alike, "the fills of"),
    ],
)
def test_a_planted_fault_is_seen(plant, complaint, monkeypatch):
    every_walk = walks()
    plant(monkeypatch)
    with pytest.raises(AssertionError, match=complaint):
        for walk in every_walk:
            check_walk(walk, Counter())


def test_a_pair_with_no_witness_fails_loudly():
    walk = next(w for w in walks() if w.steps[0].kind == "branch" and w.steps[-1].kind == "clique")
    step = walk.steps[-1]
    forgetful = replace(step, case=Case(step.case.scope, {}))
    with pytest.raises(witnesses.NoWitnessError):
        witnesses.witnesses(Claim.of(walk.problem).question, forgetful)


def test_the_way_down_the_tree_spells_what_is_supposed():
    for walk in walks():
        names = Ground(walk.problem, {}).names
        nodes = json.loads(argument_pane(walk.steps, 0, names))["argument"]["nodes"]
        for node, supposed in zip(nodes[: len(walk.steps)], walk.suppositions(), strict=False):
            way = [node]
            while way[0]["parent"] is not None:
                way.insert(0, nodes[way[0]["parent"]])
            cases = [each["case"] for each in way if "=" in each["case"] or "≠" in each["case"]]
            assert cases == [f"{u} {'=' if same else '≠'} {v}" for u, v, same in supposed]


def test_cases_past_the_steps_that_are_shown_are_marked(monkeypatch):
    monkeypatch.setattr(outline, "MOST_STEPS", 1)
    lines = b"coloring 1 2\nbound 1\nbranch 1 2\nclique 1\nclique 2\nend"
    claim = Claim.of(Problem.of(nx.empty_graph("AB")))
    _, found = verdict_on(claim, io.BytesIO(b"fraccolor-certificate 1\n" + lines))
    nodes = json.loads(argument_pane(found.steps, 1, claim.names))["argument"]["nodes"]
    assert [(n["case"], n["number"]) for n in nodes] == [("", 1), ("A = B", None), ("A ≠ B", None)]


def certified(sample):
    session = Session(Work.of(samples()[sample].graph()), Settings())
    attempt = session.solve(Settings().options)
    attempt.wait(60)
    attempt.certify()
    until(lambda: attempt.refresh() or not attempt.is_certifying)
    session.of(SolveState).question = "proof"
    return session


@pytest.mark.parametrize("sample", ["groetzsch", "island", "masts", "bookings", "sudoku"])
def test_a_sample_is_walked_to_its_end_and_back(sample):
    session = certified(sample)
    checked = certificate.own(session)
    _, names, _, _, *lines = checked.certificate.decode().splitlines()
    walk = Walk(session.work.problem, json.loads(names[1:]), lines, checked.outline.steps)
    for step, supposed in zip(walk.steps, walk.suppositions(), strict=True):
        proof_walk.move(session, 1)
        picture = json.loads(proof_walk.pictures(session)[0])["picture"]
        check_picture(picture, step, Truth(walk.problem, supposed), Counter())
        assert picture["focus"] == []
        assert bool(picture["art"]) == bool(session.work.backdrop)
    proof_walk.move(session, 1)
    assert session.of(SolveState).proof_step == len(walk.steps)
    proof_walk.move(session, -99)
    assert session.of(SolveState).proof_step == 0


def test_a_tally_adds_up_to_more_than_one_color_fewer():
    kinds = set()
    for walk in walks():
        names = Ground(walk.problem, {}).names
        for step in walk.steps:
            if rows := tally(step, names):
                assert sum(row.share for row in rows) > step.need - 1
                kinds.add(step.kind)
    assert kinds == {"prices", "weights"}


@pytest.mark.parametrize(("sample", "claim"), [("sudoku", "9 named colors"), ("seats", "of 300")])
def test_the_command_in_the_download_checks_the_proof(sample, claim, tmp_path):
    session = certified(sample)
    packed = bundle(session.work.problem, certificate.own(session).certificate, "certificate.txt")
    assert claim in accepted(packed, tmp_path)


def test_the_command_takes_a_color_whose_name_looks_like_a_flag(tmp_path):
    graph = nx.cycle_graph("ABCDE")
    limits = {"fixed": {"A": "-x", "B": "Mon"}, "barred": [("C", "-x")]}
    made = fraccolor.solve(graph, certify=True, **limits).certificate
    packed = bundle(Problem.of(graph, **limits), made, "certificate.txt")
    assert "exactly 3" in accepted(packed, tmp_path)


def accepted(packed, folder):
    """Unpack a download, run its command, and give the checker's verdict."""
    zipfile.ZipFile(io.BytesIO(packed)).extractall(folder)
    _, *words = shlex.split((folder / COMMAND_FILE).read_text(encoding="utf-8"))
    command = [sys.executable, "-I", "-S", *words]
    done = subprocess.run(command, cwd=folder, capture_output=True, text=True, check=True)
    assert done.stdout.startswith("Accepted.")
    return done.stdout
