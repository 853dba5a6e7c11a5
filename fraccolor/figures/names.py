"""Names as pictures show them: short, distinct, and of a known size."""

import unicodedata
from collections.abc import Iterable, Sequence
from itertools import takewhile

import numpy as np
from numpy.typing import NDArray

from fraccolor.names import ISOLATES

FONT = 13  # in the units of a layout
_LONGEST = 15
_LONGEST_TAIL = 8
_LONGEST_IN_A_DISC = 3


def short_names(names: Iterable[str]) -> dict[str, str]:
    """No two are alike. Names that begin alike keep the part where they differ."""
    plain = {name: " ".join(printable(name).split()) for name in names}
    short = {name: _cut(text, _LONGEST) for name, text in plain.items()}
    for _ in range(3):
        for group in _alike(short):
            columns = zip(*(plain[name] for name in group), strict=False)
            shared = len(list(takewhile(lambda letters: len(set(letters)) == 1, columns)))
            short |= {name: _with_tail(plain[name], shared) for name in group}
    while groups := _alike(short):
        short |= {v: f"{short[v]} ({i})" for group in groups for i, v in enumerate(group, 1)}
    return short


def printable(text: str) -> str:
    """XML has no way to hold a control character."""
    return "".join(c if c.isprintable() or c in ISOLATES else " " for c in text)


def fit_in_discs(labels: Iterable[str]) -> bool:
    return all(len(label) <= _LONGEST_IN_A_DISC for label in labels)


def half_sizes(labels: Sequence[str]) -> NDArray[np.float64]:
    """Half the width and height of each vertex: discs of one size, or else pills."""
    widths = np.array([text_width(label) for label in labels])
    if fit_in_discs(labels):
        return np.full((len(labels), 2), FONT * max(0.95, widths.max(initial=0) / 2 + 0.1))
    return FONT * np.column_stack([np.maximum(widths / 2 + 0.4, 0.85), np.full(len(labels), 0.85)])


def text_width(text: str) -> float:
    """In font sizes. A file cannot know its reader's font, so this errs on the wide side."""
    return sum(map(_character_width, text))


def _character_width(c: str) -> float:
    if c in "mwMW@%…" or unicodedata.east_asian_width(c) in "WF":
        return 1.0
    return 0.34 if c in " iljtfrI.,:;'-()" else 0.72 if c.isupper() else 0.62


def _cut(text: str, longest: int) -> str:
    return text if len(text) <= longest else text[: longest - 1].rstrip() + "…"


def _with_tail(text: str, shared: int) -> str:
    """The start of the text, and the word in which its first ``shared`` characters end."""
    if len(text) <= _LONGEST:
        return text
    start = max(text.rfind(" ", 0, shared + 1) + 1, shared - 4)
    if shared == len(text):
        start = max(text.rfind(" ") + 1, shared - _LONGEST_TAIL)
    tail = _cut(text[start:], _LONGEST_TAIL)
    return f"{text[: _LONGEST - 1 - len(tail)].rstrip()}…{' ' * (text[start - 1] == ' ')}{tail}"


def _alike(short: dict[str, str]) -> list[list[str]]:
    groups: dict[str, list[str]] = {}
    for name, label in short.items():
        groups.setdefault(label, []).append(name)
    return [group for group in groups.values() if len(group) > 1]
