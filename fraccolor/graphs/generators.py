"""The table of graph generators. The app's controls are built from it."""

import itertools
import math
import random
from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass
from typing import Any

import networkx as nx

from fraccolor.errors import InputError
from fraccolor.graphs.backdrops import maps, random_map
from fraccolor.graphs.choice import Choice
from fraccolor.graphs.limits import check_edge_count, check_vertex_count

COMPLEMENT_OF = "Complement of "


@dataclass(frozen=True)
class Parameter:
    name: str
    label: str
    default: float
    least: float
    most: float
    help: str


@dataclass(frozen=True)
class Generator:
    title: str
    make: Callable[..., nx.Graph]
    parameters: tuple[Parameter, ...]
    # It takes the arguments of `make`, and tells the graph's size without making it.
    vertex_count: Callable[..., int] = lambda n, **_: n


def generate(name: str, values: Mapping[str, float]) -> nx.Graph:
    """Run a generator of the table. The vertices are named "1", "2", and so on."""
    generator = GENERATORS[name]
    arguments = {p.name: values.get(p.name, p.default) for p in generator.parameters}
    for p in generator.parameters:
        if not p.least <= arguments[p.name] <= p.most:
            raise InputError(f"{p.label} must be from {p.least:g} to {p.most:g}.")
    made = generator.make(**arguments)
    graph = nx.relabel_nodes(made, {v: str(i + 1) for i, v in enumerate(made)})
    backdrop = {"backdrop": made.graph["backdrop"]} if "backdrop" in made.graph else {}
    graph.graph = {"name": title_of(name, arguments), **backdrop}
    return graph


def title_of(name: str, arguments: Mapping[str, float]) -> str:
    """Give the title of the graph that a generator makes from these arguments."""
    settings = ", ".join(f"{key}={value:g}" for key, value in arguments.items() if key != "seed")
    seed = f", seed {arguments['seed']}" if "seed" in arguments else ""
    return f"{GENERATORS[name].title}: {settings}{seed}"


def is_generated(title: str) -> bool:
    """Tell whether a graph's title is one that `title_of` gives."""
    return any(title.startswith(f"{generator.title}: ") for generator in GENERATORS.values())


def complement(graph: nx.Graph) -> nx.Graph:
    """The complement, with the same names and positions. Its size is checked first."""
    check_edge_count(math.comb(len(graph), 2) - graph.number_of_edges())
    result = nx.Graph(name=f"{COMPLEMENT_OF}{graph.name or 'the graph'}")
    result.add_nodes_from(graph.nodes(data=True))
    result.add_edges_from((u, v) for u, v in itertools.combinations(graph, 2) if v not in graph[u])
    return result


def _graph(vertices: Iterable[Any], joined: Callable[[Any, Any], bool]) -> nx.Graph:
    graph = nx.empty_graph(vertices)
    graph.add_edges_from(pair for pair in itertools.combinations(graph, 2) if joined(*pair))
    return graph


def _placed(graph: nx.Graph, positions: Mapping[Any, Any]) -> nx.Graph:
    nx.set_node_attributes(graph, {v: tuple(map(float, p)) for v, p in positions.items()}, "pos")
    return graph


def _geometric(n: int, radius: float, seed: int, near: bool = True) -> nx.Graph:
    rng = random.Random(seed)
    points = {v: (rng.random(), rng.random()) for v in range(n)}
    graph = _graph(points, lambda u, v: (math.dist(points[u], points[v]) <= radius) == near)
    return _placed(graph, points)


def _far_apart(n: int, radius: float, seed: int) -> nx.Graph:
    return _geometric(n, radius, seed, near=False)


def _planted(n: int, k: int, p: float, seed: int) -> nx.Graph:
    rng = random.Random(seed)
    hidden = [v % k for v in range(n)]
    rng.shuffle(hidden)
    return _graph(range(n), lambda u, v: hidden[u] != hidden[v] and rng.random() < p)


def _queens(rows: int, columns: int) -> nx.Graph:
    def attack(a: tuple[int, int], b: tuple[int, int]) -> bool:
        return a[0] == b[0] or a[1] == b[1] or abs(a[0] - b[0]) == abs(a[1] - b[1])

    graph = _graph(itertools.product(range(rows), range(columns)), attack)
    return _placed(graph, {(row, column): (column, row) for row, column in graph})


def _kneser(n: int, k: int) -> nx.Graph:
    if k > n:
        raise InputError(f"A set of {n} elements has no subset of {k}. Choose a smaller subset.")
    check_vertex_count(math.comb(n, k))
    check_edge_count(math.comb(n, k) * math.comb(n - k, k) // 2)
    subsets = list(itertools.combinations(range(n), k))
    graph = nx.empty_graph(subsets)
    for subset in subsets:
        rest = [element for element in range(n) if element not in subset]
        graph.add_edges_from((subset, other) for other in itertools.combinations(rest, k))
    return graph


def _mycielski_vertex_count(k: int) -> int:
    """From one edge at k = 2, each step doubles the vertices and adds one."""
    return 1 if k == 1 else 3 * 2 ** (k - 2) - 1


def _map(n: int, seed: int) -> nx.Graph:
    return maps.Map(random_map.features(n, seed), None, Choice()).draft.finish()


def _cycle(n: int) -> nx.Graph:
    return _placed(nx.cycle_graph(n), nx.circular_layout(range(n)))


def _wheel(n: int) -> nx.Graph:
    return _placed(nx.wheel_graph(n), {0: (0, 0), **nx.circular_layout(range(1, n))})


def _crown(n: int) -> nx.Graph:
    graph = _graph(itertools.product(range(n), (0, 1)), lambda a, b: a[0] != b[0] and a[1] != b[1])
    return _placed(graph, {(i, side): (i, side * n / 2) for i, side in graph})


def _multipartite(parts: int, size: int) -> nx.Graph:
    graph = _graph(range(parts * size), lambda u, v: u // size != v // size)
    return _placed(graph, nx.circular_layout(graph))


def _vertices(default: int, least: int = 1) -> Parameter:
    return Parameter("n", "Vertices", default, least, 1000, "How many vertices the graph has.")


_SEED = Parameter("seed", "Seed", 1, 0, 2**31 - 1, "The same seed gives the same graph.")
_CHANCE = Parameter("p", "Edge chance", 0.8, 0.0, 1.0, "The chance that a pair is joined.")
_RADIUS = Parameter("radius", "Radius", 0.3, 0.0, 1.5, "A distance in the unit square.")

GENERATORS = {
    "gnp": Generator("Random G(n,p)", nx.gnp_random_graph, (_vertices(20), _CHANCE, _SEED)),
    "map": Generator(
        "Random map",
        _map,
        (Parameter("n", "Regions", 30, 3, 1000, "How many regions it has."), _SEED),
    ),
    "geometric": Generator("Geometric", _geometric, (_vertices(30), _RADIUS, _SEED)),
    "far": Generator("Geometric complement", _far_apart, (_vertices(30), _RADIUS, _SEED)),
    "planted": Generator(
        "Planted k-colorable",
        _planted,
        (
            _vertices(24),
            Parameter("k", "Colors", 6, 1, 1000, "The classes of the hidden coloring."),
            _CHANCE,
            _SEED,
        ),
    ),
    "mycielski": Generator(
        "Mycielski",
        lambda k: nx.mycielski_graph(k),
        (Parameter("k", "Colors", 4, 1, 10, "It needs this many, yet has no triangle."),),
        vertex_count=_mycielski_vertex_count,
    ),
    "queens": Generator(
        "Queens",
        _queens,
        (
            Parameter("rows", "Rows", 5, 1, 30, "Squares that attack each other are joined."),
            Parameter("columns", "Columns", 5, 1, 30, "The width of the board."),
        ),
        vertex_count=lambda rows, columns: rows * columns,
    ),
    "kneser": Generator(
        "Kneser",
        _kneser,
        (
            Parameter("n", "Elements", 5, 1, 30, "The size of the ground set."),
            Parameter("k", "Subset size", 2, 1, 15, "Subsets that share nothing are joined."),
        ),
        vertex_count=lambda n, k: math.comb(n, k),
    ),
    "cycle": Generator("Cycle", _cycle, (_vertices(7, least=3),)),
    "wheel": Generator("Wheel", _wheel, (_vertices(8, least=4),)),
    "crown": Generator(
        "Crown",
        _crown,
        (Parameter("n", "Vertices a side", 5, 1, 500, "Each skips the one opposite."),),
        vertex_count=lambda n: 2 * n,
    ),
    "multipartite": Generator(
        "Complete multipartite",
        _multipartite,
        (
            Parameter("parts", "Parts", 4, 1, 40, "Vertices of different parts are joined."),
            Parameter("size", "Part size", 3, 1, 25, "How many vertices each part has."),
        ),
        vertex_count=lambda parts, size: parts * size,
    ),
}
