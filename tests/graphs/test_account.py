"""What every reader says of its work: a sentence, and a doubt for what it left unused."""

import json
import shlex

import pytest

from fraccolor.cli import files, main
from fraccolor.cli.arguments import parse
from fraccolor.errors import FraccolorError
from fraccolor.graphs.reading import parse_graph
from tests.graphs.examples import FILES, offered, read
from tests.outside import DATA, data_file, table

PASSED_OVER = {
    "days": ("Mon", "Tue", "Mon"),
    "dates": ("3 May 2026", "4 May 2026", "2026-05-05"),
    "terms or weeks": ("Fall 2026", "Spring 2027", "Fall 2026"),
    "times": ("9:00", "10:00", "9:00"),
    "zones": ("Europe/Rome", "Asia/Tokyo", "Europe/Rome"),
    "coordinates": ('"50.123, 10.456"', '"50.223, 10.556"', '"50.323, 10.656"'),
}
TABLES = {
    "edges": ("Source,Target", ["A,B", "B,C", "C,A"], {}),
    "membership": ("Student,Course", ["s,A", "s,B", "t,B"], {}),
    "masts": ("Site,East,North", ["A,0,0", "B,3,4", "C,900,0"], {"within": 5}),
}


@pytest.mark.parametrize("subject", PASSED_OVER)
@pytest.mark.parametrize("kind", TABLES)
def test_a_column_that_was_passed_over_makes_a_guess_unless_the_user_chose(kind, subject):
    header, rows, options = TABLES[kind]

    def facts(cells, **more):
        lines = [f"{header},Other", *map(",".join, zip(rows, cells, strict=True))]
        return parse_graph("\n".join(lines).encode(), "t.csv", **options, **more).graph

    doubt = f'The column "Other" holds {subject}, and was not used.'
    guessed = facts(PASSED_OVER[subject])
    assert (guessed["certain"], guessed["notices"][0]) == (False, doubt)
    chosen = facts(PASSED_OVER[subject], columns=header.split(","))
    assert (chosen["certain"], chosen["notices"][0]) == (True, doubt)
    assert facts(PASSED_OVER[subject][:1] * 3)["certain"]  # one value sets no rows apart
    assert facts(("red", "green", "red"))["certain"]


@pytest.mark.parametrize(
    ("name", "sentence"),
    [
        ("dimacs", "4 vertices and 2 edges, read as DIMACS. A is joined to B."),
        ("edges", "4 vertices, with an edge between Source and Target in each row. "
         "A is joined to B."),
        ("membership", "4 courses from Course, joined where they have the same Student. "
         "A and B share s1."),
        ("rosters", "4 courses from Course, joined where they share a student in Students. "
         "A and B share Ann."),
    ],
)  # fmt: skip
def test_the_sentence_has_the_files_own_words(name, sentence):
    assert read(FILES[name]).graph["reading"] == sentence


@pytest.mark.parametrize("name", FILES)
def test_every_format_says_its_size_and_a_true_edge(name):
    reading = read(FILES[name]).graph["reading"]
    example = reading.split(". ")[-1]
    assert reading.startswith("4 ")
    assert set(example.rstrip(".").split()) & set("ABCD") in ({"A", "B"}, {"B", "C"})


def test_info_prints_the_sentence(tmp_path, capsys):
    (path := tmp_path / "t.csv").write_text(
        'Source,Target\n"A\x1b[2J\n",B\n'.replace("\x1b", "\x9b")
    )
    main(["info", str(path), "--json"])
    reading = json.loads(capsys.readouterr().out)["reading"]
    assert reading.endswith("A [2J is joined to B.")
    main(["info", str(path)])
    assert reading in capsys.readouterr().out


def test_a_name_beside_its_own_id_is_no_edge():
    assert not read("Subject,Subject ID,Room\nArt,1,a\nLaw,2,b\nArt,1,c\n").graph["certain"]
    graph = read("Source Name,Source ID,Target ID,Target Name\nArt,1,2,Law\nLaw,2,3,Bio\n")
    assert len(graph) == 3


def test_codes_that_look_like_a_day_and_its_hours_are_no_schedule():
    graph = read("Student,Exam\nS3-1,Art\nS3-1,Law\nM4-2,Law\nW1-2,Art\n")
    assert (list(graph.edges), graph.graph["certain"]) == ([("Art", "Law")], True)


ENROLLED = [
    ("40", "Li", "Art"), ("40", "Li", "Law"), ("41", "Li", "Bio"), ("42", "Roe", "Law"),
    ("42", "Roe", "Geo"), ("43", "Wu", "Art"), ("43", "Wu", "Law"), ("44", "Ng", "Bio"),
]  # fmt: skip


@pytest.mark.parametrize(
    ("header", "row"),
    [
        ("UPN,Surname,Exam", "{0},{1},{2}"),
        ("Matrikelnr,Nachname,Prüfung,Semester", "{0},{1},{2},WS26"),
        ("Sukunimi,Kurssi,Opiskelijanumero,Arvosana", "{1},{2},{0},{3}"),
        ("Lp,Przedmiot,Kod,Nazwisko,Indeks", "{3},{2},K-{2},{1},s{0}"),
    ],
)
def test_the_cells_show_which_columns_are_students_and_courses(header, row, tmp_path):
    text = "\n".join([header, *(row.format(*cells, i + 1) for i, cells in enumerate(ENROLLED))])
    (path := tmp_path / "t.csv").write_text(text, encoding="utf-8")
    graph = read(text)
    graphs = [graph, *offered(path, graph.graph["notices"][-1])]
    assert {"Art Law", "Geo Law"} in [{" ".join(sorted(e)) for e in g.edges} for g in graphs]


def test_masts_open_from_latitude_and_longitude_as_a_guess_at_the_distance():
    graph = read("site,lat,lon\nA,50.001,10.001\nB,50.002,10.002\nC,50.101,10.101\n")
    assert (graph.graph["format"], graph.graph["certain"]) == ("points", False)
    assert graph.graph["reading"].endswith("A is 132 m from B.")


@pytest.mark.parametrize("header", ["X,Y", "Y,X"])
def test_flat_numbers_that_could_be_degrees_offer_that(header, tmp_path):
    text = f"{header},name\n120.001,50.001,A\n120.002,50.002,B\n120.101,50.101,C\n"
    (path := tmp_path / "t.csv").write_text(text)
    graph = parse_graph(text.encode(), within=500)
    assert (graph.number_of_edges(), graph.graph["certain"]) == (3, False)
    assert [list(g.edges) for g in offered(path, graph.graph["notices"][-1])] == [[("A", "B")]]
    assert parse_graph(text.encode(), format="points", within=500).graph["certain"]


READINGS = table("readings/index.tsv") if (DATA / "readings").exists() else [{"file": "none"}]


@pytest.mark.parametrize("row", READINGS, ids=lambda row: row["file"])
def test_each_kind_of_fault_in_real_files(row):
    path = data_file(f"readings/{row['file']}")

    def is_right(graph):
        edges = ("*", str(graph.number_of_edges()))
        return row["vertices"] == str(len(graph)) and row["edges"] in edges

    try:
        graph = files._graph(parse(["info", str(path), *shlex.split(row["flags"])]))
    except FraccolorError as error:
        assert row["must"] == "name" and row["what"] in str(error)
        return
    if row["must"] == "choose":
        assert any(map(is_right, [graph, *offered(path, "".join(graph.graph["notices"][-1:]))]))
    else:
        assert is_right(graph) or (row["must"] == "safe" and not graph.graph["certain"])
