"""The commands that keep workers busy for long: app and experiment."""

import argparse
import contextlib

from fraccolor.cli.terminal import progress_line, say
from fraccolor.errors import InputError
from fraccolor.solving.workers.pool import shared_pool
from fraccolor.wording import counted


def app(arguments: argparse.Namespace) -> int:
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


def experiment(arguments: argparse.Namespace) -> int:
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
    with contextlib.suppress(KeyboardInterrupt), progress_line() as show:
        batch.start()
        while not batch.wait(0.2):
            show(f"{batch.finished} of {counted(batch.total, 'run')} finished")
    batch.stop()
    batch.wait(5)
    for notice in batch.notices:
        say(notice)
    print(as_markdown(plan, batch.records))
    if batch.error:
        raise batch.error
    return 0
