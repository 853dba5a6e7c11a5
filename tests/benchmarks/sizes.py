"""How reading and model building grow with their input."""

import os
import time
import tracemalloc

import networkx as nx

import fraccolor
from fraccolor.graphs.formats import dimacs
from fraccolor.graphs.reading import parse_graph
from fraccolor.solving.options import Options
from fraccolor.solving.run import Run
from tests.benchmarks.measuring import megabytes, memory_samples, print_table
from tests.outside import data_file


def reading(limit):
    """DSJC500.9, and a file with ten times its edges."""
    small = data_file("dimacs/DSJC500.9.col").read_bytes()
    large = dimacs.write(
        nx.relabel_nodes(nx.gnp_random_graph(1581, 0.9, seed=1), lambda v: str(v + 1))
    )
    rows = []
    for data in (small, large.encode()):
        started = time.perf_counter()
        edges = parse_graph(data).number_of_edges()
        seconds = time.perf_counter() - started
        tracemalloc.start()
        parse_graph(data)
        rows.append([edges, seconds, tracemalloc.get_traced_memory()[1] / 2**20])
        tracemalloc.stop()
    ratios = [f"{b / a:.1f} times" for a, b in zip(*rows, strict=True)]
    print_table(
        ["Edges", "Seconds", "Peak MB"],
        [*([f"{e:,}", f"{s:.2f}", f"{m:.0f}"] for e, s, m in rows), ratios],
    )


def largest_models(limit):
    """Memory for the largest G(n,p) that each model accepts, solved for a third of the limit."""
    rows = []
    for method, p in (
        ("pairs", 0.3),
        ("pairs", 0.9),
        ("assignment", 0.5),
        ("representatives", 0.5),
    ):
        n = 60
        try:
            while True:
                run = Run(
                    nx.gnp_random_graph(n + 4, p, seed=1),
                    Options(method, False, time_limit=limit / 3),
                )
                n += 4
        except fraccolor.FraccolorError:
            before = megabytes(os.getpid())
        with memory_samples(os.getpid()) as samples:
            run.start().wait()
        late = run.result().seconds - limit / 3
        rows.append(
            [
                method,
                f"G({n},{p})",
                f"{run.result().statistics.rows:,}",
                f"{max(samples) - before:,.0f}",
                f"{late:.3f}",
            ]
        )
        time.sleep(0.5)
    print_table(["Method", "Graph", "Rows", "MB added", "Seconds past the limit"], rows)
