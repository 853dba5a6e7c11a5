import networkx as nx
import psutil
import pytest

from fraccolor.solving.options import Options
from fraccolor.solving.problem import Problem
from fraccolor.solving.run import Run
from fraccolor.solving.workers import pool as pool_module
from fraccolor.solving.workers.job import Job
from fraccolor.solving.workers.pool import Pool, core_count
from tests.oracle import assert_optimal, assert_sound
from tests.solving.tasks import never_answers, says_nothing
from tests.waiting import is_gone, until

HARD = nx.mycielski_graph(5)
EASY = nx.cycle_graph(5)


def hard(pool, owner=None):
    return Run(Problem(HARD), Options(extra_cuts=()), owner=owner, pool=pool).start()


def solve_easy(pool, owner=None):
    run = Run(Problem(EASY), Options(), owner=owner, pool=pool).start()
    assert run.wait(50)
    assert_optimal(EASY, run.result(), 3)


def test_a_killed_solver_keeps_its_best_and_the_next_solve_works(pool):
    run = hard(pool)
    until(lambda: run.progress.activity == "Branching")
    psutil.Process(run.pid).kill()
    assert run.wait(30)
    result = run.result()
    assert (result.status, result.colors) == ("failed", 5)
    assert result.lower_bound >= 3
    assert "crashed or was killed" in result.notices[-1]
    solve_easy(pool)


def test_the_memory_cap_ends_a_solve_and_the_next_solve_works(pool):
    run = hard(pool)
    until(lambda: run.progress.activity == "Branching")
    pid, pool.most_megabytes = run.pid, 20
    assert run.wait(30)
    assert run.result().status == "failed"
    assert "memory cap of 20 MB" in run.result().notices[-1]
    assert_sound(HARD, run.result(), 5)
    assert is_gone(pid)
    pool.most_megabytes = None
    solve_easy(pool)


def test_the_time_cap_overrides_a_longer_limit(pool):
    pool.most_seconds = 0.5
    run = hard(pool)
    assert run.wait(30)
    assert run.result().status == "time_limit"
    assert "after 0.5 s" in run.result().notices[0]


def test_hard_graphs_do_not_starve_an_easy_one(pool, monkeypatch):
    monkeypatch.setattr(pool_module, "EXPRESS_SECONDS", 2.5)
    first, second = hard(pool, "a"), hard(pool, "b")
    until(lambda: second.pid)
    solve_easy(pool, "c")
    assert (first.ending, second.ending, second.place_in_line) == (None, None, 1)
    first.stop()
    until(lambda: second.pid)
    second.stop()
    assert_sound(HARD, second.result(), 5)


def test_an_owner_with_a_job_stands_behind_one_without(pool, monkeypatch):
    monkeypatch.setattr(pool_module, "EXPRESS_SECONDS", 1000)
    runs = [hard(pool, owner) for owner in "aaab"]
    assert [run.place_in_line for run in runs] == [None, None, 2, 1]
    waited = runs[2].seconds
    until(lambda: runs[0].seconds > 0.2)
    assert runs[2].seconds == waited
    for run in runs[::-1]:
        run.stop()


@pytest.mark.parametrize(
    ("files", "cores"),
    [
        ({"cpu.max": "50000 100000\n"}, 1),
        ({"cpu.max": "250000 100000\n"}, 3),
        ({"cpu.max": "max 100000\n"}, 64),
        ({"cpu/cpu.cfs_quota_us": "200000\n", "cpu/cpu.cfs_period_us": "100000\n"}, 2),
        ({"cpu/cpu.cfs_quota_us": "-1\n", "cpu/cpu.cfs_period_us": "100000\n"}, 64),
        ({}, 64),
    ],
)
def test_the_cores_are_those_of_a_containers_quota(files, cores, tmp_path, monkeypatch):
    monkeypatch.setattr("psutil.Process.cpu_affinity", lambda _: range(64), raising=False)
    (tmp_path / "cpu").mkdir()
    for name, text in files.items():
        (tmp_path / name).write_text(text)
    assert core_count(tmp_path) == cores


def test_a_job_in_the_background_waits_for_spare_workers_and_gives_way():
    pool = Pool(slots=2)
    quiet = Job(never_answers, pool=pool).start(in_background=True)
    assert (quiet.pid, pool.is_busy) == (None, False)  # no warm worker would be left
    pool.keep_warm(2, says_nothing)
    until(lambda: quiet.pid)
    solves = [Job(never_answers, pool=pool).start() for _ in range(2)]
    until(lambda: all(job.pid for job in solves) and quiet.pid is None)
    assert quiet.running
    for job in (quiet, *solves):
        job.stop()
    pool.close()
