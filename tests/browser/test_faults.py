import random
import time
from itertools import pairwise

import psutil
import pytest

from tests.browser import driving
from tests.outside import data_file
from tests.waiting import is_gone, until

pytestmark = pytest.mark.no_charts


def start_stubborn_solve(app):
    app.visit().choose("Sample graph", "Sparse and stubborn")
    app.shows(23, 71)
    app.toggle("Cuts beyond the paper")
    app.sees("0 of 3")
    app.page.get_by_role("button", name="Solve", exact=True).dblclick()
    app.sees("Branching")


def busy_workers(server):
    def work_done():
        return {child: child.cpu_times().user for child in psutil.Process(server.pid).children()}

    try:
        before = work_done()
        time.sleep(0.4)
        return [child for child, now in work_done().items() if now - before.get(child, 0) > 0.05]
    except psutil.NoSuchProcess:
        return busy_workers(server)


def test_a_double_click_runs_one_solver_and_a_closed_tab_ends_it(new_tab, server):
    app, other = new_tab(), new_tab()
    start_stubborn_solve(app)
    assert until(lambda: len(busy_workers(server)) == 1, seconds=20)
    other.visit().shows(11, 32)
    other.says("How few colors")
    app.page.close()
    assert until(lambda: not busy_workers(server), seconds=20)


def test_a_killed_solver_is_reported_and_the_next_solve_works(app, server):
    start_stubborn_solve(app)
    # All of them: a worker that is warming up can look busier than the one that solves.
    for worker in psutil.Process(server.pid).children():
        worker.kill()
    app.says("The solver failed: the answer lies between")
    app.sees("crashed or was killed")
    app.choose("Sample graph", "Wheel")
    app.shows(8, 14)
    app.press("Solve")
    app.says("Optimal: 4 colors")


def test_a_server_listens_on_loopback_and_its_workers_die_with_it(new_tab):
    with driving.server("--max-time", "50") as server:
        app = new_tab(server.url)
        start_stubborn_solve(app)
        app.sees("This server ends each solve after 50 s")
        process = psutil.Process(server.pid)
        workers = process.children()
        assert {c.laddr.ip for c in process.net_connections() if c.status == "LISTEN"} == {
            "127.0.0.1"
        }
    assert workers
    assert until(lambda: all(is_gone(worker.pid) for worker in workers), seconds=20)


def test_graphs_too_large_for_a_link_outlive_a_reload_and_a_restart_each_in_its_own_tab(new_tab):
    names = [random.Random(i).randbytes(1000).hex() for i in range(9)]
    files = {
        "homer.col: 561 vertices": data_file("dimacs/homer.col").read_bytes(),
        "names.csv: 9 vertices": "".join(f"{u},{v}\n" for u, v in pairwise(names)).encode(),
    }
    with driving.server() as server:
        tabs = {title: new_tab(server.url).visit("/Compare") for title in files}
        for title, tab in tabs.items():
            tab.upload(title.partition(":")[0], files[title])
            tab.sees(title)
            tab.page.wait_for_function("sessionStorage.getItem('fraccolor-work')")
            tab.page.wait_for_function("location.search.includes('kept=')")
        for tab in tabs.values():  # a script that is still loading would fail with the server
            tab.page.locator(".fc-chart").wait_for()
    with driving.server(port=int(server.url.rpartition(":")[2])):
        for title, tab in tabs.items():
            tab.page.reload()
            tab.sees(title)
            tab.page.locator(".fc-chart").wait_for()


def test_another_tabs_address_says_where_the_graph_is(app):
    app.visit("/Compare?kept=in-this-tab").sees("only the tab that opened it")
