import gzip
import io
import json

import networkx as nx
import openpyxl
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import fraccolor
from fraccolor.errors import AmbiguousError, InputError, TooLargeError
from fraccolor.graphs import limits
from fraccolor.graphs.formats import dimacs, graphml
from fraccolor.graphs.reading import TITLES, parse_graph
from tests.outside import data_file, table

# Every file below holds the path A - B - C and the isolated vertex D.
FILES = {
    "dimacs": 'c name 1 "A"\nc name 2 "B"\nc name 3 "C"\nc name 4 "D"\np edge 4 2\ne 1 2\ne 2 3\n',
    "graphml": '<graphml><graph><edge source="A" target="B"/><node id="A"/><node id="B"/>\n'
    '<node id="C"/><node id="D"/><edge source="B" target="C"/></graph></graphml>',
    "gexf": '<gexf><graph><nodes><node id="0" label="A"/><node id="B"/><node id="C"/>\n'
    '<node id="D"/></nodes><edges><edge source="0" target="B"/><edge source="B" target="C"/>'
    "</edges></graph></gexf>",
    "gml": 'graph [\nnode [ id 1 label "A" ] node [ id 2 label "B" ] node [ id 3 label "C" ]\n'
    'node [ id 4 label "D" ] edge [ source 1 target 2 ] edge [ source 2 target 3 ] ]',
    "dot": '// a path\nstrict graph "g" {\nrankdir=LR; node [shape=box]\n'
    'B:n -- {A "C"} [label=<<b>x</b>>]\n4 [label=D] }',
    "pajek": '*Vertices 4\n1 "A"\n2 B\n3 C\n4 D\n*Edgeslist\n2 1 3\n',
    "json": '{"nodes": [{"id": "A"}, {"id": "B"}, {"id": "C"}, {"id": "D"}],\n'
    '"links": [{"source": "A", "target": "B"}, {"source": "B", "target": "C"}]}',
    "edges": "Source,Target\nA,B\nB,C\nD,\n",
    "adjacency": "A: B\nB: A C\nC: B\nD:\n",
    "matrix": ",A,B,C,D\nA,0,1,0,0\nB,1,0,1,0\nC,0,1,0,0\nD,0,0,0,0\n",
    "membership": "Student,Course\ns1,A\ns1,B\ns2,B\ns2,C\ns3,D\n",
}
TABLES = [
    "A B\nB C\nD\n",
    "A\tB\nB\tC\nD\n",
    "```csv\nA,B\nB,C\nD\n```\n",
    "A -- B\nB -- C\nD\n",
    '  "A" ;  "B" \n\n;\n"B";"C"\n"D"\n',
    "sep=|\nA|B\nB|C\nD\n",
    "# it's a \"comment\nA,B\n% another, with a comma\nB,C\nD\n",
    "Clashes, spring term\n\nSOURCE ; TARGET\nA;B\nB;C\nD;\n",
    "Exam clashes in spring\nA,B\nB,C\nD\n",
    "Id,Weight,Target,Source\n0,1,B,A\n1,2,C,B\n2,,,D\n",
    "Course 1,Course 2\nA,B\nB,C\nD\n",
    ",from,to\n0,A,B\n1,B,C\n2,D,\n",
    "A;B;0,5\nB;C;1,5\nD\n",
    "A B {'weight': 3, 'x': 1}\nB C {}\nD\n",
    "B,A,C\nD\n",
    'Vertex,Neighbors\nB,"A, C"\nD,\n',
    "A B C D\nA 0 1 0 0\nB 1 0 1 0\nC 0 1 0 0\nD 0 0 0 0\n",
    "A,B,C,D\n0,1,0,0\n1,0,1,0\n0,1,0,0\n0,0,0,0\n",
    "A,0,1,0,0\nB,1,0,1,0\nC,0,1,0,0\nD,0,0,0,0\n",
    "Clash matrix\nCourse;D;C;B;A\nA;;;x;\nB;;x;;x\nC;;;x;\nD;;;;\n",
    "Course code,Student ID,Grade\nA,1,5\nB,1,4\nB,2,3\nC,2,5\nD,3,1\n",
    'Student,Courses\nAnn,"A; B"\nBo,"B; C"\nCy,D\n',
    "Name,Exam 1,Exam 2\nAnn,A,B\nBo,B,C\nCy,D,\n",
]
ENCODINGS = {
    "plain": lambda text: text.encode(),
    "bom": lambda text: text.encode("utf-8-sig"),
    "utf-16": lambda text: text.replace("\n", "\r\n").encode("utf-16"),
    "utf-16 without a mark": lambda text: text.encode("utf-16-be"),
    "old mac": lambda text: text.replace("\n", "\r").encode(),
    "gzip": lambda text: gzip.compress(text.encode()),
}


def shape(graph):
    return sorted(graph), sorted(map(sorted, graph.edges))


PATH = (list("ABCD"), [["A", "B"], ["B", "C"]])


def read(text, name="", format=None):
    return parse_graph(text.encode(), name, format)


def notices(text, name=""):
    return " ".join(read(text, name).graph["notices"])


@pytest.mark.parametrize("folder", ["user-files", "dimacs"])
def test_reference_files_give_their_counts(folder):
    rows = table(f"{folder}/index.tsv")
    graphs = [fraccolor.read_graph(data_file(f"{folder}/{row['file']}")) for row in rows]
    assert len(rows) > 20
    assert [(len(g), g.number_of_edges()) for g in graphs] == [
        (int(row["vertices"]), int(row["edges"])) for row in rows
    ]


@pytest.mark.parametrize("encoding", ENCODINGS)
@pytest.mark.parametrize("format", FILES)
def test_formats_are_told_from_content_in_any_encoding(format, encoding):
    graph = parse_graph(ENCODINGS[encoding](FILES[format]))
    assert (graph.graph["format"], shape(graph)) == (format, PATH)


@pytest.mark.parametrize("text", TABLES)
def test_tables_as_people_write_them(text):
    assert shape(read(text, "graph.csv")) == PATH


@pytest.mark.parametrize(
    ("text", "names", "edges"),
    [
        ("007,NA\n1.0,1\nZoë,007\n", ["007", "NA", "1.0", "1", "Zoë"], 3),
        ("node1,node2\nnode3,node4\n", ["node1", "node2", "node3", "node4"], 2),
        ("#1,#2\n#2,#3\n", ["#1", "#2", "#3"], 2),
        ("Linear Algebra,Art History\n", ["Linear Algebra", "Art History"], 1),
        ("9:00,10:30\n10:30,12:00\n", ["9:00", "10:30", "12:00"], 2),
        ("u v\n1 2\n2 3\n3 4\n", ["1", "2", "3", "4"], 3),
        ("u,v\nAnn,Bo\n", ["Ann", "Bo"], 1),
        ("x,y,z\ny,x\nz,x\n", ["x", "y", "z"], 2),
        ("1 2\n2 3\n", ["1", "2", "3"], 2),
        ("[(1, 2), (2, 3)]", ["1", "2", "3"], 2),
        ("1 2 3\n2 1 3\n3 1 2\n", ["1", "2", "3"], 3),
        ("0 1 1\n1 0 0\n1 0 0\n", ["1", "2", "3"], 2),
        ("4 5\n1 2\n1 3\n1 4\n2 3\n2 4\n", ["1", "2", "3", "4"], 5),
        (
            '{"nodes": [{"id": 1.0}, {"id": 1}], "edges": [{"source": 1, "target": 1.0}]}',
            ["1.0", "1"],
            1,
        ),
    ],
)
def test_names_stay_as_typed(text, names, edges):
    graph = read(text)
    assert (list(graph), graph.number_of_edges()) == (names, edges)


def test_a_windows_code_page_is_read_with_a_notice():
    graph = parse_graph("Zoë,Šárka\n".encode("cp1252"))
    assert list(graph) == ["Zoë", "Šárka"]
    assert "Windows-1252" in graph.graph["notices"][0]


def test_a_stray_byte_does_not_spoil_the_rest_of_a_utf8_file():
    assert list(parse_graph("Zoë,Šárka\n".encode() + b"Zo\xeb,Bo\n")) == ["Zoë", "Šárka", "Bo"]


def workbook_bytes():
    book = openpyxl.Workbook()
    for row in ([], [None, "Clashes"], [None, "From", "To"], [None, 7, "NA"], [None, 1.5, "=1+1"]):
        book.active.append(row)
    book.active["B4"].number_format = "000"
    book.create_sheet("Notes", 0).append(["Made in spring"])
    file = io.BytesIO()
    book.save(file)
    return file.getvalue()


def test_a_workbook_is_read_as_it_is_shown():
    graph = parse_graph(workbook_bytes())
    assert list(graph.edges) == [("007", "NA"), ("1.5", "=1+1")]
    assert "Of 2 sheets" in graph.graph["notices"][0]


@pytest.mark.parametrize("n", [2, 4, 8, 16, 17, 70])
def test_what_networkx_writes_is_read_back(n):
    graph = nx.relabel_nodes(nx.gnp_random_graph(n, 0.4, seed=n), str)
    files = [
        nx.to_graph6_bytes(graph, header=False),
        nx.to_sparse6_bytes(nx.convert_node_labels_to_integers(graph), header=False),
        json.dumps(nx.node_link_data(graph, edges="edges")).encode(),
        *(
            "\n".join(lines(graph)).encode()
            for lines in (nx.generate_gml, nx.generate_gexf, nx.generate_graphml, nx.generate_pajek)
        ),
    ]
    assert all(shape(parse_graph(data)) == shape(graph) for data in files)
    assert shape(read("\n".join(nx.generate_adjlist(graph)), "g.adjlist")) == shape(graph)


def test_matrix_market_as_entries_and_as_an_array():
    entries = "%%MatrixMarket matrix coordinate pattern symmetric\n% c\n3 3 1\n2 1\n"
    array = "%%MatrixMarket matrix array real symmetric\n3 3\n0\n1\n0\n0\n0\n0\n"
    assert shape(read(entries)) == shape(read(array)) == (["1", "2", "3"], [["1", "2"]])


@pytest.mark.parametrize(
    ("text", "word"),
    [
        ("p edge 3 3\ne 1 2\n", "Warning: the file declares 3 edges but holds only 1"),
        ("p edge 2 2\ne 1 1\ne 1 2\n", "Loops"),
        ("a b\nb a\n", "Repeated"),
        ("Ann,Bo\nBO,Cy\n", "look alike"),
        ("From,To\na,b\nTotal,\n", 'not an edge: "Total"'),
        ("digraph { a -> b }", "Directions"),
        ("a b 3\nb c 4\n", "weights"),
        ("graph { a } graph { b }", "holds 2 graphs"),
        ('graph [ node [ id 1 label "x" ] node [ id 2 label "x" ] ]', "share a label"),
        ("graph [ node [ id 1 ] edge [ source 1 target 2 ] ]", "undeclared"),
        ("Boss,Worker\na,b\nb,c\nc,d\n", "edges-header"),
    ],
)
def test_whatever_is_lost_or_doubtful_is_named(text, word):
    assert word in notices(text)


@pytest.mark.parametrize(
    ("text", "choices"),
    [
        ("a,b,red\nb,c,red\nc,a,blue\n", ("edges", "adjacency")),
        ("3 2\n1 2\n1 3\n", ("edges-counted", "edges")),
        ("Ann,A,B\nBo,B,C\nCy,A\n", ("adjacency", "membership")),
        ("1 2 3\n2 3 4\n4 1 2\n", ("edges", "adjacency")),
    ],
)
def test_equally_likely_readings_are_asked_about(text, choices):
    with pytest.raises(AmbiguousError) as asked:
        read(text)
    assert asked.value.formats == choices
    assert shape(read(text, format=choices[0])) != shape(read(text, format=choices[1]))


@pytest.mark.parametrize(
    ("text", "name", "cause"),
    [
        ("p edge 3 1\ne 1 4\n", "", "Line 2: there is no vertex 4"),
        ("p edge 3 1\ne 0 1\n", "", "Line 2: there is no vertex 0"),
        ("c x\np edge 3 1\ne 1 x\n", "", "Line 3: a vertex must be a whole number"),
        ("p edge 3 1\ne 1\n", "", "Line 2: an edge line"),
        ("e 1 2\n", "g.col", "Line 1: an edge comes before"),
        ('a,b\n"c,d\ne,f\n', "", "Line 2: a quotation mark"),
        ("0 1 1 0\n1 0 1\n1 1 0 0\n0 0 0 0\n", "", "Line 2: the matrix is not square"),
        ("graph {\na -- \n}", "", "Line 3: expected a name"),
        (
            "<graphml><graph>\n<node/></graph></graphml>",
            "",
            'Line 2: the <node> element has no "id"',
        ),
        ('<!DOCTYPE g [<!ENTITY a "b">]><graphml>&a;</graphml>', "", "entities"),
        ("<html><body>Not found</body></html>", "g.csv", "document"),
        ("\n \n", "", "empty"),
        ("\x89PNG\x01\x02", "", "binary data"),
    ],
)
def test_a_refusal_names_the_line_and_the_cause(text, name, cause):
    with pytest.raises(InputError, match=cause):
        read(text, name)


@pytest.mark.parametrize(
    "make",
    [
        lambda: b"p edge 1000000000 1\n",
        lambda: b"p edge 10000 2000001\n",
        lambda: b"*Vertices 1000000000\n",
        lambda: b"%%MatrixMarket matrix coordinate real general\n1000000000 1000000000 1\n",
        lambda: b">>sparse6<<:~~~~~~~~",
        lambda: b"20\np edge 1000000000 1\n",
        lambda: "".join(f"{i} {i + 1}\n" for i in range(10_001)).encode(),
        lambda: b"a b\n" * 2_100_000,
        lambda: b"Student,Course\n" + b"".join(b"s,c%d\n" % i for i in range(3000)),
        lambda: b"graph " + b"{" * 1000,
        lambda: b"graph [ " + b"a [ " * 1000,
        lambda: b'{"nodes": ' + b"[" * 100_000,
        lambda: b"<graphml>" + b"<a>" * 1000,
        lambda: gzip.compress(b" " * (limits.MOST_BYTES + 1), compresslevel=1),
    ],
)
def test_limits(make):
    with pytest.raises(TooLargeError, match="limit"):
        parse_graph(make())


NAMES = st.text(st.characters(exclude_categories=["Cs", "Cc", "Cn"]), min_size=1).filter(str.strip)


@given(st.lists(NAMES, unique=True, max_size=8), st.integers(0, 99))
def test_exported_graphs_read_back_equal(names, seed):
    graph = nx.relabel_nodes(nx.gnp_random_graph(len(names), 0.5, seed), dict(enumerate(names)))
    nx.set_node_attributes(graph, {v: (i, -2.5 * i) for i, v in enumerate(graph)}, "pos")
    for text in (dimacs.write(graph), graphml.write(graph, dict.fromkeys(graph, 1), {1: "#fff"})):
        back = read(text)
        assert shape(back) == shape(graph)
        assert dict(back.nodes(data="pos")) == dict(graph.nodes(data="pos"))


WHOLE = [
    *(text.encode() for text in (*FILES.values(), *TABLES)),
    b">>graph6<<Dhc\n",
    b":Fa@x^\n",
    b"11\np edge 3 2\n\x00\x80\x40",
    b"%%MatrixMarket matrix coordinate real general\n3 3 2\n1 2 1\n2 3 .5\n",
    b"*Vertices 2\n*Matrix\n0 1\n1 0\n",
    gzip.compress(b"a b\n", mtime=0),
    workbook_bytes(),
]
JUNK = st.binary(max_size=3) | st.sampled_from(
    [*(bytes([c]) for c in b'\n ,:"[]{}<>-09#'), "²".encode()]
)


@settings(max_examples=1500)
@given(
    st.sampled_from(WHOLE),
    st.lists(st.tuples(st.floats(0, 1), st.integers(0, 12), JUNK), max_size=4),
    st.none() | st.sampled_from(list(TITLES)),
)
def test_a_damaged_file_gives_a_graph_or_a_refusal(data, wounds, format):
    for where, length, junk in wounds:
        at = int(where * len(data))
        data = data[:at] + junk + data[at + length :]
    try:
        graph = parse_graph(data, format=format)
    except InputError as refusal:
        assert len(str(refusal)) > 15
    else:
        assert all(isinstance(name, str) for name in graph)
        assert nx.number_of_selfloops(graph) == 0
