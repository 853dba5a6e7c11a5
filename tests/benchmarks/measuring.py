"""Time one contender on one graph, with start-up left out."""

import contextlib
import math
import multiprocessing
import os
import random
import threading
import time
from dataclasses import dataclass
from statistics import fmean

import networkx as nx
import psutil

import fraccolor
from fraccolor.solving.tasks.warm_up import warm_up
from fraccolor.solving.workers.pool import shared_pool
from tests.benchmarks.peers import PEERS

SHIFT = 0.1


@dataclass(frozen=True)
class Outcome:
    seconds: float  # the limit, if nothing was proved
    optimum: int | None = None
    remark: str = "open"

    def __str__(self):
        return self.remark if self.optimum is None else f"{self.seconds:.2f}"


def measure(contender, graph, limit):
    return (_peer if contender in PEERS else _ours)(contender, graph, limit)


def _ours(method, graph, limit):
    shared_pool().keep_warm(1, warm_up)
    time.sleep(0.05)
    shared_pool().wait_until_warm()
    started = time.perf_counter()
    try:
        result = fraccolor.solve(graph, method, time_limit=limit, **graph.graph.get("limits", {}))
    except fraccolor.FraccolorError:
        return Outcome(limit, remark="refused")
    seconds = time.perf_counter() - started
    assert result.status != "failed", result.notices
    if seconds > 0.3:
        time.sleep(0.4)  # a worker that is being replaced must not slow the next run
    if result.status == "optimal":
        return Outcome(seconds, result.colors)
    return Outcome(limit, remark=f"{result.lower_bound} to {result.colors}")


def _peer(name, graph, limit):
    context = multiprocessing.get_context("spawn")
    receiver, sender = context.Pipe(duplex=False)
    child = context.Process(target=_run_peer, args=(name, graph, sender), daemon=True)
    child.start()
    sender.close()
    receiver.recv()
    try:
        return Outcome(*receiver.recv()) if receiver.poll(limit) else Outcome(limit)
    except EOFError:
        return Outcome(limit, remark="crashed")
    finally:
        child.kill()
        child.join()


def _run_peer(name, graph, sender):
    os.dup2(os.open(os.devnull, os.O_WRONLY), 1)
    solve = PEERS[name]()
    sender.send("ready")
    started = time.perf_counter()
    optimum = solve(graph)
    sender.send((time.perf_counter() - started, optimum))


def geometric_mean(outcomes, shift=0.0):
    return math.exp(fmean(math.log(outcome.seconds + shift) for outcome in outcomes)) - shift


def megabytes(pid):
    """Resident memory of a process and all below it."""
    total, process = 0, psutil.Process(pid)
    for member in (process, *process.children(recursive=True)):
        with contextlib.suppress(psutil.Error):
            total += member.memory_info().rss
    return total / 2**20


@contextlib.contextmanager
def memory_samples(pid):
    samples, over = [megabytes(pid)], threading.Event()

    def sample():
        while not over.wait(0.2):
            samples.append(megabytes(pid))

    threading.Thread(target=sample, daemon=True).start()
    try:
        yield samples
    finally:
        over.set()


def print_table(header, rows):
    for cells in (header, ["---"] * len(header), *rows):
        print("| " + " | ".join(map(str, cells)) + " |", flush=True)
    print()


def shuffled(graph):
    """So that no result rests on how a file numbers its vertices."""
    mixed = nx.empty_graph(random.Random(1).sample(list(graph), len(graph)))
    mixed.add_edges_from(graph.edges)
    mixed.name = graph.name
    return mixed
