"""What `solve` writes and prints: files before text, a workbook, and names that stay names."""

import csv
import json
import os
import subprocess
import sys

import openpyxl
import pytest

from fraccolor.cli import main
from fraccolor.graphs.samples import samples

CYCLE = str(samples()["five-cycle"].path)
NAMES = ["0001", "1-2", "=1+1", "TRUE", "Law, Civil", "Zoë"]


@pytest.fixture
def table(tmp_path):
    """Ann takes the first two exams, and the nth exam has n students."""
    rows = [("Ann", NAMES[0]), ("Ann", NAMES[1]), ("Bo", NAMES[1])]
    rows += [(f"s{n}-{i}", name) for n, name in enumerate(NAMES[2:], 3) for i in range(n)]
    with (tmp_path / "enrolment.csv").open("w", newline="", encoding="utf-8") as file:
        csv.writer(file).writerows([("Student ID", "Exam"), *rows])
    return str(tmp_path / "enrolment.csv")


def into_a_closed_pipe(*words):
    """The exit status of the command, when nobody reads what it prints or says."""
    reader, writer = os.pipe()
    os.close(reader)
    command = [sys.executable, "-u", "-m", "fraccolor", *map(str, words)]
    status = subprocess.run(command, stdout=writer, stderr=writer, check=False).returncode
    os.close(writer)
    return status


def test_a_closed_pipe_loses_no_file_and_changes_no_status(tmp_path):
    proof, tree, output = (tmp_path / name for name in ("proof", "tree.json", "out.csv"))
    files = "--certificate", proof, "--tree", tree, "--output", output
    assert into_a_closed_pipe("solve", CYCLE, *files) == 0
    assert main(["verify", CYCLE, str(proof)]) == 0
    assert json.loads(tree.read_text())["nodes"] and output.read_text()
    assert into_a_closed_pipe("verify", samples()["wheel"].path, proof) == 1


def test_a_file_that_cannot_be_written_loses_neither_the_answer_nor_the_others(tmp_path, capsys):
    lost, output = tmp_path / "no-folder" / "proof", tmp_path / "out.csv"
    assert main(["solve", CYCLE, "--certificate", str(lost), "--output", str(output)]) == 2
    printed = capsys.readouterr()
    assert "Optimal: 3 colors." in printed.out
    assert "Cannot write the certificate" in printed.err
    assert output.exists()


def test_outputs_that_would_lose_something_are_refused(table, tmp_path, capsys):
    same = str(tmp_path / "out.csv")
    for flags, cause in (
        (["--output", table], "the graph's own file"),
        (["--output", same, "--certificate", same], "also the file of --certificate"),
        (["--output", "out.xls"], "a .csv or an .xlsx"),
    ):
        assert main(["solve", table, *flags]) == 2
        assert cause in capsys.readouterr().err


def test_the_workbook_has_both_sheets_with_loads_and_names_as_text(table, tmp_path):
    path = tmp_path / "Timetable.XLSX"
    limits = "--capacity", "8", "--weighted", "--fix", "=1+1", "=Mon"
    assert main(["solve", table, *limits, "--output", str(path)]) == 0
    book = openpyxl.load_workbook(path)
    assert book.sheetnames == ["By slot", "By exam"]
    assert book.properties.description.startswith("Optimal: 3 colors.")
    header, *slots = book["By slot"].values
    assert header[:6] == ("Slot", "Name", "Exams", "Students", "Capacity in students", "Exam 1")
    assert slots[0][:2] == (1, "=Mon") and "=1+1" in slots[0]
    header, *exams = book["By exam"].values
    assert header == ("Exam", "Slot", "Name", "Students", "Students in its slot")
    assert {exam[0]: exam[3] for exam in exams} == dict(zip(NAMES, range(1, 7), strict=True))
    for slot, _, count, load, capacity, *held in slots:
        own = [exam for exam in exams if exam[1] == slot]
        assert {exam[0] for exam in own} == set(held) - {None}
        assert (count, load, capacity) == (len(own), sum(exam[3] for exam in own), 8)
        assert {exam[4] for exam in own} == {load}
    cells = [cell for sheet in book for row in sheet for cell in row if cell.value in NAMES]
    assert {(cell.data_type, cell.number_format) for cell in cells} == {("s", "@")}


def test_a_workbook_keeps_odd_names_and_long_numbers(tmp_path):
    graph, path = tmp_path / "g.col", tmp_path / "out.xlsx"
    names = 'c name 1 "a\\u0001b"\nc name 2 "_x0041_"\n'
    graph.write_text(f"{names}p edge 2 1\nn 1 0.1\nn 2 12345678901234567\ne 1 2\n")
    assert main(["solve", str(graph), "--output", str(path)]) == 0
    _, *rows = openpyxl.load_workbook(path)["By vertex"].values
    unescape = openpyxl.utils.escape.unescape  # as Excel does
    found = {unescape(name): weight for name, _, weight, _ in rows}
    assert found == {"a\x01b": 0.1, "_x0041_": "12345678901234567"}


def test_the_csv_is_the_coloring(table, tmp_path, capsys):
    path = tmp_path / "out.csv"
    assert main(["solve", table, "--json", "--output", str(path)]) == 0
    coloring = json.loads(capsys.readouterr().out)["coloring"]
    with path.open(encoding="utf-8-sig", newline="") as file:
        rows = {row["vertex"].lstrip("'"): int(row["color"]) - 1 for row in csv.DictReader(file)}
    assert rows == coloring


def test_a_name_with_a_comma_is_quoted(table, capsys):
    main(["solve", table])
    lists = [line.partition(": ")[2] for line in capsys.readouterr().out.splitlines()[1:]]
    names = [name for row in csv.reader(lists, skipinitialspace=True) for name in row]
    assert sorted(names) == sorted(NAMES)


def test_a_capacity_says_what_it_counts(table, capsys):
    main(["solve", table, "--capacity", "8"])
    printed = capsys.readouterr()
    assert "Each slot holds at most 8 exams." in printed.out
    assert "The capacity counts exams, and not their students." in printed.err
    main(["solve", table, "--capacity", "8", "--json"])
    assert "add --weighted" in json.loads(capsys.readouterr().out)["notices"][-1]
    main(["solve", table, "--capacity", "8", "--weighted"])
    printed = capsys.readouterr()
    assert "Each slot holds at most 8 students." in printed.out
    assert "--weighted" not in printed.err
    main(["solve", CYCLE, "--capacity", "2"])
    assert capsys.readouterr().err == ""


def test_weights_from_another_table_are_not_called_students(table, tmp_path, capsys):
    with (minutes := tmp_path / "minutes.csv").open("w", newline="", encoding="utf-8") as file:
        csv.writer(file).writerows((name, 90) for name in NAMES)
    main(["solve", table, "--capacity", "180", "--weights", str(minutes)])
    assert "at most 180 units of weight." in capsys.readouterr().out


def test_names_of_colors_that_look_alike_get_a_notice(capsys):
    main(["solve", CYCLE, "--fix", "A", "Mon", "--bar", "C", "mon"])
    assert '"Mon" and "mon" look alike, but are two names.' in capsys.readouterr().err
