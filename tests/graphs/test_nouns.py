"""A table's own words for its vertices and their weights."""

import networkx as nx
import pytest

from fraccolor.graphs.nouns import Nouns, nouns_of
from fraccolor.graphs.reading import parse_graph

PAIRS = [("Ann", "Art"), ("Ann", "Law"), ("Bo", "Law"), ("Bo", "Maths"), ("Cy", "Art")]


@pytest.mark.parametrize(
    ("members", "items", "expected"),
    [
        ("Student ID", "Exam Code", ("exam", "student")),
        ("candidate_no", "Paper", ("paper", "candidate")),
        ("StudentNumber", "ModuleTitle", ("module", "student")),
        ("Matric No", "Course", ("course", "student")),
        ("Person", "Committee", ("committee", "person")),
        ("Name", "Club", ("club", "member")),
        ("Student group", "Exam", ("exam", "member")),
        ("Matrikel", "Prüfung", ("item", "member")),
    ],
)
def test_headings_give_the_nouns(members, items, expected):
    rows = [(members, items), *PAIRS]
    for format, order in (("membership", 1), ("rosters", -1)):
        data = "\n".join(",".join(row[::order]) for row in rows).encode()
        graph = parse_graph(data, "table.csv", format, header=1)
        assert nouns_of(graph) == Nouns(*expected, "slot")


def test_formats_of_exams_need_no_headings():
    for data, name in ((b"0001 0002\n0002 0003\n", "a.stu"), (b"[Exams:1]\n60, 1, 2\n", "a.exam")):
        assert nouns_of(parse_graph(data, name)) == Nouns("exam", "student", "slot")


@pytest.mark.parametrize("stated", [None, 3, "exam", {"vertex": "**bold**"}, {"vertex": []}])
def test_only_known_words_reach_a_sentence(stated):
    assert nouns_of(nx.Graph(nouns=stated)) == Nouns()
