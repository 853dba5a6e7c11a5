"""The figures that Matsui, Sukegawa and Miyauchi published, and the graphs that they used."""

from dataclasses import dataclass
from pathlib import Path

import networkx as nx

from fraccolor.errors import InputError
from fraccolor.graphs.reading import read_graph

SETUP = (
    "The paper used Gurobi 5.6 for up to 7,200 s a run, on other hardware (four cores at "
    "2.66 GHz) and on other random graphs."
)
WHERE_PUBLISHED = (
    "They come from the Second DIMACS Implementation Challenge, and are collected in the GitHub "
    "repository Cyril-Grelier/gc_instances."
)
# Vertices and edges, by which a file is recognized whatever its name.
DIMACS = {
    "r125.1c": (125, 7501),
    "DSJC125.9": (125, 6961),
    "DSJC250.9": (250, 27897),
    "DSJR500.1c": (500, 121275),
}
TITLES = {
    1: "Table 1: random graphs, cuts off",
    2: "Table 2: larger dense random graphs, cuts off",
    3: "Table 3: DIMACS graphs, cuts off",
    4: "Table 4: larger dense random graphs, cuts on",
    5: "Table 5: DIMACS graphs, cuts on",
}


@dataclass(frozen=True)
class Figures:
    """One cell of a table: a mean time if all of its instances were solved, and else stars."""

    seconds: float | None = None
    stars: int = 0
    gap_percent: float | None = None
    bounds: tuple[int, int] | None = None
    set_seconds: float | None = None


RANDOM = {
    1: {
        (30, 0.3): Figures(3.44),
        (30, 0.5): Figures(4.48),
        (30, 0.7): Figures(0.17),
        (30, 0.9): Figures(0.04),
        (50, 0.3): Figures(stars=5, gap_percent=16.43),
        (50, 0.5): Figures(stars=2, gap_percent=10.06),
        (50, 0.7): Figures(11.71),
        (50, 0.9): Figures(0.14),
        (70, 0.3): Figures(stars=5, gap_percent=33.00),
        (70, 0.5): Figures(stars=5, gap_percent=17.00),
        (70, 0.7): Figures(517.87),
        (70, 0.9): Figures(0.40),
    },
    2: {
        (100, 0.9): Figures(1.50),
        (150, 0.9): Figures(61.59),
        (200, 0.9): Figures(stars=1, gap_percent=1.59),
    },
    4: {
        (100, 0.9): Figures(1.26, set_seconds=0.22),
        (150, 0.9): Figures(59.97, set_seconds=0.67),
        (200, 0.9): Figures(1587.26, set_seconds=1.54),
    },
}
NAMED = {
    3: {
        "r125.1c": Figures(0.75, bounds=(46, 46)),
        "DSJC125.9": Figures(57.48, bounds=(44, 44)),
        "DSJC250.9": Figures(stars=1, bounds=(71, 72)),
        "DSJR500.1c": Figures(stars=1, bounds=(79, 86)),
    },
    5: {
        "r125.1c": Figures(0.27, bounds=(46, 46), set_seconds=0.09),
        "DSJC125.9": Figures(33.63, bounds=(44, 44), set_seconds=0.40),
        "DSJC250.9": Figures(stars=1, bounds=(71, 73), set_seconds=3.50),
        "DSJR500.1c": Figures(stars=1, bounds=(79, 85), set_seconds=1.86),
    },
}


def identify(graph: nx.Graph) -> str:
    """Which of the paper's four graphs this is."""
    counts = len(graph), graph.number_of_edges()
    for name, published in DIMACS.items():
        if counts == published:
            return name
    raise InputError(
        f"{graph.name} has {counts[0]:,} vertices and {counts[1]:,} edges, "
        f"so it is none of {', '.join(DIMACS)}."
    )


def find_dimacs(folder: Path) -> dict[str, nx.Graph]:
    """Those of the four graphs that a folder holds, under their usual names."""
    if not folder.is_dir():
        raise InputError(f"{folder} is not a folder.")
    starts = tuple(f"{name.lower()}." for name in DIMACS)
    paths = (path for path in sorted(folder.iterdir()) if path.name.lower().startswith(starts))
    graphs = {identify(graph): graph for graph in map(read_graph, paths)}
    if not graphs:
        raise InputError(f"{folder} holds none of {', '.join(DIMACS)}. {WHERE_PUBLISHED}")
    return graphs
