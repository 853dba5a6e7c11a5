"""``python -m tests.benchmarks [SECTION...]`` prints the tables of docs/benchmarks.md."""

import argparse
import os

from tests.benchmarks import (
    browser,
    certificates,
    challenge,
    checker,
    classroom,
    homework,
    limits,
    maps,
    pair_model,
    release,
    sizes,
    solvers,
    tree,
)

SECTIONS = {
    "everyday": pair_model.everyday,
    "pairs-families": pair_model.families,
    "pairs-suite": pair_model.suite,
    "pairs-hardest": pair_model.hardest,
    "pairs-auto": pair_model.against_auto,
    "pairs-release": release.dense,
    "paper": solvers.paper_graphs,
    "families": solvers.families,
    "methods": solvers.methods,
    "suite": solvers.suite,
    "suite-release": release.suite,
    "challenge": challenge.challenge,
    "certificates": certificates.everyday,
    "certificates-challenge": certificates.challenge,
    "certificates-timetables": certificates.timetables,
    "checker": checker.costly,
    "checker-fuzz": checker.fuzz,
    "capacity": limits.capacity,
    "capacity-release": release.capacity,
    "packings": limits.packings,
    "balance": limits.balance,
    "maps": maps.maps,
    "homework": homework.homework,
    "reading": sizes.reading,
    "refusals": sizes.refusals,
    "models": sizes.largest_models,
    "clicks": browser.clicks,
    "lag": browser.lag,
    "moves": tree.moves,
    "classroom": classroom.classroom,
}

if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("sections", nargs="*", help=f"of {', '.join(SECTIONS)} (default: all)")
    parser.add_argument("--limit", type=float, default=60, help="seconds for each run")
    arguments = parser.parse_args()
    if unknown := set(arguments.sections) - set(SECTIONS):
        parser.error(f"there is no section {', '.join(unknown)}")
    os.environ["OPENBLAS_NUM_THREADS"] = "1"
    for name in arguments.sections or SECTIONS:
        print(f"\n## {name}: {SECTIONS[name].__doc__}\n", flush=True)
        SECTIONS[name](arguments.limit)
