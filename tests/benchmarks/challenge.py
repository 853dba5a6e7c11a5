"""`auto` on the 134 DIMACS graphs of Faber, Jabrayilov and Mutzel (SAT 2024)."""

import os
import sys

import fraccolor
from tests.benchmarks.measuring import measure, memory_samples, print_table, shuffled
from tests.outside import data_file, table

ALL = 134  # three are too large for the folder, and count as open


def challenge(limit):
    """`auto` on 134 DIMACS graphs, each with its vertices shuffled."""
    rows, times, peak = [], [], 0
    for row in table("challenge/index.tsv"):
        name, best = row["file"].removesuffix(".col.gz"), int(row["best_known_colors"])
        graph = shuffled(fraccolor.read_graph(data_file(f"challenge/{row['file']}")))
        with memory_samples(os.getpid()) as samples:
            outcome = measure("auto", graph, limit)
        peak = max(peak, *samples)
        lower = outcome.optimum or int(outcome.remark.split()[0])
        assert lower <= best, f"the bound on {name} is above a published coloring"
        times += [outcome.seconds] * (outcome.optimum is not None)
        rows.append([name, best, row["fastest_of_nine_seconds"], outcome])
        print(*rows[-1], file=sys.stderr, flush=True)
    print_table(["Graph", "Best known", "Fastest of nine", "auto"], rows)
    quick = sum(seconds <= 10 for seconds in times)
    print(f"Proved {len(times)} of {ALL}, {quick} within 10 s. Peak memory: {peak:,.0f} MB.")
