"""`pairs` with its defaults, on the graphs that it is held to."""

import json
import os
import subprocess
import sys
import tarfile
import tempfile
from io import BytesIO
from statistics import median

import fraccolor
from tests.benchmarks import solvers
from tests.benchmarks.measuring import print_table
from tests.outside import ROOT, data_file, table

RELEASE = "64438b2"
TIMETABLES = {"hec-s-92.stu": 17, "sta-f-83.stu": 13}
# Run in a checkout: it solves once to warm up, and then once for each line that it is given.
_SOLVE_ON_CUE = """
import json, sys, networkx, fraccolor
fraccolor.solve(networkx.gnp_random_graph(100, 0.9, seed=1))
graph = fraccolor.read_graph(sys.argv[1])
print(flush=True)
for _ in sys.stdin:
    print(json.dumps(fraccolor.solve(graph).to_dict()), flush=True)
"""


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


def against_the_release(limit):
    """`pairs` on DSJC125.9, in turn with the last release."""
    with tempfile.TemporaryDirectory() as release:
        archive = subprocess.check_output(["git", "archive", RELEASE], cwd=ROOT)
        with tarfile.open(fileobj=BytesIO(archive)) as files:
            files.extractall(release, filter="data")
        sides = {RELEASE: _solver_in(release), "this checkout": _solver_in(ROOT)}
        times = {name: [] for name in sides}
        for _ in range(5):
            for name, solver in sides.items():
                print(file=solver.stdin, flush=True)
                result = json.loads(solver.stdout.readline())
                assert (result["status"], result["colors"]) == ("optimal", 44)
                times[name].append(result["seconds"])
        for solver in sides.values():
            solver.communicate()
    before = median(times[RELEASE])
    rows = [[name, f"{median(s):.2f}", f"{median(s) / before:.2f}"] for name, s in times.items()]
    print_table(["Version", "Median of 5", "Ratio"], rows)


def _solver_in(folder):
    command = [sys.executable, "-c", _SOLVE_ON_CUE, data_file("dimacs/DSJC125.9.col").resolve()]
    pipes = {"stdin": subprocess.PIPE, "stdout": subprocess.PIPE, "text": True}
    solver = subprocess.Popen(
        command, cwd=folder, env={**os.environ, "PYTHONPATH": str(folder)}, **pipes
    )
    solver.stdout.readline()
    return solver


def _summarize(outcomes):
    seconds = [outcome.seconds for outcome in outcomes if outcome.optimum is not None]
    print(
        f"Proved {len(seconds)} of {len(outcomes)}: "
        f"median {median(seconds):.2f} s, slowest {max(seconds):.2f} s."
    )
