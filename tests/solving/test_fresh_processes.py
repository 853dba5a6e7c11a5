"""Faults that a warm worker never shows."""

import json
import os
import shutil
import subprocess
import sys

import networkx as nx
import pytest

from fraccolor.graphs.formats import dimacs
from fraccolor.graphs.samples import samples
from fraccolor.solving.workers.job import Job
from fraccolor.solving.workers.messages import SettingUp
from tests.outside import ROOT
from tests.solving.tasks import never_answers
from tests.waiting import is_gone, until


def python(code, **options):
    return subprocess.run(
        [sys.executable, "-c", code],
        cwd=ROOT,
        capture_output=True,
        text=True,
        timeout=60,
        **options,
    )


def solve(path, *flags, **options):
    command = [sys.executable, "-m", "fraccolor", "solve", path, "--json", *flags]
    return json.loads(subprocess.run(command, capture_output=True, check=True, **options).stdout)


@pytest.mark.parametrize("seed", [5, 6])
def test_a_fresh_worker_does_not_deadlock(seed, tmp_path):
    graph = nx.relabel_nodes(nx.gnp_random_graph(32, 0.5, seed=seed), str)
    (tmp_path / "g.col").write_text(dimacs.write(graph))
    result = solve(tmp_path / "g.col", "--method", "cover", "--no-warm-start")
    assert result["status"] == "optimal"


def test_a_model_can_be_freed_while_cffi_holds_its_lock():
    done = python(
        "import gc\n"
        "from fraccolor.solving import cbc\n"
        "from fraccolor.formulations.program import new_model\n"
        "gc.disable(); new_model('garbage'); cbc.has_progress_callback()\n"
        "with cbc.ffi._lock: print(gc.collect() > 0)"
    )
    assert done.stdout == "True\n"


def test_with_no_cache_folder_a_short_limit_still_solves_and_the_code_is_kept(tmp_path):
    """Files stand where the folders would go, which stops root too."""
    shutil.copytree(ROOT / "fraccolor", tmp_path / "fraccolor", ignore=lambda *_: ["__pycache__"])
    for source in (tmp_path / "fraccolor").rglob("__init__.py"):
        source.with_name("__pycache__").touch()
    (tmp_path / "home").touch()
    (tmp_path / "tmp").mkdir()
    places = {"HOME": "home", "XDG_CACHE_HOME": "home", "NUMBA_CACHE_DIR": "home", "TMPDIR": "tmp"}
    environment = {**os.environ, **{name: str(tmp_path / place) for name, place in places.items()}}
    result = solve(samples()["groetzsch"].path, "--time-limit", "6", cwd=tmp_path, env=environment)
    assert (result["status"], result["notices"]) == ("optimal", [])
    assert len(list((tmp_path / "tmp").rglob("*.nbi"))) >= 3


def test_compiling_is_off_the_clock():
    done = python(
        "from fraccolor.combinatorics import compiling\n"
        "inner = compiling.compiled(lambda: 1)\n"
        "outer = compiling.compiled(lambda: inner() + 1)\n"
        "with compiling.watched(print): outer(), outer()"
    )
    assert done.stdout.split() == ["True", "False"]
    job = Job(never_answers)
    job._start_clock()
    job._take(SettingUp(begins=True))
    assert job.seconds == job.seconds
    job._take(SettingUp(begins=False))
    assert job.seconds < job.seconds


@pytest.mark.skipif(sys.platform != "linux", reason="elsewhere, a worker must let go of the lock")
def test_a_worker_that_holds_the_interpreter_lock_dies_with_its_parent():
    done = python(
        "import os, time\n"
        "from fraccolor.solving.workers.job import Job\n"
        "from tests.solving.tasks import holds_the_interpreter_lock\n"
        "job = Job(holds_the_interpreter_lock).start()\n"
        "while job.progress.activity != 'Holding': time.sleep(0.01)\n"
        "print(job.pid, flush=True); os._exit(0)"
    )
    assert until(lambda: is_gone(int(done.stdout)), seconds=20)


def test_the_parent_loads_no_solver():
    done = python(
        "import sys, networkx, fraccolor, fraccolor.cli, fraccolor.ui.solve.page\n"
        "import fraccolor.ui.lesson.steps\n"
        "fraccolor.solve(networkx.petersen_graph())\n"
        "print(sorted({'mip', 'numba', 'pysat'} & set(sys.modules)))"
    )
    assert done.stdout == "[]\n", done.stderr


def test_a_kernel_is_compiled_again_when_something_that_it_reads_changes(tmp_path):
    (package := tmp_path / "demo").mkdir()
    (package / "middle.py").write_text("from demo.inner import A, B, double\n")
    (package / "kernel.py").write_text(
        "from fraccolor.combinatorics.compiling import compiled\n"
        "from demo.middle import A, double\n"
        "@compiled\ndef run(): return double(A)\n"
    )
    code = (
        f"import sys; sys.path.append({str(tmp_path)!r}); sys.dont_write_bytecode = True\n"
        "from demo.kernel import run; print(run(), len(run.stats.cache_hits))"
    )
    said = []
    for names, factor in (("A, B", 2), ("A, B", 2), ("B, A", 2), ("B, A", 3)):
        (package / "inner.py").write_text(
            "from fraccolor.combinatorics.compiling import compiled\n"
            f"{names} = 1, 5\n@compiled\ndef double(x): return {factor} * x\n"
        )
        said.append(python(code).stdout.strip())
    assert said == ["2 0", "2 1", "10 0", "15 0"]


def test_when_cbc_cannot_load_the_cause_is_told(tmp_path):
    (library := tmp_path / "libCbc.so").write_text("not a library")
    done = python(
        "import fraccolor, networkx\n"
        "for method in ('pairs', 'cover'):\n"
        "    print(fraccolor.solve(networkx.petersen_graph(), method).notices[-1])",
        env={**os.environ, "PMIP_CBC_LIBRARY": str(library)},
    )
    assert len(notices := done.stdout.splitlines()) == 2
    assert all("CBC could not be loaded" in text and str(library) in text for text in notices)
