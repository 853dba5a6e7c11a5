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
FIRST_WITH_A_CAPACITY = "eeaddd0"
# Run in a checkout: it solves once to warm up, and then once for each line that it is given.
_SOLVE_ON_CUE = """
import json, sys, time, networkx, fraccolor
for method, p in (("pairs", 0.9), ("auto", 0.9), ("auto", 0.1)):
    fraccolor.solve(networkx.gnp_random_graph(100, p, seed=1), method)
if "capacity" in fraccolor.solve.__code__.co_varnames:
    fraccolor.solve(networkx.gnp_random_graph(50, 0.7, seed=1), "auto", capacity=4)
print(flush=True)
for line in sys.stdin:
    path, method, more = json.loads(line)
    result = fraccolor.solve(fraccolor.read_graph(path), method, **more)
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


def capacity(limit):
    """The 28 colorings with a capacity, in turn with the last release, by the median of 7 runs."""
    rows = []
    with _both(FIRST_WITH_A_CAPACITY) as sides:
        for method in ("auto", "pairs"):
            cases = [
                _under_a_capacity(sides, row, method, limit) for row in table("capacity/index.tsv")
            ]
            for name in sides:
                outcomes = [case[name] for case in cases]
                proved = [o.seconds for o in outcomes if o.optimum is not None]
                mean = geometric_mean(outcomes, SHIFT)
                rows.append([method, name, len(proved), f"{sum(proved):.2f}", f"{mean:.3f}"])
    print_table(
        ["Method", "Version", "Proved", "Sum of their times", "Shifted geometric mean"], rows
    )


def _under_a_capacity(sides, row, method, limit):
    """Each side's outcome. A case that stays open is run once."""
    weight = "weight" if row["weighted"] == "yes" else None
    more = {"capacity": row["capacity"], "weight": weight, "time_limit": limit}
    times = {name: [] for name in sides}
    for _ in range(7):
        for name, solver in sides.items():
            if limit not in times[name]:
                result = _solve(solver, f"capacity/{row['file']}", method, **more)
                is_proved = result["status"] == "optimal"
                assert result["lower_bound"] <= int(row["colors"]) <= result["colors"]
                times[name].append(result["seconds"] if is_proved else limit)
    outcomes = {
        name: Outcome(limit) if limit in own else Outcome(median(own), int(row["colors"]))
        for name, own in times.items()
    }
    print(method, row["file"], row["capacity"], *outcomes.values(), file=sys.stderr, flush=True)
    return outcomes


def _solve(solver, file, method, **more):
    cue = [str(data_file(file).resolve()), method, more]
    print(json.dumps(cue), file=solver.stdin, flush=True)
    return json.loads(solver.stdout.readline())


def _medians(sides, file, method, count):
    times, optima = {name: [] for name in sides}, set()
    for _ in range(count):
        for name, solver in sides.items():
            result = _solve(solver, f"dimacs/{file}", method)
            assert result["status"] == "optimal", (name, file)
            times[name].append(result["seconds"])
            optima.add(result["colors"])
    assert len(optima) == 1, f"they disagree on {file}"
    return {name: median(seconds) for name, seconds in times.items()}


def _print_ratios(measure, seconds):
    rows = [[name, f"{s:.3f}", f"{s / seconds[RELEASE]:.2f}"] for name, s in seconds.items()]
    print_table(["Version", measure, "Ratio"], rows)


@contextlib.contextmanager
def _both(commit=RELEASE):
    with tempfile.TemporaryDirectory() as release:
        archive = subprocess.check_output(["git", "archive", commit], cwd=ROOT)
        with tarfile.open(fileobj=BytesIO(archive)) as files:
            files.extractall(release, filter="data")
        with _solver_in(release) as old, _solver_in(ROOT) as new:
            yield {commit: old, "this checkout": new}


def _solver_in(folder):
    command = [sys.executable, "-c", _SOLVE_ON_CUE]
    pipes = {"stdin": subprocess.PIPE, "stdout": subprocess.PIPE, "text": True}
    solver = subprocess.Popen(
        command, cwd=folder, env={**os.environ, "PYTHONPATH": str(folder)}, **pipes
    )
    solver.stdout.readline()
    return solver
