"""Whatever the layout or notation, the same graph comes back, or a question. Never another."""

import pytest

from fraccolor.errors import AmbiguousError
from fraccolor.graphs.choice import Choice
from fraccolor.graphs.formats.tables.joining import draft_of
from fraccolor.graphs.reading import GraphFile, parse_graph
from tests.graphs.examples import shape
from tests.graphs.writers import WRITERS, random_graph

# Nothing in these says which reading is meant, so they may be asked about.
UNMARKED = {
    "bare enrollments",
    "registrar",
    "members",
    "members with a colon",
    "counted",
    "stu",
    "roster columns",
}
AS_SAVED = [
    lambda text: text.encode(),
    lambda text: text.replace("\n", "\r\n").encode("utf-16"),
    lambda text: f"\n{text}\n\n".replace("\n", "\r").encode("utf-8-sig"),
    lambda text: text.replace("\n", "\n\n").encode(),
]


def on_offer(data):
    verdict = GraphFile(data, "", Choice()).table.verdict
    readings = (verdict.best, *verdict.rivals)
    return [shape(draft_of(r, r.grid.rows(r.top)).finish()) for r in readings]


@pytest.mark.parametrize("writer", WRITERS)
def test_a_written_graph_reads_back(writer):
    write, styles = WRITERS[writer]
    for seed in range(6):
        graph = random_graph(seed, styles[seed % len(styles)])
        data = AS_SAVED[seed % len(AS_SAVED)](write(graph))
        try:
            back = parse_graph(data)
            if shape(back) == shape(graph):
                continue
            assert not back.graph["certain"], data
        except AmbiguousError:
            pass
        assert writer in UNMARKED, data
        assert shape(graph) in on_offer(data), data
