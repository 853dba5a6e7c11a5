"""Run one trial, on this machine or on a worker of a Dask cluster."""

import contextlib
import secrets
from collections.abc import Callable, Hashable, Iterator
from concurrent.futures import Executor, ThreadPoolExecutor
from functools import partial
from typing import Any

import networkx as nx

from fraccolor.errors import InputError, SolverError, TooLargeError
from fraccolor.experiments.plans import Trial
from fraccolor.experiments.results_file import Record
from fraccolor.solving.problem import Problem
from fraccolor.solving.run import Run
from fraccolor.solving.tasks.warm_up import warm_up
from fraccolor.solving.workers.pool import shared_pool

Stopped = Callable[[], bool]
_POLL_SECONDS = 0.2


def run_trial(
    trial: Trial, graph: nx.Graph | None, owner: Hashable, stopped: Stopped
) -> Record | None:
    """None if it was stopped: only a finished run may be recorded."""
    if stopped():
        return None
    pool = shared_pool()
    pool.keep_warm(1, warm_up)  # a trial's time then includes no start-up
    if graph is None:
        graph = nx.gnp_random_graph(trial.n, trial.p, seed=trial.seed)
    try:
        run = Run(Problem(graph), trial.options, owner=owner).start()
    except TooLargeError:
        return Record(trial, "too_large")
    while not run.wait(_POLL_SECONDS):
        if stopped():
            run.stop()
    if run.refusal:
        return Record(trial, "too_large")
    result = run.result()
    if result.status == "failed":
        raise SolverError(str(run.error))
    if result.status == "stopped" and stopped():
        return None
    known = result.statistics
    figures = result.colors, result.lower_bound, result.seconds, known.set_seconds, known.nodes
    # A method that proves nothing stops by itself, with the gap as open as at a time limit.
    return Record(trial, "optimal" if result.status == "optimal" else "time_limit", *figures)


@contextlib.contextmanager
def local_executor(stopped: Stopped) -> Iterator[tuple[Executor, Stopped]]:
    with ThreadPoolExecutor(shared_pool().slots) as executor:
        yield executor, stopped


@contextlib.contextmanager
def dask_executor(scheduler: str) -> Iterator[tuple[Executor, Stopped]]:
    """Leaving the context tells the runs on the cluster to stop."""
    try:
        import distributed
    except ImportError as error:
        raise InputError(
            'A scheduler needs Dask. In the checkout, run: pip install ".[dask]"'
        ) from error
    try:
        client = distributed.Client(scheduler, timeout=10, set_as_default=False)
    except (OSError, ValueError) as error:
        raise InputError(f"No Dask scheduler answered at {scheduler}.") from error
    with client:
        name = f"fraccolor-stop-{secrets.token_hex(8)}"
        try:
            yield client.get_executor(pure=False), partial(_is_set, name)
        finally:
            distributed.Event(name, client).set()


def _is_set(name: str) -> Any:
    import distributed

    return distributed.Event(name, distributed.get_client()).is_set()
