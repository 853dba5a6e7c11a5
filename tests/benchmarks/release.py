"""This checkout and the last release, each in a process of its own, solving in turn."""

import contextlib
import json
import os
import subprocess
import sys
import tarfile
import tempfile
from io import BytesIO
from statistics import median

from tests.benchmarks.measuring import SHIFT, Outcome, geometric_mean, print_table
from tests.outside import ROOT, data_file, table

RELEASE = "228a27f"
# Run in a checkout: it solves once to warm up, and then once for each line that it is given.
_SOLVE_ON_CUE = """
import json, sys, time, networkx, fraccolor
for method, p in (("pairs", 0.9), ("auto", 0.9), ("auto", 0.1)):
    fraccolor.solve(networkx.gnp_random_graph(100, p, seed=1), method)
print(flush=True)
for line in sys.stdin:
    path, method = json.loads(line)
    result = fraccolor.solve(fraccolor.read_graph(path), method)
    time.sleep(0.1)
    print(json.dumps(result.to_dict()), flush=True)
"""


def dense(limit):
    """`pairs` on DSJC125.9, in turn with the last release."""
    with _both() as sides:
        _print_ratios("Median of 5", _medians(sides, "DSJC125.9.col", "pairs", 5))


def suite(limit):
    """`auto` on 26 DIMACS graphs, in turn with the last release, by the median of three runs."""
    files = [row["file"] for row in table("dimacs/index.tsv") if row["group"] == "suite"]
    with _both() as sides:
        rows = [_medians(sides, file, "auto", 3) for file in files]
    means = {name: geometric_mean([Outcome(row[name]) for row in rows], SHIFT) for name in sides}
    _print_ratios("Shifted geometric mean", means)


def _medians(sides, file, method, count):
    times, optima = {name: [] for name in sides}, set()
    for _ in range(count):
        for name, solver in sides.items():
            cue = [str(data_file(f"dimacs/{file}").resolve()), method]
            print(json.dumps(cue), file=solver.stdin, flush=True)
            result = json.loads(solver.stdout.readline())
            assert result["status"] == "optimal", (name, file)
            times[name].append(result["seconds"])
            optima.add(result["colors"])
    assert len(optima) == 1, f"they disagree on {file}"
    return {name: median(seconds) for name, seconds in times.items()}


def _print_ratios(measure, seconds):
    rows = [[name, f"{s:.3f}", f"{s / seconds[RELEASE]:.2f}"] for name, s in seconds.items()]
    print_table(["Version", measure, "Ratio"], rows)


@contextlib.contextmanager
def _both():
    with tempfile.TemporaryDirectory() as release:
        archive = subprocess.check_output(["git", "archive", RELEASE], cwd=ROOT)
        with tarfile.open(fileobj=BytesIO(archive)) as files:
            files.extractall(release, filter="data")
        with _solver_in(release) as old, _solver_in(ROOT) as new:
            yield {RELEASE: old, "this checkout": new}


def _solver_in(folder):
    command = [sys.executable, "-c", _SOLVE_ON_CUE]
    pipes = {"stdin": subprocess.PIPE, "stdout": subprocess.PIPE, "text": True}
    solver = subprocess.Popen(
        command, cwd=folder, env={**os.environ, "PYTHONPATH": str(folder)}, **pipes
    )
    solver.stdout.readline()
    return solver
