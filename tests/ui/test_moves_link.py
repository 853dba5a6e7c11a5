import pytest

from fraccolor.errors import InputError
from fraccolor.solving.pair_search.position import AddCuts, Branch, Record
from fraccolor.ui.tree import moves_link

MOVES = [Branch(0, 0, 2), AddCuts(2, "star", ((5, 0, 4, 6),))]
# What version 1 wrote. It is never regenerated.
VERSION_1 = "1.eJyLLikqTdWJjjbQMdAxitWJNtJRKi5JLFICCpkChUx0zGJBAADmYAsu"


def test_version_1_always_opens_whole():
    assert moves_link.from_text(VERSION_1) == Record(True, MOVES, None, True, None, [])
    record = Record(False, MOVES, [0, 1, 0], solvers=[1], families=["star"])
    assert moves_link.from_text(moves_link.to_text(record)) == record


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        (VERSION_1[:-4], "damaged"),
        ("hello", "damaged"),
        ("3" + VERSION_1[1:], "newer"),
        (moves_link.to_text(Record(True, [(0, 1.5, 2)])), "damaged"),
        (moves_link.to_text(Record(True, [(0, "star", 2)])), "damaged"),
        (moves_link.to_text(Record(True, [], [0, 10**12])), "damaged"),
    ],
)
def test_a_bad_link_says_what_is_wrong(text, cause):
    with pytest.raises(InputError, match=cause):
        moves_link.from_text(text)
