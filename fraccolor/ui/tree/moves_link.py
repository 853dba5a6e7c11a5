"""A position's moves as the address's ``moves`` parameter. docs/formats.md specifies it."""

import base64
import binascii
import json
import zlib
from collections.abc import Sequence
from typing import Any

from fraccolor.errors import InputError
from fraccolor.graphs.formats.node_link import parse_json
from fraccolor.solving.pair_search.position import AddCuts, Branch, Move

VERSION = 1
MOST_CHARACTERS = 6000
_MOST_BYTES = 200_000


def to_text(warm_start: bool, moves: Sequence[Move]) -> str | None:
    """None if there are too many for a link."""
    data = json.dumps([warm_start, moves], separators=(",", ":")).encode()
    text = f"{VERSION}.{base64.urlsafe_b64encode(zlib.compress(data)).decode().rstrip('=')}"
    return text if len(text) <= MOST_CHARACTERS and len(data) <= _MOST_BYTES else None


def from_text(text: str) -> tuple[bool, list[Move]]:
    version, _, body = text.partition(".")
    if version.isdecimal() and len(version) < 7 and int(version) > VERSION:
        raise InputError("The link's moves are from a newer fraccolor. Update it to open them.")
    try:
        unpacker = zlib.decompressobj()
        data = unpacker.decompress(base64.urlsafe_b64decode(body + "=="), _MOST_BYTES)
        warm_start, moves = parse_json(data.decode())
        if version != str(VERSION) or not unpacker.eof or not isinstance(warm_start, bool):
            raise ValueError("not whole")
        return warm_start, [_move(*move) for move in moves]
    except (binascii.Error, zlib.error, ValueError, TypeError) as error:
        raise InputError(
            "The link's moves are damaged or cut short, so the tree starts at its root."
        ) from error


def _move(node: Any, second: Any, third: Any) -> Move:
    if isinstance(second, str):
        return AddCuts(_number(node), second, tuple(tuple(map(_number, key)) for key in third))
    return Branch(*map(_number, (node, second, third)))


def _number(value: Any) -> int:
    if type(value) is not int:
        raise TypeError(value)
    return value
