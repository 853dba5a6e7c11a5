"""The commands that take a graph file: solve, verify and info."""

import argparse
import contextlib
import json
from collections.abc import Iterable
from dataclasses import asdict
from pathlib import Path
from typing import TYPE_CHECKING, Any

from fraccolor.cli.terminal import printable, progress_line, say, say_lines
from fraccolor.errors import InputError
from fraccolor.names import isolated
from fraccolor.solving.options import Options
from fraccolor.solving.sentences import between, status_sentence
from fraccolor.solving.workers.pool import shared_pool

if TYPE_CHECKING:
    import networkx as nx

    from fraccolor.solving.problem import Problem
    from fraccolor.solving.result import Result
    from fraccolor.solving.run import Run


def solve(arguments: argparse.Namespace) -> int:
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
    if arguments.tree and arguments.capacity:
        raise InputError("No tree is kept under a capacity. Leave out --tree or --capacity.")
    shared_pool().start_a_worker()
    from fraccolor.solving.run import Run

    for path in filter(None, (arguments.tree, arguments.certificate)):
        if (
            path.exists()
            and arguments.weights
            and arguments.weights.exists()
            and path.samefile(arguments.weights)
        ):
            raise InputError(f"{path} is the table of weights, and would be overwritten.")
        if path.exists() and Path(arguments.file).exists() and path.samefile(arguments.file):
            raise InputError(f"{path} is the graph's own file, and would be overwritten.")
    run = Run(_problem(arguments), options)
    with contextlib.suppress(KeyboardInterrupt), progress_line() as show:
        run.start()
        while not run.wait(0.1):
            now = run.result()
            show(f"{now.seconds:5.1f} s  {between(now.lower_bound, now.colors)}  "
                 f"{run.progress.activity}")  # fmt: skip
    run.stop()
    if run.refusal:
        raise run.refusal
    if arguments.certificate and not run.error:
        with contextlib.suppress(KeyboardInterrupt), progress_line() as show:
            job = run.certify()
            while not job.wait(0.1):
                show(f"{job.seconds:5.1f} s  {job.progress.activity}")
        run.stop()
    result = run.result()
    if arguments.json:
        print(json.dumps(result.to_dict()))
    else:
        _print_result(result, run.problem)
    if arguments.tree:
        _write_tree(run, arguments.tree)
    if result.certificate:
        _write(arguments.certificate, "certificate", result.certificate)
    elif arguments.certificate:
        say(f"{arguments.certificate} was not written.")
    return int(result.status == "failed")


def verify(arguments: argparse.Namespace) -> int:
    from fraccolor.solving.certifying.checking import verdict_on_a_file

    problem = _problem(arguments)
    verdict = verdict_on_a_file(problem, arguments.certificate)
    _say_notices(problem.notices)
    if arguments.json:
        print(json.dumps(asdict(verdict)))
    else:
        print("Accepted." if verdict else "Rejected.", verdict.reason)
    return 0 if verdict else 1


def _problem(arguments: argparse.Namespace) -> "Problem":
    from fraccolor.solving.problem import Problem

    graph = _graph(arguments)
    if arguments.weights:
        _weigh(graph, arguments.weights)
    return Problem.of(
        graph,
        arguments.same,
        arguments.apart,
        capacity=arguments.capacity,
        weight="weight" if arguments.weighted or arguments.weights else None,
        balance=arguments.balance,
        fixed=[*graph.graph.get("fixed", {}).items(), *arguments.fix],
        barred=arguments.bar,
    )


def _weigh(graph: "nx.Graph", table: Path) -> None:
    from fraccolor.graphs.reading import read_bytes
    from fraccolor.graphs.weights import read_weights

    for v, weight in read_weights(*read_bytes(table), graph).items():
        graph.nodes[v]["weight"] = weight


def _graph(arguments: argparse.Namespace) -> "nx.Graph":
    from fraccolor.graphs.reading import read_graph

    more = {name: getattr(arguments, name) for name in ("sheet", "separator", "header", "within")}
    return read_graph(arguments.file, arguments.format, arguments.columns, **more)


def _say_notices(notices: Iterable[str]) -> None:
    from fraccolor.graphs.reading import GUESS

    for notice in notices:
        (say_lines if notice.startswith(GUESS) else say)(notice)


def _write(path: Path, what: str, data: bytes) -> None:
    try:
        path.write_bytes(data)
    except OSError as error:
        raise InputError(f"Cannot write the {what} to {path}: {error.strerror}.") from error


def _write_tree(run: "Run", path: Path) -> None:
    from fraccolor.solving.pair_search import tree_file
    from fraccolor.solving.pair_search.tree import CbcBranches

    tree = run.tree()
    if tree is None:
        say(f"{CbcBranches.why} {path} was not written.")
        return
    content = tree_file.as_dict(tree, run.problem.ruled.first_names)
    _write(path, "tree", json.dumps(content).encode())
    if content["left_out"]:
        say(f"The tree has {tree.node_count:,} nodes. {content['left_out']:,} are only counted.")


def _print_result(result: "Result", problem: "Problem") -> None:
    _say_notices(result.notices)
    guessed = " The reading of the file was guessed." * (not result.certain)
    print(status_sentence(result) + " Certified." * result.certified + guessed)
    captions = problem.captions(result.coloring, result.colors)
    for color, names in enumerate(result.classes):
        caption = f" ({printable(captions[color])})" if captions[color] else ""
        print(
            f"  {color + 1}{caption}: {', '.join(isolated(printable(str(name))) for name in names)}"
        )


def info(arguments: argparse.Namespace) -> int:
    from fraccolor.formulations.sizes import pair_counts
    from fraccolor.graphs.reading import TITLES

    graph = _graph(arguments)
    facts: dict[str, Any] = {
        "format": graph.graph["format"],
        "vertices": len(graph),
        "edges": graph.number_of_edges(),
        **asdict(pair_counts([degree for _, degree in graph.degree])),
    }
    if arguments.lp:
        facts |= _lp_bounds(graph)
    if arguments.json:
        print(
            json.dumps(
                {**facts, "certain": graph.graph["certain"], "notices": graph.graph["notices"]}
            )
        )
        return 0
    _say_notices(graph.graph["notices"])
    print(
        f"Read as         {TITLES[facts.pop('format')]}"
        + " (a guess)" * (not graph.graph["certain"])
    )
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
