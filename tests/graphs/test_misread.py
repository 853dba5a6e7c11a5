"""Files of the kinds that courses and public projects have, each with what must happen to it."""

import re
import shlex

import pytest

import fraccolor
from fraccolor.errors import AmbiguousError
from tests.outside import DATA, data_file, table

ROWS = table("misread/index.tsv") if (DATA / "misread").exists() else [{"file": "index.tsv"}]
NAMED = {
    "digraph6.d6": "digraph6",
    "drawing.drawio": "draw.io",
    "g.lgl": "LGL",
    "map.geojson": "GeoJSON",
    "igraph_print.txt": "igraph",
    "mermaid.mmd": "Mermaid",
    "nx_multiline.adjlist": "multiline",
    "roster_blocks.csv": "Python list",
}


def offered(path, message):
    """The graphs that the flags in a message give."""
    for flags in re.findall(r"\((--format .*?)\)[;.]", message):
        _, format, *rest = shlex.split(flags)
        yield fraccolor.read_graph(path, format, rest[1:] or None)


@pytest.mark.parametrize("row", ROWS, ids=lambda row: row["file"])
def test_each_file_opens_rightly_or_says_how(row):
    path = data_file(f"misread/{row['file']}")
    if row["file"] in NAMED:
        with pytest.raises(fraccolor.FraccolorError, match=NAMED[row["file"]]):
            fraccolor.read_graph(path)
        return
    try:
        graphs = [fraccolor.read_graph(path)]
        if row["must"] == "warn":
            graphs = list(offered(path, graphs[0].graph["notices"][-1]))
    except AmbiguousError as question:
        assert row["must"] == "choose"
        graphs = list(offered(path, str(question)))
    right = sorted(row["names"].split("|")), int(row["edges"])
    assert right in [(sorted(graph), graph.number_of_edges()) for graph in graphs]
