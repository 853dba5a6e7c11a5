"""Capacities and even classes, beside CP-SAT and GCol."""

from collections import Counter
from concurrent.futures import ThreadPoolExecutor

import fraccolor
from tests.benchmarks.measuring import SHIFT, geometric_mean, measure, print_table
from tests.outside import data_file, table
from tests.packings import SETTINGS, tight_packing

PACKINGS = 5000


def capacity(limit):
    """28 colorings with a limit on each class."""
    rows, outcomes = [], {"auto": [], "pairs": [], "CP-SAT": []}
    for row in table("capacity/index.tsv"):
        graph = fraccolor.read_graph(data_file(f"capacity/{row['file']}"))
        limits = {
            "capacity": row["capacity"],
            "weight": "weight" if row["weighted"] == "yes" else None,
        }
        graph.graph["limits"] = limits
        for name, own in outcomes.items():
            own.append(measure(name, graph, limit))
            assert own[-1].optimum in (None, int(row["colors"]))
        certified = fraccolor.solve(
            graph, "auto", certify=True, time_limit=limit, **limits
        ).certified
        rows.append(
            [graph.name, row["capacity"], *(own[-1] for own in outcomes.values()), certified]
        )
    print_table(["Graph", "Capacity", *outcomes, "Certified"], rows)
    print_table(
        ["Solver", "Proved", "Shifted geometric mean"],
        [
            [name, sum(o.optimum is not None for o in own), f"{geometric_mean(own, SHIFT):.2f}"]
            for name, own in outcomes.items()
        ],
    )


def packings(limit):
    """Tight packings against brute force, under every setting that takes a capacity."""

    def faults_of(seed):
        packing = tight_packing(seed)
        optimum = packing.fewest_colors()
        faults = [packing.fault(optimum, time_limit=limit, **settings) for settings in SETTINGS]
        if any(faults):
            print(f"Seed {seed}: {faults}", flush=True)
        return faults

    with ThreadPoolExecutor(2) as threads:
        by_seed = list(threads.map(faults_of, range(PACKINGS)))
    rows = [
        [settings, faults.count(None), PACKINGS - faults.count(None)]
        for settings, faults in zip(SETTINGS, zip(*by_seed, strict=True), strict=True)
    ]
    print_table(["Settings", "Right", "Wrong or failed"], rows)


def balance(limit):
    """Evening out the everyday graphs, beside GCol's equitable coloring."""
    import gcol

    rows = []
    for row in table("everyday/index.tsv"):
        graph = fraccolor.read_graph(data_file(f"everyday/{row['file']}"))
        result = fraccolor.solve(graph, balance=True, time_limit=limit)
        try:
            theirs = gcol.equitable_node_k_coloring(graph, result.colors, opt_alg=2, it_limit=10**5)
            largest = max(Counter(theirs.values()).values())
            assert largest >= result.balance["largest"]
        except ValueError:
            largest = "no coloring"
        rows.append([graph.name, *result.balance.values(), f"{result.seconds:.2f}", largest])
    print_table(["Graph", "Largest class", "Its bound", "Seconds", "GCol's largest"], rows)
