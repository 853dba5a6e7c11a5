import json
import subprocess
import sys
from collections import Counter

import distributed
import pytest

from fraccolor.errors import InputError
from fraccolor.experiments import paper, plans, tables
from fraccolor.experiments.batch import Batch
from fraccolor.experiments.plans import Trial
from fraccolor.experiments.results_file import Record, ResultsFile, as_line, parse
from fraccolor.experiments.trials import run_trial
from tests.outside import data_file
from tests.waiting import until

# What version 1 wrote. It must always open.
VERSION_1 = (
    b'{"version": 1, "trial": {"graph": "gnp", "n": 30, "p": 0.9, "seed": 1, "method": "pairs", '
    b'"cuts": false, "time_limit": 2}, "status": "optimal", "colors": 16, "lower_bound": 16, '
    b'"seconds": 0.25, "set_seconds": null, "nodes": 0}\n'
)
RECORD = Record(
    Trial("gnp", 30, 0.9, 1, "pairs", False, 2, ("star",)), "optimal", 16, 16, 0.25, None, 0
)


def test_a_half_written_line_is_cut_off_wherever_it_ends(tmp_path):
    results = ResultsFile(tmp_path / "results.jsonl")
    for length in range(0, len(VERSION_1) - 1, 7):
        results.path.write_bytes(VERSION_1 + VERSION_1[:length])
        assert results.resume() == {RECORD.trial: RECORD}
        assert results.path.read_bytes() == VERSION_1


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        (b"my thesis", "Line 1"),
        (VERSION_1 + b"{}\n" + VERSION_1, "Line 2"),
        (VERSION_1.replace(b'"lower_bound": 16', b'"lower_bound": 15'), "Line 1"),
        (VERSION_1.replace(b'"version": 1', b'"version": 3'), "newer"),
    ],
)
def test_any_other_file_is_refused_and_left_alone(content, cause, tmp_path):
    (tmp_path / "file").write_bytes(content)
    with pytest.raises(InputError, match=cause):
        ResultsFile(tmp_path / "file").resume()
    assert (tmp_path / "file").read_bytes() == content


def test_the_papers_conventions():
    plan = plans.preset("paper")
    records = {}
    for cell, uppers in ((plan.cells[0], [5] * 5), (plan.cells[1], [5, 5, 5, 8, 10])):
        for trial, upper in zip(plan.trials_of(cell), uppers, strict=True):
            records[trial] = Record(
                trial, "optimal" if upper == 5 else "time_limit", upper, 5, trial.seed
            )
    first, second, third, *_ = tables.tables(plan, records)[paper.TITLES[1]]
    assert (first["Time"], first["Paper: time"]) == ("3.00", "3.44")
    assert (second["Time"], second["Gap %"]) == ("**", "43.75")
    assert third["Time"] == "not run"


def test_the_papers_tables_use_its_model_alone_and_one_more_table_does_not():
    plan = plans.preset("paper")
    extras = Counter(trial.options.families for trial in plan.trials(paper.DIMACS))
    assert extras == {(): 98, ("star", "pair-size", "clique"): 79}
    assert list(tables.tables(plan, {})) == [*paper.TITLES.values(), plan.further_table]
    for alone in (plans.preset("paper", ()), plan.with_changes("auto", None, None)):
        assert list(tables.tables(alone, {})) == list(paper.TITLES.values())


def test_version_1_runs_show_as_what_they_were():
    records, _ = parse(VERSION_1)
    assert parse(as_line(RECORD))[0] == records
    *planned, (title, rows) = tables.tables(plans.preset("quick"), records).items()
    assert {row["Time"] for _, table in planned for row in table} == {"not run"}
    assert "with star cuts" in title
    assert [row["Time"] for row in rows] == ["0.25, 1 of 5 run"]
    (other_method,) = parse(VERSION_1.replace(b"pairs", b"auto"))[0]
    assert other_method in plans.preset("quick").with_changes("auto", None, None).trials(())


def test_the_dimacs_graphs_are_found_in_a_folder(tmp_path):
    assert set(paper.find_dimacs(data_file("dimacs"))) == set(paper.DIMACS)
    (tmp_path / "r125.1c.col").write_text("p edge 2 1\ne 1 2\n")
    with pytest.raises(InputError, match="so it is none of"):
        paper.find_dimacs(tmp_path)


def test_a_killed_experiment_resumes_without_loss_or_repeats(tmp_path):
    path = tmp_path / "results.jsonl"
    sweep = ["sweep", "--n", "8", "45", "--p", "0.4", "--seeds", "3", "--time-limit", "1"]
    sweep += ["--extra-cuts", "none"]
    command = [sys.executable, "-m", "fraccolor", "experiment", *sweep, "--results", str(path)]
    with subprocess.Popen(command) as first:
        until(lambda: path.exists() and path.read_bytes().count(b"\n") >= 2)
        first.kill()
    before = path.read_bytes()
    assert before.count(b"\n") < 6
    printed = subprocess.run(command, capture_output=True, text=True, check=True).stdout
    trials = [json.loads(line)["trial"] for line in path.read_bytes().splitlines()]
    assert path.read_bytes().startswith(before)
    assert sorted((t["n"], t["seed"]) for t in trials) == [
        (n, s) for n in (8, 45) for s in (1, 2, 3)
    ]
    assert "| 45  | 0.4 | ***" in printed


def test_a_dask_cluster_gives_the_same_answers_and_stops(tmp_path):
    def colors(scheduler, name):
        batch = Batch(
            plans.sweep([9], [0.5, 0.8], True), {}, ResultsFile(tmp_path / name), scheduler
        )
        assert batch.start().wait(120)
        assert (batch.error, batch.finished) == (None, 10)
        return {trial: record.colors for trial, record in batch.records.items()}

    loopback = {
        "host": "127.0.0.1",
        "dashboard_address": "127.0.0.1:0",
        "worker_dashboard_address": "127.0.0.1:0",
    }
    with distributed.LocalCluster(n_workers=1, threads_per_worker=1, **loopback) as cluster:
        endless = plans.sweep([60], [0.5], True, ()).with_changes("pairs", 3600, 3)
        batch = Batch(
            endless, {}, ResultsFile(tmp_path / "stopped"), cluster.scheduler_address
        ).start()
        until(lambda: any(worker.processing for worker in cluster.scheduler.workers.values()))
        batch.stop()
        assert colors(cluster.scheduler_address, "dask") == colors(None, "local")
        assert batch.records == {}


def test_a_run_that_gives_up_by_itself_is_recorded_as_unsolved():
    trial = Trial("gnp", 2, 1.0, 1, "qubo", False, 30)
    record = run_trial(trial, None, None, lambda: False)
    assert (record.status, record.colors, record.lower_bound) == ("time_limit", 2, 1)
