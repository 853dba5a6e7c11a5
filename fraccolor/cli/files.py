"""The commands that take a graph file: solve, verify and info."""

import argparse
import contextlib
import json
from collections.abc import Iterable
from dataclasses import asdict
from typing import TYPE_CHECKING, Any

from fraccolor.cli import outputs
from fraccolor.cli.terminal import progress_line, say, say_lines, until_the_pipe_closes
from fraccolor.errors import InputError
from fraccolor.solving.options import Options
from fraccolor.solving.sentences import between
from fraccolor.solving.workers.pool import shared_pool

if TYPE_CHECKING:
    import networkx as nx

    from fraccolor.solving.problem import Problem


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
    outputs.check_paths(arguments)
    shared_pool().start_a_worker()
    from fraccolor.solving.run import Run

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
    # The files come first: whoever reads the output may close it after its first line.
    files = outputs.Files(run, result)
    files.write(arguments)
    with until_the_pipe_closes():
        if arguments.json:
            print(json.dumps(result.to_dict()))
        else:
            _say_notices(result.notices)
            print(outputs.as_text(result, run.problem))
    with until_the_pipe_closes():
        _say_notices(files.remarks)
    if files.failures:
        raise InputError(" ".join(files.failures))
    return int(result.status == "failed")


def verify(arguments: argparse.Namespace) -> int:
    from fraccolor.solving.certifying.checking import verdict_on_a_file

    problem = _problem(arguments)
    verdict = verdict_on_a_file(problem, arguments.certificate)
    with until_the_pipe_closes():
        _say_notices(problem.notices)
        if arguments.json:
            print(json.dumps(asdict(verdict)))
        else:
            print("Accepted." if verdict else "Rejected.", verdict.reason)
    return 0 if verdict else 1


def _problem(arguments: argparse.Namespace) -> "Problem":
    from fraccolor.graphs.nouns import nouns_of, plural
    from fraccolor.graphs.reading import read_bytes
    from fraccolor.graphs.weights import weigh_by_table
    from fraccolor.solving.problem import Problem

    graph = _graph(arguments)
    if arguments.weights:
        weigh_by_table(graph, *read_bytes(arguments.weights))
    elif arguments.capacity and not arguments.weighted and _has_unused_weights(graph):
        nouns = nouns_of(graph)
        graph.graph["notices"].append(
            f"The capacity counts {plural(nouns.vertex)}, and not their {nouns.weights}. "
            "To count those, add --weighted."
        )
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


def _has_unused_weights(graph: "nx.Graph") -> bool:
    return any(weight not in (None, 1) for _, weight in graph.nodes(data="weight"))


def _graph(arguments: argparse.Namespace) -> "nx.Graph":
    from fraccolor.graphs.reading import read_graph

    names = ("sheet", "separator", "header", "within", "date_order")
    more = {name: getattr(arguments, name) for name in names}
    return read_graph(arguments.file, arguments.format, arguments.columns, **more)


def _say_notices(notices: Iterable[str]) -> None:
    from fraccolor.graphs.reading import LISTS

    for notice in notices:
        (say_lines if notice.startswith(LISTS) else say)(notice)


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
        about = {key: graph.graph[key] for key in ("reading", "certain", "notices")}
        print(json.dumps(facts | about))
        return 0
    _say_notices(graph.graph["notices"])
    print(
        f"Read as         {TITLES[facts.pop('format')]}"
        + " (a guess)" * (not graph.graph["certain"])
    )
    print(f"Reading         {graph.graph['reading']}")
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
