"""The names of the colors, and the numbers under which they are shown.

A name that a rule uses is a color of the problem, and a solve numbers those first. Any other name
is a label: it goes to a class if there is one, and changes nothing that is solved.
"""

import itertools
import unicodedata
from collections import Counter
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import TypeVar

from fraccolor.errors import InputError
from fraccolor.graphs.draft import quoted, some_of

Vertex = TypeVar("Vertex")
_MAX_NAMES = 1000
_MAX_LABEL_LENGTH = 60


def labels_in(text: str) -> list[str]:
    """Split a typed list at its commas, or at its tabs or semicolons if it has those."""
    separator = next((mark for mark in "\t;" if mark in text), ",")
    return [name.strip() for name in text.split(separator) if name.strip()]


def labels_as_text(labels: Sequence[str]) -> str:
    """Write labels as `labels_in` reads them."""
    has_commas = any("," in label for label in labels)
    return "; ".join(labels) + ";" if has_commas else ", ".join(labels)


def check_name_count(count: int) -> None:
    """Raise InputError if these are more names than the colors may have."""
    if count > _MAX_NAMES:
        raise InputError(f"At most {_MAX_NAMES:,} colors can have names.")


def checked_labels(labels: Sequence[str]) -> tuple[str, ...]:
    """Raise InputError unless these can be the names of the classes."""
    check_name_count(len(labels))
    for label, uses in Counter(labels).items():
        if not 0 < len(label.strip()) <= _MAX_LABEL_LENGTH:
            raise InputError(
                f"A name has 1 to {_MAX_LABEL_LENGTH} characters, unlike {quoted(label)}."
            )
        if uses > 1:
            raise InputError(f"{quoted(label)} stands twice. Give each its own name.")
    return tuple(labels)


@dataclass(frozen=True)
class ColorNames:
    labels: tuple[str, ...]  # as the person listed them
    in_rules: tuple[str, ...]  # as a solve numbers them

    @cached_property
    def in_order(self) -> list[str]:
        """Every name, at the number under which its color is shown."""
        return list(dict.fromkeys([*self.labels, *self.in_rules]))

    @cached_property
    def numbers(self) -> dict[str, int]:
        return {name: color for color, name in enumerate(self.in_order)}

    @property
    def counted(self) -> list[int]:
        """The colors that count even when they are empty, as shown."""
        return [self.numbers[name] for name in self.in_rules]

    def name_of(self, color: int) -> str:
        """Give the name of a color as shown, or "" if it has none."""
        return self.in_order[color] if color < len(self.in_order) else ""

    def shown_numbers(self, colors: int) -> list[int]:
        """Give each of a solve's colors its number as shown. Unnamed ones take the first free."""
        counted = self.counted
        free = (color for color in itertools.count() if color not in counted)
        return counted + [next(free) for _ in range(colors - len(counted))]

    def shown(self, coloring: Mapping[Vertex, int]) -> Mapping[Vertex, int]:
        """Renumber a solve's coloring into the order of the labels."""
        if not (self.labels and coloring):
            return coloring
        numbers = self.shown_numbers(max(coloring.values()) + 1)
        return {v: numbers[color] for v, color in coloring.items()}

    def as_solved(self, colors: Mapping[Vertex, int]) -> dict[Vertex, int]:
        """Undo `shown`, to get numbers that hold whatever the labels are."""
        numbers = self.shown_numbers(max(colors.values(), default=0) + 1 + len(self.in_rules))
        return {v: numbers.index(color) for v, color in colors.items()}

    @property
    def notices(self) -> list[str]:
        """Say where two names differ only by case, spacing or a full stop, and where a rule has a
        name that the labels lack."""
        first: dict[str, str] = {}
        notices = []
        for name in self.in_order:
            plain = "".join(unicodedata.normalize("NFKC", name).casefold().split()).rstrip(".")
            twin = first.setdefault(plain, name)
            if twin != name:
                notices.append(f"{quoted(twin)} and {quoted(name)} look alike, but are two names.")
        unlisted = [name for name in self.in_rules if name not in self.labels]
        if self.labels and unlisted:
            notices.append(f"A rule names {some_of(unlisted)}, which your list of names lacks.")
        return notices
