"""Matrix Market files whose size line is behind a comment mark."""

import pytest

from fraccolor.errors import InputError
from tests.graphs.examples import read, shape

BANNER = "%MatrixMarket matrix coordinate real symmetric\n"
PATH_AND_ONE = (["1", "2", "3", "4"], [["1", "2"], ["2", "3"]])


@pytest.mark.parametrize(
    "text",
    [
        BANNER + "% 4 4 2\n2 1\n3 2\n",
        BANNER + "%2 4 4\n2 1\n3 2\n",
        BANNER + "% 12 12 2020\n% 4 4 2\n% by hand\n2 1 7\n3 2 1\n",
        BANNER + "% 4 4 3\n1 1 2\n2 1 1\n3 2 1\n",
        BANNER + "% 4 4 3\n3 3 9\n2 1 1\n3 2 1\n",
        "% sym unweighted\n% 2 4 4\n1 2\n2 3\n",
    ],
)
def test_a_size_in_a_comment_is_used_with_a_notice(text):
    graph = read(text, "g.mtx")
    assert shape(graph) == PATH_AND_ONE
    assert "taken from the comment" in graph.graph["notices"][0]


@pytest.mark.parametrize("comment", ["% 12 12 2020", "% 9 9 2", "% 9 9 3", "% 1 2 3"])
@pytest.mark.parametrize("entries", ["2 1\n3 2\n", "2 1 1\n3 2 1\n"])
def test_a_true_size_line_wins_over_a_comment(comment, entries):
    assert shape(read(f"{BANNER}{comment}\n4 4 2\n{entries}")) == PATH_AND_ONE


def test_a_file_that_is_cut_short_gets_a_warning():
    graph = read(BANNER + "% 3 3 9\n2 1\n3 2\n")
    assert "cut short" in graph.graph["notices"][1]


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("% 12 12 2020\n2 1\n3 2\n", "does not give them"),
        ("% 2 2 2\n2 1\n3 2\n", "up to row 3"),
        ("% 4 4 2\n% 5 5 2\n2 1\n3 2\n", "could both"),
        ("2 1\n3 2\n", "expected the matrix's sizes"),
    ],
)
def test_a_comment_that_the_entries_do_not_bear_out_is_refused(text, cause):
    with pytest.raises(InputError, match=cause):
        read(BANNER + text)
