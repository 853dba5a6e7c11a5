"""Weights from a table, and from the "n" lines of DIMACS."""

import unicodedata

import networkx as nx
import pytest

from fraccolor.errors import InputError
from fraccolor.graphs.weights import weigh_by_table
from tests.graphs.examples import read


def weighed(text, names=("Café", "French Lit")):
    graph = nx.empty_graph(names)
    weigh_by_table(graph, text.encode(), "weights.csv")
    return [weight for _, weight in graph.nodes(data="weight")], graph.graph.get("notices", [])


@pytest.mark.parametrize(
    "text",
    [
        "Café,1500\nFrench Lit,0.125",
        "Café 1500\nFrench Lit 0.125",
        "Course;Students\nCafé;1500\nFrench Lit;0,125",
        "Students,Course\n1500,Café\n0.125,French Lit",
        "Spring report\n\nCourse,Students\nCafé,1500\nFrench Lit,0.125",
        ",Course,Students\n,Café,1500\n,French Lit,0.125",
        unicodedata.normalize("NFD", "Café,1500\nFrench Lit,0.125"),
    ],
)
def test_a_table_gives_the_same_weights_however_it_is_saved(text):
    assert weighed(text) == (["1500", "0.125"], [])


def test_a_heading_tells_small_weights_from_numbered_vertices():
    assert weighed("weight,id\n2,1\n3,2\n1,3", "123")[0] == ["2", "3", "1"]
    assert weighed("1,2\n2,3\n3,1", "123")[0] == ["2", "3", "1"]


def test_a_further_column_is_named_in_a_notice():
    weights, notices = weighed("Course,Teacher,Students\nCafé,Ng,3\nFrench Lit,Roy,4")
    assert weights == ["3", "4"]
    assert notices == ['The weights were read from "Students". Not used: "Teacher".']


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("Café;1.500\nFrench Lit;2,5", "Line 1 .* thousands or decimals"),
        ("Café;1.234\nFrench Lit;35", "Write 1234"),
        ("Café,35\nFrench Lit,1.500", "Line 2 .* thousands or decimals"),
        ("Café,1,500\nFrench Lit,35", "one number beside"),
        ("Course,Size\nCafé,1,500\nFrench Lit,35", "one number beside"),
        ("Course,Size,Note\nCafé,1,500\nFrench Lit,35,new", "one number beside"),
        ("Course,Students,Hours\nCafé,1,2\nFrench Lit,3,4", '"Students", "Hours"'),
        ("Drama,3\nCafé,1\nFrench Lit,2", '"Drama", which is not a vertex'),
        ("Course,Size", "no row for"),
    ],
)
def test_an_unclear_table_is_refused_with_its_cause(text, cause):
    with pytest.raises(InputError, match=cause):
        weighed(text)


def test_three_decimals_get_a_notice_unless_another_weight_settles_them():
    assert weighed("Café,1.125\nFrench Lit,2.5") == (["1.125", "2.5"], [])
    weights, [notice] = weighed("Café,1.125\nFrench Lit,2.000")
    assert weights == ["1.125", "2"]
    assert "not as 1125" in notice


def test_a_second_dimacs_weight_wins_with_a_notice():
    graph = read("p edge 2 1\nn 1 5\nn 2 3\nn 1 7\nn 2 3.0\ne 1 2\n")
    assert dict(graph.nodes(data="weight")) == {"1": 7, "2": 3}
    [notice] = graph.graph["notices"]
    assert notice.endswith('at "1". Line 4 gives vertex 1 the weight "7" in place of "5".')
