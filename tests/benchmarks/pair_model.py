"""`pairs` with its defaults, on the graphs that it is held to."""

from collections import Counter
from statistics import median

import fraccolor
from fraccolor.experiments import paper
from tests.benchmarks import solvers
from tests.benchmarks.measuring import measure, print_table, shuffled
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


def hardest(limit):
    """`pairs` on the geometric graph that the paper left open, with ten times the limit."""
    graph = shuffled(solvers.dimacs("paper")["DSJR500.1c"])
    print(f"DSJR500.1c: {measure('pairs', graph, limit)}, {measure('pairs', graph, 10 * limit)}")


def against_auto(limit):
    """`auto` beside `pairs` on the everyday graphs, the timetables and random graphs."""
    graphs = []
    for folder in ("everyday", "timetables"):
        for row in table(f"{folder}/index.tsv"):
            graphs.append(shuffled(fraccolor.read_graph(data_file(f"{folder}/{row['file']}"))))
            graphs[-1].name = row["file"].partition(".col")[0]
    for n, p in (*paper.RANDOM[1], *paper.RANDOM[2], (90, 0.25)):
        graphs += solvers.five_of(n, p)
    rows, misses, proved = [], 0, Counter()
    for graph in graphs:
        pairs, auto = (measure(method, graph, limit) for method in ("pairs", "auto"))
        assert len({pairs.optimum, auto.optimum} - {None}) <= 1, f"they disagree on {graph.name}"
        proved.update(pairs=bool(pairs.optimum), auto=bool(auto.optimum))
        misses += auto.seconds > 2 * pairs.seconds + 0.2
        if max(pairs.seconds, auto.seconds) > 0.2:
            rows.append([graph.name, pairs, auto])
    print_table(["Graph", "pairs", "auto"], rows)
    print(f"Of {len(graphs)}, `pairs` proves {proved['pairs']} and `auto` {proved['auto']}.")
    print(f"On {misses}, `auto` takes more than twice as long, plus 0.2 s.")
