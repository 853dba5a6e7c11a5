"""The ``fraccolor`` command.

Each subcommand imports what it needs when it runs, so that a worker can boot in the meantime.
"""

import argparse
import contextlib
import io
import json
import shutil
import sys
from collections.abc import Iterator, Sequence
from dataclasses import asdict
from pathlib import Path
from typing import TYPE_CHECKING, Any

from fraccolor.errors import FraccolorError, InputError
from fraccolor.formulations.cuts.families import FAMILIES
from fraccolor.names import isolated
from fraccolor.solving.methods import METHODS
from fraccolor.solving.options import Options
from fraccolor.solving.sentences import between, counted, status_sentence
from fraccolor.solving.workers.pool import shared_pool

if TYPE_CHECKING:
    from fraccolor.solving.result import Result
    from fraccolor.solving.run import Run

_INTERRUPTED = 130


def main(argv: Sequence[str] | None = None) -> int:
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="backslashreplace")
    words = list(sys.argv[1:] if argv is None else argv)
    if not words or (words[0].startswith("--") and words[0] != "--help"):
        words.insert(0, "app")
    arguments = _parser().parse_args(words)
    try:
        return arguments.run(arguments)
    except FraccolorError as error:
        _say(f"fraccolor: {error}")
        return 2 if isinstance(error, InputError) else 1
    except KeyboardInterrupt:
        return _INTERRUPTED
    except BrokenPipeError:
        sys.stdout = io.StringIO()  # or Python would try to flush the closed pipe on exit
        return 0


def _parser() -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(
        prog="fraccolor",
        description="Explore the pair formulation of vertex coloring. Alone, it opens the app.",
    )
    commands = parser.add_subparsers(required=True, metavar="COMMAND")
    on_a_file = argparse.ArgumentParser(add_help=False)
    on_a_file.add_argument("file", metavar="FILE")
    on_a_file.add_argument("--format", metavar="F", help="how to read the file (default: detect)")
    on_a_file.add_argument(
        "--columns", nargs="+", metavar="C", help="a table's columns, by heading or number from 1"
    )
    on_a_file.add_argument("--json", action="store_true", help="print one JSON object")
    shared = argparse.ArgumentParser(add_help=False)
    shared.add_argument("--dimacs", type=Path, metavar="FOLDER", help="holds the paper's 4 graphs")
    shared.add_argument("--scheduler", metavar="ADDRESS", help="run experiments on a Dask cluster")
    extra = argparse.ArgumentParser(add_help=False)
    extra.add_argument(
        "--extra-cuts",
        type=_names,
        default=Options.extra_cuts,
        metavar="NAMES",
        help=f"cuts beyond the paper: none, or some of {','.join(FAMILIES)} (default: all)",
    )

    app = commands.add_parser("app", parents=[shared], help="start the app")
    app.set_defaults(run=_app)
    app.add_argument("--port", type=int, metavar="N", help="default: the first free from 8501")
    app.add_argument("--address", default="127.0.0.1", metavar="A", help="default: loopback")
    app.add_argument("--no-browser", action="store_true", help="do not open a browser")
    app.add_argument(
        "--workers", type=int, metavar="N", help="solves at once (default: one a core)"
    )
    app.add_argument("--max-time", type=_positive, metavar="S", help="cap on each solve's seconds")
    app.add_argument(
        "--max-memory", type=_positive, metavar="MB", help="cap on each solve's memory"
    )

    solve = commands.add_parser("solve", parents=[on_a_file, extra], help="color a graph")
    solve.set_defaults(run=_solve)
    solve.add_argument("--method", choices=METHODS, default=Options.method)
    solve.add_argument("--no-cuts", action="store_true", help="leave out the independent-set cuts")
    solve.add_argument("--no-warm-start", action="store_true", help="start with no coloring")
    solve.add_argument("--time-limit", type=float, default=Options.time_limit, metavar="S")
    solve.add_argument("--seed", type=int, default=Options.seed, metavar="N")
    solve.add_argument("--tree", type=Path, metavar="OUT.json", help="write the search tree")
    for flag, meaning in (("--same", "share a color"), ("--apart", "get different colors")):
        solve.add_argument(
            flag,
            nargs=2,
            action="append",
            default=[],
            metavar=("U", "V"),
            help=f"U and V {meaning}",
        )

    info = commands.add_parser("info", parents=[on_a_file], help="size a graph and its pair model")
    info.set_defaults(run=_info)
    info.add_argument("--lp", action="store_true", help="also solve both LP relaxations")

    batch = commands.add_parser(
        "experiment", parents=[shared, extra], help="rerun the paper's tables"
    )
    batch.set_defaults(run=_experiment)
    batch.add_argument("preset", nargs="?", default="quick", choices=("quick", "paper", "sweep"))
    batch.add_argument("--results", type=Path, default=Path("results.jsonl"), metavar="FILE",
                       help="finished runs are appended here, and not repeated")  # fmt: skip
    batch.add_argument("--time-limit", type=_positive, metavar="S", help="for each run")
    batch.add_argument("--seeds", type=int, metavar="N", help="random graphs a cell")
    batch.add_argument("--n", type=int, nargs="+", default=[20, 30, 40], help="for sweep")
    batch.add_argument("--p", type=float, nargs="+", default=[0.5, 0.7, 0.9], help="for sweep")
    batch.add_argument("--method", choices=METHODS, default=Options.method)
    batch.add_argument("--no-cuts", action="store_true", help="for sweep")
    return parser


def _positive(text: str) -> float:
    with contextlib.suppress(ValueError):
        if 0 < float(text) < float("inf"):
            return float(text)
    raise argparse.ArgumentTypeError(f"{text!r} is not a positive number")


def _names(text: str) -> tuple[str, ...]:
    return tuple(name.strip() for name in text.split(","))


def _app(arguments: argparse.Namespace) -> int:
    pool = shared_pool()
    pool.most_seconds, pool.most_megabytes = arguments.max_time, arguments.max_memory
    if arguments.workers is not None:
        if arguments.workers < 1:
            raise InputError(f"--workers must be at least 1, not {arguments.workers}.")
        pool.slots = arguments.workers
    from fraccolor.ui import server

    if arguments.dimacs:
        from fraccolor.experiments.paper import find_dimacs

        server.OPERATOR.dimacs = find_dimacs(arguments.dimacs)
    server.OPERATOR.scheduler = arguments.scheduler
    server.serve(arguments.address, arguments.port, open_browser=not arguments.no_browser)
    return 0


def _solve(arguments: argparse.Namespace) -> int:
    options = Options(
        arguments.method,
        not arguments.no_cuts,
        not arguments.no_warm_start,
        arguments.time_limit,
        arguments.seed,
        arguments.extra_cuts,
    )
    if arguments.tree and not options.facts.keeps_tree:
        raise InputError("Only the method pairs keeps its tree. Leave out --tree or --method.")
    shared_pool().start_a_worker()
    from fraccolor.graphs.reading import read_graph
    from fraccolor.solving.problem import Problem
    from fraccolor.solving.run import Run

    graph = read_graph(arguments.file, arguments.format, arguments.columns)
    run = Run(Problem.of(graph, arguments.same, arguments.apart), options)
    with contextlib.suppress(KeyboardInterrupt), _progress_line() as show:
        run.start()
        while not run.wait(0.1):
            now = run.result()
            show(f"{now.seconds:5.1f} s  {between(now.lower_bound, now.colors)}  "
                 f"{run.progress.activity}")  # fmt: skip
    run.stop()
    if run.refusal:
        raise run.refusal
    result = run.result()
    if arguments.json:
        print(json.dumps(result.to_dict()))
    else:
        _print_result(result)
    if arguments.tree:
        _write_tree(run, arguments.tree)
    return int(result.status == "failed")


def _write_tree(run: "Run", path: Path) -> None:
    from fraccolor.solving.pair_search import tree_file
    from fraccolor.solving.pair_search.tree import CbcBranches

    tree = run.tree()
    if tree is None:
        _say(f"{CbcBranches.why} {path} was not written.")
        return
    content = tree_file.as_dict(tree, run.problem.ruled.first_names)
    try:
        path.write_text(json.dumps(content), encoding="utf-8")
    except OSError as error:
        raise InputError(f"Cannot write the tree to {path}: {error.strerror}.") from error
    if content["left_out"]:
        _say(f"The tree has {tree.node_count:,} nodes. {content['left_out']:,} are only counted.")


def _print_result(result: "Result") -> None:
    for notice in result.notices:
        _say(notice)
    print(status_sentence(result))
    for color, names in enumerate(result.classes, 1):
        print(f"  {color}: {', '.join(isolated(_printable(str(name))) for name in names)}")


def _info(arguments: argparse.Namespace) -> int:
    from fraccolor.formulations.sizes import pair_counts
    from fraccolor.graphs.reading import TITLES, read_graph

    graph = read_graph(arguments.file, arguments.format, arguments.columns)
    facts: dict[str, Any] = {
        "format": graph.graph["format"],
        "vertices": len(graph),
        "edges": graph.number_of_edges(),
        **asdict(pair_counts([degree for _, degree in graph.degree])),
    }
    if arguments.lp:
        facts |= _lp_bounds(graph)
    if arguments.json:
        print(json.dumps({**facts, "notices": graph.graph["notices"]}))
        return 0
    for notice in graph.graph["notices"]:
        _say(notice)
    print(f"Read as         {TITLES[facts.pop('format')]}")
    labels = {"lp_plain": "LP bound", "lp_cuts": "LP with cuts"}
    for key, value in facts.items():
        print(f"{labels.get(key, key.replace('_', ' ').capitalize()):16}{round(value, 4):,}")
    return 0


def _lp_bounds(graph: Any) -> dict[str, float]:
    from fraccolor.combinatorics.rules import apply_rules
    from fraccolor.formulations.sizes import check_pairs
    from fraccolor.solving.tasks.relaxations import relax_pairs
    from fraccolor.solving.workers.job import Job

    adjacency = apply_rules(graph).adjacency
    check_pairs(adjacency, len(adjacency))
    keys = {"lp_plain": False, "lp_cuts": True}
    jobs = {key: Job(relax_pairs, adjacency, cuts).start() for key, cuts in keys.items()}
    return {key: job.outcome().low for key, job in jobs.items()}


def _experiment(arguments: argparse.Namespace) -> int:
    from fraccolor.experiments import paper, plans
    from fraccolor.experiments.batch import Batch
    from fraccolor.experiments.results_file import ResultsFile
    from fraccolor.experiments.tables import as_markdown

    if arguments.preset == "sweep":
        plan = plans.sweep(arguments.n, arguments.p, not arguments.no_cuts, arguments.extra_cuts)
    else:
        plan = plans.preset(arguments.preset, arguments.extra_cuts)
    plan = plan.with_changes(arguments.method, arguments.time_limit, arguments.seeds)
    graphs = paper.find_dimacs(arguments.dimacs) if arguments.dimacs else {}
    batch = Batch(plan, graphs, ResultsFile(arguments.results), scheduler=arguments.scheduler)
    with contextlib.suppress(KeyboardInterrupt), _progress_line() as show:
        batch.start()
        while not batch.wait(0.2):
            show(f"{batch.finished} of {counted(batch.total, 'run')} finished")
    batch.stop()
    batch.wait(5)
    for notice in batch.notices:
        _say(notice)
    print(as_markdown(plan, batch.records))
    if batch.error:
        raise batch.error
    return 0


@contextlib.contextmanager
def _progress_line() -> Iterator[Any]:
    """A function that rewrites one line of the terminal, and does nothing without a terminal."""

    def show(text: str) -> None:
        if sys.stderr.isatty():
            width = shutil.get_terminal_size().columns - 1
            print(f"\r{text[:width]:{width}}\r", end="", file=sys.stderr, flush=True)

    try:
        yield show
    finally:
        show("")


def _say(message: str) -> None:
    print(_printable(message), file=sys.stderr)


def _printable(text: str) -> str:
    """Names stay text: a terminal gets no control characters from them."""
    return "".join(c if c.isprintable() else repr(c)[1:-1] for c in text)
