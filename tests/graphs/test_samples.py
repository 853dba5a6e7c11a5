"""Each sample teaches what its line says."""

import networkx as nx

import fraccolor
from fraccolor.graphs.samples import samples


def solve(name, **settings):
    return fraccolor.solve(samples()[name].graph(), **settings)


def test_every_sample_is_clean_and_has_a_lesson():
    assert len(samples()) == 19
    for sample in samples().values():
        assert sample.lesson.endswith(".")
        assert sample.graph().graph["notices"] == []


def test_the_cuts_alone_close_the_gap():
    on, off = solve("cuts", extra_cuts=()), solve("cuts", cuts=False, extra_cuts=())
    assert "LP relaxation" in on.proved_by
    assert off.statistics.lp_bound < on.statistics.lp_bound - 2.5


def test_clique_cuts_finish_where_the_papers_model_stalls():
    assert solve("sparse", extra_cuts=(), time_limit=2).status == "time_limit"
    assert "clique cuts" in solve("sparse").proved_by


def test_dsatur_falls_into_the_greedy_trap():
    result = solve("greedy-trap")
    assert (result.history[1].source, result.history[1].incumbent, result.colors) == (
        "DSATUR",
        4,
        3,
    )


def test_the_groetzsch_graph_has_no_triangle():
    assert not any(nx.triangles(samples()["groetzsch"].graph()).values())
    assert solve("groetzsch").colors == 4


def test_grouping_the_lectures_shrinks_the_model_and_lifts_its_bound():
    grouped = solve("lectures", method="supernodal")
    assert (grouped.status, grouped.notices) == ("optimal", ("The 41 vertices form 11 groups.",))
    assert grouped.statistics.lp_bound > 6  # the assignment model's is 2
    assert grouped.statistics.rows < samples()["lectures"].graph().size() * grouped.colors / 10
