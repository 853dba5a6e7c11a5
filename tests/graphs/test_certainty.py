"""What is certain and by which rule, what is a guess, and the ways on from a guess."""

import datetime
import io
import json
import random

import openpyxl
import pytest

import fraccolor
from fraccolor.cli import main
from fraccolor.errors import AmbiguousError, InputError
from fraccolor.graphs.choice import Choice
from fraccolor.graphs.formats.tables.certainty import RULES
from fraccolor.graphs.reading import GraphFile, parse_graph
from tests.graphs.examples import PATH, offered, read, shape

CERTAIN = {
    "the_user_chose": ("a,x,1\nb,y,2\n", "", "edges"),
    "the_suffix_names_it": ("1 2 3\n2 4\n1 4 5\n", "a.stu", None),
    "the_notation_states_it": ("edges = [(1, 2), (3, 4)]", "", None),
    "the_header_names_it": ("Source,Target,Note\na,x,new\nb,y,old\n", "", None),
    "lists_name_each_other_back": ("1 2 3\n2 1 3\n3 1 2 4\n4 3\n", "", None),
    "the_matrix_is_symmetric": ("0 1 1\n1 0 0\n1 0 0\n", "", None),
    "the_count_matches": ("5 6\n1 2\n2 3\n3 1\n3 4\n4 1\n4 2\n", "", None),
    "two_columns_share_their_names": ("a,b\nb,c\nc,a\n", "", None),
}


@pytest.mark.parametrize("rule", [rule.__name__ for rule in RULES])
def test_each_rule_makes_a_reading_certain(rule):
    text, name, format = CERTAIN[rule]
    table = GraphFile(text.encode(), name, Choice(format)).table
    assert table.certain_by(table.draft(table.verdict.best)) == rule
    assert read(text, name, format).graph["certain"] is True


@pytest.mark.parametrize(
    "text",
    [
        "a,b,1.5\nb,c,2\nc,a,7\n",
        "a,x\nb,y\nc,z\n",
        "vertices = 90\n1 2\n2 3\n3 1\n3 4\n",
        "low,high\n1,2\n2,3\n3,4\n4,1\n",
        "start,end\n1,3\n3,5\n5,8\n2,3\n",
        "from,to\n8.50,9.25\n9.25,10.75\n",
        "0 1 1\n0 0 1\n0 0 0\n",
        ",a,b,c\na,0,5,7\nb,5,0,3\nc,7,3,0\n",
        "".join(f"v{i},v{i + 1}\n" for i in range(500)) + "v1,v9,v7\n",
        '{"Ann": ["Art", "Bio"], "Bo": ["Law"]}',
    ],
    ids=range(10),
)
def test_the_rest_is_a_guess(text):
    graph = read(text)
    assert graph.graph["certain"] is False
    assert sum("guess" in notice for notice in graph.graph["notices"]) == 1


def no_graph(rng):
    day = datetime.date(2026, 1, 1)
    columns = {
        "price": lambda i: f"{rng.randrange(1, 12)}.{rng.choice(['50', '99'])}",
        "cost": lambda i: f"${rng.randrange(1, 9)}",
        "lat": lambda i: f"{rng.uniform(-90, 90):.3f}",
        "date": lambda i: str(day + datetime.timedelta(rng.randrange(9))),
        "due": lambda i: f"{day + datetime.timedelta(rng.randrange(9)):%d %b %Y}",
        "time": lambda i: f"{rng.randrange(8, 14)}:00",
        "product": lambda i: f"item{i}",
    }
    headed = {
        "count": lambda i: str(rng.randrange(9)),
        "year": lambda i: str(rng.randrange(2001, 2009)),
    }
    has_header = rng.random() < 0.7
    columns |= headed if has_header else {}
    kinds = [rng.choice(list(columns))] * 2 if rng.random() < 0.5 else []
    kinds = (
        kinds if kinds and kinds[0] != "product" else rng.sample(list(columns), rng.randint(2, 4))
    )
    header = rng.choice([["low", "high"], ["start", "end"], ["x", "y"], ["week 1", "week 2"]])
    rows = [[columns[kind](i) for kind in kinds] for i in range(rng.randint(4, 40))]
    rows[:0] = [header if len(set(kinds)) == 1 else kinds] * has_header
    return "\n".join(map(rng.choice(",;\t").join, rows))


def test_a_table_that_is_no_graph_is_never_certain():
    opened = 0
    for seed in range(250):
        text = no_graph(random.Random(seed))
        try:
            graph = GraphFile(text.encode(), "", Choice()).graph()
        except InputError:
            continue
        opened += 1
        is_a_timeline = graph.graph["format"] == "intervals" and text.startswith(
            ("start", *"0123456789")
        )
        assert is_a_timeline or not graph.graph["certain"], text
    assert opened > 100


@pytest.mark.parametrize(
    "text",
    [
        "code,name,border_code,border_name\n1,A,2,B\n2,B,1,A\n2,B,3,C\n3,C,2,B\n4,D,,\n",
        "1,A,2,B\n2,B,1,A\n2,B,3,C\n3,C,2,B\n4,D,,\n",
        "x A B\nx B A C\nx C B\nx D\n",
        "red,blue\nA,B\nB,A,C\nC,B\nD\n",
    ],
)
def test_the_right_reading_is_on_offer(text, tmp_path):
    (path := tmp_path / "table").write_text(text)
    try:
        graphs = [graph := read(text), *offered(path, graph.graph["notices"][-1])]
    except AmbiguousError as question:
        graphs = offered(path, str(question))
    except InputError as refusal:
        assert str(refusal).endswith("--format edges --columns 2 4")
        graphs = [parse_graph(text.encode(), "", "edges", [2, 4])]
    assert PATH in map(shape, graphs)
    assert len({str(shape(graph)) for graph in graphs}) == len(graphs)


def test_named_columns_imply_a_header():
    data = b"land_code,land_border_code\nAA,BB\nBB,CC\nCC,DD\nDD,AA\nAA,CC\n"
    assert len(parse_graph(data, "", "edges", ["land_code", "land_border_code"])) == 4


def workbook(**sheets):
    book = openpyxl.Workbook()
    for name, rows in sheets.items():
        sheet = book.create_sheet(name)
        sheet.sheet_state = "hidden" if name == "old" else "visible"
        for row in rows:
            sheet.append(row.split(","))
    book.save(file := io.BytesIO())
    return file.getvalue()


def test_sheets(tmp_path):
    spring, fall = ["from,to", "A,B", "B,C", "D,#REF!", "#N/A,#VALUE!"], ["from,to", "x,y"]
    data = workbook(old=fall, spring=spring)
    assert shape(parse_graph(data)) == PATH
    assert parse_graph(data).graph["certain"]
    assert list(parse_graph(data, sheet="old")) == ["x", "y"]
    (path := tmp_path / "terms.xlsx").write_bytes(workbook(fall=fall, spring=spring))
    assert PATH in map(shape, offered(path, fraccolor.read_graph(path).graph["notices"][-1]))
    with pytest.raises(InputError, match=r'no sheet or key "summer"\. It has "fall", "spring"'):
        fraccolor.read_graph(path, sheet="summer")


@pytest.mark.parametrize(
    ("given", "cause"),
    [
        ({"header": -1}, "row's number"),
        ({"header": 9}, "Row 9"),
        ({"separator": ",,"}, "one character"),
        ({"sheet": "a"}, "one table"),
    ],
)
def test_a_bad_choice_is_named(given, cause):
    with pytest.raises(InputError, match=cause):
        parse_graph(b"a,b\nb,c\n", **given)


def test_the_command_says_that_it_guessed(tmp_path, capsys):
    (path := tmp_path / "t").write_text("p/q\nAnn/Art\nBo/Bio\n")
    flags = [str(path), "--separator", "/", "--header", "1"]
    main(["solve", *flags])
    out, err = capsys.readouterr()
    assert "guessed" in out.split("\n")[0]
    assert '"Ann" – "Art"' in err
    for command in ("solve", "info"):
        main([command, *flags, "--json"])
        assert json.loads(capsys.readouterr().out)["certain"] is False
    main(["solve", *flags, "--format", "edges"])
    assert "guess" not in "".join(capsys.readouterr())


@pytest.mark.parametrize(
    ("header", "rows", "doubt"),
    [
        ("UPN,Surname,Exam", "1,Li,Art 1,Li,Law 2,Li,Maths 3,Roe,Law 3,Roe,Art", '"UPN"'),
        ("UPN,Surname,Exam", "1,Li,Art 1,Li,Law 2,Wu,Maths 3,Roe,Law 3,Roe,Art", None),
        ("Entry,Surname,Exam", "1,Li,Art 2,Li,Law 3,Wu,Maths 4,Roe,Law 5,Roe,Art", None),
        ("Student,Subject,Course No", "a,MA,101 a,CH,101 b,MA,102 b,CH,101", '"Course No"'),
        ("Student,Subject,Catalog Nbr", "a,MA,101 a,CH,101 b,MA,102 b,CH,101", '"Catalog Nbr"'),
        ("Student,Course,Course Name", "a,M1,Maths a,C1,Chem b,M2,Sums b,C1,Chem", None),
    ],
)
def test_a_column_that_tells_apart_what_was_taken_as_one_makes_a_guess(header, rows, doubt):
    data = "\n".join([header, *rows.split()]).encode()
    facts = parse_graph(data, "enrolment.csv").graph
    assert facts["certain"] == (doubt is None)
    assert doubt is None or any(f"{doubt} tells apart" in notice for notice in facts["notices"])
