"""A graph written in each layout and notation, as its users would write it.

Each writer takes a graph with no isolated vertex, and gives a text.
"""

import json
import random
from itertools import zip_longest

import networkx as nx

NAMES = {
    "from 0": [str(i) for i in range(40)],
    "from 1": [str(i + 1) for i in range(40)],
    "letters": [a + b for b in ("", "2") for a in "ABCDEFGHIJKLMNOPQRSTUVWXYZ"],
    "codes": [f"MAT{101 + 7 * i}" for i in range(40)],
    "words": [
        a + b
        for a in ("Al", "Bi", "Che", "Dra", "Eco")
        for b in ("gebra", "ma", "nic", "logy", "s", "ra", "tin", "x")
    ],
    "phrases": [
        f"{a} {b}"
        for a in ("North", "New", "Modern", "Upper", "Old")
        for b in ("Art", "York", "Greek", "Law", "Hill", "Port", "Lake", "Wales")
    ],
}
NUMBERED = ("from 1",)
ONE_WORD = tuple(style for style in NAMES if style != "phrases")


def random_graph(seed, style):
    rng = random.Random(seed)
    graph = nx.gnp_random_graph(rng.choice([5, 6, 8, 12, 30]), rng.choice([0.3, 0.5, 0.8]), seed)
    graph.add_edges_from((v, (v + 1) % len(graph)) for v in list(nx.isolates(graph)))
    return nx.relabel_nodes(graph, dict(enumerate(NAMES[style])))


def lines(rows, separator, above=""):
    return above + "".join(separator.join(map(str, row)) + "\n" for row in rows)


def weighted(g, values):
    rng = random.Random(len(g))
    return [(u, v, rng.choice(values)) for u, v in g.edges]


def lists(g):
    return [[v, *g[v]] for v in g]


def matrix(g, one=1, zero=0):
    return [[one if g.has_edge(u, v) else zero for v in g] for u in g]


def labeled(g, **cells):
    return [[v, *row] for v, row in zip(g, matrix(g, **cells), strict=True)]


def students(g):
    return {
        f"s{i + 101}": clique for i, clique in enumerate(sorted(map(sorted, nx.find_cliques(g))))
    }


def rosters(g):
    return {v: [s for s, taken in students(g).items() if v in taken] for v in g}


def enrollments(g):
    return [(s, v) for s, taken in students(g).items() for v in taken]


def owners(g, form, separator):
    return "".join(form.format(v, separator.join(g[v])) + "\n" for v in g)


def pairs(g, form, separator):
    return separator.join(form.format(*edge) for edge in g.edges)


def as_dict(g):
    return {v: list(g[v]) for v in g}


def wide(g, blank):
    most = max(map(len, students(g).values()))
    header = ["Student", *(f"Course {i + 1}" for i in range(most))]
    rows = [[s, *taken, *[blank] * (most - len(taken))] for s, taken in students(g).items()]
    return lines([header, *rows], ",")


def ticks(g):
    return [[s, *("x" * (v in taken) for v in g)] for s, taken in students(g).items()]


ANY_NAMES = {
    "csv": lambda g: lines(g.edges, ","),
    "tsv": lambda g: lines(g.edges, "\t"),
    "header": lambda g: lines(g.edges, ";", "Source;Target\n"),
    "title and header": lambda g: lines(g.edges, ",", "Clashes of the spring term\n\nFrom,To\n"),
    "state, neighbor": lambda g: lines(g.edges, ",", "State,Neighbor\n"),
    "weights": lambda g: lines(weighted(g, [1, 2, 3, 15]), ","),
    "decimal weights": lambda g: lines(weighted(g, [0.5, 2.25]), "\t"),
    "remarks": lambda g: lines(weighted(g, ["red", "blue"]), ",", "src,dst,kind\n"),
    "row numbers": lambda g: lines(((i, *e) for i, e in enumerate(g.edges)), ",", ",0,1\n"),
    "both ways": lambda g: lines(g.to_directed().edges, ","),
    "arrows": lambda g: pairs(g, "{} -> {}", "\n"),
    "dashes": lambda g: pairs(g, "{} - {}", "\n"),
    "lists": lambda g: lines(lists(g), ","),
    "counted lists": lambda g: lines(lists(g), ",", f"{len(g)}\n"),
    "colon": lambda g: owners(g, "{}: {}", ", "),
    "colon and full stop": lambda g: owners(g, "{}: {}.", ", "),
    "dash lists": lambda g: owners(g, "{} -- {}", ", "),
    "semicolon, commas": lambda g: owners(g, "{}; {}", ", "),
    "tab, commas": lambda g: owners(g, "{}\t{}", ","),
    "quoted lists": lambda g: "Region,Neighbors\n" + owners(g, '{},"{}"', ", "),
    "labeled matrix": lambda g: lines([["", *g], *labeled(g)], ","),
    "ticked matrix": lambda g: lines([["Exam", *g], *labeled(g, one="x", zero="")], ";"),
    "counted clashes": lambda g: lines([["", *g], *labeled(g, one=17)], "\t"),
    "enrollments": lambda g: lines(enrollments(g), ",", "Student,Course\n"),
    "bare enrollments": lambda g: lines(enrollments(g), ","),
    "registrar": lambda g: lines(
        ((s, f"F{s}", v, 2030) for s, v in enrollments(g)), ",", "pin,given,takes,year\n"
    ),
    "merged cells": lambda g: lines(
        ((s * (i == 0), v) for s, taken in students(g).items() for i, v in enumerate(taken)),
        ",",
        "Student,Course\n",
    ),
    "lists in a cell": lambda g: lines(
        ((s, ";".join(t)) for s, t in students(g).items()), ",", "Student,Courses\n"
    ),
    "wide": lambda g: wide(g, ""),
    "wide with placeholders": lambda g: wide(g, "none"),
    "members": lambda g: lines(([s, *taken] for s, taken in students(g).items()), ","),
    "members with a colon": lambda g: "".join(
        f"{s}: {', '.join(t)}\n" for s, t in students(g).items()
    ),
    "rosters": lambda g: lines(
        ((v, f'"{", ".join(s)}"') for v, s in rosters(g).items()), ",", "Course,Students\n"
    ),
    "roster columns": lambda g: lines([g, *zip_longest(*rosters(g).values(), fillvalue="")], ","),
    "neighbor codes": lambda g: lines(g.edges, ",", "StateCode,NeighborStateCode\n"),
    "ticks": lambda g: lines([["Student", *g], *ticks(g)], ","),
    "json dict": lambda g: json.dumps(as_dict(g), indent=1),
    "json pairs": lambda g: json.dumps(list(g.edges)),
    "json parts": lambda g: json.dumps({"vertices": list(g), "edges": list(g.edges)}),
    "cytoscape": lambda g: json.dumps(nx.cytoscape_data(g)),
    "python dict": lambda g: f"# mine\ngraph = {as_dict(g)!r}\n",
    "python pairs": lambda g: (
        f"import networkx as nx\nG = nx.Graph()\nG.add_edges_from({list(g.edges)!r})\n"
    ),
    "python calls": lambda g: (
        "G = nx.Graph()\n" + pairs(g, "G.add_edge({!r}, {!r}, weight=2)", "\n")
    ),
    "sage": lambda g: f"G = Graph({as_dict(g)!r})",
    "yaml": lambda g: owners(g, "{}:\n  - {}", "\n  - "),
    "yaml flow": lambda g: owners(g, "{}: [{}]", ", "),
    "yaml edges": lambda g: "edges:\n" + pairs(g, "  - [{}, {}]", "\n"),
    "mathematica": lambda g: "Graph[{" + pairs(g, '"{}" <-> "{}"', ", ") + "}]",
}
ONE_WORD_NAMES = {
    "spaces": lambda g: lines(g.edges, " "),
    "hyphens": lambda g: pairs(g, "{}-{}", "\n"),
    "counted": lambda g: lines(g.edges, " ", f"{len(g)} {g.number_of_edges()}\n"),
    "networkx edges": lambda g: "\n".join(nx.generate_edgelist(g)),
    "networkx lists": lambda g: "\n".join(nx.generate_adjlist(g)),
    "spaced lists": lambda g: lines(lists(g), " "),
    "colon and spaces": lambda g: owners(g, "{}: {}", " "),
    "stu": lambda g: lines([*students(g).values()] * 4, " "),
    "ampl": lambda g: f"data;\nset V := {' '.join(g)};\nset E := {pairs(g, '({},{})', ' ')};\nend;",
    "opl": lambda g: "Edges = {" + pairs(g, "<{}, {}>", " ") + "};",
    "facts": lambda g: (
        "% edges\n" + pairs(g, "edge({},{}).", " ") + "\n:- edge(X,Y), c(X,C), c(Y,C).\n"
    ),
    "mathematica calls": lambda g: "{" + pairs(g, "UndirectedEdge[{}, {}]", ", ") + "}",
}
NUMBERED_NAMES = {
    "matrix": lambda g: lines(matrix(g), " "),
    "counted matrix": lambda g: lines(matrix(g), ",", f"{len(g)}\n"),
    "metis": lambda g: lines((g[v] for v in g), " ", f"{len(g)} {g.number_of_edges()}\n"),
    "matlab": lambda g: "A = [" + ";\n ".join(" ".join(map(str, r)) for r in matrix(g)) + "];",
    "matlab ends": lambda g: (
        f"s = [{pairs(g, '{0}', ' ')}];\nt = [{pairs(g, '{1}', ' ')}];\nG = graph(s, t);"
    ),
    "numpy": lambda g: f"A = np.array({matrix(g)})",
    "minizinc": lambda g: f"n = {len(g)};\nnc = 4;\nE = [| " + pairs(g, "{}, {}", "\n | ") + " |];",
    "minizinc array2d": lambda g: (
        f"int: n = {len(g)};\nedges = array2d(1..m, 1..2, [{pairs(g, '{},{}', ', ')}]);"
    ),
    "minizinc sets": lambda g: "nb = [" + ", ".join("{" + ",".join(g[v]) + "}" for v in g) + "];",
    "ampl pairs": lambda g: f"param n := {len(g)};\nset E :=\n{pairs(g, '{} {}', chr(10))}\n;\n",
    "pools": lambda g: f"node(1..{len(g)}).\n" + owners(g, "edge({},({})).", ";"),
}
WRITERS = {
    name: (write, styles)
    for table, styles in (
        (ANY_NAMES, tuple(NAMES)),
        (ONE_WORD_NAMES, ONE_WORD),
        (NUMBERED_NAMES, NUMBERED),
    )
    for name, write in table.items()
}
