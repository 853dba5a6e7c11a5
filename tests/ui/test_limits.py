"""Limits as the app holds, edits, shows and stores them."""

import pytest

from fraccolor.errors import InputError
from fraccolor.figures import sheets, svg, tikz
from fraccolor.graphs.samples import samples
from fraccolor.solving.tasks.insights import seats_for
from fraccolor.solving.workers.job import Job
from fraccolor.ui import panes
from fraccolor.ui.solve import edits, painting
from fraccolor.ui.solve.answers import Highlight
from fraccolor.ui.state import storage
from fraccolor.ui.state.session import Session
from fraccolor.ui.state.work import Settings, Work


@pytest.fixture
def work():
    work = edits.limit(Work.of(samples()["seats"].graph()), "", capacity="300.50", balance=True)[0]
    work = edits.name_a_color(work, "Algebra", "=Mon<", "fixed")[0]
    return edits.name_a_color(work, "French", "Fri", "barred")[0]


def test_links_and_files_hold_them(work):
    link, file = storage.to_link(work, Settings()), storage.to_file(work, Settings()).encode()
    for back, _ in (storage.from_link(link), storage.from_file(file)):
        assert back.problem.limits == work.problem.limits
        assert back.problem.is_same_as(work.problem)


def test_they_follow_edits(work):
    work = edits.append(edits.rename(work, "Algebra", "Maths")[0], "Art")[0]
    work = edits.table(work, [*work.problem.graph.edges, ("Art", "Latin")])[0]
    problem = edits.delete(work, "French")[0].problem
    assert (problem.limits.fixed, problem.limits.barred) == ((("Maths", "=Mon<"),), ())
    assert [problem.weights[v] for v in ("Maths", "Art", "Latin")] == [180, 1, 1]
    with pytest.raises(InputError, match='"Maths" has 180 students'):
        edits.limit(work, "", capacity="100")


def test_names_and_loads_show(work):
    attempt = Session(work, Settings()).solve(Settings().options)
    attempt.wait(30)
    colors = attempt.colors()
    assert colors["Algebra"] == 0 and colors["French"] != 1
    load = sum(work.problem.weights[v] for v in colors if colors[v] == 0)
    scene = panes.partition_picture(work.problem, colors)
    assert f"=Mon&lt; {load}/300.5" in svg.picture(scene)
    assert f"{load}/300.5" in tikz.picture(scene)
    assert f"1,'=Mon<,{load}," in sheets.classes_csv(colors, work.problem)
    assert painting.clashes(work.problem, colors) == Highlight()
    by_hand = {"Algebra": 0, "Biology": 0, "French": 1}
    assert set(painting.clashes(work.problem, by_hand).vertices) == set(by_hand)


def test_the_seats_that_save_a_color():
    problem = Work.of(samples()["seats"].graph()).problem
    loads, adjacency = problem.loads, problem.ruled.adjacency
    found = Job(seats_for, adjacency, loads.weights, loads.capacity, 4).start().outcome()
    assert loads.largest(found.coloring) * problem.unit == found.least * problem.unit == 330
    assert Job(seats_for, adjacency, loads.weights, loads.capacity, 2).start().outcome() is None
