"""The layouts of a Sudoku, and the matrices that must not pass for one."""

import json
import random

import pytest

from fraccolor.errors import AmbiguousError, InputError
from tests.graphs.examples import read

SOLUTION = "".join(str((3 * (r % 3) + r // 3 + c) % 9 + 1) for r in range(9) for c in range(9))
# The last row is empty.
DOTS = "".join(d if i % 5 in (0, 2) and i < 72 else "." for i, d in enumerate(SOLUTION))
ZEROS = DOTS.replace(".", "0")
GIVENS = {f"r{i // 9 + 1}c{i % 9 + 1}": d for i, d in enumerate(DOTS) if d != "."}
OTHER = ZEROS[::-1]


def grid(cells, between=""):
    return "".join(between.join(cells[i : i + 9]) + "\n" for i in range(0, 81, 9))


def framed(top, middle, bar="|"):
    rows = [bar + bar.join((row[:3], row[3:6], row[6:])) + bar for row in grid(DOTS).split()]
    return "\n".join([top, *rows[:3], middle, *rows[3:6], middle, *rows[6:], top])


@pytest.mark.parametrize(
    "text",
    [
        grid(ZEROS, ","),
        grid(ZEROS, " "),
        grid([f"{digit}.0" for digit in ZEROS], ","),
        grid(DOTS.replace(".", "-")),
        grid(DOTS, "\t").replace(".", ""),
        framed("*-----------*", "|---+---+---|"),
        framed(".---.---.---.", ":---+---+---:"),
        framed("┌───┬───┬───┐", "├───┼───┼───┤", "│"),
        json.dumps([list(map(int, row)) for row in grid(ZEROS).split()]),
        "Monday's puzzle\n" + grid(ZEROS, ";"),
        f"{DOTS} 7.2",
    ],
)
def test_a_sudoku_opens_and_says_itself_back(text):
    graph = read(text)
    assert graph.graph["fixed"] == GIVENS
    assert graph.graph["reading"] == "A Sudoku of 9 by 9 with 29 givens. Its first row is 1.3..6.8."


@pytest.mark.parametrize(
    "text",
    [
        f"{DOTS}\n" + f"{OTHER}\n" * 2999,
        f"quizzes,solutions\n{ZEROS},{SOLUTION}\n" + f"{OTHER},{SOLUTION[::-1]}\n" * 2999,
        f"id,solution,puzzle\n1,{SOLUTION},{DOTS}\n" + f"2,{SOLUTION},{DOTS}\n" * 2999,
        f"00ab12 {ZEROS}  1.2\n" + f"00ab13 {OTHER}  9.0\n" * 2999,
        f"Grid 01\n{grid(ZEROS)}" + f"Grid 02\n{grid(OTHER)}" * 2999,
        grid(ZEROS, " ") + f"\n{grid(OTHER, ' ')}" * 2999,
    ],
    ids=["lines", "header", "solution first", "ratings", "titles", "blocks"],
)
def test_the_first_of_many_opens_with_a_notice(text):
    graph = read(text)
    assert graph.graph["fixed"] == GIVENS
    assert "The file holds 3,000 Sudokus. Only the first was read." in graph.graph["notices"]


@pytest.mark.parametrize(
    "text",
    [f"{DOTS[1:]}\n{OTHER}\n{OTHER}", f"Grid 01\n{grid(ZEROS)[10:]}Grid 02\n{grid(OTHER)}"],
)
def test_a_damaged_first_puzzle_is_not_passed_over(text):
    with pytest.raises(InputError, match="cells"):
        read(text, format="sudoku")


@pytest.mark.parametrize("seed", range(40))
def test_a_matrix_is_no_sudoku(seed):
    rng = random.Random(seed)
    density = rng.choice([0.1, 0.3, 0.9])
    heaviest = rng.choice([1, 9])
    layout = rng.choice(["symmetric", "triangular", "directed"])
    rows = [[0] * 9 for _ in range(9)]
    for u in range(9):
        for v in range(9):
            if (u < v or (u > v and layout == "directed")) and rng.random() < density:
                rows[u][v] = rng.randint(1, heaviest)
                if layout == "symmetric":
                    rows[v][u] = rows[u][v]
    text = "\n".join(",".join(map(str, row)) for row in rows)
    for spelling in (text, text.replace("0", "-"), json.dumps(rows), "Roads\n" + text):
        try:
            format = read(spelling).graph["format"]
        except AmbiguousError:
            continue
        assert format != "sudoku"


def test_zeros_on_the_whole_diagonal_make_it_only_an_offer():
    cells = "".join("0" if i % 10 == 0 else digit for i, digit in enumerate(ZEROS))
    graph = read(grid(cells, ","))
    assert not graph.graph["certain"]
    assert "--format sudoku" in graph.graph["notices"][-1]
