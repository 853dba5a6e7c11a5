"""The checker on certificates that are damaged, or built to be costly."""

import io
import multiprocessing
import resource
import time
from concurrent.futures import ProcessPoolExecutor

from fraccolor.proofs import check
from tests.benchmarks.measuring import print_table
from tests.proofs.mutations import HEAVY, mutated

MUTATIONS = 300_000
MEMORY_CAP = 2 << 30
# For each costly certificate: vertices and repeats enough to reach the limit on work.
SIZES = {
    "cliques": (2000, 30_000),
    "branches": (10_000, 200_000),
    "parts": (2000, 800),
    "copies": (10, 10_000),
    "heaviest set": (2000, 0),
    "knapsack": (200, 0),
    "star rows": (1000, 300),
    "pair-size rows": (300, 100_000),
    "own rows": (8, 10_000),
    "clauses": (2000, 80_000),
    "live clauses": (2, 510_000),
    "empty gzip members": (1, 500_000),
}


def costly(limit):
    """Each costly certificate until the checker gives its verdict, in a process of its own."""
    rows = []
    for name, sizes in SIZES.items():
        with ProcessPoolExecutor(1, multiprocessing.get_context("spawn")) as process:
            rows.append([name, *process.submit(_check, *HEAVY[name](*sizes)).result()])
    print_table(["Certificate", "Seconds", "Share of the limit", "Peak MB", "Verdict"], rows)


def _check(question, certificate):
    checker, started = check.Checker(), time.perf_counter()
    verdict = checker.verdict(question, io.BytesIO(certificate))
    seconds = time.perf_counter() - started
    megabytes = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss >> 10
    return (
        f"{seconds:.0f}",
        f"{checker.meter.work / check.MOST_WORK:.2f}",
        megabytes,
        verdict.reason,
    )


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
