"""The checker on certificates that are damaged, or built to be costly."""

import io
import multiprocessing
import re
import resource
import time
from concurrent.futures import ProcessPoolExecutor
from pathlib import Path

from fraccolor.proofs import check
from tests.benchmarks.measuring import print_table
from tests.proofs.mutations import HEAVY, mutated

MUTATIONS = 300_000
MEMORY_CAP = 2 << 30
# For each costly certificate: vertices and repeats enough to reach one of the limits.
SIZES = {
    "cliques": (2000, 30_000),
    "branches": (10_000, 200_000),
    "parts": (2000, 800),
    "copies": (10, 20_000),
    "heaviest set": (2000, 0),
    "knapsack": (200, 0),
    "star rows": (1000, 300),
    "pair-size rows": (300, 100_000),
    "own rows": (8, 13_000),
    "clauses": (2000, 80_000),
    "live clauses": (2, 510_000),
    "empty gzip members": (1, 500_000),
}


def costly(limit):
    """Each costly certificate until the checker gives its verdict, two at a time."""
    spawn = multiprocessing.get_context("spawn")
    with ProcessPoolExecutor(2, spawn, max_tasks_per_child=1) as processes:
        checks = {name: processes.submit(_check, *HEAVY[name](*SIZES[name])) for name in SIZES}
    rows = [[name, *outcome.result()] for name, outcome in checks.items()]
    print_table(["Certificate", "Seconds", "Share of the limit", "Peak MB", "Verdict"], rows)


def _check(question, certificate):
    checker, started = check.Checker(), time.perf_counter()
    verdict = checker.verdict(question, io.BytesIO(certificate))
    seconds = time.perf_counter() - started
    # Unlike getrusage, this leaves out what the parent held when the process began.
    kilobytes = int(re.search(r"VmHWM:\s*(\d+)", Path("/proc/self/status").read_text())[1])
    share = checker.meter.work / check.MOST_WORK
    return f"{seconds:.0f}", f"{share:.2f}", kilobytes >> 10, verdict.reason


def fuzz(limit):
    """Mutated certificates, under a cap on memory. None may be accepted for a false claim."""
    with ProcessPoolExecutor(1, multiprocessing.get_context("spawn")) as process:
        row = process.submit(_fuzz, limit).result()
    print_table(["Certificates", "Accepted", "Slowest"], [row])


def _fuzz(limit):
    mutated(0)  # its solver's process starts before the cap
    resource.setrlimit(resource.RLIMIT_DATA, (MEMORY_CAP, MEMORY_CAP))
    check.MOST_SECONDS = int(limit)
    accepted, slowest = 0, 0.0
    for seed in range(MUTATIONS):
        case, started = mutated(seed), time.perf_counter()
        verdict = check.Checker().verdict(case.question, io.BytesIO(case.certificate))
        slowest = max(slowest, time.perf_counter() - started)
        assert "checker's limit" not in verdict.reason, seed
        if verdict:
            accepted += 1
            assert verdict.lower_bound <= case.optimum <= verdict.colors, seed
    return MUTATIONS, accepted, f"{slowest:.3f}"
