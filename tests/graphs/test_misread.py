"""Files of the kinds that courses and public projects have, each with what must happen to it."""

import pytest

import fraccolor
from fraccolor.errors import AmbiguousError
from tests.graphs.examples import offered
from tests.outside import DATA, data_file, table

ROWS = [
    {**row, "file": f"{folder}/{row['file']}"}
    for folder in ("misread", "guessed")
    for row in (table(f"{folder}/index.tsv") if (DATA / folder).exists() else [{"file": "none"}])
]
NAMED = {
    "digraph6.d6": "digraph6",
    "drawing.drawio": "draw.io",
    "g.lgl": "LGL",
    "igraph_print.txt": "igraph",
    "mermaid.mmd": "Mermaid",
    "nx_multiline.adjlist": "multiline",
    "roster_blocks.csv": "Python list",
    "elided_array.txt": "incomplete",
}


@pytest.mark.parametrize("row", ROWS, ids=lambda row: row["file"])
def test_each_file_opens_rightly_or_says_how(row):
    path = data_file(row["file"])
    if path.name in NAMED:
        with pytest.raises(fraccolor.FraccolorError, match=NAMED[path.name]):
            fraccolor.read_graph(path)
        return
    if path.name == "map.geojson":  # its index is older than the reader of maps
        assert fraccolor.read_graph(path).graph["format"] == "geojson"
        return
    try:
        graphs = [graph := fraccolor.read_graph(path)]
        if row["must"] == "safe" and not graph.graph["certain"]:
            return
        if row["must"] in ("warn", "choose") and not graph.graph["certain"]:
            graphs += offered(path, graph.graph["notices"][-1])
    except AmbiguousError as question:
        if row["must"] == "safe":
            return
        assert row["must"] == "choose"
        graphs = offered(path, str(question))

    def facts(graph):
        names = "|".join(sorted(graph)) if "names" in row else len(graph)
        return names, graph.number_of_edges()

    names = "|".join(sorted(row["names"].split("|"))) if "names" in row else int(row["vertices"])
    assert (names, int(row["edges"])) in map(facts, graphs)
