"""One small graph, written in many ways."""

import re
import shlex

from fraccolor.cli import files
from fraccolor.cli.arguments import parse
from fraccolor.graphs.reading import parse_graph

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
    "tgf": "1 A\n2 B\n3 C\n4 D\n#\n1 2\n3 2 a label\n",
    "rosters": 'Course,Students\nA,Ann\nB,"Ann, Bo"\nC,Bo\nD,Cy\n',
    "ticks": "Student,A,B,C,D\nAnn,x,x,,\nBo,,x,x,\nCy,,,,x\n",
    "ticks-rows": "Course,Ann,Bo,Cy\nA,1,0,0\nB,1,1,0\nC,0,1,0\nD,0,0,1\n",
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
    "Exam,Student 1,Student 2\nA,Ann,\nB,Ann,Bo\nC,Bo,\nD,,\n",
    "Last name,First name,Course\nLee,Ann,A\nLee,Ann,B\nLee,Bo,B\nLee,Bo,C\nKim,Ann,D\n",
    "Name,Student ID,Course\nAnn,1,A\nAnn,1,B\nAnn,2,B\nAnn,2,C\nAnn,3,D\n",
    "ID,Name,Course\n1,Ann,A\n2,Ann,B\n3,Bo,B\n4,Bo,C\n5,Cy,D\n",
    "Teacher,Student,Class\nKim,Ann,A\nKim,Ann,B\nKim,Bo,B\nKim,Bo,C\nKim,Cy,D\n",
    'Student,Courses,Year\nAnn,"A; B",1\nBo,"B; C",1\nCy,D,1\n',
    "Student,Courses\nAnn,A,B\nBo,B,C\nCy,D\n",
    "Exam,Clashes with,Students\nA,B,3\nB,C,5\nD,,\n",
    "Vertex,Neighbor 1,Neighbor 2\nB,A,C\nD,,\n",
    "Enrollment\nStudent ID,A,B,C,D\n101,1,1,0,0\n102,0,1,1,0\n103,0,0,0,1\n104,1,0,0,0\n",
    "Student,A,B,C,D,Total\nAnn,x,x,,,2\nBo,,x,x,,2\nCy,,,,x,1\nTotal,1,2,1,1,5\n",
    ",A,B,C,D,All\nA,0,1,0,0,1\nB,1,0,1,0,2\nC,0,1,0,0,1\nD,0,0,0,0,0\nAll,1,2,1,0,4\n",
    "Exam,A,B,C,D,Degree\nA,0,1,0,0,1\nB,1,0,1,0,2\nC,0,1,0,0,1\nD,0,0,0,0,0\n",
    ",0,1\n0,A,B\n1,B,C\n2,D,\n",
    '"","V1","V2"\n"1","A","B"\n"2","B","C"\n"3","D",""\n',
    '"","A","B","C","D"\n"1",0,1,0,0\n"2",1,0,1,0\n"3",0,1,0,0\n"4",0,0,0,0\n',
    'Timestamp,Your name,Which courses do you take?\n9:00,Ann,"A, B"\n9:05,Bo,"B, C"\n9:07,Cy,D\n',
    "Student,Courses\nAnn,A B\nBo,B C\nCy,D\nDee,B\n",
    "| from | to |\n|:---|---|\n| A | B |\n| B | C |\n| D | |\n",
]


def shape(graph):
    return sorted(graph), sorted(map(sorted, graph.edges))


PATH = (list("ABCD"), [["A", "B"], ["B", "C"]])


def read(text, name="", format=None):
    return parse_graph(text.encode(), name, format)


def offered(path, message):
    """The graphs that a message's flags give. Each must have the counts that stand beside them."""
    graphs = []
    for n, m, flags in re.findall(
        r"([\d,]+) vertices, ([\d,]+) edges \((--.*)\)[;.]$", message, re.M
    ):
        graph = files._graph(parse(["info", str(path), *shlex.split(flags)]))
        assert (f"{len(graph):,}", f"{graph.number_of_edges():,}") == (n, m), flags
        assert graph.graph["certain"]
        graphs.append(graph)
    assert len(graphs) == message.count("\n  ") <= 4
    return graphs
