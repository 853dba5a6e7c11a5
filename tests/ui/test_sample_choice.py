"""The sidebar names the sample that is on show."""

from dataclasses import replace

from fraccolor.graphs.samples import samples
from fraccolor.ui.sidebar.sources import sample_on_show
from fraccolor.ui.state.work import Work


def test_a_sample_keeps_its_name_when_it_is_edited():
    graph = samples()["wheel"].graph()
    assert sample_on_show(Work.of(graph)) == "wheel"
    graph.remove_node("Hub")
    assert sample_on_show(replace(Work.of(graph), drawn=True)) == "wheel"


def test_an_old_link_is_not_taken_for_the_sample_that_now_has_its_title():
    graph = samples()["cuts"].graph()
    graph.name = samples()["close-the-gap"].title
    assert sample_on_show(Work.of(graph)) is None
