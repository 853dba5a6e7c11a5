"""Setting and marking a class, each as a fresh command."""

import csv
import io
import os
import subprocess
import sys
import tempfile
import time
from concurrent.futures import ProcessPoolExecutor
from multiprocessing import get_context
from pathlib import Path

from tests.benchmarks.measuring import print_table
from tests.test_homework import proof


def homework(limit):
    """Classes of 30 and of 300, in which everyone hands in the solver's own proof."""
    rows = []
    for level in (1, 2, 3):
        small, large = (_set_and_mark(level, count) for count in (30, 300))
        ratio = sum(large) / sum(small)
        rows.append([level, *(f"{seconds:.1f}" for seconds in (*small, *large, ratio))])
    print_table(["Level", "Set 30", "Mark 30", "Set 300", "Mark 300", "Ratio"], rows)


def _set_and_mark(level, count):
    with tempfile.TemporaryDirectory() as folder:
        roster, given, handed = (Path(folder) / name for name in "abc")
        roster.write_text("".join(f"Student {i}\n" for i in range(count)))
        text, setting = _timed("exercises", roster, "--level", str(level))
        given.write_text(text)
        rows = list(csv.reader(io.StringIO(text)))[1:]
        with ProcessPoolExecutor(2, get_context("spawn"), _silence_cbc) as students:
            links = students.map(proof, [link for _, link in rows])
            lines = [f"{name},{link}\n" for (name, _), link in zip(rows, links, strict=True)]
        handed.write_text("".join(lines))
        marks, marking = _timed("mark", given, handed)
    assert marks.count(",yes,") == count
    return setting, marking


def _silence_cbc():
    os.dup2(os.open(os.devnull, os.O_WRONLY), 1)


def _timed(*words):
    started = time.perf_counter()
    done = subprocess.run(
        [sys.executable, "-m", "fraccolor", *words], capture_output=True, text=True, check=True
    )
    return done.stdout, time.perf_counter() - started
