"""The library as a new user meets it in a notebook."""

import inspect
import io
import pydoc

import networkx as nx
import pytest

import fraccolor
from tests.oracle import assert_sound


def test_the_public_names_are_found_and_explained():
    assert set(fraccolor.__all__) | {"__version__"} <= set(dir(fraccolor))
    text = pydoc.render_doc(fraccolor, renderer=pydoc.plaintext)
    for function in (fraccolor.solve, fraccolor.read_graph, fraccolor.verify):
        assert all(
            f" {name}: " in function.__doc__ for name in inspect.signature(function).parameters
        )
        assert function.__doc__.splitlines()[0] in text


@pytest.mark.parametrize("cuts", ["none", ["star"]])
def test_a_switch_that_is_given_names_warns(cuts):
    with pytest.warns(UserWarning, match="counts as True.*extra_cuts"):
        assert fraccolor.solve(nx.cycle_graph(5), cuts=cuts).colors == 3


def test_extra_cuts_may_be_none():
    assert fraccolor.solve(nx.cycle_graph(5), extra_cuts="none").statistics.extra_cuts == {}


def test_a_file_may_be_open_or_in_the_home_folder(tmp_path, monkeypatch):
    monkeypatch.setenv("HOME", str(tmp_path))
    (tmp_path / "g.csv").write_text(text := "Source,Target\nZoë,b\nb,c\n", encoding="utf-8")
    with (tmp_path / "g.csv").open("rb") as binary:
        for file in ("~/g.csv", binary, io.StringIO(text)):
            assert list(fraccolor.read_graph(file).edges) == [("Zoë", "b"), ("b", "c")]
    with pytest.raises(fraccolor.FraccolorError, match="closed file"):
        fraccolor.read_graph(binary)


def test_vertices_that_print_alike_all_reach_the_dictionary():
    class Guest:
        def __repr__(self):
            return "guest"

    graph = nx.cycle_graph([*(Guest() for _ in range(5)), "guest (2)"])
    assert len(fraccolor.solve(graph).to_dict()["coloring"]) == 6


def test_edge_weights_get_a_notice():
    graph = nx.path_graph(3)
    assert fraccolor.solve(graph).notices == ()
    graph.edges[1, 2]["weight"] = 0
    assert "weights were ignored" in fraccolor.solve(graph).notices[0]
    assert graph.graph == {}


def test_an_interrupt_carries_the_best_coloring():
    def interrupt(event):
        if event.kind == "bound":
            raise KeyboardInterrupt

    with pytest.raises(KeyboardInterrupt) as caught:
        fraccolor.solve(graph := nx.mycielski_graph(7), on_event=interrupt)
    assert caught.value.result.status == "stopped"
    assert_sound(graph, caught.value.result, 7)
