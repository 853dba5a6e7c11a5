"""How reading and model building grow with their input."""

import gzip
import os
import time
import tracemalloc
from functools import partial
from itertools import combinations, islice

import networkx as nx
import pytest

import fraccolor
from fraccolor.errors import TooLargeError
from fraccolor.graphs import limits
from fraccolor.graphs.formats import dimacs
from fraccolor.graphs.reading import parse_graph
from fraccolor.solving.options import Options
from fraccolor.solving.problem import Problem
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


def refusals(limit):
    """How soon a file or a model that is past a limit is turned away."""
    pairs = list(islice(combinations(range(1, 2101), 2), limits.MOST_EDGES + 1000))

    def lines(form, edges=pairs):
        return "".join(form.format(u, v) for u, v in edges)

    late_vertex = [*pairs[:1_900_000], *((1, v) for v in range(2101, 10_002))]
    files = {
        "A header that claims a billion vertices": "p edge 1000000000 1\n",
        "Too many edges, DIMACS with a false header": "p edge 2100 5\n" + lines("e {} {}\n"),
        "Too many edges, CSV": lines("{},{}\n"),
        "Too many edges, DOT": "graph {\n" + lines("{} -- {}\n") + "}",
        "Too many edges, Pajek": "*Vertices 2100\n*Edges\n" + lines("{} {}\n"),
        "Too many edges, adjacency list": "\n".join(nx.generate_adjlist(nx.complete_graph(2010))),
        "Too many edges, matrix": ("1," * 2099 + "1\n") * 2100,
        "Too many vertices, the last after 1,900,000 edges, CSV": lines("{},{}\n", late_vertex),
    }
    work = {name: partial(parse_graph, text.encode()) for name, text in files.items()}
    work["Too large unpacked"] = partial(parse_graph, gzip.compress(b" " * 2 * limits.MOST_BYTES))
    sparse = nx.fast_gnp_random_graph(10_000, 0.001, seed=1)
    for method in ("pairs", "representatives", "cover"):
        work[f"`{method}` on G(10000,0.001)"] = partial(fraccolor.solve, sparse, method)
    rows = []
    for name, attempt in work.items():
        started = time.perf_counter()
        with pytest.raises(TooLargeError):
            attempt()
        rows.append([name, f"{time.perf_counter() - started:.2f}"])
    print_table(["Input", "Seconds"], rows)


def largest_models(limit):
    """Memory for the largest G(n,p) that each model accepts, solved for a third of the limit."""
    rows = []
    for method, p in (
        ("pairs", 0.3),
        ("pairs", 0.9),
        ("assignment", 0.5),
        ("ordered", 0.5),
        ("supernodal", 0.5),
        ("representatives", 0.5),
        ("qubo", 0.5),
    ):
        n = 60
        try:
            while True:
                run = Run(
                    Problem(nx.gnp_random_graph(n + 4, p, seed=1)),
                    # Extra cuts would spare the pair model its triangle rows.
                    Options(method, False, time_limit=limit / 3, extra_cuts=()),
                )
                n += 4
        except fraccolor.FraccolorError:
            before = megabytes(os.getpid())
        with memory_samples(os.getpid()) as samples:
            run.start().wait()
        late = max(run.result().seconds - limit / 3, 0)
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
