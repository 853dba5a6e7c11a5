"""The graphs in sample_graphs/. Each file's first two comments give its title and its lesson."""

import re
from dataclasses import dataclass
from functools import cache
from pathlib import Path

import networkx as nx

from fraccolor.graphs.reading import read_graph
from fraccolor.locations import APP_ROOT


@dataclass(frozen=True)
class Sample:
    title: str
    lesson: str
    path: Path

    def graph(self) -> nx.Graph:
        graph = read_graph(self.path)
        graph.graph.update(name=self.title, lesson=self.lesson)
        if stated := re.search(r"^c capacity (\d+)$", self.path.read_text(encoding="utf-8"), re.M):
            graph.graph["capacity"] = int(stated[1])
        return graph


@cache
def samples() -> dict[str, Sample]:
    """By file name without its number, which only sets the order."""
    found = {}
    for path in sorted((APP_ROOT / "sample_graphs").glob("*.col")):
        title, lesson = (line[2:] for line in path.read_text(encoding="utf-8").split("\n")[:2])
        found[path.stem.partition("-")[2]] = Sample(title, lesson, path)
    return found
