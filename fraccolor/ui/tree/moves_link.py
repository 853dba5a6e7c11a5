"""A position's moves as the address's ``moves`` parameter. docs/formats.md specifies it."""

from typing import Any

from fraccolor.solving.pair_search.position import AddCuts, Branch, Move, Record
from fraccolor.ui.state.storage import pack, unpacking

VERSION = 2
MOST_CHARACTERS = 6000
_MOST_BYTES = 1_000_000


def to_text(record: Record) -> str:
    content = [record.warm_start, record.moves, record.coloring, record.solvers, record.families]
    return pack(VERSION, content).text


def from_text(text: str) -> Record:
    with unpacking(text, "link's list of moves", VERSION, _MOST_BYTES) as (version, content):
        if version == 1:
            content += [None, None, []]
        warm_start, moves, coloring, solvers, families = content
        colors, places = (None if s is None else list(map(_number, s)) for s in (coloring, solvers))
        if not isinstance(warm_start, bool) or max(colors or [0]) > len(colors or ()):
            raise ValueError("not a position")
        made = [_move(*move) for move in moves]
        return Record(warm_start, made, colors, version == 1, places, list(map(str, families)))


def _move(node: Any, second: Any, third: Any) -> Move:
    if isinstance(second, str):
        return AddCuts(_number(node), second, tuple(tuple(map(_number, key)) for key in third))
    return Branch(*map(_number, (node, second, third)))


def _number(value: Any) -> int:
    if type(value) is not int:
        raise TypeError(value)
    return value
