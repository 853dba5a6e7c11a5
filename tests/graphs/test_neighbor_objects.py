"""Neighbors that are objects, in JSON, YAML and Python."""

import json

import pytest
import yaml

from fraccolor.errors import AmbiguousError, InputError
from fraccolor.graphs.reading import parse_graph
from tests.graphs.examples import read, shape

LISTS = {1: [2], 2: [1, 3], 3: [2], 4: []}
EXPECTED = (["1", "2", "3", "4"], [["1", "2"], ["2", "3"]])
NEIGHBORS = [
    lambda v: {"id": v},
    lambda v: {"weight": 4, "id": v},
    lambda v: {"name": v, "cost": 0.5},
    lambda v: {"id": 4, "target": v},
    lambda v: {"node_neighbor": v, "weight": 1},
    lambda v: {"node": {"id": v}},
]
LAYOUTS = [
    lambda lists: [{"id": u, "neighbors": part} for u, part in lists.items()],
    lambda lists: [{"rank": 5 - u, "node_id": u, "edges": part} for u, part in lists.items()],
    lambda lists: {u: {"color": "red", "adj": part} for u, part in lists.items()},
    lambda lists: lists,
]
WRAPPERS = [
    lambda data: data,
    lambda data: {"nodes": data},
    lambda data: {"title": "Path", "graph": {"directed": False, "vertices": data}},
]


@pytest.mark.parametrize("neighbor", NEIGHBORS)
@pytest.mark.parametrize("layout", LAYOUTS)
@pytest.mark.parametrize("wrap", WRAPPERS)
def test_objects_name_the_neighbors(neighbor, layout, wrap):
    data = wrap(layout({u: [neighbor(v) for v in part] for u, part in LISTS.items()}))
    for text in (json.dumps(data), yaml.safe_dump(data), f"graph = {data!r}"):
        graph = read(text)
        assert shape(graph) == EXPECTED
        assert graph.graph["certain"]


def test_neighbors_may_go_by_name_beside_an_id():
    nodes = [
        {"id": 1, "name": "Ayr", "neighbors": [{"name": "Rye", "weight": 2, "road": "A1"}]},
        {"id": 2, "name": "Rye"},
    ]
    graph = read(json.dumps({"nodes": nodes, "edges": []}))
    assert shape(graph) == (["Ayr", "Rye"], [["Ayr", "Rye"]])
    assert 'Neighbors were named by "name". Not used: "road".' in graph.graph["notices"]
    assert "Edge weights were dropped." in graph.graph["notices"]


def test_two_lists_that_give_different_graphs_are_a_choice():
    text = json.dumps(
        [
            {"id": "a", "friends": [{"id": "b"}], "foes": [{"id": "c"}]},
            {"id": "b", "friends": [{"id": "a"}], "foes": []},
            {"id": "c", "friends": [], "foes": [{"id": "a"}]},
        ]
    )
    with pytest.raises(AmbiguousError, match="foes"):
        read(text)
    assert shape(parse_graph(text.encode(), sheet="foes"))[1] == [["a", "c"]]


def test_the_ends_of_an_edge_may_be_objects():
    links = [{"source": {"id": u}, "target": {"id": u + 1}} for u in (1, 2)]
    assert shape(read(json.dumps(links)))[1] == EXPECTED[1]
    assert shape(read(json.dumps({"nodes": [1, 2, 3, 4], "links": links}))) == EXPECTED


def test_neighbors_that_the_edges_lack_get_a_notice():
    nodes = [{"id": 1, "neighbors": [{"id": 3}]}, {"id": 2}, {"id": 3}]
    graph = read(json.dumps({"nodes": nodes, "edges": [[1, 2]]}))
    assert 'would also join "1" and "3"' in graph.graph["notices"][0]


@pytest.mark.parametrize(
    ("neighbors", "cause"),
    [([{"id": 2}, {"weight": 2}], 'of "1" has no "id"'), ([{"weight": 2}], "no list that names")],
)
def test_a_weight_never_names_a_neighbor(neighbors, cause):
    with pytest.raises(InputError, match=cause):
        read(json.dumps([{"id": 1, "neighbors": neighbors}, {"id": 2, "neighbors": []}]))


def test_naming_the_format_confirms_that_only_the_edges_count():
    nodes = [{"id": 1, "neighbors": [3]}, {"id": 2}, {"id": 3}]
    text = json.dumps({"nodes": nodes, "edges": [[1, 2]]})
    assert read(text).graph["notices"][-1].endswith("To confirm it: --format json")
    assert read(text, format="json").graph["certain"]
