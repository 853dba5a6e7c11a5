"""Whatever `verify` reads in a DIMACS file, check.py alone reads too, and alike."""

import gzip
import random
from fractions import Fraction

import pytest

from fraccolor.errors import InputError
from fraccolor.graphs.reading import parse_graph
from fraccolor.proofs import check
from fraccolor.solving.problem import Problem
from tests.outside import data_file, table

WEIGHTS = ["2", "+2", "2.", ".5", "+.5", "1e1", "2.5E-1", "-0", "007", "0.00001", "-1", "x", "1/2"]
STRAY = [
    "", "c plain", "Comment", "# e 1 3", "% e 1 3", "// e 1 3", "c \u2028e 1 3", "c \x0ce 1 3",
    "c é\x85e 1 3", "v 1 5", "d 2", "x 1", "n 01 9", "n 1 9 c old", "n 9 1", "n 1",
    "e 2 2", "N 2 3",
]  # fmt: skip
ENCODINGS = ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32", "cp1252"]


def some_file(seed):
    rng = random.Random(seed)
    gap = rng.choice([" ", " ", "\t", "  ", "\xa0"])
    lines = [f"n {v} {rng.choice(WEIGHTS[: rng.choice([1, 13])])}" for v in range(1, 5)]
    for u, v in ((1, 2), (2, 3), (3, 4)):
        ending = rng.choice(["", "", " 7", " c note", " # note", " -1.5 % note"])
        lines.append(f"{rng.choice('eeEa')} {rng.choice(['', '0', '0' * 40])}{u} {v}{ending}")
    lines += rng.sample(STRAY, 3)
    rng.shuffle(lines)
    lines.insert(0, rng.choice(["p edge 4 3", "P COL 4 6", " p edges 04 3 more"]))
    lines = [line.replace(" ", gap) for line in lines]
    if rng.random() < 0.1:
        lines = ["```dimacs", *lines, "```"]
    text = rng.choice(["\n", "\r\n", "\r"]).join(lines) + rng.choice(["", "\n", "\x1a", "\n\x00"])
    data = text.encode(rng.choice(ENCODINGS), errors="replace")
    return gzip.compress(data) if rng.random() < 0.1 else data


def as_verify_reads(data, format=None):
    graph = parse_graph(data, "graph.col", format)
    try:
        weights = list(Problem.of(graph, weight="weight").weights.values())
    except InputError:
        weights = None
    return list(Problem.of(graph).adjacency), weights


def as_the_checker_reads(data):
    graph = check.read_dimacs(data)
    try:
        weights = graph.exact_weights()
    except ValueError:
        weights = None
    return graph.neighbors, weights


def test_seeded_files_are_read_alike():
    weighted = 0
    for seed in range(1500):
        try:
            expected = as_verify_reads(some_file(seed), "dimacs")
        except InputError:
            continue
        assert as_the_checker_reads(some_file(seed)) == expected, seed
        weighted += expected[1] is not None
    assert weighted > 700


def test_a_plus_sign():
    data = data_file("false-statements/plus-sign.col").read_bytes()
    assert check.read_dimacs(data).exact_weights() == [Fraction(2), Fraction(3), Fraction(4)]


def test_real_files_are_read_alike():
    formats = set()
    for row in table("user-files/index.tsv"):
        data = data_file(f"user-files/{row['file']}").read_bytes()
        if ".col" in row["file"] or ".clq" in row["file"]:
            formats.add(parse_graph(data).graph["format"])
            assert as_the_checker_reads(data) == as_verify_reads(data), row["file"]
    assert formats == {"dimacs", "dimacs-binary"}


@pytest.mark.parametrize(
    "data",
    [
        b"e 1 2\n",
        b"p edge 2 1\ne 1 3\n",
        b"p edge 2 1\ne 1\n",
        b"p edge 2 0\nq\n",
        b"11\np edge 9 1\n",
    ],
)
def test_a_damaged_file_is_refused(data):
    with pytest.raises(ValueError, match=r"\w+ \w+"):
        check.read_dimacs(data)
