import io
import json

import networkx as nx
import numpy as np
import openpyxl
import pytest

from fraccolor.errors import InputError, TooLargeError
from fraccolor.graphs.reading import parse_graph
from tests.graphs.examples import PATH, read, shape


@pytest.mark.parametrize(
    "text",
    [
        '{"A": {"B": 1, "C": 0, "D": null}, "B": {"C": true, "D": false}, "C": 0, "D": {}}',
        '{"A": [0, 1, 0, 0], "B": [1, 0, 1, 0], "C": [0, 1, 0, 0], "D": [0, 0, 0, 0]}',
        '{"A": {"next": ["B"]}, "B": {"next": ["C"]}, "C": {"next": []}, "D": {"next": null}}',
        '{"data": {"nodes": ["D"], "edges": [["A", "B"], ["B", "C"], ["D", null]]}}',
        '// saved\n{"A": {"B": {}}, "B": {"C": {}}, "D": {}}',
        "{'A': {'B': 3}, 'B': {'C': 1}, 'D': {}}",
        '{"A": [["B", 2]], "B": [["C", 1]], "C": [], "D": null,}',
        "g = {'A': {'B'}, 'B': set(['C']), 'D': set()}  # a path",
        '{"graph": {"A": ["B"], "B": ["C"], "D": []}}',
        '{"vertices": ["A", "B", "C", "D"], "edges":'
        '[{"from": "A", "to": "B"}, {"from": "B", "to": "C"}]}',
        "nodes = ['A', 'B', 'C', 'D']\nedges = [('A', 'B', 2.5),\n  ('B', 'C', 1)]",
        "G.add_nodes_from(['A', 'D'])\nG.add_edge('A', 'B')\nG.add_edges_from([('B', 'C')])",
        "Graph([['A', 'B', 'C', 'D'], [('A', 'B'), ('B', 'C')]])",
        "Graph[{A, B, C, D}, {A \\[UndirectedEdge] B, B -> C}] (* a path *)",
        "set NODES := A B C D;\nset EDGES := A B  B C;\nparam colors := 3;",
        "param adj: A B C D :=\nA 0 1 0 0\nB 1 0 1 0\nC 0 1 0 0\nD 0 0 0 0;",
        'Nodes = {"A", "B", "C", "D"};\n// pairs\nEdges = {<"A", "B">, <"B", "C">};',
        'node("A"; "D").\nedge("B", ("A"; "C")).\ncol(1..3).\n1 { c(X,C) : col(C) } 1 :- node(X).',
        "---\ngraph:\n  A: [B]\n  B:\n    - C\n  D:\n",
        "nodes:\n  - A\n  - D\nedges:\n  - {source: A, target: B}\n  - {source: B, target: C}\n",
        '[{"data": {"id": "D"}}, {"data": {"source": "A", "target": "B"}},'
        '{"data": {"source": "B", "target": "C"}}]',
    ],
)  # fmt: skip
def test_notations_as_people_write_them(text):
    assert shape(read(text)) == PATH


@pytest.mark.parametrize(
    ("text", "names"),
    [
        ("007:\n  - no\n  - 1.0\n", ["007", "no", "1.0"]),
        ("{(0, 0): [(0, 1)], (0, 1): [(0, 0)]}", ["(0, 0)", "(0, 1)"]),
        ("(0, 0) (0, 1) (1, 0)\n(0, 1) (1, 0)\n(1, 0)\n", ["(0, 0)", "(0, 1)", "(1, 0)"]),
        ("(0, 0) (0, 1) {}\n", ["(0, 0)", "(0, 1)"]),
        ("[(New York, Ohio)]", ["New York", "Ohio"]),
        ("[A] Art,[B] Law\n", ["[A] Art", "[B] Law"]),
        ("#const n=3.\nnode(1..n).\nedge(1,2).", ["1", "2", "3"]),
        ("n = 4;\nE = [| 1, 2 |];", ["1", "2", "3", "4"]),
        ('[["Zo\\u00eb", "it\'s"]]', ["Zoë", "it's"]),
    ],
)
def test_names_stay_as_typed(text, names):
    assert list(read(text)) == names


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("edges = [(i, i + 1) for i in range(9)]", "program"),
        ("g = {'a': ['b']}\ng['a'].append('c')", "program"),
        ("g = {'a': ['b']}\ng['c'] = ['a']", "program"),
        ("edges = [(1, 2)] + more", "program"),
        ("A = [0 1; 0 0];\nA(2,1) = 1;", "program"),
        ("edges = [(1, 2)]\nedges = [(2, 3)]", "program"),
        ("g = __import__('os').system('true')", "program|no dict of lists"),
        ("edges1 = [(1, 2)]\nedges2 = [(2, 3)]", "--sheet edges2"),
        ('{"a": ["b"], "a": ["c"]}', "twice"),
        ("g = {'a': ['b',\n'c': []}", "Line 2: the bracket } closes nothing"),
        ("n = 2;\nE = [| 1, 2 | 2, 3 |];", "more than the 2 vertices"),
        ("a: &x\n  - b\nc: *x\n", "aliases"),
        ("[Exams:3]\n120, 1\n[Periods:1]\n", "declares 3 exams but lists 1"),
        ("Dear all,\nplease find the graph below.\nIt has (many edges\nBest; Ann\n", "no table"),
        (str(np.zeros((99, 99), int)), "incomplete"),
        (repr(np.arange(2000).reshape(-1, 2)), "incomplete"),
        (str(np.arange(2000).reshape(-1, 2)), "incomplete"),
        ('{"for": 1, "if": "x + y"}', "no dict of lists"),
        ('[{"price": 3, "name": "tea"}]', 'records have "price"'),
        ("<graph><node id='a'/></graph>", "XML"),
    ],
)
def test_what_is_no_data_is_refused(text, cause):
    with pytest.raises(InputError, match=cause):
        read(text)


@pytest.mark.parametrize(
    "text",
    [
        "g = " + "[" * 1000,
        "a:\n  - " + "[" * 1000 + "]" * 1000,
        "node(1..1000000000). edge(1,2).",
        "edge(1..9000,1..9000).",
        "n = 1000000000;\nE = [| 1, 2 |];",
        "[Exams:1000000000]\n",
        "[" + "".join(f"({i}, {i + 1})," for i in range(10_001)) + "]",
    ],
    ids=range(7),
)
def test_the_limits_hold(text):
    with pytest.raises(TooLargeError, match="limit"):
        read(text)


def test_a_sheet_of_nodes_brings_in_the_isolated_ones():
    book = openpyxl.Workbook()
    for row in (["Id", "Label"], *([name, name.lower()] for name in "ABCD")):
        book.active.append(row)
    sheet = book.create_sheet("Clashes")
    for row in (["Source", "Target"], ["A", "B"], ["B", "C"]):
        sheet.append(row)
    book.save(file := io.BytesIO())
    assert shape(parse_graph(file.getvalue())) == PATH


ORIENTATIONS = ("columns", "index", "records", "split", "table", "values")
LIBRARY_WRITERS = {
    "lists": lambda g: json.dumps(nx.to_dict_of_lists(g)),
    "dicts": lambda g: json.dumps(nx.to_dict_of_dicts(g)),
    "ones": lambda g: json.dumps(nx.to_dict_of_dicts(g, edge_data=1)),
    "printed dicts": lambda g: repr(nx.to_dict_of_dicts(g)),
    "adjacency_data": lambda g: json.dumps(nx.adjacency_data(g)),
    "wrapped": lambda g: json.dumps({"year": 1, "data": nx.to_dict_of_dicts(g), "by": {"a": "b"}}),
    **{
        f"{write.__name__} {orient}": lambda g, w=write, o=orient: w(g).to_json(orient=o)
        for write in (nx.to_pandas_adjacency, nx.to_pandas_edgelist)
        for orient in ORIENTATIONS
    },
}
AWKWARD = [
    ["Research", "nodes", "edges", "links", "graph", "adjacency", "id"],
    ["source", "target", "data", "columns", "schema", "weight", "from"],
    ["null", "None", "0", "for", "a, b", 'say "x"', "Zoë..."],
    list(range(7)),
]


@pytest.mark.parametrize("writer", LIBRARY_WRITERS)
@pytest.mark.parametrize("names", AWKWARD, ids=range(4))
def test_what_networkx_and_pandas_write(writer, names):
    for seed in range(4):
        graph = nx.gnp_random_graph(7, 0.3, seed)
        nx.add_path(graph, range(7))
        graph = nx.relabel_nodes(graph, dict(enumerate(names)))
        if seed % 2:
            nx.set_edge_attributes(graph, 2.5, "weight")
        back = read(LIBRARY_WRITERS[writer](graph))
        if writer == "to_pandas_adjacency values":
            graph = nx.convert_node_labels_to_integers(graph, 1)
        assert shape(back) == shape(nx.relabel_nodes(graph, str))
        assert back.graph["certain"] or writer.endswith("values")


def test_a_key_picks_among_several_graphs():
    data = b'{"old": [["x", "y"], ["y", "z"]], "new": {"A": ["B"], "B": ["C"], "D": []}}'
    with pytest.raises(InputError, match="--sheet new"):
        parse_graph(data)
    assert shape(parse_graph(data, sheet="new")) == PATH
