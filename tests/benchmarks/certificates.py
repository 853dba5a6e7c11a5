"""Certificates: how many answers get one, how large it is, and how long it takes."""

import sys
import time

import fraccolor
from fraccolor.graphs.samples import samples
from fraccolor.solving.options import Options
from fraccolor.solving.problem import Problem
from fraccolor.solving.run import Run
from fraccolor.solving.tasks.warm_up import warm_up
from fraccolor.solving.workers.pool import shared_pool
from tests.benchmarks.measuring import print_table, shuffled
from tests.outside import data_file, table


def everyday(limit):
    """Certificates for the samples, the everyday graphs and the paper's, from `pairs`."""
    files = [f"everyday/{row['file']}" for row in table("everyday/index.tsv")]
    files += ["user-files/hec-s-92.stu", "user-files/sta-f-83.stu"]
    graphs = [sample.graph() for sample in samples().values()] + list(map(_read, files))
    _table(graphs, "pairs", limit)
    _table([_read("dimacs/DSJC125.9.col"), _read("dimacs/r125.1c.col")], "pairs", limit)
    _table([_read("dimacs/DSJR500.1c.col")], "auto", limit)


def challenge(limit):
    """Certificates for the DIMACS graphs that `auto` proves, each with its vertices shuffled."""
    rows = (row for row in table("challenge/index.tsv") if row["proved_by"])
    _table((shuffled(_read(f"challenge/{row['file']}")) for row in rows), "auto", limit)


def timetables(limit):
    """Certificates for the timetables that `auto` proves, with five times the limit."""
    rows = (r for r in table("timetables/index.tsv") if " in " in r["auto_at_228a27f_in_20_s"])
    _table((_read(f"timetables/{row['file']}") for row in rows), "auto", 5 * limit)


def _read(name):
    return fraccolor.read_graph(data_file(name))


def _table(graphs, method, limit):
    """Writing and checking each have the limit."""
    rows, certified = [], 0
    for graph in graphs:
        run = _warm(Run(Problem(graph), Options(method, time_limit=limit))).start()
        run.finish()
        rows.append([graph.name, run.result().colors, "not proved", "", "", ""])
        if run.result().status == "optimal":
            run.seconds_allowed = 2 * limit
            job = _warm(run).certify()
            job.finish()
            assert run.result().status == "optimal", run.error
            rows[-1][2] = job.trouble
            if checked := job.answer:
                seconds = job.seconds - checked.seconds, checked.seconds
                certified += max(seconds) <= limit
                steps = ", ".join(f"{n} {kind}" for kind, n in checked.outline.counts.items())
                rows[-1][2:] = (
                    steps,
                    f"{len(checked.certificate):,}",
                    *map("{:.2f}".format, seconds),
                )
        print(*rows[-1], file=sys.stderr, flush=True)
    print_table(["Graph", "Colors", "Steps", "Bytes", "Writing", "Checking"], rows)
    print(f"Certified {certified} of {len(rows)}.\n")


def _warm(run):
    shared_pool().keep_warm(1, warm_up)
    time.sleep(0.4 if run.seconds > 0.3 else 0.05)  # a worker may be being replaced
    shared_pool().wait_until_warm()
    return run
