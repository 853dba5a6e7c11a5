"""Own cuts against brute force, and a class from its roster to its marks."""

import csv
import io
import random
import sys
from itertools import combinations, product
from types import SimpleNamespace
from urllib.parse import parse_qs, urlsplit

import networkx as nx
import pytest

import fraccolor
from fraccolor.cli import main
from fraccolor.combinatorics.bitsets import complement, edges
from fraccolor.combinatorics.colorings import is_proper
from fraccolor.combinatorics.rules import apply_rules
from fraccolor.errors import InputError
from fraccolor.exercises import making, marking, rosters
from fraccolor.formulations import program
from fraccolor.formulations.cuts.own import OWN, Inequality
from fraccolor.solving.pair_search.position import AddCuts, Record
from fraccolor.solving.problem import Problem
from fraccolor.solving.tasks.playing import let_the_solver_play, replay
from fraccolor.ui.solve import edits
from fraccolor.ui.state import storage
from fraccolor.ui.tree import moves_link
from fraccolor.ui.tree.own_cut import verdict
from tests.solving.test_game import answer

TWO_CYCLES = nx.complement(nx.disjoint_union(nx.cycle_graph(5), nx.cycle_graph(5)))
ODD_CYCLE = dict.fromkeys([(0, 1), (1, 2), (2, 3), (3, 4), (0, 4)], 1)


@pytest.mark.parametrize("seed", range(30))
def test_the_verdict_on_a_random_inequality(seed):
    rng, adjacency = random.Random(seed), apply_rules(nx.gnp_random_graph(5, 0.3, seed)).adjacency
    terms = {pair: rng.choice([-2, -1, 1, 1, 3]) for pair in edges(complement(adjacency))}

    def left(colors):
        return sum(c for (u, v), c in terms.items() if colors[u] == colors[v])

    most = max(left(c) for c in product(range(5), repeat=5) if is_proper(adjacency, c))
    own = Inequality(terms, most + rng.choice([-1, 0, 1]))
    value, coloring = own.largest(adjacency)
    assert value == most == left(coloring) and is_proper(adjacency, coloring)
    is_valid, words = verdict(own, adjacency, {})
    assert (is_valid, "could be" in words) == (own.right >= most, own.right > most)


@pytest.mark.parametrize(
    ("terms", "family"),
    [
        ({(0, 1): 2, (0, 2): 2, (1, 2): -2}, "a triangle row"),
        ({(0, 1): 1, (0, 2): 1, (0, 3): 1, (1, 2): -1, (1, 3): -1}, "a star cut"),
        ({(0, 1): 1, (0, 2): 1, (0, 3): 1}, "an independent-set cut"),
        ({(0, 1): 1, (1, 2): 1, (0, 3): 1}, None),
    ],
)
def test_a_known_family_is_named(terms, family):
    assert Inequality(terms, 9).family([0, 0, 8, 4]) == family


def test_an_odd_cycle_closes_the_root_and_a_false_cut_is_refused():
    problem = Problem(TWO_CYCLES)
    good, bad = (Record(True, [AddCuts(0, OWN, (Inequality(ODD_CYCLE, r).key,))]) for r in (2, 1))
    assert marking.mark(problem, moves_link.from_text(moves_link.to_text(good))) == (True, 1, 1, "")
    assert (
        answer(let_the_solver_play, problem.adjacency, True, making.FAMILIES, None).tree.node_count
        > 1
    )
    with pytest.raises(InputError, match="not valid"):
        answer(replay, problem.adjacency, bad)


def run(capsys, *words):
    assert main(list(map(str, words))) == 0
    text = capsys.readouterr().out
    return text, list(csv.reader(io.StringIO(text)))[1:]


def opened(link):
    return storage.from_link(parse_qs(urlsplit(link).query)["g"][0])


def proof(link, as_own=True):
    position = answer(
        let_the_solver_play, opened(link)[0].problem.adjacency, True, making.FAMILIES, None
    )
    record = position.record._replace(solvers=[]) if as_own else position.record
    return f"{link}&moves={moves_link.to_text(record)}"


@pytest.mark.parametrize("level", making.LEVELS)
def test_exercises_differ_and_take_branching(level):
    graphs = [making.as_graph(a, level) for a in answer(making.make, level, 5, 4)]
    assert not any(nx.is_isomorphic(*pair) for pair in combinations(graphs, 2))
    for graph in graphs:
        result = fraccolor.solve(graph)
        assert result.statistics.lp_bound <= result.colors - 1 + 1e-6
        assert max(map(len, nx.find_cliques(graph))) < result.colors


def test_a_class_is_set_and_marked(tmp_path, capsys):
    names = ["Ann Lee", "=Bo()", "Cy, Jr", "007", "Di", "Ed", "Flo", "Gus"]
    (roster := tmp_path / "roster.txt").write_text("\n".join(names))
    text, rows = run(capsys, "exercises", roster, "--level", 1, "--seed", 3)
    assert text == run(capsys, "exercises", roster, "--level", 1, "--seed", 3)[0]
    (given := tmp_path / "given.csv").write_text(text)
    links = [link for _, link in rows]
    work, settings = opened(links[4])
    ruled = edits.limit(work, "", capacity="3")[0]
    handed = [
        ("LEE, ann", f'<a href="{proof(links[0]).replace("&", "&amp;")}">here</a>'),
        ("=Bo()", links[1]),
        ("Cy, Jr", proof(links[0])),
        ("007", proof(links[3])[:-9]),
        ("Di", f"http://h/Tree?g={storage.to_link(ruled, settings)}"),
        ("Flo", proof(links[6], as_own=False)),
        ("Gus", proof(links[7]) + "."),
        ("Gus", links[7]),
        ("Zed", proof(links[5])),
    ]
    form = io.StringIO()
    form.write('Time;Who;Your link\n1;"Broken;row\n')
    csv.writer(form, delimiter=";").writerows(("2", *row) for row in handed)
    (path := tmp_path / "in.csv").write_text(form.getvalue(), encoding="utf-16")
    marks = {
        name: (proved, remark) for name, proved, _, _, remark in run(capsys, "mark", given, path)[1]
    }
    expected = {
        "Ann Lee": "", "'=Bo()": "1 open node", "Cy, Jr": "another student's graph: Ann Lee",
        "007": "a damaged link", "Di": "added rules", "Ed": "nothing handed in",
        "Flo": "the solver made", "Gus": "the best of 2", "Zed": "not on the roster",
    }  # fmt: skip
    for name, remark in expected.items():
        assert marks[name][0] == ("yes" if name in ("Ann Lee", "Gus") else "no")
        assert marks[name][1].startswith(remark)


@pytest.mark.parametrize(
    "text",
    ["Ann Lee\nBo Kim\n", "Name\nAnn Lee\nBo Kim", "ID;Surname;First name\n1;Lee;Ann\n2;Kim;Bo"],
)
def test_rosters(text):
    assert rosters.roster(text.encode(), "") == ["Ann Lee", "Bo Kim"]
    with pytest.raises(InputError, match="twice"):
        rosters.roster(f"{text}\n{text.strip().splitlines()[-1]}".encode(), "")


def test_the_model_explains_its_clash_with_or_tools(monkeypatch):
    unloaded = SimpleNamespace(has_cbc=False)
    monkeypatch.setitem(sys.modules, "ortools", unloaded)
    monkeypatch.setattr(
        program,
        "importlib",
        SimpleNamespace(import_module=lambda _: unloaded, reload=lambda module: module),
    )
    monkeypatch.setattr(program, "cbc_library", program.cbc_library.__wrapped__)
    with pytest.raises(fraccolor.FraccolorError, match="OR-Tools is loaded"):
        fraccolor.pair_model(nx.cycle_graph(5))
