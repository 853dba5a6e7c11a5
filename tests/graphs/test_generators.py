import networkx as nx
import pytest

from fraccolor.errors import InputError
from fraccolor.graphs.generators import GENERATORS, complement, generate, is_generated, title_of
from tests.oracle import chromatic_number


@pytest.mark.parametrize(
    ("name", "values", "vertices", "edges", "colors"),
    [
        ("mycielski", {"k": 4}, 11, 20, 4),
        ("queens", {"rows": 4, "columns": 4}, 16, 76, 5),
        ("kneser", {"n": 5, "k": 2}, 10, 15, 3),
        ("cycle", {"n": 7}, 7, 7, 3),
        ("wheel", {"n": 6}, 6, 10, 4),
        ("crown", {"n": 4}, 8, 12, 2),
        ("multipartite", {"parts": 3, "size": 2}, 6, 12, 3),
        ("planted", {"n": 9, "k": 3, "p": 1.0}, 9, 27, 3),
    ],
)
def test_known_graphs(name, values, vertices, edges, colors):
    graph = generate(name, values)
    assert (len(graph), graph.number_of_edges(), chromatic_number(graph)) == (
        vertices,
        edges,
        colors,
    )


@pytest.mark.parametrize(
    "name", [n for n, g in GENERATORS.items() if g.parameters[-1].name == "seed"]
)
def test_the_seed_decides_the_graph(name):
    first, again, other = (list(generate(name, {"seed": seed}).edges) for seed in (5, 5, 6))
    assert first == again != other


def test_the_far_graph_is_the_geometric_ones_complement():
    assert nx.utils.edges_equal(
        complement(generate("geometric", {})).edges, generate("far", {}).edges
    )


@pytest.mark.parametrize(
    "make",
    [
        lambda: generate("kneser", {"n": 30, "k": 15}),
        lambda: generate("gnp", {"p": 2}),
        lambda: complement(nx.empty_graph(5000)),
    ],
)
def test_impossible_requests_are_refused(make):
    with pytest.raises(InputError):
        make()


@pytest.mark.parametrize("name", GENERATORS)
def test_the_size_and_the_title_are_known_before_the_graph_is_made(name):
    generator = GENERATORS[name]
    defaults = {parameter.name: parameter.default for parameter in generator.parameters}
    least = {parameter.name: parameter.least for parameter in generator.parameters}
    first = generator.parameters[0]
    for values in (defaults, least, defaults | {first.name: first.default + 2}):
        graph = generate(name, values)
        assert generator.vertex_count(**values) == len(graph)
        assert title_of(name, values) == graph.name
        assert is_generated(graph.name)
