import gzip
import io
import json

import networkx as nx
import openpyxl
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import fraccolor
from fraccolor.errors import InputError, TooLargeError
from fraccolor.graphs import limits
from fraccolor.graphs.formats import dimacs, graphml
from fraccolor.graphs.reading import TITLES, parse_graph
from tests.graphs.examples import FILES, PATH, TABLES, read, shape
from tests.graphs.writers import WRITERS, random_graph
from tests.outside import data_file, table

ENCODINGS = {
    "plain": lambda text: text.encode(),
    "bom": lambda text: text.encode("utf-8-sig"),
    "utf-16": lambda text: text.replace("\n", "\r\n").encode("utf-16"),
    "utf-16 without a mark": lambda text: text.encode("utf-16-be"),
    "old mac": lambda text: text.replace("\n", "\r").encode(),
    "gzip": lambda text: gzip.compress(text.encode()),
}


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
        ("a b {'weight': 3}\nb c {'weight': 4}\n", "weights"),
        (",0,1\n0,a,b\n1,b,c\n2,c,d\n", "numbers the rows"),
        ("Name,Student ID,Course\nAnn,1,A\nAnn,1,B\n", 'told apart by "Student ID"'),
        ("graph { a } graph { b }", "holds 2 graphs"),
        ('graph [ node [ id 1 label "x" ] node [ id 2 label "x" ] ]', "share a label"),
        ("graph [ node [ id 1 ] edge [ source 1 target 2 ] ]", "undeclared"),
        ("Boss,Worker\na,b\nb,c\nc,d\n", "edges-header"),
    ],
)
def test_whatever_is_lost_or_doubtful_is_named(text, word):
    assert word in notices(text)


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
    *(write(random_graph(0, styles[0])).encode() for write, styles in WRITERS.values()),
    b"[Exams:2]\n90, 1\n90, 1, 2\n",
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


@settings(max_examples=500)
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
