"""Certificates that a stranger might hand in: damaged ones, and ones built to be costly."""

import gzip
import random
from dataclasses import dataclass
from functools import cache

import networkx as nx

import fraccolor
from fraccolor.combinatorics.rules import apply_rules
from fraccolor.proofs import check
from fraccolor.solving.certifying.checking import Claim
from fraccolor.solving.problem import Problem
from tests.packings import tight_packing
from tests.proofs.test_certificates import examples

_WORDS = [*check.STEPS, *check.ROWS, *check.CLAUSES, "add", "refuted", "end"]


@dataclass(frozen=True)
class Case:
    question: check.Question
    certificate: bytes
    optimum: int


@cache
def real_cases():
    """One for each route to a proof, and some under a capacity."""
    cases = [
        Case(check.Question(apply_rules(graph).adjacency), "\n".join(lines).encode(), optimum)
        for graph, optimum, lines in examples()
    ]
    for packing in map(tight_packing, range(16)):
        limits = {"capacity": packing.capacity, "weight": "weight"}
        result = fraccolor.solve(packing.graph, "auto", certify=True, **limits)
        question = Claim.of(Problem.of(packing.graph, **limits)).question
        cases.append(Case(question, result.certificate, packing.fewest_colors()))
    return cases


def mutated(seed):
    """A real certificate with a few lines changed, repeated, borrowed or put under branches."""
    rng = random.Random(seed)
    case = rng.choice(real_cases())
    lines = [line.split() for line in case.certificate.decode().splitlines() if line[0] != "#"]
    n = len(case.question.neighbors)
    if rng.random() < 0.3:  # with a color for each vertex, a false bound reaches the steps
        lines[1] = ["coloring", *range(n)]
        lines[2] = ["bound", min(case.optimum + 1, n)]
    for _ in range(rng.randint(1, 4)):
        if len(lines) > 3:
            place = rng.randrange(3, len(lines))
            lines[place : place + 1] = _changed(rng, lines[place], n)
    data = "\n".join(" ".join(map(str, line)) for line in lines).encode()
    if rng.random() < 0.1:
        data = bytearray(gzip.compress(data, mtime=0))
        data[rng.randrange(len(data))] ^= rng.choice([0, 1, 128])
    return Case(case.question, bytes(data), case.optimum)


def _changed(rng, line, n):
    def some_vertices(count):
        return [rng.randint(1, n) for _ in range(count)]

    number = rng.choice([-1, 0, 1, 2, n, n + 1, 10**9, 10**18 - 1])
    at = rng.randint(1, len(line))
    borrowed = rng.choice(rng.choice(real_cases()).certificate.decode().splitlines()).split()
    choices = [
        [],
        [line] * rng.choice([2, 50]),
        [borrowed, line],
        [[rng.choice(_WORDS), *line[1:]]],
        [[*line[:at], number, *line[at + 1 :]]],
        [line[:at] + line[at + 1 :]],
        [line + line[1:] * rng.choice([1, 30])],
        [[rng.choice(_WORDS), *some_vertices(rng.randint(0, n))], line],
        [["branch", *some_vertices(2)], line, line],
        [
            *(["branch", *some_vertices(2)] for _ in range(rng.randint(1, n))),
            ["prices", 1],
            ["add"],
        ],
        [*(["branch", *some_vertices(2)] for _ in range(rng.randint(1, n))), line],
    ]
    return rng.choice(choices)


def _numbers(values):
    return " ".join(map(str, values))


def _certificate(n, bound, steps):
    lines = ["fraccolor-certificate 1", f"coloring {_numbers(range(n))}", f"bound {bound}", *steps]
    return gzip.compress("\n".join(lines).encode(), compresslevel=1)


def _no_edges(n, capacity=None):
    if capacity is None:
        return check.Question([0] * n)
    return check.Question([0] * n, loads=[1] * n, capacity=capacity)


def _leaves(steps, count):
    """So many goals, each of which these steps must close."""
    if count == 1:
        return steps
    return ["branch 1 1", *_leaves(steps, count // 2), *_leaves(steps, count - count // 2)]


def _cliques(n, count):
    clique = f"clique {_numbers(range(1, n + 1))}"
    return _no_edges(n, capacity=1), _certificate(n, n, _leaves([clique], count))


def _branches(n, count):
    return _no_edges(n, capacity=n), _certificate(n, 1, _leaves(["clique 1"], count))


def _parts(n, count):
    part = f"part {_numbers(range(1, n + 1))}"
    return _no_edges(n), _certificate(n, 1, _leaves([part, "clique 1"], count))


def _copies(n, count):
    step = f"mycielski 1000 2 {_numbers([1, 2] * 499 + [1, 1])}"
    question = check.Question([0b10, 0b01, *[0] * (n - 2)])
    return question, _certificate(n, 1, _leaves([step, "clique"], count))


def _heaviest_set(n, count):
    """The search for the largest independent set of many five-cycles takes exponential time."""
    cycles = nx.disjoint_union_all([nx.cycle_graph(5)] * max(n // 5, 40))
    weights = _numbers(f"{v + 1} 1" for v in cycles)
    question = check.Question(apply_rules(cycles).adjacency)
    return question, _certificate(len(cycles), 3, [f"weights {weights}"])


def _knapsack(n, count):
    """No class of even loads fills an odd capacity, which its bound cannot see."""
    loads = [2 * (10**6 + v) for v in range(n - 1)]
    capacity = sum(loads) // 2 | 1
    weights = _numbers(f"{v + 1} {load}" for v, load in enumerate(loads))
    question = check.Question([0] * n, loads=[*loads, 1], capacity=capacity)
    return question, _certificate(n, 3, [f"weights {weights}"])


def _rows(row):
    def build(n, count):
        n = min(n, check.MOST_PRICED_VERTICES)
        return _no_edges(n), _certificate(n, 2, ["prices 1", *[row(n)] * count])

    return build


def _clauses(n, count):
    start = ["lrat 0", "some 1 1"]
    again = f"learn 2 {_numbers(range(1, n))} 0 1"
    return _no_edges(n), _certificate(n, n, [*start, *["some 3 2", again, "forget 2 3"] * count])


def _live_clauses(n, count):
    lines = (f"some {name} 1" for name in range(1, 10 * count))
    return _no_edges(n), _certificate(n, 2, ["lrat 0", *lines])


def _empty_members(n, count):
    return _no_edges(n), gzip.compress(b"") * (20 * count)


# Each takes a number of vertices and of repeats, and gives a question and its certificate.
HEAVY = {
    "cliques": _cliques,
    "branches": _branches,
    "parts": _parts,
    "copies": _copies,
    "heaviest set": _heaviest_set,
    "knapsack": _knapsack,
    "star rows": _rows(lambda n: f"star 1 {_numbers(range(1, n + 1))}"),
    "pair-size rows": _rows(lambda n: "pair-size 1 1 3"),
    "own rows": _rows(lambda n: "own 1 9 1 2 1 3 4 1 5 6 1 7 8 1"),
    "clauses": _clauses,
    "live clauses": _live_clauses,
    "empty gzip members": _empty_members,
}
