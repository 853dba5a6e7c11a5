import pytest

from fraccolor.errors import AmbiguousError, InputError
from fraccolor.graphs.reading import parse_graph
from tests.graphs.examples import PATH, TABLES, read, shape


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
        ("source,target\n9:00,10:30\n10:30,12:00\n", ["9:00", "10:30", "12:00"], 2),
        ("u v\n1 2\n2 3\n3 4\n", ["1", "2", "3", "4"], 3),
        ("u,v\nAnn,Bo\n", ["Ann", "Bo"], 1),
        ("x,y,z\ny,x\nz,x\n", ["x", "y", "z"], 2),
        ("1-2, 2-3, 3-4", ["1", "2", "3", "4"], 3),
        (",0,1\n0,0,1\n1,2,3\n", ["0", "1", "2", "3"], 2),
        ("1 2\n2 3\n", ["1", "2", "3"], 2),
        ("[(1, 2), (2, 3)]", ["1", "2", "3"], 2),
        ("1 2 3\n2 1 3\n3 1 2\n", ["1", "2", "3"], 3),
        (",u,v\n0,1,2\n1,2,3\n2,3,4\n", ["1", "2", "3", "4"], 3),
        (",0,1,2\n0,0,1,0\n1,1,0,0\n2,0,0,0\n", ["0", "1", "2"], 1),
        ("source,target,weight\n2,0,1\n3,1,1\n", ["2", "0", "3", "1"], 2),
        ("1 2\n2 3\n3 1\n#\n3 4\n", ["1", "2", "3", "4"], 4),
        ("a,x,1\nb,x,1\nc,x,1\n", ["a", "x", "b", "c"], 3),
        ("Exam,1,2,3\n1,0,1,1\n2,1,0,0\n3,1,0,0\n", ["1", "2", "3"], 2),
        ("Exam 1,Exam 2,Exam 3\n0,1,1\n1,0,0\n1,0,0\n", ["Exam 1", "Exam 2", "Exam 3"], 2),
        ("x,y,z\n0,1,1\n1,0,0\n1,0,0\n", ["x", "y", "z"], 2),
        ("a1,a2,weight\n1,0,1\n2,0,2\n0,3,1\n", ["1", "0", "2", "3"], 3),
        ("0,1,2\n0,3,1\n1,2,1\n2,3,1\n", ["0", "1", "3", "2"], 4),
        ("a,b,c,d\nb\nc\nd\n", ["a", "b", "c", "d"], 3),
        ("Course,Ann,Bo,Cy\n1,1,1,0\n2,1,0,0\n3,0,1,0\n4,0,0,1\n", ["1", "2", "3", "4"], 2),
        ("011\n100\n100\n", ["1", "2", "3"], 2),
        ("011 100\n100 110\n", ["011", "100", "110"], 2),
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


def test_an_extension_settles_what_the_content_leaves_open():
    assert list(read("1 2 3\n2\n3\n", "star.adjlist").edges) == [("1", "2"), ("1", "3")]
    assert list(read("A 1\nA 2,A 3\nA 4\nA 5\n", "g.csv").edges) == [("A 2", "A 3")]
    assert shape(read("B pp A C\nD\n", "net.sif")) == PATH


def test_row_numbers_are_dropped_from_a_long_file_too():
    rows = (f"{i},a{i % 150},b{i // 150}" for i in range(12_000))
    graph = read("\n".join([",0,1", *rows]))
    assert (len(graph), graph.number_of_edges()) == (230, 12_000)


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("Student,Course\n", "header but no rows"),
        ("Student,Course\n,Art\n,Bio\n", "Line 2: the row has a list"),
        ("Id,Label,timeset\n1,Ann,\n2,Bo,\n", "lists vertices"),
        ("Exam,1.0,2.0,3.0\n1,0,1,1\n2,1,0,0\n3,1,0,0\n", "matrix"),
        ("Student,A,B,C\nAnn,1,1,0\nBo,0,?,1\nCy,1,0,0\nDee,0,0,1\n", 'Line 3: "[?]"'),
        ("Exam,A,B,C,Notes\nA,0,1,0,big\nB,1,0,1,\nC,0,1,0,\n", '"Notes" as a row or as a column'),
        ("Exam,A,B,C\nA,0,1,0\nB,1,0,1\nK,0,1,0\n", '"C" as a row or as a column'),
    ],
)
def test_a_table_that_is_nearly_a_graph_is_refused(text, cause):
    with pytest.raises(InputError, match=cause):
        read(text)


@pytest.mark.parametrize(
    ("text", "choices"),
    [
        ("a,b,red\nb,c,red\nc,a,blue\n", ("edges", "adjacency")),
        ("3 2\n1 2\n1 3\n", ("edges-counted", "edges")),
        ("Ann,A,B\nBo,B,C\nCy,A\n", ("adjacency", "membership", "rosters")),
        (",A,B,C\nAnn,x,x,\nBo,,x,x\n", ("ticks", "ticks-rows")),
        ("a pp b\nb pp c\nc pp d\n", ("sif", "adjacency")),
        ("1 2 3\n2 3 4\n4 1 2\n", ("edges", "adjacency")),
    ],
)
def test_equally_likely_readings_are_asked_about(text, choices):
    with pytest.raises(AmbiguousError) as asked:
        read(text)
    assert set(choices) <= set(asked.value.formats)
    assert shape(read(text, format=choices[0])) != shape(read(text, format=choices[1]))


REGISTRAR = b"pin,given,takes\n1,Ann,A\n1,Ann,B\n2,Ann,B\n2,Ann,C\n3,Cy,D\n"


@pytest.mark.parametrize("columns", [("pin", "takes"), ("PIN", 3), ("1", "3")])
def test_columns_are_chosen_by_heading_or_number(columns):
    assert shape(parse_graph(REGISTRAR, format="membership", columns=columns)) == PATH


@pytest.mark.parametrize(
    ("data", "columns", "cause"),
    [
        (REGISTRAR, ("pin", "course"), '"course"'),
        (REGISTRAR, (1, 9), '"9"'),
        (REGISTRAR, (1, 1), "different"),
        (REGISTRAR, "pin", "list"),
        (b"p edge 2 1\ne 1 2\n", (1, 2), "Only a table has columns"),
    ],
)
def test_columns_that_are_not_there_are_named(data, columns, cause):
    with pytest.raises(InputError, match=cause):
        parse_graph(data, columns=columns)


def test_a_member_typed_in_two_ways_is_one_and_placeholders_are_no_names():
    graph = read("Student,Course\nAnn Lee,NA\nann  lee,B\nBo,none\nBo,B\nCy,-\n")
    assert shape(graph) == (["B", "NA"], [["B", "NA"]])
    notices = " ".join(graph.graph["notices"])
    assert '"Ann Lee" and "ann  lee"' in notices
    assert '"-", "none"' in notices
