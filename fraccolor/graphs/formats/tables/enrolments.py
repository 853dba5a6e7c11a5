"""Which two columns of a wider table are students and their courses, by the cells alone."""

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import permutations

from fraccolor.graphs.formats.tables.grid import Grid
from fraccolor.graphs.formats.tables.values import is_a_measure

_MAX_COLUMNS = 16


@dataclass(frozen=True)
class Enrolment:
    """A column of members, and one of items."""

    key: int
    item: int
    has_names: bool  # another column follows the key, as a name follows a student's number


def enrolments(grid: Grid, top: int) -> list[Enrolment]:
    """List the pairs of columns that could be members and items, the likeliest first.

    In the right pair both columns repeat, but together they tell the rows apart. The other columns
    then mostly describe one of the two.
    """
    rows = [cells for _, cells in grid.sample[top:]]
    places = range(grid.left, min(grid.width, grid.left + _MAX_COLUMNS))
    if len(places) < 3:
        return []
    columns = {i: [cells[i] if i < len(cells) else "" for cells in rows] for i in places}
    sizes = {i: len(set(cells)) for i, cells in columns.items()}
    pairs = {
        (i, j): len(set(zip(columns[i], columns[j], strict=True)))
        for i, j in permutations(places, 2)
    }
    followers = {
        i: {j for j in places if j != i and sizes[j] > 1 and pairs[i, j] == sizes[i]}
        for i in places
    }
    fit = [i for i in places if 1 < sizes[i] < len(rows) and _could_be_names(columns[i])]

    def merit(pair: tuple[int, int]) -> tuple[int, ...]:
        key, item = pair
        described = followers[key] | followers[item]
        is_a_number = all(any(map(str.isdigit, cell)) for cell in columns[key])
        has_more = sizes[key] > 1.5 * sizes[item]
        return (
            pairs[pair],
            len(described),
            has_more,
            len(followers[key]),
            is_a_number,
            -key,
            sizes[item],
        )

    def are_the_ends_of_edges(key: int, item: int) -> bool:
        """Tell whether the two, or the columns that describe them, share their names."""
        members = {
            cell for i in (key, *followers[key]) for cell in columns[i] if not cell.isdigit()
        }
        items = {cell for i in (item, *followers[item]) for cell in columns[i]}
        return (
            bool(set(columns[key]) & set(columns[item])) or len(members & items) > sizes[item] / 2
        )

    found = [
        (key, item)
        for key, item in permutations(fit, 2)
        if pairs[key, item] >= 0.9 * len(rows)
        and pairs[key, item] > max(sizes[key], sizes[item])
        and not are_the_ends_of_edges(key, item)
    ]
    found.sort(key=merit, reverse=True)
    return [Enrolment(key, item, bool(followers[key])) for key, item in found]


def _could_be_names(cells: Sequence[str]) -> bool:
    return 10 * sum(not cell or is_a_measure(cell) for cell in cells) <= len(cells)
