"""The commands that set and mark homework. Both print a table for a spreadsheet."""

import argparse
import re
import sys
from collections.abc import Sequence
from typing import TYPE_CHECKING
from urllib.parse import unquote

from fraccolor.cli.terminal import progress_line
from fraccolor.errors import InputError

if TYPE_CHECKING:
    from fraccolor.exercises.marking import Mark
    from fraccolor.solving.problem import Problem


def exercises(arguments: argparse.Namespace) -> int:
    from fraccolor.exercises import making, rosters
    from fraccolor.graphs.reading import read_bytes
    from fraccolor.solving.workers.job import Job
    from fraccolor.ui.state import storage
    from fraccolor.ui.state.work import Settings, Work

    names, server = rosters.roster(*read_bytes(arguments.roster)), arguments.server.rstrip("/")
    if len(names) > making.MOST_STUDENTS:
        raise InputError(f"A roster holds up to {making.MOST_STUDENTS:,} names.")
    if not re.fullmatch(r"https?://[^\s?#]+", server):
        raise InputError("The server is an address such as http://127.0.0.1:8501.")
    job = Job(making.make, arguments.level, arguments.seed, len(names)).start()
    with progress_line() as show:
        while not job.wait(0.2):
            show(job.progress.activity)
    graphs = (making.as_graph(adjacency, arguments.level) for adjacency in job.outcome())
    links = (f"{server}/Tree?g={storage.to_link(Work.of(g), Settings())}" for g in graphs)
    _print(["name", "link"], list(zip(names, links, strict=True)))
    return 0


def mark(arguments: argparse.Namespace) -> int:
    from fraccolor.exercises import rosters
    from fraccolor.exercises.marking import Mark
    from fraccolor.graphs.reading import read_bytes

    problems = _set_problems(*read_bytes(arguments.exercises))
    names = {rosters.key_of(name): name for name in problems}
    marks: dict[str, list[Mark]] = {name: [] for name in problems}
    with progress_line() as show:
        for given, link in rosters.handed_in(*read_bytes(arguments.handed_in), problems):
            show(f"Marking {given!a}")
            name = names.get(rosters.key_of(given), given)
            marks.setdefault(name, []).extend([_mark(name, link, problems)] if link else [])
    rows = []
    for name, own in marks.items():
        remark = "nothing handed in" if name in problems else "not on the roster"
        best = max(reversed(own), key=lambda each: each.proved, default=Mark(remark=remark))
        remarks = [best.remark, f"the best of {len(own)} links" * (len(own) > 1)]
        rows.append(
            (name, "yes" if best.proved else "no", *best[1:3], "; ".join(filter(None, remarks)))
        )
    _print(["name", "proved", "nodes", "cuts", "remark"], rows)
    return 0


def _set_problems(data: bytes, file: str) -> "dict[str, Problem]":
    from fraccolor.exercises import rosters
    from fraccolor.graphs.source import Source
    from fraccolor.ui.state import storage

    header, *rows = rosters.rows_of(Source(data, file)) or [[]]
    if [cell.lower() for cell in header[:2]] != ["name", "link"]:
        raise InputError(
            f'{file} is no table from "fraccolor exercises": it must start with name,link.'
        )
    rosters.check_distinct([row[0] for row in rows])
    problems = {}
    for number, (name, *cells) in enumerate(rows, 2):
        try:
            problem = storage.from_link(_parameter("g", "".join(cells[:1])))[0].problem
        except InputError as error:
            raise InputError(f"Row {number} of {file}: {error}") from error
        problems[re.sub(r"^'(?= *[-=+@])", "", name)] = problem
    return problems


def _mark(name: str, link: str, problems: "dict[str, Problem]") -> "Mark":
    from fraccolor.exercises import marking
    from fraccolor.exercises.marking import Mark
    from fraccolor.solving.pair_search.position import Record
    from fraccolor.solving.problem import Problem
    from fraccolor.ui.state import storage
    from fraccolor.ui.tree import moves_link

    try:
        problem, moves = (
            storage.from_link(_parameter("g", link))[0].problem,
            _parameter("moves", link),
        )
        record = moves_link.from_text(moves) if moves else Record(warm_start=True)
    except InputError as error:
        return Mark(remark=f"a damaged link: {error}")
    plain = Problem(problem.graph)
    owner = next((other for other, own in problems.items() if own.is_same_as(plain)), None)
    if name not in problems:
        return Mark(
            remark="not on the roster" + f", and the graph is that of {owner}" * bool(owner)
        )
    if not problems[name].is_same_as(plain):
        return Mark(
            remark=f"another student's graph: {owner}" if owner else "not the graph that was set"
        )
    if not problem.is_plain:
        return Mark(remark="added rules or limits")
    return marking.mark(problems[name], record)


def _parameter(name: str, link: str) -> str:
    """Mail programs wrap a link in another, and people end it with a full stop."""
    found = re.search(rf"[?&]{name}=(\d+\.[\w-]*)", unquote(link), re.A)
    return found[1] if found else "?" * (f"{name}=" in link)


def _print(columns: list[str], rows: Sequence[Sequence[object]]) -> None:
    from fraccolor.figures.sheets import as_csv

    text = as_csv(columns, [dict(zip(columns, row, strict=True)) for row in rows])
    if hasattr(sys.stdout, "reconfigure"):
        sys.stdout.reconfigure(encoding="utf-8")
    print(text.replace("\r\n", "\n"), end="")
