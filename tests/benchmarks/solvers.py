"""The methods against each other and against their rivals."""

import os
from concurrent.futures import ThreadPoolExecutor

import networkx as nx

import fraccolor
from fraccolor.experiments import paper
from fraccolor.solving.methods import METHODS
from tests.benchmarks.measuring import (
    SHIFT,
    geometric_mean,
    measure,
    memory_samples,
    print_table,
    shuffled,
)
from tests.benchmarks.peers import PEERS
from tests.outside import data_file, table

# These have the machine to themselves. The others use one core each, and run two at a time.
ALONE = ("auto", "pairs", "CP-SAT")


def dimacs(group):
    """Each graph carries its published optimum, if it has one."""
    graphs = {}
    for row in table("dimacs/index.tsv"):
        if row["group"] == group:
            graph = fraccolor.read_graph(data_file(f"dimacs/{row['file']}"))
            graph.graph["optimum"] = (
                int(row["best_known_colors"]) if row["proved"] == "yes" else None
            )
            graphs[row["file"].removesuffix(".col")] = graph
    return graphs


def race(contenders, graphs, limit):
    """Print and return every outcome. All claims of an optimum must agree."""
    outcomes = {}
    for contender in (c for c in contenders if c in ALONE):
        with memory_samples(os.getpid()) as samples:
            outcomes |= {
                (contender, name): measure(contender, g, limit) for name, g in graphs.items()
            }
        if contender in METHODS:
            print(f"Peak memory with `{contender}`: {max(samples):,.0f} MB.\n", flush=True)
    rest = [(c, name) for c in contenders if c not in ALONE for name in graphs]
    with ThreadPoolExecutor(2) as cores:
        results = cores.map(lambda run: measure(run[0], graphs[run[1]], limit), rest)
        outcomes |= zip(rest, results, strict=True)
    rows = []
    for name, graph in graphs.items():
        claims = {outcomes[c, name].optimum for c in contenders} - {None}
        assert len((claims | {graph.graph.get("optimum")}) - {None}) <= 1, (
            f"they disagree on {name}"
        )
        rows.append([name, min(claims, default="-"), *(outcomes[c, name] for c in contenders)])
    print_table(["Graph", "Colors", *contenders], rows)
    return {c: [outcomes[c, name] for name in graphs] for c in contenders}


def methods(limit):
    """Every method and every rival on five dense graphs."""
    families = ((30, 0.5), (30, 0.7), (70, 0.9), (100, 0.9))
    graphs = {f"G({n},{p})": nx.gnp_random_graph(n, p, seed=1) for n, p in families}
    graphs["r125.1c"] = dimacs("paper")["r125.1c"]
    outcomes = race([*(name for name in METHODS if METHODS[name].proves), *PEERS], graphs, limit)
    for rival in ("printed", "printed, cuts"):
        ratio = geometric_mean(outcomes[rival]) / geometric_mean(outcomes["pairs"])
        print(f"`pairs` is {ratio:.0f} times faster than {rival}, by geometric mean.")


def paper_graphs(limit):
    """The paper's four DIMACS graphs."""
    race(["auto"], dimacs("paper"), limit)


def five_of(n, p):
    for seed in range(1, 6):
        graph = shuffled(nx.gnp_random_graph(n, p, seed=seed))
        graph.name = f"G({n},{p}), seed {seed}"
        yield graph


def families(limit, method="auto"):
    """Five seeds of each random family in the paper's Tables 1 and 2, with `auto`."""
    rows = []
    with memory_samples(os.getpid()) as samples:
        for n, p in (*paper.RANDOM[1], *paper.RANDOM[2]):
            runs = [measure(method, graph, limit) for graph in five_of(n, p)]
            proved = sum(run.optimum is not None for run in runs)
            rows.append([f"G({n},{p})", proved, max(runs, key=lambda run: run.seconds)])
    print_table(["Family", "Proved of 5", "Slowest"], rows)
    print(f"Peak memory: {max(samples):,.0f} MB.")


def suite(limit):
    """`auto` and its rivals on 26 DIMACS graphs."""
    outcomes = race(["auto", "gcol", "CP-SAT", "CaDiCaL"], dimacs("suite"), limit)
    means = {name: geometric_mean(runs, SHIFT) for name, runs in outcomes.items()}
    rows = [
        [
            name,
            sum(r.optimum is not None for r in runs),
            f"{means[name]:.2f}",
            f"{means[name] / means['auto']:.1f}",
        ]
        for name, runs in outcomes.items()
    ]
    print_table(["Solver", "Proved", "Shifted geometric mean", "Ratio to auto"], rows)
