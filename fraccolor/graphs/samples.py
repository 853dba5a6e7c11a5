"""The files in sample_graphs/. The first two comments give each one's title and its lesson, and
later ones may give its capacity, its distance or its nouns. GeoJSON has keys for them."""

import json
import re
from dataclasses import dataclass
from functools import cache, cached_property
from pathlib import Path

import networkx as nx

from fraccolor.graphs.reading import read_graph
from fraccolor.locations import APP_ROOT


@dataclass(frozen=True)
class Sample:
    title: str
    lesson: str
    path: Path

    @cached_property
    def vertex_count(self) -> int:
        """Count the vertices, by reading the file once."""
        return len(self.graph())

    def graph(self) -> nx.Graph:
        text = self.path.read_text(encoding="utf-8")
        stated = dict(re.findall(r"(?m)^[c#] (capacity|within) (\d+)$", text))
        graph = read_graph(self.path, within=stated.pop("within", None))
        del graph.graph["reading"]  # a sample has its lesson instead
        graph.graph.update(name=self.title, lesson=self.lesson, **stated)
        if nouns := re.search(r"(?m)^c nouns (\w+) (\w+)$", text):
            graph.graph["nouns"] = {"vertex": nouns[1], "weight": nouns[2]}
        return graph


@cache
def samples() -> dict[str, Sample]:
    """By file name without its number, which only sets the order."""
    found = {}
    for path in sorted((APP_ROOT / "sample_graphs").glob("[0-9]*")):
        text = path.read_text(encoding="utf-8")
        if path.suffix == ".geojson":
            title, lesson = (json.loads(text)[key] for key in ("name", "description"))
        else:
            title, lesson = (line[2:] for line in text.split("\n")[:2])
        found[path.stem.partition("-")[2]] = Sample(title, lesson, path)
    return found
