"""`pairs` with its defaults, on the graphs that it is held to."""

from statistics import median

import fraccolor
from tests.benchmarks import solvers
from tests.outside import data_file, table

TIMETABLES = {"hec-s-92.stu": 17, "sta-f-83.stu": 13}


def everyday(limit):
    """`pairs` on 30 graphs of the kinds that a class brings, and two exam timetables."""
    optima = {f"everyday/{row['file']}": int(row["colors"]) for row in table("everyday/index.tsv")}
    optima |= {f"user-files/{name}": colors for name, colors in TIMETABLES.items()}
    graphs = {}
    for name, optimum in optima.items():
        graph = graphs[data_file(name).stem] = fraccolor.read_graph(data_file(name))
        graph.graph["optimum"] = optimum
    _summarize(solvers.race(["pairs"], graphs, limit)["pairs"])


def families(limit):
    """`pairs` on five seeds of each random family in the paper's Tables 1 and 2."""
    solvers.families(limit, "pairs")


def suite(limit):
    """`pairs` on 26 DIMACS graphs."""
    _summarize(solvers.race(["pairs"], solvers.dimacs("suite"), limit)["pairs"])


def _summarize(outcomes):
    seconds = [outcome.seconds for outcome in outcomes if outcome.optimum is not None]
    print(
        f"Proved {len(seconds)} of {len(outcomes)}: "
        f"median {median(seconds):.2f} s, slowest {max(seconds):.2f} s."
    )
