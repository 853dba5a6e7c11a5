import json
import os
import signal
import socket
import subprocess
import sys

import psutil
import pytest

from fraccolor.cli import main
from fraccolor.graphs.samples import samples
from tests.waiting import is_gone, until

CYCLE = str(samples()["five-cycle"].path)
STUBBORN = [str(samples()["sparse"].path), "--extra-cuts", "none"]
COMMAND = [sys.executable, "-m", "fraccolor"]
posix_only = pytest.mark.skipif(os.name != "posix", reason="sends POSIX signals")


def test_solve_prints_one_json_object_and_nothing_else():
    done = subprocess.run(
        [*COMMAND, "solve", CYCLE, "--json", "--same", "A", "C"], capture_output=True, check=True
    )
    result = json.loads(done.stdout)
    assert done.stderr == b""
    assert [result[key] for key in ("version", "status", "colors", "lower_bound", "method")] == [
        1,
        "optimal",
        3,
        3,
        "pairs",
    ]
    assert result["coloring"]["A"] == result["coloring"]["C"]
    assert set(result["history"][0]) == {"seconds", "incumbent", "bound", "source"}


def test_extra_cuts_are_chosen_by_name(capsys):
    assert main(["solve", STUBBORN[0], "--json", "--extra-cuts", "clique,star"]) == 0
    result = json.loads(capsys.readouterr().out)
    assert (result["status"], list(result["statistics"]["extra_cuts"])) == (
        "optimal",
        ["star", "clique"],
    )


def test_the_tree_is_written_or_the_reason_given(tmp_path, capsys):
    path, graph = tmp_path / "tree.json", samples()["groetzsch"]
    assert main(["solve", str(graph.path), "--tree", str(path), "--extra-cuts", "none"]) == 0
    assert "CBC's own branching" in capsys.readouterr().err
    assert not path.exists()
    assert main(["solve", str(graph.path), "--tree", str(path), "--json"]) == 0
    tree = json.loads(path.read_text())
    root, *others = tree["nodes"]
    assert (tree["version"], root["parent"], root["pair"], root["same"]) == (1, None, None, None)
    assert len(others) + 1 == json.loads(capsys.readouterr().out)["statistics"]["nodes"]
    assert {node["outcome"] for node in others} == {"branched", "bound"}
    assert all(tuple(node["pair"]) not in graph.graph().edges for node in others)


def test_info(capsys):
    assert main(["info", CYCLE, "--lp", "--json"]) == 0
    facts = json.loads(capsys.readouterr().out)
    assert [
        facts[key] for key in ("vertices", "edges", "pair_variables", "triangle_rows", "notices")
    ] == [5, 5, 5, 5, []]
    assert (facts["lp_plain"], facts["lp_cuts"]) == pytest.approx((2.5, 2.5))


def test_a_time_limit_still_gives_a_coloring(capsys):
    assert main(["solve", *STUBBORN, "--time-limit", "0.5"]) == 0
    assert capsys.readouterr().out.startswith("Out of time: the answer lies between")


def test_names_reach_the_terminal_as_text(tmp_path, capsys):
    (tmp_path / "g.json").write_text('{"nodes": [{"id": "\\u001b[2J"}], "edges": []}')
    assert main(["solve", str(tmp_path / "g.json")]) == 0
    assert "1: \\x1b[2J" in capsys.readouterr().out


@pytest.mark.parametrize(
    ("words", "cause"),
    [
        (["solve", "no-such-file"], "Cannot open no-such-file"),
        (["solve", CYCLE, "--same", "A", "B"], "joined by an edge"),
        (["solve", CYCLE, "--time-limit", "-1"], "positive"),
        (["solve", CYCLE, "--extra-cuts", "star,comb"], "no family of cuts 'comb'"),
        (["solve", CYCLE, "--method", "auto", "--tree", "t.json"], "Only the method pairs"),
        (["info", CYCLE, "--format", "nope"], 'no format "nope"'),
        (["experiment", "sweep", "--p", "2"], "from 0 to 1"),
    ],
)
def test_refused_input_exits_2_with_one_message(words, cause, capsys):
    assert main(words) == 2
    printed = capsys.readouterr()
    assert (printed.out, printed.err.count("\n")) == ("", 1)
    assert cause in printed.err


def test_a_port_in_use_is_named(capsys):
    with socket.create_server(("127.0.0.1", 0)) as taken:
        port = taken.getsockname()[1]
        assert main(["app", "--port", str(port)]) == 2
    assert f"port {port}" in capsys.readouterr().err


def heed_ctrl_c():
    signal.signal(signal.SIGINT, signal.SIG_DFL)  # a shell's background jobs inherit "ignore"


def stubborn_solve(**pipes):
    """The command in the middle of a solve, and its worker."""
    pipes["preexec_fn"] = heed_ctrl_c if os.name == "posix" else None
    command = subprocess.Popen(
        [*COMMAND, "solve", *STUBBORN, "--json"], stdout=subprocess.PIPE, **pipes
    )
    (worker,) = until(psutil.Process(command.pid).children)
    until(lambda: worker.cpu_times().user > 1.2)
    return command, worker


@posix_only
def test_ctrl_c_prints_the_best_coloring_and_leaves_no_process():
    command, worker = stubborn_solve()
    command.send_signal(signal.SIGINT)
    result = json.loads(command.communicate()[0])
    assert (command.returncode, result["status"], len(result["coloring"])) == (0, "stopped", 23)
    assert until(lambda: is_gone(worker.pid))


def test_a_killed_command_leaves_no_process():
    command, worker = stubborn_solve()
    command.kill()
    command.communicate()
    assert until(lambda: is_gone(worker.pid), seconds=20)


def test_a_killed_solver_exits_1_with_the_best_coloring():
    command, worker = stubborn_solve()
    worker.kill()
    result = json.loads(command.communicate()[0])
    assert (command.returncode, result["status"], result["colors"]) == (1, "failed", 5)


@posix_only
def test_a_terminal_gets_a_progress_line():
    screen, terminal = os.openpty()
    command, _ = stubborn_solve(stderr=terminal)
    command.send_signal(signal.SIGINT)
    command.communicate()
    assert b"the answer lies between" in os.read(screen, 4000)
    os.close(screen)
    os.close(terminal)
